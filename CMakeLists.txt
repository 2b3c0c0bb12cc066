cmake_minimum_required(VERSION 3.20)
project(datause VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Proves which inputs of a C or C++ program have no effect on its outputs")

set(DATAUSE_LLVM_VERSION 19 CACHE STRING "The major version of LLVM and Clang to build for")
option(DATAUSE_TESTS "Build the unit tests, which need cmocka" OFF)
option(DATAUSE_WERROR "Treat compiler warnings as errors" OFF)
option(DATAUSE_SANITIZE "Build with ASan and UBSan, and without the plugin" OFF)
option(DATAUSE_FUZZ "Build only the libFuzzer targets, with ASan and UBSan; needs Clang" OFF)

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

set(CMAKE_C_STANDARD 17)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)

# The command finds the plugin at ../lib/datause.so.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")

add_compile_options(-Wall -Wextra)
if(DATAUSE_WERROR)
  add_compile_options(-Werror)
endif()
if(DATAUSE_SANITIZE OR DATAUSE_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -g -O1 -UNDEBUG)
  add_link_options(-fsanitize=address,undefined)
endif()
if(DATAUSE_FUZZ)
  if(NOT CMAKE_C_COMPILER_ID STREQUAL "Clang")
    message(FATAL_ERROR "DATAUSE_FUZZ needs Clang. In a new build folder, pass "
                        "-DCMAKE_C_COMPILER=clang-${DATAUSE_LLVM_VERSION}.")
  endif()
  # Clang's check of pointers also rejects null plus zero, which is the end of an empty vector.
  add_compile_options(-fsanitize=fuzzer-no-link -fno-sanitize=pointer-overflow)
endif()

include(utils/cmake/FindClang.cmake)

add_subdirectory(lib)
if(DATAUSE_FUZZ)
  add_subdirectory(test/fuzz)
  return()
endif()
if(NOT DATAUSE_SANITIZE)
  add_subdirectory(plugin)
endif()
add_subdirectory(utils/cli)
add_subdirectory(test)
