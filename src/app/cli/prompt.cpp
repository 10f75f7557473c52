#include "app/cli/prompt.h"

#include "app/cli/completion.h"
#include "app/cli/explain.h"
#include "app/cli/outcome.h"
#include "app/cli/translate.h"
#include "base/os/files.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <fmt/format.h>

#include <algorithm>

namespace polyexpr::cli {
namespace {

constexpr std::string_view inputName = "<prompt>";
constexpr std::array<std::string_view, 9> commandNames{":dialect", ":native", ":explain", ":translate", ":load",
                                                       ":vars",    ":reset",  ":help",    ":quit"};

/// The first word, and the rest.
std::pair<std::string_view, std::string_view> splitWord(std::string_view text) {
  text = trimmed(text);
  const std::size_t end = std::min(text.find_first_of(" \t"), text.size());
  return {text.substr(0, end), trimmed(text.substr(end))};
}

} // namespace

Prompt::Prompt(Options options, std::string encoding, bool isInteractive, Console& console)
    : options_(std::move(options)), encoding_(std::move(encoding)), isInteractive_(isInteractive), console_(console),
      dialect_(require(describeDialect(options_.dialect))), joiner_(require(LineJoiner::open(options_))) {
  options_.errorOutput = [&console](std::string_view text) { console.writeError(text); };
  options_.givesData = console.json;
  options_.showsContents = !console.json;
  if (!console.json) {
    options_.output = [&console](std::string_view text) { console.write(text); };
  }
}

Session& Prompt::session() {
  const std::pair key(dialect_.name + dialect_.fileText, options_.native); // an edited file is another dialect
  const auto known = sessions_.find(key);
  return known != sessions_.end() ? known->second
                                  : sessions_.emplace(key, require(Session::open(options_))).first->second;
}

std::string Prompt::label() const {
  const std::string name = dialect_.name + (options_.native ? " native" : "");
  return !joiner_.isOpen() ? name + "> " : fmt::format("{:>{}} ", "...", name.size() + 1);
}

bool Prompt::take(std::string_view lines) {
  for (const std::string_view line : partsOf(lines, '\n')) {
    if (!takeLine(line)) {
      return false;
    }
    if (options_.cancel != nullptr && *options_.cancel) { // Ctrl-C is for the whole of a paste
      abandon();
      break;
    }
  }
  return true;
}

/// Empty for a line of the language. `exit`, `quit` and `help` need no colon, unless they name variables.
std::string Prompt::commandIn(std::string_view line) {
  const std::string_view word = splitWord(line).first;
  if (joiner_.isOpen() || word.starts_with(':')) {
    return std::string(joiner_.isOpen() ? "" : word);
  }
  const std::string_view name = word.substr(0, word.find_first_of("(;"));
  const std::string_view rest = trimmed(line).substr(name.size());
  if (!isAmong(name, "exit quit help") || !(rest.empty() || isAmong(rest, "; () ();"))) {
    return "";
  }
  pause(LineJoiner::Pause::End); // what is held back may declare it
  return std::ranges::count(session().names(), name) != 0 ? "" : ":" + std::string(name);
}

bool Prompt::takeLine(std::string_view line) {
  try {
    const std::string name = commandIn(line);
    if (name.empty()) {
      quoting_ = joiner_.isOpen() ? quoting_ : Quoting{};
      evaluate(joiner_.add(expandShortcuts(line, dialect_, quoting_)));
      return true;
    }
    pause(LineJoiner::Pause::End);
    if (isAmong(name, ":quit :q :exit")) {
      return false;
    }
    command(name, splitWord(line).second);
    joiner_ = require(LineJoiner::open(options_)); // for the dialect and mode that hold now
  } catch (const Failure& failure) {
    noteExit(console_.report(failure.diagnostic));
  }
  return true;
}

void Prompt::evaluate(const LineJoiner::Ready& ready) {
  for (const std::string& input : ready.inputs) {
    last_ = input;
    const Outcome outcome = session().evaluate({input, inputName});
    noteExit(showOutcome(outcome, options_, console_));
    if (outcome.error && outcome.error->kind == ErrorKind::Cancelled) {
      return;
    }
  }
  if (ready.error) {
    noteExit(console_.report(*ready.error));
  }
}

void Prompt::say(const std::string& text) {
  if (isInteractive_) {
    console_.writeText(text + "\n");
  }
}

std::string Prompt::sourceFor(std::string_view text) const {
  if (text.empty() && last_.empty()) {
    usageError("there is no input yet; put an expression after the command");
  }
  return text.empty() ? last_ : expandShortcuts(text, dialect_);
}

void Prompt::command(std::string_view name, std::string_view rest) {
  const auto [word, afterWord] = splitWord(rest);
  if (name == ":dialect") {
    switchTo(std::string(rest));
  } else if (name == ":load") {
    load(std::string(trimmed(rest, "\"'")));
  } else if (isAmong(name, ":vars :reset") && !rest.empty()) {
    usageError(fmt::format("{} takes nothing after it", name));
  } else if (name == ":vars") {
    listVariables();
  } else if (name == ":reset") {
    sessions_.clear();
    say("all variables are forgotten");
  } else if (name == ":native") {
    if (!word.empty() && !isAmong(word, "on off")) {
      usageError(":native takes 'on', 'off' or nothing");
    }
    options_.native = word.empty() ? !options_.native : word == "on";
    say(options_.native ? "native mode: as the language's own implementation"
                        : "default mode: as documented, with exact numbers");
  } else if (name == ":explain") {
    const bool hasFormat = !word.empty() && isAmong(word, explainFormats());
    const std::string source = sourceFor(hasFormat ? afterWord : rest);
    noteExit(showExplanation(
        [&](ExplainFormat format) {
          return session().explain({source, inputName}, format);
        },
        hasFormat ? word : "tree", console_));
  } else if (name == ":translate") {
    if (word.empty()) {
      usageError(":translate needs the target dialect");
    }
    showTranslation({sourceFor(afterWord), inputName},
                    {.from = options_.dialect,
                     .to = std::string(word),
                     .native = options_.native,
                     .limits = options_.limits,
                     .endsAtLineBreaks = true},
                    std::nullopt, console_);
  } else if (name == ":help") {
    help();
  } else {
    usageError(fmt::format("unknown command {}{}", quote(name), didYouMean(name, commandNames)));
  }
}

void Prompt::switchTo(const std::string& dialect) {
  if (!dialect.empty()) {
    require(LineJoiner::open({.dialect = dialect})); // so a failure leaves all as it was
    dialect_ = require(describeDialect(dialect));
    options_.dialect = dialect;
  }
  say(dialect_.title + (dialect_.shortcuts.empty() ? "" : "; :help shows how to type it"));
}

void Prompt::load(const std::string& path) {
  if (path.empty() || path == "-") {
    usageError(":load needs the name of a file");
  }
  const char* home = std::getenv("HOME");
  const std::string whole = path.starts_with("~/") && home != nullptr ? home + path.substr(1) : path;
  std::string text;
  if (const std::optional<Diagnostic> failure = readText({whole, encoding_, options_.limits.sourceBytes}, text)) {
    throw Failure{*failure};
  }
  if (const std::string own = dialectOfPath(path); !own.empty() && !hasExtension(path, dialect_.extensions)) {
    switchTo(own);
  }
  noteExit(showOutcome(session().load({text, path}), options_, console_));
}

void Prompt::listVariables() {
  std::string text;
  for (const auto& [name, value] : require(session().variables())) {
    text += fmt::format("{} = {}\n", name, value);
  }
  text.empty() && isInteractive_ ? say("there are no variables yet") : console_.writeText(text);
}

void Prompt::help() {
  std::string text =
      ":dialect NAME|FILE         switch to another dialect; each keeps its variables\n"
      ":native [on|off]           follow the language's own implementation, or its documentation\n"
      ":explain [FORMAT] [EXPR]   show an expression, or the last input, as tree, tree-values, parens, ir, steps or svg\n"
      ":translate DIALECT [EXPR]  translate an expression, or the last input\n"
      ":load FILE                 run a file, and keep what it declares; its extension names the dialect\n"
      ":vars                      list the variables, with their values\n"
      ":reset                     forget the variables of all dialects\n"
      ":help, help                show this\n"
      ":quit, quit, exit          leave, as Ctrl-D does\n"
      "The last result is 'ans'. Tab completes names and commands. Ctrl-C stops an evaluation.\n";
  text += dialect_.shortcuts.empty() ? "" : "These stand for emoji; Tab turns them into those at once:\n";
  constexpr std::size_t columns = 6;
  for (std::size_t count = 1; const auto& [keys, spelling] : dialect_.shortcuts) {
    const std::string cell = fmt::format("  \\{} {}", keys, spelling);
    text += count % columns == 0 || count == dialect_.shortcuts.size() ? cell + "\n" : padded(cell, 15);
    ++count;
  }
  console_.writeText(text);
}

LineEditor::Completion Prompt::complete(std::string_view before) {
  if (std::string expanded = expandShortcuts(before, dialect_); expanded != before) {
    return {before.size(), {std::move(expanded)}};
  }
  const auto isLetter = [](unsigned char byte) { return std::isalnum(byte) != 0 || byte == '_'; };
  auto start =
      static_cast<std::size_t>(std::find_if_not(before.rbegin(), before.rend(), isLetter).base() - before.begin());
  std::vector<std::string> words;
  if (start == 1 && before.front() == ':') {
    start = 0;
    words.assign(commandNames.begin(), commandNames.end());
  } else if (start > 0 && before[start - 1] == '\\') {
    for (const auto& [keys, spelling] : dialect_.shortcuts) {
      words.push_back(keys);
    }
  } else if (before.substr(0, start) == ":dialect " || before.substr(0, start) == ":translate ") {
    std::ranges::for_each(dialectNames(), [&](std::string_view name) { words.emplace_back(name); });
  } else {
    return completeName(before, session().names(), require(describeLibrary(options_.dialect)));
  }
  std::erase_if(words, [&](const std::string& word) { return !word.starts_with(before.substr(start)); });
  return {before.size() - start, std::move(words)};
}

} // namespace polyexpr::cli
