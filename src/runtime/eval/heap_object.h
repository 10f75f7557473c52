#pragma once

#include "runtime/eval/value.h"

#include <vector>

namespace polyexpr::eval {

/// The collector's work list, in place of recursion: data may nest as deep as memory allows.
class Marker {
public:
  void mark(HeapObject* object);
  void mark(Value value) { mark(value.onHeap() ? value.object : nullptr); }
  void mark(Arguments values);
  void drain();

private:
  std::vector<HeapObject*> pending_;
};

struct HeapObject {
  static constexpr std::uint32_t foreignLabel = UINT32_MAX; // of the host's data, whose static type is not known
  HeapObject() = default;
  HeapObject(const HeapObject&) = delete;
  HeapObject& operator=(const HeapObject&) = delete;
  virtual ~HeapObject() = default;

  virtual void trace(Marker& /*marker*/) const {}
  virtual std::size_t bytes() const = 0;

  HeapObject* next = nullptr; // the heap's list of all objects
  bool marked = false;
  bool shared = false;     // for a dialect with value semantics: copy it before changing it
  bool builtIn = false;    // a class of the library's
  std::uint8_t size = 0;   // of the object itself, for the heap
  std::uint32_t label = 0; // for a dialect with static types: stands for the type that a cast has to find
};

} // namespace polyexpr::eval
