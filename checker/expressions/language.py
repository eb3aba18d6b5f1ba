"""Parse and evaluate an expression.

The syntax is a small part of Python's. It is only ever parsed, and this module walks the tree: nothing reaches `eval`.
A ready-made evaluator would not do, because `and`, `or`, `if` and comparisons here have three outcomes.
"""

import ast
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from checker.expressions import values
from checker.expressions.functions import FUNCTIONS
from checker.expressions.values import Range, Value, as_range

LookUp = Callable[[str], Value]

LONGEST_EXPRESSION = 1000
_ARITHMETIC: dict[type[ast.operator], Callable[[Range, Range], Range]] = {
    ast.Add: values.add,
    ast.Sub: values.subtract,
    ast.Mult: values.multiply,
    ast.Div: values.divide,
    ast.Pow: values.power,
}
_ALLOWED = (
    *_ARITHMETIC,
    *(ast.BinOp, ast.UnaryOp, ast.USub, ast.Not, ast.BoolOp, ast.And, ast.Or, ast.IfExp, ast.Call),
    *(ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
    *(ast.Name, ast.Load, ast.Constant, ast.Tuple, ast.List),
)


@dataclass(frozen=True)
class Expression:
    text: str
    tree: ast.expr
    names: frozenset[str]

    def evaluate(self, look_up: LookUp) -> Value:
        return evaluate(self.tree, look_up)

    @property
    def name(self) -> str | None:
        """The fact that it stands for, if it is nothing more than one."""
        tree = self.tree
        if isinstance(tree, ast.Call) and not FUNCTIONS[function_name(tree)].symbol:
            tree = tree.args[0]
        return tree.id if isinstance(tree, ast.Name) else None


def parse(text: str) -> Expression:
    """Raises ValueError, with the cause in Spanish."""
    text = " ".join(text.split())
    if len(text) > LONGEST_EXPRESSION:
        raise ValueError(f"la expresión supera los {LONGEST_EXPRESSION} caracteres")
    try:
        tree = ast.parse(text, mode="eval").body
    except (SyntaxError, RecursionError, MemoryError, ValueError):
        raise ValueError(f"la expresión «{text}» está mal escrita") from None
    called = set()
    for node in ast.walk(tree):
        odd_constant = isinstance(node, ast.Constant) and not isinstance(node.value, int | float | str)
        if not isinstance(node, _ALLOWED) or odd_constant:
            raise ValueError(f"la expresión «{text}» usa una operación que no se admite")
        if isinstance(node, ast.Call):
            _check_call(node)
            called.add(node.func)
    names = (node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and node not in called)
    return Expression(text, tree, frozenset(names))


def function_name(call: ast.Call) -> str:
    return ast.unparse(call.func) if not isinstance(call.func, ast.Name) else call.func.id


def _check_call(call: ast.Call) -> None:
    name = function_name(call)
    if name not in FUNCTIONS:
        raise ValueError(f"no existe la función «{name}»")
    try:
        FUNCTIONS[name].signature.bind(*call.args)
    except TypeError:
        raise ValueError(f"la función «{name}» no recibe {len(call.args)} argumentos") from None


def evaluate(node: ast.expr, look_up: LookUp) -> Value:
    match node:
        case ast.Name(id=name):
            return look_up(name)
        case ast.Constant(value=str() | int() | float() as constant):
            return values.exactly(constant)
        case ast.BinOp(left=left, op=operator, right=right):
            return _ARITHMETIC[type(operator)](as_range(evaluate(left, look_up)), as_range(evaluate(right, look_up)))
        case ast.Call(args=arguments):
            return FUNCTIONS[function_name(node)].call(*(evaluate(argument, look_up) for argument in arguments))
        case ast.Compare(left=left, ops=operators, comparators=rights):
            pairs = zip((left, *rights), operators, rights, strict=False)
            return _settled_by(False, (_compare(*pair, look_up) for pair in pairs))
        case ast.BoolOp(op=operator, values=operands):
            return _settled_by(isinstance(operator, ast.Or), (evaluate(operand, look_up) for operand in operands))
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return values.negation(evaluate(operand, look_up))
        case ast.UnaryOp(operand=operand):
            return values.subtract(Range(0, 0), as_range(evaluate(operand, look_up)))
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            condition = evaluate(test, look_up)
            if (outcome := values.truth(condition)) is not None:
                return evaluate(body if outcome else otherwise, look_up)
            return values.any_of([evaluate(body, look_up), evaluate(otherwise, look_up)], condition.missing)
    raise TypeError("una lista solo puede ir después de «in»")


def _settled_by(decisive: bool, conditions: Iterable[Value]) -> Value:
    """`or` is settled by one true condition, and `and` by one false one."""
    undecided = []
    for condition in conditions:
        outcome = values.truth(condition)
        if outcome is decisive:
            return condition
        if outcome is None:
            undecided.append(condition)
    return values.decided(None if undecided else not decisive, values.missing_of(undecided))


def _compare(left: ast.expr, operator: ast.cmpop, right: ast.expr, look_up: LookUp) -> Value:
    one = evaluate(left, look_up)
    if isinstance(operator, ast.In | ast.NotIn):
        if not isinstance(right, ast.Tuple | ast.List):
            raise TypeError("después de «in» va una lista")
        outcome = values.among(one, (evaluate(option, look_up) for option in right.elts))
    elif isinstance(operator, ast.Eq | ast.NotEq):
        outcome = values.equal(one, evaluate(right, look_up))
    elif isinstance(operator, ast.LtE | ast.Gt):
        outcome = values.at_most(as_range(one), as_range(evaluate(right, look_up)))
    else:
        outcome = values.at_most(as_range(evaluate(right, look_up)), as_range(one))
    return values.negation(outcome) if isinstance(operator, ast.NotIn | ast.NotEq | ast.Gt | ast.Lt) else outcome
