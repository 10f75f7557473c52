// What Emojicode's library does, in the words of translate/read/helper_library.h. A builder is a list that holds what
// it has built, and a range is the list of its numbers.

#include "dialects/emojicode/emojicode.h"

namespace polyexpr::dialects::emojicode {

std::span<const translate::Definition> definitions() {
  static constexpr auto all = std::to_array<translate::Definition>({
      {"🔢", "🔡❗", "inBase",
       R"(if base < 2 || base > 36 { throw "no such base"; }
          var alphabet = base < 36 ? "0123456789abcdefghijklmnopqrstuvxyz" : "0123456789abcdefghijklmnopqrstuvwxyz";
          var rest = abs(self);
          var digits = "";
          while rest > 0 || digits == "" { digits = letterSlice(alphabet, rest % base, 1) + digits; rest /= base; }
          return self < 0 ? "-" + digits : digits;)",
       2},
      {"💯", "🔡❗", "withDecimals",
       R"(var places = maximum(decimals, 0);
          var scaled = toInteger(abs(self) * (10 ** places));
          return (self < 0 && (places > 0 || scaled > 0) ? "-" : "") + withPoint(scaled, places);)",
       2},
      {"💯", "📒❗", "arcTangent", "return arcTangent(self);"},
      {"🔡", "↔❗", "compareByLength",
       "return byteCount(self) == byteCount(other) ? compareTexts(self, other) : sign(byteCount(other) - byteCount(self));"},
      {"🔡", "🔪❗", "slice",
       R"(var start = minimum(maximum(from, 0), byteCount(asciiOnly(self)));
          var rest = byteCount(self) - start;
          return rest == 0 ? "" : byteSlice(self, start, length < 0 || length > rest ? rest : length);)"},
      {"🔡", "🎶❗", "graphemes", "return lettersOf(asciiOnly(self));"},
      {"🔡", "🔍❗", "offsetOf",
       "var offset = find(self, part); return offset >= 0 && offset < byteCount(self) ? offset : null;"},
      {"🔡", "🕵‍♀❗", "offsetFrom",
       R"(if offset < 0 { throw "negative offset"; }
          var found = findFrom(self, part, offset);
          return found >= 0 && found < byteCount(self) ? found : null;)"},
      {"🔡", "🔢❗", "readInteger",
       R"(if base < 2 || base > 36 { throw "no such base"; } return readInteger(self, base);)"},
      {"🔠", "🆕", "builder", R"(return [""];)"},
      {"🔠", "🆕🔡", "builder", "return [text];"},
      {"🔠", "🐻❗", "appendText", "self[0] = self[0] + text;"},
      {"🔠", "📐❗", "builtBytes", "return byteCount(self[0]);"},
      {"🔠", "🔡❗", "builtText", "return self[0];"},
      {"🍦", "🆕", "builder", "return [[]];"},
      {"🍦", "🐻❗", "appendItem", "append(self[0], item);"},
      {"🍦", "🥄❗", "builtList", "return copyOf(self[0]);"},
      {"🍨", "🆕", "repeated",
       R"(if count < 0 { throw "negative size"; }
          var list = [];
          while count(list) < count { append(list, copyOf(value)); }
          return list;)",
       2},
      {"🍨", "🆕 🆕🐴", "newList", "return [];"},
      {"🍨", "🙌", "sameElements", "return isSame(self, other);"},
      {"🍨 🍯", "📏❓", "count", "return count(self);"},
      {"🍨", "🐽➡", "store", "self[index] = value;"},
      {"🍨", "🐻❗", "append", "append(self, item);"},
      {"🍨", "🐥❗", "appendAll", "for item in copyList(items) { append(self, item); }"},
      {"🍨", "🐵❗", "insertInside", "if index >= count(self) { return false; } insert(self, index, item); return true;"},
      {"🍨", "🐨❗", "removeInside", "if index >= count(self) { return false; } removeAt(self, index); return true;"},
      {"🍨", "🐼❗", "popIfAny", "return count(self) == 0 ? null : pop(self);"},
      {"🍨", "🐴❗", "reserve", "return null;"},
      {"🍨", "🔪❗", "slice",
       R"(if length > 0 && from < 0 { throw "negative start"; }
          return copyOf(sublist(self, from, minimum(length, count(self) - from)));)"},
      {"🍨", "🦁❗", "sortBy", "quicksort(self, 0, count(self) - 1, compare);"},
      {"🍨", "🐰❗", "map", "var list = []; for item in copyOf(self) { append(list, change(item)); } return list;"},
      {"🍨", "🐭❗", "filter",
       "var list = []; for item in copyOf(self) { if test(item) { append(list, item); } } return list;"},
      {"🍨", "🐯❗", "all", "for item in copyOf(self) { if !test(item) { return false; } } return true;"},
      {"🍨", "🐦❓", "has", "for item in copyOf(self) { if isSame(item, value) { return true; } } return false;"},
      {"🍨", "🐧❗", "reduce",
       R"(if count(self) == 0 { return null; }
          var total = copyOf(self[0]);
          for item in copyOf(sublist(self, 1, count(self) - 1)) { total = combine(total, item); }
          return total;)"},
      {"🍨", "🐤❗", "fold",
       "var total = start; for item in copyOf(self) { total = combine(total, item); } return total;"},
      {"🍯", "🆕 🆕🐴", "newDictionary", "return {};"},
      {"🍯", "🐽❗", "lookUp", "return entryOrNull(self, key);"},
      {"🍯", "🐽➡", "store", "setEntry(self, key, value);"},
      {"🍯", "🐨❗", "remove", "if hasKey(self, key) { removeEntry(self, key); }"},
      {"🍯", "🐗❗", "clearAndCount", "var before = count(self); clear(self); return before;"},
      {"⏩", "🆕", "range", "return rangeToward(start, stop);", 2},
      {"⏩", "🆕", "range", "return rangeOf(start, stop, nonZero(step));", 3},
      {"💻", "🚪❗", "exit", "exit(status);"},
      {"💻", "🤯❗", "panic", R"(throw "panic";)"},
  });
  return all;
}

std::string_view helpers() {
  return R"(
function asciiOnly(text) { return isAscii() ? text : unsupported("only Emojicode counts the graphemes of a string that may not be ASCII"); }
function otherText(value) { return unsupported("the text of this value is its dialect's own"); }
function ownSize(collection) { return count(collection); }
function checkedByteAt(text, offset) {
    var byte = byteAt(text, checkedIndex(offset, byteCount(text)));
    return isAscii() ? byte : wrapByte(byte);
}
function nonZero(step) {
    if step == 0 { throw "no step"; }
    return step;
}
class Range : Object {
    function on_initialize(this, start, stop, step) {
        this.start = start;
        this.stop = stop;
        this.step = isNull(step) ? (stop < start ? -1 : 1) : nonZero(step);
    }
    function length(this) { return (this.stop - this.start + this.step - sign(this.step)) / this.step; }
    function at(this, index) { return this.start + checkedIndex(index, this.length()) * this.step; }
    function numbers(this) { return rangeOf(this.start, this.stop, this.step); }
}
function elementsOf(sequence) { return isInstance(sequence) ? sequence.numbers() : sequence; }
function isSame(a, b) {
    if isInstance(a) { return callHook("compare", a, b); }
    if !isList(a) { return a == b; }
    if count(a) != count(b) { return false; }
    var position = 0;
    while position < count(a) && isSame(a[position], b[position]) { position += 1; }
    return position == count(a);
}
function quicksort(list, first, last, compare) {
    if first >= last { return null; }
    var pivot = list[first + (last - first) / 2];
    var low = first - 1;
    var high = last + 1;
    while low < high {
        low += 1;
        high -= 1;
        while low <= last && compare(list[low], pivot) < 0 { low += 1; }
        while high >= first && compare(list[high], pivot) > 0 { high -= 1; }
        if low < high { swap(list, low, high); }
    }
    if high >= first && high < last {
        quicksort(list, first, high, compare);
        quicksort(list, high + 1, last, compare);
    }
}
)";
}

} // namespace polyexpr::dialects::emojicode
