cmake_minimum_required(VERSION 3.20)
project(user C CXX)

# It comes first, so that its target cannot see the imported ones.
add_subdirectory(shapes)

if(DATAUSE_SOURCE)
  include(CTest)
  add_compile_options(-fsanitize=address)
  add_subdirectory("${DATAUSE_SOURCE}" datause)
else()
  find_package(datause ${WANTED_VERSION} REQUIRED)
endif()

add_executable(program main.c)
target_link_libraries(program PRIVATE shapes)
datause_check(program ${MODE})
datause_check(user::shapes ${MODE})

add_executable(findings EXCLUDE_FROM_ALL findings.c)
target_link_libraries(findings PRIVATE datause::core)
add_custom_target(paths COMMAND datause::datause config --plugin
                        COMMAND echo "$<TARGET_FILE:datause::plugin>" VERBATIM)
