"""Whole programs that use the libraries, in every dialect that has what they need, and in Lua."""

from workloads import Work, in_braces

SORTING = {
    "emojicode": """🏁 🍇 🆕🍨🐚🔢🍆❗️ ➡️ 🖍🆕 a 🔂 i 🆕⏩ 0 100000❗️ 🍇 🐻 a i ✖️ 7919 🚮 1000003❗️ 🍉
        🦁 a 🍇 x 🔢 y 🔢 ➡️ 🔢 ↩️ x ➖ y 🍉❗️ 😀 🔤🧲🐽 a 500❗️🧲🔤❗️ 🍉""",
    "objecttalk": """var a = []; for i in range(100000) { a.append(i * 7919 % 1000003); }
        print(a.csort(function(x, y) { return x < y; })[500]);""",
    "lua": """local a = {} for i = 0, 99999 do a[#a + 1] = i * 7919 % 1000003 end
        table.sort(a, function(x, y) return x < y end) print(a[501])""",
}

_TEXT = "the quick brown fox jumps over the lazy dog and the cat naps near the warm brown stove"
WORDS = {
    "emojicode": f"""🏁 🍇 🆕🍯🐚🔢🍆❗️ ➡️ 🖍🆕 counts 🔂 i 🆕⏩ 0 30000❗️ 🍇 🔂 word 🔫 🔤{_TEXT}🔤 🔤 🔤❗️ 🍇
        ↪️ 🐽 counts word❗️ ➡️ n 🍇 n ➕ 1 ➡️ 🐽 counts word❗️ 🍉 🙅 🍇 1 ➡️ 🐽 counts word❗️ 🍉 🍉 🍉
        😀 🔤🧲🍺 🐽 counts 🔤the🔤❗️🧲🔤❗️ 🍉""",
    "objecttalk": f"""var counts = {{}}; for i in range(30000) {{ for word in "{_TEXT}".split(" ") {{
        if word in counts {{ counts[word] += 1; }} else {{ counts[word] = 1; }} }} }} print(counts["the"]);""",
    "melon": f"""let counts = {{}}; for (let i in 0..30000) {{ for (let word in string.split("{_TEXT}", " ")) {{
        counts[word] = (counts[word] ?? 0) + 1; }} }} io.print(counts["the"]);""",
    "lua": f"""local counts = {{}} for i = 1, 30000 do for word in ("{_TEXT}"):gmatch("[^ ]+") do
        counts[word] = (counts[word] or 0) + 1 end end print(counts.the)""",
}

TREES = {
    "emojicode": """🐇 🌲 🍇 🖍🆕 left 🍬🌲 🖍🆕 right 🍬🌲
        🆕 depth 🔢 🍇 🤷‍♀️ ➡️ 🖍left 🤷‍♀️ ➡️ 🖍right
            ↪️ depth ▶️ 0 🍇 🆕🌲 depth ➖ 1❗️ ➡️ 🖍left 🆕🌲 depth ➖ 1❗️ ➡️ 🖍right 🍉 🍉
        ❗️ 🧮 ➡️ 🔢 🍇 ↪️ left 🙌 🤷‍♀️ 🍇 ↩️ 1 🍉 ↩️ 1 ➕ 🧮 🍺left❗️ ➕ 🧮 🍺right❗️ 🍉 🍉
        🏁 🍇 0 ➡️ 🖍🆕 n 🔂 i 🆕⏩ 0 50❗️ 🍇 n ⬅️➕ 🧮 🆕🌲 12❗️❗️ 🍉 😀 🔤🧲n🧲🔤❗️ 🍉""",
    "objecttalk": """class Tree : Object {
        function __init__(this, depth) { this.left = null; this.right = null;
            if depth > 0 { this.left = Tree(depth - 1); this.right = Tree(depth - 1); } }
        function count(this) { if this.left == null { return 1; } return 1 + this.left.count() + this.right.count(); } }
        var n = 0; for i in range(50) { n += Tree(12).count(); } print(n);""",
    "melon": """let Tree = { count = -> { if (this.left == null) { return 1; }
            return 1 + this.left->count() + this.right->count(); } };
        func grow |depth| => { let tree = { left = null, right = null } @ Tree;
            if (depth > 0) { tree.left = grow(depth - 1); tree.right = grow(depth - 1); } return tree; }
        let n = 0; for (let i in 0..50) { n = n + grow(12)->count(); } io.print(n);""",
    "bleach": """class Tree {
        method init(depth) { self.left = nil; self.right = nil;
            if (depth > 0) { self.left = Tree(depth - 1); self.right = Tree(depth - 1); } }
        method count() { if (self.left == nil) { return 1; } return 1 + self.left.count() + self.right.count(); } }
        let n = 0; for (let i = 0; i < 50; i = i + 1) { n = n + Tree(12).count(); } print n;""",
    "lua": """local Tree = {} Tree.__index = Tree
        function Tree:count() if self.left == nil then return 1 end return 1 + self.left:count() + self.right:count() end
        local function grow(depth) local tree = setmetatable({ left = nil, right = nil }, Tree)
            if depth > 0 then tree.left = grow(depth - 1) tree.right = grow(depth - 1) end return tree end
        local n = 0 for i = 1, 50 do n = n + grow(12):count() end print(n)""",
}

_PRODUCT = """let a = []; let i = 0; while (i < 150) { let row = []; let j = 0;
        while (j < 150) { row ADD (i * j % 7); j = j + 1; } a ADD (row); i = i + 1; }
    let sum = 0; i = 0; while (i < 150) { let j = 0; while (j < 150) { let k = 0;
        while (k < 150) { sum = sum + a[i][k] * a[k][j]; k = k + 1; } j = j + 1; } i = i + 1; } PRINT(sum);"""
MATRICES = {
    "emojicode": """🏁 🍇 🆕🍨🐚🍨🐚🔢🍆🍆❗️ ➡️ 🖍🆕 a 🔂 i 🆕⏩ 0 150❗️ 🍇 🆕🍨🐚🔢🍆❗️ ➡️ 🖍🆕 row
            🔂 j 🆕⏩ 0 150❗️ 🍇 🐻 row i ✖️ j 🚮 7❗️ 🍉 🐻 a row❗️ 🍉
        0 ➡️ 🖍🆕 sum 🔂 i 🆕⏩ 0 150❗️ 🍇 🔂 j 🆕⏩ 0 150❗️ 🍇 🔂 k 🆕⏩ 0 150❗️ 🍇
            sum ⬅️➕ 🐽 🐽 a i❗️ k❗️ ✖️ 🐽 🐽 a k❗️ j❗️ 🍉 🍉 🍉 😀 🔤🧲sum🧲🔤❗️ 🍉""",
    **in_braces(_PRODUCT.replace(" ADD ", ".append"), "objecttalk"),
    **in_braces(_PRODUCT.replace(" ADD ", "[] = "), "melon"),
    **in_braces(
        _PRODUCT.replace(" ADD ", ".append").replace("a[i][k] * a[k][j]", "a.getAt(i).getAt(k) * a.getAt(k).getAt(j)"), "bleach"
    ),
    "lua": """local a = {} for i = 1, 150 do local row = {} for j = 1, 150 do row[j] = (i - 1) * (j - 1) % 7 end a[i] = row end
        local sum = 0 for i = 1, 150 do for j = 1, 150 do for k = 1, 150 do sum = sum + a[i][k] * a[k][j] end end end
        print(sum)""",
}

AGAINST_LUA = [
    Work("sorting by a callback", SORTING),
    Work("counting words", WORDS),
    Work("trees of objects", TREES),
    Work("a product of matrices", MATRICES),
]
