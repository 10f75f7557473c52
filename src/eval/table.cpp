#include "eval/table.h"

#include "eval/objects.h"

#include <bit>

namespace polyexpr::eval {
namespace {

std::uint32_t mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 32U)) * 0xBF58476D1CE4E5B9U;
  bits ^= bits >> 29U;
  return static_cast<std::uint32_t>((bits * 0x9E3779B97F4A7C15U) >> 32U);
}

} // namespace

bool same(Value left, Value right) {
  if (left.tag != right.tag) {
    return false;
  }
  switch (left.tag) {
  case Tag::Null: return true;
  case Tag::Float: return left.real == right.real;
  case Tag::BigInt:
  case Tag::Real: return number::compare(left.as<BoxedNumber>().value, right.as<BoxedNumber>().value) == 0;
  case Tag::String: return textOf(left) == textOf(right);
  case Tag::Range: {
    const auto& [one, other] = std::tie(left.as<Range>(), right.as<Range>());
    return number::compare(one.first, other.first) == 0 && number::compare(one.end, other.end) == 0;
  }
  default: return left.integer == right.integer;
  }
}

std::uint32_t hashOf(Value key) {
  switch (key.tag) {
  case Tag::String: {
    const auto& string = key.as<String>();
    if (string.hash == 0) {
      string.hash = mix(std::hash<std::string_view>{}(string.text));
    }
    return string.hash;
  }
  case Tag::Null: return 0;
  case Tag::Float: return mix(std::hash<double>{}(key.real));
  case Tag::BigInt:
  case Tag::Real: return mix(number::hash(key.as<BoxedNumber>().value));
  case Tag::Range: return mix(mix(number::hash(key.as<Range>().first)) + number::hash(key.as<Range>().end));
  default: return mix(static_cast<std::uint64_t>(key.integer));
  }
}

std::vector<std::size_t> Table::candidates(std::uint32_t hash) {
  std::vector<std::size_t> positions;
  probe(hash, [&](const Entry& entry) {
    positions.push_back(static_cast<std::size_t>(&entry - entries_.data()));
    return false;
  });
  return positions;
}

std::size_t Table::add(Value key, std::uint32_t hash, Value value) {
  constexpr std::size_t longestScan = 8;
  const std::size_t before = bytes();
  if (entries_.empty()) {
    entries_.reserve(2);
  }
  entries_.push_back({key, value, hash});
  if (size() > longestScan && size() * 2 > slots_.size()) {
    slots_.assign(std::bit_ceil(size() * 3), 0);
    for (std::size_t position = 0; position < size(); ++position) {
      index(position);
    }
  } else if (!slots_.empty()) {
    index(size() - 1);
  }
  return bytes() - before;
}

void Table::index(std::size_t position) {
  std::size_t slot = entries_[position].hash & (slots_.size() - 1);
  while (slots_[slot] != 0) {
    slot = (slot + 1) & (slots_.size() - 1);
  }
  slots_[slot] = static_cast<std::uint32_t>(position + 1);
}

} // namespace polyexpr::eval
