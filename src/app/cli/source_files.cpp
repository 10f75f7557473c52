#include "app/cli/source_files.h"

#include "base/os/files.h"
#include "polyexpr/input.h"
#include "polyexpr/inspect.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

namespace polyexpr::cli {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void cannotSearch(const std::string& folder, std::string message) {
  throw Failure{{.kind = ErrorKind::Input, .message = std::move(message), .file = folder}};
}

std::vector<std::string> filesBelow(const std::string& folder) {
  std::vector<std::string> paths;
  std::error_code failure;
  for (fs::recursive_directory_iterator entry(folder, failure), end; !failure && entry != end;
       entry.increment(failure)) {
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (std::error_code dangling; entry->is_regular_file(dangling)) {
      paths.push_back(entry->path().string());
    }
  }
  if (failure) {
    cannotSearch(folder, "cannot search it: " + failure.message());
  }
  std::ranges::sort(paths);
  return paths;
}

} // namespace

std::string SourceFile::read(const std::string& encoding, const Limits& limits) const {
  std::string text;
  if (dialect.empty() && (path == "-" || exists(path))) {
    throw Failure{{.kind = ErrorKind::Usage,
                   .message = "no extension tells its dialect, so --dialect must",
                   .file = std::string(name())}};
  }
  if (std::optional<Diagnostic> failure = readText({path, encoding, limits.sourceBytes}, text)) {
    throw Failure{std::move(*failure)};
  }
  return text;
}

bool exists(const std::string& path) {
  std::error_code missing;
  return fs::exists(path, missing);
}

std::vector<SourceFile> findSources(std::span<const std::string> paths, const std::string& dialect) {
  const DialectInfo info = dialect.empty() ? DialectInfo{} : require(describeDialect(dialect));
  const auto isNoSource = [&](const std::string& path) {
    return dialect.empty() ? dialectOfPath(path).empty() : !hasExtension(path, info.extensions);
  };
  std::vector<SourceFile> files;
  std::set<std::string> seen;
  for (const std::string& path : paths) {
    std::vector<std::string> found{path};
    if (std::error_code missing; path != "-" && fs::is_directory(path, missing)) {
      found = filesBelow(path);
      std::erase_if(found, isNoSource);
    }
    if (found.empty()) {
      cannotSearch(path, fmt::format("no file in this folder has the extension of {}",
                                     dialect.empty() ? "a dialect" : info.title));
    }
    for (const std::string& file : found) {
      if (seen.insert(fs::path(file).lexically_normal().string()).second) {
        files.push_back({file, dialect.empty() ? dialectOfPath(file) : dialect});
      }
    }
  }
  return files;
}

std::vector<int> forEachSource(std::span<const SourceFile> files, Console& console,
                               const std::function<int(const SourceFile&)>& work) {
  std::vector<int> codes;
  for (const SourceFile& file : files) {
    try {
      codes.push_back(work(file));
    } catch (Failure& failure) {
      failure.diagnostic.file = failure.diagnostic.file.empty() ? file.name() : failure.diagnostic.file;
      codes.push_back(console.report(failure.diagnostic));
    }
  }
  return codes;
}

int exitCodeOfAll(std::span<const int> codes) {
  const auto error = std::ranges::find_if(codes, [](int code) { return code > 1; });
  return error != codes.end() ? *error : std::ranges::count(codes, 1) != 0 ? 1 : 0;
}

} // namespace polyexpr::cli
