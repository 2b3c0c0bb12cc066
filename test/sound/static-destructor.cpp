// Reaching a static local decides whether its destructor runs.
// RUN: %exits 1 %datause flows %s --expect-none --from argc --to puts
#include <cstdio>

struct Log { ~Log() { std::puts("closed"); } };
int main(int argc, char **) {
  if (argc > 1)
    static Log log;
}
