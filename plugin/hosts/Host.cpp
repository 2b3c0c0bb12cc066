#include "hosts/Host.h"

#include "clang/Basic/Version.h"

#include <cstdio>
#include <cstdlib>
#include <dlfcn.h>
#include <string>

/// The major version of the host, or 0 if it does not say.
static long hostVersion() {
  // clang::getClangFullCPPVersion(), as libstdc++ and libc++ spell it.
  for (const char *Name :
       {"_ZN5clang22getClangFullCPPVersionB5cxx11Ev", "_ZN5clang22getClangFullCPPVersionEv"}) {
    void *Address = dlsym(RTLD_DEFAULT, Name);
    if (!Address)
      continue;
    const std::string Text = reinterpret_cast<std::string (*)()>(Address)();
    const std::string Prefix = "Clang ";
    const size_t At = Text.find(Prefix);
    if (At != std::string::npos)
      return std::strtol(Text.c_str() + At + Prefix.size(), nullptr, 10);
  }
  return 0;
}

bool datause::isMatchingHost() {
  const long Host = hostVersion();
  if (Host == CLANG_VERSION_MAJOR)
    return true;
  const std::string Name = Host ? "Clang " + std::to_string(Host) : "an unknown program";
  std::fprintf(stderr, "datause: built for Clang %d but loaded into %s; nothing is checked\n",
               CLANG_VERSION_MAJOR, Name.c_str());
  return false;
}
