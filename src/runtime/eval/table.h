#pragma once

#include "runtime/eval/string.h"

#include <algorithm>
#include <bit>
#include <vector>

namespace polyexpr::eval {

/// Equal in kind and value; objects by identity. Never calls a hook.
bool same(Value left, Value right);
std::uint32_t computeHash(Value key);
/// Agrees with `same`.
inline std::uint32_t hashOf(const Value& key) {
  const std::uint32_t known = key.is(Tag::String) || key.is(Tag::Symbol) ? key.as<String>().hash : 0;
  return known != 0 ? known : computeHash(key);
}

/// Keys and values in insertion order. Removing an entry leaves a hole, so only adding one can move the others.
class Table {
public:
  struct Entry {
    Value key;
    Value value;
    std::uint32_t hash;
  };

  /// Steps over the holes.
  class Cursor {
  public:
    Cursor(const Table& table, std::size_t position) : table_(table), after_(position), entry_(table.next(after_)) {}
    const Entry& operator*() const { return *entry_; }
    void operator++() { entry_ = table_.next(after_); }
    bool operator==(const Cursor& other) const { return entry_ == other.entry_; }

  private:
    const Table& table_;
    std::size_t after_;
    const Entry* entry_;
  };

  /// While there are no more entries than this, a scan is as fast as an index.
  static constexpr std::uint32_t longestScan = 8;

  Table() = default;
  Table(const Table&) = delete;

  Value* find(Value key) { return find(key, hashOf(key)); }
  Value* find(Value key, std::uint32_t hash) {
    Entry* entry = mayHave(hash) ? search(key, hash) : nullptr;
    return entry != nullptr ? &entry->value : nullptr;
  }
  /// Looks at the position `guess` first, and corrects that if the key is elsewhere.
  [[gnu::always_inline]] Value* find(const Value& key, std::uint32_t hash, std::uint32_t& guess) {
    if (Value* found = findAt(key, guess)) [[likely]] {
      return found;
    }
    return mayHave(hash) ? findAndCorrect(key, hash, guess) : nullptr;
  }
  /// Null unless the very key is at that position.
  [[gnu::always_inline]] Value* findAt(const Value& key, std::uint32_t position) {
    if (position >= count_ || !isIdentical(entries_[position].key, key)) [[unlikely]] {
      return nullptr;
    }
    return &entries_[position].value;
  }
  /// False only if no key has that hash.
  bool mayHave(std::uint32_t hash) const { return (filter_ & filterBit(hash)) != 0; }

  /// The positions of the entries with that hash, for a caller with its own idea of equal keys.
  std::vector<std::size_t> candidates(std::uint32_t hash);

  /// The key must be new.
  [[gnu::always_inline]] void add(Arena& arena, const Value& key, std::uint32_t hash, const Value& value) {
    if (isFull()) [[unlikely]] {
      moveTo(arena, std::bit_ceil(std::max<std::size_t>(count_ + 1, 2)));
    }
    filter_ |= filterBit(hash);
    isVetted = false;
    Entry& entry = entries_[count_++];
    entry.key.set(key);
    entry.value.set(value);
    entry.hash = hash;
    if (slots_ != nullptr) [[unlikely]] {
      indexLast(arena);
    }
  }
  /// Whether the next entry needs more memory.
  bool isFull() const { return count_ == capacity_; }
  [[gnu::always_inline]] void reserve(Arena& arena, std::size_t count) {
    if (capacity_ == 0 && count > 0 && count <= longestScan) [[likely]] {
      entries_ = arena.take<Entry>(count);
      capacity_ = static_cast<std::uint32_t>(count);
    } else if (count > capacity_) {
      moveTo(arena, count);
    }
  }

  /// `value` is what `find` has just given.
  void remove(const Value& value);
  void clear() { *this = Table(); }
  /// Becomes a copy of the other.
  void assign(Arena& arena, const Table& other) { compactFrom(arena, other, other.size()); }

  /// Null if there is none at that position, or no longer.
  Entry* at(std::size_t position) {
    return position < count_ && !entries_[position].key.is(Tag::Unset) ? &entries_[position] : nullptr;
  }
  /// The first entry from `position` on, which moves past it. Null at the end.
  const Entry* next(std::size_t& position) const {
    for (position = std::max<std::size_t>(position, first_); position < count_;) {
      if (const Entry& entry = entries_[position++]; !entry.key.is(Tag::Unset)) {
        return &entry;
      }
    }
    return nullptr;
  }
  Cursor begin() const { return {*this, 0}; }
  Cursor end() const { return {*this, count_}; }

  std::size_t size() const { return count_ - holes_; }
  std::size_t bytes() const { return capacity_ * sizeof(Entry) + slotCount() * sizeof(Slot); }
  void trace(Marker& marker) const;

private:
  /// It has the hash too, so that a search in a large table touches no entry but the right one.
  struct Slot {
    std::uint32_t hash;
    std::uint32_t after; // the entry's position + 1, or 0 for none
  };

  Table& operator=(const Table&) = default;

  static bool isIdentical(const Value& one, const Value& other) {
    return one.integer == other.integer && one.tag == other.tag;
  }
  static std::uint64_t filterBit(std::uint32_t hash) { return std::uint64_t{1} << (hash >> 26U); }
  std::size_t slotCount() const { return slots_ != nullptr ? std::size_t{1} << slotBits_ : 0; }

  Entry* search(Value key, std::uint32_t hash);
  Value* findAndCorrect(Value key, std::uint32_t hash, std::uint32_t& guess);
  /// Calls `stop` on the entries with that hash until it returns true, and gives that one.
  template <class Stop>
  Entry* probe(std::uint32_t hash, Stop stop);

  void indexLast(Arena& arena);
  void compactFrom(Arena& arena, const Table& other, std::size_t capacity);
  void moveTo(Arena& arena, std::size_t capacity);
  void index(std::uint32_t position);
  void unindex(std::uint32_t position);

  Entry* entries_ = nullptr;
  Slot* slots_ = nullptr;    // by hash, and twice as many as there is room for entries; null while they are scanned
  std::uint64_t filter_ = 0; // a bit for each key that was ever added, so most misses need no search
  std::uint32_t count_ = 0;
  std::uint32_t capacity_ = 0;
  std::uint32_t holes_ = 0; // entries with an unset key; no slot leads to one
  std::uint32_t first_ = 0; // all before this position are holes
  std::uint8_t slotBits_ = 0;

public:
  /// For a user that has looked at the keys, and need not look again until adding one clears this.
  bool isVetted = false;
};

} // namespace polyexpr::eval
