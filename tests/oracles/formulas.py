"""Random formulas of the five languages. This knows their spellings, but neither their precedence nor their meanings."""

import random
from dataclasses import dataclass

SMALL = "0 1 1 2 2 3 3 4 5 7 8 10 12 100 255".split()
REALS = "0.5 1.5 2.0 2.5 0.25 7.25 0.1 0.3 3.7 1e3 2.5e-1 .5".split()
HUGE = "2147483647 2147483648 4294967296 9007199254740993 9223372036854775807 1e15 1e16 1e21 1e308 1e-7 5e-324 31 32 33 63 64 65".split()
TRANSCENDENTAL = "exp(_) log(_) sin(_) cos(_) tan(_) asin(_) acos(_) atan(_)"


@dataclass
class Language:
    """Each field is a list of patterns, in which _ is a number, # an integer, ? a condition and $ a string."""
    arithmetic: str
    bits: str
    comparisons: str
    logic: str
    choice: str
    functions: str
    transcendental: str
    literals: str
    constants: str
    texts: str
    statements: str = ""


def prefixed(prefix, patterns):
    return " ".join(prefix + pattern for pattern in patterns.split())


# A backquote stands for a space, and ¿ for the sign that would be a condition.
LANGUAGES = {
    "python": Language(
        "_`+`_ _`-`_ _`*`_ _`/`_ _`//`_ _`%`_ _`**`~ -_ +_", "#`&`# #`|`# #`^`# #`<<`~ #`>>`~ ¬#",
        "_`<`_ _`<=`_ _`>`_ _`>=`_ _`==`_ _`!=`_ _`<`_`<=`_ _`==`_`!=`_`>`_ ?`==`?", "?`and`? ?`or`? not`?",
        "_`if`?`else`_ _`or`_ _`and`_ ?`and`_`or`_",
        "abs(_) min(_,`_) max(_,`_,`_) round(_) round(_,`~) int(_) float(_) pow(_,`~) " +
        prefixed("math.", "floor(_) ceil(_) trunc(_) sqrt(_) fabs(_) fmod(_,`_) pow(_,`~)"),
        prefixed("math.", TRANSCENDENTAL + " log2(_) log10(_) log(_,`_) atan2(_,`_) cbrt(_) hypot(_,`_)"),
        "0x1F 0o17 0b101 1_000 5. True False math.pi math.e", "None math.inf math.nan",
        "$`+`$ $`<`$ $`==`$ $`in`$ $`not`in`$ $`or`$ $`==`_ str(_)`+`$ _`is`None ?`is`not`True",
        "v`=`_;`v`*`v v`=`_;`v`//=`_;`v v`=`#;`v`^=`#;`v"),
    "javascript": Language(
        "_`+`_ _`-`_ _`*`_ _`/`_ _`%`_ _`**`~ -_ +_", "#`&`# #`|`_ _`^`# #`<<`~ #`>>`~ #`>>>`~ ¬_",
        "_`<`_ _`<=`_ _`>`_ _`>=`_ _`==`_ _`!=`_ _`===`_ _`!==`_ ?`==`?", "?`&&`? ?`||`? !?",
        "?`¿`_`:`_ _`||`_ _`&&`_ (_)`¿¿`(_)",
        prefixed("Math.", "abs(_) min(_,`_) max(_,`_,`_) round(_) floor(_) ceil(_) trunc(_) sign(_) sqrt(_) pow(_,`~)"),
        prefixed("Math.", TRANSCENDENTAL + " log2(_) log10(_) atan2(_,`_) cbrt(_) hypot(_,`_)"),
        "0x1F 0o17 0b101 017 1_000 5. true false null Math.PI Math.E", "Infinity NaN",
        "$`+`$ $`+`_ _`+`$ $`<`$ $`==`$ $`===`_ $`==`_ $`*`_ $`||`$ null`¿¿`$",
        "let`v`=`_;`v`*`v let`v`=`_;`v`||=`_;`v let`v`=`+_;`v++`+`v let`v`=`#;`v`>>>=`~;`v"),
    "lua": Language(
        "_`+`_ _`-`_ _`*`_ _`/`_ _`//`_ _`%`_ _`^`~ -`_", "#`&`# #`|`# #`¬`# #`<<`~ #`>>`~ ¬#",
        "_`<`_ _`<=`_ _`>`_ _`>=`_ _`==`_ _`¬=`_ ?`==`?", "?`and`? ?`or`? not`?", "?`and`_`or`_ _`or`_ _`and`_",
        prefixed("math.", "abs(_) min(_,`_) max(_,`_,`_) floor(_) ceil(_) sqrt(_) fmod(_,`_)"),
        prefixed("math.", TRANSCENDENTAL + " log(_,`_) atan(_,`_)"),
        "0x1F 007 5. math.pi", "nil true false math.huge math.maxinteger math.mininteger 0xFFFFFFFFFFFFFFFF 9223372036854775808",
        "$`..`$ $`..`_ _`..`_ $`<`$ $`==`$ $`==`_ ♯$ $`+`_ nil`or`$", "local`v`=`_;`v`*`v v`=`_;`v`=`v`//`_;`v"),
    "c": Language(
        "_`+`_ _`-`_ _`*`_ _`/`_ #`%`# -`_ +`_", "#`&`# #`|`# #`^`# #`<<`~ #`>>`~ ¬#",
        "_`<`_ _`<=`_ _`>`_ _`>=`_ _`==`_ _`!=`_ ?`==`?", "?`&&`? ?`||`? !?", "?`¿`_`:`_",
        "abs(#) llabs(#) fabs(_) fmin(_,`_) fmax(_,`_) round(_) floor(_) ceil(_) trunc(_) sqrt(_) fmod(_,`_) pow(_,`~) "
        "(int)_ (double)_ (long`long)_", TRANSCENDENTAL + " log2(_) log10(_) atan2(_,`_) cbrt(_) hypot(_,`_)",
        "0x1F 017 3LL 1L 5. M␣PI", "0x7FFFFFFF 0x100000000", "",
        "int`v`=`_;`v`*`v double`v`=`_;`v`/=`_;`v long`long`v`=`#;`v`+=`_;`v++ int`v`=`#;`v`<<=`~;`v int`v`=`#;`v++`+`v"),
    "spreadsheet": Language(
        "_+_ _-_ _*_ _/_ _^~ -_ +_ _% MOD(_,_) QUOTIENT(_,_)", "", "_<_ _<=_ _>_ _>=_ _=_ _<>_ ?=?", "AND(?,?) OR(?,?,?) NOT(?)",
        "IF(?,_,_) if(?,_)",
        "ABS(_) MIN(_,_) max(_,_,_) SUM(_,_,_) PRODUCT(_,_) AVERAGE(_,_) ROUND(_,~) ROUNDUP(_,~) ROUNDDOWN(_,~) Round(_) INT(_) TRUNC(_) "
        "SIGN(_) SQRT(_) POWER(_,~)", TRANSCENDENTAL.upper() + " LN(_) LOG10(_) LOG(_,_) ATAN2(_,_)",
        "007 5. 1E3 TRUE false PI()", "1e400", "$&$ $&_ _&_ $<$ $=$ $=_ $>? $+_ CONCATENATE($,_,?) SUM($,_)"),
}
STRINGS = ['""', '"a"', '"A"', '"ab"', '"B"', '"12"', '"1.5"', '"é"']


class Generator:
    """Tame formulas have only modest numbers, and the variables a and b (integers), x (a real) and p (a bool)."""

    def __init__(self, language, seed, is_tame=False):
        self.language = LANGUAGES[language]
        self.random = random.Random(f"{language} {seed} {is_tame}")
        self.is_tame = is_tame
        self.has_variables = False
        self.mixes_types = language != "lua"

    def pick(self, patterns):
        return self.random.choice(patterns.split() if isinstance(patterns, str) else patterns)

    def chance(self, probability):
        return self.random.random() < probability

    def leaf(self, kind):
        if self.has_variables and kind != "$" and self.chance(0.5):
            return self.pick({"_": "a b x", "#": "a b", "~": "b 2 3", "?": "p"}[kind])
        if kind in "$~":
            return self.pick(STRINGS if kind == "$" else "0 1 2 2 3 4 -1 -2" + ("" if self.is_tame else " 0.5 31 32 63 64"))
        if not self.is_tame and self.chance(0.12):
            return self.pick(HUGE if self.chance(0.7) else self.language.constants)
        if kind == "_" and self.chance(0.4):
            return self.pick(REALS if self.chance(0.75) else self.language.literals)
        return self.pick(SMALL) if self.chance(0.8) else f"(-{self.pick(SMALL)})"

    def patterns(self, kind):
        language = self.language
        if kind == "?" and not self.chance(0.15) or self.mixes_types and self.chance(0.05):
            return language.comparisons if self.chance(0.65) else language.logic
        if kind == "#":
            return language.bits if language.bits and self.chance(0.6) else "#`+`# #`-`# #`*`#"
        return self.pick([language.arithmetic] * 6 + [language.functions] * 2 + [language.choice, language.bits or language.functions])

    def filled(self, pattern, depth):
        text = ""
        for position, letter in enumerate(pattern):
            is_slot = letter in "_#?$~" and not pattern[position - 1:position].isdigit()
            if not is_slot:
                text += {"`": " ", "¿": "?", "¬": "~", "♯": "#"}.get(letter, letter)
            elif letter in "$~" or depth <= 0 or self.chance(0.25):
                text += self.leaf(letter)
            else:
                part = self.filled(self.pick(self.patterns(letter)), depth - 1)
                text += f"({part})" if self.chance(0.7) else " " * (text[-1:] in "+-") + part
        return text

    def formula(self):
        language = self.language
        self.has_variables = self.is_tame and self.chance(0.75)
        depth = self.random.randint(0, 2 if self.is_tame else 3)
        patterns = (language.transcendental if self.chance(0.08)
                    else language.texts if language.texts and self.chance(0.04 if self.is_tame else 0.1)
                    else language.statements if language.statements and self.chance(0.05)
                    else self.patterns(self.pick("_ _ _ ?")))
        return self.filled(self.pick(patterns), depth).replace("␣", "_").strip()

    def bindings(self):
        integer = self.random.randint(-12, 12) if self.chance(0.8) else self.random.randint(-100_000, 100_000)
        return {"a": integer, "b": self.random.randint(-5, 9), "x": self.pick([0.0, 0.1, 0.5, 1.0, 2.5, -2.5, -0.3, 7.0, -7.25, 99.9]),
                "p": self.chance(0.5)}
