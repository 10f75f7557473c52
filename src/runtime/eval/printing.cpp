#include "runtime/eval/machine.h"

#include "base/text/unicode.h"
#include "runtime/eval/primitives.h"

#include <unordered_set>

namespace polyexpr::eval {

bool Machine::opens(Value value, bool opensAll) {
  return value.is(Tag::Object)
             ? opensAll && !semantics.describesItself(*this, value)
             : (value.is(Tag::Array) || value.is(Tag::Map)) && (opensAll || semantics.printing.showsElements);
}

std::string Machine::text(Value value, bool opensAll) {
  if (value.is(Tag::BigInt)) { // too long to copy
    return number::integerText(numberOf(value));
  }
  std::string text;
  if (opens(value, opensAll)) {
    writeNested(value, text, opensAll);
  } else {
    writeLeaf(value, false, text);
  }
  return text;
}

std::string Machine::inspect(Value value, std::size_t length, bool opensAll) {
  constexpr std::size_t longestCharacter = 4;
  shownBytes_ = (length + 1) * longestCharacter;
  std::string shown;
  try {
    if (opens(value, opensAll)) {
      writeNested(value, shown, opensAll);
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
  switch (value.isWordReal() ? Tag::Real : value.tag) {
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

void Machine::writeNested(Value value, std::string& text, bool opensAll) {
  // Parts that are shared can make a small value's text endless.
  constexpr std::size_t mostOpened = std::size_t{1} << 20U;
  const std::size_t mostBytes = shownBytes_.value_or(opensAll ? mostOpened : SIZE_MAX);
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
    if (!opens(element, opensAll)) {
      const std::size_t before = text.size();
      writeLeaf(element, true, text);
      text += opensAll && text.size() == before ? semantics.typeName(element) : "";
      return;
    }
    if (!onPath.insert(element.object).second) {
      if (!opensAll) {
        runtimeError("cannot print {} that contains itself", semantics.typeName(element));
      }
      text += "...";
      return;
    }
    if (const Object* type = element.is(Tag::Object) ? element.as<Object>().parent : nullptr;
        type != nullptr && type->name != nullptr) {
      text.append(type->name->text) += ' ';
    }
    path.push_back({pinned.insert(element.object).second ? pin(element) : element, 0});
    text += element.is(Tag::Array) ? style.arrayOpen : style.mapOpen;
  };

  for (write(value); !path.empty() && text.size() < mostBytes;) {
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
      writeLeaf(entry.key, container.is(Tag::Map) || !entry.key.is(Tag::String), text); // a field's name has no quotes
      text += style.keyMark;
      write(entry.value);
    }
  }
  text += path.empty() ? "" : "...";
}

} // namespace polyexpr::eval
