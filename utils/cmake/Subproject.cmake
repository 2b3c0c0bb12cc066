# Shields datause from the settings of a project that takes it by FetchContent or add_subdirectory.
# The plugin runs inside Clang, which cannot load it with a sanitizer or another C++ library, and a
# debug build of it would slow every compile. Nothing that is set here leaves datause's folder.

if(CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "datause runs on the build machine, so it cannot be part of a cross build. "
                      "Install it, and use find_package(datause).")
endif()

foreach(property COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES LINK_LIBRARIES
                 LINK_OPTIONS)
  set_property(DIRECTORY PROPERTY ${property} "")
endforeach()

foreach(setting C_FLAGS CXX_FLAGS EXE_LINKER_FLAGS MODULE_LINKER_FLAGS)
  set(CMAKE_${setting} "")
endforeach()
foreach(configuration IN LISTS CMAKE_BUILD_TYPE CMAKE_CONFIGURATION_TYPES)
  string(TOUPPER "${configuration}" configuration)
  foreach(setting C_FLAGS CXX_FLAGS EXE_LINKER_FLAGS MODULE_LINKER_FLAGS)
    set(CMAKE_${setting}_${configuration} "")
  endforeach()
  set(CMAKE_${configuration}_POSTFIX "")
  set(CMAKE_INTERPROCEDURAL_OPTIMIZATION_${configuration} OFF)
endforeach()

foreach(language C CXX)
  set(CMAKE_${language}_EXTENSIONS ON)
  set(CMAKE_${language}_CLANG_TIDY "")
endforeach()
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION OFF)
set(CMAKE_UNITY_BUILD OFF)
set(CMAKE_COMPILE_WARNING_AS_ERROR OFF)
# `datause check -p` would otherwise check datause along with the project.
set(CMAKE_EXPORT_COMPILE_COMMANDS OFF)

# Warnings about datause's code, or Clang's headers, would bury those about the user's.
add_compile_options(-O2 -w)
add_compile_definitions(NDEBUG)
