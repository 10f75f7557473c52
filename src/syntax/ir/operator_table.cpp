#include "syntax/ir/operator_table.h"

#include "base/text/letters.h"
#include "base/text/unicode.h"

#include <algorithm>

namespace polyexpr::ir {

std::string Operator::written() const {
  const auto isSign = [](std::string_view part) { return firstGrapheme(part) == part && !startsWithWord(part); };
  const bool isJoined = closing.empty() || (isSign(spelling) && isSign(closing) && spelling != closing);
  return std::string(spelling).append(isJoined ? "" : " ").append(closing);
}

bool forbids(const Operator& outer, const Operator& inner, Side side) {
  if (outer.form == Form::Enclosing || inner.form == Form::Enclosing) {
    return false;
  }
  if (side != Side::Middle && inner.level == outer.level) {
    return outer.grouping == Grouping::None;
  }
  if (side == Side::Right && inner.form == Form::Prefix && inner.level > outer.level) {
    return inner.followsOnlyLooser;
  }
  return outer.reachOn(side) != 0 && inner.level > outer.reachOn(side);
}

bool needsBrackets(const Operator& outer, const Operator& inner, Side side) {
  if (outer.form == Form::Enclosing || inner.form == Form::Enclosing || inner.form == Form::Suffix) {
    return false;
  }
  if (outer.form == Form::Suffix) {
    return inner.form != Form::Postfix;
  }
  if (forbids(outer, inner, side)) {
    return true;
  }
  if (inner.level != outer.level) {
    return inner.level > outer.level;
  }
  return outer.grouping != (side == Side::Right ? Grouping::Right : Grouping::Left);
}

OperatorTable::OperatorTable(std::string_view open, std::string_view close, std::span<const Operator> operators)
    : open_(open), close_(close), operators_(operators.begin(), operators.end()) {
  for (const Operator& entry : operators_) {
    lastBytes_ += tokens_.emplace_back(withoutSelectors(entry.spelling)).back();
  }
}

bool OperatorTable::hasMeanings() const {
  return std::ranges::any_of(operators_, [](const Operator& entry) { return entry.op != Op::None; });
}

const Operator* OperatorTable::find(Op op, Form form) const {
  const auto found =
      std::ranges::find_if(operators_, [&](const Operator& entry) { return entry.op == op && entry.form == form; });
  return found == operators_.end() ? nullptr : &*found;
}

const Operator* OperatorTable::find(std::string_view token, Form form) const {
  for (std::size_t index = lastBytes_.find(token.back()); index != std::string::npos;
       index = lastBytes_.find(token.back(), index + 1)) {
    if (operators_[index].form == form && tokens_[index] == token) {
      return &operators_[index];
    }
  }
  return nullptr;
}

const Operator* OperatorTable::findUnary(Op op) const {
  for (const Form form : {Form::Prefix, Form::Enclosing, Form::Postfix}) {
    if (const Operator* entry = find(op, form)) {
      return entry;
    }
  }
  return nullptr;
}

std::string_view OperatorTable::spelling(Op op) const {
  const auto found = std::ranges::find(operators_, op, &Operator::op);
  return found == operators_.end() ? opName(op) : found->spelling;
}

} // namespace polyexpr::ir
