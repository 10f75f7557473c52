// The cache only saves time, so nothing that goes wrong with it is an error. An entry is two tables and a seal. The
// seal has the whole grammar and a checksum of each table, so a damaged or foreign entry is made again.

#include "syntax/parse/table_grammar.h"

#include "base/os/replace.h"
#include "base/text/error.h"
#include "polyexpr/input.h"

#include <sys/stat.h>

#include <cstdlib>

namespace polyexpr::parse {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view toolSetting = "POLYEXPR_ANTLR=PROGRAM";

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

/// FNV-1a, which unlike std::hash is the same in every build.
std::string digestOf(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : text) {
    hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  }
  return fmt::format("{:016x}", hash);
}

/// Empty if it cannot be read.
std::string contentOf(const fs::path& path) {
  constexpr std::size_t mostBytes = std::size_t{1} << 26U;
  std::string text;
  std::error_code missing;
  return !fs::is_regular_file(path, missing) || readText({path, "", mostBytes}, text) ? "" : text;
}

class CacheEntry {
public:
  explicit CacheEntry(std::string_view grammar) : key_(fmt::format("{}\n{}", tableFormat(), grammar)) {
    const fs::path named = environment("XDG_CACHE_HOME");
    const fs::path base = named.is_absolute() ? named : fs::path(environment("HOME")) / ".cache";
    if (base.is_absolute()) {
      const std::string stem = base / "polyexpr" / digestOf(key_);
      files = {stem + "-lexer.interp", stem + "-parser.interp"};
      seal_ = stem + ".seal";
    }
  }

  bool isWhole() const { return !seal_.empty() && contentOf(seal_) == sealFor(files); }

  void store(const TableFiles& made) const {
    if (seal_.empty()) {
      return;
    }
    fs::path folder;
    for (const fs::path& part : seal_.parent_path()) {
      mkdir((folder /= part).c_str(), S_IRWXU); // as the XDG specification asks
    }
    try {
      replaceFile(files.lexer, contentOf(made.lexer));
      replaceFile(files.parser, contentOf(made.parser));
      replaceFile(seal_, sealFor(made));
    } catch (const Error&) { // the next use starts the tool again
    }
  }

  TableFiles files;

private:
  std::string sealFor(const TableFiles& tables) const {
    return fmt::format("{} {} {}", digestOf(contentOf(tables.lexer)), digestOf(contentOf(tables.parser)), key_);
  }

  std::string key_;
  fs::path seal_; // empty if the user has no cache
};

} // namespace

std::unique_ptr<Grammar> grammarFromText(std::string_view name, const std::string& text, const Labeller& labeller) {
  const CacheEntry entry(text);
  if (entry.isWhole()) {
    return grammarFromTables(entry.files, toolSetting, labeller);
  }
  const std::string named = environment("POLYEXPR_ANTLR");
  const TemporaryFolder folder;
  std::vector<std::string> warnings;
  const TableFiles made =
      runAntlr(std::array{GrammarFile{fmt::format("{}.g4", name), false, text}}, folder,
               {named.empty() ? "antlr4" : named, "the first use of a dialect file", toolSetting}, warnings);
  std::unique_ptr<Grammar> grammar = grammarFromTables(made, toolSetting, labeller);
  entry.store(made);
  return grammar;
}

} // namespace polyexpr::parse
