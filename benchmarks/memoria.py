"""A long memoria reviewed end to end, against pdfplumber extracting its text. Needs the `dev` extra, and Unix.

    python -m benchmarks.memoria [--pages 500] [--from MEMORIA.pdf]

Each runs in a process of its own, one after the other, and is charged its CPU time, start-up included.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import pypdfium2

from fixtures.memorias.authors import Author
from fixtures.memorias.blocks import Block, Grid, Heading, Paragraph
from fixtures.memorias.building import random_building
from fixtures.memorias.paper import Typography, write_pdf

TARGET_RATIO = 0.35
TARGET_MEGABYTES = 500
_REVIEW = "from plomada.cli import main; main()"
_EXTRACT = """
import sys, pdfplumber
with pdfplumber.open(sys.argv[1]) as pdf:
    for page in pdf.pages:
        page.extract_text()
        page.close()
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def _annex(number: int, chance: random.Random) -> list[Block]:
    """What fills a long memoria: a member's design in prose and formulas, and a program's listing of its forces."""
    depth, moment = chance.choice((340, 390, 440)), chance.uniform(40, 160)
    prose = (
        f"La viga {number} hace parte del sistema de resistencia sísmica y se diseña con la envolvente de las "
        f"combinaciones de la NSR-10. El momento último es de {moment:.1f} kN·m en la cara del apoyo, y el refuerzo "
        "se prolonga más allá del punto de inflexión la distancia que pide el reglamento. "
    )
    shear = f"Vc = 0.17 × 4.58 × 300 × {depth} / 1000 = {0.17 * 4.58 * 0.3 * depth:.1f} kN"
    forces = [
        (f"B{number}", f"U{row % 7}", *(f"{chance.uniform(-200, 200):.3f}" for _ in range(6))) for row in range(70)
    ]
    return [
        Heading(f"Diseño de la viga V-{number}"),
        *(Paragraph(text) for text in (prose * 3, f"d = {depth} mm", f"Mu = {moment:.2f} kN·m", shear, prose * 2)),
        Grid([("Beam", "Load", "P", "V2", "V3", "T", "M2", "M3"), *forces]),
    ]


def _write(path: Path, pages: int, model: Path | None) -> None:
    """So many pages: those of `model` over and over, or a generated memoria in which no annex repeats."""
    if model is None:
        chance = random.Random(0)
        blocks = Author(chance).write(random_building(chance))
        blocks += [block for number in range(1, pages // 2 + 1) for block in _annex(number, chance)]
        model = write_pdf(blocks, path.with_name("whole.pdf"), Typography())
    source, long = pypdfium2.PdfDocument(model), pypdfium2.PdfDocument.new()
    while len(long) < pages:
        long.import_pages(source, list(range(min(len(source), pages - len(long)))))
    long.save(path)
    source.close()


def _cost(program: str, *arguments: str, statuses: tuple[int, ...] = (0,)) -> Cost:
    process = subprocess.Popen([sys.executable, "-c", program, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in statuses:
        raise SystemExit(f"The process ended with status {process.returncode}.")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--pages", type=int, default=500)
    parser.add_argument("--from", dest="model", type=Path, help="a memoria whose pages are repeated")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "memoria.pdf")
        # A child inherits its parent's peak of memory, so the parent stays small.
        with ProcessPoolExecutor(1) as pool:
            pool.submit(_write, path, options.pages, options.model).result()
        review = _cost(_REVIEW, "check", str(path), "-o", scratch, statuses=(0, 1))
        if not Path(scratch, "result.json").exists():
            raise SystemExit("The review wrote no result.")
        extraction = _cost(_EXTRACT, str(path))
    ratio = review.seconds / extraction.seconds
    for name, cost in (("plomada check", review), ("pdfplumber", extraction)):
        print(f"{name:<14}{cost.seconds:7.1f} s of CPU {cost.megabytes:6.0f} MB")
    print(f"{options.pages} pages: {ratio:.2f}× (target: {TARGET_RATIO}×, under {TARGET_MEGABYTES} MB)")
    return int(ratio > TARGET_RATIO or review.megabytes >= TARGET_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
