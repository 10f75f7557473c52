#!/usr/bin/env python3
"""Holds the values and translations of five shipped tables against their languages' own implementations.

usage: arithmetic.py POLYEXPR [--values COUNT] [--translations COUNT] [--suites COUNT] [--seed SEED] [LANGUAGE...]

Each count is for one language. No value may differ, polyexpr must answer 97% of what the implementation answers and
translate 80%, and the implementation must pass that many cases of a generated suite.
"""

import argparse
import json
import math
import os
import random
import re
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from formulas import LANGUAGES, Generator
from implementations import ASK, FAILED, run

TYPES = {"a": "integer", "b": "integer", "x": "real", "p": "bool"}
# These do not come from the C library, and their last digit may differ from its.
OWN_FUNCTIONS = {"javascript": r"\*\*|pow|exp|log|sin|cos|tan|cbrt|hypot", "python": "hypot", "spreadsheet": "LOG"}
COMMANDS = {
    "python": "python3 {}",
    "javascript": "node {}",
    "lua": "lua5.4 {}",
    "c": "sh -c 'gcc -w -fsanitize=undefined -fno-sanitize-recover=all \"$0\" -o \"$0.out\" -lm && \"$0.out\"' {}",
    "spreadsheet": f"{Path(__file__).resolve().parents[2] / 'samples/gnumeric.sh'} {{}}",
}


def is_number(value):
    return isinstance(value, (int, float, Decimal)) and not isinstance(value, bool)


def are_near(one, other, tolerance):
    return one == other or (one != one and other != other) or abs(Decimal(one) - Decimal(other)) <= abs(Decimal(one)) * Decimal(tolerance)


def long_double(number):
    """The nearest number that has 64 significant bits."""
    exact = Fraction(number)
    unit = Fraction(2) ** (exact.numerator.bit_length() - exact.denominator.bit_length() - 64)
    unit *= 2 if abs(exact) >= unit * 2 ** 64 else 1
    return round(exact / unit) * unit


def shortest(digits):
    return f"{Decimal(digits):.18f}".rstrip("0").rstrip(".") if digits.count(".") == 1 else digits


def is_same(language, theirs, ours, tolerance):
    """`ours` is a line of --json."""
    text, kind = ours["text"], ours["type"]
    if not is_number(theirs):
        expected = "null" if theirs is None else "bool" if isinstance(theirs, bool) else "string"
        if language == "spreadsheet" and kind == expected == "string":  # Gnumeric writes 0.01 as 0.0099999999999999999998
            theirs = re.sub(r"[\d.]{19,}", lambda digits: digits[0] if digits[0] in text else shortest(digits[0]), theirs)
        return kind == expected and (theirs is None or (text.lower() == str(theirs).lower() if kind == "bool" else text == theirs))
    if isinstance(theirs, int):
        return kind in ("integer", "bool") and text == str(theirs)
    if kind != "real":
        return False
    if isinstance(theirs, Decimal):
        return long_double(theirs) == long_double(text) or are_near(theirs, Decimal(text), tolerance)
    theirs = float(f"{theirs:.14g}") if language == "lua" else theirs  # which prints no more
    if not math.isfinite(theirs) or theirs == 0:
        return repr(theirs) == repr(float(text))
    return math.isfinite(float(text)) and are_near(theirs, float(text), tolerance)


def evaluate(program, language, formulas):
    options = ["--dialect", language, "--native", "--lines", "--json", "--max-digits", "20000"]
    ran = run(program, *options, text="\n".join(formulas) + "\n", check=False)
    return [json.loads(line) for line in ran.stdout.splitlines()]


def parts_of(program, language, formula):
    """Formulas for all the values on the way, shortest first."""
    bracketed = run(program, "explain", "--dialect", language, "--format", "parens", "--", formula).stdout
    *statements, last = re.split(";?\n|; ", bracketed.strip())
    parts, before = [], ""
    for statement in statements + [last]:
        assigned = re.match(r"(?:[\w ]+ )?(\w+) ([^\s=!<>~]*|<<|>>>?)= (.*)", statement)
        text = statement if not assigned else f"{assigned[1]} {assigned[2]} ({assigned[3]})" if assigned[2] else assigned[3]
        starts = []
        parts.append(before + text)
        for position, letter in enumerate(text):
            if letter in ",)":
                parts.append(before + text[starts[-1][1]:position])
            if letter == ")":
                parts.append(before + text[starts.pop()[0]:position + 1])
            elif letter in "(,":
                starts.append((starts.pop()[0] if letter == "," else re.search(r"[\w.]*$", text[:position]).start(), position + 1))
        before += statement + "; "
    return sorted(filter(str.strip, parts), key=len)


def starts_in_library(program, language, formula):
    """Whether the first difference lies in the last digits of a function that the implementation has for itself."""
    parts = parts_of(program, language, formula)
    for part, theirs, ours in zip(parts, ASK[language]([({}, part) for part in parts]), evaluate(program, language, parts)):
        if ours["ok"] and theirs is not FAILED and not is_same(language, theirs, ours, 0):
            return re.search(OWN_FUNCTIONS.get(language, "$."), part) and is_same(language, theirs, ours, 1e-15)
    return False


def check_values(program, language, count, seed):
    generator = Generator(language, seed)
    formulas = [generator.formula() for _ in range(count)]
    theirs = ASK[language]([({}, formula) for formula in formulas])
    wrong, answerable, answered, inexact = [], 0, 0, 0
    for formula, value, ours in zip(formulas, theirs, evaluate(program, language, formulas), strict=True):
        answerable += value is not FAILED
        if error := ours.get("error"):
            # UBSan misses what the compiler has simplified away.
            if value is not FAILED and not re.search("unsupported|undefined behaviour|limit", error["message"] + error["kind"]):
                wrong.append(f"{formula}  is  {value!r}, not an error: {error['message']}")
            continue
        answered += value is not FAILED
        if value is FAILED or not is_same(language, value, ours, 0):
            if starts_in_library(program, language, formula):
                inexact += 1
            else:
                wrong.append(f"{formula}  is  {'an error' if value is FAILED else repr(value)}, not {ours['text']}")
    print(f"{language}: answers {answered} of the {answerable} of {count} formulas that have a value; "
          f"{len(wrong)} differ, and {inexact} only in the last digits of a library function")
    return wrong + ["too few answers"] * (answered < answerable * 0.97)


def masked(text):
    """With underscores for all that stands in brackets."""
    while text != (text := re.sub(r"\([^()]*\)", lambda group: "_" * len(group[0]), text)):
        pass
    return text


def bit_operands(part):
    """The formulas that must fit the 32 bits of JavaScript if that part is a bit operation, each with its open range."""
    word, count = (-2 ** 31 - 1, 2 ** 31), (-1, 32)
    before, mark, last = part.rpartition("; ")
    found = re.search(r" (<<|>>>?|[&|^])=? |^~", masked(last))
    if not found:
        return []
    left, right = last[:found.start()] or "0", last[found.end():]
    operands = [(left, word), (right, count if found[1] in ("<<", ">>", ">>>") else word)]
    operands += [(f"{left} * 2 ** ({right})", word)] * (found[1] == "<<")
    return [(before + mark + text, limits) for text, limits in operands]


def hidden_values(part):
    """The same for what Lua computes inside one operation: a shift before it wraps, and the logarithm of a base."""
    before, mark, last = part.rpartition("; ")
    outer = masked(last)
    if found := re.search(" (<<|>>) ", outer):
        texts = [f"{last[:found.start()]} * 2 ^ ({'' if found[1] == '<<' else '-'}{last[found.end():]})"]
    elif last.startswith("math.log(") and not outer[8:].strip("_") and "," in (inside := masked(last[9:-1])):
        texts = [f"math.log({last[9 + inside.index(',') + 1:]}"]
    else:
        texts = []
    return [(before + mark + text, (-2 ** 63, 2 ** 63)) for text in texts]


def stays_in_range(program, source, bindings, formula):
    """Asks the source's implementation for every value on the way."""
    parts = parts_of(program, source, formula)
    ranges = [(part, (-2 ** 53, 2 ** 53)) for part in parts]
    if inner := {"javascript": bit_operands, "lua": hidden_values}.get(source):
        ranges += [value for part in parts for value in inner(part)]
    values = ASK[source]([(bindings, part) for part, _ in ranges])
    return all(low < value < high for value, (_, (low, high)) in zip(values, ranges) if is_number(value))


def check_translations(program, source, targets, count, seed):
    generator = Generator(source, seed, is_tame=True)
    wrong = []
    for target in targets:
        formulas = [generator.formula() for _ in range(-(-count // len(targets)))]
        cases = [(generator.bindings(), formula) for formula in formulas for _ in range(4)]
        expected = ASK[source](cases)
        has_value = {formula for (_, formula), value in zip(cases, expected) if value is not FAILED}

        def translate(formula):
            types = [word for name, kind in TYPES.items() if re.search(rf'(?<![\w."]){name}(?![\w"])', formula)
                     for word in ("--type", f"{name}={kind}")]
            return run(program, "translate", "--from", source, "--to", target, "--native", *types, "--", formula, check=False)

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            results = dict(zip(sorted(has_value), pool.map(translate, sorted(has_value))))
        wrong += [f"{formula}  to {target}: {ran.stderr}" for formula, ran in results.items()
                  if ran.returncode not in (0, 5) and "unsupported" not in ran.stderr and "undefined behaviour" not in ran.stderr]
        texts = {formula: ran.stdout for formula, ran in results.items() if ran.returncode == 0}
        tried = [(case, value) for case, value in zip(cases, expected) if case[1] in texts and value is not FAILED]
        actual = ASK[target]([(bindings, texts[formula]) for (bindings, formula), _ in tried])
        beyond = 0
        for ((bindings, formula), value), result in zip(tried, actual):
            are_numbers = all(is_number(one) or (isinstance(one, bool) and "c" in (source, target)) for one in (value, result))
            if (Decimal(value).is_finite() and Decimal(result).is_finite() and are_near(value, result, 1e-12) if are_numbers
                    else type(value) is type(result) and value == result):
                continue
            script = "".join(f"let {name} = {json.dumps(one)}; " for name, one in bindings.items())
            script += formula if source == "javascript" else texts[formula]
            is_finite = not is_number(value) or Decimal(value).is_finite()
            if (is_finite and stays_in_range(program, source, bindings, formula)
                    and not ("javascript" in (source, target) and starts_in_library(program, "javascript", script))):
                wrong.append(f"{formula}  is  {value!r} with {bindings}, but in {target}  {texts[formula].strip()}  is  {result!r}")
            else:
                beyond += 1
        print(f"{source} to {target}: translates {len(texts)} of {len(has_value)} formulas; "
              f"{len(tried)} runs, of which {beyond} leave a range or meet a library's last digit")
        wrong += [f"too few translations to {target}"] * (len(texts) < len(has_value) * 0.8)
        if os.environ.get("POLYEXPR_REFUSALS"):
            print("".join(f"  {formula}  {ran.stderr.splitlines()[0]}\n" for formula, ran in results.items() if ran.returncode))
    return wrong


def check_suite(program, language, count, seed):
    wrong = []
    for mode in ([], ["--native"]):
        cases = [line for line in run(program, "generate", "--dialect", language, *mode).stdout.splitlines() if '"parens"' not in line]
        with tempfile.NamedTemporaryFile("w", suffix=".jsonl") as suite:
            print("\n".join(random.Random(seed).sample(cases, min(count // 2, len(cases)))), file=suite, flush=True)
            ran = run(program, "conform", suite.name, *mode, "--command", COMMANDS[language], check=False)
        print(" ".join([language, *mode]), f"suite of {len(cases)} cases:", ran.stdout.splitlines()[-1])
        wrong += [ran.stdout + ran.stderr] * (ran.returncode != 0)
    return wrong


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("program")
    parser.add_argument("languages", nargs="*")
    for option, default in (("--values", 4000), ("--translations", 450), ("--suites", 120), ("--seed", 1)):
        parser.add_argument(option, type=int, default=default)
    options = parser.parse_intermixed_args()
    first_four = list(LANGUAGES)[:4]
    wrong = []
    for language in options.languages or first_four + ["spreadsheet"] * bool(shutil.which("ssconvert")):
        if options.values:
            wrong += check_values(options.program, language, options.values, options.seed)
        if options.translations and language in first_four:
            targets = [other for other in first_four if other != language]
            wrong += check_translations(options.program, language, targets, options.translations, options.seed)
        if options.suites:
            wrong += check_suite(options.program, language, options.suites, options.seed)
    for complaint in wrong:
        print(" ", complaint)
    return int(bool(wrong))


if __name__ == "__main__":
    sys.exit(main())
