"""A formula as TeX, written the way a textbook would."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from quizgen.formula.parser import PRECEDENCE
from quizgen.formula.tree import Apply, Expression, Formula, Literal, Name

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi "
    "psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
_GREEK = {name: f"\\{name}" for name in _GREEK_NAMES.split()} | {
    "phi": r"\varphi",
    "theta": r"\vartheta",
    "epsilon": r"\varepsilon",
}
_INFIX = {
    **{"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne"},
    **{"and": r"\land", "or": r"\lor"},
}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_NAMED = {
    **{name: f"\\{name}" for name in ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "ln")},
    **{"asin": r"\arcsin", "acos": r"\arccos", "atan": r"\arctan", "log10": r"\log_{10}"},
}
_SQUARED_BY_NAME = ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh")
_FENCES = {
    "sqrt": (r"\sqrt{", "}"),
    "abs": (r"\left|", r"\right|"),
    "floor": (r"\left\lfloor ", r"\right\rfloor "),
    "ceil": (r"\left\lceil ", r"\right\rceil "),
}
_ATOM = 9
_CASES = r"\begin{cases} %s & \quad %s \\ %s & \quad %s \end{cases}"


def default_symbol(name: str) -> str:
    """phi1 becomes φ₁, R_alpha becomes R with α below, and a word stays upright."""
    stem, *indices = re.sub(r"(?<=[^\W\d_])(\d+)$", r"_\1", name).strip("_").split("_")
    index = ",".join(_letter(part) for part in indices if part)
    return f"{_letter(stem)}_{{{index}}}" if index else _letter(stem)


def _letter(word: str) -> str:
    return _GREEK.get(word) or (word if len(word) == 1 or word.isdigit() else rf"\mathrm{{{word}}}")


def to_tex(formula: Formula, symbols: Mapping[str, str], decimal_mark: str = ".") -> str:
    return _Writer(symbols, decimal_mark).write(formula.tree)


def _negated(condition: Expression) -> Expression:
    if isinstance(condition, Apply) and condition.operation in _OPPOSITES:
        return Apply(_OPPOSITES[condition.operation], condition.operands)
    return Apply("not", (condition,))


def _brackets(tex: str) -> str:
    tall = r"\frac" in tex or r"\sqrt" in tex
    return rf"\left({tex}\right)" if tall else f"({tex})"


@dataclass(frozen=True)
class _Writer:
    symbols: Mapping[str, str]
    decimal_mark: str

    def write(self, tree: Expression) -> str:
        if isinstance(tree, Literal):
            return self._literal(tree.text)
        if isinstance(tree, Name):
            return self.symbols.get(tree.name) or default_symbol(tree.name.rpartition(".")[2])
        return self._operator(tree) if tree.operation in PRECEDENCE else self._call(tree)

    def _literal(self, text: str) -> str:
        text = re.sub(r"[eE]\+?(-?)0*(\d+)$", r"\\cdot 10^{\1\2}", text).removeprefix(r"1\cdot ")
        text = re.sub(r" ?gon$", r"\\,\\mathrm{gon}", text).replace("π", r"\pi")
        text = re.sub("[°º]", r"\\text{°}", text)
        text = re.sub('[″"]', r"\\text{″}", re.sub("[′']", r"\\text{′}", text))
        return text.replace(".", "{,}") if self.decimal_mark == "," else text

    def _binding(self, tree: Expression) -> int:
        if isinstance(tree, Apply):
            if tree.operation in ("degrees", "radians"):
                return PRECEDENCE["*"]
            return (
                PRECEDENCE["^"] if tree.operation == "/" else PRECEDENCE.get(tree.operation, _ATOM)
            )
        return PRECEDENCE["*"] if r"\cdot" in self.write(tree) else _ATOM

    def _tighter_than(self, level: int, tree: Expression) -> str:
        tex = self.write(tree)
        return tex if self._binding(tree) > level else _brackets(tex)

    def _operator(self, tree: Apply) -> str:
        operation, first, last = tree.operation, tree.operands[0], tree.operands[-1]
        level = PRECEDENCE[operation]
        if operation == "neg":
            return "-" + self._following(PRECEDENCE["-"], first)
        if operation == "not":
            return r"\lnot " + self._tighter_than(PRECEDENCE["^"], first)
        if operation == "/":
            return rf"\frac{{{self.write(first)}}}{{{self.write(last)}}}"
        if operation == "^":
            return self._power(first, last)
        left = self._tighter_than(level - 1, first)
        right = self._following(level - (operation in ("+", "*")), last)
        if operation == "*":
            beside = isinstance(first, Literal) and not re.match(r"[\d.]|\\frac", right)
            return rf"{left}\,{right}" if beside else rf"{left} \cdot {right}"
        return f"{left} {_INFIX.get(operation, operation)} {right}"

    def _following(self, level: int, tree: Expression) -> str:
        tex = self._tighter_than(level, tree)
        return _brackets(tex) if tex.startswith("-") and level > PRECEDENCE["<"] else tex

    def _power(self, base: Expression, exponent: Expression) -> str:
        power = self.write(exponent)
        if isinstance(base, Apply) and base.operation in _SQUARED_BY_NAME and power.isdigit():
            return f"{_NAMED[base.operation]}^{{{power}}}{self._argument(base.operands[0])}"
        tex = self.write(base)
        simple = not isinstance(base, Apply) or base.operation == "abs"
        return f"{tex if simple and '^' not in tex else _brackets(tex)}^{{{power}}}"

    def _argument(self, tree: Expression) -> str:
        tex = self.write(tree)
        return _brackets(tex) if isinstance(tree, Apply) else rf"\,{tex}"

    def _call(self, tree: Apply) -> str:
        name, first = tree.operation, tree.operands[0]
        if name in _NAMED:
            return _NAMED[name] + self._argument(first)
        if name in ("degrees", "radians"):
            factor = r"\frac{180}{\pi}" if name == "degrees" else r"\frac{\pi}{180}"
            return rf"{self._tighter_than(PRECEDENCE['-'], first)} \cdot {factor}"
        parts = [self.write(operand) for operand in tree.operands]
        if name in _FENCES:
            return parts[0].join(_FENCES[name])
        if name == "if":
            condition, then, otherwise = parts
            return _CASES % (then, condition, otherwise, self.write(_negated(first)))
        separator = r";\ " if self.decimal_mark == "," else r",\ "
        word = name.replace("_", r"\_")
        return rf"\mathrm{{{word}}}{_brackets(separator.join(parts))}"
