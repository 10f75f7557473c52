#pragma once

#include "base/os/recycler.h"
#include "runtime/eval/objects.h"

#include <unordered_map>

namespace polyexpr::eval {

/// Mark and sweep. Allocating never collects: the machine does that between instructions, when every live value is
/// in a register or pinned. So C++ code may hold values freely, unless it calls back into the program.
class Heap {
public:
  explicit Heap(std::size_t limit) : limit_(limit), threshold_(std::min(limit, smallestThreshold)) {
    recycler_.start(std::size_t{1} << 20U);
  }
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;
  ~Heap();

  template <class T, class... Args>
  T* make(Args&&... arguments) {
    static_assert(sizeof(T) <= decltype(recycler_)::largest);
    void* memory = recycler_.take(sizeof(T));
    T* object = nullptr; // owned by the list
    try {
      object = new (memory) T(std::forward<Args>(arguments)...);
    } catch (...) {
      recycler_.give(memory, sizeof(T));
      throw;
    }
    object->size = sizeof(T);
    object->next = objects_;
    objects_ = object;
    grew(object->bytes() + allocatorOverhead);
    return object;
  }

  Value string(std::string_view text) { return Value::ofObject(Tag::String, make<String>(text)); }
  Value copyOf(const String& original) {
    auto* copy = make<String>(original.text);
    copy->hash = original.hash;
    return Value::ofObject(Tag::String, copy);
  }
  /// The one string for a member's name, which nobody may change. Tables find it without comparing texts.
  Value name(std::string_view text);
  Value array(std::vector<Value> elements) { return Value::ofObject(Tag::Array, make<Array>(std::move(elements))); }
  Value object(Tag tag, Object* parent = nullptr) { return Value::ofObject(tag, make<Object>(parent)); }
  Value bind(Value function, Value receiver) { return Value::ofObject(Tag::Bound, make<Bound>(function, receiver)); }
  Value range(number::Number first, number::Number end, number::Number step) {
    return Value::ofObject(Tag::Range, make<Range>(std::move(first), std::move(end), std::move(step)));
  }
  Value cell(Value content) { return Value::ofObject(Tag::Cell, make<Cell>(content)); }

  void append(Array& array, Value element);
  /// Throws the memory limit's error, before allocating, if so many cannot fit.
  void reserve(Array& array, std::size_t count);
  void reserve(Object& object, std::size_t count) { grew(object.members.reserve(count)); }
  /// Sets an own member.
  void put(Object& object, Value key, Value value);
  /// A new array of the elements of both.
  Value join(Arguments first, Arguments second);

  /// Throws the memory limit's error once a whole limit's worth has come since a collection was due. That binds a
  /// library function, which reaches no safepoint by itself.
  void grew(std::size_t bytes) {
    if ((bytes_ += bytes) > threshold_) [[unlikely]] {
      requireHeadroom();
    }
  }
  /// Call before building one large value. Throws the memory limit's error if it cannot fit.
  void requireRoom(std::size_t bytes) const;
  /// Whether so much may be allocated with no safepoint after it.
  bool hasRoomFor(std::size_t bytes) const { return bytes_ + bytes < threshold_; }

  /// For tests: from now on every safepoint collects, so that a value that is wrongly left unpinned is freed at once.
  void collectAlways() {
    collectsAlways_ = true;
    threshold_ = 0;
    recycler_.stop();
  }
  bool collectsAlways() const { return collectsAlways_; }
  bool wantsCollection() const { return bytes_ > threshold_; }
  /// Frees what `roots` does not reach. Throws the memory limit's error if too much is left.
  void collect(Marker& roots);

private:
  static constexpr std::size_t smallestThreshold = std::size_t{256} << 10U; // garbage stays in the processor's cache
  static constexpr std::size_t allocatorOverhead = 32;

  void requireHeadroom();
  void destroy(HeapObject* object);

  Recycler<128> recycler_;
  HeapObject* objects_ = nullptr;
  std::unordered_map<std::string_view, String*> names_; // does not keep them alive
  std::size_t limit_;
  std::size_t threshold_;
  std::size_t bytes_ = 0;
  bool collectsAlways_ = false;
};

} // namespace polyexpr::eval
