# Gives the build tree the names that find_package(datause) gives an installed one.

add_executable(datause::datause ALIAS datause)
add_library(datause::plugin ALIAS datause_plugin)
add_library(datause::core ALIAS datause_library)

# Ninja starts a target's compiles before the libraries that it depends on are linked, but it does
# wait for a custom target.
add_custom_target(datause_plugin_ready)
add_dependencies(datause_plugin_ready datause_plugin)

set_property(GLOBAL PROPERTY DATAUSE_PLUGIN "$<TARGET_FILE:datause_plugin>")
set_property(GLOBAL PROPERTY DATAUSE_CLANG_MAJOR "${LLVM_VERSION_MAJOR}")
include("${CMAKE_CURRENT_LIST_DIR}/DatauseCheck.cmake")
