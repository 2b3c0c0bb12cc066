// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// flags: -std=c++20 -Wno-unused-result
// A string is one value, which its pointers and views share.
#include <cstring>
#include <string>
#include <string_view>

std::string appended(int number) { // used: number
  std::string text = "n";
  text += std::to_string(number);
  return text;
}
std::string sum_dropped(int number) { // unused: number
  std::string text = "n";
  text + std::to_string(number);
  return text;
}
std::string replaced(int number) { // unused: number
  std::string text = std::to_string(number);
  text = "none";
  return text;
}

char one_character_replaced(char fill) { // used: fill
  std::string text(9, fill);
  text.front() = 'a';
  std::memcpy(text.data(), "12345678", 8);
  return text.back();
}

char view_sees_change(char first) { // used: first
  std::string text = "abc";
  std::string_view view = text;
  text[0] = first;
  return view[0];
}
char copy_does_not(char first) { // unused: first
  std::string text = "abc", copy = text;
  text[0] = first;
  return copy[0];
}

char past_a_zero(char third) { // used: third
  const char bytes[] = {0, 0, third};
  return std::string(bytes, 3)[2];
}

struct Person { std::string name; int age; };
std::size_t beside_a_string(int age) { // unused: age
  Person person{"Ada", age};
  return std::strlen(person.name.c_str());
}

void position_is_checked(std::size_t start) { (void)std::string("abc").substr(start); } // used: start
void number_is_checked(const std::string &text) { (void)std::stoi(text); }              // used: text

bool sum_empties_its_operand(bool moves) { // used: moves
  std::string text(100, 'a');
  if (moves) std::move(text) + "b";
  return text.empty();
}
