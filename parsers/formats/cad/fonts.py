"""What a font's characters mean and how wide they are. No font file is opened, so every machine reads alike."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import PureWindowsPath

from ezdxf.lldxf.encoding import decode_mif_to_unicode


def _widths(capital_height: float, groups: dict[int, str]) -> dict[str, float]:
    return {letter: width / capital_height for width, letters in groups.items() for letter in letters}


# Advances, in capital heights, of a single-stroke font (romans, simplex) and of a sans-serif outline font (Arial).
STROKE_WIDTHS = _widths(
    21,
    {
        8: "Iilí!|'Í",
        10: ".,:;j",
        12: "ft",
        14: "()[]r°²³",
        16: 'JTvy"*',
        17: "Lksxz",
        18: "AFVYceéÁ",
        19: "Eabdghnopquáóúñ",
        20: "0123456789SXZ",
        24: "MW%",
        26: "+-=<>@±",
        30: "m",
    },
)
OUTLINE_WIDTHS = _widths(
    72,
    {
        22: "ijl'|",
        28: " .,:;!/Ift[]íÍ",
        34: '()-r"²³°*',
        50: "Jcksvxyz",
        56: "0123456789#Labdeghnopquáéóúñ",
        60: "+=<>±FTZ",
        67: "ABEKPSVXYÁÉ",
        78: "GOQØÓ",
        85: "Mm%",
        98: "W@",
    },
)
OTHER_WIDTH = 1.0
NARROW = re.compile(r"narrow|condensed|^arialn|^isoc|^iso\d?$|\bcn\b")
NARROW_FACTOR = 0.8
OUTLINE_SUFFIXES = (".ttf", ".ttc", ".otf", ".pfb")

GREEK = dict(
    zip(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZÆ£³´¸»¹Ö",
        "αβχδεφγηιφκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖφ≤≥×÷≈≠√",
        strict=True,
    )
)
# Windows also keeps the Symbol font's characters at U+F020 and up.
SYMBOL_AREA = {0xF000 + code: GREEK.get(chr(code), chr(code)) for code in range(0x20, 0x100)}
DIAMETER_SIGNS = {ord("∅"): "Ø", ord("⌀"): "Ø"}
LETTERS_OF_FONT = {
    "symbol": str.maketrans(GREEK),
    **{name: {ord("n"): "Ø"} for name in ("gdt", "aigdt", "amgdt")},
}
PLAIN_LETTERS = {**SYMBOL_AREA, **DIAMETER_SIGNS, 0xA0: " "}

ESCAPE = re.compile(r"\\[Uu]\+([0-9A-Fa-f]{4})|\\M\+[1-5][0-9A-Fa-f]{4}|%%(\d{3}|[cdpuok%])", re.IGNORECASE)
MISREAD = re.compile("[ÂÃÎÏâ\ud800-\udfff]")
STRAY_BYTE = re.compile("[\ud800-\udfff]")
PERCENT_CODES = {"c": "Ø", "d": "°", "p": "±", "%": "%", "u": "", "o": "", "k": ""}
SHAPE_FONT_CODES = {127: "°", 128: "±", 129: "Ø"}


@dataclass(frozen=True)
class Font:
    name: str  # in lower case, with no suffix
    is_outline: bool

    def read(self, string: str) -> str:
        """The characters that a person sees."""
        return string.translate(LETTERS_OF_FONT.get(self.name, {})).translate(PLAIN_LETTERS)

    def width(self, string: str) -> float:
        """In capital heights."""
        widths = OUTLINE_WIDTHS if self.is_outline else STROKE_WIDTHS
        factor = NARROW_FACTOR if NARROW.search(self.name) else 1.0
        return factor * sum([widths.get(letter, OTHER_WIDTH) for letter in string])


@cache
def font_named(name: str) -> Font:
    """From a font's file name or family."""
    path = PureWindowsPath(name.lower())
    is_family = not path.suffix and not re.match(r"$|roman|simplex|complex|txt|mono|iso|italic", path.stem)
    return Font(path.stem, is_family or path.suffix in OUTLINE_SUFFIXES)


def repaired(string: str) -> str:
    """Mend text whose file declares UTF-8 and holds Windows-1252, or the other way round."""
    if not MISREAD.search(string):
        return string
    try:
        return string.encode("cp1252", "surrogateescape").decode("utf-8")
    except UnicodeError:
        return STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), string)


def unescaped(string: str) -> str:
    r"""Decode \U+00D8, \M+ and %%c codes."""
    return ESCAPE.sub(_escaped_character, repaired(string))


def _escaped_character(match: re.Match[str]) -> str:
    unicode, percent = match.groups()
    if unicode:
        return chr(int(unicode, 16)).encode("utf-8", "replace").decode()  # half a surrogate pair cannot be written
    if not percent:
        return decode_mif_to_unicode(match.group())
    if percent.isdigit():
        return SHAPE_FONT_CODES.get(int(percent), chr(int(percent)))
    return PERCENT_CODES[percent.lower()]
