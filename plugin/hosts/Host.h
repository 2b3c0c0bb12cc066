// The program that has loaded this library. Until it is known to be the Clang that the library was
// built for, nothing of Clang's may be called or constructed.
#ifndef DATAUSE_PLUGIN_HOSTS_HOST_H
#define DATAUSE_PLUGIN_HOSTS_HOST_H

namespace datause {

/// If it is not, this says so on standard error.
bool isMatchingHost();

} // namespace datause

#endif
