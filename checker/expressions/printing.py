"""Expressions and values as an engineer writes them."""

import ast
import math
from collections.abc import Callable

from checker.expressions.functions import FUNCTIONS
from checker.expressions.language import Expression, LookUp, evaluate, function_name
from checker.expressions.values import Choice, Range, Value, truth
from checker.model import wording

_OR, _AND, _COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(7)
_OPERATORS: dict[type[ast.AST], tuple[str, int]] = {
    ast.Or: (" o ", _OR),
    ast.And: (" y ", _AND),
    ast.Eq: (" = ", _COMPARISON),
    ast.NotEq: (" ≠ ", _COMPARISON),
    ast.Lt: (" < ", _COMPARISON),
    ast.LtE: (" ≤ ", _COMPARISON),
    ast.Gt: (" > ", _COMPARISON),
    ast.GtE: (" ≥ ", _COMPARISON),
    ast.In: (" es ", _COMPARISON),
    ast.NotIn: (" no es ", _COMPARISON),
    ast.Add: (" + ", _SUM),
    ast.Sub: (" − ", _SUM),
    ast.Mult: ("·", _PRODUCT),
    ast.Div: ("/", _PRODUCT),
    ast.Pow: ("^", _POWER),
}


def described(value: Value, unit: str = "", digits: int = 4) -> str:
    """A value in a sentence: "75 mm", "entre 650 y 660 mm", "?"."""
    if isinstance(value, Choice):
        return wording.listed(sorted(map(wording.shown, value.options)), "o") if value.known else "?"
    if not isinstance(value, Range):
        return ""
    low, high = wording.number(value.low, digits), wording.number(value.high, digits)
    if value.known:
        return wording.with_unit(low if low == high else f"entre {low} y {high}", unit)
    if math.isfinite(value.high):
        return wording.with_unit(f"a lo sumo {high}", unit)
    return wording.with_unit(f"al menos {low}", unit) if value.low > 0 else "?"


def as_operand(value: Value) -> str:
    """A value inside a formula."""
    if isinstance(value, Range) and not value.exact:
        return f"[{wording.number(value.low)} a {wording.number(value.high)}]" if value.known else "?"
    return described(value)


def written(expression: Expression, look_up: LookUp, spell: Callable[[str], str]) -> str:
    """The expression with each name as `spell` gives it. Of a settled `if`, only the branch taken is shown."""
    return _Writer(look_up, spell).write(expression.tree, _OR)


class _Writer:
    def __init__(self, look_up: LookUp, spell: Callable[[str], str]) -> None:
        self.look_up, self.spell = look_up, spell

    def write(self, node: ast.expr, context: int) -> str:
        text, binding = self._parts(node)
        return f"({text})" if binding < context else text

    def _parts(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Name(id=name):
                return self.spell(name), _ATOM
            case ast.Constant(value=str() | bool() as constant):
                return wording.shown(constant), _ATOM
            case ast.Constant(value=int() | float() as constant):
                return "10⁶" if constant == 1e6 else wording.number(constant, 6), _ATOM
            case ast.BinOp(left=left, op=ast.Pow(), right=ast.Constant(value=2)):
                return self.write(left, _ATOM) + "²", _POWER
            case ast.BinOp(left=left, op=operator, right=right):
                sign, binding = _OPERATORS[type(operator)]
                return self.write(left, binding) + sign + self.write(right, binding + 1), binding
            case ast.BoolOp(op=operator, values=operands):
                sign, binding = _OPERATORS[type(operator)]
                return sign.join(self.write(operand, binding) for operand in operands), binding
            case ast.Compare(left=left, ops=operators, comparators=rights):
                rest = (_OPERATORS[type(o)][0] + self.write(r, _SUM) for o, r in zip(operators, rights, strict=True))
                return self.write(left, _SUM) + "".join(rest), _COMPARISON
            case ast.UnaryOp(op=operator, operand=operand):
                return ("no " if isinstance(operator, ast.Not) else "−") + self.write(operand, _ATOM), _SUM
            case ast.Tuple(elts=options) | ast.List(elts=options):
                return wording.listed((self.write(option, _SUM) for option in options), "o"), _ATOM
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                if (outcome := truth(evaluate(test, self.look_up))) is not None:
                    return self._parts(body if outcome else otherwise)
                return f"{self.write(body, _AND)} o {self.write(otherwise, _OR)}", _OR
            case ast.Call(args=arguments):
                if not (symbol := FUNCTIONS[function_name(node)].symbol):
                    return self._parts(arguments[0])
                shown = (self.write(argument, _OR) for argument in arguments)
                return f"{symbol}({'; '.join(filter(None, shown))})", _ATOM
        raise TypeError(ast.unparse(node))
