#include "runtime/eval/table.h"

#include "runtime/eval/primitives.h"

#include <bit>

namespace polyexpr::eval {
namespace {

constexpr std::size_t longestScan = 8;

std::uint32_t mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 32U)) * 0xBF58476D1CE4E5B9U;
  bits ^= bits >> 29U;
  return static_cast<std::uint32_t>((bits * 0x9E3779B97F4A7C15U) >> 32U);
}

} // namespace

bool same(Value left, Value right) {
  if (left.is(Tag::String)) {
    return right.is(Tag::String) && textOf(left) == textOf(right);
  }
  const auto isExactOrInexact = [](Value value) { return value.isDecimal() || value.is(Tag::Real); };
  if (isExactOrInexact(left) && isExactOrInexact(right)) {
    return number::compare(numberOf(left), numberOf(right)) == 0;
  }
  if (left.tag != right.tag) {
    return false;
  }
  switch (left.tag) {
  case Tag::Null: return true;
  case Tag::Float: return left.real == right.real;
  case Tag::BigInt: return number::compare(left.as<BoxedNumber>().value, right.as<BoxedNumber>().value) == 0;
  case Tag::Range: {
    const auto& [one, other] = std::tie(left.as<Range>(), right.as<Range>());
    return number::compare(one.first, other.first) == 0 && number::compare(one.end, other.end) == 0;
  }
  default: return left.integer == right.integer;
  }
}

std::uint32_t computeHash(Value key) {
  switch (key.tag) {
  case Tag::String: return key.as<String>().hash = mix(std::hash<std::string_view>{}(textOf(key)));
  case Tag::Symbol: return key.as<String>().hash = mix(static_cast<std::uint64_t>(key.integer));
  case Tag::Null: return 0;
  case Tag::Float: return mix(std::hash<double>{}(key.real));
  case Tag::BigInt:
  case Tag::Real: return mix(number::hash(key.as<BoxedNumber>().value));
  case Tag::Range: return mix(mix(number::hash(key.as<Range>().first)) + number::hash(key.as<Range>().end));
  default: return mix(key.isDecimal() ? number::hash(numberOf(key)) : static_cast<std::uint64_t>(key.integer));
  }
}

Table::Entry* Table::search(Value key, std::uint32_t hash) {
  Entry* found = nullptr;
  probe(hash, [&](Entry& entry) {
    found = isIdentical(entry.key, key) || same(entry.key, key) ? &entry : nullptr;
    return found != nullptr;
  });
  return found;
}

Value* Table::findAndCorrect(Value key, std::uint32_t hash, std::uint32_t& guess) {
  Entry* entry = search(key, hash);
  if (entry == nullptr) {
    return nullptr;
  }
  guess = static_cast<std::uint32_t>(entry - entries_.data());
  return &entry->value;
}

std::size_t Table::reserve(std::size_t count) {
  const std::size_t before = bytes();
  entries_.reserve(count);
  return bytes() - before;
}

std::vector<std::size_t> Table::candidates(std::uint32_t hash) {
  std::vector<std::size_t> positions;
  probe(hash, [&](const Entry& entry) {
    if (!entry.key.is(Tag::Unset)) {
      positions.push_back(static_cast<std::size_t>(&entry - entries_.data()));
    }
    return false;
  });
  return positions;
}

std::size_t Table::add(Value key, std::uint32_t hash, Value value) {
  const std::size_t before = bytes();
  if (entries_.capacity() == 0) {
    entries_.reserve(2);
  }
  filter_ |= filterBit(hash);
  isVetted = false;
  Entry& entry = entries_.emplace_back(); // filled in place: copying a whole entry straight after making it would stall
  entry.key = key;
  entry.value = value;
  entry.hash = hash;
  if (entries_.size() > longestScan && (size() * 2 > slots_.size() || holes_ > size())) {
    rebuild();
  } else if (!slots_.empty()) {
    index(entries_.size() - 1);
  }
  return bytes() - before;
}

void Table::remove(const Value& value) {
  const auto offset = reinterpret_cast<const char*>(&value) - reinterpret_cast<const char*>(entries_.data());
  const std::size_t position = static_cast<std::size_t>(offset) / sizeof(Entry);
  if (!slots_.empty()) {
    unindex(position);
  }
  entries_[position].key = Value::unset();
  entries_[position].value = {};
  ++holes_;
  while (first_ < entries_.size() && entries_[first_].key.is(Tag::Unset)) {
    ++first_;
  }
}

void Table::rebuild() {
  if (holes_ > size()) {
    std::erase_if(entries_, [](const Entry& entry) { return entry.key.is(Tag::Unset); });
    holes_ = first_ = 0;
  }
  slots_.assign(std::bit_ceil(std::max(size(), longestScan) * 3), 0);
  for (std::size_t after = 0; next(after) != nullptr;) {
    index(after - 1);
  }
}

// Each later slot of the run moves up into the gap, unless that would put it before its own home.
void Table::unindex(std::size_t position) {
  const std::size_t mask = slots_.size() - 1;
  std::size_t gap = entries_[position].hash & mask;
  while (slots_[gap] != position + 1) {
    gap = (gap + 1) & mask;
  }
  for (std::size_t slot = (gap + 1) & mask; slots_[slot] != 0; slot = (slot + 1) & mask) {
    if (const std::size_t home = entries_[slots_[slot] - 1].hash; ((slot - home) & mask) >= ((slot - gap) & mask)) {
      slots_[gap] = slots_[slot];
      gap = slot;
    }
  }
  slots_[gap] = 0;
}

void Table::index(std::size_t position) {
  std::size_t slot = entries_[position].hash & (slots_.size() - 1);
  while (slots_[slot] != 0) {
    slot = (slot + 1) & (slots_.size() - 1);
  }
  slots_[slot] = static_cast<std::uint32_t>(position + 1);
}

} // namespace polyexpr::eval
