// The man page and the completions are written from the subcommands' own descriptions, so they cannot go stale.

#include "app/cli/shared_options.h"

#include "base/text/replace.h"
#include "polyexpr/inspect.h"

#include <fmt/format.h>

#include <map>

namespace polyexpr::cli {
namespace {

struct Entry {
  Command::Description description;
  OptionList options;
};

std::string manPage(std::span<const Entry> entries) {
  const auto roff = [](std::string_view text) { return replaceAll(text, {{"-", "\\-"}, {"'", "\\(aq"}}); };
  std::string page = fmt::format(
      ".\\\" -*- coding: UTF-8 -*-\n.TH POLYEXPR 1 \"\" \"polyexpr {}\" \"User Commands\"\n.SH NAME\n"
      "polyexpr \\- evaluate, translate and conformance-test Emojicode, ObjectTalk, Melon and Bleach\n"
      ".SH SYNOPSIS\n.B polyexpr\n[\\fISUBCOMMAND\\fR] [\\fIOPTION\\fR...] [\\fIEXPR\\fR|\\fIFILE\\fR]\n.SH DESCRIPTION\n"
      "By default polyexpr follows each language's documentation, with unbounded integers and exact fractions.\n"
      "With \\fB\\-\\-native\\fR it follows the language's own implementation.\n"
      "The default subcommand is \\fBeval\\fR; with no arguments on a terminal it is \\fBrepl\\fR.\n"
      "With neither \\fIEXPR\\fR nor \\fIFILE\\fR, the source is standard input.\n.SH SUBCOMMANDS\n",
      version());
  for (const auto& [description, options] : entries) {
    page += fmt::format(".SS {} {}\n{}.\n", description.name, description.operands, description.summary);
    for (const Option& option : options) {
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}{}{}.\n", roff(option.name), roff(option.valueName),
                          roff(option.help), option.choices.empty() ? "" : ": ", option.choices);
    }
    page += fmt::format(".PP\n.nf\n{}\n.fi\n", roff(description.examples));
  }
  return page +
         ".SH EXIT STATUS\n0 done; 1 runtime error, failed case or unformatted file; 2 wrong usage, unreadable input or lost output;\n"
         "3 syntax or static type error; 4 a limit was reached; 5 cannot be translated.\n";
}

std::string bashCompletion(std::span<const Entry> entries) {
  std::string names;
  std::string commands;
  std::map<std::string_view, std::string_view> values;
  for (const auto& [description, options] : entries) {
    names += fmt::format("{} ", description.name);
    std::string words = "--help";
    for (const Option& option : options) {
      words += fmt::format(" {}", option.name);
      if (!option.choices.empty()) {
        values[option.name] = option.choices;
      }
    }
    // The default subcommand matches anything, so it goes last.
    commands.insert(0, fmt::format("      {}) words='{}' ;;\n", commands.empty() ? "*" : description.name, words));
  }
  std::string choices;
  for (const auto& [name, words] : values) {
    choices += fmt::format("    {}) words='{}' ;;\n", name, words);
  }
  return fmt::format(R"(_polyexpr() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} words=
  case ${{COMP_WORDS[COMP_CWORD-1]}} in
{}  esac
  if [[ $current == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{}    esac
  elif [[ $COMP_CWORD == 1 ]]; then
    words='{}'
  fi
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}}
complete -o default -F _polyexpr polyexpr
)",
                     choices, commands, names);
}

std::string zshCompletion(std::span<const Entry> entries) {
  const auto inQuotes = [](std::string_view text) { return replaceAll(text, {{"'", "'\\''"}}); };
  std::string names;
  std::string commands;
  for (const auto& [description, options] : entries) {
    names += fmt::format(" '{}:{}'", description.name, inQuotes(description.summary));
    std::string specifications;
    for (const Option& option : options) {
      const std::string action = option.valueName == "FILE" ? "_files"
                                 : option.choices.empty()   ? " "
                                 : option.takesDialect()
                                     ? fmt::format("{{compadd {}; _files -g \"*.toml\"}}", option.choices)
                                     : fmt::format("({})", option.choices);
      specifications += fmt::format(" \\\n    '*{}[{}]{}'", option.name, inQuotes(option.help),
                                    option.valueName.empty() ? "" : ":value:" + action);
    }
    commands.insert(0, fmt::format("  {}) _arguments{} '*:file:_files' ;;\n", commands.empty() ? "*" : description.name,
                                   specifications));
  }
  return fmt::format(R"(#compdef polyexpr
if (( CURRENT == 2 )) && [[ $words[2] != -* ]]; then
  local -a subcommands=({} )
  _describe subcommand subcommands
  return
fi
case $words[2] in
{}esac
)",
                     names, commands);
}

std::string fishCompletion(std::span<const Entry> entries) {
  const auto inQuotes = [](std::string_view text) { return replaceAll(text, {{"'", "\\'"}}); };
  std::string others;
  for (const Entry& entry : entries.subspan(1)) {
    others += fmt::format(" {}", entry.description.name);
  }
  std::string script;
  for (const auto& [description, options] : entries) {
    const std::string condition = script.empty() ? "not __fish_seen_subcommand_from" + others
                                                 : fmt::format("__fish_seen_subcommand_from {}", description.name);
    script += fmt::format("complete -c polyexpr -f -n __fish_use_subcommand -a {} -d '{}'\n", description.name,
                          inQuotes(description.summary));
    for (const Option& option : options) {
      const std::string value =
          option.valueName.empty() ? ""
          : option.valueName == "FILE"
              ? " -r -F"
              : fmt::format(" {} -a '{}'", option.takesDialect() ? "-r -F" : "-x", option.choices);
      script += fmt::format("complete -c polyexpr -n '{}' -l {}{} -d '{}'\n", condition, option.name.substr(2), value,
                            inQuotes(option.help));
    }
  }
  return script;
}

class ManualCommand final : public Command {
public:
  ManualCommand()
      : Command({"manual", "man|bash|zsh|fish", "Write the man page, or the completions for a shell",
                 "  source <(polyexpr manual bash)"}) {}

  OptionList options() override { return {}; }

  int run(const std::vector<std::string>& operands, Console& console) override {
    const std::map<std::string_view, std::string (*)(std::span<const Entry>)> writers{
        {"man", manPage}, {"bash", bashCompletion}, {"zsh", zshCompletion}, {"fish", fishCompletion}};
    if (operands.size() != 1 || !writers.contains(operands.front())) {
      usageError("manual takes one of: man bash zsh fish");
    }
    const auto commands = allCommands();
    std::vector<Entry> entries;
    entries.reserve(commands.size());
    for (const auto& command : commands) {
      entries.push_back({command->description, optionsOf(*command, console)});
    }
    console.writeText(writers.at(operands.front())(entries));
    return 0;
  }
};

} // namespace

std::unique_ptr<Command> makeManual() { return std::make_unique<ManualCommand>(); }

} // namespace polyexpr::cli
