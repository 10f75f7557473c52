#pragma once

// A value is a tag and one word, and is copied freely. Null, booleans, machine integers, doubles, decimals and small
// fractions live in those two, so ordinary arithmetic allocates nothing. The rest point into a heap that a tracing
// collector frees; counting references would cost on every move, and would miss cycles.

#include "base/number/ratio.h"
#include "syntax/ir/kind.h"

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace polyexpr::eval {

class Machine;
struct HeapObject;
struct Builtin;

// A whole word, because a value is passed as two, and reading more than was just written stalls the processor.
enum class Tag : std::uint64_t {
  Null, // zero, so that fresh stack pages hold nulls
  Bool,
  Int,
  Float, // only with --native
  Byte,
  Builtin,
  Unset, // no value at all; a program never sees it
  // An exact real that fits the word. There is a tag for each scale, so that a move copies no third field.
  Decimal,
  LastDecimal = Decimal + number::Decimal::largestScale,
  Ratio, // only the tag's lowest byte; the others hold the denominator
  // On the heap. These stand last, so that one comparison tells them from the others.
  BigInt, // an integer that does not fit a word
  Real,   // any other exact one, or an inexact one
  String,
  Array,
  Map,
  Object,
  Class,
  Closure,
  Bound,
  Symbol,
  Range,
  Iterator,
  Cell,   // a variable that closures share
  Raised, // an error on its way to a handler
};

constexpr ir::Kind kindOf(Tag tag) {
  using enum ir::Kind;
  switch (tag) {
  case Tag::Null:
  case Tag::Unset:
  case Tag::Cell:
  case Tag::Raised: return Null;
  case Tag::Bool: return Bool;
  case Tag::Int:
  case Tag::BigInt: return Integer;
  case Tag::Byte: return Byte;
  case Tag::Builtin:
  case Tag::Closure:
  case Tag::Bound: return Function;
  case Tag::String: return String;
  case Tag::Array: return Array;
  case Tag::Map: return Map;
  case Tag::Object: return Object;
  case Tag::Class: return Class;
  case Tag::Symbol: return Symbol;
  case Tag::Range: return Range;
  case Tag::Iterator: return Iterator;
  default: return Real;
  }
}

struct Value {
  Tag tag = Tag::Null;
  union {
    std::int64_t integer = 0; // also a Bool, a Byte, the digits of a Decimal and the numerator of a Ratio
    double real;
    HeapObject* object;
    const Builtin* builtin;
  };

  static Value ofBool(bool truth) { return {Tag::Bool, {truth ? 1 : 0}}; }
  static constexpr Value ofInt(std::int64_t number) { return {Tag::Int, {number}}; }
  /// Keeps the low 8 bits.
  static Value ofByte(std::int64_t number) { return {Tag::Byte, {static_cast<std::int8_t>(number)}}; }
  static Value ofFloat(double number) { return {.tag = Tag::Float, .real = number}; }
  static Value ofDecimal(number::Decimal number) {
    return {static_cast<Tag>(static_cast<int>(Tag::Decimal) + number.scale), {number.digits}};
  }
  static Value ofRatio(number::Ratio number) {
    return {static_cast<Tag>(number.bottom << 8U | static_cast<std::int64_t>(Tag::Ratio)), {number.top}};
  }
  static Value ofBuiltin(const Builtin& function) { return {.tag = Tag::Builtin, .builtin = &function}; }
  static Value ofObject(Tag tag, HeapObject* pointer) { return {.tag = tag, .object = pointer}; }
  static Value unset() { return {Tag::Unset, {0}}; }

  /// Field by field: one wide load straight after the two narrow stores that made a value would stall.
  [[gnu::always_inline]] void set(const Value& source) {
    tag = source.tag;
    integer = source.integer;
  }

  bool is(Tag wanted) const { return tag == wanted; }
  bool isFalse() const { return tag == Tag::Bool && integer == 0; }
  bool isDecimal() const { return tag >= Tag::Decimal && tag <= Tag::LastDecimal; }
  bool isRatio() const { return tagByte() == static_cast<std::uint8_t>(Tag::Ratio); }
  /// Whether it is an exact real that needs no heap.
  bool isWordReal() const { return isDecimal() || isRatio(); }
  bool onHeap() const { return tagByte() >= static_cast<std::uint8_t>(Tag::BigInt); }
  std::uint8_t tagByte() const { return static_cast<std::uint8_t>(tag); }

  number::Decimal decimal() const { return {integer, static_cast<int>(tag) - static_cast<int>(Tag::Decimal)}; }

  number::Ratio ratio() const { return {integer, static_cast<std::int64_t>(tag) >> 8U}; }

  template <class T>
  T& as() const {
    return *static_cast<T*>(object);
  }

  ir::Kind kind() const {
    static constexpr auto kinds = [] {
      std::array<ir::Kind, static_cast<std::size_t>(Tag::Raised) + 1> table{};
      for (std::size_t position = 0; position < table.size(); ++position) {
        table[position] = kindOf(static_cast<Tag>(position));
      }
      return table;
    }();
    return kinds[tagByte()];
  }
};

using Arguments = std::span<const Value>;

} // namespace polyexpr::eval
