"""One small program for each kind of work, in every dialect that has the construct, and in Lua."""

from workloads import Work, in_braces

_BITS = "x ^= (x << 13) & 2147483647; x ^= x >> 17; x ^= (x << 5) & 2147483647; sum += x & 255; sum |= 1; i += 1;"
_BITS_IN_MELON = (
    "x = x ^^ ((x << 13) & 2147483647); x = x ^^ (x >> 17); x = x ^^ ((x << 5) & 2147483647);"
    " sum = sum + (x & 255); sum = sum | 1; i = i + 1;"
)
BITS = {
    "emojicode": """🏁 🍇 12345 ➡️ 🖍🆕 x 0 ➡️ 🖍🆕 sum 0 ➡️ 🖍🆕 i 🔁 i ◀️ 3000000 🍇
        x ⬅️❌ 🤜x 👈 13🤛 ⭕️ 2147483647 x ⬅️❌ x 👉 17 x ⬅️❌ 🤜x 👈 5🤛 ⭕️ 2147483647 sum ⬅️➕ x ⭕️ 255 sum ⬅️💢 1 i ⬅️➕ 1
        🍉 😀 🔤🧲sum🧲🔤❗️ 🍉""",
    "objecttalk": f"var x = 12345; var sum = 0; var i = 0; while i < 3000000 {{ {_BITS} }} print(sum);",
    "melon": f"let x = 12345; let sum = 0; let i = 0; while (i < 3000000) {{ {_BITS_IN_MELON} }} io.print(sum);",
    "lua": f"local x, sum, i = 12345, 0, 0 while i < 3000000 do {_BITS_IN_MELON.replace('^^', '~')} end print(sum)",
}

LOGIC = {
    "emojicode": """🏁 🍇 0 ➡️ 🖍🆕 n 👎 ➡️ 🖍🆕 flag 0 ➡️ 🖍🆕 i 🔁 i ◀️ 2000000 🍇
        i 🚮 7 ➡️ r r ◀️ 3 ➡️ low r ▶️ 1 🤝 ❎ flag❗️ 👐 i 🙌 r ➡️ 🖍flag
        ↪️ low 🤝 flag 👐 ❎ low❗️ 🤝 r ▶️🙌 5 🍇 n ⬅️➕ 1 🍉 i ⬅️➕ 1 🍉 😀 🔤🧲n🧲🔤❗️ 🍉""",
    **in_braces("""let n = 0; let flag = false; let i = 0; while (i < 2000000) {
        let r = i % 7; let low = r < 3; flag = r > 1 && !flag || i == r;
        if (low && flag || !low && r >= 5) { n = n + 1; } i = i + 1; } PRINT(n);"""),
    "lua": """local n, flag, i = 0, false, 0 while i < 2000000 do
        local r = i % 7 local low = r < 3 flag = r > 1 and not flag or i == r
        if low and flag or not low and r >= 5 then n = n + 1 end i = i + 1 end print(n)""",
}

_SIEVE = """let count = 0; let round = 0; while (round < 10) {
    let a = []; let i = 0; while (i < 200000) { APPEND; i = i + 1; }
    i = 2; while (i < 200000) {
        if (READ) { count = count + 1; let j = i * i; while (j < 200000) { WRITE; j = j + i; } }
        i = i + 1; }
    round = round + 1; } PRINT(count);"""
_INDEXED = _SIEVE.replace("READ", "a[i]").replace("WRITE", "a[j] = false")
SIEVE = {
    "emojicode": """🏁 🍇 0 ➡️ 🖍🆕 count 0 ➡️ 🖍🆕 round 🔁 round ◀️ 10 🍇
        🆕🍨🐚👌🍆❗️ ➡️ 🖍🆕 a 0 ➡️ 🖍🆕 i 🔁 i ◀️ 200000 🍇 🐻 a 👍❗️ i ⬅️➕ 1 🍉
        2 ➡️ 🖍i 🔁 i ◀️ 200000 🍇
            ↪️ 🐽 a i❗️ 🍇 count ⬅️➕ 1 i ✖️ i ➡️ 🖍🆕 j 🔁 j ◀️ 200000 🍇 👎 ➡️ 🐽 a j❗️ j ⬅️➕ i 🍉 🍉
            i ⬅️➕ 1 🍉
        round ⬅️➕ 1 🍉 😀 🔤🧲count🧲🔤❗️ 🍉""",
    **in_braces(_INDEXED.replace("APPEND", "a.append(true)"), "objecttalk"),
    **in_braces(_INDEXED.replace("APPEND", "a[] = true"), "melon"),
    **in_braces(
        _SIEVE.replace("APPEND", "a.append(true)").replace("READ", "a.getAt(i)").replace("WRITE", "a.setAt(j, false)"), "bleach"
    ),
    "lua": """local count, round = 0, 0 while round < 10 do
        local a, i = {}, 1 while i <= 200000 do a[i] = true i = i + 1 end
        i = 2 while i < 200000 do
            if a[i] then count = count + 1 local j = i * i while j < 200000 do a[j] = false j = j + i end end
            i = i + 1 end
        round = round + 1 end print(count)""",
}

RANGES = {
    "emojicode": "🏁 🍇 0 ➡️ 🖍🆕 sum 🔂 i 🆕⏩ 0 100000❗️ 🍇 🔂 j 🆕⏩ 0 60❗️ 🍇 sum ⬅️➕ i ✖️ j 🍉 🍉 😀 🔤🧲sum🧲🔤❗️ 🍉",
    "objecttalk": "var sum = 0; for i in range(100000) { for j in range(60) { sum += i * j; } } print(sum);",
    "melon": "let sum = 0; for (let i in 0..100000) { for (let j in 0..60) { sum = sum + i * j; } } io.print(sum);",
    "lua": "local sum = 0 for i = 0, 99999 do for j = 0, 59 do sum = sum + i * j end end print(sum)",
}

_JOINING = """let n = 0; let name = "ada"; let i = 0; while (i < 1000000) {
    let s = "<" + name + ">"; let t = s + ", " + s; n = n + t.LENGTH(); i = i + 1; } PRINT(n);"""
STRINGS = {
    "emojicode": """🏁 🍇 0 ➡️ 🖍🆕 n 🔤ada🔤 ➡️ name 0 ➡️ 🖍🆕 i 🔁 i ◀️ 1000000 🍇
        🔤<🧲name🧲>🔤 ➡️ s 🔤🧲s🧲, 🧲s🧲🔤 ➡️ t n ⬅️➕ 📐 t❗️ i ⬅️➕ 1 🍉 😀 🔤🧲n🧲🔤❗️ 🍉""",
    **in_braces(_JOINING.replace("LENGTH", "len"), "objecttalk"),
    "melon": """let n = 0; let name = null; let i = 0; while (i < 1000000) {
        let s = "<" .. (name ?? "ada") .. ">"; let t = s .. ", " .. s; n = n + #t; i = i + 1; } io.print(n);""",
    **in_braces(_JOINING.replace("LENGTH", "length"), "bleach"),
    "lua": """local n, name, i = 0, nil, 0 while i < 1000000 do
        local s = "<" .. (name or "ada") .. ">" local t = s .. ", " .. s n = n + #t i = i + 1 end print(n)""",
}

METHODS = {
    "emojicode": """🐇 🧮 🍇 🖍🆕 total 🔢 🆕 🍇 0 ➡️ 🖍total 🍉 ❗️ 🐝 k 🔢 🍇 total ⬅️➕ k 🍉 ❓ 🥇 ➡️ 🔢 🍇 ↩️ total 🍉 🍉
        🏁 🍇 🆕🧮❗️ ➡️ c 0 ➡️ 🖍🆕 i 🔁 i ◀️ 3000000 🍇 🐝 c i❗️ i ⬅️➕ 1 🍉 😀 🔤🧲🥇 c❓🧲🔤❗️ 🍉""",
    "objecttalk": """class Counter : Object { function __init__(this) { this.total = 0; }
        function add(this, k) { this.total += k; } }
        var c = Counter(); var i = 0; while i < 3000000 { c.add(i); i++; } print(c.total);""",
    "melon": """let Counter = { add = |k| -> { this.total = this.total + k; } }; let c = { total = 0 } @ Counter;
        let i = 0; while (i < 3000000) { c->add(i); i = i + 1; } io.print(c.total);""",
    "bleach": """class Counter { method init() { self.total = 0; } method add(k) { self.total = self.total + k; } }
        let c = Counter(); let i = 0; while (i < 3000000) { c.add(i); i = i + 1; } print c.total;""",
    "lua": """local Counter = {} Counter.__index = Counter function Counter:add(k) self.total = self.total + k end
        local c, i = setmetatable({ total = 0 }, Counter), 0 while i < 3000000 do c:add(i) i = i + 1 end print(c.total)""",
}

MIXED = {
    "emojicode": """🏁 🍇 0.0 ➡️ 🖍🆕 x 0 ➡️ 🖍🆕 n 1 ➡️ 🖍🆕 i 🔁 i ◀️ 3000000 🍇
        x ✖️ 0.5 ➕ 0.25 ✖️ 💯 i❗️ ➖ x ➗ 4 ➡️ 🖍x ↪️ x ▶️ 1000 🍇 n ⬅️➕ 1 🍉 i ⬅️➕ 1 🍉 😀 🔤🧲n🧲🔤❗️ 🍉""",
    **in_braces("""let x = 0.0; let n = 0; let i = 1; while (i < 3000000) {
        x = x * 0.5 + 0.25 * i - x / 4; if (x > 1000.0) { n = n + 1; } i = i + 1; } PRINT(n);"""),
    "lua": """local x, n, i = 0.0, 0, 1 while i < 3000000 do
        x = x * 0.5 + 0.25 * i - x / 4 if x > 1000.0 then n = n + 1 end i = i + 1 end print(n)""",
}

TERNARY = {
    **in_braces(
        """let x = 27; let sum = 0; let i = 0; while (i < 3000000) {
        x = x == 1 ? 27 : x % 2 == 0 ? x / 2 : 3 * x + 1; sum = sum + x; i = i + 1; } PRINT(sum);""",
        "objecttalk",
        "bleach",
    ),
    "lua": """local x, sum, i = 27, 0, 0 while i < 3000000 do
        x = x == 1 and 27 or x % 2 == 0 and x // 2 or 3 * x + 1 sum = sum + x i = i + 1 end print(sum)""",
}

_ORBIT = "v = v - x * 0.001; x = x + v * 0.001;"
DOUBLES = {
    "emojicode": """🏁 🍇 1.0 ➡️ 🖍🆕 x 0.0 ➡️ 🖍🆕 v 0 ➡️ 🖍🆕 n 0 ➡️ 🖍🆕 i 🔁 i ◀️ 3000000 🍇
        v ⬅️➖ x ✖️ 0.001 x ⬅️➕ v ✖️ 0.001 ↪️ x ✖️ x ▶️ v ✖️ v 🍇 n ⬅️➕ 1 🍉 i ⬅️➕ 1 🍉 😀 🔤🧲n🧲🔤❗️ 🍉""",
    **in_braces(f"""let x = 1.0; let v = 0.0; let n = 0; let i = 0; while (i < 3000000) {{
        {_ORBIT} if (x * x > v * v) {{ n = n + 1; }} i = i + 1; }} PRINT(n);"""),
    "lua": f"""local x, v, n, i = 1.0, 0.0, 0, 0 while i < 3000000 do
        {_ORBIT} if x * x > v * v then n = n + 1 end i = i + 1 end print(n)""",
}

AGAINST_LUA = [
    Work("shifts, masks and xor", BITS),
    Work("logic and comparisons as values", LOGIC),
    Work("a sieve", SIEVE),
    Work("`for` over a range", RANGES),
    Work("joining short strings", STRINGS),
    Work("methods that update a field", METHODS),
    Work("integers with doubles, native", MIXED, native=True),
    Work("a loop with a ternary", TERNARY),
    Work("a loop of doubles, native", DOUBLES, native=True),
]

# Python's loops are in a function, where its variables are fastest.
MONEY = {
    "emojicode": """🏁 🍇 0.0 ➡️ 🖍🆕 total 19.99 ➡️ 🖍🆕 price 0 ➡️ 🖍🆕 i 🔁 i ◀️ 1000000 🍇
        total ⬅️➕ price ✖️ 1.075 ➖ 0.35 price ⬅️➕ 0.01 i ⬅️➕ 1 🍉 😀 🔤🧲total ➕ 0.000001🧲🔤❗️ 🍉""",
    **in_braces("""let total = 0.0; let price = 19.99; let i = 0; while (i < 1000000) {
        total = total + (price * 1.075 - 0.35); price = price + 0.01; i = i + 1; } PRINT(total + 0.000001);"""),
    "python": """
from decimal import Decimal as D
def main():
    total, price, rate, rebate, cent = D(0), D("19.99"), D("1.075"), D("0.35"), D("0.01")
    for _ in range(1000000):
        total = total + (price * rate - rebate)
        price = price + cent
    print(total + D("0.000001"))
main()
""",
}

_INEXACT = """let x = ROOT; let y = x; let n = 0; let i = 1; while (i < 200000) {
    y = y * 0.75 + x / i; x = (x * x + y) / (x + y); if (x > y) { n = n + 1; } i = i + 1; } PRINT(n);"""
INEXACT = {
    "emojicode": """🏁 🍇 ⛷ 2.0❗️ ➡️ 🖍🆕 x x ➡️ 🖍🆕 y 0 ➡️ 🖍🆕 n 1 ➡️ 🖍🆕 i 🔁 i ◀️ 200000 🍇
        y ✖️ 0.75 ➕ x ➗ 💯 i❗️ ➡️ 🖍y 🤜x ✖️ x ➕ y🤛 ➗ 🤜x ➕ y🤛 ➡️ 🖍x ↪️ x ▶️ y 🍇 n ⬅️➕ 1 🍉 i ⬅️➕ 1
        🍉 😀 🔤🧲n🧲🔤❗️ 🍉""",
    **in_braces(_INEXACT.replace("ROOT", "2.0 ** 0.5"), "objecttalk"),
    **in_braces(_INEXACT.replace("ROOT", "math.sqrt(2.0)"), "melon"),
    **in_braces(_INEXACT.replace("ROOT", "std::math::sqrt(2)"), "bleach"),
    "python": """
from decimal import Decimal as D, getcontext
def main():
    getcontext().prec = 50
    x = y = D(2).sqrt()
    n, factor = 0, D("0.75")
    for i in range(1, 200000):
        y = y * factor + x / i
        x = (x * x + y) / (x + y)
        if x > y:
            n += 1
    print(n)
main()
""",
}
