#include "runtime/eval/string.h"

#include "base/text/unicode.h"
#include "runtime/eval/heap.h"

#include <utility>

namespace polyexpr::eval {

struct String::Store final : Owner {
  /// Starts empty, with room for `size` bytes and half as many on either side.
  explicit Store(std::size_t size)
      : first(new char[2 * size]), last(first.get() + 2 * size), begin(first.get() + size / 2), end(begin) {}
  std::size_t bytes() const override { return sizeof(*this) + static_cast<std::size_t>(end - begin); }

  std::unique_ptr<char[]> first; // not from the arena, which would count room that is never touched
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

void String::trace(Marker& marker) const {
  if (!isNear()) {
    marker.mark(far_.store);
    Arena::markBlock(text.data(), far_.store == nullptr ? text.size() : 0);
    Arena::markBlock(far_.starts, far_.startCount * sizeof(std::size_t));
  }
}

std::size_t String::bytes() const { return sizeof(*this) + (isNear() || store() != nullptr ? 0 : text.size()); }

void String::assign(Arena& arena, std::string_view first, std::string_view second) {
  const String made(arena, first, second);
  near_ = made.near_; // whichever that holds
  text = {made.isNear() ? near_.data() : made.text.data(), made.text.size()};
}

bool String::hasRoomAfter(std::size_t size) const {
  return store() != nullptr && (size == 0 || (text.end() == far_.store->end &&
                                              std::cmp_less_equal(size, far_.store->last - far_.store->end)));
}

String* String::extended(Heap& heap, std::string_view piece) const {
  if (!hasRoomAfter(piece.size())) {
    return nullptr;
  }
  auto& made = heap.string({}).as<String>();
  heap.grew(piece.size());
  far_.store->end = copyText(piece, far_.store->end);
  made.text = {text.data(), text.size() + piece.size()};
  made.far_ = {far_.store};
  if (length_ != unknown) {
    made.setLength(length_ + countCodePoints(piece));
  }
  return &made;
}

bool String::joinInPlace(Heap& heap, const String& left, const String& right) {
  const std::size_t size = left.text.size() + right.text.size();
  if (Store* store = left.store(); left.hasRoomAfter(right.text.size())) {
    heap.grew(right.text.size());
    store->end = copyText(right.text, store->end);
    text = {left.text.data(), size};
    far_ = {store};
    return true;
  }
  if (Store* store = right.store();
      store != nullptr && (left.text.empty() || (right.text.data() == store->begin &&
                                                 std::ssize(left.text) <= store->begin - store->first.get()))) {
    heap.grew(left.text.size());
    store->begin -= left.text.size();
    copyText(left.text, store->begin);
    text = {right.text.data() - left.text.size(), size};
    far_ = {store};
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

  if (!joinInPlace(heap, left, right)) {
    if (size > cheapToCopy && longer.text.size() > size / 4 * 3) { // between equals, copying doubles the length
      auto* store = heap.make<Store>(size);
      heap.grew(size);
      store->end = copyText(right.text, copyText(left.text, store->begin));
      text = {store->begin, size};
      far_ = {store};
    } else {
      assign(heap, left.text, right.text);
    }
  }
  setLength(joinedLength);
  hash = 0;
}

std::size_t String::countLength() const {
  const std::size_t length = countCodePoints(text);
  setLength(length);
  return length;
}

std::string_view String::character(Arena& arena, std::size_t position) const {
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
  static_assert(stride >= sizeof(near_));
  if (position >= stride && far_.starts == nullptr) {
    const std::size_t startCount = (length() + stride - 1) / stride;
    far_ = {far_.store, arena.take<std::size_t>(startCount), startCount};
    for (std::size_t offset = 0, count = 0; offset < text.size(); ++offset) {
      if (!isContinuationByte(text[offset]) && count++ % stride == 0) {
        far_.starts[count / stride] = offset;
      }
    }
  }
  start = position >= stride ? far_.starts[position / stride] : 0;
  for (std::size_t passed = 0; passed < position % stride; ++passed) {
    start += firstCharacter(text.substr(start)).size();
  }
  return firstCharacter(text.substr(start));
}

void String::replaceCharacter(Arena& arena, std::size_t position, std::string_view replacement) {
  const std::string_view old = character(arena, position);
  const auto start = static_cast<std::size_t>(old.data() - text.data());
  hash = 0;
  if (store() == nullptr && replacement.size() == old.size()) {
    copyText(replacement, const_cast<char*>(old.data())); // the text is its own
    return;
  }
  const Far before = isNear() ? Far{} : far_;
  assign(arena, std::string(text).replace(start, old.size(), replacement), {});
  if (replacement.empty()) {
    length_ -= length_ != unknown ? 1 : 0;
  } else if (before.starts != nullptr) { // it has more characters than a near text has bytes
    far_ = {nullptr, before.starts, before.startCount};
    for (std::size_t& later : std::span(far_.starts, far_.startCount).subspan(position / stride + 1)) {
      later += replacement.size() - old.size();
    }
  }
}

} // namespace polyexpr::eval
