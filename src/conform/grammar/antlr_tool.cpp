#include "conform/grammar/antlr_tool.h"

#include "os/files.h"
#include "os/process.h"
#include "text/error.h"
#include "text/replace.h"
#include "text/unicode.h"

#include <algorithm>
#include <filesystem>
#include <sstream>

namespace polyexpr::conform {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view toolAdvice = "install Debian's package antlr4, or name the tool with --antlr PROGRAM";

struct GrammarFile {
  fs::path path;
  bool isImported = false; // so the tool finds it by itself
  std::string text = {};
};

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

/// It gets copies, since it would prefer a stale .tokens file beside the originals, and reads no UTF-16.
ProcessResult runTool(const std::vector<GrammarFile>& files, const TemporaryFolder& folder,
                      const ConformOptions& options) {
  std::error_code missing;
  std::vector<std::string> words =
      fs::is_regular_file(options.antlr, missing) ? std::vector{options.antlr} : splitWords(options.antlr);
  if (words.empty()) {
    fail(ErrorKind::Usage, {}, "--antlr needs a program");
  }
  if (words.size() == 1 && words.front().ends_with(".jar")) {
    words.insert(words.begin(), {"java", "-jar"});
  }
  // Whatever target the grammar names, the tool may lack its templates.
  words.insert(words.end(), {"-Dlanguage=Java", "-encoding", "UTF-8", "-no-listener", "-no-visitor", "-o",
                             folder.path(), "-lib", folder.path()});
  for (const GrammarFile& file : files) {
    if (const std::string copy = folder.write(file.path.filename().string(), file.text); !file.isImported) {
      words.push_back(copy);
    }
  }
  constexpr double seconds = 300;
  constexpr std::size_t mostBytes = std::size_t{1} << 20U;
  try {
    return runProcess(words, {seconds, mostBytes, options.evaluation.cancel, mostBytes});
  } catch (const Error& error) {
    fail(ErrorKind::Usage, {}, "--grammar needs the ANTLR tool, but {}; {}", error.message, toolAdvice);
  }
}

struct ToolMessages {
  std::vector<std::string> errors, warnings;
  bool objectsToNames = false; // that are keywords in Java, which is no concern of ours
};

ToolMessages messagesOf(const ProcessResult& ran, const std::vector<GrammarFile>& files,
                        const TemporaryFolder& folder) {
  ToolMessages messages;
  std::istringstream lines(ran.errors + "\n" + ran.output);
  for (std::string line; std::getline(lines, line);) {
    line = replaceAll(line, {{folder.path() + "/", ""}});
    for (const GrammarFile& file : files) {
      line = replaceAll(
          line, {{fmt::format(" {}:", file.path.filename().string()), fmt::format(" {}:", file.path.string())}});
    }
    constexpr std::size_t longest = 400;
    const std::string said = abbreviated(line.substr(std::min(line.find("): ") + 3, line.size())), longest);
    if (line.starts_with("error(134)")) {
      messages.objectsToNames = true;
    } else if (line.starts_with("error(")) {
      messages.errors.push_back(said);
    } else if (line.starts_with("warning(")) {
      messages.warnings.push_back(said);
    }
  }
  return messages;
}

void requireSuccess(const ProcessResult& ran, const ToolMessages& messages, const ConformOptions& options) {
  if (options.evaluation.cancel != nullptr && *options.evaluation.cancel) {
    fail(ErrorKind::Cancelled, {}, "the run was cancelled");
  }
  if (!messages.errors.empty()) {
    constexpr std::size_t mostNotes = 10;
    Error error(ErrorKind::Input, "ANTLR rejects the grammar; mend " + messages.errors.front());
    error.notes.assign(messages.errors.begin() + 1,
                       messages.errors.begin() +
                           static_cast<std::ptrdiff_t>(std::min(messages.errors.size(), mostNotes + 1)));
    throw std::move(error);
  }
  if (ran.end != ProcessResult::End::Exited || (ran.code != 0 && !messages.objectsToNames)) {
    const std::string_view said = ran.errors.empty() ? ran.output : ran.errors;
    fail(ErrorKind::Usage, {}, "the ANTLR tool {} {}{}{}; {}", quote(options.antlr),
         ran.end == ProcessResult::End::Exited ? fmt::format("failed with status {}", ran.code) : "did not finish",
         said.empty() ? "" : ": ", abbreviated(said.substr(0, said.find('\n')), 200), toolAdvice);
  }
}

/// Returns the lexer's file and the parser's.
std::pair<fs::path, fs::path> findTables(const TemporaryFolder& folder, const ConformOptions& options) {
  std::vector<fs::path> lexers;
  std::vector<fs::path> parsers;
  std::error_code failure;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder.path(), failure)) {
    const fs::path& path = entry.path();
    const std::string text = path.extension() == ".interp" ? textOf({path, "", SIZE_MAX}) : "";
    if (text.starts_with("token literal names:\n") && text.find("\natn:\n[") != std::string::npos &&
        text.find(']', text.rfind('[')) != std::string::npos) {
      (text.find("\nchannel names:\n") != std::string::npos ? lexers : parsers).push_back(path);
    }
  }
  if (lexers.empty() && parsers.empty()) {
    fail(ErrorKind::Usage, {}, "{} wrote no .interp files, as ANTLR does from version 4.7.1 on; {}",
         quote(options.antlr), toolAdvice);
  }
  if (lexers.size() != 1 || parsers.size() != 1) {
    const std::string_view part = lexers.size() != 1 ? "lexer" : "parser";
    fail(ErrorKind::Usage, {},
         "there is {} {} here; give one combined grammar, or --grammar for a lexer's and for a parser's",
         (lexers.size() != 1 ? lexers : parsers).empty() ? "no" : "more than one", part);
  }
  return {lexers.front(), parsers.front()};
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
  const ProcessResult ran = runTool(files, folder, options);
  ToolMessages messages = messagesOf(ran, files, folder);
  requireSuccess(ran, messages, options);
  const auto [lexer, parser] = findTables(folder, options);
  LoadedGrammar loaded{parser.stem(), parse::interpretGrammar(lexer, parser), std::move(messages.warnings)};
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
