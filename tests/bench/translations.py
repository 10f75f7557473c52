"""Sources to translate: some whose translations are timed, and some that grow."""

from collections.abc import Callable

import kinds
import programs
from workloads import Work

_COUNTING = """var counts = {}; var i = 0;
while i < 100000 { var key = "k" + (i * 7919) % 2000; counts[key] = counts.contains(key) ? counts[key] + 1 : 1; i += 1; }
print(counts.size(), " ", counts["k7"]);"""

_REPLACING = """let text = ""; let i = 0; while (i < 2000) { text = text .. "the quick brown fox "; i = i + 1; }
let n = 0; i = 0; while (i < 100) {
  let changed = string.replace(text, "quick", "slow"); n = n + #changed + (string.find(changed, "fox the", i * 300) ?? 0); i = i + 1;
}
io.print(n);"""

_SHORT = """let n = 0; for (let i in 0..200000) { let text = "one fish, two fish, red fish, blue fish, and no more of them";
  n = n + #string.replace(text, "fish", "bird") + (string.find(text, "more") ?? 0); } io.print(n);"""

_CATCHING = """function half(n) { if n % 7 == 0 { throw "a multiple of seven"; } return n / 2; }
var sum = 0; var failures = 0;
for i in range(200000) { try { sum += half(i); } catch e { failures++; } }
print(sum, " ", failures);"""

_FORMATTING = """var size = 0; for i in range(50000) { size += "%5d|%-8s|".format(i, "row").len(); } print(size);"""

# Each is translated from every dialect that has it into every other.
TIMED = [
    Work("shifts, masks and xor", {"objecttalk": kinds.BITS["objecttalk"].replace("3000000", "300000")}),
    *(work for work in kinds.AGAINST_LUA + programs.AGAINST_LUA if not work.native and work.sources is not kinds.BITS),
    Work("a dictionary of 2,000 keys", {"objecttalk": _COUNTING}),
    Work("finding and replacing in a long text", {"melon": _REPLACING}),
    Work("the same in a short text", {"melon": _SHORT}),
    Work("catching errors", {"objecttalk": _CATCHING}),
    Work("format strings", {"objecttalk": _FORMATTING}),
]


def statements(count: int) -> str:
    return "let a = 0;\n" + "if (a < 9) { a = a + 1; }\n" * count


def _lists(count: int) -> str:
    return "func same |l| => { return l; }\n" + "".join(f"let a{n} = same([{n}]); io.print(a{n}[0]);\n" for n in range(count))


def _classes(count: int) -> str:
    child = "class C{0} inherits B {{ method f() {{ return self.x + {0}; }} }}\nprint C{0}(1).f();\n"
    return "class B { method init(x) { self.x = x; } }\n" + "".join(child.format(n) for n in range(count))


def _chain(count: int) -> str:
    return "let v0 = 1;\n" + "".join(f"let v{n + 1} = v{n} + 1;\n" for n in range(count)) + f"print v{count};"


def _calls(count: int) -> str:
    calls = "".join(f"print(f({n}));\n" for n in range(count))
    return 'function f(x) { if x < 0 { throw "no"; } return x; }\ntry {\n' + calls + "} catch e { print(e); }\n"


# A name, the dialect, the target, the source and its size.
GROWING: list[tuple[str, str, str, Callable[[int], str], int]] = [
    ("translating 300 lists passed through one function", "melon", "objecttalk", _lists, 300),
    ("translating 200 classes into Emojicode", "bleach", "emojicode", _classes, 200),
    ("translating a chain of 1,000 variables", "bleach", "melon", _chain, 1_000),
    ("translating 1,000 calls in one `try`", "objecttalk", "melon", _calls, 1_000),
]
