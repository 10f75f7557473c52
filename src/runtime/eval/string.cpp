#include "runtime/eval/string.h"

#include "base/text/unicode.h"
#include "runtime/eval/heap.h"

#include <utility>

namespace polyexpr::eval {

struct String::Store final : HeapObject {
  /// Starts empty, with room for `size` bytes and half as many on either side.
  explicit Store(std::size_t size)
      : first(new char[2 * size]), last(first.get() + 2 * size), begin(first.get() + size / 2), end(begin) {}
  std::size_t bytes() const override { return sizeof(*this) + static_cast<std::size_t>(end - begin); }

  std::unique_ptr<char[]> first; // not set to zero, so room that is never used takes no memory
  char* last;
  char* begin; // of the bytes that are in use
  char* end;
};

std::string_view firstCharacter(std::string_view text) {
  std::size_t size = 1;
  while (size < text.size() && isContinuationByte(text[size])) {
    ++size;
  }
  return text.substr(0, size);
}

void String::trace(Marker& marker) const { marker.mark(store_); }

std::size_t String::bytes() const {
  return sizeof(*this) + (far_ ? text.size() : 0) + (starts_ ? starts_->capacity() * sizeof(std::size_t) : 0);
}

bool String::joinInPlace(Heap& heap, const String& left, const String& right) {
  const std::size_t size = left.text.size() + right.text.size();
  if (Store* store = left.store_;
      store != nullptr &&
      (right.text.empty() || (left.text.end() == store->end && std::ssize(right.text) <= store->last - store->end))) {
    store->end = std::ranges::copy(right.text, store->end).out;
    heap.grew(right.text.size());
    text = {left.text.data(), size};
    store_ = store;
    return true;
  }
  if (Store* store = right.store_;
      store != nullptr && (left.text.empty() || (right.text.data() == store->begin &&
                                                 std::ssize(left.text) <= store->begin - store->first.get()))) {
    store->begin = std::ranges::copy_backward(left.text, store->begin).out;
    heap.grew(left.text.size());
    text = {right.text.data() - left.text.size(), size};
    store_ = store;
    return true;
  }
  return false;
}

void String::join(Heap& heap, const String& left, const String& right) {
  constexpr std::size_t cheapToCopy = 256;
  const std::size_t size = left.text.size() + right.text.size();
  const String& longer = left.text.size() < right.text.size() ? right : left;
  heap.requireRoom(size);
  const std::size_t joinedLength = longer.length_ != unknown ? left.length() + right.length() : unknown;

  if (joinInPlace(heap, left, right)) {
    far_.reset();
  } else if (size > cheapToCopy && longer.text.size() > size / 4 * 3) { // between equals, copying doubles the length
    auto* store = heap.make<Store>(size);
    store->end = std::ranges::copy(right.text, std::ranges::copy(left.text, store->begin).out).out;
    heap.grew(size);
    text = {store->begin, size};
    store_ = store;
    far_.reset();
  } else {
    assign(left.text, right.text);
    heap.grew(size);
  }
  length_ = joinedLength;
  hash = 0;
  starts_.reset();
}

bool String::appendInPlace(std::string_view piece) {
  if (text.data() != near_.data() || piece.size() > near_.size() - text.size()) {
    return false;
  }
  std::ranges::copy(piece, near_.data() + text.size());
  text = {near_.data(), text.size() + piece.size()};
  length_ = unknown;
  hash = 0;
  return true;
}

std::size_t String::length() const { return length_ != unknown ? length_ : length_ = countCodePoints(text); }

std::string_view String::character(std::size_t position) const {
  if (length() == text.size()) {
    return text.substr(position, 1);
  }
  std::size_t start = 0;
  if (const std::size_t fromEnd = length() - position; fromEnd <= stride) {
    start = text.size();
    for (std::size_t passed = 0; passed < fromEnd;) {
      passed += isContinuationByte(text[--start]) ? 0 : 1;
    }
    return firstCharacter(text.substr(start));
  }
  if (position >= stride && !starts_) {
    starts_ = std::make_unique<std::vector<std::size_t>>();
    for (std::size_t offset = 0, count = 0; offset < text.size(); ++offset) {
      if (!isContinuationByte(text[offset]) && count++ % stride == 0) {
        starts_->push_back(offset);
      }
    }
  }
  start = position >= stride ? (*starts_)[position / stride] : 0;
  for (std::size_t passed = 0; passed < position % stride; ++passed) {
    start += firstCharacter(text.substr(start)).size();
  }
  return firstCharacter(text.substr(start));
}

void String::replaceCharacter(std::size_t position, std::string_view replacement) {
  const std::string_view old = character(position);
  const auto start = static_cast<std::size_t>(old.data() - text.data());
  if (store_ == nullptr && replacement.size() == old.size()) {
    std::ranges::copy(replacement, (far_ ? far_.get() : near_.data()) + start);
  } else {
    assign(std::string(text).replace(start, old.size(), replacement), {});
  }
  hash = 0;
  if (replacement.empty()) {
    --length_;
    starts_.reset();
  } else if (starts_ && replacement.size() != old.size()) {
    for (std::size_t& later : std::span(*starts_).subspan(position / stride + 1)) {
      later += replacement.size() - old.size();
    }
  }
}

} // namespace polyexpr::eval
