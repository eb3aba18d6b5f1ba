import ezdxf
import pytest

from parsers.formats.dwg import read_dwg
from parsers.formats.dxf import read_dxf


@pytest.fixture
def doc():
    document = ezdxf.new("R2018", setup=["linetypes"])
    document.header["$DIMSTYLE"] = "Standard"  # ACadSharp wants a style that exists
    return document


@pytest.fixture
def model(doc):
    return doc.modelspace()


@pytest.fixture
def paper(doc):
    layout = doc.layouts.get("Layout1")
    layout.reset_viewports()
    return layout


@pytest.fixture(scope="session")
def acadsharp():
    pytest.importorskip("acadsharp_native", reason="the DWG reader has no wheel for this platform")
    from acadsharp import native

    with native.load() as runtime:
        yield runtime


@pytest.fixture
def as_dxf(doc, tmp_path):
    """Saves `doc` and reads it."""

    def read():
        doc.saveas(tmp_path / "plano.dxf")
        return read_dxf(tmp_path / "plano.dxf", "plano")

    return read


@pytest.fixture
def dwg_file(doc, tmp_path, acadsharp):
    """Saves `doc` as a DWG."""

    def save():
        doc.saveas(tmp_path / "plano.dxf")
        acadsharp.write(acadsharp.read(tmp_path / "plano.dxf"), tmp_path / "plano.dwg")
        return tmp_path / "plano.dwg"

    return save


@pytest.fixture
def as_dwg(dwg_file):
    return lambda: read_dwg(dwg_file(), "plano")


@pytest.fixture(params=["as_dxf", "as_dwg"])
def read(request):
    """Saves `doc` in each format and reads it."""
    return request.getfixturevalue(request.param)
