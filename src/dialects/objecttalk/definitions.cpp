// What ObjectTalk's library and its own operators do, in the words of translate/read/helper_library.h.

#include "dialects/objecttalk/objecttalk.h"

namespace polyexpr::dialects::objecttalk {

std::span<const translate::Definition> definitions() {
  static constexpr auto all = std::to_array<translate::Definition>({
      {"", "assert", "assert", R"(if !condition { raise("Assertion error"); })"},
      {"", "tau", "tau", "return 2 * pi();"},
      {"", "phi", "phi", "return (squareRoot(5.0) + 1) / 2;"},
      {"", "sqrt2", "sqrt2", "return squareRoot(2.0);"},
      {"", "sqrt3", "sqrt3", "return squareRoot(3.0);"},
      {"", "ln2", "ln2", "return logarithm(2.0);"},
      {"", "ln10", "ln10", "return logarithm(10.0);"},
      {"Object", "isKindOf", "isKindOf",
       R"(if isInstance(self) { return name == "Object" || contains(callHook("cast", self), " " + name + " "); }
          if isNull(self) { return name == "Object"; }
          if isClass(self) || isFunction(self) { return unsupported("the class of a class or function is its dialect's own"); }
          if isList(self) || isDictionary(self) {
              return name == "Object" || name == "Collection" || name == (isList(self) ? "Array" : "Dict");
          }
          var own = isBool(self) ? "Boolean" : isString(self) ? "String" : isInteger(self) ? "Integer" : "Real";
          return name == own || name == "Primitive" || name == "Object";)"},
      {"Integer", "__pow__", "power", "return self ** other;"},
      {"Real", "trunc", "trunc", "return toInteger(self);"},
      {"Real", "fraction", "fraction", "return self % 1;"},
      {"Real", "lerp", "lerp", "return from + self * (to - from);"},
      {"Real", "radians", "radians", "return self == 0 ? self : self * pi() / 180;"},
      {"Real", "degrees", "degrees", "return self == 0 ? self : self / pi() * 180;"},
      {"Real", "sqrt", "sqrt", "return squareRoot(self);"},
      {"Real", "log", "log", "return logarithm(self);"},
      {"Real", "log10", "log10", "return logarithm10(self);"},
      {"Real", "toFixed", "toFixed",
       R"(var digits = places < 0 ? 6 : places;
          return (self < 0 ? "-" : "") + withPoint(roundHalfEven(abs(self) * (10 ** digits)), digits);)"},
      {"String", "json", "json", "return quoted(self);"},
      {"String", "len", "len", "return letterCount(self);"},
      {"String", "left", "left", "return letters(self, 0, count);"},
      {"String", "right", "right",
       "return count < 0 ? self : letters(self, maximum(letterCount(self) - count, 0), count);"},
      {"String", "mid", "mid", "return letters(self, start, count);"},
      {"String", "toCodePoint", "toCodePoint", R"(return self == "" ? 65533 : codePointOf(self);)"},
      {"String", "compress", "compress",
       R"(var result = "";
          for letter in lettersOf(trim(self)) {
              if trim(letter) != "" { result = result + letter; } elif !endsWith(result, " ") { result = result + " "; }
          }
          return result;)"},
      {"Array String", "__iter__", "iterator", "return Iterator(elementsOf(self));"},
      {"Array", "find", "indexOf", "return indexOf(self, value);"},
      {"Array", "clone", "clone", "return copyList(self);"},
      {"Array", "merge", "merge", "return joinLists(self, other);"},
      {"Array", "append push", "append", "append(self, value); return self;"},
      {"Array", "insert", "insert",
       "if catchesErrors() { unchecked(insert(self, inside(self, index), value)); } else { insert(self, index, value); } return self;"},
      {"Array", "erase", "erase",
       "if catchesErrors() { unchecked(removeAt(self, inside(self, index))); } else { removeAt(self, index); } return self;"},
      {"Array", "pop", "pop",
       R"(if !catchesErrors() { return pop(self); }
          if count(self) == 0 { raise("cannot take the last element of an empty Array"); }
          return unchecked(pop(self));)"},
      {"Array", "fill", "fill", "fill(self, count, value); return self;"},
      {"Array", "eraseMultiple", "eraseMultiple",
       R"(var rest = checkedIndex(checkedIndex(to, count(self)) - checkedIndex(from, count(self)), count(self));
          while rest > 0 { removeAt(self, from); rest -= 1; }
          return self;)"},
      {"Array", "sort", "sort", "sortScalars(self); return self;"},
      {"Array", "rsort", "rsort", "sortScalars(self); reverse(self); return self;"},
      {"Array", "csort", "sortBy",
       R"(var sorted = copyList(self);
          var depth = 0;
          while 2 << depth <= count(sorted) { depth += 1; }
          sortRoughly(sorted, 0, count(sorted), 2 * depth, isLess);
          sortByInsertion(sorted, isLess);
          clear(self);
          for element in sorted { append(self, element); }
          return self;)"},
      {"Dict", "clone", "clone", "return merged(self, {});"},
      {"Dict", "keys", "keys", "return keys(self);"},
      {"Dict", "erase", "erase", R"(if !hasKey(self, key) { throw "no such key"; } removeEntry(self, key);)"},
  });
  return all;
}

std::string_view helpers() {
  return R"(
function isTrue(value) {
    if isNull(value) { return false; }
    if isBool(value) { return value; }
    if isString(value) { return value == "true"; }
    return isNumber(value) && value != 0;
}
function otherText(value) { return hasHook("hash", value) ? listText(value.members) : ""; }
class Iterator : Object {
    function on_initialize(this, elements) {
        this.elements = elements;
        this.position = 0;
    }
    function on_done(this) { return this.position >= count(this.elements); }
    function on_next(this) {
        if this.on_done() { return null; }
        this.position += 1;
        return this.elements[this.position - 1];
    }
}
class RangeIterator : Object {
    function on_initialize(this, first, last, step) {
        this.stop = rangeStop(first, last, step);
        this.value = first;
        this.step = step;
    }
    function on_iterate(this) { return this; }
    function on_done(this) { return (this.stop - this.value) * this.step <= 0; }
    function on_next(this) {
        if this.on_done() { return null; }
        this.value += this.step;
        return this.value - this.step;
    }
}
class Place : Object {
    function on_initialize(this, container, key) {
        this.container = container;
        this.key = key;
    }
    function on_dereference(this) { return index(this.container, this.key); }
    function on_assign(this, value) { setIndex(this.container, this.key, value); }
}
class Set : Object {
    function on_initialize(this, members) {
        this.members = [];
        for member in members { this.insert(member); }
    }
    function on_hash(this) { return null; }
    function on_iterate(this) { return Iterator(copyList(this.members)); }
    function on_in(this, value) { return this.contains(value); }
    function on_add(this, value) { return Set(joinLists(this.members, [value])); }
    function on_subtract(this, value) { return this.subtract(Set([value])); }
    function size(this) { return count(this.members); }
    function contains(this, value) { return indexOf(this.members, value) >= 0; }
    function clone(this) { return Set(this.members); }
    function clear(this) { this.members = []; }
    function insert(this, value) { if !this.contains(value) { append(this.members, value); } }
    function erase(this, value) { if this.contains(value) { removeAt(this.members, indexOf(this.members, value)); } }
    function merge(this, other) { return this.union(other); }
    function union(this, other) { return Set(joinLists(this.members, other.members)); }
    function intersection(this, other) { return this.subtract(this.subtract(other)); }
    function difference(this, other) { return this.subtract(other).union(other.subtract(this)); }
    function subtract(this, other) {
        var rest = Set([]);
        for member in this.members { if !other.contains(member) { rest.insert(member); } }
        return rest;
    }
}
function quoted(text) {
    return hasPlainText() ? "\"" + text + "\"" : unsupported("a string with characters that have to be escaped is not quoted");
}
function letters(text, start, length) {
    var rest = start < 0 ? 0 : letterCount(text) - start;
    return rest <= 0 ? "" : letterSlice(text, start, length < 0 || length > rest ? rest : length);
}
// As a 64-bit number without a sign. No upstream has those, so there its two halves are worked out apart.
function indexText(index) {
    if !isForUpstream() { return numberText((index % 18446744073709551616 + 18446744073709551616) % 18446744073709551616); }
    if index >= 0 { return numberText(index); }
    var rest = index + 709551616;
    var low = (rest % 1000000000 + 1000000000) % 1000000000;
    return numberText(18446744073 + (rest - low) / 1000000000) + byteSlice(numberText(1000000000 + low), 1, 9);
}
function inside(list, index) {
    if index >= 0 && index < count(list) { return index; }
    raise("invalid index [" + indexText(index) + "] for array of size [" + numberText(count(list)) + "]");
}
function element(list, index) { return catchesErrors() ? unchecked(list[inside(list, index)]) : list[index]; }
function store(list, index, value) {
    if catchesErrors() { unchecked(setElement(list, inside(list, index), value)); } else { list[index] = value; }
}
function entry(entries, key) {
    if !catchesErrors() { return entryAt(entries, key); }
    if !hasKey(entries, key) { raise("Unkown dictionary member [" + key + "]"); }
    return presentEntry(entries, key);
}
function index(container, key) {
    if isList(container) { return element(container, integerOf(key)); }
    if isString(container) { return letterSlice(container, checkedIndex(integerOf(key), letterCount(container)), 1); }
    if isDictionary(container) { return entry(container, text(key)); }
    if isClass(container) { return unsupported("the index hook of a class is not translated"); }
    var place = callHook("index", container, key);
    return hasHook("dereference", place) ? callHook("dereference", place) : place;
}
function placeOf(container, key) { return expectInstance(callHook("index", container, key)); }
function assignTo(place, value) { callHook("assign", place, value); }
function checkedKey(container, key) {
    if !isList(container) { return key; }
    return catchesErrors() ? inside(container, integerOf(key)) : checkedIndex(integerOf(key), count(container));
}
function setIndex(container, key, value) {
    if isList(container) {
        store(container, integerOf(key), value);
    } elif isDictionary(container) {
        setEntry(container, text(key), value);
    } elif isInstance(container) {
        assignTo(placeOf(container, key), value);
    } else {
        unsupported("no other dialect can change a string in place");
    }
}
function elementsOf(sequence) { return isString(sequence) ? lettersOf(sequence) : expectList(sequence); }
function ownIterate(value) { return unsupported("the iterator of a list or a string is not translated as a value"); }
function ownAdd(a, b) { return isDictionary(a) ? merged(a, asDictionary(b)) : joinLists(a, [b]); }
function ownIn(value, collection) {
    return isDictionary(collection) ? hasKey(collection, text(value)) : indexOf(collection, value) >= 0;
}
function indexOf(list, value) {
    var position = 0;
    while position < count(list) {
        if ownEqual(list[position], value) { return position; }
        position += 1;
    }
    return -1;
}
function ownEqual(a, b) {
    if isNull(a) || hasHook("identical", a) { return isNull(b) || hasHook("identical", b); }
    if isBool(a) { return a == isTrue(b); }
    if isString(a) { return a == text(b); }
    if isInteger(a) { return a == integerOf(b); }
    if isReal(a) { return a == realOf(b); }
    if isList(a) { return isList(b) && sameElements(a, b); }
    if isDictionary(a) { return isDictionary(b) && sameEntries(a, b); }
    if hasHook("hash", a) { return hasHook("hash", b) && a.size() == b.size() && a.subtract(b).size() == 0; }
    if isFunction(a) && isFunction(b) && !isSecondTry() { return unsupported("only the second try keeps the identity of functions"); }
    return a == b;
}
function sameElements(a, b) {
    var position = 0;
    while position < count(a) && position < count(b) && ownEqual(a[position], b[position]) { position += 1; }
    return position == count(a) && position == count(b);
}
function sameEntries(a, b) {
    for key in keys(a) {
        if !hasKey(b, key) || !ownEqual(entryAt(a, key), entryAt(b, key)) { return false; }
    }
    return count(a) == count(b);
}
function isLess(a, b) {
    if isString(a) && isString(b) || isInteger(a) && isInteger(b) || isReal(a) && isReal(b) { return a < b; }
    return unsupported("the order of a sort depends on its algorithm, unless all elements are numbers or strings of one type");
}
function sortScalars(list) {
    var gap = count(list) / 2;
    while gap > 0 {
        var next = gap;
        while next < count(list) {
            var position = next;
            while position >= gap && isLess(list[position], list[position - gap]) {
                swap(list, position, position - gap);
                position -= gap;
            }
            next += 1;
        }
        gap /= 2;
    }
}
// Which of two equal elements comes first depends on the algorithm, so this is the source's own: an introsort.
function sortRoughly(list, first, end, depth, precedes) {
    if end - first <= 16 { return null; }
    if depth == 0 { return sortByHeap(list, first, end - first, precedes); }
    swap(list, first, medianOf(list, first + 1, (first + end) / 2, end - 1, precedes));
    var low = first;
    var high = end;
    while low < high {
        low += 1;
        high -= 1;
        while isTrue(precedes(list[low], list[first])) { low += 1; }
        while isTrue(precedes(list[first], list[high])) { high -= 1; }
        if low < high { swap(list, low, high); }
    }
    sortRoughly(list, low, end, depth - 1, precedes);
    sortRoughly(list, first, low, depth - 1, precedes);
}
function medianOf(list, a, b, c, precedes) {
    var ascends = isTrue(precedes(list[a], list[b]));
    var lesser = ascends ? a : b;
    var greater = ascends ? b : a;
    if isTrue(precedes(list[greater], list[c])) { return greater; }
    return isTrue(precedes(list[lesser], list[c])) ? c : lesser;
}
function sortByHeap(list, first, size, precedes) {
    var top = size / 2;
    while top > 0 {
        top -= 1;
        sift(list, first, top, size, precedes);
    }
    var rest = size;
    while rest > 1 {
        rest -= 1;
        swap(list, first, first + rest);
        sift(list, first, 0, rest, precedes);
    }
}
function sift(list, first, top, size, precedes) {
    var place = top;
    while 2 * place + 1 < size {
        var child = 2 * place + 2;
        if child == size || isTrue(precedes(list[first + child], list[first + child - 1])) { child -= 1; }
        swap(list, first + place, first + child);
        place = child;
    }
    while place > top && isTrue(precedes(list[first + (place - 1) / 2], list[first + place])) {
        swap(list, first + place, first + (place - 1) / 2);
        place = (place - 1) / 2;
    }
}
function sortByInsertion(list, precedes) {
    var next = 1;
    while next < count(list) {
        var isLeast = next < 16 && isTrue(precedes(list[next], list[0]));
        var place = next;
        while isLeast ? place > 0 : isTrue(precedes(list[place], list[place - 1])) {
            swap(list, place, place - 1);
            place -= 1;
        }
        next += 1;
    }
}
function rangeEnd(first, last) {
    if last < first { throw "empty range"; }
    return last + 1;
}
function reverseRangeEnd(first, last) {
    if last > first { throw "empty range"; }
    return last - 1;
}
function rangeStop(first, last, step) {
    if step == 0 || (last - first) * step < 0 { throw "endless range"; }
    return last + sign(step);
}
function range(first, last, step) { return rangeOf(first, rangeStop(first, last, step), step); }
)";
}

} // namespace polyexpr::dialects::objecttalk
