# datause_check(TARGET [ALL] [WERROR])
#
# Adds the plugin to the C and C++ compiles of TARGET. ALL also lists quiet findings, and WERROR
# makes the warnings errors. Whoever includes this file sets the global properties DATAUSE_PLUGIN
# and DATAUSE_CLANG_MAJOR, since the function may be called from any folder.

cmake_policy(VERSION 3.20)

function(datause_check target)
  cmake_parse_arguments(PARSE_ARGV 1 wants "ALL;WERROR" "" "")
  if(DEFINED wants_UNPARSED_ARGUMENTS)
    list(GET wants_UNPARSED_ARGUMENTS 0 unknown)
    message(FATAL_ERROR "datause_check: unknown argument '${unknown}'. "
                        "The form is datause_check(TARGET [ALL] [WERROR]).")
  endif()
  _datause_compiled_target(target "${target}")

  get_property(plugin GLOBAL PROPERTY DATAUSE_PLUGIN)
  set(flags "-fplugin=${plugin}")
  if(wants_ALL)
    list(APPEND flags -fplugin-arg-datause-all)
  endif()
  if(wants_WERROR)
    list(APPEND flags -fplugin-arg-datause-werror)
  endif()

  get_property(major GLOBAL PROPERTY DATAUSE_CLANG_MAJOR)
  foreach(language C CXX)
    if(CMAKE_${language}_COMPILER_ID MATCHES "^Clang$" AND
       CMAKE_${language}_COMPILER_VERSION MATCHES "^${major}\\.")
      target_compile_options(${target} PRIVATE "$<$<COMPILE_LANGUAGE:${language}>:${flags}>")
      if(TARGET datause_plugin_ready)
        add_dependencies(${target} datause_plugin_ready)
      endif()
    elseif(CMAKE_${language}_COMPILER_LOADED)
      _datause_explain_mismatch(${language} ${major})
    endif()
  endforeach()
endfunction()

# Sets `result` to the target behind an alias, and fails unless that compiles sources.
function(_datause_compiled_target result target)
  if(NOT TARGET "${target}")
    message(FATAL_ERROR "datause_check: '${target}' is not a target. "
                        "Call it after add_executable or add_library.")
  endif()
  get_target_property(type ${target} TYPE)
  get_target_property(imported ${target} IMPORTED)
  if(imported OR type MATCHES "^(INTERFACE_LIBRARY|UTILITY)$")
    message(FATAL_ERROR "datause_check: '${target}' compiles nothing. "
                        "Name an executable or a library that has sources.")
  endif()
  get_target_property(aliased ${target} ALIASED_TARGET)
  if(aliased)
    set(target ${aliased})
  endif()
  set(${result} ${target} PARENT_SCOPE)
endfunction()

# Warns once for each language, however many targets are checked.
function(_datause_explain_mismatch language major)
  get_property(explained GLOBAL PROPERTY DATAUSE_EXPLAINED_${language} SET)
  if(explained)
    return()
  endif()
  set_property(GLOBAL PROPERTY DATAUSE_EXPLAINED_${language} ON)

  string(REPLACE "XX" "++" name ${language})
  string(REPLACE "C" "clang" driver ${name})
  message(WARNING
    "datause_check: ${name} sources are not checked, because the plugin needs Clang ${major} and "
    "the compiler is ${CMAKE_${language}_COMPILER_ID} ${CMAKE_${language}_COMPILER_VERSION}. "
    "Either configure a new build folder with\n"
    "  -DCMAKE_${language}_COMPILER=${driver}-${major}\n"
    "or keep this compiler, configure with -DCMAKE_EXPORT_COMPILE_COMMANDS=ON and run\n"
    "  datause check -p \"${CMAKE_BINARY_DIR}\"\n")
endfunction()
