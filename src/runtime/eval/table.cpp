#include "runtime/eval/table.h"

#include "runtime/eval/primitives.h"

#include <bit>

namespace polyexpr::eval {
namespace {

std::uint32_t mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 32U)) * 0xBF58476D1CE4E5B9U;
  bits ^= bits >> 29U;
  return static_cast<std::uint32_t>((bits * 0x9E3779B97F4A7C15U) >> 32U);
}

/// Most keys are no longer than this, and are hashed and compared as one word, without a call.
constexpr std::size_t shortKey = 8;

/// Different for short texts that differ and have one length.
std::uint64_t packed(std::string_view text) {
  const auto part = [&](auto bits, std::size_t offset) {
    std::memcpy(&bits, text.data() + offset, sizeof(bits));
    return std::uint64_t{bits};
  };
  const std::size_t size = text.size();
  if (size >= 4) {
    return part(std::uint32_t{}, 0) << 32U | part(std::uint32_t{}, size - 4);
  }
  return size == 0
             ? 0
             : part(std::uint8_t{}, 0) << 16U | part(std::uint8_t{}, size / 2) << 8U | part(std::uint8_t{}, size - 1);
}

bool areAlike(std::string_view one, std::string_view other) {
  return one.size() == other.size() && (one.size() <= shortKey ? packed(one) == packed(other) : one == other);
}

std::uint32_t hashOfText(std::string_view text) {
  return mix(text.size() <= shortKey ? packed(text) * 31 + text.size() : std::hash<std::string_view>{}(text));
}

} // namespace

bool same(Value left, Value right) {
  if (left.is(Tag::String)) {
    return right.is(Tag::String) && textOf(left) == textOf(right);
  }
  const auto isExactOrInexact = [](Value value) { return value.isWordReal() || value.is(Tag::Real); };
  if (isExactOrInexact(left) && isExactOrInexact(right)) {
    return number::compare(numberOf(left), numberOf(right)) == 0;
  }
  if (left.tag != right.tag) {
    return false;
  }
  switch (left.tag) {
  case Tag::Null: return true;
  case Tag::Float: return left.real == right.real;
  case Tag::BigInt:
    return isWide(left) && isWide(right) ? compare(left.as<WideInteger>().view(), right.as<WideInteger>().view()) == 0
                                         : compare(numberOf(left), numberOf(right)) == 0;
  case Tag::Range: {
    const auto& [one, other] = std::tie(left.as<Range>(), right.as<Range>());
    return number::compare(one.first, other.first) == 0 && number::compare(one.end, other.end) == 0;
  }
  default: return left.integer == right.integer;
  }
}

std::uint32_t computeHash(Value key) {
  switch (key.tag) {
  case Tag::String: return key.as<String>().hash = hashOfText(textOf(key));
  case Tag::Symbol: return key.as<String>().hash = mix(static_cast<std::uint64_t>(key.integer));
  case Tag::Null: return 0;
  case Tag::Float: return mix(std::hash<double>{}(key.real));
  case Tag::BigInt: return mix(isWide(key) ? hash(key.as<WideInteger>().view()) : hash(numberOf(key)));
  case Tag::Real: return mix(hash(numberOf(key)));
  case Tag::Range: return mix(mix(number::hash(key.as<Range>().first)) + number::hash(key.as<Range>().end));
  default: return mix(key.isWordReal() ? number::hash(numberOf(key)) : static_cast<std::uint64_t>(key.integer));
  }
}

template <class Stop>
[[gnu::always_inline]] inline Table::Entry* Table::probe(std::uint32_t hash, Stop stop) {
  if (slots_ == nullptr) {
    for (Entry& entry : std::span(entries_, count_)) {
      if (entry.hash == hash && stop(entry)) {
        return &entry;
      }
    }
    return nullptr;
  }
  const std::size_t mask = slotCount() - 1;
  for (std::size_t slot = hash & mask; slots_[slot].after != 0; slot = (slot + 1) & mask) {
    if (slots_[slot].hash == hash && stop(entries_[slots_[slot].after - 1])) {
      return &entries_[slots_[slot].after - 1];
    }
  }
  return nullptr;
}

Table::Entry* Table::search(Value key, std::uint32_t hash) {
  return probe(hash, [&](const Entry& entry) {
    return isIdentical(entry.key, key) ||
           (key.is(Tag::String) ? entry.key.is(Tag::String) && areAlike(textOf(entry.key), textOf(key))
                                : same(entry.key, key));
  });
}

Value* Table::findAndCorrect(Value key, std::uint32_t hash, std::uint32_t& guess) {
  Entry* entry = search(key, hash);
  if (entry == nullptr) {
    return nullptr;
  }
  guess = static_cast<std::uint32_t>(entry - entries_);
  return &entry->value;
}

std::vector<std::size_t> Table::candidates(std::uint32_t hash) {
  std::vector<std::size_t> positions;
  probe(hash, [&](const Entry& entry) {
    if (!entry.key.is(Tag::Unset)) {
      positions.push_back(static_cast<std::size_t>(&entry - entries_));
    }
    return false;
  });
  return positions;
}

void Table::remove(const Value& value) {
  const auto offset = reinterpret_cast<const char*>(&value) - reinterpret_cast<const char*>(entries_);
  const auto position = static_cast<std::uint32_t>(static_cast<std::size_t>(offset) / sizeof(Entry));
  if (slots_ != nullptr) {
    unindex(position);
  }
  entries_[position].key = Value::unset();
  entries_[position].value = {};
  ++holes_;
  while (first_ < count_ && entries_[first_].key.is(Tag::Unset)) {
    ++first_;
  }
}

void Table::compactFrom(Arena& arena, const Table& other, std::size_t capacity) {
  Table copy;
  copy.reserve(arena, capacity);
  for (const Entry& entry : other) {
    copy.add(arena, entry.key, entry.hash, entry.value);
  }
  *this = copy;
}

void Table::trace(Marker& marker) const {
  Arena::markBlock(entries_, capacity_ * sizeof(Entry));
  Arena::markBlock(slots_, slotCount() * sizeof(Slot));
  for (const Entry& entry : std::span(entries_, count_)) {
    marker.mark(entry.key);
    marker.mark(entry.value);
  }
}

// Closing the holes moves entries under a loop that goes through them, so that waits until most are holes.
void Table::indexLast(Arena& arena) {
  index(count_ - 1);
  if (holes_ > size()) {
    compactFrom(arena, *this, std::bit_ceil(2 * size()));
  }
}

void Table::moveTo(Arena& arena, std::size_t capacity) {
  constexpr std::size_t mostEntries = std::size_t{1} << 31U;
  arena.requireRoom(capacity <= mostEntries ? capacity * sizeof(Entry) : SIZE_MAX);
  const std::size_t slots = capacity > longestScan ? std::bit_ceil(2 * capacity) : 0;
  auto* const entries = arena.take<Entry>(capacity);
  Slot* const newSlots = slots > 0 ? arena.take<Slot>(slots) : nullptr; // nothing has changed if these throw
  std::copy_n(entries_, count_, entries);
  arena.give(std::exchange(entries_, entries), capacity_ * sizeof(Entry));
  capacity_ = static_cast<std::uint32_t>(capacity);
  if (slots > 0) {
    arena.give(slots_, slotCount() * sizeof(Slot));
    slots_ = newSlots;
    slotBits_ = static_cast<std::uint8_t>(std::countr_zero(slots));
    std::fill_n(slots_, slots, Slot{});
    for (std::size_t after = 0; next(after) != nullptr;) {
      index(static_cast<std::uint32_t>(after - 1));
    }
  }
}

// Each later slot of the run moves up into the gap, unless that would put it before its own home.
void Table::unindex(std::uint32_t position) {
  const std::size_t mask = slotCount() - 1;
  std::size_t gap = entries_[position].hash & mask;
  while (slots_[gap].after != position + 1) {
    gap = (gap + 1) & mask;
  }
  for (std::size_t slot = (gap + 1) & mask; slots_[slot].after != 0; slot = (slot + 1) & mask) {
    if (((slot - slots_[slot].hash) & mask) >= ((slot - gap) & mask)) {
      slots_[gap] = slots_[slot];
      gap = slot;
    }
  }
  slots_[gap] = {};
}

void Table::index(std::uint32_t position) {
  const std::size_t mask = slotCount() - 1;
  std::size_t slot = entries_[position].hash & mask;
  while (slots_[slot].after != 0) {
    slot = (slot + 1) & mask;
  }
  slots_[slot] = {entries_[position].hash, position + 1};
}

} // namespace polyexpr::eval
