#pragma once

#include "runtime/eval/numbers.h"
#include "runtime/eval/objects.h"

#include <unordered_map>

namespace polyexpr::eval {

/// Mark and sweep. Allocating never collects: the machine does that between instructions, when every live value is
/// in a register or pinned. So C++ code may hold values freely, unless it calls back into the program.
class Heap : public Arena {
public:
  using Arena::Arena;

  template <class T, class... Args>
  [[gnu::always_inline]] T* make(Args&&... arguments) {
    static_assert(sizeof(T) <= largestCell);
    T* object = new (take(sizeof(T))) T(std::forward<Args>(arguments)...);
    if constexpr (std::is_base_of_v<Owner, T>) {
      owners_.push_back(std::unique_ptr<Owner, Destroy>(object));
      grew(object->bytes() - sizeof(T));
    }
    return object;
  }

  /// The two texts joined.
  Value string(std::string_view first, std::string_view second = {}) {
    return Value::ofObject(Tag::String, make<String>(*this, first, second));
  }
  Value symbol(std::string_view label) { return Value::ofObject(Tag::Symbol, string(label).object); }
  Value copyOf(const String& original) { return Value::ofObject(Tag::String, make<String>(*this, original)); }
  /// The one string for a member's name, which nobody may change. Tables find it without comparing texts.
  Value name(std::string_view text);
  Value array(Arguments elements) { return join(elements, {}); }
  /// A new array of the elements of both.
  Value join(Arguments first, Arguments second);
  Value object(Tag tag, Object* parent = nullptr) { return Value::ofObject(tag, make<Object>(parent)); }
  Value bind(Value function, Value receiver) { return Value::ofObject(Tag::Bound, make<Bound>(function, receiver)); }
  Value range(number::Number first, number::Number end, number::Number step) {
    return Value::ofObject(Tag::Range, make<Range>(std::move(first), std::move(end), std::move(step)));
  }
  Value cell(const Value& content) { return Value::ofObject(Tag::Cell, make<Cell>(content)); }
  /// It does not fit a word.
  [[gnu::always_inline]] Value integer(number::WideView digits) {
    return Value::ofObject(Tag::BigInt, new (take(WideInteger::bytesFor(digits))) WideInteger(digits));
  }

  /// Throws the memory limit's error, before allocating, if so many cannot fit.
  void reserve(Array& array, std::size_t count);
  /// Sets an own member.
  void put(Object& object, Value key, Value value);
  /// The same for a key that the object does not have.
  [[gnu::always_inline]] void add(Object& object, const Value& key, std::uint32_t hash, const Value& value) {
    if (object.members.isFull()) {
      makeRoom(object);
    }
    object.members.add(*this, key, hash, value);
  }

  /// Frees what `roots` does not reach, which were marked after `clearMarks`. Throws the memory limit's error if too
  /// much is left.
  void collect(Marker& roots);

private:
  struct Destroy {
    void operator()(Owner* owner) const { owner->~Owner(); }
  };

  void makeRoom(Object& object);

  std::vector<std::unique_ptr<Owner, Destroy>> owners_;
  std::unordered_map<std::string_view, String*> names_; // does not keep them alive
};

} // namespace polyexpr::eval
