function(add_frontend_objects name)
  add_library(${name} OBJECT ${ARGN})
  set_target_properties(${name} PROPERTIES
    POSITION_INDEPENDENT_CODE ON
    INTERPROCEDURAL_OPTIMIZATION OFF
    CXX_STANDARD 17
    CXX_STANDARD_REQUIRED ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON)
  target_link_libraries(${name} PRIVATE datause_core)
  target_include_directories(${name} PRIVATE .)
  target_include_directories(${name} SYSTEM PRIVATE ${LLVM_INCLUDE_DIRS})
  # Without RTTI the plugin suits a host that was built either way.
  target_compile_options(${name} PRIVATE -fno-exceptions -fno-rtti)
  # Clang's inline assertions call functions that a release build of the host may lack.
  target_compile_definitions(${name} PRIVATE NDEBUG)
endfunction()

# The host provides Clang and LLVM. Another version lacks some of their symbols, and would fail on
# loading the library. With weak references it gets as far as the check in hosts/Host.cpp.
function(add_host_library name file_name source)
  add_frontend_objects(${name}_entry ${source})
  set(weakened "${CMAKE_CURRENT_BINARY_DIR}/${name}${CMAKE_CXX_OUTPUT_EXTENSION}")
  set(objects "$<FILTER:$<TARGET_OBJECTS:datause_frontend>,EXCLUDE,cmake_pch>"
              "$<TARGET_OBJECTS:${name}_entry>")
  add_custom_command(
    OUTPUT "${weakened}"
    COMMAND ${CMAKE_LINKER} -r -o "${weakened}" "${objects}"
    COMMAND ${CMAKE_OBJCOPY} --wildcard --weaken-symbol=_Z*5clang* --weaken-symbol=_Z*4llvm*
            "${weakened}"
    DEPENDS datause_frontend ${name}_entry "${objects}"
    COMMENT "Weakening the references of ${file_name} to its host"
    COMMAND_EXPAND_LISTS VERBATIM)

  add_library(${name} MODULE "${weakened}")
  set_target_properties(${name} PROPERTIES
    OUTPUT_NAME ${file_name}
    PREFIX ""
    LINKER_LANGUAGE CXX
    LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
  target_link_libraries(${name} PRIVATE datause_core ${CMAKE_DL_LIBS})
  target_link_options(${name} PRIVATE LINKER:--exclude-libs,ALL)
endfunction()

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
list(FILTER sources EXCLUDE REGEX "/hosts/(Plugin|Tidy)\\.cpp$")
add_frontend_objects(datause_frontend ${sources})
target_precompile_headers(datause_frontend PRIVATE
  <clang/AST/ASTContext.h> <clang/AST/Attr.h> <clang/AST/ExprCXX.h> <clang/Basic/SourceManager.h>)

add_host_library(datause_plugin datause hosts/Plugin.cpp)
if(EXISTS "${LLVM_INCLUDE_DIRS}/clang-tidy/ClangTidyCheck.h")
  add_host_library(datause_tidy datause-tidy hosts/Tidy.cpp)
else()
  message(STATUS "clang-tidy's headers were not found, so its module is not built")
endif()
