"""What an exercise's live panel opens on."""

from typing import get_args

from core.errors import DeclarationError, declaring
from core.formulas.tree import Formula
from core.model.charts import AnyChart
from core.model.declared import Declared, several
from core.model.inputs import Field, Input
from core.model.steps import Step

End = str | float | Formula


class Live(Declared):
    """The input that the slider drags at first, and the chart that follows it.

    `between`: the slider's ends, by default around the input's default. An end that is a formula of the other inputs
    follows the reader's case. `log` spaces the positions by ratios.
    `chart`: by default, the exercise's last chart that moves with the input.
    `start`: the step that stands in for the input while it is empty. The slider then starts at its value.
    """

    def __init__(
        self,
        input: Field | None = None,
        *,
        between: tuple[End, End] | None = None,
        log: bool = False,
        chart: AnyChart | None = None,
        start: Step | None = None,
    ) -> None:
        with declaring("live"):
            several(() if input is None else [input], Field, "Live(...)")
            several(() if chart is None else [chart], get_args(AnyChart), "chart")
            self.input, self.log, self.chart = input, log, chart
            self.between = None if between is None else _ends(input, between, log)
            self.start = start
            if start is not None:
                several([start], Step, "start")
                if not isinstance(input, Input):
                    raise DeclarationError("start needs an Input to drag")
                start.equals(input).check()
            if log and between is None:
                raise DeclarationError("log=True needs between=(low, high)")


def _ends(field: Field | None, between: tuple[End, End], log: bool) -> tuple[float | Formula, ...]:
    if not isinstance(field, Input):
        raise DeclarationError("between needs an Input to drag")
    if isinstance(between, str) or len(between) != 2:
        raise DeclarationError('between takes two values: ("1 mm", "2 m")')
    low, high = ends = [end if isinstance(end, Formula) else field.read(str(end), "en") for end in between]
    for end in (each for each in ends if isinstance(each, Formula)):
        field.equals(end).check()
        if any(each is field or field in each.needs for each in end.symbols()):
            raise DeclarationError(
                f"between cannot depend on {field.name}, or its ends would move with the slider"
            )
    if not isinstance(low, Formula):
        if not isinstance(high, Formula) and not low < high:
            raise DeclarationError("between takes the lowest value, then the highest")
        if log and not field.unit.from_si(low) > 0:
            raise DeclarationError("with log=True, between starts above zero")
    return low, high
