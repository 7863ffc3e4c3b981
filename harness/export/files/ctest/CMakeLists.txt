cmake_minimum_required(VERSION 3.13)
project(CoarrayConformance NONE)
enable_testing()

set(COARRAY_TOOLCHAIN "" CACHE STRING "The name of a file in toolchains/, or the full path of your own")
set(COARRAY_FC "" CACHE STRING "Replaces the toolchain's compiler")
set(COARRAY_TIMEOUT "" CACHE STRING "Seconds that one run may take")

set(settings "")
foreach(name COARRAY_TOOLCHAIN COARRAY_FC COARRAY_TIMEOUT)
  if(NOT "${${name}}" STREQUAL "")
    list(APPEND settings "${name}=${${name}}")
  endif()
endforeach()

# Each test builds its own case, so that one which does not compile costs no other its result.
file(GLOB_RECURSE sources RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/cases" CONFIGURE_DEPENDS cases/*.f90 cases/*.F90)
foreach(source IN LISTS sources)
  string(REGEX REPLACE "\\.[fF]90$" "" name "${source}")
  get_filename_component(feature "${source}" DIRECTORY)
  add_test(NAME "${name}" COMMAND sh "${CMAKE_CURRENT_SOURCE_DIR}/judge.sh" "${CMAKE_CURRENT_SOURCE_DIR}/cases/${source}")
  set_tests_properties("${name}" PROPERTIES SKIP_RETURN_CODE 77 LABELS "${feature}" ENVIRONMENT "${settings}")
endforeach()
