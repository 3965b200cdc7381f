# The two libraries. A folder includes only the folders before it in these lists.

function(limn_add_library target)
  limn_find_sources(sources ${ARGN})
  add_library(${target} ${sources})
  limn_configure_target(${target})
  set_target_properties(${target} PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> PRIVATE .)
  target_include_directories(${target} SYSTEM PRIVATE ${LIMN_HIGHWAY_INCLUDE_DIR})
  target_compile_definitions(${target} PRIVATE ${LIMN_DEFINITIONS})
  target_link_libraries(${target} PRIVATE ${LIMN_LIBRARIES})

  # See core/simd.hpp.
  list(FILTER sources INCLUDE REGEX "_kernels\\.cpp$")
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS "-fno-tree-vectorize;-fno-strict-aliasing")
endfunction()

limn_add_library(limn core geometry raster paint filter codec text render canvas)
add_library(limn::limn ALIAS limn)

file(GLOB built_in_fonts ${PROJECT_SOURCE_DIR}/fonts/*.ttf)
set_source_files_properties(text/built_in_fonts.cpp PROPERTIES
  COMPILE_DEFINITIONS LIMN_FONTS_DIR="${PROJECT_SOURCE_DIR}/fonts" OBJECT_DEPENDS "${built_in_fonts}")

limn_find_sources(svg_sources svg)
if(svg_sources)
  limn_add_library(limn_svg svg)
  add_library(limn::svg ALIAS limn_svg)
  target_link_libraries(limn_svg PUBLIC limn PRIVATE PkgConfig::LIMN_EXPAT)
endif()
