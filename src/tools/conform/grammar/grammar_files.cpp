#include "tools/conform/grammar/grammar_files.h"

#include "base/os/files.h"
#include "base/text/error.h"
#include "base/text/unicode.h"
#include "syntax/parse/antlr_tool.h"

#include <algorithm>
#include <filesystem>

namespace polyexpr::conform {
namespace {

namespace fs = std::filesystem;

using parse::GrammarFile;

/// The names and semicolons of a grammar, without its comments and literals.
std::vector<std::string_view> wordsOf(std::string_view text) {
  const auto isLetter = [](unsigned char byte) { return std::isalnum(byte) != 0 || byte == '_' || byte >= 0x80; };
  std::vector<std::string_view> words;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    std::size_t length = 1;
    if (rest.starts_with("//")) {
      length = std::min(rest.find('\n'), rest.size());
    } else if (rest.starts_with("/*")) {
      length = std::min(rest.find("*/", 2), rest.size()) + 2;
    } else if (rest.starts_with('\'')) {
      length = std::min(rest.find_first_of("'\n", 1), rest.size()) + 1;
    } else if (rest.starts_with(';') || isLetter(rest.front())) {
      length =
          rest.starts_with(';') ? 1 : static_cast<std::size_t>(std::ranges::find_if_not(rest, isLetter) - rest.begin());
      words.push_back(rest.substr(0, length));
    }
    at += length;
  }
  return words;
}

void addFile(std::vector<GrammarFile>& files, GrammarFile file, bool isNamed) {
  const auto other =
      std::ranges::find(files, file.path.filename(), [](const GrammarFile& one) { return one.path.filename(); });
  std::error_code missing;
  if (other == files.end()) {
    files.push_back(std::move(file));
  } else if (isNamed && !fs::equivalent(other->path, file.path, missing)) {
    fail(ErrorKind::Usage, {}, "two of the grammars are called {}", quote(file.path.filename().string()));
  } else {
    other->isImported = other->isImported || file.isImported;
  }
}

std::vector<GrammarFile> readGrammars(const ConformOptions& options) {
  std::vector<GrammarFile> files;
  for (const std::string& path : options.grammars) {
    addFile(files, {path}, true);
  }
  for (std::size_t index = 0; index < files.size(); ++index) {
    const fs::path path = files[index].path;
    const std::string text = files[index].text = textOf({path, "", options.evaluation.limits.sourceBytes});
    if (path.extension() != ".g4" || findInvalidUtf8(text) != std::string::npos) {
      fail(ErrorKind::Input, {}, "a grammar is a .g4 file in UTF-8 or UTF-16, and {} is none", quote(path.string()));
    }
    std::string_view keyword;
    for (const std::string_view word : wordsOf(text)) {
      const fs::path beside = path.parent_path() / fmt::format("{}.g4", word);
      if (std::error_code missing; !keyword.empty() && fs::is_regular_file(beside, missing)) {
        addFile(files, {beside, keyword == "import"}, false);
      }
      keyword = word == "import" || word == "tokenVocab" ? word : word == ";" ? "" : keyword;
    }
  }
  return files;
}

} // namespace

std::vector<std::string> grammarFilesOf(const ConformOptions& options) {
  std::vector<std::string> paths;
  for (const GrammarFile& file : readGrammars(options)) {
    paths.push_back(file.path);
  }
  return paths;
}

LoadedGrammar loadGrammar(const ConformOptions& options) {
  const std::vector<GrammarFile> files = readGrammars(options);
  const TemporaryFolder folder;
  std::vector<std::string> warnings;
  const auto [lexer, parser] = parse::runAntlr(
      files, folder, {options.antlr, "--grammar", "--antlr PROGRAM", options.evaluation.cancel}, warnings);
  LoadedGrammar loaded{parser.stem(), parse::interpretGrammar(lexer, parser), std::move(warnings)};
  for (const std::string& rule : loaded.grammar->rulesWithPredicates) {
    loaded.warnings.push_back(
        fmt::format("the rule {} has a predicate, which is not run and counts as true", quote(rule)));
  }
  for (const std::string& rule : loaded.grammar->lexerRulesWithActions) {
    loaded.warnings.push_back(fmt::format("the lexer rule {} has an action, which is not run", quote(rule)));
  }
  return loaded;
}

} // namespace polyexpr::conform
