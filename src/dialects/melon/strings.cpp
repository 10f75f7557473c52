#include "dialects/melon/functions.h"

#include "base/text/unicode.h"
#include "runtime/library/numerals.h"
#include "runtime/library/strings.h"

namespace polyexpr::dialects::melon {
namespace {

using namespace library;
using eval::textOf;
constexpr std::size_t nowhere = std::string_view::npos;

/// Upstream takes a negative position for a very large one.
std::size_t positionOr(Machine& machine, Value position, std::size_t missing) {
  return position.is(Tag::Null) ? missing : static_cast<std::size_t>(wholeOf(machine, position));
}

/// An empty part is never found. Upstream does not step back after a partial match, so it misses "ab" in "aab".
std::size_t search(bool native, std::string_view text, std::string_view part, std::size_t start) {
  if (part.empty() || !native) {
    return part.empty() ? nowhere : findBytes(text, part, start);
  }
  for (std::size_t matched = 0; start < text.size(); ++start) {
    matched = text[start] == part[matched] ? matched + 1 : 0;
    if (matched == part.size()) {
      return start + 1 - matched;
    }
  }
  return nowhere;
}

/// How much of `part` that search has matched when a text without it ends. Upstream's `split` loses those bytes.
std::size_t partialMatchAtEnd(std::string_view text, std::string_view part) {
  std::size_t matched = 0;
  for (const char byte : text) {
    matched = matched < part.size() && byte == part[matched] ? matched + 1 : 0;
  }
  return matched;
}

template <class Take>
void forEachPart(bool native, std::string_view whole, std::string_view separator, Take take) {
  if (native && separator.size() >= whole.size()) {
    return;
  }
  for (std::size_t start = 0, end = 0; end != nowhere; start = end + separator.size()) {
    end = search(native, whole, separator, start);
    std::string_view part = whole.substr(start, end - start);
    if (end == nowhere && native) {
      part.remove_suffix(partialMatchAtEnd(part, separator));
    }
    if (!part.empty()) {
      take(part);
    }
  }
}

Value upperUpTo(Machine& machine, std::string text, std::size_t count) {
  for (char& letter : std::span(text).first(std::min(count, text.size()))) {
    letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
  }
  return machine.heap.string(text);
}

/// Upstream looks only at each mark and what follows it. So "" passes, and "1-2", of which it then reads the 1.
bool looksLikeNumber(std::string_view text) {
  bool hasPoint = false;
  bool hasExponent = false;
  const auto digitAt = [&](std::size_t position) { return position < text.size() && isDigit(text[position]); };
  for (std::size_t position = 0; position < text.size(); ++position) {
    const char mark = text[position];
    const bool followsExponent = position > 0 && (text[position - 1] == 'e' || text[position - 1] == 'E');
    bool fits = isDigit(mark);
    if (mark == '+' || mark == '-') {
      fits = (followsExponent || position <= 1) && digitAt(position + 1);
    } else if (mark == '.') {
      fits = !std::exchange(hasPoint, true) && !hasExponent && digitAt(position + 1);
    } else if (mark == 'e' || mark == 'E') {
      fits = !std::exchange(hasExponent, true) && text.find_first_of("+-0123456789", position) == position + 1;
    }
    if (!fits) {
      return false;
    }
  }
  return true;
}

} // namespace

Value charCodeAt(Machine& machine, Arguments arguments) {
  const std::string_view byte = clipped(textOf(arguments[0]), positionOr(machine, arguments[1], 0), 1);
  return byte.empty() ? Value{} : Value::ofInt(static_cast<unsigned char>(byte.front()));
}

Value fromCharCodes(Machine& machine, Arguments arguments) {
  std::string bytes;
  for (const Value code : arguments[0].is(Tag::Array) ? Arguments(eval::elementsOf(arguments[0])) : arguments) {
    bytes += static_cast<char>(code.kind() == ir::Kind::Integer ? wrap(eval::numberOf(code)) : 0);
  }
  return machine.heap.string(bytes);
}

Value findOrNull(Machine& machine, Arguments arguments) {
  const std::size_t offset =
      search(isNative(machine), textOf(arguments[0]), textOf(arguments[1]), positionOr(machine, arguments[2], 0));
  return offset == nowhere ? Value{} : sizeOf(machine, offset);
}

/// Replaces each match that starts before the end.
Value replaceWithin(Machine& machine, Arguments arguments) {
  const std::string_view whole = textOf(arguments[0]);
  const std::string_view old = textOf(arguments[1]);
  const std::size_t end = positionOr(machine, arguments[4], whole.size());
  std::string replaced;
  std::size_t copied = 0;
  for (std::size_t match = search(isNative(machine), whole, old, positionOr(machine, arguments[3], 0)); match < end;
       match = search(isNative(machine), whole, old, copied)) {
    replaced += whole.substr(copied, match - copied);
    appendText(machine, replaced, textOf(arguments[2]));
    copied = match + old.size();
  }
  return machine.heap.string(std::move(replaced += whole.substr(copied)));
}

Value splitWithoutEmpty(Machine& machine, Arguments arguments) {
  const Value parts = machine.heap.array({});
  forEachPart(isNative(machine), textOf(arguments[0]), textOf(arguments[1]),
              [&](std::string_view part) { appendString(machine, parts, part); });
  return parts;
}

bool splitsAlike(std::string_view whole, std::string_view separator) {
  const auto partsIn = [&](bool native) {
    std::vector<std::string_view> parts;
    forEachPart(native, whole, separator, [&](std::string_view part) { parts.push_back(part); });
    return parts;
  };
  return partsIn(false) == partsIn(true);
}

Value toLower(Machine& machine, Arguments arguments) { return machine.heap.string(asciiLower(textOf(arguments[0]))); }

Value toUpper(Machine& machine, Arguments arguments) {
  return upperUpTo(machine, std::string(textOf(arguments[0])), SIZE_MAX);
}

Value toCapitalized(Machine& machine, Arguments arguments) {
  return upperUpTo(machine, std::string(textOf(arguments[0])), 1);
}

Value integerFromString(Machine& machine, Arguments arguments) {
  const std::string_view text = textOf(arguments[0]);
  const bool lacksDigits = text.empty() || text == "+" || text == "-";
  const std::optional<number::Number> read = lacksDigits ? 0 : wholeTextAsInteger(machine, text, 10);
  if (read && isNative(machine)) { // first cut to the nearest 64-bit value
    return Value::ofInt(static_cast<std::int32_t>(read->isSmall() ? read->small() : read->sign() > 0 ? -1 : 0));
  }
  return read ? machine.integer(*read) : Value{};
}

Value numberFromString(Machine& machine, Arguments arguments) {
  const std::string_view text = textOf(arguments[0]);
  if (!looksLikeNumber(text)) {
    return {};
  }
  Numeral numeral(text);
  numeral.takeSign();
  const Value read = machine.real(numeral.takeReal(10, machine.settings.numbers).value_or(0));
  return read.is(Tag::Float) && read.real == 0 && numeral.isNegative() ? Value::ofFloat(-0.0) : read;
}

} // namespace polyexpr::dialects::melon
