#pragma once

// For the subcommands that take any number of files and folders.

#include "app/cli/console.h"

#include <vector>

namespace polyexpr::cli {

struct SourceFile {
  std::string path;    // "-" is standard input
  std::string dialect; // empty if nothing tells it

  std::string_view name() const { return path == "-" ? std::string_view("<stdin>") : path; }
  /// Throws a Failure if it cannot be read, or has no dialect.
  std::string read(const std::string& encoding, const Limits& limits) const;
};

bool exists(const std::string& path);

/// A folder stands for the files below it that have a dialect's extension, or with `dialect` one of that dialect's.
/// Hidden ones are left out. Throws a Failure for a folder that has none, or cannot be searched.
std::vector<SourceFile> findSources(std::span<const std::string> paths, const std::string& dialect);

/// Reports a Failure of `work`, and goes on with the next file. Gives the exit code of each.
std::vector<int> forEachSource(std::span<const SourceFile> files, Console& console,
                               const std::function<int(const SourceFile&)>& work);

/// The code of an error comes before 1, which may only say that a file differs.
int exitCodeOfAll(std::span<const int> codes);

} // namespace polyexpr::cli
