# Each source is one program, which writes its picture to the path that it is given.

limn_find_sources(sources .)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(example_${name} ${source})
  limn_configure_target(example_${name})
  target_link_libraries(example_${name} PRIVATE limn::limn limn::svg)
endforeach()
