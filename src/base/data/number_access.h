#pragma once

#include "base/number/number.h"
#include "polyexpr/data.h"

namespace polyexpr {

/// Between the public Number, which shows nothing of GMP, and the one that computes.
struct NumberAccess {
  static number::Number inside(const Number& value) {
    return value.wide_ ? *value.wide_ : number::Number(number::Decimal{value.digits_, value.scale_});
  }
  static std::optional<number::Decimal> decimalIn(const Number& value) {
    return value.wide_ ? std::nullopt : std::optional(number::Decimal{value.digits_, value.scale_});
  }
  static bool isInteger(const Number& value) { return value.isInteger_; }

  static Number outside(number::Decimal value) {
    Number made;
    made.digits_ = value.digits;
    made.scale_ = value.scale;
    return made;
  }
  static Number outside(number::Number value, bool isInteger = false) {
    Number made = outside(value.isDecimal() ? value.decimal() : number::Decimal{});
    made.isInteger_ = isInteger;
    made.wide_ = value.isDecimal() ? nullptr : std::make_shared<const number::Number>(std::move(value));
    return made;
  }
};

} // namespace polyexpr
