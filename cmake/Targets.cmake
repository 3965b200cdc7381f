# What every target of this project has in common.

# Sets the language and the warnings. Contraction into fused multiply-adds is off because it would
# make pixels depend on the instruction set.
function(limn_configure_target target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wconversion $<$<BOOL:${LIMN_WERROR}>:-Werror> -ffp-contract=off -fno-math-errno)
endfunction()

# Sets `variable` to the C++ sources at or below the given folders.
function(limn_find_sources variable)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()
