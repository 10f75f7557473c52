#include "app/cli/command.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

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

void convert(const Option& /*option*/, const std::string& /*text*/, bool& /*flag*/) {} // CLI11 has set it

bool isFlag(const Option& option) { return std::holds_alternative<bool*>(option.target); }

bool isNamedBy(const Option& option, std::string_view word) {
  return word.substr(0, word.find('=')) == option.name ||
         (word.size() == 2 && word[0] == '-' && word[1] == option.letter);
}

/// Null if the word names a flag, or no option.
const Option* valueTakerNamed(std::string_view word, std::span<const Option> options) {
  const auto found =
      std::ranges::find_if(options, [&](const Option& one) { return !isFlag(one) && isNamedBy(one, word); });
  return found != options.end() ? &*found : nullptr;
}

const CLI::Option* declare(CLI::App& app, const Option& option) {
  const std::string names =
      option.letter != 0 ? fmt::format("-{},{}", option.letter, option.name) : std::string(option.name);
  const std::string help = fmt::format("{}{}{}{}", option.help, option.choices.empty() ? "" : ": ", option.choices,
                                       option.takesDialect() && !option.choices.empty() ? ", or a .toml file" : "");
  if (isFlag(option)) {
    return app.add_flag(names, *std::get<bool*>(option.target), help);
  }
  return app.add_option(names, CLI::callback_t(), help)
      ->type_name(std::string(option.valueName))
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

// CLI11 cannot be told that `-d*2` is an expression and not `-d` with a value, or that `--file=` has an empty value and
// does not take the next word. So those words get a null byte, which no argument can hold, while CLI11 has them.

std::string disguised(std::string_view word, std::span<const Option> options) {
  if (word.size() > 2 && word[0] == '-' && word[1] != '-') {
    return '\0' + std::string(word);
  }
  return word.ends_with('=') && valueTakerNamed(word, options) != nullptr ? std::string(word) + '\0'
                                                                          : std::string(word);
}

std::string undisguised(std::string word) {
  std::erase(word, '\0');
  return word;
}

[[noreturn]] void rejectMissingValue(const Option& option) { usageError(fmt::format("{} needs a value", option.name)); }

std::vector<std::string> valuesOf(const Option& option, const CLI::Option& parsed, std::span<const Option> options) {
  std::vector<std::string> values;
  for (const std::string& result : parsed.results()) {
    const std::string& value = values.emplace_back(undisguised(result));
    const bool isNextOption =
        std::ranges::count(options, value, &Option::name) != 0; // CLI11 takes any word for a value
    if (isNextOption || (option.namesWork && value.empty())) {
      rejectMissingValue(option);
    }
    if (option.namesWork && value != values.front()) {
      usageError(fmt::format("{} takes one value, but has {} and {}; run polyexpr once for each", option.name,
                             quote(values.front()), quote(value)));
    }
  }
  return values;
}

/// The words that CLI11 has left over.
std::vector<std::string> operandsOf(const CLI::App& app, std::span<const Option> options, std::string_view command) {
  std::vector<std::string> operands;
  bool hasOptionsEnded = false;
  for (const std::string& word : app.remaining()) {
    if (hasOptionsEnded || !word.starts_with("--")) {
      operands.push_back(undisguised(word));
    } else if (word == "--") {
      hasOptionsEnded = true;
    } else {
      std::vector<std::string_view> names;
      std::ranges::transform(options, std::back_inserter(names), &Option::name);
      const std::string name = word.substr(0, word.find('='));
      const std::string hint = didYouMean(name, names);
      usageError(
          fmt::format("{} has no option {}{}", command, quote(name),
                      hint.empty() ? "; see --help, or put '--' before an expression that starts like this" : hint));
    }
  }
  return operands;
}

} // namespace

std::optional<std::vector<std::string>> parseArguments(Command& command, std::span<const std::string_view> arguments,
                                                       std::string_view overview, Console& console) {
  const Command::Description& description = command.description;
  const std::vector<Option> options = optionsOf(command, console);
  CLI::App app{std::string(description.summary), fmt::format("polyexpr {} {}", description.name, description.operands)};
  app.allow_extras();

  std::vector<std::pair<const Option*, const CLI::Option*>> declared;
  for (const Option& option : options) {
    const auto mayNeedIt = [&](std::string_view word) {
      return isNamedBy(option, word) || word == "-h" || word.starts_with("--help");
    };
    if (std::ranges::any_of(arguments, mayNeedIt)) { // declaring them all would be a large part of the program's start
      declared.emplace_back(&option, declare(app, option));
    }
  }

  std::vector<std::string> lastFirst;
  std::transform(arguments.rbegin(), arguments.rend(), std::back_inserter(lastFirst),
                 [&](std::string_view word) { return disguised(word, options); });
  bool wantsHelp = false;
  try {
    app.parse(lastFirst);
  } catch (const CLI::CallForHelp&) {
    wantsHelp = true;
  } catch (const CLI::ParseError& error) {
    const Option* last = valueTakerNamed(arguments.back(), options);
    if (last != nullptr && dynamic_cast<const CLI::ArgumentMismatch*>(&error) != nullptr) {
      rejectMissingValue(*last);
    }
    usageError(error.what());
  }

  std::vector<std::string> operands = operandsOf(app, options, description.name);
  if (wantsHelp) {
    app.footer(fmt::format("Examples:\n{}", description.examples));
    console.write(fmt::format("{}{}", overview, app.help()));
    return std::nullopt;
  }
  for (const auto& [option, parsed] : declared) {
    for (const std::string& value : valuesOf(*option, *parsed, options)) {
      std::visit([&, &option = *option](auto* target) { convert(option, value, *target); }, option->target);
    }
  }
  return operands;
}

} // namespace polyexpr::cli
