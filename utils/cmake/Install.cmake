# The rules of `cmake --install`. No installed file names the prefix, so the tree can be moved. The
# layout is fixed, because the command finds the plugin at ../lib/datause.so.

include(CMakePackageConfigHelpers)
set(generated "${PROJECT_BINARY_DIR}/generated")
file(MAKE_DIRECTORY "${generated}")

set_target_properties(datause_plugin PROPERTIES EXPORT_NAME plugin)
set_target_properties(datause_library PROPERTIES EXPORT_NAME core)
install(TARGETS datause datause_plugin datause_library EXPORT datauseTargets
        RUNTIME DESTINATION bin
        LIBRARY DESTINATION lib
        ARCHIVE DESTINATION lib
        INCLUDES DESTINATION include)
if(TARGET datause_tidy)
  install(TARGETS datause_tidy LIBRARY DESTINATION lib)
endif()
file(CREATE_LINK datause "${generated}/datause-clangd" SYMBOLIC)
install(FILES "${generated}/datause-clangd" DESTINATION bin)
install(DIRECTORY include/datause DESTINATION include FILES_MATCHING PATTERN "*.h")

configure_file(utils/cmake/datause.pc.in "${generated}/datause.pc" @ONLY)
install(FILES "${generated}/datause.pc" DESTINATION lib/pkgconfig)

configure_file(utils/cmake/datauseConfig.cmake.in "${generated}/datauseConfig.cmake" @ONLY)
# A project for another architecture can still use the command and the plugin.
write_basic_package_version_file("${generated}/datauseConfigVersion.cmake"
                                 COMPATIBILITY SameMinorVersion ARCH_INDEPENDENT)
install(EXPORT datauseTargets NAMESPACE datause:: DESTINATION lib/cmake/datause)
install(FILES "${generated}/datauseConfig.cmake" "${generated}/datauseConfigVersion.cmake"
              utils/cmake/DatauseCheck.cmake
        DESTINATION lib/cmake/datause)

configure_file(docs/datause.1.in "${generated}/datause.1" @ONLY)
file(CREATE_LINK datause.1 "${generated}/datause-clangd.1" SYMBOLIC)
install(FILES "${generated}/datause.1" "${generated}/datause-clangd.1" DESTINATION share/man/man1)
install(FILES utils/completion/datause.bash
        DESTINATION share/bash-completion/completions RENAME datause)
install(FILES utils/completion/datause.zsh DESTINATION share/zsh/site-functions RENAME _datause)

# The pages keep their places, so that the links between them hold.
install(FILES README.md DESTINATION share/doc/datause)
install(DIRECTORY docs DESTINATION share/doc/datause PATTERN "*.in" EXCLUDE)
