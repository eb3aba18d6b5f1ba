"""Prints how well drawings in other styles, and redrawn sheets, are read: `python -m tests.generalisation.measure`."""

import argparse
import logging
import math
import tempfile
from itertools import product
from pathlib import Path

from fixtures import example
from tests.generalisation import redrawings, styles
from tests.generalisation.copies import COPIES
from tests.generalisation.edits import EDITS
from tests.generalisation.facts import Score

CORPUS = Path(__file__).resolve().parents[3] / "shared" / "corpus"
LARGEST_EDITED = 10_000_000  # bytes; each edit loads and saves the whole file
TOPICS = [*styles.TOPICS, *styles.DECOYS]
CHANGES = [*COPIES, *EDITS]


def print_row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_heading(*names):
    print()
    print_row(*names, "facts", "read", "false")
    print_row(*["---"] * (len(names) + 3))


def print_score(score, *names):
    print_row(
        *names, score.expected, f"{math.floor(1000 * score.recall) / 10} %" if score.expected else "", len(score.false)
    )


def print_misses(score, title, limit):
    if limit and (score.missed or score.false):
        print(f"{title}: {len(score.false)} false, {len(score.missed)} missed")
        print("\n".join(f"    {line}" for line in str(score).splitlines()[:limit]))


def chosen(names, options):
    """With none of `names` on the command line, all of them."""
    return [name for name in names if name in options.only] or list(names)


def measure_styles(options, folder):
    print_heading("sheet", "office")
    for topic, office in product(chosen(TOPICS, options), chosen(styles.STYLES, options)):
        total = Score()
        for seed in options.seed or range(1 if topic in styles.DECOYS else options.seeds):
            score = styles.examine(topic, office, seed, folder)
            print_misses(score, f"{topic}_{office}_{seed}", options.misses)
            total += score
        print_score(total, topic, office)


def editable(path):
    return path.suffix == ".dxf" and path.stat().st_size < LARGEST_EDITED


def measure_redrawings(options, folder):
    sheets = {name: [CORPUS / file] for name, file in redrawings.REAL_SHEETS.items() if CORPUS.is_dir()}
    sheets["example"] = example.draw(folder / "example")
    paths = [path for name in chosen(sheets, options) for path in sheets[name]]
    print_heading("redrawing", "sheets")
    for change in chosen(CHANGES, options):
        scores = {
            path: redrawings.examine(path, change, folder) for path in paths if change in COPIES or editable(path)
        }
        for path, score in scores.items():
            print_misses(score, f"{path.stem}_{change}", options.misses)
        print_score(sum(scores.values(), Score()), change, len(scores))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", help="topics, offices, sheets or redrawings to keep to")
    parser.add_argument("--seeds", type=int, default=10, help="how many random sheets of each topic and office")
    parser.add_argument("--seed", type=int, action="append", help="this seed alone")
    parser.add_argument("--misses", type=int, default=0, metavar="N", help="list up to N wrong facts a sheet")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the drawings here")
    options = parser.parse_args()
    of_styles, of_redrawings = {*TOPICS, *styles.STYLES}, {*CHANGES, *redrawings.REAL_SHEETS, "example"}
    if unknown := set(options.only) - of_styles - of_redrawings:
        parser.error(
            f"unknown: {', '.join(sorted(unknown))}; choose from {', '.join(sorted(of_styles | of_redrawings))}"
        )
    logging.getLogger("ezdxf").setLevel(logging.ERROR)
    with tempfile.TemporaryDirectory() as temporary:
        folder = options.keep or Path(temporary)
        folder.mkdir(parents=True, exist_ok=True)
        for names, measure in ((of_styles, measure_styles), (of_redrawings, measure_redrawings)):
            if not options.only or names & set(options.only):
                measure(options, folder)


if __name__ == "__main__":
    main()
