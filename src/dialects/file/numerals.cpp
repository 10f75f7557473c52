#include "dialects/file/numerals.h"

#include "base/text/replace.h"
#include "base/text/unicode.h"
#include "dialects/file/grammar_tokens.h"

namespace polyexpr::dialects::file {
namespace {

struct Radix {
  std::string_view prefix, pattern, digits;
  int base;
};

constexpr auto radixes = std::to_array<Radix>(
    {{"0x", "'0' [xX]", "[0-9a-fA-F]", 16}, {"0o", "'0' [oO]", "[0-7]", 8}, {"0b", "'0' [bB]", "[01]", 2}});

std::string run(std::string_view digit, const NumberForms& forms) {
  return forms.separator.empty() ? fmt::format("{}+", digit)
                                 : fmt::format("{0} ({1}? {0})*", digit, grammarLiteral(forms.separator));
}

} // namespace

NumberForms readNumberForms(const Item& literals) {
  NumberForms forms;
  const auto listAt = [&](std::string_view key) {
    return literals.find(key) != nullptr ? literals.find(key)->list() : std::span<const Item>{};
  };
  for (const Item& form : listAt("numbers")) {
    form.choice(std::to_array<std::string_view>({"exponent", "bare point", "leading zeros", "0x", "0o", "0b", "0"}));
    forms.hasExponent = forms.hasExponent || form.text == "exponent";
    forms.hasBarePoint = forms.hasBarePoint || form.text == "bare point";
    forms.hasLeadingZeros = forms.hasLeadingZeros || form.text == "leading zeros";
    if (form.text.starts_with('0')) {
      forms.prefixes.push_back(form.text);
    }
    if (forms.hasLeadingZeros && std::ranges::count(forms.prefixes, "0") != 0) {
      fail(ErrorKind::Input, form.span, "a leading zero either makes a number octal or means nothing; remove one");
    }
  }
  if (const Item* separator = literals.find("digit-separator")) {
    separator->choice(std::to_array<std::string_view>({"_", "'"}));
    forms.separator = separator->text;
  }
  for (const Item& suffix : listAt("suffixes")) {
    const auto isNoDigit = [](unsigned char letter) { return std::isalpha(letter) != 0 && std::isxdigit(letter) == 0; };
    if (suffix.string("L").empty() || !std::ranges::all_of(suffix.text, isNoDigit)) {
      fail(ErrorKind::Input, suffix.span, R"(a suffix has only letters from g to z, as "L" has)");
    }
    forms.suffixes.push_back(suffix.text);
  }
  std::ranges::stable_sort(forms.suffixes, std::greater{}, &std::string::size);
  return forms;
}

std::string integerPattern(const NumberForms& forms) {
  std::vector<std::string> bodies{run("[0-9]", forms)};
  for (const Radix& radix : radixes) {
    if (std::ranges::count(forms.prefixes, radix.prefix) != 0) {
      bodies.push_back(fmt::format("{} {}", radix.pattern, run(radix.digits, forms)));
    }
  }
  std::vector<std::string> suffixes;
  std::ranges::transform(forms.suffixes, std::back_inserter(suffixes), grammarLiteral);
  return choice(bodies) + (suffixes.empty() ? "" : fmt::format(" {}?", choice(suffixes)));
}

std::string realPattern(const NumberForms& forms) {
  const std::string digits = run("[0-9]", forms);
  std::vector<std::string> bodies{fmt::format("{0} '.' {0}", digits)};
  if (forms.hasBarePoint) {
    bodies.insert(bodies.end(), {digits + " '.'", "'.' " + digits});
  }
  return forms.hasExponent ? fmt::format("{0} ([eE] [+\\-]? {1})? | {1} [eE] [+\\-]? {1}", choice(bodies), digits)
                           : choice(bodies);
}

Numeral partsOfNumeral(std::string_view text, const NumberForms& forms) {
  Numeral numeral;
  for (const std::string& suffix : forms.suffixes) {
    if (!numeral.hasSuffix && text.ends_with(suffix)) {
      numeral.hasSuffix = true;
      text.remove_suffix(suffix.size());
    }
  }
  const auto* radix = std::ranges::find(radixes, asciiLower(text.substr(0, 2)), &Radix::prefix);
  if (radix != radixes.end()) {
    numeral.base = radix->base;
    text.remove_prefix(2);
  } else if (text.size() > 1 && text.front() == '0' && text.find_first_of(".eE") == std::string_view::npos &&
             std::ranges::count(forms.prefixes, "0") != 0) {
    numeral.base = 8;
  }
  numeral.digits = forms.separator.empty() ? std::string(text) : replaceAll(text, {{forms.separator, ""}});
  return numeral;
}

} // namespace polyexpr::dialects::file
