#pragma once

#include "runtime/eval/string.h"

#include <algorithm>
#include <vector>

namespace polyexpr::eval {

/// Equal in kind and value; objects by identity. Never calls a hook.
bool same(Value left, Value right);
std::uint32_t computeHash(Value key);
/// Agrees with `same`.
inline std::uint32_t hashOf(Value key) {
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

  Value* find(Value key) { return find(key, hashOf(key)); }
  Value* find(Value key, std::uint32_t hash) {
    Entry* entry = mayHave(hash) ? search(key, hash) : nullptr;
    return entry != nullptr ? &entry->value : nullptr;
  }
  /// Looks at the position `guess` first, and corrects that if the key is elsewhere.
  [[gnu::always_inline]] Value* find(const Value& key, std::uint32_t hash, std::uint32_t& guess) {
    if (guess < entries_.size() && isIdentical(entries_[guess].key, key)) [[likely]] {
      return &entries_[guess].value;
    }
    return mayHave(hash) ? findAndCorrect(key, hash, guess) : nullptr;
  }
  /// False only if no key has that hash.
  bool mayHave(std::uint32_t hash) const { return (filter_ & filterBit(hash)) != 0; }

  /// The positions of the entries with that hash, for a caller with its own idea of equal keys.
  std::vector<std::size_t> candidates(std::uint32_t hash);

  /// The key must be new. Returns the bytes by which the table grew.
  std::size_t add(Value key, std::uint32_t hash, Value value);

  /// Returns the same.
  std::size_t reserve(std::size_t count);

  /// `value` is what `find` has just given.
  void remove(const Value& value);

  /// Null if there is none at that position, or no longer.
  Entry* at(std::size_t position) {
    return position < entries_.size() && !entries_[position].key.is(Tag::Unset) ? &entries_[position] : nullptr;
  }
  /// The first entry from `position` on, which moves past it. Null at the end.
  const Entry* next(std::size_t& position) const {
    for (position = std::max<std::size_t>(position, first_); position < entries_.size();) {
      if (const Entry& entry = entries_[position++]; !entry.key.is(Tag::Unset)) {
        return &entry;
      }
    }
    return nullptr;
  }
  Cursor begin() const { return {*this, 0}; }
  Cursor end() const { return {*this, entries_.size()}; }

  std::size_t size() const { return entries_.size() - holes_; }
  std::size_t bytes() const { return entries_.capacity() * sizeof(Entry) + slots_.capacity() * sizeof(std::uint32_t); }

  /// For a user that has looked at the keys, and need not look again until adding one clears this.
  bool isVetted = false;

private:
  static bool isIdentical(const Value& one, const Value& other) {
    return one.integer == other.integer && one.tag == other.tag;
  }
  static std::uint64_t filterBit(std::uint32_t hash) { return std::uint64_t{1} << (hash >> 26U); }

  Entry* search(Value key, std::uint32_t hash);
  Value* findAndCorrect(Value key, std::uint32_t hash, std::uint32_t& guess);

  /// Calls `stop` on the entries with that hash until it returns true.
  template <class Stop>
  void probe(std::uint32_t hash, Stop stop) {
    if (slots_.empty()) {
      for (Entry& entry : entries_) {
        if (entry.hash == hash && stop(entry)) {
          return;
        }
      }
      return;
    }
    for (std::size_t slot = hash & (slots_.size() - 1); slots_[slot] != 0; slot = (slot + 1) & (slots_.size() - 1)) {
      if (Entry& entry = entries_[slots_[slot] - 1]; entry.hash == hash && stop(entry)) {
        return;
      }
    }
  }

  void index(std::size_t position);
  void unindex(std::size_t position);
  void rebuild();

  std::vector<Entry> entries_;
  std::vector<std::uint32_t> slots_; // position + 1, by hash; empty while a scan of `entries_` is as fast
  std::uint64_t filter_ = 0;         // a bit for each key that was ever added, so most misses need no search
  std::uint32_t holes_ = 0;          // entries with an unset key; no slot leads to one
  std::uint32_t first_ = 0;          // all before this position are holes
};

} // namespace polyexpr::eval
