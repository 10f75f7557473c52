#pragma once

// A string that is built piece by piece, or read character by character, costs time in step with its length.
//
// Joining a short text to a long one puts the result in a Store, with room at both ends. The next piece goes into that
// room, and the longer string is another view of the same bytes. Bytes in a Store are never written again.

#include "eval/heap_object.h"

#include <memory>
#include <string>

namespace polyexpr::eval {

class Heap;

/// Also a symbol, with its label.
class String final : public HeapObject {
public:
  explicit String(std::string content = {}) : own_(std::move(content)) { text = own_; }
  String(std::string_view first, std::string_view second) {
    own_.reserve(first.size() + second.size());
    text = own_.append(first).append(second);
  }

  void trace(Marker& marker) const override;
  std::size_t bytes() const override;

  /// Becomes the two texts joined. `left` may be this string.
  void join(Heap& heap, const String& left, const String& right);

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

  bool joinInPlace(Heap& heap, const String& left, const String& right);

  std::string own_; // holds the text, unless `store_` does
  Store* store_ = nullptr;
  mutable std::size_t length_ = unknown;
  mutable std::unique_ptr<std::vector<std::size_t>> starts_; // of every `stride`-th character, once that is needed
};

/// The character at the start of `text`, which may be empty.
std::string_view firstCharacter(std::string_view text);

} // namespace polyexpr::eval
