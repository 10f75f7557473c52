#include "dialects/file/functions.h"

#include "base/text/replace.h"
#include "base/text/unicode.h"
#include "dialects/file/spellings.h"

#include <fmt/ranges.h>

namespace polyexpr::dialects::file {
namespace {

/// Letter case and hyphens do not count, and a few meanings have longer words too.
const FunctionMeaning& functionMeaningOf(const Item& item) {
  constexpr auto longWords = std::to_array<std::pair<std::string_view, std::string_view>>({{"squareroot", "sqrt"},
                                                                                           {"power", "pow"},
                                                                                           {"realpower", "pow"},
                                                                                           {"exponential", "exp"},
                                                                                           {"logarithm", "ln"},
                                                                                           {"logarithm2", "log2"},
                                                                                           {"logarithm10", "log10"},
                                                                                           {"sine", "sin"},
                                                                                           {"cosine", "cos"},
                                                                                           {"tangent", "tan"},
                                                                                           {"arcsine", "asin"},
                                                                                           {"arccosine", "acos"},
                                                                                           {"arctangent", "atan"},
                                                                                           {"angle", "atan2"},
                                                                                           {"absolute", "abs"},
                                                                                           {"floortointeger", "floor"},
                                                                                           {"ceilingtointeger", "ceil"},
                                                                                           {"roundtointeger", "round"},
                                                                                           {"tointeger", "trunc"},
                                                                                           {"minimum", "min"},
                                                                                           {"lesserof", "min"},
                                                                                           {"maximum", "max"},
                                                                                           {"greaterof", "max"},
                                                                                           {"euler", "e"}});
  const auto plain = [](std::string_view word) { return asciiLower(replaceAll(word, {{"-", ""}})); };
  std::string wanted = plain(item.string("sqrt"));
  for (const auto& [longer, word] : longWords) {
    wanted = wanted == longer ? word : wanted;
  }
  std::vector<std::string_view> words;
  for (const FunctionMeaning& meaning : functionMeanings()) {
    if (wanted == plain(meaning.word)) {
      return meaning;
    }
    words.push_back(meaning.word);
  }
  fail(ErrorKind::Input, item.span, "unknown meaning {}{}", quote(item.text), suggestion(item.text, words));
}

std::string_view resultOf(const FunctionMeaning& meaning) {
  return !meaning.takesNumbers && meaning.gives == FunctionMeaning::Gives::Operand ? "any"
         : meaning.gives == FunctionMeaning::Gives::Bool                           ? "bool"
         : meaning.gives == FunctionMeaning::Gives::String                         ? "string"
                                                                                   : "number";
}

/// `list` is as "x, places?", "a, ..." or "int n".
void readParameters(std::string_view list, const Item& item, Function& function) {
  std::vector<std::string> shown;
  for (std::string_view part : list.empty() ? std::vector<std::string_view>{} : polyexpr::partsOf(list, ',')) {
    part = trimmed(part);
    const bool isOptional = part.ends_with('?');
    const std::size_t space = shown.empty() ? part.rfind(' ') : std::string_view::npos;
    const std::string_view name = trimmed(part.substr(space + 1), "?");
    const bool isRequired = !isOptional && part != "...";
    if ((part != "..." && !isWord(name)) || function.most == FunctionMeaning::any ||
        (isRequired && function.least != function.most)) {
      fail(ErrorKind::Input, item.keySpan, R"x(write parameters as in "log(x, base?)" or "max(a, b, ...)")x");
    }
    function.type = space != std::string_view::npos ? part.substr(0, space) : function.type;
    function.least += isRequired ? 1 : 0;
    function.most = part == "..." ? FunctionMeaning::any : function.most + 1;
    shown.push_back(isRequired ? fmt::format("{}: {}", name, function.meaning->takesNumbers ? "number" : "any")
                               : fmt::format("...{}", isOptional ? name : "more"));
  }
  function.signature = fmt::format("({}) -> {}", fmt::join(shown, ", "), resultOf(*function.meaning));
}

Function readFunction(const Item& item) {
  const FunctionMeaning& meaning = functionMeaningOf(item);
  const std::size_t open = item.key.ends_with(')') ? item.key.find('(') : std::string::npos;
  Function function{item.key.substr(0, open),
                    &meaning,
                    "number",
                    open != std::string::npos || meaning.most > 0,
                    0,
                    0,
                    "",
                    item.keySpan};
  if (!std::ranges::all_of(polyexpr::partsOf(function.name, '.'), isWord)) {
    fail(ErrorKind::Input, item.keySpan,
         "the name of a function is a word of its own, and {} is none; write one such as {}", quote(function.name),
         quote(meaning.word));
  }
  const std::string_view stated =
      open != std::string::npos ? trimmed(std::string_view(item.key).substr(open), "( )") : "";
  if (function.isCalled) {
    readParameters(stated.empty() ? meaning.parameters : stated, item, function);
  }
  if (function.least < meaning.least || function.most > meaning.most) {
    fail(ErrorKind::Input, item.keySpan, "{} cannot take these parameters; it usually has ({})", quote(meaning.word),
         meaning.parameters);
  }
  return function;
}

} // namespace

std::vector<Function> readFunctions(const Item& table) {
  std::vector<Function> functions;
  for (const Item& item : table.table(R"(functions = { root = "sqrt" })")) {
    Function function = readFunction(item);
    if (std::ranges::count(functions, function.name, &Function::name) != 0) {
      fail(ErrorKind::Input, item.keySpan, "the name of a function is a word of its own, and {} is taken",
           quote(function.name));
    }
    functions.push_back(std::move(function));
  }
  return functions;
}

} // namespace polyexpr::dialects::file
