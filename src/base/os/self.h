#pragma once

// What the running process can learn of itself, or do to itself, only in Linux's own way.

#include <cstdio>
#include <string>

namespace polyexpr {

/// Empty if the system does not say.
std::string programPath();

/// The size of the address space that is in use.
std::size_t mappedBytes();

void closeDescriptorsFrom(int first);

/// A file with a descriptor, but in no folder. Null if the system refuses.
std::FILE* openMemoryFile();

} // namespace polyexpr
