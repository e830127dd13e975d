"""All that an author wrote in an exercise, each with the place where they can find it."""

from collections.abc import Iterator

from core.formulas.tree import Constant, Formula, Symbol
from core.model.exercise import Exercise
from core.model.questions import Equation
from core.model.references import parts_of
from core.text import Text

QUESTION = Text("question {id}")


def _parts(exercise: Exercise) -> Iterator[tuple[Text, object]]:
    """A part may come again, under a wider place."""
    for quantity in exercise.quantities.values():
        yield from ((Text(quantity.name), part) for part in parts_of(quantity, top=True))
    for question in exercise.questions:
        yield from ((QUESTION.fill(id=question.id), part) for part in parts_of(question))
    for name, declared in list(vars(exercise).items()):
        yield from ((Text(name.removesuffix("_parts")), part) for part in parts_of(declared))


def words_in(exercise: Exercise) -> Iterator[tuple[Text, Text]]:
    seen: set[Text] = set()
    for place, part in _parts(exercise):
        if isinstance(part, Text) and part not in seen:
            seen.add(part)
            yield place, part


def latex_in(exercise: Exercise) -> Iterator[tuple[Text, str]]:
    """The LaTeX that is not inside words: symbols, and the lines of derivations."""
    places = {each.symbol: Text(each.name) for each in exercise.quantities.values()}
    for place, part in _parts(exercise):
        for node in part.as_written.nodes() if isinstance(part, Formula) else ():
            if isinstance(node, Symbol | Constant):
                places.setdefault(getattr(node, "symbol", ""), place)
    for question in exercise.questions:
        for block in question.blocks:
            if isinstance(block, Equation):
                line = " ".join(part if isinstance(part, str) else "x" for part in block.parts)
                places.setdefault(line, QUESTION.fill(id=question.id))
    return ((place, latex) for latex, place in places.items())
