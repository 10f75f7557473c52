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
  explicit CacheEntry(std::string_view grammar) : grammar_(grammar) {
    const fs::path named = environment("XDG_CACHE_HOME");
    const fs::path base = named.is_absolute() ? named : fs::path(environment("HOME")) / ".cache";
    stem_ = base.is_absolute() ? base / "polyexpr" / digestOf(grammar) : "";
  }

  std::optional<Tables> load() const {
    if (stem_.empty()) {
      return std::nullopt;
    }
    Tables tables{contentOf(stem_ + "-lexer.interp"), contentOf(stem_ + "-parser.interp")};
    return contentOf(stem_ + ".seal") == sealFor(tables) ? std::optional(std::move(tables)) : std::nullopt;
  }

  void store(const Tables& made) const {
    if (stem_.empty()) {
      return;
    }
    fs::path folder;
    for (const fs::path& part : fs::path(stem_).parent_path()) {
      mkdir((folder /= part).c_str(), S_IRWXU); // as the XDG specification asks
    }
    try {
      replaceFile(stem_ + "-lexer.interp", made.lexer);
      replaceFile(stem_ + "-parser.interp", made.parser);
      replaceFile(stem_ + ".seal", sealFor(made));
    } catch (const Error&) { // the next use starts the tool again
    }
  }

private:
  std::string sealFor(const Tables& tables) const {
    return fmt::format("{} {} {}", digestOf(tables.lexer), digestOf(tables.parser), grammar_);
  }

  std::string_view grammar_;
  std::string stem_; // of the paths; empty if the user has no cache
};

} // namespace

std::unique_ptr<Grammar> grammarFromText(std::string_view name, const std::string& text, const Labeller& labeller) {
  const CacheEntry entry(text);
  if (const std::optional<Tables> cached = entry.load()) {
    return grammarFromTables(*cached, labeller);
  }
  std::vector<std::string> warnings;
  const Tables made =
      runAntlr(std::array{GrammarFile{fmt::format("{}.g4", name), false, text}},
               {usualAntlrCommand(), "the first use of a dialect file", "POLYEXPR_ANTLR=PROGRAM"}, warnings);
  std::unique_ptr<Grammar> grammar = grammarFromTables(made, labeller);
  entry.store(made); // only tables that could be read
  return grammar;
}

} // namespace polyexpr::parse
