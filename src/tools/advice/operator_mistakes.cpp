#include "tools/advice/likely_mistakes.h"

#include "base/text/letters.h"
#include "base/text/unicode.h"
#include "tools/advice/power.h"
#include "tools/advice/vocabulary.h"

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
  OperatorCures(const NearbyTokens& words, Position at, Cures& cures)
      : words_(words), table_(words.dialect.operators()), at_(at), cures_(cures) {}

  void binary(Op op) {
    const auto [left, right] = meantOperands(words_, at_, op);
    const bool hasOperands = left.first < left.end && right.first < right.end;
    const ir::Operator* own = table_.find(op, Form::Binary);
    if (op == Op::Power && hasOperands) {
      power(left, right, own);
    } else if (op == Op::NotEqual && own == nullptr && hasOperands) {
      inequality(left, right);
    } else if (op == Op::Concatenate && own == nullptr && hasOperands) {
      concatenation(left, right);
    } else if (own != nullptr) {
      swap(left, right, *own);
    }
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
    if (end > at_ + 1 && first < at_ && sign == "**") {
      assign({first, end}, words_.written(first, at_), powerText(words_, {first, at_}, {at_ + 1, end}, false));
    } else if (end > at_ + 1) {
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

  /// Puts `own` in place of the operator, with the brackets that keep its operands, and `start` before them.
  void swap(Range left, Range right, const ir::Operator& own, const std::string& start = "") {
    const bool hasOperands = left.first < left.end && right.first < right.end;
    const bool splitsLeft = hasOperands && (wouldSplit(words_, left, own, ir::Side::Left) ||
                                            (!start.empty() && words_.operandEnd(left.first) < left.end));
    const bool splitsRight = hasOperands && wouldSplit(words_, right, own, ir::Side::Right);
    const bool losesOne = hasOperands && wouldLoseOperand(words_, {left.first, right.end}, own);
    if (start.empty() && !splitsLeft && !splitsRight && !losesOne) {
      const auto gap = [&](Position before) {
        return startsWithWord(own.spelling) && words_.touchesNext(before) ? " " : "";
      };
      return add(at_, at_ + 1, fmt::format("{}{}{}", gap(at_ - 1), own.spelling, gap(at_)),
                 offer(own.spelling) + meaningIfUnclear(own));
    }
    const auto side = [&](Range range, bool splits) {
      const std::string text = respelled(words_, range.first, range.end);
      return splits ? grouped(text, table_) : text;
    };
    const std::string text =
        fmt::format("{}{} {} {}", start, side(left, splitsLeft), own.spelling, side(right, splitsRight));
    addInContext({left.first, right.end}, losesOne ? grouped(text, table_) : text, own);
  }

  void addInContext(Range whole, const std::string& text, const ir::Operator& own) {
    add(whole.first, whole.end, text, fmt::format("{}, as in {}", offer(own.spelling), shown(text)));
  }

  /// `^` is a power in some languages, and xor in others.
  std::string meaningIfUnclear(const ir::Operator& own) const {
    const bool isUnclear = std::ranges::any_of(vocabulary().operators, [&](const Vocabulary::Operator& other) {
      return other.form == Form::Binary && words_[at_].is(other.spelling) && other.op != own.op;
    });
    return isUnclear ? fmt::format(" if you mean {}", ir::opName(own.op)) : "";
  }

  void power(Range base, Range exponent, const ir::Operator* own) {
    const Range whole{base.first, exponent.end};
    const std::string text = powerText(words_, base, exponent, false);
    if (own != nullptr) {
      addInContext(whole, wouldLoseOperand(words_, whole, *own) ? grouped(text, table_) : text, *own);
    } else if (!text.empty()) {
      add(whole.first, whole.end, text, offer(text));
    }
  }

  /// `+` joins if its left operand is a string.
  void concatenation(Range left, Range right) {
    const ir::Operator* plus = table_.find(Op::Add, Form::Binary);
    if (plus != nullptr && words_[left.first].isString()) {
      swap(left, right, *plus);
    } else if (plus != nullptr && (words_[at_ - 1].isString() || words_[at_ + 1].isString())) {
      swap(left, right, *plus, fmt::format("{0}{0} {1} ", words_.dialect.syntax().quoteMark, plus->spelling));
    }
  }

  void inequality(Range left, Range right) {
    const ir::Operator* equal = table_.find(Op::Equal, Form::Binary);
    const ir::Operator* negation = table_.findUnary(Op::Not);
    if (equal == nullptr || negation == nullptr) {
      return;
    }
    const auto unequal = [&](std::string_view one, std::string_view other) {
      return appliedToAll(*negation, fmt::format("{} {} {}", one, equal->spelling, other), table_);
    };
    if (!wouldLoseOperand(words_, {left.first, right.end}, *equal) &&
        !wouldSplit(words_, left, *equal, ir::Side::Left) && !wouldSplit(words_, right, *equal, ir::Side::Right)) {
      const std::string text =
          unequal(respelled(words_, left.first, left.end), respelled(words_, right.first, right.end));
      add(left.first, right.end, text, offer(text));
    }
    cures_.push_back({words_[at_].span, messageWith(offer(unequal("A", "B")))});
  }

  void update(Position first, Position end, std::string_view place, const ir::Operator* own, const std::string& value,
              bool hasOperators) {
    const layout::Notation& notation = words_.dialect.notation();
    if (own == nullptr) {
      return;
    }
    if (notation.update.empty()) {
      assign({first, end}, place,
             fmt::format("{} {} {}", place, own->spelling, hasOperators ? grouped(value, table_) : value));
    } else if (canStandTwice(place)) {
      const std::string text = layout::fill(notation.update, {place, value, own->spelling});
      add(first, end, text, offer(text));
    }
  }

  void assign(Range statement, std::string_view place, const std::string& value) {
    const std::string_view pattern = words_.dialect.notation().assign;
    if (canStandTwice(place) && !pattern.empty() && !value.empty()) {
      const std::string text = statementOf(pattern, {place, value}, words_.dialect);
      add(statement.first, statement.end, text, offer(text));
    }
  }

  /// A call, a step or an assignment in it would run twice.
  static bool canStandTwice(std::string_view place) {
    return !place.empty() && std::ranges::none_of(std::array{"(", "++", "--", "="}, [&](const char* sign) {
      return place.find(sign) != std::string_view::npos;
    });
  }

  const NearbyTokens& words_;
  const ir::OperatorTable& table_;
  Position at_;
  Cures& cures_;
};

} // namespace

std::optional<Rewriting> ownPrefix(const NearbyTokens& words, Position at) {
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

void findOperatorMistakes(const NearbyTokens& words, Position at, Cures& cures) {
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
