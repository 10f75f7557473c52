#include "random_program.h"

#include "base/random/random.h"

#include <fmt/format.h>

namespace polyexpr::fuzz {
namespace {

// In a pattern, $v is a parameter, $e an expression, $c a condition, $s a statement, and $n a new name.
struct Forms {
  std::string_view dialect;
  std::string_view file;
  std::vector<std::string_view> expressions, conditions, statements;
};

const std::vector<Forms> allForms{
    {"objecttalk",
     R"(function first(a, b) { $s return $e; }
        function second(a, b) { if $c { return $e; } $s return first($v, $e); }
        class Box : Object {
          function __init__(this, a) { this.v = a; }
          function use(this, b) { var a = this.v; $s return $e; }
        })",
     {"$v", "($v + $e)", "($v * 2)", "($v / 2)", "($v % 3)", "(1.5 * $v)", "(\"n\" + $v)", "$v.size()", "$v.len()",
      "$v[0]", "$v.abs()", "[$v, 1]", "(-$v)", "$v.left(2)", "($c ? $e : $e)", "7"},
     {"$v < $v", "$v == 0", "$v == \"a\"", "null == $v", "$v > 1", "$v", "$v.isKindOf(\"String\")"},
     {"", "", "print($e);", "if $c { a = $e; }", "for $n in $v { print($n * 2); }", "$v.append($e);"}},
    {"melon",
     R"(func first |a, b| => { $s return $e; }
        func second |a, b| => { if ($c) { return $e; } $s return first($v, $e); }
        let Box = {
          of = |a| => { return { v = a } @ Box; },
          use = |b| -> { let a = this.v; $s return $e; }
        };)",
     {"$v", "($v + $e)", "($v * 2)", "($v / 2)", "($v % 3)", "(1.5 * $v)", "(\"n\" .. $v)", "(#$v)", "$v[0]", "$v.x",
      "($v ?? 1)", "[$v, 1]", "(-$v)", "$v[0:1]", "string.toString($v)", "7"},
     {"$v < $v", "$v == 0", "$v == \"a\"", "$v == null", "$v > 1", "$v", "types.isString($v)"},
     {"", "", "io.print($e);", "if ($c) { a = $e; }", "for (let $n in $v) { io.print($n * 2); }", "$v[] = $e;"}},
    {"bleach",
     R"(function first(a, b) { $s return $e; }
        function second(a, b) { if ($c) { return $e; } $s return first($v, $e); }
        class Box {
          method init(a) { self.v = a; }
          method use(b) { let a = self.v; $s return $e; }
        })",
     {"$v", "($v + $e)", "($v * 2)", "($v / 2)", "($v % 3)", "(1.5 * $v)", "(\"n\" + $v)", "$v.size()", "$v.length()",
      "$v.getAt(0)", "$v.substr(0, 1)", "[$v, 1]", "(-$v)", "$v(1)", "($c ? $e : $e)", "7"},
     {"$v < $v", "$v == 0", "$v == \"a\"", "$v == nil", "$v > 1", "$v"},
     {"", "", "print $e;", "if ($c) { a = $e; }", "for (let $n = 0; $n < $v; $n = $n + 4) { print $n; }",
      "$v.append($e);"}},
    {"emojicode",
     R"(🐇 🐟 🍇
          🖍🆕 list 🍨🐚🔢🍆
          🖍🆕 text 🔡
          🆕 🍼 list 🍨🐚🔢🍆 🍼 text 🔡 🍇🍉
          ❗️ 🐡 a 🔢 b 🔢 ➡️ 🔢 🍇 $s ↩️ $e 🍉
          🐇❗️ 🐠 a 🔢 b 🔢 given 🍨🐚🔢🍆 text 🔡 ➡️ 🔢 🍇 given ➡️ 🖍🆕 list $s ↪️ $c 🍇 ↩️ $e 🍉 ↩️ $e 🍉
        🍉
        🏁 🍇 🍉)",
     {"$v", "🤜 $v ➕ $e 🤛", "🤜 $v ➗ 2 🤛", "🤜 $e 🚮 $v 🤛", "📏 list❓", "🐽 list 0❗️",
      "📐 text❗️", "7"},
     {"$v ◀️ $v", "$v 🙌 0", "text 🙌 🔤a🔤"},
     {"", "😀 🔤🧲$e🧲 🧲text🧲🔤❗️", "🐻 list $e❗️",
      "🔂 $n list 🍇 😀 🔡 $n❗️❗️ 🍉"}},
};

class Writer {
public:
  /// It keeps only a few of the forms, since no value suits many at once.
  Writer(Forms forms, std::uint64_t seed) : forms_(std::move(forms)), random_(seed) {
    forms_.expressions = {"$v", random_.pick(forms_.expressions), random_.pick(forms_.expressions)};
    forms_.statements = {"", random_.pick(forms_.statements)};
  }

  std::string expand(std::string_view pattern, int depth = 0) {
    constexpr int deepest = 3;
    const std::string name = fmt::format("turn{}", ++names_);
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
      switch (pattern[at] == '$' ? pattern[++at] : '\0') {
      case 'v': text += random_.oneIn(2) ? "a" : "b"; break;
      case 'e': text += expand(depth < deepest ? random_.pick(forms_.expressions) : "$v", depth + 1); break;
      case 'c': text += expand(random_.pick(forms_.conditions), depth + 1); break;
      case 's': text += expand(random_.pick(forms_.statements), depth + 1); break;
      case 'n': text += name; break;
      default: text += pattern[at];
      }
    }
    return text;
  }

private:
  Forms forms_;
  Random random_;
  int names_ = 0;
};

} // namespace

std::string randomFunctions(const std::string& dialect, std::uint64_t seed) {
  const Forms& forms = *std::ranges::find(allForms, dialect, &Forms::dialect);
  return Writer(forms, seed).expand(forms.file);
}

} // namespace polyexpr::fuzz
