"""A project file to fill in: the review's open questions, as comments."""

import json
from collections.abc import Iterator

from checker.model import wording
from checker.model.review import Question, Review
from checker.model.vocabulary import KIND_NAMES, VOCABULARY

# These differ from one member to the next, so a default for the whole kind would mislead.
_OF_ONE_MEMBER = {
    *("b", "h", "l", "diameter", "d", "span", "clear_span", "clear_height", "support", "bars_b", "bars_h"),
    *("Pu", "Ps", "Mu", "Mu_pos", "Mu_neg", "Vu", "Vg", "column_b", "column_h"),
}
_HEADER = """\
# Archivo del proyecto de Plomada: completa lo que los documentos no dicen y corrige lo mal leído.
# Para responder una pregunta, borre el «# » del comienzo de su línea y escriba el valor tras los dos puntos.
# Unidades: mm, MPa, kN, kN·m y kPa, con punto decimal. El informe muestra que estos datos los dio una persona.
"""


def render_project_template(review: Review) -> str:
    answerable = [question for question in review.questions if question.answerable]
    of_kinds = [question for question in answerable if question.kind and question.fact not in _OF_ONE_MEMBER]
    lines = [_HEADER, "# Datos del proyecto. Prevalecen sobre los documentos.", "project:"]
    lines += (_prompt(question, "  ") for question in answerable if question.kind is None)
    lines += ["", "# Datos para todos los elementos de un tipo. Solo llenan vacíos.", "defaults:"]
    for kind in (kind for kind in KIND_NAMES if any(question.kind == kind for question in of_kinds)):
        lines.append(f"  {kind}:  # {KIND_NAMES[kind][1]}")
        lines += (_prompt(question, "    ") for question in of_kinds if question.kind == kind)
    lines += ["", "# Datos de un elemento. Prevalecen sobre los documentos.", "members:"]
    of_members = [question for question in answerable if question.kind and question not in of_kinds]
    lines += (f"#   {_one_line(question.text)}: {_worth(question)}" for question in of_members)
    lines += _members(review, of_members)
    if others := [question for question in review.questions if not question.answerable]:
        lines += ["", "# Esto debe aclararlo el diseñador en los documentos:"]
        lines += (f"#   {_one_line(question.text)} ({_worth(question)})" for question in others)
    return "\n".join(lines) + "\n"


def _members(review: Review, questions: list[Question]) -> Iterator[str]:
    for member in review.submission.members:
        if own := [question for question in questions if member.id in question.members]:
            yield f"  - id: {json.dumps(member.id, ensure_ascii=False)}  # {_one_line(', '.join(member.names))}"
            yield from (_prompt(question, "    ", ranked=False) for question in own)


def _prompt(question: Question, indent: str, ranked: bool = True) -> str:
    meaning = VOCABULARY[question.fact]
    options = ("true", "false") if meaning.type == "flag" else meaning.choices
    hint = f": {wording.listed(options, 'o')}" if options else f", en {meaning.unit}" if meaning.unit else ""
    worth = f" ({_worth(question)})" if ranked else ""
    return f"{indent}# {question.fact}:    # {meaning.label}{hint}{worth}"


def _worth(question: Question) -> str:
    if question.unlocks:
        return f"decide {wording.counted(question.unlocks, 'verificación', 'verificaciones')}"
    return f"interviene en {wording.counted(question.affects, 'verificación', 'verificaciones')}"


def _one_line(text: str) -> str:
    return " ".join(text.split())
