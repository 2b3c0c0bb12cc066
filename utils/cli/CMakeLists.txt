find_path(JANSSON_INCLUDE_DIR jansson.h)
find_library(JANSSON_LIBRARY jansson)
if(NOT JANSSON_INCLUDE_DIR OR NOT JANSSON_LIBRARY)
  message(FATAL_ERROR "Jansson was not found. On Debian, install libjansson-dev.")
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
file(GLOB scripts CONFIGURE_DEPENDS html/*.js)
add_executable(datause ${sources})
datause_embed(datause page_markup "${CMAKE_CURRENT_SOURCE_DIR}/html/page.html")
datause_embed(datause page_style "${CMAKE_CURRENT_SOURCE_DIR}/html/page.css")
datause_embed(datause page_script ${scripts})
target_include_directories(datause PRIVATE .)
target_compile_definitions(datause PRIVATE
  _GNU_SOURCE
  DATAUSE_VERSION="${PROJECT_VERSION}"
  DATAUSE_CLANG="${DATAUSE_CLANG}"
  DATAUSE_LIBCLANG="${DATAUSE_LIBCLANG}"
  DATAUSE_CLANG_MAJOR="${LLVM_VERSION_MAJOR}")
target_include_directories(datause SYSTEM PRIVATE
  "${JANSSON_INCLUDE_DIR}" "${XXHASH_INCLUDE_DIR}" "${LLVM_INCLUDE_DIRS}")
target_link_libraries(datause PRIVATE datause_core "${JANSSON_LIBRARY}" ${CMAKE_DL_LIBS})
if(TARGET datause_plugin)
  add_dependencies(datause datause_plugin)
endif()
add_custom_command(TARGET datause POST_BUILD VERBATIM
  COMMAND "${CMAKE_COMMAND}" -E create_symlink datause "$<TARGET_FILE_DIR:datause>/datause-clangd")
