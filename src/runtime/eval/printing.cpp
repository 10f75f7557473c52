#include "runtime/eval/machine.h"

#include "base/text/unicode.h"
#include "runtime/eval/primitives.h"

#include <unordered_set>

namespace polyexpr::eval {

std::string Machine::text(Value value) {
  if (value.is(Tag::BigInt)) { // too long to copy
    return number::integerText(numberOf(value));
  }
  std::string text;
  if (semantics.printing.showsElements && (value.is(Tag::Array) || value.is(Tag::Map))) {
    writeNested(value, text);
  } else {
    writeLeaf(value, false, text);
  }
  return text;
}

std::string Machine::inspect(Value value, std::size_t length) {
  constexpr std::size_t longestCharacter = 4;
  shownBytes_ = (length + 1) * longestCharacter;
  std::string shown;
  try {
    if (semantics.printing.showsElements && (value.is(Tag::Array) || value.is(Tag::Map))) {
      writeNested(value, shown);
    } else {
      writeLeaf(value, true, shown);
    }
  } catch (const Error& error) {
    shownBytes_.reset();
    if (error.kind != ErrorKind::Runtime) {
      throw;
    }
    shown.clear(); // looking at a cyclic value must not end the run
  }
  shownBytes_.reset();
  return abbreviated(shown.empty() ? semantics.typeName(value) : shown, length);
}

void Machine::writeLeaf(Value value, bool nested, std::string& text) {
  const PrintRules& style = semantics.printing;
  if (value.is(Tag::Real) && semantics.numbers.hasLongReals) {
    text += semantics.longRealText(toLongDouble(numberOf(value)));
    return;
  }
  if (shownBytes_ && (value.is(Tag::BigInt) || value.is(Tag::Real))) {
    if (const auto leading = number::leadingText(numberOf(value), *shownBytes_)) {
      text += *leading;
      return;
    }
  }
  switch (value.isDecimal() ? Tag::Real : value.tag) {
  case Tag::Null: text += style.null; break;
  case Tag::Bool: text += value.integer != 0 ? style.yes : style.no; break;
  case Tag::Int:
  case Tag::Byte:
  case Tag::BigInt: text += number::integerText(numberOf(value)); break;
  case Tag::Float: text += semantics.floatText(value.real); break;
  case Tag::Real: {
    notice(value);
    const std::string digits = number::decimalText(numberOf(value), settings.places, settings.numbers);
    text += digits;
    text += style.wholeRealHasPoint && digits.find('.') == std::string::npos ? ".0" : "";
    break;
  }
  case Tag::String:
    text += nested ? semantics.quoted(textOf(value).substr(0, shownBytes_.value_or(SIZE_MAX))) : textOf(value);
    break;
  default: text += semantics.describe(*this, value);
  }
}

void Machine::writeNested(Value value, std::string& text) {
  struct Open {
    Value container;
    std::size_t position;
    bool isFirst = true;
  };
  const PrintRules& style = semantics.printing;
  std::vector<Open> path;
  std::unordered_set<const HeapObject*> onPath;
  Pins pin(*this); // a hook may drop a container that is being printed
  std::unordered_set<const HeapObject*> pinned;

  const auto write = [&](Value element) {
    if (!element.is(Tag::Array) && !element.is(Tag::Map)) {
      return writeLeaf(element, true, text);
    }
    if (!onPath.insert(element.object).second) {
      runtimeError("cannot print {} that contains itself", semantics.typeName(element));
    }
    path.push_back({pinned.insert(element.object).second ? pin(element) : element, 0});
    text += element.is(Tag::Array) ? style.arrayOpen : style.mapOpen;
  };

  for (write(value); !path.empty() && text.size() < shownBytes_.value_or(SIZE_MAX);) {
    heap.requireRoom(text.size());
    Budget::tick();
    const Value container = path.back().container;
    std::size_t& position = path.back().position;
    const bool isArray = container.is(Tag::Array);
    const Table::Entry* next = isArray ? nullptr : container.as<Object>().members.next(position);
    if (isArray ? position >= elementsOf(container).size() : next == nullptr) {
      text += isArray ? style.arrayClose : style.mapClose;
      onPath.erase(container.object);
      path.pop_back();
      continue;
    }
    text += std::exchange(path.back().isFirst, false) ? "" : style.separator;
    if (isArray) {
      write(elementsOf(container)[position++]);
    } else {
      const Table::Entry entry = *next;
      writeLeaf(entry.key, true, text);
      text += style.keyMark;
      write(entry.value);
    }
  }
}

} // namespace polyexpr::eval
