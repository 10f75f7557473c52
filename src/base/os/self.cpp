#include "base/os/self.h"

#include <sys/mman.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <vector>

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

// closefrom would need glibc 2.34.
void closeDescriptorsFrom(int first) {
  std::vector<int> open;
  std::error_code unknown;
  for (const auto& entry : std::filesystem::directory_iterator("/proc/self/fd", unknown)) {
    open.push_back(std::stoi(entry.path().filename()));
  }
  for (const int descriptor : open) {
    if (descriptor >= first) {
      close(descriptor);
    }
  }
}

std::FILE* openMemoryFile() { return fdopen(memfd_create("polyexpr", MFD_CLOEXEC), "w+"); }

} // namespace polyexpr
