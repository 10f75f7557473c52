"""Measures polyexpr beside its peers in one run, checks that their outputs agree, and prints Markdown tables."""

import argparse
import json
import math
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

sys.dont_write_bytecode = True
import cliffs  # noqa: E402
import kinds  # noqa: E402
import programs  # noqa: E402
import translations  # noqa: E402
import workloads  # noqa: E402
from workloads import Work  # noqa: E402

DIALECTS = ["emojicode", "objecttalk", "melon", "bleach"]
UNTRANSLATABLE = 5  # polyexpr's exit code


def verdict(figure: float, must: float | None) -> str:
    return "" if must is None else f"{must:g}" + ("" if figure <= must else " MISSED")


@dataclass
class Command:
    words: list[str]
    stdin: str = "/dev/null"

    def run(self, prefix: tuple[str, ...] = ()) -> subprocess.CompletedProcess[bytes]:
        with open(self.stdin, "rb") as source:
            return subprocess.run([*prefix, *self.words], stdin=source, capture_output=True, check=True)

    def seconds(self) -> float:
        start = time.perf_counter()
        self.run()
        return time.perf_counter() - start

    def megabytes(self) -> float:
        # A child's peak would start at this process's size, so a small program has to start it.
        return int(self.run(("time", "--format=%M")).stderr.split()[-1]) * 1024 / 1e6


class Bench:
    def __init__(self, options: argparse.Namespace, folder: Path) -> None:
        self.options = options
        self.folder = folder
        self.files = 0
        self.ratios: dict[str, float] = {}  # by row

    def file(self, text: str, dialect: str = "melon") -> str:
        self.files += 1
        path = self.folder / f"{self.files}.{workloads.EXTENSIONS.get(dialect, dialect)}"
        path.write_text(text, "utf-8")
        return str(path)

    def polyexpr(self, *words: str) -> Command:
        return Command([str(self.options.build / "polyexpr"), *words])

    def wants(self, work: str) -> bool:
        return self.options.only in work

    def race(self, ours: Command, peer: Command, seconds: float = 2.5) -> tuple[float, float]:
        """The best times of runs taken in turn: at least five, and more for short ones."""
        times = [(ours.seconds(), peer.seconds())]
        while len(times) < 5 or (len(times) < 200 and sum(map(sum, times)) < seconds):
            times.append((ours.seconds(), peer.seconds()))
        return min(one for one, _ in times), min(other for _, other in times)

    def report(self, work: str, peer: str, times: tuple[float, float], must: float | None, memory: str) -> None:
        ratio = times[0] / times[1]
        self.ratios.setdefault(work, ratio)
        figures = f"{times[0] * 1e3:.1f} | {times[1] * 1e3:.1f} | {ratio:.2f}"
        print(f"| {work} | {peer} | {figures} | {verdict(ratio, must)} | {memory} |", flush=True)

    def compare(self, work: str, ours: Command, name: str, peer: Command, must: float | None) -> None:
        if self.wants(work):
            if ours.run().stdout != peer.run().stdout.replace(b"\\\n", b""):
                sys.exit(f"{work}: polyexpr and {name} disagree")
            self.report(work, name, self.race(ours, peer), must, f"{ours.megabytes():.1f}")

    def upstream(self, dialect: str, path: str) -> Command:
        """Emojicode's is a compiler, whose own time does not count."""
        if dialect != "emojicode":
            return Command([getattr(self.options, dialect), path])
        Command([self.options.emojicode, "-O", "-o", f"{path}.out", path]).run()
        return Command([f"{path}.out"])

    def program(self, work: Work, must: float | None = None) -> list[str]:
        """Gives the names of its rows."""
        if "lua" in work.sources:
            name, peer = "Lua 5.4", Command(["lua5.4", self.file(work.sources["lua"], "lua")])
        else:
            name, peer = work.peer, Command([sys.executable, self.file(work.sources["python"], "python")])
        rows = {dialect: f"{work.name}, {dialect}" for dialect in DIALECTS if dialect in work.sources}
        for dialect, row in rows.items():
            path = self.file(work.sources[dialect], dialect)
            ours = self.polyexpr("--file", path, *(["--native"] if work.native else []))
            self.compare(row, ours, name, peer, must or work.must)
            if getattr(self.options, dialect) and self.wants(row):
                self.compare(row, ours, "upstream", self.upstream(dialect, path), None)
        return list(rows.values())

    def summarize(self, title: str, works: list[list[str]], must: float | None) -> None:
        """Each work counts the same, however many dialects have it. Says nothing unless all were measured."""
        rows = [row for work in works for row in work]
        if all(row in self.ratios for row in rows):
            mean = statistics.geometric_mean(statistics.geometric_mean(self.ratios[row] for row in work) for work in works)
            worst = max(rows, key=self.ratios.__getitem__)
            print(f"| **geometric mean of {title}** | Lua 5.4 | | | **{mean:.2f}** | {verdict(mean, must)} | |")
            print(f"| **the worst of them**: {worst} | Lua 5.4 | | | **{self.ratios[worst]:.2f}** | | |", flush=True)

    def formulas(self) -> None:
        branching = (f"a formula with a branch and a call, {dialect}" for dialect in [*DIALECTS, "javascript"])
        for number, work in enumerate(["one formula, a million bindings", *branching]):  # in the order of formula.cpp
            if self.wants(work):
                command = Command([str(self.options.build / "bench_formula"), "--benchmark_format=json", f"--benchmark_filter=/{number}/"])
                runs = [json.loads(command.run().stdout)["benchmarks"] for _ in range(15)]
                if not math.isclose(runs[0][0]["sum"], runs[0][1]["sum"], rel_tol=1e-9):
                    sys.exit(f"{work}: polyexpr and muparser disagree")
                ours, peer = (min(run[side]["real_time"] for run in runs) / 1e9 for side in (0, 1))
                self.report(work, "muparser", (ours, peer), 1.2, "")

    def reals(self) -> None:
        """What exact and inexact reals cost in programs that were written for doubles."""
        for work, source in [("five bodies in orbit", programs.BODIES["melon"]), ("the Mandelbrot set", programs.SMALL_MANDELBROT)]:
            if self.wants(work := f"{work}, in default mode"):
                path = self.file(source)
                ours = self.polyexpr(path)
                self.report(work, "`--native`", self.race(ours, self.polyexpr(path, "--native")), None, f"{ours.megabytes():.1f}")

    def generating(self) -> None:
        for dialect in [*DIALECTS, "javascript"]:
            if self.wants(work := f"generating a suite, {dialect}"):
                ours = self.polyexpr("generate", "-d", dialect)
                suite = self.file(ours.run().stdout.decode(), "jsonl")
                times = self.race(ours, self.polyexpr("conform", "--jobs", "1", suite))
                self.report(work, "running it", times, None, f"{ours.megabytes():.1f}")

    def rows(self) -> None:
        work = "a million rows"
        dialects = [dialect for dialect in [*DIALECTS, "spreadsheet"] if self.wants(f"{work}, {dialect}")]
        if not dialects:
            return
        path = self.file(workloads.orders(1_000_000), "csv")
        mawk = Command(["mawk", "-F,", workloads.ROWS_AWK, path])
        decimal = Command([sys.executable, "-c", workloads.ROWS_PYTHON], path)
        miller = Command(["mlr", "--csv", "put", "$result = $qty * $price * (1 + $rate)", path])
        exact = decimal.run().stdout
        for dialect in dialects:
            formula = workloads.in_emojicode(workloads.ROWS) if dialect == "emojicode" else workloads.ROWS
            ours = self.polyexpr("-d", dialect, "--rows", path, formula)
            if ours.run().stdout != exact:  # the other two use doubles, and so cannot agree
                sys.exit(f"{work}: polyexpr and Python's decimal disagree")
            peers = {"mawk": mawk} | ({"Miller": miller, "Python's decimal": decimal} if dialect == "spreadsheet" else {})
            for name, peer in peers.items():
                self.report(f"{work}, {dialect}", name, self.race(ours, peer), 1, f"{ours.megabytes():.1f}")

    def speed(self) -> None:
        print("| Work | Peer | polyexpr, ms | Peer, ms | Ratio | Must reach | Peak MB |\n|---|---|--:|--:|--:|--:|--:|")
        self.summarize("the kinds of work", [self.program(work, 1.5) for work in kinds.AGAINST_LUA], 1)
        self.summarize("the whole programs", [self.program(work) for work in programs.AGAINST_LUA], 0.55)
        for work in cliffs.ALL:
            self.program(work)
        self.program(Work("arithmetic loop", workloads.LOOP), 1.25)
        self.program(Work("fib(30)", workloads.FIB), 2)
        self.program(Work("overloaded +", workloads.OVERLOAD), 2)
        self.program(Work("amounts of money", kinds.MONEY), 0.3)
        self.program(Work("inexact reals of 50 digits", kinds.INEXACT), 0.8)
        lines = workloads.expression_lines(20_000)
        melon = self.polyexpr("--lines", "--file", self.file(lines))
        emojicode = self.polyexpr("--lines", "--file", self.file(workloads.in_emojicode(lines), "emojicode"))
        self.compare("20,000 lines, melon", melon, "bc", Command(["bc", "-q"], self.file(lines)), 1)
        self.compare("20,000 lines, emojicode", emojicode, "our Melon", melon, 1.5)
        for work, source, argument in [("3 ^ 300000", "3 ^ 300000", "power"), ("20000!", workloads.FACTORIAL, "factorial")]:
            peer = Command([str(self.options.build / "bench_gmp"), argument])
            self.compare(work, self.polyexpr("-d", "melon", source), "plain GMP", peer, 1.5)
        fractions = self.polyexpr("-d", "bleach", "--fraction-digits", "100000", workloads.HARMONIC)
        self.compare("10,000 fractions", fractions, "Python", Command([sys.executable, "-c", workloads.HARMONIC_PYTHON]), 0.5)
        self.reals()
        self.formulas()
        self.generating()
        self.rows()
        path = self.file(translations.statements(10_000))
        for target in DIALECTS:
            if target != "melon" and self.wants(work := f"translating 10,000 statements into {target}"):
                ours = self.polyexpr("translate", "--to", target, path)
                self.report(work, "running them", self.race(ours, self.polyexpr(path)), 8, f"{ours.megabytes():.1f}")
        for dialect in DIALECTS:
            ours = self.polyexpr("-d", dialect, workloads.in_emojicode("1 + 2") if dialect == "emojicode" else "1 + 2")
            self.compare(f"start and 1 + 2, {dialect}", ours, "bc", Command(["bc", "-q"], self.file("1 + 2\n")), 1.5)

    def slowdown(self, path: str, target: str) -> str:
        """How many times as long the translation runs as its source; a dash if it is refused."""
        try:
            text = self.polyexpr("translate", "--to", target, path).run().stdout.decode()
        except subprocess.CalledProcessError as error:
            if error.returncode != UNTRANSLATABLE:
                raise
            return "-"
        translated, source = self.polyexpr(self.file(text, target)), self.polyexpr(path)
        if len({command.run().stdout.replace(b".0\n", b"\n") for command in (translated, source)}) > 1:  # 4 may print as 4.0
            sys.exit(f"{path} and its translation into {target} disagree")
        ours, peer = self.race(translated, source, 0.5)
        return f"{ours / peer:.1f}" + ("" if ours < 5 * peer else " MISSED")

    def slowdowns(self) -> None:
        print(f"\n| Slowdown, to be under 5 | From | {' | '.join(DIALECTS)} |\n|---|---|--:|--:|--:|--:|")
        for work in translations.TIMED:
            for dialect in DIALECTS:
                if dialect in work.sources and self.wants(f"slowdown: {work.name}, {dialect}"):
                    path = self.file(work.sources[dialect], dialect)
                    cells = ("" if target == dialect else self.slowdown(path, target) for target in DIALECTS)
                    print(f"| {work.name} | {dialect} | {' | '.join(cells)} |", flush=True)

    def sized(self, source: str, size: int, dialect: str = "melon") -> list[str]:
        return [self.file(source.replace("SIZE", str(count)), dialect) for count in (size, 10 * size)]

    def memory(self) -> None:
        work = "bytes for each term of a long sum"
        if self.wants(work):
            print(f"\n| Peak memory | {work.capitalize()} | Must reach |\n|---|--:|--:|")
            for dialect in DIALECTS:
                text = workloads.long_sum(1_000_000)
                path = self.file(workloads.in_emojicode(text) if dialect == "emojicode" else text, dialect)
                size = self.polyexpr("--file", path).megabytes()  # for a million
                print(f"| {dialect} | {size:.0f} | {verdict(size, 250)} |", flush=True)

    def declarations(self, dialect: str) -> list[str]:
        return [self.file(workloads.declarations(count, dialect), dialect) for count in (20_000, 200_000)]

    def orders(self) -> list[str]:
        return [self.file(workloads.orders(count if self.wants("growth: 100,000 rows") else 0), "csv") for count in (100_000, 1_000_000)]

    def reading(self, words: list[str], path: str) -> Command:
        if "--rows" in words:
            return self.polyexpr(*words, path)
        return Command(self.polyexpr(*words).words, path) if "repl" in words else self.polyexpr(*words, "--file", path)

    def growth(self) -> None:
        print("\n| Growth | ms | At ten times the size | Ratio | Peak MB | At ten times the size |\n|---|--:|--:|--:|--:|--:|")
        sums = [self.file("1" + " + 1" * (count - 1)) for count in (100_000, 1_000_000)]
        statements = [self.file(translations.statements(count)) for count in (10_000, 100_000)]
        lines = workloads.expression_lines(1_000_000 if self.wants("growth: 100,000 lines") else 0)
        batches = [self.file(lines[: lines.find("\n", len(lines) // 10) + 1]), self.file(lines)]
        for work, words, paths in [
            ("a sum of 100,000 terms", [], sums),
            ("the same, translated", ["translate", "--to", "emojicode"], sums),
            ("the same, explained", ["explain"], sums),
            ("10,000 statements", [], statements),
            ("the same, translated", ["translate", "--to", "emojicode"], statements),
            *(
                (work, ["translate", "--to", target], [self.file(source(count), dialect) for count in (size, 10 * size)])
                for work, dialect, target, source, size in translations.GROWING
            ),
            ("100,000 lines", ["--lines"], batches),
            ("100,000 rows", ["-d", "melon", workloads.ROWS, "--rows"], self.orders()),
            ("a million cyclic objects", [], self.sized(workloads.CYCLES, 1_000_000)),
            ("indexing 131,072 characters", [], self.sized(workloads.INDEXING, 131_072, "objecttalk")),
            ("200,000 appends to a string", [], self.sized(workloads.APPENDING, 200_000)),
            ("`in` on a megabyte of one letter", [], self.sized(workloads.SEARCHING, 500_000, "objecttalk")),
            ("40,000 keys that differ above 64 bits", [], self.sized(workloads.WIDE_KEYS, 40_000)),
            ("sorting 50,000 numbers by a callback", [], self.sized(workloads.SORTING, 50_000, "objecttalk")),
            ("filling and emptying a Set of 50,000", [], self.sized(workloads.SETS, 50_000, "objecttalk")),
            ("50,000 objects to JSON and back", [], self.sized(workloads.JSON, 50_000)),
            ("20,000 declarations at the prompt, melon", ["repl", "-d", "melon"], self.declarations("melon")),
            ("20,000 declarations at the prompt, emojicode", ["repl", "-d", "emojicode"], self.declarations("emojicode")),
        ]:
            if self.wants(f"growth: {work}"):
                small, large = (self.reading(words, path) for path in paths)
                one, ten = (min(command.seconds() for _ in range(3)) for command in (small, large))
                times = f"{one * 1e3:.0f} | {ten * 1e3:.0f} | {ten / one:.1f}"
                print(f"| {work} | {times} | {small.megabytes():.1f} | {large.megabytes():.1f} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--only", default="", metavar="TEXT", help="measure only the rows whose name contains the text")
    for dialect in DIALECTS:
        parser.add_argument(f"--{dialect}", metavar="PROGRAM", help="also measure this upstream interpreter or compiler")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(parser.parse_args(), Path(folder))
        bench.speed()
        bench.slowdowns()
        bench.memory()
        bench.growth()


main()
