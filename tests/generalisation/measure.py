"""Prints how well drawings in other styles, and redrawn sheets, are read: `python -m tests.generalisation.measure`."""

import argparse
import tempfile
from pathlib import Path

from fixtures.drafting.offices import OFFICES
from tests.generalisation import styles
from tests.generalisation.facts import Score


def print_row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_heading(*names):
    print()
    print_row(*names, "facts", "read", "false")
    print_row(*["---"] * (len(names) + 3))


def print_score(score, *names):
    print_row(*names, score.expected, f"{score.recall:.1%}" if score.expected else "", len(score.false))


def print_misses(score, title, limit):
    if limit and (score.missed or score.false):
        print(f"{title}: {len(score.false)} false, {len(score.missed)} missed")
        print("\n".join(f"    {line}" for line in str(score).splitlines()[:limit]))


def measure_styles(options, folder):
    print_heading("sheet", "office")
    for topic in (
        topic for topic in styles.TOPICS | styles.DECOYS if options.wants(topic, styles.TOPICS | styles.DECOYS)
    ):
        for office in (office for office in OFFICES.values() if options.wants(office.name, OFFICES)):
            total = Score()
            for seed in options.seed or range(1 if topic in styles.DECOYS else options.seeds):
                score = styles.examine(topic, office, seed, folder)
                print_misses(score, f"{topic}_{office.name}_{seed}.dxf", options.misses)
                total += score
            print_score(total, topic, office.name)


class Options(argparse.Namespace):
    def wants(self, name, among):
        """With none of `among` named on the command line, all of them are wanted."""
        return name in self.only or not set(self.only) & set(among)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", help="topics, offices, sheets or redrawings to keep to")
    parser.add_argument("--seeds", type=int, default=20, help="how many random sheets of each topic and office")
    parser.add_argument("--seed", type=int, action="append", help="this seed alone")
    parser.add_argument("--misses", type=int, default=0, metavar="N", help="list up to N wrong facts a sheet")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the drawings here")
    options = parser.parse_args(namespace=Options())
    with tempfile.TemporaryDirectory() as temporary:
        folder = options.keep or Path(temporary)
        folder.mkdir(parents=True, exist_ok=True)
        measure_styles(options, folder)


if __name__ == "__main__":
    main()
