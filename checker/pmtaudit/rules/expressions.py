"""The expressions in rule files: arithmetic and comparisons on facts, and nothing else."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from simpleeval import EvalWithCompoundTypes

from pmtaudit.facts.base import Fact, Kind
from pmtaudit.language.problems import BadValue, excerpt, nearest

FUNCTIONS = {"min": min, "max": max, "abs": abs}
CONSTANTS = {"true": True, "false": False}
_ARITHMETIC = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)
_ORDERING = (ast.Lt, ast.LtE, ast.Gt, ast.GtE)


@dataclass(frozen=True, slots=True)
class Expression:
    text: str
    tree: ast.expr
    names: frozenset[str]
    kind: Kind


class Evaluator:
    """Names are looked up only when reached, so `a and b` needs no `b` where `a` is false."""

    def __init__(self, look_up: Callable[[str], Any]) -> None:
        self._look_up = look_up
        self._engine = EvalWithCompoundTypes(functions=dict(FUNCTIONS), names=lambda node: look_up(node.id))

    def __call__(self, expression: Expression) -> Any:
        if isinstance(expression.tree, ast.Constant):
            return expression.tree.value
        if isinstance(expression.tree, ast.Name):
            return self._look_up(expression.tree.id)
        return self._engine.eval(expression.text, previously_parsed=expression.tree)


def compile_expression(text: str, facts: Mapping[str, Fact], others: Mapping[str, Kind]) -> Expression:
    """Parse it, and check every name and type, so that a mistake cannot wait for a submission to show."""
    try:
        tree = ast.parse(" ".join(text.split()), mode="eval").body
        kind = _Checker(text, facts, others).kind_of(tree)
    except BadValue:
        raise
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise BadValue("broken-expression", value=excerpt(text)) from None
    names = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)} - FUNCTIONS.keys() - CONSTANTS.keys()
    return Expression(text, tree, frozenset(names), kind)


@dataclass(frozen=True)
class _Checker:
    text: str
    facts: Mapping[str, Fact]
    others: Mapping[str, Kind]

    def kind_of(self, node: ast.expr) -> Kind:
        match node:
            case ast.Constant(value=bool()):
                return "flag"
            case ast.Constant(value=int() | float() as number) if abs(number) < 1e300:
                return "number"
            case ast.Constant(value=str()):
                return "text"
            case ast.Name(id=name):
                return self._kind_of_name(name)
            case ast.BoolOp(values=operands):
                return self._all("flag", *operands)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self._all("flag", operand)
            case ast.UnaryOp(op=ast.USub() | ast.UAdd(), operand=operand):
                return self._all("number", operand)
            case ast.BinOp(left=left, op=operator, right=right) if isinstance(operator, _ARITHMETIC):
                return self._all("number", left, right)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]) if name in FUNCTIONS and arguments:
                if (len(arguments) == 1) == (name == "abs"):
                    return self._all("number", *arguments)
            case ast.Compare(left=left, ops=operators, comparators=rights):
                for one, relation, other in zip([left, *rights], operators, rights, strict=False):
                    self._compare(one, relation, other)
                return "flag"
        raise BadValue("broken-expression", value=excerpt(self.text))

    def _kind_of_name(self, name: str) -> Kind:
        if name in CONSTANTS:
            return "flag"
        if name in self.others:
            return self.others[name]
        if name not in self.facts:
            raise BadValue("unknown-fact", name=excerpt(name), nearest=nearest(name, [*self.facts, *self.others]))
        if self.facts[name].many:
            raise BadValue("many-valued-fact", name=name)
        return self.facts[name].kind

    def _all(self, kind: Kind, *nodes: ast.expr) -> Kind:
        if any(self.kind_of(node) != kind for node in nodes):
            raise BadValue("mixed-kinds", value=excerpt(self.text))
        return kind

    def _compare(self, left: ast.expr, relation: ast.cmpop, right: ast.expr) -> None:
        if isinstance(relation, _ORDERING):
            self._all("number", left, right)
        elif isinstance(relation, ast.Is | ast.IsNot):
            raise BadValue("broken-expression", value=excerpt(self.text))
        elif isinstance(relation, ast.In | ast.NotIn) and not isinstance(right, ast.List | ast.Tuple):
            self._all("text", left, right)
        else:
            listed = isinstance(relation, ast.In | ast.NotIn)
            operands = [left, *(right.elts if listed and isinstance(right, ast.List | ast.Tuple) else [right])]
            if not any(isinstance(node, ast.Constant) and node.value == "dry" for node in operands):
                self._all(self.kind_of(left), *operands)
            for name in (node.id for node in operands if isinstance(node, ast.Name) and node.id in self.facts):
                for value in (node.value for node in operands if isinstance(node, ast.Constant)):
                    refuse_unknown_choice(self.facts[name], value)


def refuse_unknown_choice(fact: Fact, value: object) -> None:
    """A misspelt value would never match, and the rule would pass over every test in silence."""
    if fact.choices and value not in fact.choices:
        raise BadValue("not-a-choice", name=fact.name, value=excerpt(value), choices=", ".join(fact.choices))
