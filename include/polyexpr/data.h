#pragma once

// A value as data: what crosses the library's border as an argument or a result. It belongs to no dialect and no run,
// so it may be kept, copied and shared between threads.

#include <compare>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace polyexpr {

namespace number {
class Number;
}

/// A number of any size. It is exact, unless a run has computed it with limited precision, as it does a square root.
class Number {
public:
  Number() = default; // zero

  /// Reads "19.99", "-1e3" or "1/3". Nothing for any other text, and past the default limit on digits.
  static std::optional<Number> parse(std::string_view text);
  /// Nothing if the denominator is zero.
  static std::optional<Number> fraction(std::int64_t numerator, std::int64_t denominator = 1);
  /// The shortest decimal that reads back as `value`, so 19.99 is 19.99. Nothing unless it is finite.
  static std::optional<Number> shortest(double value);

  bool isExact() const;
  bool isWhole() const;
  /// Nothing unless it is whole and fits.
  std::optional<std::int64_t> toInteger() const;
  /// The nearest one.
  double toDouble() const;
  /// A plain decimal, with no exponent and no ".0". An expansion that does not end is rounded as `Options::digits`
  /// says.
  std::string text(std::size_t digits = 15) const;
  /// "1/3", in lowest terms.
  std::string fractionText() const;

  std::strong_ordering operator<=>(const Number& other) const;
  bool operator==(const Number& other) const { return std::is_eq(*this <=> other); }

private:
  friend struct NumberAccess;

  std::int64_t digits_ = 0; // over 10 to the power of `scale_`, unless there is `wide_`
  int scale_ = 0;
  bool isInteger_ = false; // by its type, and so it stays one when it goes back in
  std::shared_ptr<const number::Number> wide_;
};

struct Data;
using List = std::vector<Data>;
/// Names and values, in order. It is a Dict in ObjectTalk, an object in Melon, an instance in Bleach and a 🍯 in
/// Emojicode. As a result it may also hold the fields of an instance.
using Record = std::vector<std::pair<std::string, Data>>;

/// Null, unless it is given something else. As a result, an integer that fits is an `int64_t`, a double of native mode
/// is a `double`, and any other number is a `Number`. As an argument in default mode, a double is `Number::shortest`.
struct Data : std::variant<std::nullptr_t, bool, std::int64_t, double, Number, std::string, List, Record> {
  using variant::variant;

  bool isNull() const { return index() == 0; }
  /// Whichever of the three it holds. Nothing for other data, and for a double that is not finite.
  std::optional<Number> number() const;
  /// Null unless this is a record that has it.
  const Data* field(std::string_view name) const;
};

/// A number has all the digits of `Number::text`. Nothing if a double in it is not finite, which JSON cannot say.
std::optional<std::string> toJson(const Data& data, std::size_t digits = 15);

} // namespace polyexpr
