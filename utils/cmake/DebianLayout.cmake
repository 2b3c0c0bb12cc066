# CPack runs this on the staged tree, to follow Debian where it differs from a plain install.

set(share "${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share")

# Debian's zsh searches site-functions only under /usr/local.
file(RENAME "${share}/zsh/site-functions" "${share}/zsh/vendor-completions")

set(pages "${share}/man/man1")
execute_process(COMMAND gzip -9 --no-name "${pages}/datause.1" COMMAND_ERROR_IS_FATAL ANY)
file(REMOVE "${pages}/datause-clangd.1")
file(CREATE_LINK datause.1.gz "${pages}/datause-clangd.1.gz" SYMBOLIC)
