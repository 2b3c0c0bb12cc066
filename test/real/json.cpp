// nlohmann-json is analysed from its headers, with no function skipped.
// RUN: %exits 1 %datause check --format json %s | FileCheck %s --implicit-check-not '"subject":'
// CHECK: "subject": "{{.*}}height"
// CHECK: "skipped": [],
// CHECK: "functions": {{[0-9]{3,},}}
#include <iostream>
#include <nlohmann/json.hpp>

struct Options {
  int width, height;
  std::string name;
};

int main() {
  auto document = nlohmann::json::parse(std::cin);
  Options options;
  options.width = document["width"].get<int>();
  options.height = document.value("height", 3);
  options.name = document.at("name");
  document["area"] = options.width * options.width;
  std::cout << document.dump(2) << options.name << nlohmann::json::to_cbor(document).size();
}
