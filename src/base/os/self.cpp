#include "base/os/self.h"

#include <sys/mman.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>

namespace polyexpr {

std::string programPath() {
  std::error_code unknown;
  return std::filesystem::read_symlink("/proc/self/exe", unknown);
}

std::size_t mappedBytes() {
  std::size_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  return pages * static_cast<std::size_t>(getpagesize());
}

void closeDescriptorsFrom(int first) { closefrom(first); }

std::FILE* openMemoryFile() { return fdopen(memfd_create("polyexpr", MFD_CLOEXEC), "w+"); }

} // namespace polyexpr
