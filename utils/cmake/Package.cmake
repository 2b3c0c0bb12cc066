# `cpack` in the build folder makes a .deb of what Install.cmake installs.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The datause project")
set(CPACK_PACKAGE_DESCRIPTION
    "A Clang plugin and a command that find the option that is parsed and ignored,
the argument that dies three calls down, and the column that is never averaged.
The package also holds the C library and a CMake package.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/DebianLayout.cmake")
# Whatever the umask of the one who packs.
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# dpkg-shlibdeps sees neither the Clang that the command runs nor the libclang that it opens.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "clang-${LLVM_VERSION_MAJOR}, libclang1-${LLVM_VERSION_MAJOR}")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS bear)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "clangd-${LLVM_VERSION_MAJOR}, clang-tidy-${LLVM_VERSION_MAJOR}, graphviz, libyaml-dev")

include(CPack)
