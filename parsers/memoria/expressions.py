"""The value of a printed substitution, such as `0.047 × (15.5 m)^0.9`, and how far its rounding may move it."""

import ast
import math
import operator
import re
from collections.abc import Callable, Sequence

from parsers.memoria.numbers import NUMBER, Figure, Habit, unit_at

LONGEST = 240  # letters
_NUMBER = re.compile(NUMBER.replace(r"(?<![\w.,^])", "", 1))
_SIGNS = {"x": "*", "X": "*", "×": "*", "·": "*", "^": "**", "[": "(", "]": ")", "÷": "/"} | {
    one: one for one in "+-*/()√"
}
_OPERATIONS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}


def worked(written: str, habit: Habit) -> list[Figure]:
    """The plain reading first, then those in which a fraction's bar or a root's reaches further. None if any part is
    not a number, a unit or an operator."""
    tokens, operands = _tokens(written.strip(), habit) if len(written) <= LONGEST else ("", [])
    if len(operands) < 2:
        return []
    formula = re.sub(r"(?<=[\d)])(?=[(√])|(?<=\))(?=n)", "*", tokens)
    readings = [formula, *(f"{formula[: bar.end()]}({formula[bar.end() :]})" for bar in re.finditer("[/√]", formula))]
    readings += [f"({formula[: bar.start()]}){formula[bar.start() :]}" for bar in re.finditer("/", formula)]
    results = [_result(re.sub(r"√(n\d+)", r"√(\1)", one).replace("√", "root"), operands) for one in readings]
    return [result for result in results if result] if results[0] else []


def _tokens(text: str, habit: Habit) -> tuple[str, list[Figure]]:
    tokens, operands, at = "", list[Figure](), 0
    while at < len(text):
        if number := _NUMBER.match(text, at):
            figure, unit = habit.figure(number[0]), unit_at(text, number.end())
            if figure is None or tokens[-1:].isdigit():
                return "", []
            # Exponents, whole numbers and factors such as 1.2 are exact.
            is_exact = tokens.rstrip("(").endswith("**") or re.fullmatch(r"\d+|\d?[.,]\d0?|2[.,]5", number[0])
            is_percent = unit is not None and unit.dimension == "ratio"
            operands.append(Figure(figure.value, 0 if is_exact else figure.rounding).times(0.01 if is_percent else 1))
            tokens += f"n{len(operands) - 1}"
            closes_bracket = unit and text[unit.end - 1] == ")" and "(" not in text[number.end() : unit.end]
            at = unit.end - bool(closes_bracket) if unit else number.end()
        elif text[at] in _SIGNS or text[at] == " ":
            tokens += _SIGNS.get(text[at], "")
            at += 1
        else:
            return "", []
    return tokens, operands


def _result(formula: str, operands: Sequence[Figure]) -> Figure | None:
    values = [operand.value for operand in operands]
    try:
        tree = ast.parse(formula, mode="eval").body
        value = _value(tree, values)
        moved = (
            _value(tree, [*values[:at], one.value + one.rounding, *values[at + 1 :]])
            for at, one in enumerate(operands)
            if one.rounding
        )
        result = Figure(value, sum(abs(other - value) for other in moved))
    except (SyntaxError, ValueError, ArithmeticError):
        return None
    return result if math.isfinite(sum(result)) else None


def _value(node: ast.expr, values: Sequence[float]) -> float:
    match node:
        case ast.Name(id=name):
            return values[int(name[1:])]
        case ast.BinOp(left=left, op=sign, right=right) if type(sign) in _OPERATIONS:
            return _OPERATIONS[type(sign)](_value(left, values), _value(right, values))
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_value(operand, values)
        case ast.Call(func=ast.Name(id="root"), args=[argument]):
            return math.sqrt(_value(argument, values))
    raise ValueError(ast.dump(node))
