import zipfile

import pytest

from checker.model.submission import UnreadableError
from parsers.formats.docx import read_docx

SPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def paragraph(*parts):
    return f"<w:p>{''.join(parts)}</w:p>"


def table(*rows):
    cells = ("".join(f"<w:tc>{paragraph(run(text))}</w:tc>" for text in row) for row in rows)
    return f"<w:tbl>{''.join(f'<w:tr>{row}</w:tr>' for row in cells)}</w:tbl>"


def math(text):
    return f"<m:r><m:t>{text}</m:t></m:r>"


@pytest.fixture
def saved(tmp_path):
    def save(body, prologue=""):
        path = tmp_path / "memoria.docx"
        with zipfile.ZipFile(path, "w") as package:
            package.writestr(
                "word/document.xml", f"{prologue}<w:document {SPACES}><w:body>{body}</w:body></w:document>"
            )
        return path

    return save


def cells(path):
    return [[cell.text for cell in line.cells] for page in read_docx(path).pages for line in page.lines]


def test_an_equation_keeps_its_fractions_and_exponents(saved):
    power = f"<m:sSup><m:e>{math('ℎ')}</m:e><m:sup>{math('0.9')}</m:sup></m:sSup>"
    fraction = f"<m:f><m:num>{math('1+2')}</m:num><m:den>{math('4')}</m:den></m:f>"
    assert cells(saved(paragraph(f"<m:oMath>{math('𝑇𝑎=')}{power}{math('∙')}{fraction}</m:oMath>"))) == [
        ["Ta=h^0.9 ·((1+2)/4)"]
    ]


def test_a_table_in_a_text_box_is_read_once(saved):
    box = f"<w:txbxContent>{table(('Aa', '0.15'))}</w:txbxContent>"
    copies = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    both = f"<w:r><mc:AlternateContent>{copies}</mc:AlternateContent></w:r>"
    assert cells(saved(paragraph(run("Parámetros"), both))) == [["Parámetros"], ["Aa", "0.15"]]


def test_deleted_and_hidden_text_is_not_read(saved):
    body = paragraph(run("R = "), f"<w:del>{run('7')}</w:del>", run("9", "<w:vanish/>"), f"<w:ins>{run('5')}</w:ins>")
    assert cells(saved(body)) == [["R = 5"]]


def test_symbols_raised_text_and_tabs(saved):
    raised = '<w:vertAlign w:val="superscript"/>'
    parts = ('<w:r><w:sym w:char="F066"/></w:r>', run("a"), "<w:r><w:tab/></w:r>", run("10"), run("3", raised))
    assert cells(saved(paragraph(*parts, run(" kN/m"), run("2", raised)))) == [["φa", "10^3 kN/m2"]]


@pytest.mark.parametrize(
    ("spoil", "code"),
    [
        (lambda data: data[:-40], "truncated_file"),
        (lambda data: b"\xd0\xcf\x11\xe0" + data, "encrypted_file"),
        (lambda data: b"no es Word", "damaged_file"),
        (lambda data: data.replace(b"word/document", b"otro/document"), "damaged_file"),
    ],
)
def test_an_unreadable_file_names_its_cause(saved, spoil, code):
    path = saved(paragraph(run("Memoria")))
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(UnreadableError) as raised:
        read_docx(path)
    assert raised.value.code == code


def test_entities_are_refused(saved):
    with pytest.raises(UnreadableError, match="dañado"):
        read_docx(saved(paragraph(run("&a;")), '<!DOCTYPE d [<!ENTITY a "texto">]>'))
