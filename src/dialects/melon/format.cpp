// string.format. A value that is missing, or not of the very type that its conversion takes, makes the result null.

#include "dialects/melon/functions.h"

#include "runtime/library/format.h"
#include "runtime/library/strings.h"

#include <cmath>

namespace polyexpr::dialects::melon {
namespace {

using namespace library;
using ir::Kind;

constexpr std::size_t usualPrecision = 6;

struct Scale {
  int exponent;
  double power; // of ten
};

/// Upstream estimates the logarithm by a tangent at 1.5, and the power by a continued fraction. So it writes 1e12 as
/// 10e11, and 0 with the exponent -308.
Scale upstreamScale(double size) {
  const int twos = std::max(std::ilogb(size), -1023);
  const double mantissa = std::scalbn(size, -std::max(twos, -1022)) + (twos == -1023 ? 1 : 0);
  const auto tens = static_cast<int>(0.1760912590558 + twos * 0.301029995663981 + (mantissa - 1.5) * 0.289529654602168);
  const auto shift = static_cast<int>(tens * 3.321928094887362 + 0.5); // NOLINT(bugprone-incorrect-roundings)
  const double rest = tens * 2.302585092994046 - shift * 0.6931471805599453;
  const double square = rest * rest;
  const double power = std::scalbn(1 + 2 * rest / (2 - rest + square / (6 + square / (10 + square / 14))), shift);
  return size < power ? Scale{tens - 1, power / 10} : Scale{tens, power};
}

class Formatter {
public:
  Formatter(Machine& machine, Arguments values) : machine_(machine), values_(values) {}

  Value format(std::string_view pattern) {
    std::string text;
    while (!pattern.empty() && !hasFailed_) {
      const std::size_t mark = pattern.find('%');
      text += pattern.substr(0, mark);
      pattern = clipped(pattern, mark, SIZE_MAX);
      if (!pattern.empty()) {
        pattern.remove_prefix(1);
        directive_ =
            takeDirective(pattern, [&] { return wholeOf(machine_, next(Kind::Integer).value_or(Value::ofInt(0))); });
        appendText(machine_, text, convert());
      }
    }
    return hasFailed_ ? Value{} : machine_.heap.string(text);
  }

private:
  std::optional<Value> next(Kind kind) {
    hasFailed_ = hasFailed_ || values_.empty() || values_.front().kind() != kind;
    return hasFailed_ ? std::nullopt : std::optional(std::exchange(values_, values_.subspan(1)).front());
  }

  std::size_t precisionOr(std::size_t missing) const {
    return directive_.precision ? static_cast<std::size_t>(std::max<std::int64_t>(*directive_.precision, 0)) : missing;
  }

  std::string convert() {
    const char conversion = directive_.conversion;
    const auto isAny = [&](std::string_view letters) { return letters.find(conversion) != std::string_view::npos; };
    if (conversion == 'p') {
      unsupported(ErrorKind::Runtime, {}, "the conversion '%p'");
    }
    if (!isAny("diuxXobfFeEgGcs")) { // upstream writes an unknown one twice
      return std::string(conversion == '\0' ? 0 : conversion != '%' && isNative(machine_) ? 2 : 1, conversion);
    }
    const std::optional<Value> value = next(isAny("cs") ? Kind::String : isAny("diuxXob") ? Kind::Integer : Kind::Real);
    if (!value || value->is(Tag::String)) {
      return value ? aligned(std::string(eval::textOf(*value).substr(0, precisionOr(SIZE_MAX)))) : "";
    }
    std::string text = value->kind() == Kind::Integer ? integer(*value) : real(*value);
    if (isAny("XEFG")) {
      for (char& letter : text) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
      }
    }
    return text;
  }

  std::string aligned(std::string text) {
    return padded(machine_, std::move(text), directive_.width, ' ', directive_.left);
  }

  std::string aligned(std::string_view prefix, std::string digits) {
    const std::size_t zerosUpTo = directive_.zeros && !directive_.left ? directive_.width : 0;
    return aligned(std::string(prefix) +
                   padded(machine_, std::move(digits), zerosUpTo - std::min(zerosUpTo, prefix.size()), '0'));
  }

  std::string_view signOf(bool isNegative) const {
    return isNegative ? "-" : directive_.plus ? "+" : directive_.space ? " " : "";
  }

  std::string integer(Value value) {
    const char conversion = directive_.conversion;
    const int base = conversion == 'b' ? 2 : conversion == 'o' ? 8 : conversion == 'x' || conversion == 'X' ? 16 : 10;
    const bool isSigned = conversion == 'd' || conversion == 'i';
    std::string digits = isSigned ? machine_.text(value) : unsignedText(value, base);
    const bool isNegative = digits.starts_with('-');
    const bool isZero = digits == "0";
    digits.erase(0, isNegative || (isZero && directive_.precision) ? 1 : 0);
    std::string prefix(isSigned || isNegative ? signOf(isNegative) : "");
    if (directive_.alternative && !isZero && base != 10) {
      prefix += base == 16 ? "0x" : base == 2 ? "0b" : "0";
    }
    directive_.zeros = directive_.zeros && !directive_.precision;
    return aligned(prefix, padded(machine_, std::move(digits), directive_.left ? 0 : precisionOr(0), '0'));
  }

  std::string real(Value value) {
    const double size = std::abs(eval::doubleOf(value));
    const bool isDouble = value.is(Tag::Float);
    std::size_t places = precisionOr(usualPrecision);
    bool isScientific = directive_.conversion == 'e' || directive_.conversion == 'E';
    if (directive_.conversion == 'g' || directive_.conversion == 'G') { // which keeps its zeros at the end
      isScientific = (size != 0 || isDouble) && !(size >= 1e-4 && size < 1e6);
      const std::int64_t leading = isScientific || size == 0 ? 0
                                   : isDouble                ? upstreamScale(size).exponent
                                                             : decimalExponent(eval::numberOf(value));
      const std::int64_t taken = isScientific && !directive_.precision ? 0 : leading + 1;
      places = static_cast<std::size_t>(std::max<std::int64_t>(static_cast<std::int64_t>(places) - taken, 0));
    }
    const std::string_view sign = signOf(isDouble ? value.real < 0 : hasMinus(value));
    if (!isDouble || !std::isfinite(size)) {
      return aligned(sign, (isScientific ? scientificText : fixedText)(machine_, value, places));
    }
    if (!isScientific && size <= 1e9) {
      return aligned(sign, upstreamFixed(size, places));
    }
    const auto [exponent, power] = upstreamScale(size);
    return aligned(sign,
                   fmt::format("{}e{:+03}", upstreamFixed(exponent != 0 ? size / power : size, places), exponent));
  }

  /// Upstream scales the fraction in a double, and has nine decimals at most. It rounds a tie up from 0 as well.
  std::string upstreamFixed(double size, std::size_t places) {
    constexpr std::size_t mostPlaces = 9;
    const std::size_t computed = std::min(places, mostPlaces);
    const double scale = std::pow(10, computed);
    const double fraction = (size - std::trunc(size)) * scale;
    const double units = computed == 0     ? std::nearbyint(size) - std::trunc(size)
                         : fraction == 0.5 ? 1
                                           : std::nearbyint(fraction);
    const number::Context& context = machine_.settings.numbers;
    const number::Number rounded = add(number::fromDouble(std::trunc(size)),
                                       divide(number::fromDouble(units), number::fromDouble(scale), context), context);
    return roundedText(rounded, places, context);
  }

  Machine& machine_;
  Arguments values_;
  Directive directive_;
  bool hasFailed_ = false;
};

} // namespace

bool hasRoughExponent(double size) {
  return std::isfinite(size) && (size == 0 || upstreamScale(size).exponent != std::floor(std::log10(size)));
}

Value formatValues(Machine& machine, Arguments arguments) {
  return Formatter(machine, arguments.subspan(1)).format(eval::textOf(arguments[0]));
}

} // namespace polyexpr::dialects::melon
