#include "syntax/parse/antlr_tool.h"

#include "base/os/files.h"
#include "base/os/process.h"
#include "base/text/error.h"
#include "base/text/replace.h"
#include "base/text/unicode.h"

#include <algorithm>
#include <cstdlib>
#include <sstream>

namespace polyexpr::parse {
namespace {

namespace fs = std::filesystem;

std::string adviceOn(const AntlrTool& tool) {
  return fmt::format("install Debian's package antlr4, or name the tool with {}", tool.setting);
}

std::string adviceOnVersion(const AntlrTool& tool) {
  return fmt::format("name ANTLR 4.13 with {}; conda-forge has it as the package antlr", tool.setting);
}

/// It gets copies, since it would prefer a stale .tokens file beside the originals, and reads no UTF-16.
ProcessResult runTool(std::span<const GrammarFile> files, const TemporaryFolder& folder, const AntlrTool& tool) {
  std::error_code missing;
  std::vector<std::string> words =
      fs::is_regular_file(tool.command, missing) ? std::vector{tool.command} : splitWords(tool.command);
  if (words.empty()) {
    fail(ErrorKind::Usage, {}, "the ANTLR tool needs a name; {}", adviceOn(tool));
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
    // In the C locale, Java cannot open a path that is not ASCII.
    return runProcess(words, {seconds, mostBytes, tool.cancel, mostBytes}, "LC_ALL=C.UTF-8");
  } catch (const Error& error) {
    fail(ErrorKind::Usage, {}, "{} needs the ANTLR tool, but {}; {}", tool.purpose, error.message, adviceOn(tool));
  }
}

struct ToolMessages {
  std::vector<std::string> errors, warnings, droppedOptions, otherLines;
  bool objectsToNames = false; // that are keywords in Java, which is no concern of ours
};

ToolMessages messagesOf(const ProcessResult& ran, std::span<const GrammarFile> files, const TemporaryFolder& folder) {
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
      (line.starts_with("warning(83)") ? messages.droppedOptions : messages.warnings).push_back(said);
    } else if (!line.empty()) {
      messages.otherLines.push_back(abbreviated(line, longest));
    }
  }
  return messages;
}

void requireSuccess(const ProcessResult& ran, const ToolMessages& messages, const AntlrTool& tool) {
  if (tool.cancel != nullptr && *tool.cancel) {
    fail(ErrorKind::Cancelled, {}, "the run was cancelled");
  }
  if (!messages.droppedOptions.empty()) {
    fail(ErrorKind::Usage, {}, "{}: this ANTLR tool would test another grammar than yours; remove the option, or {}",
         messages.droppedOptions.front(), adviceOnVersion(tool));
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
    const std::string said = messages.otherLines.empty() ? "" : ": " + messages.otherLines.front();
    const bool hasCrashed = ran.errors.find("at org.antlr.") != std::string::npos;
    Error error(ErrorKind::Usage,
                fmt::format("the ANTLR tool {} {}{}; {}", quote(tool.command),
                            hasCrashed                              ? "crashed on this grammar"
                            : ran.end == ProcessResult::End::Exited ? fmt::format("failed with status {}", ran.code)
                                                                    : "did not finish",
                            said, hasCrashed ? "if it is an old one, " + adviceOnVersion(tool) : adviceOn(tool)));
    error.notes = messages.warnings;
    throw std::move(error);
  }
}

Tables findTables(const TemporaryFolder& folder, const AntlrTool& tool) {
  std::vector<std::string> lexers;
  std::vector<std::string> parsers;
  std::error_code failure;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder.path(), failure)) {
    const fs::path& path = entry.path();
    const std::string text = path.extension() == ".interp" ? textOf({path, "", SIZE_MAX}) : "";
    if (text.starts_with("token literal names:\n") && text.find("\natn:\n[") != std::string::npos &&
        text.find(']', text.rfind('[')) != std::string::npos) {
      (text.find("\nchannel names:\n") != std::string::npos ? lexers : parsers).push_back(text);
    }
  }
  if (lexers.empty() && parsers.empty()) {
    fail(ErrorKind::Usage, {}, "{} wrote no .interp files, as ANTLR does from version 4.7.1 on; {}",
         quote(tool.command), adviceOn(tool));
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

std::string usualAntlrCommand() {
  const char* named = std::getenv("POLYEXPR_ANTLR");
  return named != nullptr && *named != '\0' ? named : "antlr4";
}

Tables runAntlr(std::span<const GrammarFile> files, const AntlrTool& tool, std::vector<std::string>& warnings) {
  const TemporaryFolder folder;
  const ProcessResult ran = runTool(files, folder, tool);
  ToolMessages messages = messagesOf(ran, files, folder);
  requireSuccess(ran, messages, tool);
  warnings = std::move(messages.warnings);
  return findTables(folder, tool);
}

} // namespace polyexpr::parse
