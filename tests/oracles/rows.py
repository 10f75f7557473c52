#!/usr/bin/env python3
"""Holds `--rows` against Python's csv, json and decimal, on seeded files in many forms. Usage: rows.py POLYEXPR"""

import csv
import decimal
import io
import json
import random
import subprocess
import sys
from decimal import Decimal

DIALECTS = ["emojicode", "objecttalk", "melon", "bleach", "python", "javascript", "lua", "c", "spreadsheet"]
PIECES = ["x", "é", "🍇", " ", ",", ";", "\t", '"', '""', "\n", "\n\n", "'", "=", "\\", "|"]
HEADER = ["note", "Qty", "Unit Price", "rate"]
decimal.getcontext().prec = 200


def number(rng):
    return Decimal(rng.randint(-(10 ** rng.choice([1, 3, 9, 25])), 10 ** rng.choice([1, 3, 9, 25]))).scaleb(-rng.choice([0, 2, 2, 12]))


def plain(value):
    return format(value.normalize() + 0, "f")


def run(dialect, formula, data, *options):
    if dialect == "emojicode":
        formula = formula.translate(str.maketrans({"*": "✖️", "+": "➕", "(": "🤜", ")": "🤛"}))
    words = [sys.argv[1], "-d", dialect, "--rows", "-", *options, formula]
    return subprocess.run(words, input=data, stdout=subprocess.PIPE, check=True).stdout.decode()


def total(row):
    return plain(row[1] * row[2] * (row[3] + 1))


def check_cells(rng, dialect, rows):
    delimiter, mark = rng.choice([(",", "."), (",", ","), (";", ","), ("\t", "."), ("|", ".")])
    grouping = rng.choice(["f", ",f"])
    marks = str.maketrans(".,", ",.") if mark == "," else {}
    cells = [HEADER] + [[row[0], *(format(value, grouping).translate(marks) for value in row[1:])] for row in rows]
    text = io.StringIO()
    quoting, ending = rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]), rng.choice(["\n", "\r\n"])
    csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator=ending).writerows(cells)
    data = text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"]))

    def results(formula):
        output = run(dialect, formula, data, "--delimiter", delimiter, "--decimal-mark", mark)
        read = list(csv.reader(io.StringIO(output, newline=""), delimiter=delimiter, strict=True))
        assert [row[:-1] for row in read] == cells, (dialect, delimiter)
        return [row[-1] for row in read[1:]]

    assert results("qty * unit_price * (rate + 1)") == [total(row).replace(".", mark) for row in rows], (dialect, delimiter)
    if dialect != "c":  # which has no strings
        assert results("note") == [row[0] for row in rows], (dialect, delimiter)


def check_json(dialect, rows):
    lines = [f'{{"note": {json.dumps(row[0])}, "Qty": {row[1]}, "Unit Price": {row[2]:f}, "rate": {row[3]}}}\n' for row in rows]
    output = run(dialect, "qty * unit_price * (rate + 1)", "".join(lines).encode(), "--format", "jsonl")
    read = [json.loads(line, parse_float=Decimal, parse_int=Decimal) for line in output.split("\n")[:-1]]
    assert [list(one.values()) for one in read] == [[*row, Decimal(total(row))] for row in rows], dialect


def main():
    rng = random.Random(34)
    count = 0
    for dialect in DIALECTS * 6:
        rows = [["a" + "".join(rng.choices(PIECES, k=rng.randrange(6))) + "z", number(rng), number(rng), number(rng)] for _ in range(2000)]
        check_cells(rng, dialect, rows)
        check_json(dialect, rows)
        count += len(rows)
    print(f"{count} rows agree with Python, as cells and as JSON")


main()
