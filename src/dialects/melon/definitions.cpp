// What Melon's library and its own operators do, in the words of translate/read/helper_library.h.

#include "dialects/melon/melon.h"

namespace polyexpr::dialects::melon {

std::span<const translate::Definition> definitions() {
  static constexpr auto all = std::to_array<translate::Definition>({
      {"array", "lookup", "lookup", "return index >= 0 && index < count(array) ? array[index] : null;"},
      {"array", "resize", "resize", "fill(array, size, null); return true;"},
      {"array", "delete", "delete",
       R"(var rest = isInteger(last) ? last - first + 1 : 1;
          if first < 0 || rest < 1 || first + rest > count(array) { return false; }
          while rest > 0 { removeAt(array, first); rest -= 1; }
          return true;)"},
      {"debug", "error", "stop", R"(throw "stopped";)"},
      {"integer", "fromString", "integerFromString",
       "return signLength(text) == letterCount(text) ? 0 : readInteger(text, 10);"},
      {"math", "isNaN isInfinity", "isSpecial", "return false;"},
      {"number", "fromString", "numberFromString",
       R"(var letters = lettersOf(text);
          var position = 0;
          var stage = 0;
          while position < count(letters) {
              var letter = letters[position];
              var next = position + 1 < count(letters) ? letters[position + 1] : " ";
              var fits = digitAt(letter, 0) < 10;
              if signLength(letter) == 1 {
                  fits = (position <= 1 || digitAt(letters[position - 1], 0) == 14) && digitAt(next, 0) < 10;
              } elif letter == "." {
                  fits = stage == 0 && digitAt(next, 0) < 10;
                  stage = 1;
              } elif digitAt(letter, 0) == 14 {
                  fits = stage < 2 && (digitAt(next, 0) < 10 || signLength(next) == 1);
                  stage = 2;
              }
              if !fits { return null; }
              position += 1;
          }
          return leadingReal(text, 0.0);)"},
      {"object", "hasKey", "hasKey", "return !isNull(key) && hasKey(entriesOf(object), keyOf(key));"},
      {"object", "removeKey", "removeKey",
       "if isNull(key) || !hasKey(entriesOf(object), keyOf(key)) { return false; } removeEntry(entriesOf(object), keyOf(key)); return true;"},
      {"object", "clone", "clone", "return clone(object, deep == true);"},
      {"object", "merge", "merge", "merge(entriesOf(target), plainEntries(source), deep == true); return true;"},
      {"string", "charCodeAt", "charCodeAt",
       "return index >= 0 && index < byteCount(text) ? byteAt(text, index) : null;"},
      {"string", "find", "findOrNull",
       R"(var from = isNull(start) ? 0 : start;
          var offset = part == "" || from < 0 ? -1 : findFrom(text, part, from);
          return offset < 0 ? null : offset;)"},
      {"string", "replace", "replace",
       R"(var stop = isNull(end) || end < 0 ? byteCount(text) : end;
          var from = isNull(start) ? 0 : start;
          var match = old == "" || from < 0 ? -1 : findFrom(text, old, from);
          var result = "";
          var copied = 0;
          while match >= 0 && match < stop {
              result = result + byteSlice(text, copied, match - copied) + new;
              copied = match + byteCount(old);
              match = findFrom(text, old, copied);
          }
          return result + byteSlice(text, copied, byteCount(text) - copied);)"},
      {"string", "split", "splitWithoutEmpty",
       R"(var parts = [];
          if byteCount(separator) >= byteCount(text) { return parts; }
          if separator == "" { append(parts, text); return parts; }
          for part in split(text, separator) { if part != "" { append(parts, part); } }
          return parts;)"},
      {"string", "toLower", "toLower", "return isAscii() ? lower(text) : asciiLower(text);"},
      {"string", "toUpper", "toUpper", "return isAscii() ? upper(text) : asciiUpper(text);"},
      {"string", "toCapitalized", "capitalized",
       R"(return text == "" ? "" : asciiUpper(letterSlice(text, 0, 1)) + letterSlice(text, 1, letterCount(text) - 1);)"},
      {"types", "of", "typeOf",
       R"(if isNull(value) { return "null"; }
          if isBool(value) { return "bool"; }
          if isString(value) { return "string"; }
          if isInteger(value) { return "integer"; }
          if isReal(value) { return "number"; }
          if isList(value) { return "array"; }
          return isFunction(value) ? "closure" : hasHook("done", value) ? "nativeit" : "object";)"},
      {"types", "isNull", "isNull", "return isNull(value);"},
      {"types", "isBool", "isBool", "return isBool(value);"},
      {"types", "isInteger", "isInteger", "return isInteger(value);"},
      {"types", "isNumber", "isNumber", "return isReal(value);"},
      {"types", "isString", "isString", "return isString(value);"},
      {"types", "isArray", "isArray", "return isList(value);"},
      {"types", "isObject", "isObject",
       "return (isDictionary(value) || isInstance(value) || isClass(value)) && !hasHook(\"done\", value);"},
      {"types", "isClosure", "isClosure", "return isFunction(value);"},
      {"types", "isProgram", "isProgram", "return false;"},
  });
  return all;
}

// An object is a dictionary in these, until it turns out that it can be an instance. Then they no longer get it.
std::string_view helpers() {
  return R"(
function keyOf(key) {
    if isDictionary(key) || isInstance(key) || isClass(key) || isList(key) || isFunction(key) {
        return unsupported("a key that is no bool, number or string is not translated");
    }
    return key;
}
function index(container, key) {
    if isList(container) { return container[expectInteger(key)]; }
    if isString(container) { return byteSlice(container, checkedIndex(expectInteger(key), byteCount(container)), 1); }
    if isDictionary(container) { return isNull(key) ? null : entryOrNull(container, keyOf(key)); }
    return isNull(key) ? null : lookUp(table(container), keyOf(key));
}
function table(value) { return hasHook("prototype", value) ? value : notDictionary(); }
function entriesOf(value) { return isDictionary(value) ? value : table(value).own; }
function lookUp(table, key) {
    var holder = table;
    while !isNull(holder) {
        if hasKey(holder.own, key) { return presentEntry(holder.own, key); }
        holder = holder.prototype;
        if holder == table { throw "endless prototypes"; }
    }
    return null;
}
function prototypeOfTable(value) { return table(expectInstance(value)).prototype; }
function setPrototype(value, prototype) {
    table(expectInstance(value)).prototype = table(expectInstance(prototype));
    return value;
}
function setIndex(container, key, value) {
    if isList(container) {
        container[expectInteger(key)] = value;
    } elif isString(container) {
        throw "a string cannot be changed";
    } elif !isNull(key) {
        setEntry(entriesOf(container), keyOf(key), value);
    }
}
function notDictionary() { return unsupported("an object with hooks or a prototype is not translated as a dictionary"); }
function addLast(list, value) { append(expectList(list), value); }
function slice(sequence, first, last) {
    var length = isString(sequence) ? byteCount(sequence) : count(expectList(sequence));
    var from = expectInteger(first);
    var to = expectInteger(last);
    if from < 0 { from += length; }
    if to < 0 { to += length; }
    var taken = from >= 0 && from <= to && to < length ? to - from + 1 : 0;
    return isString(sequence) ? (taken == 0 ? "" : byteSlice(sequence, from, taken)) : sublist(asList(sequence), from, taken);
}
function ownConcatenate(a, b) { return isList(a) ? joinLists(a, asList(b)) : rangeBetween(a, asInteger(b)); }
function ownSize(value) {
    if isString(value) { return byteCount(value); }
    return isList(value) || isDictionary(value) ? count(value) : count(table(value).own) + callHook("prototype", value);
}
function elementsOf(sequence) {
    if isList(sequence) { return sequence; }
    if isString(sequence) { return bytesOf(sequence); }
    if isDictionary(sequence) || isInstance(sequence) || isClass(sequence) { return keys(entriesOf(sequence)); }
    throw "cannot loop over this";
}
function ownIterate(value) {
    if hasHook("done", value) { return null; }
    return isNull(value) || isBool(value) || isNumber(value) || isFunction(value) ? null : Iterator(elementsOf(value));
}
class Iterator : Object {
    function on_initialize(this, elements) {
        this.elements = elements;
        this.position = 0;
        this.step = {"value": null, "done": false};
    }
    function on_next(this) {
        var isDone = entryAt(this.step, "done") || this.position >= count(this.elements);
        setEntry(this.step, "value", isDone ? null : this.elements[this.position]);
        setEntry(this.step, "done", isDone);
        this.position += 1;
        return this.step;
    }
    function on_done(this) { return true; }
}
function listText(list) { return "[Array]"; }
function listShown(list) { return "[Array]"; }
function dictionaryText(entries) { return "[Object]"; }
function dictionaryShown(entries) { return "[Object]"; }
function otherText(value) {
    if isFunction(value) { return unsupported("the text of a function is its dialect's own"); }
    return hasHook("done", value) ? "[Iterator]" : "[Object]";
}
function plainEntries(value) { return isDictionary(value) ? value : notDictionary(); }
function clone(original, deep) {
    if !isDictionary(original) { return notDictionary(); }
    var copy = {};
    for key in keys(original) {
        var value = entryAt(original, key);
        setEntry(copy, key, isDictionary(value) && deep ? clone(value, deep) : value);
    }
    return copy;
}
function merge(target, source, deep) {
    for key in keys(source) {
        var value = entryAt(source, key);
        var old = entryOrNull(target, key);
        if isDictionary(value) && isDictionary(old) && deep {
            merge(old, value, deep);
        } else {
            setEntry(target, key, value);
        }
    }
}
)";
}

} // namespace polyexpr::dialects::melon
