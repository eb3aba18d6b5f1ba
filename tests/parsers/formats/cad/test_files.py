import sys

import ezdxf
import pytest

from checker.model.submission import UnreadableError
from parsers.formats.dwg import read_dwg
from parsers.formats.dxf import read_dxf


def strings(drawing):
    return [text.string for sheet in drawing.sheets for text in sheet.texts]


def refusal(reader, path):
    with pytest.raises(UnreadableError) as caught:
        reader(path, path.name)
    return caught.value.code


def saved(path, version="R2018", fmt="asc", rows=1):
    document = ezdxf.new(version)
    for row in range(rows):
        document.modelspace().add_text("SECCIÓN Ø12", dxfattribs={"insert": (0, 5 * row)})
    document.saveas(path, fmt=fmt)
    return path.read_bytes()


@pytest.fixture
def path(tmp_path):
    return tmp_path / "plano año 1.dxf"


@pytest.mark.parametrize("fmt", ["asc", "bin"])
@pytest.mark.parametrize("version", ["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"])
def test_every_version(path, version, fmt):
    saved(path, version, fmt)
    assert strings(read_dxf(path, "plano")) == ["SECCIÓN Ø12"]


@pytest.mark.parametrize(
    ("version", "page", "encoding"),
    [("R12", b"dos850", "cp850"), ("R2000", b"ANSI_1252", "utf-8"), ("R2018", b"ANSI_1252", "cp1252")],
)
def test_old_and_wrongly_declared_code_pages(path, version, page, encoding):
    content = saved(path, version).decode("utf-8" if version == "R2018" else "cp1252")
    path.write_bytes(content.encode(encoding).replace(b"ANSI_1252", page))
    assert strings(read_dxf(path, "plano")) == ["SECCIÓN Ø12"]


def test_a_byte_order_mark(path):
    path.write_bytes(b"\xef\xbb\xbf" + saved(path))
    drawing = read_dxf(path, "plano")
    assert strings(drawing) == ["SECCIÓN Ø12"]
    assert [diagnostic.code for diagnostic in drawing.diagnostics] == ["model_space"]


@pytest.mark.parametrize(
    ("reader", "content", "code"),
    [
        (read_dxf, b"", "empty_file"),
        (read_dxf, b"%PDF-1.7 ...", "not_dxf"),
        (read_dxf, b"AC1032\0\0\0", "not_dxf"),
        (read_dxf, b"0\nSECTION\n2\nENTITIES\n0\nENDSEC\n0\nEOF\n", "empty_drawing"),
        (read_dwg, b"", "empty_file"),
        (read_dwg, b"0\nSECTION\n", "not_dwg"),
        (read_dwg, b"AC1009\0\0\0", "dwg_version"),
    ],
)
def test_files_that_hold_no_drawing(path, reader, content, code):
    path.write_bytes(content)
    assert refusal(reader, path) == code


def test_a_missing_file(path):
    assert refusal(read_dxf, path) == "unreadable_file"


@pytest.mark.parametrize("fmt", ["asc", "bin"])
@pytest.mark.parametrize("share", [0.02, 0.3, 0.6, 0.9, 0.9995])
def test_a_truncated_dxf_never_looks_whole(path, fmt, share):
    content = saved(path, fmt=fmt, rows=150)
    path.write_bytes(content[: int(len(content) * share)])
    try:
        found = [(diagnostic.code, diagnostic.severity) for diagnostic in read_dxf(path, "plano").diagnostics]
    except UnreadableError as error:
        found = [(error.code, "error")]
    assert ("truncated_file", "error") in found


def test_a_repaired_dxf_says_so(path):
    path.write_bytes(saved(path).replace(b"  0\nENDSEC\n", b"", 1).replace(b"  0\r\nENDSEC\r\n", b"", 1))
    drawing = read_dxf(path, "plano")
    assert strings(drawing) == ["SECCIÓN Ø12"]
    assert drawing.diagnostics[0].code == "recovered_file"


@pytest.mark.parametrize("share", [0.01, 0.5, 0.95])
def test_a_truncated_dwg_is_refused(model, dwg_file, share):
    model.add_text("V-1")
    path = dwg_file()
    content = path.read_bytes()
    path.write_bytes(content[: int(len(content) * share)])
    assert refusal(read_dwg, path) == "damaged_file"


def test_a_platform_with_no_dwg_reader(path, monkeypatch):
    monkeypatch.setitem(sys.modules, "acadsharp", None)
    path.write_bytes(b"AC1032\0\0")
    assert refusal(read_dwg, path) == "dwg_reader_missing"


def test_every_dxf_sample_opens_or_is_empty(shared):
    refused = {}
    samples = sorted((shared / "corpus" / "formats").glob("*.dxf"))
    for sample in samples:
        try:
            assert read_dxf(sample, sample.name).sheets
        except UnreadableError as error:
            refused[sample.stem] = error.code
    assert len(samples) > len(refused)
    assert refused == {"Minimal_DXF_AC1009": "empty_drawing", "dxf_unicode": "empty_drawing"}  # neither has entities


def test_a_table_shows_its_cells(shared):
    assert "Title" in strings(read_dxf(shared / "corpus" / "formats" / "acad_table_simple.dxf", "tabla"))


@pytest.mark.usefixtures("acadsharp")
def test_every_dwg_version_has_the_texts_of_the_dxf(shared):
    folder = shared / "corpus" / "formats"
    expected = sorted(strings(read_dxf(folder / "sample_AC1032_binary.dxf", "muestra")))
    samples = sorted(folder.glob("sample_*.dwg"))
    assert len(samples) == 7
    for sample in samples:
        assert sorted(strings(read_dwg(sample, "muestra"))) == expected, sample.name


@pytest.mark.usefixtures("acadsharp")
def test_a_block_clipped_in_cad_shows_what_its_boundary_holds(shared):
    folder = shared / "corpus" / "formats"
    for reader, name in ((read_dwg, "sample_AC1032.dwg"), (read_dxf, "sample_AC1032_binary.dxf")):
        [arc] = [stroke for stroke in reader(folder / name, name).sheets[0].strokes if stroke.handle == "A0F"]
        # The boundary's lower right corner, as the file stores it.
        assert (arc.box.right, arc.box.bottom) == pytest.approx((49.2059, -35.9902), abs=1e-3)
