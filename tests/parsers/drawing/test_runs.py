from itertools import pairwise

import pytest

from checker.model.sheet import Stroke
from parsers.drawing.runs import find_runs, find_traces

HEIGHT = 10


def runs_of(*paths, loose=False):
    strokes = [Stroke(points) for path in paths for points in (pairwise(path) if loose else [tuple(path)])]
    runs = find_runs(find_traces(strokes[::-1], HEIGHT), HEIGHT)
    return sorted((run.left, run.right, run.left_leg, run.right_leg, run.jogged, run.outline) for run in runs)


@pytest.mark.parametrize("loose", [False, True])
def test_a_bar_with_a_bent_hook_and_a_jog_is_one_run(loose):
    bar = [(0, -20), (0, -3), (3, 0), (400, 0), (405, -5), (480, -5)]
    assert runs_of(bar, loose=loose) == [(0, 480, -20, 0, True, False)]


def test_bars_that_butt_stay_apart():
    assert [run[:2] for run in runs_of([(0, 0), (300, 0)], [(300, 0), (500, 0)])] == [(0, 300), (300, 500)]


@pytest.mark.parametrize("loose", [False, True])
def test_the_edges_of_a_box_are_an_outline(loose):
    box = [(0, 0), (500, 0), (500, 50), (0, 50), (0, 0)]
    assert [run[-1] for run in runs_of(box, loose=loose)] == [True, True]


def test_a_bar_drawn_with_its_thickness_is_one_run():
    bar = [(0, 20), (0, 0), (500, 0), (500, 2), (2, 2), (2, 20), (0, 20)]
    assert runs_of(bar) == [(0, 500, 20, 0, False, False)]
