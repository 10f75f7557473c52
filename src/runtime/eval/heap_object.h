#pragma once

#include "runtime/eval/arena.h"
#include "runtime/eval/value.h"

namespace polyexpr::eval {

/// The collector's work list, in place of recursion: data may nest as deep as memory allows.
class Marker {
public:
  void mark(const HeapObject* object) {
    if (object != nullptr && Arena::markCell(object)) {
      pending_.push_back(object);
    }
  }
  void mark(const Value& value) {
    if (value.onHeap()) {
      mark(value.object);
    }
  }
  void mark(Arguments values);
  void drain();

private:
  std::vector<const HeapObject*> pending_;
};

/// It lies in a cell of the arena, and so does what it holds. No destructor runs, unless it is an Owner.
struct HeapObject {
  static constexpr std::uint32_t foreignLabel = UINT32_MAX; // of the host's data, whose static type is not known
  HeapObject() = default;
  HeapObject(const HeapObject&) = delete;
  HeapObject& operator=(const HeapObject&) = delete;

  /// Marks the objects that it refers to, and its blocks.
  virtual void trace(Marker& /*marker*/) const {}
  /// With what it alone holds.
  virtual std::size_t bytes() const = 0;

  bool shared = false;       // for a dialect with value semantics: copy it before changing it
  bool builtIn = false;      // a class of the library's
  bool isCompact = false;    // a number whose digits are in its own cell
  std::uint8_t heirSize = 0; // how many members those that inherit from it have had, so a new one need not grow
  std::uint32_t label = 0;   // for a dialect with static types: stands for the type that a cast has to find

protected:
  ~HeapObject() = default;
};

/// An object that holds memory from outside the arena.
struct Owner : HeapObject {
  virtual ~Owner() = default;
};

} // namespace polyexpr::eval
