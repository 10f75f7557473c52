// String.format. Upstream writes to one C++ stream, so a base or a precision lasts until the next is set.

#include "dialects/objecttalk/library.h"

#include "runtime/library/format.h"
#include "runtime/library/strings.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace library;
using ir::Kind;

class Formatter {
public:
  Formatter(Machine& machine, Arguments values) : machine_(machine), values_(values) {}

  std::string format(std::string_view pattern) {
    std::string text;
    while (!pattern.empty()) {
      const std::size_t mark = pattern.find('%');
      text += pattern.substr(0, mark);
      pattern = clipped(pattern, mark, SIZE_MAX);
      if (!pattern.empty()) {
        pattern.remove_prefix(1);
        appendText(machine_, text,
                   convert(takeDirective(pattern, [&] { return wholeOf(machine_, next(Kind::Integer)); })));
      }
    }
    return text;
  }

private:
  Value next(Kind kind) {
    if (values_.empty()) {
      raiseAs("Not enough parameters for string.format", "the format has more conversions than there are values");
    }
    const Value value = std::exchange(values_, values_.subspan(1)).front();
    return value.kind() == kind ? value : machine_.semantics.convert(machine_, value, kind);
  }

  std::string convert(const Directive& directive) {
    switch (directive.conversion) {
    case 'd':
    case 'i': return aligned(directive, integer());
    case 'o':
    case 'p':
    case 'x':
    case 'X': base_ = directive.conversion == 'o' ? 8 : 16; return integer();
    case 'u': return integer();
    case 'e':
    case 'E': return aligned(directive, real(directive, scientificText));
    case 'f':
    case 'F':
    case 'g':
    case 'G': return aligned(directive, real(directive, fixedText));
    case 'c': return {static_cast<char>(wrap(numberOf(next(Kind::Integer))))};
    case 's': return std::string(textOf(next(Kind::String)));
    case '%': return "%";
    default: return "";
    }
  }

  /// A flag's sign comes first, whatever the number's own.
  std::string aligned(const Directive& directive, std::string text) {
    const bool hasPlus = directive.plus && !(directive.spaceIsLast && isNative(machine_));
    return (hasPlus           ? "+"
            : directive.space ? " "
                              : "") +
           padded(machine_, std::move(text), directive.width, directive.zeros ? '0' : ' ', directive.left);
  }

  std::string integer() {
    const Value value = next(Kind::Integer);
    std::string digits = base_ == 10 ? machine_.text(value) : unsignedText(value, base_);
    return base_ == 10 || digits == "0" ? digits
                                        : digits.insert(digits.starts_with('-') ? 1 : 0, base_ == 8 ? "0" : "0x");
  }

  std::string real(const Directive& directive, std::string (*write)(Machine&, Value, std::size_t)) {
    places_ = directive.precision ? static_cast<std::size_t>(std::abs(*directive.precision)) : places_;
    const Value value = next(Kind::Real);
    return (hasMinus(value) ? "-" : "") + write(machine_, value, places_);
  }

  Machine& machine_;
  Arguments values_;
  int base_ = 10;
  std::size_t places_ = 6;
};

} // namespace

Value formatValues(Machine& machine, Arguments arguments) {
  return machine.heap.string(Formatter(machine, arguments.subspan(1)).format(textOf(arguments[0])));
}

} // namespace polyexpr::dialects::objecttalk
