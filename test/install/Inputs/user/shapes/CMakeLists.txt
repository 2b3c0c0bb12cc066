add_library(shapes volume.cpp)
add_library(user::shapes ALIAS shapes)
