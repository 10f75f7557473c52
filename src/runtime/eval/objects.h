#pragma once

#include "base/number/number.h"
#include "runtime/eval/string.h"
#include "runtime/eval/table.h"

#include <memory>
#include <string>
#include <vector>

namespace polyexpr::eval {

struct Chunk;
struct Instruction;
struct Routine;

using Elements = std::vector<Value, ArenaAllocator<Value>>;

struct Array final : HeapObject {
  explicit Array(Arena& arena) : elements({&arena}) {}
  void trace(Marker& marker) const override;
  std::size_t bytes() const override { return sizeof(*this) + elements.capacity() * sizeof(Value); }

  Elements elements;
};

/// A map, an object or a class. Lookup goes on in `parent`: an object's class or prototype, a class's superclass.
struct Object final : HeapObject {
  explicit Object(Object* inheritsFrom = nullptr) : parent(inheritsFrom) {}
  void trace(Marker& marker) const override;
  std::size_t bytes() const override { return sizeof(*this) + members.bytes(); }

  Table members;
  Object* parent;
  String* name = nullptr; // of a class
};

/// Also a raised error.
struct Cell final : HeapObject {
  explicit Cell(const Value& content) { value.set(content); }
  void trace(Marker& marker) const override { marker.mark(value); }
  std::size_t bytes() const override { return sizeof(*this); }

  Value value;
};

/// A place in the code that names a member, and what was found there the last time.
struct alignas(64) MemberCache { // so that it takes one line of the processor's cache
  Value name;                    // one of the unit's constants
  std::uint32_t hash;
  ir::KindSet holders;        // besides objects, the kinds whose own table and parents' are the first place to look
  std::uint32_t position = 0; // in a table
  ir::KindSet receivers = {}; // the kind, if any, whose values have `method`
  const Builtin* method = nullptr;
};

/// A chunk with its constants made into values of one machine. The chunk itself is shared and never written.
struct Unit final : Owner {
  explicit Unit(std::shared_ptr<const Chunk> code) : chunk(std::move(code)) {}
  void trace(Marker& marker) const override { marker.mark(constants); }
  std::size_t bytes() const override;

  std::shared_ptr<const Chunk> chunk;
  std::vector<Value> constants;
  std::vector<MemberCache> caches;
};

struct Closure final : HeapObject {
  /// Its captures have yet to be filled in.
  Closure(Arena& arena, const Routine& body, Unit& owner);
  void trace(Marker& marker) const override;
  std::size_t bytes() const override;

  MemberCache& cacheAt(std::int32_t number) const { return caches[number]; }

  const Routine& routine;
  Unit& unit;
  Cell** captures; // as many as the routine has

  // What a call needs of those two, one step nearer.
  const Instruction* code;
  Value* constants;
  MemberCache* caches;
  const MemberCache* getterCache; // null unless all it does is give a member of its first argument
  std::int32_t arity;             // -1 if it is variadic
  std::int32_t frameSize;
};

/// A function with its first argument filled in.
struct Bound final : HeapObject {
  Bound(Value callee, Value first) : function(callee), receiver(first) {}
  void trace(Marker& marker) const override { marker.mark(std::array{function, receiver}); }
  std::size_t bytes() const override { return sizeof(*this); }

  Value function;
  Value receiver;
};

/// Integers from `first`, by `step`, up to but without `end`.
struct Range final : Owner {
  Range(number::Number from, number::Number to, number::Number by);
  std::size_t bytes() const override { return sizeof(*this) + first.bytes() + end.bytes() + step.bytes(); }

  /// From `wordCount` on, it may wrap.
  std::int64_t word(std::size_t position) const {
    return static_cast<std::int64_t>(static_cast<std::uint64_t>(first.small()) +
                                     static_cast<std::uint64_t>(step.small()) * position);
  }

  number::Number first, end, step;
  bool hasOnlyWords;         // the elements and the distances between them fit machine integers
  std::size_t wordCount = 0; // its length, if so
};

/// Goes through an array, a string, a range or the keys of an object.
struct Iterator final : HeapObject {
  explicit Iterator(Value over) : sequence(over) {}
  void trace(Marker& marker) const override { marker.mark(std::array{sequence, record}); }
  std::size_t bytes() const override { return sizeof(*this); }

  Value sequence; // null once it has ended
  std::size_t position = 0;
  Value record; // for a dialect that reports each step in an object
};

inline std::string_view textOf(Value string) { return string.as<String>().text; }
inline Elements& elementsOf(Value array) { return array.as<Array>().elements; }

} // namespace polyexpr::eval
