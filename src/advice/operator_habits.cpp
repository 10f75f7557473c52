#include "advice/habits.h"

#include "advice/vocabulary.h"
#include "text/letters.h"
#include "text/unicode.h"

#include <algorithm>

namespace polyexpr::advice {
namespace {

using ir::Form;
using ir::Op;
using Kind = Word::Kind;

/// To an operand that has operators of its own.
std::string appliedToAll(const ir::Operator& unary, const std::string& operand, const ir::OperatorTable& table) {
  return applied(unary, unary.form == Form::Enclosing ? operand : grouped(operand, table));
}

/// The cures for one operator that the dialect lacks.
class OperatorCures {
public:
  OperatorCures(const Passage& words, Position at, Cures& cures)
      : words_(words), table_(words.dialect.operators()), at_(at), cures_(cures) {}

  void binary(Op op) {
    const bool joinsStrings = op == Op::Concatenate && (words_[at_ - 1].isString() || words_[at_ + 1].isString());
    const ir::Operator* own = table_.find(op, Form::Binary);
    own = own == nullptr && joinsStrings ? table_.find(Op::Add, Form::Binary) : own;
    const Position first = words_.operandStart(at_);
    const Position end = words_.operandEnd(at_ + 1);
    if (own == nullptr) {
      return first < at_ && end > at_ + 1 ? withoutOperator(op, first, end) : void();
    }
    if (op == Op::Power &&
        (bindsTighter(first - 1, *own, ir::Side::Right) || bindsTighter(end, *own, ir::Side::Left))) {
      const std::string text = grouped(
          fmt::format("{} {} {}", words_.written(first, at_), own->spelling, words_.written(at_ + 1, end)), table_);
      add(first, end, text, fmt::format("{}, which needs brackets here: {}", offer(own->spelling), shown(text)));
      return;
    }
    const auto gap = [&](Position before) {
      return startsWithWord(own->spelling) && words_.touchesNext(before) ? " " : "";
    };
    add(at_, at_ + 1, fmt::format("{}{}{}", gap(at_ - 1), own->spelling, gap(at_)), offer(own->spelling));
  }

  void prefix(Op op) {
    const std::optional<Rewriting> rewriting = ownPrefix(words_, at_);
    if (!rewriting) {
      return;
    }
    const ir::Operator& own = *table_.findUnary(op);
    add(at_, rewriting->end, rewriting->text, fmt::format("{}, as in {}", offer(own.spelling), shown(rewriting->text)));
    if (words_[at_].is(Kind::Name) && !words_.endsOperand(at_ - 1)) { // its operand may have mistakes of its own
      cures_.push_back({words_[at_].span, messageWith(offer(applied(own, "VALUE")))});
    }
  }

  void compound(Op op) {
    const Position first = words_.operandStart(at_);
    const Position end = words_.expressionEnd(at_ + 1, ",");
    const std::string value = respelled(words_, at_ + 1, end);
    const std::string_view sign = std::string_view(words_[at_].text).substr(0, words_[at_].text.size() - 1);
    const ir::Operator* own = table_.find(sign, Form::Binary); // the dialect's meaning of the sign comes first
    own = own != nullptr ? own : table_.find(op, Form::Binary);
    if (const ir::Operator* join = table_.find(Op::Concatenate, Form::Binary);
        op == Op::Add && words_[at_ + 1].isString() && join != nullptr) {
      own = join;
    }
    if (end > at_ + 1) {
      update(first, end, words_.written(first, at_), own, value, end > words_.operandEnd(at_ + 1));
    }
  }

  /// Only as a whole statement, where its value does not matter.
  void step(Op op, bool isPostfix) {
    const Position first = isPostfix ? words_.operandStart(at_) : at_;
    const Position end = isPostfix ? at_ + 1 : words_.operandEnd(at_ + 1);
    if (words_.startsStatement(first) && words_.endsStatement(end)) {
      update(first, end, isPostfix ? words_.written(first, at_) : words_.written(at_ + 1, end),
             table_.find(op == Op::Increment ? Op::Add : Op::Subtract, Form::Binary), "1", false);
    }
  }

private:
  std::string messageWith(std::string_view remedy) const {
    return fmt::format("{} is not an operator of this dialect; {}", quote(words_.written(at_, at_ + 1)), remedy);
  }

  void add(Position first, Position end, const std::string& text, const std::string& remedy) {
    cures_.push_back({words_[at_].span, messageWith(remedy), {{words_.span(first, end), text}}});
  }

  /// A power may be a function of the library, and an inequality the opposite of an equality.
  void withoutOperator(Op op, Position first, Position end) {
    const std::string left = respelled(words_, first, at_);
    const std::string right = respelled(words_, at_ + 1, end);
    const std::span<const translate::Spelling> spellings = words_.dialect.idioms().spellings;
    const auto power = std::ranges::find(spellings, library::Intrinsic::Power, &translate::Spelling::intrinsic);
    const ir::Operator* equal = table_.find(Op::Equal, Form::Binary);
    const ir::Operator* negation = table_.findUnary(Op::Not);
    if (op == Op::Power && power != spellings.end() && power->pattern.find('%') == std::string::npos) {
      const std::string text = translate::fill(power->pattern, {left, right});
      add(first, end, text, offer(text));
    } else if (op == Op::NotEqual && equal != nullptr && negation != nullptr) {
      const auto unequal = [&](std::string_view one, std::string_view other) {
        return appliedToAll(*negation, fmt::format("{} {} {}", one, equal->spelling, other), table_);
      };
      if (!bindsTighter(first - 1, *equal, ir::Side::Right) && !bindsTighter(end, *equal, ir::Side::Left)) {
        add(first, end, unequal(left, right), offer(unequal(left, right)));
      }
      cures_.push_back({words_[at_].span, messageWith(offer(unequal("A", "B")))});
    }
  }

  bool bindsTighter(Position neighbour, const ir::Operator& own, ir::Side side) const {
    const ir::Operator* other = words_[neighbour].isOwn ? table_.find(words_[neighbour].text, Form::Binary) : nullptr;
    return other != nullptr && other != &own && ir::needsBrackets(*other, own, side);
  }

  void update(Position first, Position end, std::string_view place, const ir::Operator* own, const std::string& value,
              bool hasOperators) {
    const translate::Idioms& idioms = words_.dialect.idioms();
    if (own == nullptr || place.empty() || place.find('(') != std::string_view::npos || idioms.assign.empty()) {
      return; // a call in the place would run twice
    }
    const std::string result =
        fmt::format("{} {} {}", place, own->spelling, hasOperators ? grouped(value, table_) : value);
    const std::string text = idioms.update.empty() ? statementOf(idioms.assign, {place, result}, words_.dialect)
                                                   : translate::fill(idioms.update, {place, value, own->spelling});
    add(first, end, text, offer(text));
  }

  const Passage& words_;
  const ir::OperatorTable& table_;
  Position at_;
  Cures& cures_;
};

} // namespace

std::optional<Rewriting> ownPrefix(const Passage& words, Position at) {
  const ir::OperatorTable& table = words.dialect.operators();
  const auto foreign = std::ranges::find_if(vocabulary().operators, [&](const Vocabulary::Operator& entry) {
    return (entry.form == Form::Prefix || entry.form == Form::Enclosing) && words[at].is(entry.spelling);
  });
  if (foreign == vocabulary().operators.end() || table.find(foreign->spelling, foreign->form) != nullptr) {
    return std::nullopt;
  }
  const ir::Operator* own = table.findUnary(foreign->op);
  const Position operandEnd = words.operandEnd(at + 1);
  if (own == nullptr || operandEnd == at + 1) {
    return std::nullopt;
  }
  // As a word, `not` takes a whole comparison.
  const std::string stops =
      withoutSelectors(fmt::format("and or && || ? : , {} {}", table.spelling(Op::And), table.spelling(Op::Or)));
  const Position end = words[at].is(Kind::Name) ? std::max(operandEnd, words.expressionEnd(at + 1, stops)) : operandEnd;
  const std::string operand = respelled(words, at + 1, end);
  return Rewriting{end, end > operandEnd ? appliedToAll(*own, operand, table) : applied(*own, operand)};
}

void findOperatorHabits(const Passage& words, Position at, Cures& cures) {
  const Word& word = words[at];
  const bool followsOperand = words.endsOperand(at - 1);
  const bool mayStartOperand = !followsOperand || word.startsLine;
  OperatorCures finder(words, at, cures);
  for (const auto& [spelling, op, form] : vocabulary().operators) { // the first meaning that fits its place
    if (!word.is(spelling) || words.dialect.operators().find(spelling, form) != nullptr) {
      continue;
    }
    if (ir::stepOps.has(op) && form == (mayStartOperand ? Form::Prefix : Form::Postfix)) {
      return finder.step(op, form == Form::Postfix);
    }
    if (form == Form::Binary && followsOperand) {
      return finder.binary(op);
    }
    if ((form == Form::Prefix || form == Form::Enclosing) && mayStartOperand) {
      return finder.prefix(op);
    }
    if (form == Form::Assignment && op != Op::Assign && followsOperand) {
      return finder.compound(op);
    }
  }
}

} // namespace polyexpr::advice
