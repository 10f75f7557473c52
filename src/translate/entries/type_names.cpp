#include "translate/entries/type_names.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <cctype>

namespace polyexpr::translate {
namespace {

using Word = std::pair<std::string_view, Kind>;

constexpr auto words = std::to_array<Word>({{"integer", Kind::Integer},
                                            {"real", Kind::Real},
                                            {"bool", Kind::Bool},
                                            {"string", Kind::String},
                                            {"list", Kind::Array},
                                            {"dictionary", Kind::Map},
                                            {"function", Kind::Function}});

/// The narrowest class that has all those instances; null if there is none.
const ClassNames::value_type* classOf(const std::vector<int>& sites, const ClassNames& classes) {
  const ClassNames::value_type* best = nullptr;
  for (const auto& named : classes) {
    const auto has = [&](int site) { return std::ranges::count(named.second, site) != 0; };
    if (std::ranges::all_of(sites, has) && (best == nullptr || named.second.size() < best->second.size())) {
      best = &named;
    }
  }
  return best;
}

} // namespace

void allowFunctions(Outside& outside, Program& program) {
  outside.kinds |= Kind::Function;
  if (outside.function == nullptr) {
    outside.function = program.function("");
    // For those who ask what a call may do.
    outside.function->body = program.block({program.make(Tag::Print), program.evaluate(program.failure("outside"))});
  }
  outside.function->gives = outside.inner;
}

Outside* readType(std::string_view text, const ClassNames& classes, Program& program) {
  constexpr std::ptrdiff_t deepest = 10;
  if (std::ranges::count(text, '<') > deepest) {
    fail(ErrorKind::Usage, {}, "a type may be nested {} deep at most", deepest);
  }
  Outside& made = *program.outside();
  made.isDeclared = true;
  made.kinds = text.ends_with('?') ? Kind::Null : KindSet{};
  text.remove_suffix(made.kinds.size());
  const std::string_view head = text.ends_with('>') ? text.substr(0, text.find('<')) : text;
  const auto* word = std::ranges::find(words, head, &Word::first);
  if (const auto named = classes.find(text); named != classes.end()) {
    made.sites = named->second;
  } else if (word == words.end() || Outside::containers.has(word->second) == (head == text)) {
    std::vector<std::string_view> known{"integer", "real", "bool", "string"};
    std::ranges::transform(classes, std::back_inserter(known),
                           [](const auto& one) -> std::string_view { return one.first; });
    fail(
        ErrorKind::Usage, {},
        "a type is integer, real, bool, string, list<T>, dictionary<T>, function<T>, T? or a class of the source, not {}{}",
        quote(text), didYouMean(text, known));
  } else if (word->second == Kind::Map && program.source.notation.dictionary.empty()) {
    fail(ErrorKind::Usage, {}, "{} has no dictionaries", program.source.title);
  } else {
    made.kinds |= word->second;
  }
  if (head != text) {
    made.inner = readType(text.substr(head.size() + 1, text.size() - head.size() - 2), classes, program);
  }
  if (made.kinds.has(Kind::Function)) {
    allowFunctions(made, program);
  }
  return &made;
}

bool isOneType(const Outside& outside, const ClassNames& classes) {
  const KindSet present = outside.kinds - Kind::Null;
  if (outside.isDeclared && (present & Outside::containers).empty()) {
    return true;
  }
  if (!outside.sites.empty()) {
    return present.empty() && classOf(outside.sites, classes) != nullptr;
  }
  return present.size() <= 1 &&
         ((present & Outside::containers).empty() || (outside.inner != &outside && isOneType(*outside.inner, classes)));
}

std::string typeText(const Outside& outside, const ClassNames& classes) {
  const KindSet present = outside.kinds - Kind::Null;
  const std::string_view mark = outside.kinds.has(Kind::Null) ? "?" : "";
  if (!outside.sites.empty()) {
    return fmt::format("{}{}", classOf(outside.sites, classes)->first, mark);
  }
  const auto* word = std::ranges::find(words, present.empty() ? Kind::Integer : present.first(), &Word::second);
  word = word != words.end() ? word : words.begin();
  return Outside::containers.has(word->second)
             ? fmt::format("{}<{}>{}", word->first, typeText(*outside.inner, classes), mark)
             : fmt::format("{}{}", word->first, mark);
}

} // namespace polyexpr::translate
