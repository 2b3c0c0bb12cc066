add_library(datause_plugin MODULE
  Action.cpp
  Diagnostics.cpp
  FunctionBuilder.cpp
  HiddenCode.cpp
  Intent.cpp
  Locations.cpp
  LowerBranch.cpp
  LowerCall.cpp
  LowerExpr.cpp
  LowerFunction.cpp
  LowerInit.cpp
  LowerOpenMP.cpp
  LowerPlace.cpp
  LowerStmt.cpp
  Opaque.cpp
  Plugin.cpp
  StaticInit.cpp
  Suppressions.cpp
  Symbols.cpp
  Types.cpp
  Unit.cpp
  Walk.cpp)

set_target_properties(datause_plugin PROPERTIES
  OUTPUT_NAME datause
  PREFIX ""
  LIBRARY_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/lib
  CXX_STANDARD 17
  CXX_STANDARD_REQUIRED ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)

target_include_directories(datause_plugin SYSTEM PRIVATE ${LLVM_INCLUDE_DIRS})
# Without RTTI the plugin suits a host built either way, and needs less of it when it is loaded.
target_compile_options(datause_plugin PRIVATE -fno-exceptions -fno-rtti)
# Clang's inline assertions call functions that a release build of the host may lack.
target_compile_definitions(datause_plugin PRIVATE NDEBUG)
target_precompile_headers(datause_plugin PRIVATE
  <clang/AST/ASTContext.h> <clang/AST/Attr.h> <clang/AST/Expr.h> <clang/Basic/SourceManager.h>)

# The host provides Clang and LLVM. Lazy binding lets another version of it get as far as the
# check in Plugin.cpp.
target_link_libraries(datause_plugin PRIVATE datause_core ${CMAKE_DL_LIBS})
target_link_options(datause_plugin PRIVATE LINKER:-z,lazy LINKER:--exclude-libs,ALL)
