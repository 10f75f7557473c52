// What Bleach's library and its own operators do, in the words of translate/read/helper_library.h.

#include "dialects/bleach/bleach.h"

namespace polyexpr::dialects::bleach {

std::span<const translate::Definition> definitions() {
  static constexpr auto all = std::to_array<translate::Definition>({
      {"", "std::math::abs", "abs", "return abs(x);"},
      {"", "std::math::floor", "floor", "return floorToInteger(x);"},
      {"", "std::math::ceil", "ceil", "return ceilingToInteger(x);"},
      {"", "std::math::sqrt", "sqrt", "return squareRoot(toReal(x));"},
      {"", "std::math::log", "log", "return logarithmToBase(toReal(base), toReal(x));"},
      {"", "std::utils::ord", "ord",
       R"(if byteCount(letter) != 1 { throw "not one byte"; } return isAscii() ? byteAt(letter, 0) : wrapByte(byteAt(letter, 0));)"},
      {"", "std::utils::strToNum", "strToNum", "return expectReal(leadingReal(text, null));"},
      {"", "std::utils::strToBool", "strToBool",
       R"(if text != "true" && text != "false" { throw "not a bool"; } return text == "true";)"},
      {"", "std::utils::strToNil", "strToNil", R"(if text != "nil" { throw "not nil"; } return null;)"},
      {"str", "substr", "substr",
       R"(var start = checkedIndex(whole(first), byteCount(self));
          if whole(last) < start { throw "ends before it starts"; }
          return byteSlice(self, start, minimum(whole(last) + 1, byteCount(self)) - start);)"},
      {"list", "getAt", "getAt", "return self[whole(index)];"},
      {"list", "setAt", "setAt", "self[whole(index)] = value;"},
      {"list", "fill", "fill", "fill(self, whole(size), value);"},
  });
  return all;
}

std::string_view helpers() {
  return R"(
function ownAdd(a, b) { return joinLists(a, b); }
function otherText(value) {
    if !isInstance(value) { return unsupported("the text of a function or a class is its dialect's own"); }
    if hasHook("to-string", value) {
        var given = callHook("to-string", value);
        if isString(given) { return given; }
        if isNumber(given) { return textOfNumber(given); }
    }
    return "<instance of the <class " + callHook("type-of", value) + "> class>";
}
function safeDivide(a, b) {
    var scale = 1;
    while b != 0 && abs(b * scale) < 0.001 { scale *= 1024; }
    return unchecked(a * scale / (b * scale));
}
function safeRemainder(a, b) {
    var scale = 1;
    while b != 0 && abs(b * scale) < 0.001 { scale *= 1024; }
    return unchecked(unchecked(a * scale % (b * scale)) / scale);
}
)";
}

} // namespace polyexpr::dialects::bleach
