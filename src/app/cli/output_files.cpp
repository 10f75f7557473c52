#include "app/cli/output_files.h"

#include "base/os/replace.h"
#include "base/text/error.h"
#include "base/text/unicode.h"

#include <fmt/format.h>

#include <filesystem>
#include <map>
#include <sys/stat.h>

namespace polyexpr::cli {
namespace {

namespace fs = std::filesystem;

fs::path resolvedPath(const fs::path& path) {
  std::error_code ignored;
  return fs::weakly_canonical(fs::absolute(path, ignored) / "", ignored);
}

/// The same for all the names and links of one file.
std::string identityOf(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 ? fmt::format("{}:{}", status.st_dev, status.st_ino)
                                          : resolvedPath(path).string();
}

bool isFolder(const std::string& path) {
  std::error_code missing;
  return fs::is_directory(path, missing);
}

} // namespace

std::vector<OutputFile> outputsFor(const std::string& folder, const std::string& dialect, const std::string& output,
                                   const std::string& extension) {
  if (exists(output) && !isFolder(output)) {
    usageError(fmt::format("the source is a folder, so the output must be one, and {} is not", quote(output)));
  }
  const auto isBelow = [](const fs::path& path, const fs::path& top) {
    const fs::path way = resolvedPath(path).lexically_relative(resolvedPath(top));
    return !way.empty() && *way.begin() != ".." && way != ".";
  };
  std::vector<OutputFile> files;
  for (SourceFile& source : findSources(std::array{folder}, dialect)) {
    if (!isBelow(output, folder) || !isBelow(source.path, output)) { // or it is what an earlier run has written
      const fs::path path = output / fs::path(source.path).lexically_relative(folder).replace_extension(extension);
      files.push_back({std::move(source), path.string()});
    }
  }
  return files;
}

std::string outputFor(const std::string& source, const std::string& output, const std::string& extension) {
  if (!isFolder(output) && !output.ends_with('/')) {
    return output;
  }
  if (source.empty()) {
    usageError(fmt::format("{} is a folder, and the source has no name for a file in it", quote(output)));
  }
  return (output / fs::path(source).filename().replace_extension(extension)).string();
}

void requireNothingReplaced(std::span<const OutputFile> files, std::span<const std::string> others) {
  std::set<std::string> read;
  std::ranges::transform(others, std::inserter(read, read.end()), identityOf);
  std::ranges::for_each(files, [&](const OutputFile& file) { read.insert(identityOf(file.source.path)); });
  std::map<std::string, const OutputFile*> written;
  for (const OutputFile& file : files) {
    const auto [earlier, isNew] = written.try_emplace(identityOf(file.path), &file);
    if (read.contains(earlier->first)) {
      usageError(fmt::format("the output would replace {}, which is read; nothing is written", printable(file.path)));
    }
    if (!isNew) {
      usageError(fmt::format("{} and {} would both become {}; nothing is written",
                             printable(earlier->second->source.path), printable(file.source.path),
                             printable(file.path)));
    }
  }
}

void writeOutput(const std::string& path, std::string_view text) {
  std::error_code reportedBelow;
  fs::create_directories(fs::path(path).parent_path(), reportedBelow);
  try {
    replaceFile(path, text);
  } catch (const Error& error) {
    throw Failure{{.kind = error.kind, .message = error.message, .file = path}};
  }
}

} // namespace polyexpr::cli
