from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.model.rebar import bar_size
from parsers.drawing.callouts import Callout, looks_like_steel, notation_of, parse_callouts, parse_size


def bar(count, size, length=None, **more):
    return Callout("bar", count, size, length, **more)


def tie(count, size, spacing=None, **more):
    return Callout("tie", count, size, spacing=spacing, **more)


def either(count, size, spacing=None, **more):
    return Callout("undecided", count, size, spacing=spacing, **more)


FORMS = {
    "4#5 L=6.00": [bar(4, "#5", 6000)],
    "3#6 L= 5,85 m": [bar(3, "#6", 5850)],
    "4#5, L=6.00": [bar(4, "#5", 6000)],
    "4-#5 x 6.00": [bar(4, "#5", 6000)],
    "4#5 L=X.XX": [bar(4, "#5")],
    "16#5 ": [bar(16, "#5")],
    "4 N°5": [bar(4, "#5")],
    "4No.5": [bar(4, "#5")],
    '4Ø5/8"': [bar(4, "#5")],
    "4#5/8 L=6.00": [bar(4, "#5", 6000)],
    "2Ø ½”": [bar(2, "#4")],
    '2 Ø 1 1/4"': [bar(2, "#10")],
    '3 varillas de 1/2"': [bar(3, "#4")],
    "4φ16mm": [bar(4, "16mm")],
    "2Ø12 (450)": [bar(2, "12mm", 4500)],
    "2P1Ø12 L=450": [bar(2, "12mm", 4500, mark="P1")],
    "4Ø12Mc100": [bar(4, "12mm", mark="100")],
    "2#5+1#4": [bar(2, "#5"), bar(1, "#4")],
    "2#6+2#7 L= 5.95": [bar(2, "#6", 5950), bar(2, "#7", 5950)],
    "2#5 corridas + 1#4 L=2.00": [bar(2, "#5"), bar(1, "#4", 2000)],
    "2#5 + 1#4 adic. L=2.00": [bar(2, "#5"), bar(1, "#4", 2000)],
    "4#5 + E#3 L=1.10": [bar(4, "#5"), tie(None, "#3", length=1100)],
    "2#4 sup. + 3#5 inf.": [bar(2, "#4", face="top"), bar(3, "#5", face="bottom")],
    "2#5 2a capa": [bar(2, "#5", layer=2)],
    "2#4 c/cara": [bar(2, "#4", per_face=True)],
    "#4 c/.20 en ambos sentidos": [bar(None, "#4", spacing=200, direction="both")],
    "#5 @0.20": [either(None, "#5", 200)],
    "8#3/7.5": [either(8, "#3", 75)],
    "11#3/8": [either(11, "#3", 80)],
    "13#3C/8": [either(13, "#3", 80)],
    "#3/8 @0.10": [either(None, "#3", 100)],
    "42#31.48": [either(42, "#3", length=1480)],
    "62#3.54": [either(62, "#3", length=540)],
    "75#3-116cm": [either(75, "#3", length=1160)],
    "E#3 c/7,5": [tie(None, "#3", 75)],
    'Fl. 3/8" @0.10': [tie(None, "#3", 100)],
    "16 E#4 a 0.075": [tie(16, "#4", 75)],
    "Estribos No. 3 a cada 15 cm": [tie(None, "#3", 150)],
    "1E#3 c/15": [tie(None, "#3", 150)],
    "1E#3 a 0.05": [tie(1, "#3", 50)],
    "20x1eØ6 c/15": [tie(20, "6mm", 150)],
    "E#3 c/10 (4 ramas)": [tie(None, "#3", 100, legs=4)],
    "E#3 @.10 en 1.00m": [tie(None, "#3", 100, zone_length=1000)],
    "Estr. No.3 @10 cm (conf.) / @20 cm (centro)": [
        tie(None, "#3", 100, zone="end"),
        tie(None, "#3", 200, zone="middle"),
    ],
    "E#3 @10 / @20": [tie(None, "#3", 100, zone="end"), tie(None, "#3", 200, zone="middle")],
    "E#3 @10/20": [tie(None, "#3", 100, zone="end"), tie(None, "#3", 200, zone="middle")],
    "E#3 c/10 en extremos, c/20 en el centro": [tie(None, "#3", 100, zone="end"), tie(None, "#3", 200, zone="middle")],
    "#3 c/15 todo el tramo": [either(None, "#3", 150)],
    "36c/20": [tie(36, None, 200)],
    "6a10": [tie(6, None, 100)],
    "est.Ø6@.20": [tie(None, "6mm", 200)],
    "16EØ8Mc102": [tie(16, "8mm", mark="102")],
    "36E#3L=158cm b=32 h=37": [tie(36, "#3", length=1580, sides=(320, 370))],
    "25#3(22x22)-115": [tie(25, "#3", length=1150, sides=(220, 220))],
    "206#3(28)-55": [tie(206, "#3", length=550, sides=(280,), crosstie=True)],
    "1@.05, 8@.10, Rto.@.20": [tie(1, None, 50), tie(8, None, 100), tie(None, None, 200, rest=True)],
    "Estribos #3, 7@0,15, resto @0,30": [tie(7, "#3", 150), tie(None, "#3", 300, rest=True)],
    'Ø3/8": 1@5,8@10 c/e': [tie(1, "#3", 50, each_end=True), tie(8, "#3", 100, each_end=True)],
    "1@50, 8@100": [tie(1, None, 50), tie(8, None, 100)],
    "4#5, 8@.10": [bar(4, "#5"), tie(8, None, 100)],
    "MALLA 1Ø4@.15": [Callout("mesh", size="4mm", spacing=150)],
    "Malla electrosoldada D-158": [Callout("mesh", mesh="D-158")],
}


@pytest.mark.parametrize("text", FORMS)
def test_forms(text):
    assert parse_callouts(text) == FORMS[text]


@pytest.mark.parametrize(
    ("text", "certain", "options"),
    [
        ("4Ø5", bar(4, None), ("#5", "5mm")),
        ("4Ø10 ó 4Ø12", bar(4, None), ("10", "12")),
        ("4#5 ó 6#5", bar(None, "#5"), ("4", "6")),
        ("E#3@50", tie(None, "#3"), ("500 mm", "50 mm")),
        ("4#5 L=600", bar(4, "#5"), ("6000 mm", "600 mm")),
        ("2#3/4", either(2, None), ("#3", "#6")),
    ],
)
def test_two_readings_are_a_question(text, certain, options):
    (callout,) = parse_callouts(text)
    assert replace(callout, ambiguity=None) == certain
    assert all(option in callout.ambiguity for option in options)


def test_a_sheets_habits_settle_a_callout_only_if_it_has_one_habit():
    in_mm = notation_of(["4Ø16 L=4500", "EØ10 c/150"] * 3)
    assert parse_callouts("2Ø8 L=600", in_mm) == [bar(2, "8mm", 600)]
    assert parse_callouts("E#3@50", in_mm) == [tie(None, "#3", 50)]
    assert parse_callouts("E#3@50", notation_of(["E#3@150", "E#3@15"] * 3))[0].spacing is None
    assert parse_callouts("E#3@50", notation_of(["E#3@150"]))[0].spacing is None


@pytest.mark.parametrize(
    "text",
    [
        *("", "XX#X/XX", "E#3 ó E#4", "E#3 ó E#4 Según despiece", "X Ramas", "PLANO No. 3", "N-1", "N+2.80", "1A"),
        *("3A4", "(30x40)", "0.75", "#4", "Ø40", "1:50", "03/05", "Es 1", "Piso 1 a 3", "Calle 10 # 5-20"),
        *("a 0.075", "A706M", '2 1/2"'),
    ],
)
def test_other_texts_are_not_steel(text):
    assert parse_callouts(text) == []
    assert not looks_like_steel(text)


@pytest.mark.parametrize(
    "text", ["4#5 ver nota 3", "4#13", "4#5 L=60.00", "E#3 c/2", "8#5 (30x30)", "#4 @ 12 in", "E#3 @20/10", "2x3#5"]
)
def test_steel_that_does_not_parse_whole_is_noticed(text):
    assert parse_callouts(text) == []
    assert looks_like_steel(text)


def test_sizes_alone():
    assert [parse_size(text) for text in ("#4", "N°4", '1/2"', "Ø12", "8,5 mm", "Ø5", "4", "4#4")] == [
        *("#4", "#4", "#4", "12mm", "8.5mm"),
        *(None, None, None),
    ]


INCHES = {2: "1/4", 3: "3/8", 4: "1/2", 5: "5/8", 6: "3/4", 7: "7/8", 8: "1"}
gaps = st.sampled_from(["", " "])


@st.composite
def sizes(draw):
    if draw(st.booleans()):
        number = draw(st.sampled_from(sorted(INCHES)))
        forms = [f"#{number}", f"# {number}", f"N°{number}", f"Nº {number}", f"No.{number}", f'Ø{INCHES[number]}"']
        return f"#{number}", draw(st.sampled_from(forms))
    diameter = draw(st.sampled_from([6, 8, 10, 12, 16, 20, 25, 32]))
    return f"{diameter}mm", f"{draw(st.sampled_from('Øφ∅ø'))}{diameter}{draw(gaps)}mm"


@st.composite
def measures(draw, millimetres):
    """A length, written with its unit or in metres."""
    value = draw(millimetres)
    metres = f"{value / 1000:.{3 if value % 10 else 2}f}"
    written = draw(st.sampled_from([metres, metres.lstrip("0"), f"{metres}m", f"{value / 10:g} cm", f"{value}mm"]))
    return value, written.replace(".", draw(st.sampled_from(".,")))


lengths = measures(st.integers(50, 1200).map(lambda cm: 10 * cm))
spacings = measures(st.integers(10, 90).map(lambda steps: 5 * steps))
cases = st.sampled_from([str, str.upper, str.lower])


@given(st.lists(st.tuples(st.integers(1, 99), sizes(), lengths), min_size=1, max_size=3), gaps, cases)
def test_bars_read_back_in_any_notation(groups, gap, case):
    text = f"{gap}+{gap}".join(f"{count}{gap}{size[1]}{gap}L={gap}{length[1]}" for count, size, length in groups)
    assert parse_callouts(case(text)) == [bar(count, size[0], length[0]) for count, size, length in groups]


@given(
    st.none() | st.integers(2, 300),
    st.sampled_from(["E", "Est. ", "Estribos ", "Fl.", "Flejes "]),
    sizes(),
    st.sampled_from(["@", " @ ", " c/", " C/ ", " a ", " cada ", "/"]),
    spacings,
    cases,
)
def test_ties_read_back_in_any_notation(count, word, size, link, spacing, case):
    text = f"{count or ''}{word}{size[1]}{link}{spacing[1]}"
    assert parse_callouts(case(text)) == [tie(count, size[0], spacing[0])]


@given(st.lists(st.tuples(st.integers(1, 30), spacings), min_size=1, max_size=4), spacings, sizes())
def test_lists_of_zones_read_back(zones, rest, size):
    text = f"{size[1]}: " + "".join(f"{count}@{spacing[1]}, " for count, spacing in zones) + f"Rto.@{rest[1]}"
    expected = [tie(count, size[0], spacing[0]) for count, spacing in zones]
    assert parse_callouts(text) == [*expected, tie(None, size[0], rest[0], rest=True)]


PIECES = [*'0123456789#Ø@/.,+-x()" ', "E", "L=", "c/", "mm", "cm", "Mc", "3/8", "1/0", " ó ", "Rto", "malla", "a", "²"]


@given(st.text(max_size=40) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_gives_real_steel_or_nothing(text):
    for callout in parse_callouts(text):
        assert callout.size is None or bar_size(callout.size).area > 0
        assert all(value is None or value > 0 for value in (callout.count, callout.length, callout.spacing))
        assert looks_like_steel(text)


@given(st.sampled_from(sorted(FORMS)), st.sampled_from(["ver nota", "anulado", "?", "x2 veces"]))
def test_a_callout_is_read_whole_or_not_at_all(text, remark):
    assert parse_callouts(f"{text} {remark}") == []


@pytest.mark.parametrize(
    ("string", "expected"),
    [
        ("M1 7#4 c/.18 L=3.90", {"mark": "M1", "count": 7, "size": "#4", "spacing": 180, "length": 3900}),
        ("M2 #3 c/.25 L=1.15 (repartición)", {"mark": "M2", "count": None, "direction": "transverse"}),
        ("(1) 3#5 L=9.70", {"mark": "1", "count": 3, "length": 9700}),
        ("+2#6", {"count": 2, "size": "#6"}),
        ("3#5-450", {"count": 3, "length": 4500}),
        ("25S#2@.15", {"role": "tie", "count": 25, "size": "#2", "spacing": 150, "legs": 1}),
        ("40x40  8N°6", {"role": "bar", "count": 8, "size": "#6", "sides": ()}),
        ("E#3 c/10 (confin.)", {"zone": "end"}),
        ("Z.C. E#3@10", {"zone": "end"}),
        ("E#3 c/20 (no conf.)", {"zone": "middle"}),
    ],
)
def test_marks_sections_and_asides_around_a_callout(string, expected):
    (callout,) = parse_callouts(string)
    assert {name: getattr(callout, name) for name in expected} == expected


@pytest.mark.parametrize("string", ["4#5 (existentes)", "C1 8#6", "2x3 4#5"])
def test_an_unknown_aside_is_not_dropped(string):
    assert parse_callouts(string) == []


def test_a_hoop_takes_the_spacing_of_as_many_crossties():
    assert [callout.spacing for callout in parse_callouts("7 E#3 + 7 G#3 c/10")] == [100, 100]
    assert [callout.spacing for callout in parse_callouts("7 E#3 + 4 G#3 c/20")] == [None, 200]


def test_the_number_of_a_round_columns_name_is_no_count():
    assert not looks_like_steel("COLUMNA C-8 Ø40")
    assert looks_like_steel("COLUMNA C-8 6Ø16")
