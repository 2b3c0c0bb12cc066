# Finds the LLVM and Clang of DATAUSE_LLVM_VERSION, and sets LLVM_VERSION_MAJOR, LLVM_INCLUDE_DIRS,
# LLVM_ENABLE_RTTI, LLVM_INSTALL_PREFIX, LLVM_TOOLS_BINARY_DIR, DATAUSE_CLANG and DATAUSE_LIBCLANG.
#
# It asks llvm-config because LLVM's own CMake package also needs the libraries that LLVM links
# with, and the plugin links with none of them.

# The cache entry is named for the version, so that changing the option searches again.
set(llvm_config_entry "DATAUSE_LLVM_CONFIG_${DATAUSE_LLVM_VERSION}")
find_program(${llvm_config_entry}
             NAMES "llvm-config-${DATAUSE_LLVM_VERSION}" llvm-config
             HINTS "/usr/lib/llvm-${DATAUSE_LLVM_VERSION}/bin"
             DOC "The llvm-config of LLVM ${DATAUSE_LLVM_VERSION}")

function(fail_without_llvm problem)
  set(n "${DATAUSE_LLVM_VERSION}")
  unset(${llvm_config_entry} CACHE)
  message(FATAL_ERROR "${problem}. On Debian, install clang-${n}, libclang-${n}-dev and "
                      "llvm-${n}-dev; elsewhere, pass -D${llvm_config_entry}=PATH/llvm-config.")
endfunction()

function(ask_llvm_config variable question)
  execute_process(COMMAND "${${llvm_config_entry}}" ${question} OUTPUT_VARIABLE answer
                  OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  set(${variable} "${answer}" PARENT_SCOPE)
endfunction()

if(NOT ${llvm_config_entry})
  fail_without_llvm("LLVM ${DATAUSE_LLVM_VERSION} was not found")
endif()

ask_llvm_config(llvm_version --version)
string(REGEX MATCH "^[0-9]+" LLVM_VERSION_MAJOR "${llvm_version}")
if(NOT LLVM_VERSION_MAJOR EQUAL DATAUSE_LLVM_VERSION)
  fail_without_llvm("Only LLVM ${llvm_version} was found, and ${DATAUSE_LLVM_VERSION} is wanted")
endif()

ask_llvm_config(LLVM_INSTALL_PREFIX --prefix)
ask_llvm_config(LLVM_TOOLS_BINARY_DIR --bindir)
ask_llvm_config(LLVM_INCLUDE_DIRS --includedir)
ask_llvm_config(LLVM_ENABLE_RTTI --has-rtti)
set(DATAUSE_CLANG "${LLVM_TOOLS_BINARY_DIR}/clang")
ask_llvm_config(llvm_library_dir --libdir)
file(REAL_PATH "${llvm_library_dir}/libclang.so" DATAUSE_LIBCLANG)

foreach(needed "${DATAUSE_CLANG}" "${LLVM_INCLUDE_DIRS}/llvm/ADT/StringRef.h"
               "${DATAUSE_LIBCLANG}" "${LLVM_INCLUDE_DIRS}/clang-c/CXCompilationDatabase.h"
               "${LLVM_INCLUDE_DIRS}/clang/Frontend/FrontendPluginRegistry.h")
  if(NOT EXISTS "${needed}")
    fail_without_llvm("${needed} is missing")
  endif()
endforeach()
message(STATUS "Building for Clang ${llvm_version}: ${DATAUSE_CLANG}")
