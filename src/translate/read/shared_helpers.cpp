#include "translate/read/helper_library.h"

#include "text/lasting.h"

namespace polyexpr::translate {
namespace {

constexpr std::string_view operators = R"(
function quotient(a, b) { return wholeToInteger(toReal(a - a % b) / b); }
function floorQuotient(a, b) { return floorToInteger(toReal(a) / b); }
function modulo(a, b) { return (a % b + b) % b; }
function remainder(a, b) {
    if b == 0 { throw "division by zero"; }
    var rest = abs(toReal(a));
    var part = abs(toReal(b));
    while part * 2 <= rest { part *= 2; }
    while rest >= abs(toReal(b)) {
        if part <= rest { rest -= part; }
        part /= 2;
    }
    return a < 0 ? -rest : rest;
}
function power(base, exponent) { return toInteger(realPower(toReal(base), toReal(exponent))); }
function power_natural(base, exponent) { return wholeToInteger(realPower(toReal(base), toReal(exponent))); }
function power_bySquaring(base, exponent) {
    var factor = exponent < 0 ? 1 / base : base;
    var rest = abs(exponent);
    var result = 1;
    while rest > 0 {
        if rest % 2 == 1 { result *= factor; }
        rest /= 2;
        if rest > 0 { factor *= factor; }
    }
    return result;
}
function shiftLeft(value, count) {
    if count < 0 { throw "negative shift"; }
    return value == 0 ? 0 : value * (2 ** count);
}
function shiftRight(value, count) {
    if count < 0 { throw "negative shift"; }
    var result = value;
    var rest = count;
    while rest > 0 && (result > 0 || result < -1) {
        result = half(result);
        rest -= 1;
    }
    return result;
}
function half(value) { return value % 2 == 0 ? value / 2 : (value - 1) / 2; }
function bitAnd(a, b) {
    var left = a;
    var right = b;
    var result = 0;
    var bit = 1;
    while left > 0 || left < -1 {
        if left % 2 != 0 && right % 2 != 0 { result += bit; }
        left = left >> 1;
        right = right >> 1;
        bit *= 2;
    }
    return left < 0 ? result + right * bit : result;
}
function bitOr(a, b) { return a - (a & b) + b; }
function bitXor(a, b) {
    var common = a & b;
    return a - common + (b - common);
}
function bitNot(value) { return -value - 1; }
function wrapByte(value) { return (value % 256 + 384) % 256 - 128; }
function absolute(value) { return value < 0 ? -value : value; }
function both(a, b) { return a && b; }
function either(a, b) { return a || b; }
function coalesce(a, b) { return isNull(a) ? b : a; }
function unwrap(value) {
    if isNull(value) { throw "no value"; }
    return value;
}
function itself(value) { return value; }
function isEqual(a, b) {
    if isNull(a) || isNull(b) { return isNull(a) && isNull(b); }
    if isBool(a) || isBool(b) { return isBool(a) && isBool(b) && a == b; }
    if isString(a) || isString(b) { return isString(a) && isString(b) && a == b; }
    if isNumber(a) || isNumber(b) { return isNumber(a) && isNumber(b) && a == b; }
    if isList(a) || isList(b) { return isList(a) && isList(b) && a == b; }
    if isDictionary(a) || isDictionary(b) { return isDictionary(a) && isDictionary(b) && a == b; }
    if isFunction(a) || isFunction(b) { return isFunction(a) && isFunction(b) && a == b; }
    return a == b;
}
)";

// For upstream, which crashes or gives garbage where these fail.
constexpr std::string_view guards = R"(
function safeDivide(a, b) {
    if b == 0 { throw "division by zero"; }
    return unchecked(a / b);
}
function safeRemainder(a, b) {
    if b == 0 { throw "division by zero"; }
    return unchecked(a % b);
}
function safeShiftLeft(value, count) {
    if count < 0 { throw "negative shift"; }
    if value == 0 { return 0; }
    return count < 64 ? unchecked(value << count) : safeShiftLeft(value << 32, count - 32);
}
function safeShiftRight(value, count) {
    if count < 0 { throw "negative shift"; }
    if value == 0 || value == -1 { return value; }
    return count < 64 ? unchecked(value >> count) : safeShiftRight(value >> 32, count - 32);
}
function safePower(base, exponent) {
    if base == 0 && exponent < 0 { throw "no such power"; }
    if base < 0 && exponent % 1 != 0 { return safeRootSign(exponent) * unchecked((-base) ** exponent); }
    return unchecked(base ** exponent);
}
function safeRealPower(base, exponent) {
    if base == 0 && exponent < 0 { throw "no such power"; }
    if base < 0 && exponent % 1 != 0 { return safeRootSign(exponent) * unchecked(realPower(-base, exponent)); }
    return unchecked(realPower(base, exponent));
}
function safeRootSign(exponent) {
    var degree = 3;
    while exponent * degree % 1 != 0 {
        if degree == 999 { throw "no such power"; }
        degree += 2;
    }
    return exponent * degree % 2 == 0 ? 1 : -1;
}
function safeSquareRoot(x) {
    if x < 0 { throw "no such root"; }
    return unchecked(squareRoot(x));
}
function safeLogarithm(x) { return unchecked(logarithm(positive(x))); }
function safeLogarithm2(x) { return unchecked(logarithm2(positive(x))); }
function safeLogarithm10(x) { return unchecked(logarithm10(positive(x))); }
function safeArcSine(x) { return unchecked(arcSine(withinOne(x))); }
function safeArcCosine(x) { return unchecked(arcCosine(withinOne(x))); }
function positive(x) {
    if x <= 0 { throw "not positive"; }
    return x;
}
function withinOne(x) {
    if x < -1 || x > 1 { throw "not between -1 and 1"; }
    return x;
}
function withoutMinusZero(value) { return value == 0 ? 0 : value; }
)";

constexpr std::string_view numbers = R"(
function toReal(value) { return isInteger(value) ? toReal(value) : value; }
function widened(value) { return isInteger(value) ? toReal(value) : value; }
function toInteger(value) {
    if isInteger(value) { return value; }
    return value < 0 ? ceilingToInteger(value) : floorToInteger(value);
}
function floorToInteger(value) { return isInteger(value) ? value : floorToInteger(value); }
function ceilingToInteger(value) { return isInteger(value) ? value : ceilingToInteger(value); }
function roundToInteger(value) { return toInteger(value < 0 ? value - 0.5 : value + 0.5); }
function floor(value) { return toReal(floorToInteger(value)); }
function ceiling(value) { return toReal(ceilingToInteger(value)); }
function round(value) { return toReal(roundToInteger(value)); }
function asReal(value) { return toReal(value); }
function magnitude(value) { return abs(toReal(value)); }
function sign(value) { return value > 0 ? 1 : value < 0 ? -1 : 0; }
function minimum(a, b) { return b < a ? b : a; }
function maximum(a, b) { return b > a ? b : a; }
function clamp(value, least, most) { return value < least ? least : value > most ? most : value; }
function exponential(x) { return realPower(euler(), x); }
function euler() { return exponential(1.0); }
function angle(y, x) {
    if x == 0 { return toReal(sign(y)) * pi() / 2; }
    return arcTangent(y / x) + (x > 0 ? 0.0 : y < 0 ? -pi() : pi());
}
function logarithm2(x) { return logarithmToBase(2.0, x); }
function logarithm10(x) { return logarithmToBase(10.0, x); }
function integerOf(value) {
    if isNull(value) { return 0; }
    if isBool(value) { return value ? 1 : 0; }
    if isString(value) { return leadingInteger(value); }
    return isNumber(value) ? toInteger(value) : 0;
}
function realOf(value) {
    if isNull(value) { return 0.0; }
    if isBool(value) { return value ? 1.0 : 0.0; }
    if isString(value) { return leadingReal(value, 0.0); }
    return isNumber(value) ? toReal(value) : 0.0;
}
function whole(value) {
    if isInteger(value) { return value; }
    if value % 1 != 0 { throw "not a whole number"; }
    return wholeToInteger(value);
}
function digitAt(text, position) {
    if position >= letterCount(text) { return 99; }
    var found = find("0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", letterSlice(text, position, 1));
    return found < 0 ? 99 : found < 36 ? found : found - 26;
}
function signLength(text) { return startsWith(text, "-") || startsWith(text, "+") ? 1 : 0; }
function digitsEnd(text, start, base) {
    var end = start;
    while digitAt(text, end) < base { end += 1; }
    return end;
}
function digitsValue(text, start, base) {
    var value = 0;
    var position = start;
    while digitAt(text, position) < base {
        value = value * base + digitAt(text, position);
        position += 1;
    }
    return value;
}
function readInteger(text, base) {
    var start = signLength(text);
    if start == letterCount(text) || digitsEnd(text, start, base) < letterCount(text) { return null; }
    return digitsValue(text, start, base) * (startsWith(text, "-") ? -1 : 1);
}
function startsHexadecimal(text, start) { return digitAt(text, start) == 0 && digitAt(text, start + 1) == 33; }
function leadingInteger(written) {
    var text = trimStart(written);
    var start = signLength(text);
    var base = startsHexadecimal(text, start) ? 16 : digitAt(text, start) == 0 ? 8 : 10;
    return digitsValue(text, base == 16 ? start + 2 : start, base) * (startsWith(text, "-") ? -1 : 1);
}
function leadingReal(written, missing) {
    var text = trimStart(written);
    var start = signLength(text);
    var base = startsHexadecimal(text, start) && digitAt(text, start + 2) < 16 ? 16 : 10;
    if base == 16 { start += 2; }
    var end = digitsEnd(text, start, base);
    var value = toReal(digitsValue(text, start, base));
    var digits = end - start;
    if end < letterCount(text) && letterSlice(text, end, 1) == "." {
        var decimals = digitsEnd(text, end + 1, base) - end - 1;
        value += toReal(digitsValue(text, end + 1, base)) / (base ** decimals);
        digits += decimals;
        end += decimals + 1;
    }
    if digits == 0 { return missing; }
    if digitAt(text, end) == (base == 10 ? 14 : 25) {
        var rest = letterSlice(text, end + 1, letterCount(text) - end - 1);
        var scale = (base == 10 ? 10 : 2) ** digitsValue(rest, signLength(rest), 10);
        value = startsWith(rest, "-") ? value / scale : value * scale;
    }
    return startsWith(text, "-") ? -value : value;
}
function integersOf(texts) {
    var integers = [];
    for one in texts { append(integers, expectInteger(readInteger(one, 10))); }
    return integers;
}
function padded(digits, length) {
    var result = digits;
    while byteCount(result) < length { result = "0" + result; }
    return result;
}
function withPoint(scaled, places) {
    var unit = 10 ** places;
    return numberText(scaled / unit) + (places > 0 ? "." + padded(numberText(scaled % unit), places) : "");
}
function roundHalfEven(value) {
    var below = floorToInteger(value);
    return value - below > 0.5 || value - below == 0.5 && below % 2 != 0 ? below + 1 : below;
}
)";

constexpr std::string_view strings = R"(
function isTrue(value) {
    if isNull(value) { return false; }
    return isBool(value) ? value : true;
}
function text(value) {
    if isNull(value) { return mark("null"); }
    if isBool(value) { return value ? mark("true") : mark("false"); }
    if isString(value) { return value; }
    if isNumber(value) { return textOfNumber(value); }
    if isList(value) { return listText(value); }
    if isDictionary(value) { return dictionaryText(value); }
    return otherText(value);
}
function shown(value) {
    if isNull(value) { return mark("null"); }
    if isBool(value) { return value ? mark("true") : mark("false"); }
    if isString(value) { return value; }
    if isNumber(value) { return numberText(value); }
    if isList(value) { return listShown(value); }
    if isDictionary(value) { return dictionaryShown(value); }
    return otherText(value);
}
function numberText(value) { return isInteger(value) ? numberText(value) : numberText(value); }
function textOfNumber(value) {
    if writesRealsAlike() { return numberText(value); }
    return isInteger(value) ? numberText(value) : realText(value);
}
function realText(value) {
    if isForUpstream() { return unsupported("upstream turns a real into another text"); }
    var nearest = numberText(roundToInteger(value));
    return numberText(value) == nearest + mark("target's point") ? nearest + mark("point") : numberText(value);
}
function listText(list) {
    var result = mark("[");
    var separator = "";
    for element in list {
        result = result + separator + (isString(element) ? quoted(element) : text(element));
        separator = mark(",");
    }
    return result + mark("]");
}
function listShown(list) {
    var result = mark("[");
    var separator = "";
    for element in list {
        result = result + separator + elementShown(element);
        separator = mark(",");
    }
    return result + mark("]");
}
function elementShown(value) { return isString(value) ? mark("quote") + value + mark("quote") : shown(value); }
function dictionaryText(entries) {
    var result = mark("{");
    var separator = "";
    for key in keys(entries) {
        var value = entryAt(entries, key);
        result = result + separator + quoted(key) + mark(":") + (isString(value) ? quoted(value) : text(value));
        separator = mark(",");
    }
    return result + mark("}");
}
function dictionaryShown(entries) {
    var result = mark("{");
    var separator = "";
    for key in keys(entries) {
        result = result + separator + elementShown(key) + mark(":") + elementShown(entryAt(entries, key));
        separator = mark(",");
    }
    return result + mark("}");
}
function quoted(text) { return "\"" + text + "\""; }
function otherText(value) { return unsupported("the text of a function or a class is its dialect's own"); }
function join(list, separator) {
    var result = "";
    var between = "";
    for element in list {
        result = result + between + text(element);
        between = separator;
    }
    return result;
}
function byteCount(text) {
    var count = 0;
    for letter in lettersOf(text) {
        count += letter < "\u0080" ? 1 : letter < "\u0800" ? 2 : letter <= "\uffff" ? 3 : 4;
    }
    return count;
}
function byteSlice(text, start, length) { return length == 0 ? "" : lastInclusive(text, start, start + length - 1); }
function byteAt(text, offset) { return isAscii() ? signedByteAt(text, offset) : (signedByteAt(text, offset) + 256) % 256; }
function signedByteAt(text, offset) { return signedByte(lastInclusive(text, offset, offset)); }
function letterLength(text, offset) {
    var first = byteAt(text, offset);
    return first < 192 ? 1 : first < 224 ? 2 : first < 240 ? 3 : 4;
}
function letterCount(text) { return isAscii() ? byteCount(text) : count(lettersOf(text)); }
function letterSlice(text, start, length) {
    if isAscii() { return byteSlice(text, start, length); }
    return join(sublist(lettersOf(text), start, length), "");
}
function lettersOf(text) {
    var letters = [];
    var offset = 0;
    if isAscii() || countsLetters() {
        while offset < letterCount(text) {
            append(letters, letterSlice(text, offset, 1));
            offset += 1;
        }
        return letters;
    }
    while offset < byteCount(text) {
        append(letters, byteSlice(text, offset, letterLength(text, offset)));
        offset += letterLength(text, offset);
    }
    return letters;
}
function bytesOf(text) {
    var bytes = [];
    while count(bytes) < byteCount(text) { append(bytes, byteSlice(text, count(bytes), 1)); }
    return bytes;
}
function codePointOf(letter) {
    var length = letterLength(letter, 0);
    var code = length == 1 ? byteAt(letter, 0) : byteAt(letter, 0) % (128 >> length);
    var offset = 1;
    while offset < length {
        code = code * 64 + byteAt(letter, offset) % 64;
        offset += 1;
    }
    return code;
}
function checkedIndex(index, length) {
    if index < 0 || index >= length { throw "index out of range"; }
    return index;
}
function compareTexts(a, b) {
    var offset = 0;
    while offset < byteCount(a) && offset < byteCount(b) {
        if byteAt(a, offset) != byteAt(b, offset) { return byteAt(a, offset) - byteAt(b, offset); }
        offset += 1;
    }
    return byteCount(a) - byteCount(b);
}
function find(text, part) { return findFrom(text, part, 0); }
function findFrom(text, part, start) {
    var offset = start;
    while offset + byteCount(part) <= byteCount(text) {
        if byteSlice(text, offset, byteCount(part)) == part { return offset; }
        offset += 1;
    }
    return -1;
}
function contains(text, part) { return find(text, part) >= 0; }
function startsWith(text, part) { return find(text, part) == 0; }
function endsWith(text, part) {
    var start = letterCount(text) - letterCount(part);
    return start >= 0 && letterSlice(text, start, letterCount(part)) == part;
}
function split(text, separator) {
    if separator == "" { throw "empty separator"; }
    var parts = [];
    var start = 0;
    var end = find(text, separator);
    while end >= 0 {
        append(parts, byteSlice(text, start, end - start));
        start = end + byteCount(separator);
        end = findFrom(text, separator, start);
    }
    append(parts, byteSlice(text, start, byteCount(text) - start));
    return parts;
}
function isSpaceAt(text, offset) { return byteAt(text, offset) == 32 || byteAt(text, offset) >= 9 && byteAt(text, offset) <= 13; }
function trimStart(text) {
    var start = 0;
    while start < byteCount(text) && isSpaceAt(text, start) { start += 1; }
    return byteSlice(text, start, byteCount(text) - start);
}
function trimEnd(text) {
    var end = byteCount(text);
    while end > 0 && isSpaceAt(text, end - 1) { end -= 1; }
    return byteSlice(text, 0, end);
}
function trim(text) { return trimEnd(trimStart(text)); }
function mapLetters(text, from, to) {
    var result = "";
    for letter in lettersOf(text) {
        var found = find(from, letter);
        result = result + (found < 0 ? letter : letterSlice(to, found, 1));
    }
    return result;
}
function asciiLower(text) { return mapLetters(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz"); }
function asciiUpper(text) { return mapLetters(text, "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"); }
function lower(text) { return isAscii() ? asciiLower(text) : unsupported("the target cannot change the case of a letter that is not ASCII"); }
function upper(text) { return isAscii() ? asciiUpper(text) : unsupported("the target cannot change the case of a letter that is not ASCII"); }
)";

constexpr std::string_view collections = R"(
function isEmpty(value) { return isString(value) ? value == "" : count(value) == 0; }
function clear(collection) {
    if isList(collection) {
        while count(collection) > 0 { dropLast(collection); }
    } else {
        for key in keys(collection) { removeEntry(collection, key); }
    }
}
function pop(list) {
    var last = list[count(list) - 1];
    dropLast(list);
    return last;
}
function dropLast(list) { pop(list); }
function insert(list, index, value) {
    var position = count(list);
    append(list, list[index]);
    while position > index {
        list[position] = list[position - 1];
        position -= 1;
    }
    list[index] = value;
}
function removeAt(list, index) {
    var position = checkedIndex(index, count(list));
    while position + 1 < count(list) {
        list[position] = list[position + 1];
        position += 1;
    }
    dropLast(list);
}
function fill(list, length, value) {
    if length < 0 { throw "negative size"; }
    clear(list);
    while count(list) < length { append(list, value); }
}
function reverse(list) {
    var first = 0;
    while first < count(list) - 1 - first {
        swap(list, first, count(list) - 1 - first);
        first += 1;
    }
}
function swap(list, one, other) {
    var held = list[one];
    list[one] = list[other];
    list[other] = held;
}
function copyList(list) {
    var copy = [];
    for element in list { append(copy, element); }
    return copy;
}
function joinLists(first, second) {
    var joined = copyList(first);
    for element in second { append(joined, element); }
    return joined;
}
function sublist(list, start, length) {
    var part = [];
    while count(part) < length { append(part, list[start + count(part)]); }
    return part;
}
function copy(value) {
    if isNull(value) { return value; }
    if isList(value) {
        var list = [];
        for element in value { append(list, copyOf(element)); }
        return list;
    }
    if isDictionary(value) {
        var entries = {};
        for key in keys(value) { setEntry(entries, key, copyOf(entryAt(value, key))); }
        return entries;
    }
    return hasHook("assign", value) ? callHook("assign", value) : value;
}
function entryAt(entries, key) {
    if !hasKey(entries, key) { throw "no such key"; }
    return presentEntry(entries, key);
}
function presentEntry(entries, key) { return entryAt(entries, key); }
function entryOrNull(entries, key) { return hasKey(entries, key) ? entryAt(entries, key) : null; }
function keys(entries) {
    var list = [];
    for key in eachKey(entries) { append(list, key); }
    return list;
}
function values(entries) {
    var list = [];
    for key in keys(entries) { append(list, entryAt(entries, key)); }
    return list;
}
function merged(first, second) {
    var entries = {};
    for key in keys(first) { setEntry(entries, key, entryAt(first, key)); }
    for key in keys(second) { setEntry(entries, key, entryAt(second, key)); }
    return entries;
}
function rangeOf(start, stop, step) {
    var list = [];
    var next = start;
    while (stop - next) * step > 0 {
        append(list, next);
        next += step;
    }
    return list;
}
function rangeToward(start, stop) { return rangeOf(start, stop, sign(stop - start)); }
function rangeBetween(start, stop) { return start <= stop ? rangeOf(start, stop, 1) : rangeOf(start - 1, stop - 1, -1); }
)";

} // namespace

std::string_view sharedHelpers() {
  static const auto& all =
      lasting<std::string>(fmt::format("{}{}{}{}{}", operators, guards, numbers, strings, collections));
  return all;
}

} // namespace polyexpr::translate
