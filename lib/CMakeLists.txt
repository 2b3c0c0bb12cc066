find_path(XXHASH_INCLUDE_DIR xxhash.h)
if(NOT XXHASH_INCLUDE_DIR)
  message(FATAL_ERROR "xxhash.h was not found. On Debian, install libxxhash-dev.")
endif()

find_path(YAML_INCLUDE_DIR yaml.h)
find_library(YAML_LIBRARY yaml)
if(NOT YAML_INCLUDE_DIR OR NOT YAML_LIBRARY)
  message(FATAL_ERROR "LibYAML was not found. On Debian, install libyaml-dev.")
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
file(GLOB models CONFIGURE_DEPENDS models/*.models)

add_library(datause_core STATIC ${sources})
datause_embed(datause_core standard_models ${models})
target_include_directories(datause_core PUBLIC "${PROJECT_SOURCE_DIR}/include" PRIVATE .)
target_include_directories(datause_core SYSTEM PRIVATE "${XXHASH_INCLUDE_DIR}" "${YAML_INCLUDE_DIR}")
target_link_libraries(datause_core PRIVATE "${YAML_LIBRARY}")
set_target_properties(datause_core PROPERTIES POSITION_INDEPENDENT_CODE ON
                                              C_VISIBILITY_PRESET hidden)

# The library for other programs. Only its du_ names are global, because an archive's other names,
# such as arena_reset, would clash with theirs.
set(sealed "${CMAKE_CURRENT_BINARY_DIR}/datause${CMAKE_C_OUTPUT_EXTENSION}")
add_custom_command(
  OUTPUT "${sealed}"
  COMMAND "${CMAKE_LINKER}" -r -o "${sealed}" --whole-archive "$<TARGET_FILE:datause_core>"
  COMMAND "${CMAKE_OBJCOPY}" --wildcard --keep-global-symbol=du_* "${sealed}"
  DEPENDS datause_core
  COMMENT "Hiding the library's internal names"
  VERBATIM)

add_library(datause_library STATIC "${sealed}")
set_target_properties(datause_library PROPERTIES OUTPUT_NAME datause LINKER_LANGUAGE C)
target_include_directories(datause_library
                           INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_link_libraries(datause_library
                      INTERFACE "$<BUILD_INTERFACE:${YAML_LIBRARY}>" "$<INSTALL_INTERFACE:yaml>")
