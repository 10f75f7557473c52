#include "tools/advice/likely_mistakes.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "tools/advice/vocabulary.h"

namespace polyexpr::advice {
namespace {

using Kind = Word::Kind;

/// The position after the words that spell `keyword` from `first` on, or `first` if they do not.
Position endOfKeyword(const NearbyTokens& words, Position first, std::string_view keyword) {
  Position end = first;
  for (; !keyword.empty(); keyword.remove_prefix(words[end++].text.size())) {
    if (words[end].text.empty() || !keyword.starts_with(words[end].text)) {
      return first;
    }
  }
  return end;
}

/// The cures for one keyword, which may be the dialect's own in another language's form.
class KeywordCures {
public:
  KeywordCures(const NearbyTokens& words, Position first, Position end, Role role, Cures& cures)
      : words_(words), dialect_(words.dialect), notation_(dialect_.notation()), first_(first), end_(end), role_(role),
        pattern_(patternOf(role, dialect_)), own_(keywordOf(role, dialect_)),
        isOwn_(withoutSelectors(words.written(first, end)) == withoutSelectors(own_)), cures_(cures) {}

  void add() {
    switch (role_) {
    case Role::Declare:
    case Role::DeclareConstant: return declaration();
    case Role::Function: return function();
    case Role::Print: return print();
    case Role::If:
    case Role::ElseIf:
    case Role::While: return header();
    case Role::LineComment:
    case Role::OpenComment:
    case Role::CloseComment: return;
    default: return swapKeyword();
    }
  }

private:
  void tell(const std::string& remedy, std::vector<Edit> edits = {}) {
    const std::string keyword = quote(words_.written(first_, end_));
    cures_.push_back({words_.span(first_, end_),
                      isOwn_ ? fmt::format("{} has another form in this dialect; {}", keyword, remedy)
                             : fmt::format("{} is not a word of this dialect; {}", keyword, remedy),
                      std::move(edits)});
  }

  void swapKeyword() {
    if (!isOwn_ && !own_.empty()) {
      tell(offer(own_), {{words_.span(first_, end_), own_}});
    }
  }

  /// Puts `text` in place of the keyword and what follows it.
  void rewrite(Position end, const std::string& text) {
    const auto squeezed = [](std::string_view one) { return replaceAll(withoutSelectors(one), {{" ", ""}}); };
    if (squeezed(text) != squeezed(words_.written(first_, end))) {
      tell(isOwn_ || own_.empty() ? offer(text) : fmt::format("{}, as in {}", offer(own_), shown(text)),
           {{words_.statementSpan(first_, end), text}});
    }
  }

  /// The range without the brackets that hold all of it.
  std::string unbracketed(Position first, Position end) const {
    const bool isBracketed = words_[first].is("(") && words_.partner(first) == end - 1;
    return isBracketed ? respelled(words_, first + 1, end - 1) : respelled(words_, first, end);
  }

  /// `double x = 1` and `int n = 2.5` say more than a declaration without a type would.
  bool convertsValue() const {
    const Position end = words_.expressionEnd(end_ + 2);
    bool hasReal = false;
    for (Position at = end_ + 2; at < end; ++at) {
      hasReal = hasReal || (words_[at].is(Kind::Number) && words_[at].text.find('.') != std::string::npos);
    }
    const bool wantsReal =
        isAmong(words_[first_].text, "float double") && !dialect_.semantics(false).operands.oneNumberType;
    return words_[end_ + 1].is("=") && (hasReal ? words_[first_].is("int") : wantsReal);
  }

  void declaration() {
    const Word& name = words_[end_];
    if (!name.is(Kind::Name) || name.startsLine || pattern_.empty()) {
      return;
    }
    if (convertsValue()) {
      return tell(offer(own_.empty() ? statementOf(pattern_, {name.text, "VALUE"}, dialect_) : own_) +
                  ", with a value of the type that you want");
    }
    swapKeyword();
    if (!own_.empty()) {
      return;
    }
    if (const Position end = words_.expressionEnd(end_ + 2); words_[end_ + 1].is("=") && end > end_ + 2) {
      rewrite(end, statementOf(pattern_, {name.text, respelled(words_, end_ + 2, end)}, dialect_));
    }
    tell(offer(statementOf(pattern_, {name.text, "VALUE"}, dialect_)));
  }

  void function() {
    const bool isNamed = words_[end_].is(Kind::Name);
    const Position open = end_ + (isNamed ? 1 : 0);
    const Position body = words_.partner(open) + 1;
    if (!words_[open].is("(") || !(words_[body].is("{") || words_[body].is(":"))) {
      return isNamed && words_[open].is(Kind::Sign) ? swapKeyword() : void();
    }
    const std::string_view list = words_.written(open + 1, body - 1);
    const std::string parameters = list.empty() ? "" : layout::fill(notation_.parameters, {list});
    if (pattern_.empty() && !notation_.openClosure.empty()) {
      const std::string closure =
          layout::fill(notation_.openClosure, {"", layout::fill(notation_.parameters, {"NAME TYPE"}),
                                               layout::fill(notation_.resultType, {"TYPE"})});
      tell("a function is a closure or a method; " + offer(fmt::format("{} … {}", closure, notation_.closeBlock)));
    } else if (!pattern_.empty()) {
      const std::string text =
          layout::fill(isNamed ? pattern_ : notation_.openClosure, {isNamed ? words_[end_].text : "", parameters, ""});
      own_ = isNamed ? own_ : "";
      rewrite(body + 1, text);
    }
  }

  void print() {
    const Position end = words_.expressionEnd(end_);
    if (words_.operandEnd(end_) == end_ || end == end_ || (isOwn_ && !pattern_.ends_with(");"))) {
      return;
    }
    const auto printing = [&](std::string_view value) { return statementOf(pattern_, {value}, dialect_); };
    const auto asText = [&](std::string_view value) {
      return notation_.hasStaticTypes
                 ? fmt::format("{0}{1}{2}{1}{0}", dialect_.syntax().quoteMark, notation_.interpolationMark, value)
                 : std::string(value);
    };
    const std::string value = unbracketed(end_, end);
    rewrite(end, printing(value.starts_with(dialect_.syntax().quoteMark) ? value : asText(value)));
    if (!isOwn_) {
      tell(offer(printing(asText("VALUE"))));
    }
  }

  /// Of an `if` or a loop, up to the start of its block.
  void header() {
    const Position block = words_.expressionEnd(end_, ":");
    const bool hasBlock = block > end_ && (words_[block].is("{") || words_[block].is(":"));
    const bool lacksOwnBlock = hasBlock && (!words_[block].isOwn || words_[block].is(":"));
    const bool lacksBrackets = pattern_.find('(') != std::string_view::npos && words_.partner(end_) != block - 1;
    if (pattern_.empty() || !(lacksOwnBlock || (hasBlock && lacksBrackets))) {
      return swapKeyword();
    }
    const std::size_t before = cures_.size();
    rewrite(block + 1, layout::fill(pattern_.substr(pattern_.find(own_)), {unbracketed(end_, block)}));
    if (const Position close = words_.partner(block); cures_.size() > before && close > block && !words_[close].isOwn) {
      cures_.back().edits.push_back({words_[close].span, std::string(notation_.closeBlock)});
    }
    swapKeyword();
  }

  const NearbyTokens& words_;
  const dialects::Dialect& dialect_;
  const layout::Notation& notation_;
  Position first_, end_; // of the keyword
  Role role_;
  std::string_view pattern_;
  std::string own_; // keyword
  bool isOwn_;
  Cures& cures_;
};

/// Whether one of these words is `name`, and is assigned there, in this dialect's way or another.
bool isAssignedIn(const NearbyTokens& words, Position first, Position end, const Word& name) {
  const layout::Notation& notation = words.dialect.notation();
  const std::string after =
      "= := += -= *= /= %= ++ -- " + withoutSelectors(layout::fill(notation.update, {"", "", ""}));
  const std::string before = withoutSelectors(layout::fill(notation.assign, {"", ""}));
  for (Position at = first; at < end; ++at) {
    const bool isChanged = (words[at + 1].is(Kind::Sign) && isAmong(words[at + 1].text, after)) ||
                           (words[at - 1].isOwn && before.ends_with(words[at - 1].text));
    if (words[at].is(name.text) && isChanged) {
      return true;
    }
  }
  return false;
}

/// `x = 5` in a dialect without that sign. It may declare a constant or a variable, or assign.
void findAssignment(const NearbyTokens& words, Position at, Cures& cures) {
  const Word& name = words[at];
  const Word& sign = words[at + 1];
  const layout::Notation& notation = words.dialect.notation();
  if (!name.is(Kind::Name) || !(sign.is("=") || sign.is(":=")) || sign.isOwn || !words.startsStatement(at)) {
    return;
  }
  const Position end = words.expressionEnd(at + 2);
  const auto written = [&](std::string_view pattern, std::string_view value) {
    return statementOf(pattern, {name.text, value}, words.dialect);
  };
  const std::string fault = fmt::format("{} does not assign in this dialect; ", quote(sign.text));
  const auto add = [&](std::string_view pattern) {
    if (end > at + 2 && !pattern.empty()) {
      const std::string text = written(pattern, respelled(words, at + 2, end));
      cures.push_back({words.span(at, end), fault + offer(text), {{words.statementSpan(at, end), text}}});
    }
  };
  const bool declaresApart = !notation.declareConstant.empty();
  if (declaresApart && !isAssignedIn(words, 0, at, name)) {
    add(isAssignedIn(words, end, words.size(), name) ? notation.declare : notation.declareConstant);
  }
  add(notation.assign);
  if (declaresApart) {
    cures.push_back(
        {sign.span, fmt::format("{}{} to declare a variable, and {} to change it", fault,
                                offer(written(notation.declare, "VALUE")), shown(written(notation.assign, "VALUE")))});
  }
}

} // namespace

void findKeywordMistakes(const NearbyTokens& words, Position at, Cures& cures) {
  if (words[at - 1].is(".")) {
    return;
  }
  findAssignment(words, at, cures);
  for (const auto& [spelling, role] : vocabulary().keywords) {
    if (const Position end = endOfKeyword(words, at, spelling); end > at) {
      return KeywordCures(words, at, end, role, cures).add();
    }
  }
  findCallMistakes(words, at, cures);
}

} // namespace polyexpr::advice
