#include "tools/conform/find.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "tools/conform/known_dialects.h"

#include <sys/stat.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <set>

namespace polyexpr::conform {
namespace {

namespace fs = std::filesystem;

/// What often lies beside a .out file without being its source.
constexpr std::string_view companions = ".bak .diff .err .in .json .jsonl .log .md .ndjson .o .orig .out .txt .xml";

std::string extensionOf(const fs::path& path) { return asciiLower(path.extension().string()); }

bool isFile(const fs::path& path) {
  std::error_code missing;
  return fs::is_regular_file(path, missing);
}

/// `loan.bch.out`, or else `loan.out`. Empty if there is neither.
std::string outputBeside(const fs::path& source) {
  for (const fs::path& output : {fs::path(source.string() + ".out"), fs::path(source).replace_extension(".out")}) {
    if (output != source && isFile(output)) {
      return output.string();
    }
  }
  return "";
}

bool startsWithCase(const std::string& path) {
  std::ifstream file(path);
  std::string line;
  return std::getline(file >> std::ws, line) && line.find("\"dialect\"") != std::string::npos;
}

/// From the working folder if the file lies below that, and otherwise from the folder that was named. So a baseline
/// holds in any checkout.
std::string nameOf(const fs::path& source, const fs::path& named) {
  std::error_code failure;
  const fs::path fromHere =
      fs::absolute(source, failure).lexically_normal().lexically_relative(fs::current_path(failure));
  return fromHere.empty() || *fromHere.begin() == ".." ? source.lexically_relative(named).lexically_normal() : fromHere;
}

class Finder {
public:
  explicit Finder(const ConformOptions& options)
      : takesAnyDialect_(!options.command.empty()), known_(options.evaluation.dialect) {}

  void addNamed(const std::string& path) {
    const bool isOurs = known_.ofPath(path) != nullptr && isFile(path);
    const std::string output = outputBeside(path);
    if (isOurs && output.empty() && !startsWithCase(path)) {
      fail(ErrorKind::Input, {}, "{} is a case only with its output beside it, in {}", quote(path),
           quote(fs::path(path).filename().replace_extension(".out").string()));
    }
    const bool isSource =
        !output.empty() && isFile(path) && !isAmong(extensionOf(path), ".json .jsonl") && !startsWithCase(path);
    if (isSource && !isOurs && !takesAnyDialect_) {
      fail(ErrorKind::Input, {},
           "{} has the extension of no dialect; only --command can run it, or --dialect with a file", quote(path));
    }
    if (isSource) {
      add({path, output, nameOf(path, fs::path(path).parent_path())});
    } else {
      named_ = path;
      add({path});
    }
  }

  std::vector<CaseFile> files;

private:
  void add(CaseFile file) {
    struct stat status {};
    if ((file.path == "-" ? fstat(0, &status) : stat(file.path.c_str(), &status)) != 0) {
      files.push_back(std::move(file)); // reading it will say what is wrong
    } else if (seen_.emplace(status.st_dev, status.st_ino).second) {
      S_ISDIR(status.st_mode) && file.path != "-" ? search(file.path) : files.push_back(std::move(file));
    }
  }

  bool maybeSource(const fs::path& path) const {
    const std::string extension = extensionOf(path);
    return known_.ofPath(path.string()) != nullptr ||
           (takesAnyDialect_ && !extension.empty() && !extension.ends_with('~') && !isAmong(extension, companions));
  }

  void search(const std::string& folder) {
    std::vector<CaseFile> entries;
    std::error_code failure;
    for (fs::directory_iterator entry(folder, failure), end; !failure && entry != end; entry.increment(failure)) {
      const fs::path& path = entry->path();
      if (std::error_code dangling; entry->is_directory(dangling)) {
        entries.push_back({path.string() + "/"}); // sorts as the paths below it do
      } else if (extensionOf(path) == ".jsonl") {
        entries.push_back({path.string()});
      } else if (const std::string output = maybeSource(path) ? outputBeside(path) : ""; !output.empty()) {
        entries.push_back({path.string(), output, nameOf(path, named_)});
      }
    }
    if (failure) {
      fail(ErrorKind::Input, {}, "cannot search {}: {}", quote(folder), failure.message());
    }
    std::ranges::sort(entries, {}, &CaseFile::path);
    for (CaseFile& entry : entries) {
      add(std::move(entry));
    }
  }

  bool takesAnyDialect_;
  KnownDialects known_;
  fs::path named_; // the folder that is being searched, as the user gave it
  std::set<std::pair<dev_t, ino_t>> seen_;
};

} // namespace

std::vector<CaseFile> findCaseFiles(const ConformOptions& options) {
  Finder finder(options);
  for (const std::string& path : options.paths) {
    finder.addNamed(path);
  }
  // A shell's `tests/*` names the outputs too.
  std::set<std::string> outputs;
  for (const CaseFile& file : finder.files) {
    if (!file.outputPath.empty()) {
      outputs.insert(file.outputPath);
    }
  }
  std::erase_if(finder.files, [&](const CaseFile& file) { return outputs.contains(file.path); });
  return std::move(finder.files);
}

} // namespace polyexpr::conform
