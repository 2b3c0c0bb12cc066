// Records are copied into containers of bytes, and kept in std::any.
#include <any>
#include <stdio.h>
#include <stdlib.h>
#include <string>
#include <unistd.h>
#include <vector>

struct Header {
  int id, ttl;
};
struct Body {
  int size, mode;
};
struct Extra {
  int tag, rank;
};
static Header *header;
static Body *body;

int main(int argc, char **argv) {
  header = new Header(), body = new Body();
  auto *extra = new Extra();
  std::any held = extra;
  for (int letter; (letter = getopt(argc, argv, "t:m:r:")) != -1;) {
    if (letter == 't')
      header->ttl = atoi(optarg); // used: header->ttl
    else if (letter == 'm')
      body->mode = atoi(optarg); // used: body->mode
    else if (letter == 'r')
      extra->rank = atoi(optarg); // used: extra->rank
  }
  const char *first = reinterpret_cast<const char *>(header);
  std::vector<char> bytes(first, first + sizeof *header);
  std::string text;
  text.append(reinterpret_cast<const char *>(body), sizeof *body);
  printf("%d %d %d\n", bytes[4], text[4], std::any_cast<Extra *>(held)->rank);
}

// RUN: %check-marks %s
// flags: -std=c++17
