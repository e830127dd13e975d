"""Drawings that have no scale: thermal circuits and exchangers."""

from collections.abc import Callable, Iterable, Sequence

from core.errors import DeclarationError
from core.formulas.conditions import Condition, as_condition
from core.model.declared import Declared, required_text, several
from core.model.drawings import Drawing
from core.model.inputs import Quantity
from core.text import Text, as_text

Element = Quantity | str  # text is a bare symbol, in LaTeX
Branches = list[list[Element]]  # the paths from one node to the next, each with its resistances in series


class Parallel(Declared):
    """Paths side by side between two temperatures of a circuit: each a resistance, or a list in series."""

    def __init__(self, *branches: Element | Sequence[Element]) -> None:
        self.branches: tuple[tuple[Element, ...], ...] = tuple(
            several(branch, (Quantity, str), "Parallel(...)") for branch in branches
        )
        if not 2 <= len(branches) <= 3 or not all(self.branches):
            raise DeclarationError("Parallel(...) takes two or three branches, each with a resistance")


class Circuit(Drawing):
    """Temperatures and resistances in series, alternately. LaTeX text shows a bare symbol."""

    def __init__(
        self,
        *chain: Element | Parallel,
        flow: Element = r"\Phi",
        when: Condition | None = None,
        en: str = "",
        fr: str = "",
    ) -> None:
        super().__init__(en, fr, when)
        self.chain: tuple[Element | Parallel, ...] = several(chain, (Quantity, str, Parallel), "Circuit(...)")
        self.flow = flow
        if len(chain) < 3 or len(chain) % 2 == 0 or any(isinstance(node, Parallel) for node in chain[::2]):
            raise DeclarationError("a circuit runs temperature, resistance, ..., temperature")

    def present(self, applies: Callable[[Element], bool]) -> tuple[list[Element], list[Branches]]:
        """The nodes of one case, and what lies between them.

        A resistance that does not apply is left out. Where none is left, the two nodes become one.
        """
        first, *others = (node for node in self.chain[::2] if not isinstance(node, Parallel))
        nodes, stages = [first], []
        for link, node in zip(self.chain[1::2], others, strict=True):
            declared = link.branches if isinstance(link, Parallel) else ((link,),)
            if branches := [kept for branch in declared if (kept := list(filter(applies, branch)))]:
                stages.append(branches)
                nodes.append(node)
        if stages:
            nodes[-1] = others[-1]
        return nodes, stages


class Stream(Declared):
    """One fluid of an exchanger, with its inlet and outlet temperatures."""

    def __init__(
        self,
        inlet: Quantity,
        outlet: Quantity,
        *,
        show: Quantity | Iterable[Quantity] = (),
        label: Text | str = "",
        en: str = "",
        fr: str = "",
    ) -> None:
        several((inlet, outlet), Quantity, "Stream(...)")
        self.inlet, self.outlet = inlet, outlet
        self.show: tuple[Quantity, ...] = several(show, Quantity, "show")
        self.label = as_text(label) or required_text(en, fr, "Stream(...)")


class Exchanger(Drawing):
    """Two streams, and the heat that passes between them: in counterflow, except where `parallel` holds."""

    def __init__(
        self,
        hot: Stream,
        cold: Stream,
        *,
        flow: Element = r"\Phi",
        parallel: bool | Condition = False,
        when: Condition | None = None,
        en: str = "",
        fr: str = "",
    ) -> None:
        super().__init__(en, fr, when)
        several((hot, cold), Stream, "Exchanger(...)")
        self.hot, self.cold, self.flow = hot, cold, flow
        self.parallel = parallel if isinstance(parallel, bool) else as_condition(parallel)
