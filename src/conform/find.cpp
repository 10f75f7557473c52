#include "conform/find.h"

#include "text/error.h"
#include "text/unicode.h"

#include <sys/stat.h>

#include <algorithm>
#include <filesystem>
#include <set>

namespace polyexpr::conform {
namespace {

namespace fs = std::filesystem;

class Finder {
public:
  void add(const std::string& path) {
    struct stat status {};
    if ((path == "-" ? fstat(0, &status) : stat(path.c_str(), &status)) != 0) {
      files.push_back(path); // reading it will say what is wrong
    } else if (seen_.emplace(status.st_dev, status.st_ino).second) {
      S_ISDIR(status.st_mode) && path != "-" ? search(path) : files.push_back(path);
    }
  }

  std::vector<std::string> files;

private:
  void search(const std::string& folder) {
    std::vector<std::string> entries;
    std::error_code failure;
    for (fs::directory_iterator entry(folder, failure), end; !failure && entry != end; entry.increment(failure)) {
      if (std::error_code dangling; entry->is_directory(dangling)) {
        entries.push_back(entry->path().string() + "/"); // sorts as the paths below it do
      } else if (asciiLower(entry->path().extension().string()) == ".jsonl") {
        entries.push_back(entry->path().string());
      }
    }
    if (failure) {
      fail(ErrorKind::Input, {}, "cannot search {}: {}", quote(folder), failure.message());
    }
    std::ranges::sort(entries);
    for (const std::string& entry : entries) {
      add(entry);
    }
  }

  std::set<std::pair<dev_t, ino_t>> seen_;
};

} // namespace

std::vector<std::string> findSuites(const std::vector<std::string>& paths) {
  Finder finder;
  for (const std::string& path : paths) {
    finder.add(path);
  }
  return std::move(finder.files);
}

} // namespace polyexpr::conform
