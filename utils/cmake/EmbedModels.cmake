# cmake -DFOLDER=DIR -DOUTPUT=FILE -P EmbedModels.cmake
# Writes a C source that holds the text of DIR/*.models, in the order of their names.
file(GLOB files "${FOLDER}/*.models")
set(hex "")
foreach(file IN LISTS files)
  file(READ "${file}" part HEX)
  string(APPEND hex "${part}")
  if(NOT part MATCHES "0a$")
    string(APPEND hex "0a")
  endif()
endforeach()

string(REPEAT "." 32 row)
string(REGEX REPLACE "(${row})" "\\1\n" hex "${hex}")
string(REGEX REPLACE "([0-9a-f][0-9a-f])" "'\\\\x\\1'," bytes "${hex}")
file(WRITE "${OUTPUT}" "/* Generated from the .models files. */
#include <stddef.h>
const char standard_models_text[] = {
${bytes}0};
const size_t standard_models_size = sizeof standard_models_text - 1;
")
