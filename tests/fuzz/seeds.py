"""Writes the shipped cases as a first corpus, and their words as FOLDER.dict.

usage: seeds.py SUITES TARGET FOLDER
"""

import json
import re
import sys
from pathlib import Path

DIALECTS = ["emojicode", "objecttalk", "melon", "bleach"]
FORMATS = [f"%{middle}{letter}" for middle in ["", "-08", "+.3", "#*", " .*", "99999999999"] for letter in "dxbfegcs%"]
EXTREMES = ["-1", "4294967296", "9223372036854775807", "1e308", "0.0", '""', "[]"]
# A word with its module, a number, or an emoji with what is joined to it.
WORD = re.compile(r"[A-Za-z_][\w:]*|\d[\d.]*|[^\x00-\x7f](?:[\u200d🔸].|[\ufe0f🏻-🏿])*")


def seed_of(line: str, number: int, target: str) -> bytes | None:
    case = json.loads(line)
    source: str = case["source"]
    if target == "suite":
        return line.encode()
    if target == "decode":
        return source.encode(["utf-8-sig", "utf-16", "utf-16-be"][number % 3])
    if target == "translate":
        return bytes([DIALECTS.index(case["dialect"]) + 4 * (number % 8)]) + source.encode()
    return source.encode() if case["dialect"] == target else None


def dictionary_of(sources: list[str]) -> str:
    words = {word for source in sources for word in WORD.findall(source)} | {*FORMATS, *EXTREMES}
    encoded = sorted(word.encode() for word in words if len(word.encode()) < 40)
    return "".join('"' + "".join(f"\\x{byte:02x}" for byte in word) + '"\n' for word in encoded)


def main(suites: Path, target: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    lines = [line for path in sorted(suites.glob("*.jsonl")) for line in path.read_text("utf-8").split("\n") if line]
    for number, line in enumerate(lines):
        if seed := seed_of(line, number, target):
            (folder / f"case-{number}").write_bytes(seed)
    cases = [json.loads(line) for line in lines]
    sources = [case["source"] for case in cases if target not in DIALECTS or case["dialect"] == target]
    folder.with_suffix(".dict").write_text(dictionary_of(sources))


main(Path(sys.argv[1]), sys.argv[2], Path(sys.argv[3]))
