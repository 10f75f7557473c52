"""Work that leaves the machine word, or the processor's cache. Python's loops are in a function, where its variables are fastest."""

from workloads import Work, in_braces, in_emojicode


def _in_python(body: str) -> str:
    return f"import math\nfrom fractions import Fraction\ndef main():{body}\nmain()\n"


_NEXT = "x * 6364136223846793005 + 1442695040888963407"
HASHING = {
    "emojicode": f"""🏁 🍇 1 ➡️ 🖍🆕 x 🤜1 👈 64🤛 ➖ 1 ➡️ mask 🔂 i 🆕⏩ 0 1000000❗️ 🍇 🤜{in_emojicode(_NEXT)}🤛 ⭕️ mask ➡️ 🖍x 🍉
        😀 🔤🧲x🧲🔤❗️ 🍉""",
    **in_braces(
        f"let x = 1; let mask = (1 << 64) - 1; let i = 0; while (i < 1000000) {{ x = ({_NEXT}) & mask; i = i + 1; }} PRINT(x);",
        "objecttalk",
        "melon",
    ),
    **in_braces(
        f"let x = 1; let i = 0; while (i < 1000000) {{ x = ({_NEXT}) % 18446744073709551616; i = i + 1; }} PRINT(x);", "bleach"
    ),
    "python": _in_python(f"""
    x, mask = 1, (1 << 64) - 1
    for _ in range(1000000):
        x = ({_NEXT}) & mask
    print(x)"""),
}

SQUARING = {
    "emojicode": "🏁 🍇 3 ➡️ 🖍🆕 x 🤜1 👈 127🤛 ➖ 1 ➡️ m 🔂 i 🆕⏩ 0 500000❗️ 🍇 🤜x ✖️ x ➕ 1🤛 🚮 m ➡️ 🖍x 🍉 😀 🔤🧲x🧲🔤❗️ 🍉",
    **in_braces(f"""let x = 3; let m = {2**127 - 1}; let i = 0; while (i < 500000) {{ x = (x * x + 1) % m; i = i + 1; }} PRINT(x);"""),
    "python": _in_python("""
    x, m = 3, (1 << 127) - 1
    for _ in range(500000):
        x = (x * x + 1) % m
    print(x)"""),
}

FRACTIONS = {
    "emojicode": """🏁 🍇 0.0 ➡️ 🖍🆕 sum 0 ➡️ 🖍🆕 n 🔂 i 🆕⏩ 0 200000❗️ 🍇 💯 i❗️ ➗ 3.0 ➡️ third sum ⬅️➕ third ➕ 💯 i❗️ ➗ 7.0
        ↪️ third ▶️ 💯 n❗️ ➗ 11.0 🍇 n ⬅️➕ 🔢 🚵 third❗️❗️ 🚮 8 🍉 🍉 😀 🔤🧲n ➕ 🔢 🚵 sum❗️❗️🧲🔤❗️ 🍉""",
    **in_braces("""let sum = 0.0; let n = 0; let i = 0; while (i < 200000) {
        let third = REAL<i> / 3.0; sum = sum + (third + REAL<i> / 7.0);
        if (third > REAL<n> / 11.0) { n = n + FLOOR<third> % 8; } i = i + 1; } PRINT(n + FLOOR<sum>);"""),
    "python": _in_python("""
    total, n = Fraction(0), 0
    for i in range(200000):
        third = Fraction(i, 3)
        total = total + (third + Fraction(i, 7))
        if third > Fraction(n, 11):
            n += math.floor(third) % 8
    print(n + math.floor(total))"""),
}

_KEYS = """let d = {}; let i = 0; while (i < 300000) { d[NUMBERED<"k"; i * 7919 % 1000003>] = i; i = i + 1; }
    let sum = 0; i = 0; while (i < 600000) { let key = NUMBERED<"k"; i>; LOOK i = i + 1; } PRINT(sum);"""
DICTIONARY = {
    "emojicode": """🏁 🍇 🆕🍯🐚🔢🍆❗️ ➡️ 🖍🆕 d 🔂 i 🆕⏩ 0 300000❗️ 🍇 i ➡️ 🐽 d 🔤k🧲i ✖️ 7919 🚮 1000003🧲🔤❗️ 🍉
        0 ➡️ 🖍🆕 sum 🔂 i 🆕⏩ 0 600000❗️ 🍇 ↪️ 🐽 d 🔤k🧲i🧲🔤❗️ ➡️ n 🍇 sum ⬅️➕ n 🍉 🍉 😀 🔤🧲sum🧲🔤❗️ 🍉""",
    **in_braces(_KEYS.replace("LOOK", "if key in d { sum += d[key]; }"), "objecttalk"),
    **in_braces(_KEYS.replace("LOOK", "sum = sum + (d[key] ?? 0);"), "melon"),
    "lua": """local d = {} for i = 0, 299999 do d["k" .. i * 7919 % 1000003] = i end
        local sum = 0 for i = 0, 599999 do sum = sum + (d["k" .. i] or 0) end print(sum)""",
}

_SEARCH = """let a = []; let i = 0; while (i < 10000) { PUSH<a; i * 3>; i = i + 1; }
    let found = 0; i = 0; while (i < 150000) { let wanted = i * 7 % 30000; let low = 0; let high = 9999;
        while (low <= high) { let middle = FLOOR<REAL<low + high> / 2.0>; let value = GET<a; middle>;
            if (value == wanted) { found = found + 1; low = high + 1; }
            else { if (value < wanted) { low = middle + 1; } else { high = middle - 1; } } }
        i = i + 1; } PRINT(found);"""
SEARCH = {
    "emojicode": """🏁 🍇 🆕🍨🐚🔢🍆❗️ ➡️ 🖍🆕 a 🔂 i 🆕⏩ 0 10000❗️ 🍇 🐻 a i ✖️ 3❗️ 🍉 0 ➡️ 🖍🆕 found 🔂 i 🆕⏩ 0 150000❗️ 🍇
        i ✖️ 7 🚮 30000 ➡️ wanted 0 ➡️ 🖍🆕 low 9999 ➡️ 🖍🆕 high 🔁 low ◀️🙌 high 🍇
            🔢 🚵 💯 low ➕ high❗️ ➗ 2.0❗️❗️ ➡️ middle 🐽 a middle❗️ ➡️ value
            ↪️ value 🙌 wanted 🍇 found ⬅️➕ 1 high ➕ 1 ➡️ 🖍low 🍉
            🙅↪️ value ◀️ wanted 🍇 middle ➕ 1 ➡️ 🖍low 🍉 🙅 🍇 middle ➖ 1 ➡️ 🖍high 🍉 🍉 🍉 😀 🔤🧲found🧲🔤❗️ 🍉""",
    **in_braces(_SEARCH),
    "lua": """local a, found, floor = {}, 0, math.floor for i = 0, 9999 do a[i + 1] = i * 3 end
        for i = 0, 149999 do local wanted, low, high = i * 7 % 30000, 1, 10000
            while low <= high do local middle = floor((low + high) / 2) local value = a[middle]
                if value == wanted then found = found + 1 low = high + 1
                elseif value < wanted then low = middle + 1 else high = middle - 1 end end end print(found)""",
}

ALL = [
    Work("a 64-bit multiply, add and mask", HASHING, must=0.4, peer="Python"),
    Work("squaring modulo a 127-bit number", SQUARING, must=0.5, peer="Python"),
    Work("sums, comparisons and floors of small fractions", FRACTIONS, must=0.05, peer="Python's fractions"),
    Work("a large dictionary with keys made from numbers", DICTIONARY, must=1),
    Work("a binary search with `floor`", SEARCH, must=1),
]
