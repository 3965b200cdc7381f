# One libFuzzer program for each *_fuzzer.cpp. Without LIMN_BUILD_FUZZERS they are only compiled,
# so that they keep up with the library.

add_library(limn_fuzz_support STATIC entry.cpp input.cpp)
limn_configure_target(limn_fuzz_support)
target_link_libraries(limn_fuzz_support PUBLIC limn_internal)

file(GLOB sources CONFIGURE_DEPENDS *_fuzzer.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  if(LIMN_BUILD_FUZZERS)
    add_executable(${name} ${source})
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(${name} OBJECT ${source})
  endif()
  limn_configure_target(${name})
  target_link_libraries(${name} PRIVATE limn_fuzz_support)
endforeach()
