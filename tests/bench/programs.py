"""Whole programs that use the libraries, in every dialect that has what they need, and in Lua."""

from workloads import Work, in_braces, in_emojicode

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

_BODIES = """let bodies = []; let i = 0; while (i < 5) { PUSH<bodies; NEW>; i = i + 1; }
    let turn = 0; while (turn < 40000) { i = 0; while (i < 5) { let a = GET<bodies; i>; let j = i + 1;
            while (j < 5) { let b = GET<bodies; j>; let dx = a.x - b.x; let dy = a.y - b.y;
                let square = dx * dx + dy * dy + 0.5; let pull = 0.001 / (square * SQRT<square>);
                a.vx = a.vx - dx * b.mass * pull; a.vy = a.vy - dy * b.mass * pull;
                b.vx = b.vx + dx * a.mass * pull; b.vy = b.vy + dy * a.mass * pull; j = j + 1; }
            a.x = a.x + a.vx * 0.001; a.y = a.y + a.vy * 0.001; i = i + 1; } turn = turn + 1; }
    let first = GET<bodies; 0>; let n = 0; while (1.0 * n < 100.0 * (first.x * first.x + first.y * first.y)) { n = n + 1; } PRINT(n);"""
_BODY = "THIS.x = k; THIS.y = k * k * 0.25; THIS.vx = 0.0; THIS.vy = 0.0; THIS.mass = k + 1.0;"
_PLANETS = _BODIES.replace("NEW", "Body(1.0 * i)")
BODIES = {
    "emojicode": """🐇 🌍 🍇 🖍🆕 x 💯 🖍🆕 y 💯 🖍🆕 vx 💯 🖍🆕 vy 💯 🖍🆕 mass 💯
        🆕 k 💯 🍇 k ➡️ 🖍x k ✖️ k ✖️ 0.25 ➡️ 🖍y 0.0 ➡️ 🖍vx 0.0 ➡️ 🖍vy k ➕ 1.0 ➡️ 🖍mass 🍉
        ❓ 🥇 ➡️ 💯 🍇 ↩️ x 🍉 ❓ 🥈 ➡️ 💯 🍇 ↩️ y 🍉 ❓ 🥉 ➡️ 💯 🍇 ↩️ mass 🍉
        ❗️ 🐝 ax 💯 ay 💯 🍇 vx ⬅️➕ ax vy ⬅️➕ ay 🍉 ❗️ 🐜 🍇 x ⬅️➕ vx ✖️ 0.001 y ⬅️➕ vy ✖️ 0.001 🍉
        ❗️ 🐞 b 🌍 🍇 x ➖ 🥇 b❓ ➡️ dx y ➖ 🥈 b❓ ➡️ dy dx ✖️ dx ➕ dy ✖️ dy ➕ 0.5 ➡️ square
            0.001 ➗ 🤜square ✖️ ⛷ square❗️🤛 ➡️ pull vx ⬅️➖ dx ✖️ 🥉 b❓ ✖️ pull vy ⬅️➖ dy ✖️ 🥉 b❓ ✖️ pull
            🐝 b dx ✖️ mass ✖️ pull dy ✖️ mass ✖️ pull❗️ 🍉 🍉
        🏁 🍇 🆕🍨🐚🌍🍆❗️ ➡️ 🖍🆕 bodies 🔂 i 🆕⏩ 0 5❗️ 🍇 🐻 bodies 🆕🌍 💯 i❗️❗️❗️ 🍉
        🔂 turn 🆕⏩ 0 40000❗️ 🍇 🔂 i 🆕⏩ 0 5❗️ 🍇 🐽 bodies i❗️ ➡️ a i ➕ 1 ➡️ 🖍🆕 j
            🔁 j ◀️ 5 🍇 🐞 a 🐽 bodies j❗️❗️ j ⬅️➕ 1 🍉 🐜 a❗️ 🍉 🍉
        🐽 bodies 0❗️ ➡️ first 0 ➡️ 🖍🆕 n
        🔁 💯 n❗️ ◀️ 100.0 ✖️ 🤜🥇 first❓ ✖️ 🥇 first❓ ➕ 🥈 first❓ ✖️ 🥈 first❓🤛 🍇 n ⬅️➕ 1 🍉 😀 🔤🧲n🧲🔤❗️ 🍉""",
    **in_braces(f"class Body : Object {{ function __init__(this, k) {{ {_BODY} }} }} {_PLANETS}", "objecttalk"),
    **in_braces(f"func Body |k| => {{ let it = {{}}; {_BODY.replace('THIS', 'it')} return it; }} {_PLANETS}", "melon"),
    **in_braces(f"class Body {{ method init(k) {{ {_BODY} }} }} {_PLANETS}", "bleach"),
    "lua": """local sqrt, bodies = math.sqrt, {}
        for k = 0.0, 4.0 do bodies[#bodies + 1] = { x = k, y = k * k * 0.25, vx = 0.0, vy = 0.0, mass = k + 1.0 } end
        for turn = 1, 40000 do for i = 1, 5 do local a = bodies[i]
            for j = i + 1, 5 do local b = bodies[j] local dx, dy = a.x - b.x, a.y - b.y
                local square = dx * dx + dy * dy + 0.5 local pull = 0.001 / (square * sqrt(square))
                a.vx = a.vx - dx * b.mass * pull a.vy = a.vy - dy * b.mass * pull
                b.vx = b.vx + dx * a.mass * pull b.vy = b.vy + dy * a.mass * pull end
            a.x = a.x + a.vx * 0.001 a.y = a.y + a.vy * 0.001 end end
        print(math.ceil(100.0 * (bodies[1].x * bodies[1].x + bodies[1].y * bodies[1].y)))""",
}

MANDELBROT = {
    "emojicode": """🏁 🍇 0 ➡️ 🖍🆕 total 🔂 row 🆕⏩ 0 200❗️ 🍇 🔂 column 🆕⏩ 0 300❗️ 🍇
        0.01 ✖️ 💯 column❗️ ➖ 2.0 ➡️ cx 0.01 ✖️ 💯 row❗️ ➖ 1.0 ➡️ cy 0.0 ➡️ 🖍🆕 x 0.0 ➡️ 🖍🆕 y 0 ➡️ 🖍🆕 n
        🔁 n ◀️ 80 🤝 x ✖️ x ➕ y ✖️ y ◀️ 4.0 🍇
            x ✖️ x ➖ y ✖️ y ➕ cx ➡️ next 2.0 ✖️ x ✖️ y ➕ cy ➡️ 🖍y next ➡️ 🖍x n ⬅️➕ 1 🍉
        total ⬅️➕ n 🍉 🍉 😀 🔤🧲total🧲🔤❗️ 🍉""",
    **in_braces("""let total = 0; let row = 0; while (row < 200) { let column = 0; while (column < 300) {
        let cx = 0.01 * column - 2.0; let cy = 0.01 * row - 1.0; let x = 0.0; let y = 0.0; let n = 0;
        while (n < 80 && x * x + y * y < 4.0) { let next = x * x - y * y + cx; y = 2.0 * x * y + cy; x = next; n = n + 1; }
        total = total + n; column = column + 1; } row = row + 1; } PRINT(total);"""),
    "lua": """local total = 0 for row = 0, 199 do for column = 0, 299 do
        local cx, cy, x, y, n = 0.01 * column - 2.0, 0.01 * row - 1.0, 0.0, 0.0, 0
        while n < 80 and x * x + y * y < 4.0 do x, y = x * x - y * y + cx, 2.0 * x * y + cy n = n + 1 end
        total = total + n end end print(total)""",
}

SMALL_MANDELBROT = MANDELBROT["melon"].replace("column < 300", "column < 30").replace("0.01 * column", "0.1 * column")

CLOSURES = {
    "emojicode": """🕊 🧰 🍇 🐇❗️ 🐝 k 🔢 ➡️ 🍇🔢➡️🔢🍉 🍇 ↩️ 🍇🎍🥡 x 🔢 ➡️ 🔢 ↩️ 🤜x ➕ k🤛 🚮 1009 🍉 🍉
        🐇❗️ 🐜 🎍🥡 f 🍇🔢➡️🔢🍉 🎍🥡 g 🍇🔢➡️🔢🍉 ➡️ 🍇🔢➡️🔢🍉 🍇 ↩️ 🍇🎍🥡 x 🔢 ➡️ 🔢 ↩️ ⁉️ g ⁉️ f x❗️❗️ 🍉 🍉 🍉
        🏁 🍇 0 ➡️ 🖍🆕 sum 🔂 i 🆕⏩ 0 200000❗️ 🍇 🐜 🕊🧰 🐝 🕊🧰 i❗️ 🐝 🕊🧰 7❗️❗️ ➡️ both
            sum ⬅️➕ ⁉️ both ⁉️ both ⁉️ both i❗️❗️❗️ 🍉 😀 🔤🧲sum🧲🔤❗️ 🍉""",
    **in_braces("""FUNCTION<adder; k> { return LAMBDA<x> { return (x + k) % 1009; }; }
        FUNCTION<compose; f, g> { return LAMBDA<x> { return g(f(x)); }; }
        let sum = 0; let i = 0; while (i < 200000) { let both = compose(adder(i), adder(7));
            sum = sum + both(both(both(i))); i = i + 1; } PRINT(sum);"""),
    "lua": """local function adder(k) return function(x) return (x + k) % 1009 end end
        local function compose(f, g) return function(x) return g(f(x)) end end
        local sum = 0 for i = 0, 199999 do local both = compose(adder(i), adder(7)) sum = sum + both(both(both(i))) end print(sum)""",
}

_NEIGHBOURS = [(row, f"x{offset}") for row in ("up", "here", "down") for offset in (" - 1", "", " + 1") if row != "here" or offset]
LIFE = {
    "emojicode": """🏁 🍇 🆕🍨🐚🍨🐚🔢🍆🍆❗️ ➡️ 🖍🆕 grid 🔂 y 🆕⏩ 0 66❗️ 🍇 🆕🍨🐚🔢🍆❗️ ➡️ 🖍🆕 row
            🔂 x 🆕⏩ 0 66❗️ 🍇 🐻 row 🤜x ✖️ x ➕ y ✖️ 31 ➕ x ✖️ y🤛 🚮 7 🚮 2❗️ 🍉 🐻 grid row❗️ 🍉
        0 ➡️ 🖍🆕 born 🔂 turn 🆕⏩ 0 150❗️ 🍇 🍿 🐽 grid 0❗️ 🍆 ➡️ 🖍🆕 next 🔂 y 🆕⏩ 1 65❗️ 🍇
            🐽 grid y ➖ 1❗️ ➡️ up 🐽 grid y❗️ ➡️ here 🐽 grid y ➕ 1❗️ ➡️ down 🍿 0 🍆 ➡️ 🖍🆕 row
            🔂 x 🆕⏩ 1 65❗️ 🍇 AROUND ➡️ n
                ↪️ n 🙌 3 👐 n 🙌 2 🤝 🐽 here x❗️ 🙌 1 🍇 🐻 row 1❗️ born ⬅️➕ 1 🍉 🙅 🍇 🐻 row 0❗️ 🍉 🍉
            🐻 row 0❗️ 🐻 next row❗️ 🍉 🐻 next 🐽 grid 65❗️❗️ next ➡️ 🖍grid 🍉 😀 🔤🧲born🧲🔤❗️ 🍉""".replace(
        "AROUND", in_emojicode(" + ".join(f"🐽 {row} {x}❗️" for row, x in _NEIGHBOURS))
    ),
    **in_braces("""let grid = []; let y = 0; while (y < 66) { let row = []; let x = 0;
            while (x < 66) { PUSH<row; (x * x + y * 31 + x * y) % 7 % 2>; x = x + 1; } PUSH<grid; row>; y = y + 1; }
        let born = 0; let turn = 0; while (turn < 150) { let next = [GET<grid; 0>]; y = 1; while (y < 65) {
            let up = GET<grid; y - 1>; let here = GET<grid; y>; let down = GET<grid; y + 1>; let row = [0]; let x = 1;
            while (x < 65) { let n = AROUND;
                if (n == 3 || n == 2 && GET<here; x> == 1) { PUSH<row; 1>; born = born + 1; } else { PUSH<row; 0>; } x = x + 1; }
            PUSH<row; 0>; PUSH<next; row>; y = y + 1; } PUSH<next; GET<grid; 65>>; grid = next; turn = turn + 1; }
        PRINT(born);""".replace("AROUND", " + ".join(f"GET<{row}; {x}>" for row, x in _NEIGHBOURS))),
    "lua": """local grid, born = {}, 0 for y = 0, 65 do local row = {}
            for x = 0, 65 do row[x + 1] = (x * x + y * 31 + x * y) % 7 % 2 end grid[y + 1] = row end
        for turn = 1, 150 do local next = { grid[1] } for y = 2, 65 do
            local up, here, down, row = grid[y - 1], grid[y], grid[y + 1], { 0 }
            for x = 2, 65 do local n = AROUND
                if n == 3 or n == 2 and here[x] == 1 then row[x] = 1 born = born + 1 else row[x] = 0 end end
            row[66] = 0 next[y] = row end next[66] = grid[66] grid = next end
        print(born)""".replace("AROUND", " + ".join(f"{row}[{x}]" for row, x in _NEIGHBOURS)),
}

QUEENS = {
    "emojicode": """🐇 👑 🍇 🖍🆕 columns 🍨🐚🔢🍆 🆕 🍇 🆕🍨🐚🔢🍆 0 9❗️ ➡️ 🖍columns 🍉
        ❗️ 🐝 row 🔢 column 🔢 ➡️ 👌 🍇 🔂 r 🆕⏩ 0 row❗️ 🍇 🐽 columns r❗️ ➡️ c
            ↪️ c 🙌 column 👐 c ➖ r 🙌 column ➖ row 👐 c ➕ r 🙌 column ➕ row 🍇 ↩️ 👎 🍉 🍉 ↩️ 👍 🍉
        ❗️ 🐜 row 🔢 ➡️ 🔢 🍇 ↪️ row 🙌 9 🍇 ↩️ 1 🍉 0 ➡️ 🖍🆕 n 🔂 column 🆕⏩ 0 9❗️ 🍇
            ↪️ 🐝 👇 row column❗️ 🍇 column ➡️ 🐽 columns row❗️ n ⬅️➕ 🐜 👇 row ➕ 1❗️ 🍉 🍉 ↩️ n 🍉 🍉
        🏁 🍇 0 ➡️ 🖍🆕 n 🔂 i 🆕⏩ 0 6❗️ 🍇 n ⬅️➕ 🐜 🆕👑❗️ 0❗️ 🍉 😀 🔤🧲n🧲🔤❗️ 🍉""",
    **in_braces("""let columns = [0, 0, 0, 0, 0, 0, 0, 0, 0];
        FUNCTION<safe; row, column> { let r = 0; while (r < row) { let c = GET<columns; r>;
            if (c == column || c - r == column - row || c + r == column + row) { return false; } r = r + 1; } return true; }
        FUNCTION<place; row> { if (row == 9) { return 1; } let n = 0; let column = 0; while (column < 9) {
            if (safe(row, column)) { SET<columns; row; column>; n = n + place(row + 1); } column = column + 1; } return n; }
        let total = 0; let i = 0; while (i < 6) { total = total + place(0); i = i + 1; } PRINT(total);"""),
    "lua": """local columns = {} local function safe(row, column) for r = 1, row - 1 do local c = columns[r]
            if c == column or c - r == column - row or c + r == column + row then return false end end return true end
        local function place(row) if row == 10 then return 1 end local n = 0 for column = 1, 9 do
            if safe(row, column) then columns[row] = column n = n + place(row + 1) end end return n end
        local total = 0 for i = 1, 6 do total = total + place(1) end print(total)""",
}

RUNS = {
    "emojicode": """🏁 🍇 0 ➡️ 🖍🆕 total 🔂 round 🆕⏩ 0 20❗️ 🍇 🔤1🔤 ➡️ 🖍🆕 text 🔂 turn 🆕⏩ 0 30❗️ 🍇
        🆕🔠❗️ ➡️ next 🎶 text❗️ ➡️ letters 0 ➡️ 🖍🆕 i 🔁 i ◀️ 📏 letters❓ 🍇 🐽 letters i❗️ ➡️ letter i ➡️ 🖍🆕 j
            🔁 j ◀️ 📏 letters❓ 🤝 🐽 letters j❗️ 🙌 letter 🍇 j ⬅️➕ 1 🍉 🐻 next 🔤🧲j ➖ i🧲🧲letter🧲🔤❗️ j ➡️ 🖍i 🍉
        🔡 next❗️ ➡️ 🖍text 🍉 total ⬅️➕ 📐 text❗️ 🍉 😀 🔤🧲total🧲🔤❗️ 🍉""",
    **in_braces("""let total = 0; let round = 0; while (round < 20) { let text = "1"; let turn = 0; while (turn < 30) {
        let next = ""; let i = 0; let size = LENGTH<text>; while (i < size) { let letter = LETTER<text; i>; let j = i;
            while (j < size && LETTER<text; j> == letter) { j = j + 1; } next = JOIN<NUMBERED<next; j - i>; letter>; i = j; }
        text = next; turn = turn + 1; } total = total + LENGTH<text>; round = round + 1; } PRINT(total);"""),
    "lua": """local total = 0 for round = 1, 20 do local text = "1" for turn = 1, 30 do
        local next, i, size = {}, 1, #text while i <= size do local letter, j = text:sub(i, i), i
            while j <= size and text:sub(j, j) == letter do j = j + 1 end next[#next + 1] = (j - i) .. letter i = j end
        text = table.concat(next) end total = total + #text end print(total)""",
}

AGAINST_LUA = [
    Work("sorting by a callback", SORTING),
    Work("counting words", WORDS),
    Work("trees of objects", TREES),
    Work("a product of matrices", MATRICES),
    Work("five bodies in orbit, native", BODIES, native=True),
    Work("the Mandelbrot set, native", MANDELBROT, native=True),
    Work("making and calling closures", CLOSURES),
    Work("the game of life", LIFE),
    Work("nine queens", QUEENS),
    Work("encoding runs of letters", RUNS),
]
