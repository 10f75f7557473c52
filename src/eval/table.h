#pragma once

#include "eval/value.h"

#include <vector>

namespace polyexpr::eval {

/// Equal in kind and value; objects by identity. Never calls a hook.
bool same(Value left, Value right);
/// Agrees with `same`.
std::uint32_t hashOf(Value key);

/// Keys and values in insertion order. Nothing is ever removed, so a position stays valid.
class Table {
public:
  struct Entry {
    Value key;
    Value value;
    std::uint32_t hash;
  };

  Value* find(Value key) { return find(key, hashOf(key)); }
  Value* find(Value key, std::uint32_t hash) {
    Value* found = nullptr;
    probe(hash, [&](Entry& entry) {
      const bool identical = entry.key.tag == key.tag && entry.key.integer == key.integer;
      found = identical || same(entry.key, key) ? &entry.value : nullptr;
      return found != nullptr;
    });
    return found;
  }

  /// The positions of the entries with that hash, for a caller with its own idea of equal keys.
  std::vector<std::size_t> candidates(std::uint32_t hash);

  /// The key must be new. Returns the bytes by which the table grew.
  std::size_t add(Value key, std::uint32_t hash, Value value);

  std::span<Entry> entries() { return entries_; }
  std::span<const Entry> entries() const { return entries_; }
  std::size_t size() const { return entries_.size(); }
  std::size_t bytes() const { return entries_.capacity() * sizeof(Entry) + slots_.capacity() * sizeof(std::uint32_t); }

private:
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

  std::vector<Entry> entries_;
  std::vector<std::uint32_t> slots_; // position + 1, by hash; empty while a scan of `entries_` is as fast
};

} // namespace polyexpr::eval
