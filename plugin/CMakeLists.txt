file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(datause_frontend OBJECT ${sources})
set_target_properties(datause_frontend PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  INTERPROCEDURAL_OPTIMIZATION OFF
  CXX_STANDARD 17
  CXX_STANDARD_REQUIRED ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)
target_link_libraries(datause_frontend PRIVATE datause_core)
target_include_directories(datause_frontend PRIVATE .)
target_include_directories(datause_frontend SYSTEM PRIVATE ${LLVM_INCLUDE_DIRS})
# Without RTTI the plugin suits a host that was built either way.
target_compile_options(datause_frontend PRIVATE -fno-exceptions -fno-rtti)
# Clang's inline assertions call functions that a release build of the host may lack.
target_compile_definitions(datause_frontend PRIVATE NDEBUG)
target_precompile_headers(datause_frontend PRIVATE
  <clang/AST/ASTContext.h> <clang/AST/Attr.h> <clang/AST/ExprCXX.h> <clang/Basic/SourceManager.h>)

# The host provides Clang and LLVM. Another version lacks some of their symbols, and would fail the
# compilation on loading the plugin. With weak references it gets as far as the check in Plugin.cpp.
set(weakened ${CMAKE_CURRENT_BINARY_DIR}/frontend${CMAKE_CXX_OUTPUT_EXTENSION})
set(objects "$<FILTER:$<TARGET_OBJECTS:datause_frontend>,EXCLUDE,cmake_pch>")
add_custom_command(
  OUTPUT ${weakened}
  COMMAND ${CMAKE_LINKER} -r -o ${weakened} "${objects}"
  COMMAND ${CMAKE_OBJCOPY} --wildcard --weaken-symbol=_Z*5clang* --weaken-symbol=_Z*4llvm*
          ${weakened}
  DEPENDS datause_frontend "${objects}"
  COMMENT "Weakening the plugin's references to its host"
  COMMAND_EXPAND_LISTS VERBATIM)

add_library(datause_plugin MODULE ${weakened})
set_target_properties(datause_plugin PROPERTIES
  OUTPUT_NAME datause
  PREFIX ""
  LINKER_LANGUAGE CXX
  LIBRARY_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/lib)
target_link_libraries(datause_plugin PRIVATE datause_core ${CMAKE_DL_LIBS})
target_link_options(datause_plugin PRIVATE LINKER:--exclude-libs,ALL)
