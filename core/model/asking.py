"""What practice can ask besides numbers, and the mistakes that it should know."""

import re
from collections.abc import Mapping

from core.errors import DeclarationError, declaring
from core.formulas.conditions import Condition, as_condition
from core.formulas.scope import Scope
from core.formulas.tree import Operand, Symbol, as_formula
from core.model.declared import Declared, required_text, several
from core.model.inputs import Variable
from core.model.steps import Step
from core.text import Text, as_text


class Expression(Step):
    """A formula that the student must find, and that no step holds: it may use variables, as T(r) does.

    `question`: the id of the question that asks for it.
    `near`: a usual value of a variable, around which answers are compared.
    """

    def __init__(
        self,
        name: str,
        symbol: str,
        formula: Operand,
        unit: str = "",
        *,
        question: str,
        en: str = "",
        fr: str = "",
        why: Text | str = "",
        near: Mapping[Variable, Operand] | None = None,
    ) -> None:
        super().__init__(name, symbol, formula, unit, en=en, fr=fr, why=why)
        with declaring(f"expression {name}"):
            self.question = question
            several(list(near or {}), Variable, "a key of near")
            self.near = tuple((each, as_formula(value)) for each, value in (near or {}).items())
            for variable, value in self.near:
                variable.equals(value).check()


class Option(Declared):
    """One answer to a concept question.

    `right`: the condition under which it is the right one; True or False if the numbers do not matter.
    `why_not`: what a student is told who picks it when it is wrong.
    """

    def __init__(
        self, key: str, right: Condition | bool, *, en: str = "", fr: str = "", why_not: Text | str = ""
    ) -> None:
        with declaring(f"option {key}"):
            _check_name(key)
            self.key, self.text, self.why_not = key, required_text(en, fr, "it"), as_text(why_not)
            self.right = right if isinstance(right, bool) else as_condition(right)
            if right is not True and not self.why_not:
                raise DeclarationError("it can be wrong, so it needs its reason: why_not=Text(...)")

    def is_right(self, scope: Scope) -> bool:
        return self.right if isinstance(self.right, bool) else bool(scope.holds(self.right))


class Concept(Declared):
    """A question (`en`, `fr`) with options, of which the variant's numbers make exactly one right.

    `question`: the id of the question that it goes with; by default, that of the last step that decides it.
    `why`: what the student is told once it is answered.
    `when`: the variants that ask it; by default, all.
    """

    def __init__(
        self,
        name: str,
        *options: Option,
        en: str = "",
        fr: str = "",
        question: str = "",
        why: Text | str = "",
        when: Condition | None = None,
    ) -> None:
        with declaring(f"concept {name}"):
            _check_name(name)
            self.name, self.question = name, question
            self.prompt, self.why = required_text(en, fr, "it"), as_text(why)
            self.when = None if when is None else as_condition(when)
            self.options: tuple[Option, ...] = several(options, Option, "it")
            if len({each.key for each in self.options}) < max(2, len(self.options)):
                raise DeclarationError("it needs two options or more, each with its own key")

    @property
    def decided_by(self) -> tuple[Symbol, ...]:
        conditions = (each.right for each in self.options if isinstance(each.right, Condition))
        return tuple(dict.fromkeys(symbol for each in conditions for symbol in each.symbols()))


class Mistake(Declared):
    """A wrong formula for a step, and (`en`, `fr`) what a student is told who gets its number.

    The formula need not have the step's dimension. `when`: the variants in which it can be made.
    """

    def __init__(
        self, step: Step, formula: Operand, *, en: str = "", fr: str = "", when: Condition | None = None
    ) -> None:
        with declaring("a mistake"):
            several([step], Step, "its first argument")
        with declaring(f"a mistake in {step.name}"):
            if step.keys:
                raise DeclarationError("only a number can be mistaken")
            self.step, self.formula = step, as_formula(formula)
            self.formula.kind()
            self.text = required_text(en, fr, "it")
            self.when = None if when is None else as_condition(when)


def _check_name(name: object) -> None:
    if not isinstance(name, str) or not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name):
        raise DeclarationError("its first argument is a name, made of ASCII letters, digits and _")
