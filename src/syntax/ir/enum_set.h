#pragma once

#include <bit>
#include <cstdint>
#include <initializer_list>
#include <limits>

namespace polyexpr::ir {

/// An enumeration whose sets are many may ask for a narrower word.
template <class Enum>
struct BitsFor {
  using Type = std::uint64_t;
};

/// A set of enumerators below `capacity`.
template <class Enum>
class EnumSet {
public:
  using Bits = typename BitsFor<Enum>::Type;
  static constexpr unsigned capacity = std::numeric_limits<Bits>::digits;

  class Iterator {
  public:
    constexpr explicit Iterator(std::uint64_t rest) : rest_(rest) {}
    constexpr Enum operator*() const { return static_cast<Enum>(std::countr_zero(rest_)); }
    constexpr void operator++() { rest_ &= rest_ - 1; }
    constexpr bool operator==(const Iterator&) const = default;

  private:
    std::uint64_t rest_;
  };

  constexpr EnumSet() = default;
  constexpr EnumSet(Enum member) : bits_(bit(member)) {} // NOLINT(google-explicit-constructor): a set of one
  constexpr EnumSet(std::initializer_list<Enum> members) {
    for (const Enum member : members) {
      bits_ |= bit(member);
    }
  }

  constexpr bool has(Enum member) const { return (bits_ & bit(member)) != 0; }
  constexpr bool empty() const { return bits_ == 0; }
  constexpr int size() const { return std::popcount(bits_); }
  constexpr Enum first() const { return *begin(); }
  constexpr Iterator begin() const { return Iterator(bits_); }
  constexpr Iterator end() const { return Iterator(0); }

  constexpr EnumSet operator|(EnumSet other) const { return fromBits(bits_ | other.bits_); }
  constexpr EnumSet operator&(EnumSet other) const { return fromBits(bits_ & other.bits_); }
  constexpr EnumSet operator-(EnumSet other) const { return fromBits(bits_ & ~other.bits_); }
  constexpr EnumSet& operator|=(EnumSet other) { return *this = *this | other; }
  constexpr bool operator==(const EnumSet&) const = default;

private:
  static constexpr Bits bit(Enum member) { return Bits{1} << static_cast<unsigned>(member); }
  static constexpr EnumSet fromBits(Bits bits) {
    EnumSet set;
    set.bits_ = bits;
    return set;
  }

  Bits bits_ = 0;
};

} // namespace polyexpr::ir
