from itertools import pairwise

import pytest

from checker.model.sheet import Dimension, Text
from parsers.drawing.ruler import Ruler

HEIGHT = 2
TICKS = (100, 106, 186.04, 192.04)  # at 1:50, with the span drawn 2 mm too long


def chain(*figures):
    return [
        Dimension((left, 0), (right, 0), (Text(figure, left, 1, HEIGHT, 4),))
        for (left, right), figure in zip(pairwise(TICKS), figures, strict=True)
    ]


@pytest.mark.parametrize(
    "figures", [(".30", "4.00", ".30"), ("30", "400", "30"), ("300", "4000", "300"), ("30", "4,00", "30")]
)
def test_ticks_stand_at_the_written_figures_in_any_unit(figures):
    ruler = Ruler.read(chain(*figures), [(90, 4900)], HEIGHT)
    assert [ruler.at(x) for x in (*TICKS, 146.02, 99)] == [0, 300, 4300, 4600, 2300, -50]
    assert ruler.disagreements() == []


def test_one_bar_alone_gives_no_scale():
    assert Ruler.read([], [(90, 4500)], HEIGHT) is None
    assert Ruler.read([], [(90, 4500), (40, 2000)], HEIGHT).scale == 50
