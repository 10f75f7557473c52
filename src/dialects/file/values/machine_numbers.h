#pragma once

// Integers of a width, and reals of the hardware, under a dialect file's rules.

#include "dialects/file/values/semantics.h"

#include <cmath>

namespace polyexpr::dialects::file {

/// The low `width` bits, with the highest for a sign.
number::Number wrapped(const number::Number& value, int width);
bool fitsWidth(const number::Number& value, int width);

/// These two serve both modes. `width` is 0 for integers that have no bound.
number::Number onIntegers(Machine& machine, ir::Op op, const number::Number& left, const number::Number& right,
                          int width);
/// A whole real as an integer. One that does not fit stays a real, if integers wrap.
Value wholeAsInteger(Machine& machine, Value whole, int width);

Value onMachineReals(Machine& machine, ir::Op op, Value left, Value right);

/// Of a number, in the dialect's type of real. An integer that is too large for that is an error.
long double machineReal(Machine& machine, Value number);
/// Throws if the dialect has no such result. `inputs` are what it was computed from.
Value checkedReal(Machine& machine, long double result, std::initializer_list<long double> inputs, bool isOfFunction);

/// Calls `compute` with two doubles, or two long doubles if the dialect has those.
template <class Compute>
Value computeReal(Machine& machine, Value left, Value right, bool isFunction, Compute compute) {
  if (left.is(eval::Tag::Float) && right.is(eval::Tag::Null) && !machine.semantics.numbers.hasLongReals) {
    if (const auto result = static_cast<double>(compute(left.real, 0.0));
        std::isfinite(result)) { // which needs no check
      return Value::ofFloat(result);
    }
  }
  const long double x = machineReal(machine, left);
  const long double y = machineReal(machine, right);
  return checkedReal(machine,
                     machine.semantics.numbers.hasLongReals ? compute(x, y)
                                                            : compute(static_cast<double>(x), static_cast<double>(y)),
                     {x, y}, isFunction);
}

inline bool isFinite(Value number) { return !number.is(eval::Tag::Float) || std::isfinite(number.real); }
inline bool isNan(Value number) { return number.is(eval::Tag::Float) && std::isnan(number.real); }

} // namespace polyexpr::dialects::file
