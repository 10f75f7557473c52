"""What the benchmark's programs are made with, and those of them that are not in kinds.py or programs.py."""

import random
import re
from dataclasses import dataclass

EXTENSIONS = {"emojicode": "emojic", "objecttalk": "ot", "melon": "ms", "bleach": "bch", "python": "py"}  # or else the name itself


@dataclass
class Work:
    name: str
    sources: dict[str, str]  # by dialect, and the peer's
    native: bool = False
    must: float | None = None  # the ratio that it must reach
    peer: str = "Python's decimal"  # unless it has a source in Lua


_WORDS = {
    "objecttalk": {"let ": "var ", "PRINT": "print", "NULL": "null", "THIS": "this"},
    "melon": {"PRINT": "io.print", "NULL": "null", "THIS": "this"},
    "bleach": {"&&": "and", "||": "or", "PRINT": "print ", "NULL": "nil", "THIS": "self"},
}

# How ObjectTalk, Melon and Bleach write each of these.
_MACROS = {
    "GET": ("{0}[{1}]", "{0}[{1}]", "{0}.getAt({1})"),
    "SET": ("{0}[{1}] = {2}", "{0}[{1}] = {2}", "{0}.setAt({1}, {2})"),
    "PUSH": ("{0}.append({1})", "{0}[] = {1}", "{0}.append({1})"),
    "COUNT": ("{0}.size()", "#{0}", "{0}.size()"),
    "LETTER": ("{0}[{1}]", "{0}[{1}]", "{0}.substr({1}, {1})"),
    "LENGTH": ("{0}.len()", "#{0}", "{0}.length()"),
    "JOIN": ("{0} + {1}", "{0} .. {1}", "{0} + {1}"),
    "NUMBERED": ("{0} + ({1})", "{0} .. string.toString({1})", "{0} + ({1})"),
    "FLOOR": ("({0}).floor()", "math.floor({0})", "std::math::floor({0})"),
    "SQRT": ("({0}).sqrt()", "math.sqrt({0})", "std::math::sqrt({0})"),
    "REAL": ("({0}).real()", "({0})", "({0})"),
    "FUNCTION": ("function {0}({1})", "func {0} |{1}| =>", "function {0}({1})"),
    "LAMBDA": ("function({0})", "|{0}| =>", "lambda -> ({0})"),
}
_INNERMOST = re.compile(r"\b([A-Z]+)<([^<>]*)>")


def in_braces(source: str, *dialects: str) -> dict[str, str]:
    """One text in the named dialects, or in all three that have braces. A macro is written as `GET<list; index>`."""
    sources = {}
    for dialect in dialects or _WORDS:
        column = list(_WORDS).index(dialect)
        text, count = source, 1
        while count > 0:
            text, count = _INNERMOST.subn(lambda call: _MACROS[call[1]][column].format(*call[2].split("; ")), text)
        for word, own in _WORDS[dialect].items():
            text = text.replace(word, own)
        sources[dialect] = text
    return sources


_STEP = "acc = (acc * 31 + i * 7 - i % 3) % 1000003; i = i + 1;"
LOOP = {
    "emojicode": "🏁 🍇 0 ➡️ 🖍🆕 acc 0 ➡️ 🖍🆕 i 🔁 i ◀️ 3000000 🍇 🤜acc ✖️ 31 ➕ i ✖️ 7 ➖ i 🚮 3🤛 🚮 1000003 ➡️ 🖍acc"
    " i ➕ 1 ➡️ 🖍i 🍉 😀 🔤🧲acc🧲🔤❗️ 🍉\n",
    "objecttalk": f"var acc = 0; var i = 0; while i < 3000000 {{ {_STEP} }} print(acc);",
    "melon": f"let acc = 0; let i = 0; while (i < 3000000) {{ {_STEP} }} io.print(acc);",
    "bleach": f"let acc = 0; let i = 0; while (i < 3000000) {{ {_STEP} }} print acc;",
    "lua": f"local acc, i = 0, 0 while i < 3000000 do {_STEP} end print(acc)",
}

FIB = {
    "emojicode": "🕊 🧰 🍇 🐇❗️ 🐰 n 🔢 ➡️ 🔢 🍇 ↪️ n ◀️ 2 🍇 ↩️ n 🍉 ↩️ 🐰 🕊🧰 n ➖ 1❗️ ➕ 🐰 🕊🧰 n ➖ 2❗️ 🍉 🍉"
    " 🏁 🍇 😀 🔤🧲🐰 🕊🧰 30❗️🧲🔤❗️ 🍉\n",
    "objecttalk": "function fib(n) { if n < 2 { return n; } return fib(n - 1) + fib(n - 2); } print(fib(30));",
    "melon": "func fib |n| => { if (n < 2) { return n; } return fib(n - 1) + fib(n - 2); } io.print(fib(30));",
    "bleach": "function fib(n) { if (n < 2) { return n; } return fib(n - 1) + fib(n - 2); } print fib(30);",
    "lua": "local function fib(n) if n < 2 then return n end return fib(n - 1) + fib(n - 2) end print(fib(30))",
}

# Each call makes a new object, as an overloaded + on vectors does.
OVERLOAD = {
    "emojicode": "🐇 🐟 🍇 🖍🆕 x 🔢 🆕 🍼 x 🔢 🍇🍉 ❓ 🥇 ➡️ 🔢 🍇 ↩️ x 🍉 ➕ o 🐟 ➡️ 🐟 🍇 ↩️ 🆕🐟 x ➕ 🥇 o❓❗️ 🍉 🍉"
    " 🏁 🍇 🆕🐟 0❗️ ➡️ 🖍🆕 sum 🆕🐟 3❗️ ➡️ step 0 ➡️ 🖍🆕 i 🔁 i ◀️ 1000000 🍇 sum ⬅️➕ step i ⬅️➕ 1 🍉"
    " 😀 🔤🧲🥇 sum❓🧲🔤❗️ 🍉\n",
    "objecttalk": "class V : Object { function __init__(this, x) { this.x = x; }"
    " function __add__(this, o) { return V(this.x + o.x); } }"
    " var sum = V(0); var step = V(3); var i = 0; while i < 1000000 { sum = sum + step; i = i + 1; } print(sum.x);",
    "melon": "let V = {}; V[object.symbols.sumOperator] = |o| -> { return { x = this.x + o.x } @ V; };"
    " let sum = { x = 0 } @ V; let step = { x = 3 } @ V; let i = 0;"
    " while (i < 1000000) { sum = sum + step; i = i + 1; } io.print(sum.x);",
    "lua": "local V = {} V.__add = function(a, b) return setmetatable({ x = a.x + b.x }, V) end"
    " local sum, step, i = setmetatable({ x = 0 }, V), setmetatable({ x = 3 }, V), 0"
    " while i < 1000000 do sum = sum + step i = i + 1 end print(sum.x)",
}

FACTORIAL = "let f = 1; let k = 2; while (k <= 20000) { f = f * k; k = k + 1; } f"

HARMONIC = "let sum = 0; let k = 1; while (k <= 10000) { sum = sum + 1 / k; k = k + 1; } sum"
HARMONIC_PYTHON = """
from fractions import Fraction
total = sum(Fraction(1, k) for k in range(1, 10001))
whole, decimals = divmod(round(total * 10**15), 10**15)
print(f"{whole}.{decimals:015}".rstrip("0"))
"""

ROWS = "qty * price * (1.0 + rate)"
ROWS_AWK = 'NR == 1 { print $0 ",result"; next } { print $0 "," $3 * $4 * (1 + $5) }'
ROWS_PYTHON = """
import csv, sys
from decimal import Decimal
rows, output = csv.reader(sys.stdin), csv.writer(open(1, "w"), lineterminator="\\n")  # buffered, whatever the environment says
output.writerow(next(rows) + ["result"])
for row in rows:
    output.writerow(row + [format((Decimal(row[2]) * Decimal(row[3]) * (1 + Decimal(row[4]))).normalize(), "f")])
"""


def orders(count: int) -> str:
    rng = random.Random(34)
    rates = ["0", "0.055", "0.07", "0.19"]
    return "id,customer,qty,price,rate\n" + "".join(
        f"{row},c{rng.randrange(10_000)},{rng.randint(1, 50)},{rng.randint(1, 99_999) / 100:.2f},{rng.choice(rates)}\n"
        for row in range(count)
    )


# From here on, SIZE stands for the size.
CYCLES = "let i = 0; while (i < SIZE) { let o = { n = i }; o.self = o; i = i + 1; } i"

# Ordinary work that a careless implementation makes quadratic.
_LETTERS = 'var s = ""; while s.len() < SIZE { s += "LETTER"; } '
INDEXING = _LETTERS.replace("LETTER", "é") + 'var n = 0; for i in range(SIZE) { if s[i] == "é" { n++; } } n'
APPENDING = 'let s = ""; let i = 0; while (i < SIZE) { s = s .. "abc"; i = i + 1; } #s'
SEARCHING = _LETTERS.replace("LETTER", "a" * 100) + '(s + "b") in (s + s)'
WIDE_KEYS = "let o = {}; let i = 0; while (i < SIZE) { o[i << 64] = i; i = i + 1; } #o"
SORTING = "var a = []; for i in range(SIZE) { a.append(i * 7919 % 1000003); } a.csort(function(x, y) { return x < y; })[1]"
SETS = "var s = Set(); for i in range(SIZE) { s.insert(i); } for i in range(SIZE) { s.erase(i); } s.size()"
JSON = 'let a = []; for (let i in 0..SIZE) a[] = { k = i }; #json.parse(json.stringify(a))'

_EMOJI = str.maketrans({"+": "➕", "-": "➖", "*": "✖️", "/": "➗", "%": "🚮", "(": "🤜", ")": "🤛"})


def expression_lines(count: int) -> str:
    """Different integer expressions of about 50 bytes, which mean the same in Melon and in bc."""
    source = random.Random(1)

    def expression(size: int) -> str:
        if size == 1:
            return str(source.randint(1, 999))
        operator = source.choice("++--**/%")
        left = size - 1 if operator in "/%" else source.randint(1, size - 1)
        text = f"{expression(left)} {operator} {expression(size - left)}"
        return f"({text})" if size < 8 and source.random() < 0.4 else text

    return "".join(expression(8) + "\n" for _ in range(count))


def long_sum(terms: int) -> str:
    source = random.Random(1)
    return " + ".join(str(source.randint(1, 99999)) for _ in range(terms))


def in_emojicode(lines: str) -> str:
    return lines.translate(_EMOJI)


def declarations(count: int, dialect: str) -> str:
    pattern = "{0} ➡️ v{0}\n" if dialect == "emojicode" else "let v{0} = {0};\n"
    return "".join(pattern.format(index) for index in range(count))
