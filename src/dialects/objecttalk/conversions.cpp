// A conversion never fails: what has no number in it is 0.

#include "dialects/objecttalk/semantics.h"

#include <cerrno>
#include <clocale>
#include <cstdlib>

namespace polyexpr::dialects::objecttalk {
namespace {

using ir::Kind;
using number::Number;

constexpr std::string_view decimalDigits = "0123456789";

/// Reads a number from the front of a string, as C does.
class Cursor {
public:
  explicit Cursor(std::string_view text) : rest_(text) {
    take(" \t\n\v\f\r");
    negative_ = take("+-", 1) == "-";
  }

  Number integer(const number::Context& context) {
    const bool octal = take("0", 1) == "0";
    const bool hexadecimal = octal && !take("xX", 1).empty();
    const std::string_view digits = take(hexadecimal ? "0123456789abcdefABCDEF" : octal ? "01234567" : decimalDigits);
    return withSign(number::parseInteger(digits, hexadecimal ? 16 : octal ? 8 : 10, context));
  }

  Number real(const number::Context& context) {
    const std::string_view start = rest_;
    take(decimalDigits);
    take(".", 1);
    take(decimalDigits);
    if (!take("eE", 1).empty()) {
      take("+-", 1);
      take(decimalDigits);
    }
    return withSign(number::parseReal(start.substr(0, start.size() - rest_.size()), 10, context));
  }

private:
  std::string_view take(std::string_view characters, std::size_t most = std::string_view::npos) {
    const std::string_view taken = rest_.substr(0, std::min(rest_.find_first_not_of(characters), most));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  Number withSign(const Number& value) const { return negative_ ? negate(value) : value; }

  std::string_view rest_;
  bool negative_ = false;
};

} // namespace

Value ObjectTalk::convert(Machine& machine, Value value, Kind kind) const {
  if (kind == Kind::Integer && value.is(Tag::String)) {
    const Number read = Cursor(textOf(value)).integer(machine.settings.numbers);
    return machine.integer(native_ && !read.isSmall() ? 0 : read);
  }
  if (kind == Kind::Real && value.is(Tag::String)) {
    if (!native_) {
      return machine.real(Cursor(textOf(value)).real(machine.settings.numbers));
    }
    static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr); // the host's may have a decimal comma
    const std::string text(textOf(value));
    errno = 0;
    const double read = strtod_l(text.c_str(), nullptr, plain);
    return Value::ofFloat(errno == ERANGE ? 0 : read);
  }
  if (kind == Kind::Real && native_ && value.is(Tag::Int)) { // narrow-conversion
    return Value::ofFloat(static_cast<float>(value.integer));
  }
  const bool hasNumber = ir::numberKinds.has(value.kind()) || value.is(Tag::Bool);
  return Semantics::convert(machine, hasNumber || !ir::numberKinds.has(kind) ? value : Value::ofInt(0), kind);
}

} // namespace polyexpr::dialects::objecttalk
