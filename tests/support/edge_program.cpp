#include "support/edge_program.h"

#include "dialects/dialect.h"

namespace polyexpr::test {
namespace {

using Choices = std::map<char, std::vector<std::string>>;

// P program, S statement, M a change between two turns, E expression, C condition, T operand, V variable,
// K literal, I integer, H one at the end of a limb, R real, G a fraction, U an inexact real,
// W word, X index, O binary operator, L comparison.

Choices numbers() {
  return {
      {'I',
       {"0",
        "1",
        "2",
        "3",
        "7",
        "10",
        "-1",
        "-3",
        "31",
        "63",
        "64",
        "100",
        "16777217",
        "2147483647",
        "4294967296",
        "3037000500",
        "9007199254740993",
        "4611686018427387904",
        "9223372036854775807",
        "-9223372036854775807",
        "$H",
        "$H",
        "$H",
        "$H"}},
      {'R',
       {"0.0",
        "0.5",
        "1.0",
        "2.5",
        "-0.25",
        "0.1",
        "19.99",
        "1.075",
        "3.0",
        "0.000000001",
        "0.00000000001",
        "0.000000000000000001",
        "0.0000000000000000001",
        "922337203685477580.7",
        "-9.223372036854775808",
        "1000000000.000000001",
        "9223372036854775807.0",
        "$G",
        "$G",
        "$G",
        "$G",
        "$U",
        "$U",
        "$U"}},
      {'X', {"0", "1", "2", "3", "-1", "n", "n", "n"}},
  };
}

Choices withBraces() {
  return {
      {'H',
       {"(9223372036854775807 + 1)", "(0 - 9223372036854775807 - 1)", "(4294967296 * 4294967296 - 1)",
        "(4294967296 * 4294967296)", "(0 - 4294967296 * 4294967296)",
        "(4294967296 * 4294967296 * 4294967296 * 4294967296 - 1)",
        "(4294967296 * 4294967296 * 4294967296 * 4294967296)", "(9223372036854775807 * 9223372036854775807 * $I)"}},
      {'G',
       {"(1.0 / 3.0)", "(-22.0 / 7.0)", "(9223372036854775807.0 / 3.0)", "(1.0 / 36028797018963967.0)",
        "(2.0 / 3037000499.0)"}},
      {'V', {"a", "b", "c"}},
      {'W', {"\"\"", "\"x\"", "\"true\"", "\"12\"", "\"é\"", "\"twenty-seven bytes of text.\""}},
      {'K', {"$I", "$I", "$I", "$I", "$R", "$R", "$R", "$W", "true", "false", "$N"}},
      {'T', {"$V", "$V", "$V", "$V", "$K", "$K", "n", "o.x", "$A"}},
      {'E', {"$T", "($T $O $T)", "($T $O $T)", "($E $O $E)", "(- $T)", "$C", "$B"}},
      {'C',
       {"($T $L $T)", "($T $L $T)", "(n == 1)", "(!$C)", "(!$T)", "$T", "($C $J $C)", "($C $J $C $J $C)", "(o == $N)"}},
      {'S',
       {"$V = $E;", "$V = $E;", "$Y($E);", "$Y($E);", "if ($C) { $Y(1); } else { $Y(2); }", "o.x = $E;", "$Z", "$Z"}},
  };
}

Choices objectTalk() {
  return {
      {'P',
       {"class A : Object { function f(this, k) { return k; } function size(this) { return 9; } } class B : A { }"
        " class C : A { function get(this) { return this.k; } function __init__(this, k) { this.k = k; return 1; } } function maker(k) { return function() { return k; }; }"
        " var o = B(); o.x = $K; var a = $K; var b = $K; var c = $K; var l = [$K, $K, $K]; var d = {\"x\": $K};"
        " var n = 0; while n < 3 { $S $S if n == 0 { $M } n++; } print([a, b, c, o.x, l, d]);"}},
      {'N', {"null"}},
      {'Y', {"print"}},
      {'U', {"2.0.sqrt()", "(0.0 - 0.1.sqrt())", "(2.0.sqrt() * 2.0.sqrt())"}},
      {'J', {"&&", "||"}},
      {'A',
       {"l[$X]",
        "l[$V]",
        "l.size()",
        "d[\"x\"]",
        "d.x",
        "d.size()",
        "o.f($T)",
        "o.size()",
        "($W)[$X]",
        "$V.string()",
        "($T in d)",
        "($R).floor()",
        "(($I).real() / 2.0).floor()",
        "(3.0 / $T).floor()",
        "($I).real()",
        "($R).integer()",
        "($R).abs()",
        "C($T).k",
        "C($T).get()",
        "(Object() == null)",
        "([$T, $T])[1]",
        "{\"x\": $T, \"x\": 2}.x",
        "maker($T)()"}},
      {'B',
       {"($C ? $T : $T)", "(~$T)", "($V++)", "(--$V)", "($V = $T)", "(l[$X]++)", "(l[$X] = $T)", "(o + $W)",
        "(o < $T)"}},
      {'Z',
       {"l[$X] = $E;", "l[$X] += $T;", "l[$V] = $V;", "d[$T] = $E;", "d[\"x\"] += $T;", "l.append($E);", "$V += $E;",
        "d[$W] = $T;", "o.fresh = $T;", "$V <<= $T;", "$V ^= $T;", "for k in range($X) { print(k); }",
        "for k in range($X, $X) { print(k); }", "for k in range($X, 9, $X) { print(k); k = 5; }",
        "for k in l { print(k); l.pop(); }", "for k in range(9223372036854775806, 9223372036854775807) { print(k); }",
        "try { $V = o.f($E) $O $E; } catch e { print(e); }"}},
      {'M',
       {"",
        "",
        "B.f = function(this, k) { return 5; };",
        "o.f = function(this, k) { return 6; };",
        "A.unset(\"f\");",
        "o.f = function(k) { return n; };",
        "o.unset(\"x\"); o.y = 1; o.x = 2;",
        "l = o;",
        "l = d;",
        "d.size = 3;",
        "A.__add__ = function(this, s) { s[0] = \"!\"; return s; };",
        "A.__lt__ = function(this, k) { return 4; };",
        "A.__eq__ = function(this, k) { return 0; };",
        "d[\"__index__\"] = function(this, k) { return 8; };",
        "Object.string = function(this) { return \"?\"; };",
        "Object.__add__ = function(this, k) { return 1; };",
        "d[\"__contains__\"] = function(this, k) { return 8; };",
        "C.__init__ = function(this) { };",
        "range = function(k) { return [7]; };",
        "l.clear();"}},
  };
}

Choices melon() {
  return {
      {'P',
       {"let s = object.symbols; let A = { f = |k| -> { return k; }, y = 1 }; let B = {} @ A; let o = { x = $K } @ B;"
        " let a = $K; let b = $K; let c = $K; let l = [$K, $K, $K]; let d = { x = 1 };"
        " let n = 0; while (n < 3) { $S $S if (n == 0) { $M } n = n + 1; } io.print(a, b, c, o.x, l[0], #l, #o, d.x);"}},
      {'N', {"null"}},
      {'Y', {"io.print"}},
      {'U', {"math.sqrt(2.0)", "(0.0 - math.sqrt(0.1))", "(math.sqrt(2.0) * math.sqrt(2.0))"}},
      {'J', {"&&", "||"}},
      {'A',
       {"l[$X]", "l[$V]", "(#l)", "(#$V)", "o.y", "o.z", "o[\"x\"]", "o[$X]", "o->f($T)", "($W)[$X]", "math.floor($V)",
        "math.floor($T / 2.0)", "math.floor($I / $I)", "math.round($R)", "d[$W]", "({ k = $T, k = $T } @ A).k",
        "([$T, $T])[1]"}},
      {'B', {"(^$T)", "($T ?? $T)", "($W .. $W)", "(o + $T)", "(o == B)", "(o != $T)", "math.sqrt($V)"}},
      {'Z',
       {"l[$X] = $E;", "l[] = $E;", "d[\"x\"] = d[\"x\"] + n;", "d[$W] = $T;", "o.fresh = $T;", "o[$T] = $E;",
        "o[$X] = $E;", "for (let k in ($X)..($X)) { io.print(k); k = 5; }",
        "for (let k in l) { io.print(k); array.resize(l, 2); }", "o[1.5] = 1; io.print(o[$R * $R], o[0.5 * 3.0]);",
        "for (let k in 9223372036854775806..9223372036854775807) { io.print(k); }"}},
      {'M',
       {"", "", "B.f = |k| -> { return 5; };", "o.f = |k| -> { return 6; };", "object.removeKey(A, \"f\");", "B.y = 2;",
        "object.removeKey(o, \"x\"); o.w = 1; o.x = 2;", "let p = o @ { y = 3 };", "let p = A @ B;", "l = o;",
        "A[s.getPropertyOperator] = |k| -> { return 8; };", "A[s.setPropertyOperator] = |k, v| -> { return true; };",
        "A[s.getIndexOperator] = |k| -> { return 8; };", "A[s.setIndexOperator] = |k, v| -> { return true; };",
        "A[s.compareOperator] = |k| -> { return 0; };", "A[s.sumOperator] = |k| -> { return 4; };",
        "d[s.getIndexOperator] = |k| -> { return 8; };", "d[s.setIndexOperator] = |k, v| -> { return true; };",
        "let p = d @ { [s.getIndexOperator] = |k| -> { return 8; } };"}},
  };
}

Choices bleach() {
  return {
      {'P',
       {"class A { method f(k) { return k; } method getAt(k) { return 9; } method setAt(k, v) { self.x = v; } }"
        " class C { method get() { return self.k; } method init(k) { self.k = k; } } function maker(k) { return lambda -> () { return k; }; }"
        " class B inherits A { } let o = B(); o.x = $K; let a = $K; let b = $K; let c = $K; let l = [$K, $K, $K];"
        " let n = 0; while (n < 3) { $S $S if (n == 0) { $M } n = n + 1; } print [a, b, c, o.x, l];"}},
      {'N', {"nil"}},
      {'Y', {"print "}},
      {'U', {"std::math::sqrt(2)", "(0 - std::math::sqrt(0.1))", "(std::math::sqrt(2) * std::math::sqrt(2))"}},
      {'J', {"and", "or"}},
      {'A',
       {"l.getAt($X)", "l.getAt($V)", "l.getAt(n / 2)", "l.size()", "o.f($T)", "$V.length()", "std::math::floor($V)",
        "std::math::floor($T / $T)", "std::math::floor($I / 2)", "std::math::ceil($R)", "C($T).get()", "maker($T)()"}},
      {'B',
       {"($C ? $T : $T)", "($V = $T)", "(o.x = $T)", "l.getAt($V = $X)", "(l.getAt(0) + (l = o).x)",
        "std::math::sqrt($V)"}},
      {'Z',
       {"l.setAt($X, $T);", "l.setAt($X, $E);", "l.setAt($V, l = $T);", "l.append($E);", "$V.append($E);",
        "$V.x = $E;"}},
      {'M',
       {"", "", "o.f = lambda -> (k) { return 6; };", "o.f = 3;", "l = o;", "l = \"text\";", "l.clear();", "o = A();",
        "o.f = l.getAt;"}},
  };
}

Choices emojicode() {
  return {
      {'P',
       {"🐇 🐟 🍇 🖍🆕 x 🔢 🆕 🍼 x 🔢 🍇🍉 ❗️ 🐝 k 🔢 ➡️ 🔢 🍇 x ⬅️➕ k ↩️ x 🍉 🍉"
        " 🐇 🐡 🐟 🍇 🆕 🍇 ⤴️🆕 1❗️ 🍉 ✒️ ❗️ 🐝 k 🔢 ➡️ 🔢 🍇 ↩️ 5 🍉 🍉"
        " 🏁 🍇 🆕🐟 $I❗️ ➡️ 🖍🆕 o $I ➡️ 🖍🆕 a $I ➡️ 🖍🆕 b $R ➡️ 🖍🆕 x 🍿 $I $I $I 🍆 ➡️ 🖍🆕 l 🍿 1 🍆 ➡️ 🖍🆕 m 👍 ➡️ 🖍🆕 t"
        " 0 ➡️ 🖍🆕 n 🔁 n ◀️ 3 🍇 $S $S ↪️ n 🙌 0 🍇 $M 🍉 n ⬅️➕ 1 🍉"
        " 😀 🔤🧲a🧲 🧲b🧲 🧲x🧲 🧲🐽 l 0❗️🧲 🧲📏 l❓🧲 🧲🐽 m 0❗️🧲 🧲📏 m❓🧲🔤❗️ 🍉"}},
      {'V', {"a", "b"}},
      {'H',
       {"🤜9223372036854775807 ➕ 1🤛", "🤜4294967296 ✖️ 4294967296 ➖ 1🤛",
        "🤜-4294967296 ✖️ 4294967296🤛",
        "🤜4294967296 ✖️ 4294967296 ✖️ 4294967296 ✖️ 4294967296 ➖ 1🤛",
        "🤜9223372036854775807 ✖️ 9223372036854775807 ✖️ $I🤛"}},
      {'G',
       {"🤜1.0 ➗ 3.0🤛", "🤜-22.0 ➗ 7.0🤛", "🤜9223372036854775807.0 ➗ 3.0🤛",
        "🤜1.0 ➗ 36028797018963967.0🤛"}},
      {'U', {"🤜⛷ 2.0❗️🤛", "🤜0.0 ➖ ⛷ 0.1❗️🤛"}},
      {'T',
       {"$V", "$V", "$I", "n", "🤜🐽 l $X❗️🤛", "🤜🐝 o $V❗️🤛", "🤜🔢 x❗️🤛",
        "🤜🏧 $V❗️🤛", "🤜❎ $V❗️🤛"}},
      {'E', {"$T", "🤜$T $O $T🤛", "🤜$E $O $E🤛"}},
      {'F',
       {"x", "$R", "🤜💯 $V❗️🤛", "🤜$F $Q $F🤛", "🤜x $Q $R🤛", "🤜🏧 x❗️🤛",
        "🤜🚵 x❗️🤛"}},
      {'Q', {"➕", "➖", "✖️", "➗", "🚮"}},
      {'J', {"🤝", "👐"}},
      {'C',
       {"t", "🤜$T $L $T🤛", "🤜$F $L $F🤛", "🤜❎ $C❗️🤛", "🤜$C $J $C🤛",
        "🤜$C $J $C $J $C🤛"}},
      {'S',
       {"$E ➡️ 🖍$V", "$F ➡️ 🖍x", "$C ➡️ 🖍t", "$V ⬅️$O $E",
        "↪️ $C 🍇 😀 🔤yes🔤❗️ 🍉", "$E ➡️ 🐽 l $X❗️", "🐻 l $E❗️",
        "😀 🔤🧲$E🧲 and 🧲$F🧲 and 🧲$E🧲🔤❗️",
        "🔂 k 🆕⏩ $X $X❗️ 🍇 😀 🔤🧲k🧲🔤❗️ 🍉",
        "🔂 k 🆕⏩ $X 9 $X❗️ 🍇 😀 🔤🧲k🧲🔤❗️ 🍉",
        "🔂 k l 🍇 k ➡️ 🐽 l 0❗️ 😀 🔤🧲k🧲🔤❗️ 🍉"}},
      {'M', {"", "l ➡️ 🖍m", "l ➡️ 🖍m", "🆕🐡❗️ ➡️ 🖍o", "🐼 l❗️"}},
  };
}

} // namespace

EdgeProgram::EdgeProgram(const std::string& dialect, std::uint64_t seed) : random_(seed) {
  const bool isTyped = dialect == "emojicode";
  choices_ = isTyped ? emojicode() : dialect == "melon" ? melon() : dialect == "bleach" ? bleach() : objectTalk();
  choices_.merge(numbers());
  choices_.merge(isTyped ? Choices{} : withBraces());
  for (const ir::Operator& entry : dialects::named(dialect).operators().all()) {
    const bool compares = ir::comparisonOps.has(entry.op);
    const bool keepsType = (ir::arithmeticOps | ir::shiftOps | ir::bitOps).has(entry.op);
    if (entry.form == ir::Form::Binary && (compares || keepsType || !isTyped)) {
      choices_[compares ? 'L' : 'O'].emplace_back(entry.spelling);
    }
  }
}

std::string EdgeProgram::next() { return expand('P', 0); }

std::string EdgeProgram::expand(char symbol, int depth) {
  constexpr int deepest = 5; // from there on only the first choice is taken, which leads to an end
  const std::vector<std::string>& choices = choices_.at(symbol);
  const bool mayNest = choices.front().find('$') != std::string::npos || symbol == 'F' || symbol == 'C';
  const std::string choice = mayNest && depth >= deepest ? choices.front() : random_.pick(choices);
  std::string text;
  for (std::size_t position = 0; position < choice.size(); ++position) {
    text += choice[position] == '$' ? expand(choice[++position], depth + 1) : std::string(1, choice[position]);
  }
  return text;
}

} // namespace polyexpr::test
