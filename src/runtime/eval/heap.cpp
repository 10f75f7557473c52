#include "runtime/eval/heap.h"

#include "base/text/error.h"
#include "runtime/eval/chunk.h"

#include <algorithm>

namespace polyexpr::eval {

void Marker::mark(Arguments values) {
  for (const Value& value : values) {
    mark(value);
  }
}

void Marker::drain() {
  while (!pending_.empty()) {
    const HeapObject* object = pending_.back();
    pending_.pop_back();
    object->trace(*this);
  }
}

void Array::trace(Marker& marker) const {
  Arena::markBlock(elements.data(), elements.capacity() * sizeof(Value));
  marker.mark(elements);
}

void Object::trace(Marker& marker) const {
  marker.mark(parent);
  marker.mark(name);
  members.trace(marker);
}

Range::Range(number::Number from, number::Number to, number::Number by)
    : first(std::move(from)), end(std::move(to)), step(std::move(by)) {
  std::int64_t reach = 0;
  hasOnlyWords = first.isSmall() && end.isSmall() && step.isSmall() &&
                 !__builtin_sub_overflow(end.small(), first.small(), &reach) && reach != INT64_MIN;
  if (hasOnlyWords && (reach > 0 ? step.small() > 0 : reach < 0 && step.small() < 0)) {
    wordCount = static_cast<std::size_t>((reach - step.sign()) / step.small()) + 1;
  }
}

Closure::Closure(Arena& arena, const Routine& body, Unit& owner)
    : routine(body), unit(owner), captures(body.captures.empty() ? nullptr : arena.take<Cell*>(body.captures.size())),
      code(body.code.data()), constants(owner.constants.data()), caches(owner.caches.data()),
      getterCache(body.getterCache >= 0 ? caches + body.getterCache : nullptr),
      arity(body.isVariadic ? -1 : body.parameters), frameSize(body.frameSize) {}

void Closure::trace(Marker& marker) const {
  marker.mark(&unit);
  if (captures == nullptr) { // as at a top level, whose chunk may be gone
    return;
  }
  Arena::markBlock(captures, routine.captures.size() * sizeof(void*));
  for (const Cell* cell : std::span(captures, routine.captures.size())) {
    marker.mark(cell);
  }
}

std::size_t Closure::bytes() const { return sizeof(*this) + routine.captures.size() * sizeof(void*); }

// The chunk is no value, but counting a typical one has the units of finished inputs collected soon.
std::size_t Unit::bytes() const { return sizeof(*this) + (std::size_t{2} << 10U); }

Value Heap::name(std::string_view text) {
  auto known = names_.find(text);
  if (known == names_.end()) {
    auto& made = string(text).as<String>();
    known = names_.emplace(made.text, &made).first;
  }
  return Value::ofObject(Tag::String, known->second);
}

Value Heap::join(Arguments first, Arguments second) {
  auto* array = make<Array>(*this);
  if (!first.empty() || !second.empty()) {
    reserve(*array, first.size() + second.size());
    array->elements.insert(array->elements.end(), first.begin(), first.end());
    array->elements.insert(array->elements.end(), second.begin(), second.end());
  }
  return Value::ofObject(Tag::Array, array);
}

void Heap::reserve(Array& array, std::size_t count) {
  requireRoom(count < array.elements.max_size() ? count * sizeof(Value) : SIZE_MAX);
  array.elements.reserve(count);
}

void Heap::put(Object& object, Value key, Value value) {
  const std::uint32_t hash = hashOf(key);
  if (Value* existing = object.members.find(key, hash)) {
    *existing = value;
  } else {
    add(object, key, hash, value);
  }
}

// An instance will likely get as many members as the last ones of its class.
void Heap::makeRoom(Object& object) {
  Object* parent = object.parent;
  if (const std::size_t size = object.members.size(); parent != nullptr && size < Table::longestScan) {
    parent->heirSize = std::max(parent->heirSize, static_cast<std::uint8_t>(size + 1));
    object.members.reserve(*this, parent->heirSize);
  }
}

void Heap::collect(Marker& roots) {
  roots.drain();
  std::erase_if(names_, [](const auto& name) { return !isMarked(name.second); });
  std::size_t elsewhere = 0;
  std::erase_if(owners_, [&](const auto& owner) {
    elsewhere += isMarked(owner.get()) ? owner->bytes() : 0;
    return !isMarked(owner.get());
  });
  sweep(elsewhere);
}

} // namespace polyexpr::eval
