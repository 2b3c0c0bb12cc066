file(GLOB sources CONFIGURE_DEPENDS *_fuzzer.c)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  # Without libFuzzer a target cannot be linked, but clang-tidy still needs its flags.
  if(DATAUSE_FUZZ)
    add_executable(${name} "${source}")
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(${name} OBJECT EXCLUDE_FROM_ALL "${source}")
  endif()
  target_compile_definitions(${name} PRIVATE _GNU_SOURCE)
  target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}/lib")
  target_link_libraries(${name} PRIVATE datause_core)
endforeach()

set(cli "${PROJECT_SOURCE_DIR}/utils/cli")
target_sources(unit_fuzzer PRIVATE "${cli}/units/unit_file.c" "${cli}/base/hash.c"
                                   "${cli}/base/memory.c" "${cli}/base/file.c")
target_compile_options(unit_fuzzer PRIVATE "SHELL:-iquote \"${cli}\"")
