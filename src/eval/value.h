#pragma once

// A value is a tag and one word, and is copied freely. Null, booleans, machine integers and doubles live in the word,
// so ordinary arithmetic allocates nothing. The rest point into a heap that a tracing collector frees; counting
// references would cost on every move, and would miss cycles.

#include "ir/kind.h"

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace polyexpr::eval {

class Machine;
struct HeapObject;
struct Builtin;

enum class Tag : std::uint8_t {
  Null, // zero, so that fresh stack pages hold nulls
  Bool,
  Int,
  Float, // only with --native
  Byte,
  Builtin,
  Unset, // no value at all; a program never sees it
  // On the heap:
  BigInt, // an integer that does not fit a word
  Real,   // exact or inexact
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

struct Value {
  Tag tag = Tag::Null;
  union {
    std::int64_t integer = 0; // also a Bool and a Byte
    double real;
    HeapObject* object;
    const Builtin* builtin;
  };

  static Value ofBool(bool truth) { return {Tag::Bool, {truth ? 1 : 0}}; }
  static constexpr Value ofInt(std::int64_t number) { return {Tag::Int, {number}}; }
  /// Keeps the low 8 bits.
  static Value ofByte(std::int64_t number) { return {Tag::Byte, {static_cast<std::int8_t>(number)}}; }
  static Value ofFloat(double number) { return {.tag = Tag::Float, .real = number}; }
  static Value ofBuiltin(const Builtin& function) { return {.tag = Tag::Builtin, .builtin = &function}; }
  static Value ofObject(Tag tag, HeapObject* pointer) { return {.tag = tag, .object = pointer}; }
  static Value unset() { return {Tag::Unset, {0}}; }

  bool is(Tag wanted) const { return tag == wanted; }
  bool isFalse() const { return tag == Tag::Bool && integer == 0; }
  bool onHeap() const { return tag >= Tag::BigInt; }

  template <class T>
  T& as() const {
    return *static_cast<T*>(object);
  }

  ir::Kind kind() const {
    using enum ir::Kind;
    static constexpr std::array kinds{Null,     Bool,     Integer, Real,  Byte,     Function, Null,
                                      Integer,  Real,     String,  Array, Map,      Object,   Class,
                                      Function, Function, Symbol,  Range, Iterator, Null,     Null};
    return kinds[static_cast<std::size_t>(tag)];
  }
};

using Arguments = std::span<const Value>;

} // namespace polyexpr::eval
