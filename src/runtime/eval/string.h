#pragma once

// A string that is built piece by piece, or read character by character, costs time in step with its length.
//
// Joining a short text to a long one puts the result in a Store, with room at both ends. The next piece goes into that
// room, and the longer string is another view of the same bytes. Bytes in a Store are never written again.

#include "runtime/eval/heap_object.h"

#include <algorithm>
#include <cstring>
#include <string>

namespace polyexpr::eval {

class Heap;

/// Copies from `Bytes` to twice as many, with two moves that may overlap.
template <std::size_t Bytes>
[[gnu::always_inline]] inline void copyBothEnds(std::string_view text, char* target) {
  std::memcpy(target, text.data(), Bytes);
  std::memcpy(target + text.size() - Bytes, text.data() + text.size() - Bytes, Bytes);
}

/// Gives the end of the copy. Most texts are so short that a call of memcpy would cost more than the copying.
[[gnu::always_inline]] inline char* copyText(std::string_view text, char* target) {
  const std::size_t size = text.size();
  if (size > 16) {
    std::memcpy(target, text.data(), size);
  } else if (size >= 8) {
    copyBothEnds<8>(text, target);
  } else if (size >= 4) {
    copyBothEnds<4>(text, target);
  } else if (size > 0) {
    copyBothEnds<1>(text, target);
    target[size / 2] = text[size / 2];
  }
  return target + size;
}

/// Also a symbol, with its label.
class String final : public HeapObject {
public:
  /// The two texts joined.
  [[gnu::always_inline]] String(Arena& arena, std::string_view first, std::string_view second) {
    const std::size_t size = first.size() + second.size();
    char* const start = size > sizeof(near_) ? makeFar(arena, size) : near_.data();
    copyText(second, copyText(first, start));
    text = {start, size};
  }
  /// A copy.
  [[gnu::always_inline]] String(Arena& arena, const String& original) : hash(original.hash), length_(original.length_) {
    if (original.isNear()) [[likely]] {
      near_ = original.near_;
      text = {near_.data(), original.text.size()};
    } else {
      assign(arena, original.text, {});
    }
  }

  void trace(Marker& marker) const override;
  std::size_t bytes() const override;

  /// Becomes the two texts joined. `left` may be this string.
  void join(Heap& heap, const String& left, const String& right);

  /// A new string of this and the piece. Null unless this one's store has room for that.
  String* extended(Heap& heap, std::string_view piece) const;

  /// Returns false unless the string is still short with the piece, and so needs no memory for it.
  [[gnu::always_inline]] bool appendInPlace(std::string_view piece) {
    if (!isNear() || piece.size() > sizeof(near_) - text.size()) {
      return false;
    }
    text = {near_.data(), copyText(piece, near_.data() + text.size())};
    length_ = unknown;
    hash = 0;
    return true;
  }

  /// In characters.
  std::size_t length() const { return length_ != unknown ? length_ : countLength(); }
  /// `position` is below the length.
  std::string_view character(Arena& arena, std::size_t position) const;
  void replaceCharacter(Arena& arena, std::size_t position, std::string_view replacement);

  std::string_view text;
  mutable std::uint32_t hash = 0; // 0 until asked for

private:
  struct Store;
  static constexpr std::uint32_t unknown = UINT32_MAX;
  static constexpr std::size_t stride = 32;

  /// Of a text that is too long for the string's own cell.
  struct Far {
    Store* store;        // or null, if the text is a block of its own
    std::size_t* starts; // of every `stride`-th character, once that is needed
    std::size_t startCount;
  };

  bool isNear() const { return text.data() == near_.data(); }
  Store* store() const { return isNear() ? nullptr : far_.store; }
  char* makeFar(Arena& arena, std::size_t size) {
    char* block = arena.take<char>(size);
    far_ = {};
    return block;
  }
  /// Makes the text its own. The parts may be the present one.
  void assign(Arena& arena, std::string_view first, std::string_view second);
  /// Whether so many bytes can follow the text in its store.
  bool hasRoomAfter(std::size_t size) const;
  bool joinInPlace(Heap& heap, const String& left, const String& right);
  std::size_t countLength() const;
  void setLength(std::size_t length) const {
    length_ = static_cast<std::uint32_t>(std::min<std::size_t>(length, unknown));
  }

  mutable std::uint32_t length_ = unknown;
  union {
    std::array<char, sizeof(Far)> near_;
    mutable Far far_;
  };
};

/// The character at the start of `text`, which may be empty.
std::string_view firstCharacter(std::string_view text);

} // namespace polyexpr::eval
