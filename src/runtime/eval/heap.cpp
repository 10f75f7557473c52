#include "runtime/eval/heap.h"

#include "base/text/error.h"
#include "runtime/eval/chunk.h"

#include <algorithm>

namespace polyexpr::eval {

void Marker::mark(HeapObject* object) {
  if (object != nullptr && !object->marked) {
    pending_.push_back(object);
    object->marked = true;
  }
}

void Marker::mark(Arguments values) {
  for (const Value value : values) {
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

void Object::trace(Marker& marker) const {
  marker.mark(parent);
  marker.mark(name);
  for (const Table::Entry& entry : members) {
    marker.mark(entry.key);
    marker.mark(entry.value);
  }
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

Closure::Closure(const Routine& body, Unit& owner)
    : routine(body), unit(owner), code(body.code.data()), constants(owner.constants.data()),
      caches(owner.caches.data()), arity(body.isVariadic ? -1 : body.parameters), frameSize(body.frameSize) {}

void Closure::trace(Marker& marker) const {
  marker.mark(&unit);
  marker.mark(captures);
}

// The chunk is no value, but counting a typical one has the units of finished inputs collected soon.
std::size_t Unit::bytes() const { return sizeof(*this) + (std::size_t{2} << 10U); }

Heap::~Heap() {
  while (objects_ != nullptr) {
    destroy(std::exchange(objects_, objects_->next));
  }
  recycler_.stop();
}

void Heap::destroy(HeapObject* object) {
  const std::size_t size = object->size;
  object->~HeapObject();
  recycler_.give(object, size);
}

Value Heap::name(std::string_view text) {
  auto known = names_.find(text);
  if (known == names_.end()) {
    auto* string = make<String>(text);
    known = names_.emplace(string->text, string).first;
  }
  return Value::ofObject(Tag::String, known->second);
}

void Heap::append(Array& array, Value element) {
  const std::size_t before = array.bytes();
  array.elements.push_back(element);
  grew(array.bytes() - before);
}

void Heap::reserve(Array& array, std::size_t count) {
  const std::size_t most = array.elements.max_size();
  requireRoom(count < most ? count * sizeof(Value) : SIZE_MAX);
  const std::size_t before = array.bytes();
  array.elements.reserve(count);
  grew(array.bytes() - before);
}

void Heap::put(Object& object, Value key, Value value) {
  const std::uint32_t hash = hashOf(key);
  if (Value* existing = object.members.find(key, hash)) {
    *existing = value;
    return;
  }
  constexpr std::size_t mostForeseen = 8;
  if (Object* parent = object.parent; parent != nullptr && object.members.size() == 0) {
    reserve(object, parent->heirSize);
  } else if (parent != nullptr && object.members.size() < mostForeseen) {
    parent->heirSize = std::max(parent->heirSize, object.members.size() + 1);
  }
  grew(object.members.add(key, hash, value));
}

Value Heap::join(Arguments first, Arguments second) {
  requireRoom(first.size_bytes() + second.size_bytes());
  std::vector<Value> elements;
  elements.reserve(first.size() + second.size());
  elements.insert(elements.end(), first.begin(), first.end());
  elements.insert(elements.end(), second.begin(), second.end());
  return array(std::move(elements));
}

void Heap::requireRoom(std::size_t bytes) const {
  if (bytes >= limit_) {
    limitReached(Limit::Memory, static_cast<double>(limit_));
  }
}

void Heap::requireHeadroom() {
  if (bytes_ - threshold_ >= limit_) {
    bytes_ = threshold_ + 1; // a session's next input must get as far as the collection, which counts anew
    limitReached(Limit::Memory, static_cast<double>(limit_));
  }
}

void Heap::collect(Marker& roots) {
  roots.drain();
  std::erase_if(names_, [](const auto& name) { return !name.second->marked; });
  bytes_ = 0;
  for (HeapObject** link = &objects_; *link != nullptr;) {
    if (HeapObject* object = *link; object->marked) {
      object->marked = false;
      bytes_ += object->bytes() + allocatorOverhead;
      link = &object->next;
    } else {
      *link = object->next;
      destroy(object);
    }
  }
  // Near the limit the threshold still keeps some distance, or every allocation would collect.
  threshold_ = std::max(std::min(std::max(bytes_ * 2, smallestThreshold), limit_), bytes_ + bytes_ / 4);
  threshold_ = collectsAlways_ ? 0 : threshold_;
  requireRoom(bytes_);
}

} // namespace polyexpr::eval
