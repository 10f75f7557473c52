#pragma once

// A string that is built piece by piece, or read character by character, costs time in step with its length.
//
// Joining a short text to a long one puts the result in a Store, with room at both ends. The next piece goes into that
// room, and the longer string is another view of the same bytes. Bytes in a Store are never written again.

#include "runtime/eval/heap_object.h"

#include <algorithm>
#include <memory>
#include <string>

namespace polyexpr::eval {

class Heap;

/// Also a symbol, with its label.
class String final : public HeapObject {
public:
  /// The two texts joined.
  explicit String(std::string_view first = {}, std::string_view second = {}) { assign(first, second); }

  void trace(Marker& marker) const override;
  std::size_t bytes() const override;

  /// Becomes the two texts joined. `left` may be this string.
  void join(Heap& heap, const String& left, const String& right);

  /// Returns false unless the string is still short with the piece, and so needs no memory for it.
  bool appendInPlace(std::string_view piece);

  /// In characters.
  std::size_t length() const;
  /// `position` is below the length.
  std::string_view character(std::size_t position) const;
  void replaceCharacter(std::size_t position, std::string_view replacement);

  std::string_view text;
  mutable std::uint32_t hash = 0; // 0 until asked for

private:
  struct Store;
  static constexpr std::size_t unknown = SIZE_MAX;
  static constexpr std::size_t stride = 32;

  /// Makes the text its own. The parts may be all of the present one, but no other piece of it.
  void assign(std::string_view first, std::string_view second) {
    const std::size_t size = first.size() + second.size();
    std::unique_ptr<char[]> far = size > near_.size() ? std::make_unique_for_overwrite<char[]>(size) : nullptr;
    char* const start = far ? far.get() : near_.data();
    if (first.data() != start) {
      std::ranges::copy(first, start);
    }
    std::ranges::copy(second, start + first.size());
    text = {start, size};
    far_ = std::move(far);
    store_ = nullptr;
  }
  bool joinInPlace(Heap& heap, const String& left, const String& right);

  // One of these three holds the text.
  std::array<char, 28> near_;
  std::unique_ptr<char[]> far_;
  Store* store_ = nullptr;
  mutable std::size_t length_ = unknown;
  mutable std::unique_ptr<std::vector<std::size_t>> starts_; // of every `stride`-th character, once that is needed
};

/// The character at the start of `text`, which may be empty.
std::string_view firstCharacter(std::string_view text);

} // namespace polyexpr::eval
