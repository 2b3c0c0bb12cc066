// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// flags: -std=c++20
// Extraction is an input, a stream has a position and a format, and a string stream is no output.
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>

int second_is_lost() {
  int width, height;
  std::cin >> width;  // used: width
  std::cin >> height; // unused: height
  return width * width;
}

int count_moves_position(std::istream &in, int skipped) { // used: skipped
  for (int i = 0; i < skipped; i++) in.ignore();
  return in.get();
}

int failed_read_keeps_value(std::istream &in, int fallback) { // used: fallback
  int value = fallback;
  in >> value;
  return value;
}

std::string formatted(int value, int width) { // used: value, width
  std::ostringstream out;
  out << std::setw(width) << value;
  return out.str();
}
void never_printed(int value) { // unused: value
  std::ostringstream out;
  out << value;
  std::cout << "done";
}

std::string format_outlives_text(bool in_hex) { // used: in_hex
  std::ostringstream out;
  if (in_hex) out << std::hex;
  out.str("");
  out << 255;
  return out.str();
}

int through_both_bases(int value) { // used: value
  std::stringstream both;
  std::ostream &out = both;
  std::istream &in = both;
  out << value;
  return in.get();
}

std::string shared_buffer(int value) { // used: value
  std::ostringstream owner;
  std::ostream other(owner.rdbuf());
  other << value;
  return owner.str();
}

void told_to_throw(const std::string &text) { // used: text
  std::istringstream in(text);
  in.exceptions(std::ios::failbit);
  in.ignore().unget().unget();
}
