configure_file(lit.site.cfg.py.in lit.site.cfg.py @ONLY)
file(WRITE "${CMAKE_CURRENT_BINARY_DIR}/llvm-tools.txt" "${LLVM_TOOLS_BINARY_DIR}")

if(NOT DATAUSE_TESTS)
  return()
endif()

find_path(CMOCKA_INCLUDE_DIR cmocka.h)
find_library(CMOCKA_LIBRARY cmocka)
if(NOT CMOCKA_INCLUDE_DIR OR NOT CMOCKA_LIBRARY)
  message(FATAL_ERROR "cmocka was not found. On Debian, install libcmocka-dev.")
endif()

add_subdirectory(fuzz)

file(GLOB sources CONFIGURE_DEPENDS unit/*_test.c)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(${name} "${source}")
  target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}/lib")
  target_include_directories(${name} SYSTEM PRIVATE "${CMOCKA_INCLUDE_DIR}")
  target_link_libraries(${name} PRIVATE datause_core "${CMOCKA_LIBRARY}")
  set_target_properties(${name} PROPERTIES
                        RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/bin")
endforeach()

set(cli "${PROJECT_SOURCE_DIR}/utils/cli")
target_sources(process_test PRIVATE "${cli}/base/memory.c" "${cli}/base/process.c"
                                    "${cli}/base/signals.c")
target_include_directories(process_test PRIVATE "${cli}")
target_compile_definitions(process_test PRIVATE _GNU_SOURCE)
