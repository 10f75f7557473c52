"""Writes the shipped cases as a first corpus. usage: seeds.py SUITES TARGET FOLDER"""

import json
import sys
from pathlib import Path

DIALECTS = ["emojicode", "objecttalk", "melon", "bleach"]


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


def main(suites: Path, target: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    lines = [line for path in sorted(suites.glob("*.jsonl")) for line in path.read_text("utf-8").split("\n") if line]
    for number, line in enumerate(lines):
        if seed := seed_of(line, number, target):
            (folder / f"case-{number}").write_bytes(seed)


main(Path(sys.argv[1]), sys.argv[2], Path(sys.argv[3]))
