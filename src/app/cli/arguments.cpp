#include "app/cli/command.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include <charconv>
#include <cmath>

namespace polyexpr::cli {
namespace {

// CLI11's own conversions read "010" as octal and "-1" as a huge count.
void convert(const Option& option, const std::string& text, std::size_t& count) {
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), count);
  const std::string unit = asciiLower(end);
  const std::size_t scale =
      option.valueName == "BYTES" ? std::string_view("kmg").find(unit.substr(0, 1)) : std::string::npos;
  const bool hasUnit =
      !unit.empty() && scale != std::string::npos && (unit.size() == 1 || isAmong(unit.substr(1), "b ib"));
  const std::size_t shift = hasUnit ? 10 * (scale + 1) : 0;
  if (failure != std::errc{} || (!unit.empty() && !hasUnit) || count > SIZE_MAX >> shift) {
    usageError(fmt::format("{} needs a whole number that is not negative, not {}", option.name, quote(text)));
  }
  count <<= shift;
}

void convert(const Option& option, const std::string& text, double& seconds) {
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), seconds);
  if (failure != std::errc{} || *end != '\0' || !std::isfinite(seconds) || seconds < 0) {
    usageError(fmt::format("{} needs a number of seconds, not {}", option.name, quote(text)));
  }
}

void convert(const Option& option, const std::string& text, std::string& word) {
  // A dialect's name is left to the library, which takes any letter case and makes suggestions.
  if (!option.choices.empty() && !option.takesDialect() && !isAmong(text, option.choices)) {
    usageError(fmt::format("{} takes one of: {}; not {}", option.name, option.choices, quote(text)));
  }
  word = text;
}

void convert(const Option& /*option*/, const std::string& text, std::vector<std::string>& words) {
  words.push_back(text);
}

void convert(const Option& /*option*/, const std::string& /*text*/, bool& flag) { flag = true; }

bool isFlag(const Option& option) { return std::holds_alternative<bool*>(option.target); }

void declare(CLI::App& app, const Option& option) {
  const std::string names =
      option.letter != 0 ? fmt::format("-{},{}", option.letter, option.name) : std::string(option.name);
  const std::string help = fmt::format("{}{}{}{}", option.help, option.choices.empty() ? "" : ": ", option.choices,
                                       option.takesDialect() && !option.choices.empty() ? ", or a .toml file" : "");
  if (isFlag(option)) {
    app.add_flag(names, *std::get<bool*>(option.target), help);
    return;
  }
  const auto store = [&option](const CLI::results_t& values) {
    for (const std::string& value : values) {
      std::visit([&](auto* target) { convert(option, value, *target); }, option.target);
    }
    return true;
  };
  app.add_option(names, store, help)
      ->type_name(std::string(option.valueName))
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

void checkValue(const Option& option, std::string_view value, std::optional<std::string_view> earlier) {
  if (option.namesWork && value.empty()) {
    usageError(fmt::format("{} needs a value", option.name));
  }
  if (option.namesWork && earlier && earlier != value) {
    usageError(fmt::format("{} takes one value, but has {} and {}; run polyexpr once for each", option.name,
                           quote(*earlier), quote(value)));
  }
}

[[noreturn]] void rejectOption(std::string_view word, std::span<const Option> options, std::string_view command) {
  std::vector<std::string_view> names;
  std::ranges::transform(options, std::back_inserter(names), &Option::name);
  const std::string hint = didYouMean(word, names);
  usageError(fmt::format("{} has no option {}{}", command, quote(word),
                         hint.empty() ? "; see --help, or put '--' before an expression that starts like this" : hint));
}

} // namespace

std::optional<std::vector<std::string>> parseArguments(Command& command, std::span<const std::string_view> arguments,
                                                       std::string_view overview, Console& console) {
  const Command::Description& description = command.description;
  const std::vector<Option> options = optionsOf(command, console);

  // An expression may start with a minus sign, so the operands are taken out before CLI11 sees the rest.
  std::vector<std::string> operands;
  std::vector<std::string> rest;
  std::vector<std::optional<std::string_view>> given(options.size()); // the last value of each
  const auto named = [&](std::string_view word) {
    return std::ranges::find_if(options, [&](const Option& one) {
      return word == one.name || (word.size() == 2 && word[0] == '-' && word[1] == one.letter);
    });
  };
  bool wantsHelp = false;
  for (auto argument = arguments.begin(); argument != arguments.end(); ++argument) {
    const std::string_view word = argument->substr(0, argument->starts_with("--") ? argument->find('=') : SIZE_MAX);
    const auto option = named(word);
    if (*argument == "--") {
      operands.insert(operands.end(), argument + 1, arguments.end());
      break;
    }
    if (word == "--help" || word == "-h") {
      wantsHelp = true;
    } else if (option != options.end() && isFlag(*option)) {
      given[static_cast<std::size_t>(option - options.begin())] = "";
      rest.emplace_back(*argument);
    } else if (option != options.end()) {
      const bool isApart = word == *argument;
      if (isApart &&
          (++argument == arguments.end() || (argument->starts_with("--") && named(*argument) != options.end()))) {
        usageError(fmt::format("{} needs a value", option->name));
      }
      const std::string_view value = isApart ? *argument : argument->substr(word.size() + 1);
      checkValue(*option, value, std::exchange(given[static_cast<std::size_t>(option - options.begin())], value));
      rest.emplace_back(word);
      rest.emplace_back(value);
    } else if (word.starts_with("--")) {
      rejectOption(word, options, description.name);
    } else {
      operands.emplace_back(*argument);
    }
  }

  CLI::App app{std::string(description.summary), fmt::format("polyexpr {} {}", description.name, description.operands)};
  for (std::size_t index = 0; index < options.size(); ++index) {
    if (wantsHelp || given[index]) { // declaring them all would be a large part of the program's start
      declare(app, options[index]);
    }
  }
  if (wantsHelp) {
    app.footer(fmt::format("Examples:\n{}", description.examples));
    console.write(fmt::format("{}{}", overview, app.help()));
    return std::nullopt;
  }
  try {
    std::ranges::reverse(rest);
    app.parse(rest);
  } catch (const CLI::ParseError& error) {
    usageError(error.what());
  }
  return operands;
}

} // namespace polyexpr::cli
