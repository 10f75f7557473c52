"""Evaluates formulas on the languages' own implementations.

Each function takes a list of (bindings, formula), and gives a value for each: an int, a float, a bool, a str, None, or
FAILED. The bindings are a dict of ints, floats and bools. A spreadsheet's number is a Decimal, since it has more bits.
"""

import csv
import io
import json
import re
import subprocess
import sys
import tempfile
from decimal import Decimal
from pathlib import Path
from xml.sax.saxutils import escape

FAILED = ...
sys.set_int_max_str_digits(20000)


def run(*words, text=None, check=True):
    return subprocess.run(words, input=text, capture_output=True, text=True, errors="replace", check=check)


def read_values(output, count):
    """Each line has a letter for the type, and then the value."""
    readers = {"i": int, "f": float, "b": lambda text: text.lower() == "true", "s": str, "n": lambda _: None, "e": lambda _: FAILED}
    values = [readers[line[0]](line[1:]) for line in output.split("\n")[:-1]]
    assert len(values) == count, f"{len(values)} answers for {count} formulas"
    return values


def ask_python(cases):
    program = '''
import json, math, resource, signal, sys, warnings
resource.setrlimit(resource.RLIMIT_AS, (2 ** 29, 2 ** 29))
signal.signal(signal.SIGVTALRM, lambda *_: 1 / 0)  # a tower of powers fails
warnings.simplefilter("ignore")
sys.set_int_max_str_digits(20000)
for line in sys.stdin:
    bindings, formula = json.loads(line)
    *statements, last = formula.replace("; ", "\\n").strip().split("\\n")
    try:
        bindings["math"] = math
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.1)
        exec("\\n".join(statements), bindings)
        value = eval(last, bindings)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        print({int: "i", float: "f", bool: "b", str: "s", type(None): "n", complex: "s"}[type(value)] + str(value))
    except Exception:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        print("e")
'''
    return read_values(run(sys.executable, "-c", program, text="".join(json.dumps(case) + "\n" for case in cases)).stdout, len(cases))


def ask_javascript(cases):
    program = '''
const lines = [];
for (const line of require("fs").readFileSync(0, "utf8").trimEnd().split("\\n")) {
  const [bindings, formula] = JSON.parse(line);
  try {
    const value = Function(...Object.keys(bindings), "formula$", "return eval(formula$)")(...Object.values(bindings), formula);
    lines.push(value === null ? "n" : { number: "f", boolean: "b", string: "s" }[typeof value] + (Object.is(value, -0) ? "-0" : value));
  } catch {
    lines.push("e");
  }
}
console.log(lines.join("\\n"));
'''
    return read_values(run("node", "-e", program, text="".join(json.dumps(case) + "\n" for case in cases)).stdout, len(cases))


def ask_lua(cases):
    def chunk(bindings, formula):
        *statements, last = formula.replace("; ", "\n").strip().split("\n")
        return " ".join([f"local {name} = {json.dumps(value)};" for name, value in bindings.items()] +
                        [statement + ";" for statement in statements] + ["return", last.lstrip(";"), "\n"])
    program = '''
for line in io.lines() do
  local ok, value = pcall(load(line) or error)
  local kind = math.type(value) or type(value)
  print(not ok and "e" or kind == "float" and ("f%.17g"):format(value) or kind:sub(1, 1) .. tostring(value))
end'''
    return read_values(run("lua5.4", "-e", program, text="".join(chunk(*case) for case in cases)).stdout, len(cases))


C_HEAD = r'''#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#define V(literal) ((volatile __typeof__(literal)){literal})
static sigjmp_buf back;
static void fail(int number) { siglongjmp(back, 1); }
static void real(double value) { printf("f%.17g\n", value); }
static void integer(long long value) { printf("i%lld\n", value); }
#define SHOW(...) ({ __auto_type v = (__VA_ARGS__); _Generic(v, double: real, default: integer)(v); })
'''


def ask_c(cases):
    """With UBSan. Each literal is volatile, or the compiler would fold an overflow away unseen."""
    def function(number, bindings, formula):
        types = {bool: "int", int: "long long", float: "double"}
        variables = "".join(f"volatile {types[type(value)]} {name} = {value + 0}; " for name, value in bindings.items())
        statements, _, last = re.sub(r"(?<![\w.])\.?\d(?:[eE][+-]|[\w.])*", r"V(\g<0>)", formula).replace("\n", " ").rpartition(";")
        return f"static void f{number}(void) {{ {variables}{statements}; SHOW({last}); }}\n"

    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder) / "main.c"
        lines = [function(number, *case) for number, case in enumerate(cases)]
        source.write_text(C_HEAD + "".join(lines))
        complaints = run("gcc", "-fsyntax-only", "-Wsequence-point", "-fno-diagnostics-show-caret", source, check=False).stderr
        rejected = r"main\.c:(\d+):\d+: (?:error|note: in expansion of macro .SHOW|.*Wsequence-point)"
        for line in re.findall(rejected, without_warnings(complaints)):
            if (number := int(line) - 1 - C_HEAD.count("\n")) >= 0:
                lines[number] = f'static void f{number}(void) {{ puts("e"); }}\n'
        source.write_text(C_HEAD + "".join(lines) + '''
static void (*cases[])(void) = {%s};
int main(void) {
  signal(SIGILL, fail), signal(SIGTRAP, fail), signal(SIGFPE, fail);
  for (volatile int i = 0; i < sizeof cases / sizeof *cases; ++i) if (sigsetjmp(back, 1)) puts("e"); else cases[i]();
}''' % ",".join(f"f{number}" for number in range(len(cases))))
        run("gcc", "-w", "-ffp-contract=off", "-fsanitize=undefined,float-cast-overflow", "-fsanitize-undefined-trap-on-error", source,
            "-o", Path(folder) / "main", "-lm")
        return read_values(run(Path(folder) / "main").stdout, len(cases))


def without_warnings(complaints):
    """Keeps the errors and the warnings of undefined order, with their notes."""
    parts = re.split(r"\n(?=\S+ (?:error|warning):)", complaints)
    return "\n".join(part for part in parts if " error:" in part.split("\n")[0] or "Wsequence-point" in part)


def ask_spreadsheet(cases):
    def cells(row, bindings, formula):
        for name, value in bindings.items():
            formula = re.sub(rf'(?<![\w"]){name}(?![\w"])', f"({value!r})".upper(), formula)
        return f'<Cell Row="{row}" Col="0">=TYPE(B{row + 1})</Cell><Cell Row="{row}" Col="1">={escape(formula.strip())}</Cell>'

    with tempfile.TemporaryDirectory() as folder:
        book = Path(folder) / "book.gnumeric"
        book.write_text('<?xml version="1.0"?><gnm:Workbook xmlns:gnm="http://www.gnumeric.org/v10.dtd">' + re.sub(
            r"<(/?)(?=[A-Z])", r"<\1gnm:", "<SheetNameIndex><SheetName>S</SheetName></SheetNameIndex><Sheets><Sheet><Name>S</Name><Cells>" +
            "".join(cells(row, *case) for row, case in enumerate(cases)) + "</Cells></Sheet></Sheets></Workbook>"))
        table = run("ssconvert", "--recalc", "-T", "Gnumeric_stf:stf_assistant", "-O", "format=raw separator=,", book, "fd://1").stdout
    readers = {"1": Decimal, "2": str, "4": lambda text: text == "TRUE", "16": lambda _: FAILED}
    rows = list(csv.reader(io.StringIO(table)))
    assert len(rows) == len(cases)
    return [FAILED if row[1].startswith("=") else readers[row[0]](row[1]) for row in rows]


ASK = {"python": ask_python, "javascript": ask_javascript, "lua": ask_lua, "c": ask_c, "spreadsheet": ask_spreadsheet}
