#include "random_program.h"

#include "dialects/dialect.h"

namespace polyexpr::fuzz {
namespace {

using ir::Kind;

// In a pattern, $p is a plain integer expression over m and n, $i one that may use `values`, $b such a condition, $s
// some statements, and $n a name that is new for each use of the pattern.
struct Patterns {
  std::string_view dialect;
  std::string_view program;
  std::vector<std::string_view> values;
  std::vector<std::string_view> statements;
};

const std::vector<Patterns> allPatterns{
    {"objecttalk",
     R"(class Box : Object {
          function __init__(this, v) { this.v = v; }
          function __add__(this, o) { var m = this.v; var n = o.v; return Box($p); }
          function __mul__(this, n) { var m = this.v; print(m); return Box($p); }
          function __neg__(this) { return Box(-this.v); }
        }
        function down(m, n) { if n < 1 || n > 3 { return $p; } return down($p, n - 1); }
        function maker(m) { return function(n) { return $p; }; }
        function maybe(m) { return m % 2 == 0 ? null : m; }
        function twice(x) { return x + x; }
        var m = 5; var n = -2; var list = [$p, $p]; var alias = list; var table = {"k": $p}; var box = Box($p);
        var made = maker($p);
        $s
        print(m, " ", n, " ", list, " ", table["k"], " ", box.v);)",
     {"down($i, 2)", "made($i)", "list[0]", "alias.size()", "table.k", "(box + Box($i)).v", "(-box * $i).v", "(m++)",
      "(list[1] += $i)", "($b ? $i : $i)", "twice($i)", "twice(\"ab\").len()"},
     {"print($i);", "m = $i;", "n += $i;", "alias.append($i);", "list[1] = $i;", "table[\"k\"] = $i;",
      "box += box * $i;", "made = maker($i);", "if $b { $s } else { $s }", "for $n in range(2) { n += $n; $s }",
      "for $n in range(m % 3 + 2, -1, -2) { print($n); $s }",
      "{ var $n = maybe($i); if $n != null { m = $n * 2; } $s }",
      "{ var $n = $b ? box : null; if $n == null { $s } else { n = $n.v; } }", "print([[$i, m], [n], [$i]], \"!\");",
      "try { if m < n { throw \"no\"; } m = 1; } catch $n { print(\"caught\"); }"}},
    {"melon",
     R"(let Box = {
          of = |v| => { return { v = v } @ Box; },
          [object.symbols.sumOperator] = |o| -> { let m = this.v; let n = o.v; return Box.of($p); },
          [object.symbols.mulOperator] = |n| -> { let m = this.v; io.print(m); return Box.of($p); },
          [object.symbols.negOperator] = -> { return Box.of(-this.v); }
        };
        func down |m, n| => { if (n < 1 || n > 3) { return $p; } return down($p, n - 1); }
        func maker |m| => { return |n| => { m = m + 1; return $p; }; }
        func maybe |m| => { if (m % 2 == 0) { return null; } return m; }
        let m = 5; let n = -2; let list = [$p, $p]; let alias = list; let table = { k = $p }; let box = Box.of($p);
        let made = maker($p);
        $s
        io.print(m, n, #list, list[1], table.k, box.v);)",
     {"down($i, 2)", "made($i)", "list[0]", "(#alias)", "table[\"k\"]", "(box + Box.of($i)).v", "((-box) * $i).v",
      "(table.other ?? $i)", "(#(list .. list[0:1]))"},
     {"io.print($i);", "m = $i;", "n = n + $i;", "alias[] = $i;", "list[1] = $i;", "table.k = $i;", "table.other = $i;",
      "box = box + box * $i;", "made = maker($i);", "if ($b) { $s } else { $s }",
      "for (let $n in (m % 3)..(n % 3)) { io.print($n); $s }", "let $n = maybe($i); if ($n != null) { m = $n * 2; }",
      "for (let $n in 0..3) { if ($b) { continue; } n = n + $n; $s if ($b) { break; } }"}},
    {"bleach",
     R"(class Box {
          method init(v) { self.v = v; }
          method plus(o) { let m = self.v; let n = o.v; return Box($p); }
        }
        class Loud inherits Box {
          method plus(o) { print self.v; return super.plus(o); }
        }
        function down(m, n) { if (n < 1 or n > 3) { return $p; } return down($p, n - 1); }
        function maker(m) { return lambda -> (n) { m = m + 1; return $p; }; }
        function maybe(m) { return m % 2 == 0 ? nil : m; }
        let m = 5; let n = -2; let list = [$p, $p]; let alias = list; let box = Box($p); let made = maker($p);
        $s
        print m; print n; print list; print box.v;)",
     {"down($i, 2)", "made($i)", "list.getAt(0)", "alias.size()", "box.plus(Loud($i)).v", "(m = $i)", "($b ? $i : $i)"},
     {"print $i;", "m = $i;", "n = n + $i;", "alias.append($i);", "list.setAt(1, $i);", "box = Loud($i);",
      "box.v = $i;", "made = maker($i);", "if ($b) { $s } else { $s }",
      "{ let $n = maybe($i); if ($n) { m = $n * 2; } $s }",
      "{ let $n = $b ? box : nil; if ($n != nil and $n.v > 0) { n = $n.v; } }",
      "for (let $n = 0; $n < 3; $n = $n + 1) { if ($b) { continue; } $s if ($b) { break; } }"}},
    {"emojicode",
     R"(🕊 🐟 🍇
          🖍🆕 v 🔢
          🆕 🍼 v 🔢 🍇🍉
          ❓ 🥇 ➡️ 🔢 🍇 ↩️ v 🍉
          🖍❗️ 🐣 n 🔢 🍇 v ⬅️➕ n 🍉
          ➕ o 🐟 ➡️ 🐟 🍇 v ➡️ m 🥇 o❓ ➡️ n ↩️ 🆕🐟 $p❗️ 🍉
          ✖️ n 🔢 ➡️ 🐟 🍇 v ➡️ m 😀 🔡 m❗️❗️ ↩️ 🆕🐟 $p❗️ 🍉
          🐇❗️ 🐡 m 🔢 n 🔢 ➡️ 🔢 🍇 ↪️ n ◀️ 1 👐 n ▶️ 3 🍇 ↩️ $p 🍉 ↩️ 🐡🕊🐟 $p n ➖ 1❗️ 🍉
        🍉
        🏁 🍇
          5 ➡️ 🖍🆕 m -2 ➡️ 🖍🆕 n 🍿 $p $p 🍆 ➡️ 🖍🆕 list list ➡️ 🖍🆕 copy 🍿 🔤k🔤 ➡️ $p 🍆 ➡️ 🖍🆕 table
          🆕🐟 $p❗️ ➡️ 🖍🆕 box box ➡️ other
          🍇🎍🥡 k 🔢 ➡️ 🔢 ↩️ k ➕ $p 🍉 ➡️ made
          $s
          😀 🔤🧲m🧲 🧲n🧲 🧲📏list❓🧲 🧲🐽 copy 1❗️🧲 🧲🥇 box❓🧲 🧲🥇 other❓🧲🔤❗️
        🍉)",
     {"🐡🕊🐟 $i 2❗️", "⁉️made $i❗️", "🐽 list 0❗️", "📏 copy❓",
      "🤜 🍺🐽 table 🔤k🔤❗️ 🤛", "🥇 🤜 box ➕ 🆕🐟 $i❗️ 🤛❓",
      "🥇 🤜 other ✖️ $i 🤛❓"},
     {"😀 🔡 $i❗️❗️", "$i ➡️ 🖍m", "n ⬅️➕ $i", "🐻 list $i❗️",
      "$i ➡️ 🐽 list 1❗️", "list ➡️ 🖍copy", "$i ➡️ 🐽 table 🔤k🔤❗️",
      "🐣 box $i❗️", "box ➕ box ✖️ $i ➡️ 🖍box", "↪️ $b 🍇 $s 🍉 🙅 🍇 $s 🍉",
      "🔂 $n 🆕⏩ m 🚮 3 n 🚮 3❗️ 🍇 😀 🔡 $n❗️❗️ $s 🍉",
      "↪️ 🐼 copy❗️ ➡️ $n 🍇 🐻 copy $n ➕ $i❗️ 🍉",
      "🔂 $n 🆕⏩ 0 2❗️ 🍇 n ⬅️➕ $n $s 🍉"}},
};

class Generator {
public:
  Generator(const std::string& dialect, std::uint64_t seed)
      : language_(dialects::named(dialect).language(false)),
        patterns_(*std::ranges::find(allPatterns, dialect, &Patterns::dialect)), random_(seed),
        expressions_(language_, random_, [this](Kind kind) { return leaf(kind); }, {Kind::Integer, Kind::Bool}) {}

  std::string program() { return expand(patterns_.program); }

private:
  static constexpr int deepest = 3;

  std::string leaf(Kind kind) {
    if (kind == Kind::Bool) {
      return std::string(random_.oneIn(2) ? language_.syntax.trueWord : language_.syntax.falseWord);
    }
    if (!isPlain_ && depth_ <= deepest && random_.oneIn(2)) {
      return expand(random_.pick(patterns_.values));
    }
    return random_.oneIn(2) ? std::to_string(random_.between(1, 4)) : random_.pick(std::array{"m", "n"});
  }

  std::string expression(Kind kind, bool isPlain) {
    isPlain_ = isPlain;
    const std::string text = expressions_.make(kind, 1);
    return language_.notation.hasStaticTypes ? fmt::format("🤜 {} 🤛", text) : fmt::format("({})", text);
  }

  std::string statements() {
    std::string text;
    for (std::int64_t count = depth_ == 1 ? 5 : depth_ <= deepest ? 1 : 0; count > 0; --count) {
      text += expand(random_.pick(patterns_.statements)) + "\n";
    }
    return text;
  }

  std::string expand(std::string_view pattern) {
    const std::string name = fmt::format("turn{}", ++names_);
    std::string text;
    ++depth_;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
      switch (pattern[at] == '$' ? pattern[++at] : '\0') {
      case 'p': text += expression(Kind::Integer, true); break;
      case 'i': text += expression(Kind::Integer, false); break;
      case 'b': text += expression(Kind::Bool, false); break;
      case 's': text += statements(); break;
      case 'n': text += name; break;
      default: text += pattern[at];
      }
    }
    --depth_;
    return text;
  }

  translate::Language language_;
  const Patterns& patterns_;
  Random random_;
  conform::RandomExpressions expressions_;
  bool isPlain_ = false;
  int depth_ = 0;
  int names_ = 0;
};

} // namespace

std::string randomProgram(const std::string& dialect, std::uint64_t seed) { return Generator(dialect, seed).program(); }

} // namespace polyexpr::fuzz
