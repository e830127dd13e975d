"""The values that a link gives: those typed, or else its variant's. And the edits that change them."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import parse_qsl, urlencode

from core.errors import InputError, Problem, UnreadableError
from core.model.exercise import Exercise
from core.model.inputs import Choice, Field, Input
from core.model.proposals import proposal_of
from core.page.link import Link
from core.practice.variants import NoVariantError, read_seed, variant
from core.solve.cases import Case, same, solve_case
from core.text import Language, Text
from core.values.dimensions import TIME
from core.values.number_reader import read_number, respelt
from core.values.printing import as_given, exact, write_number

REPEATED = Text(
    "the link gives it twice, with different values. Type the one you mean.",
    "le lien la donne deux fois, avec des valeurs différentes. Tapez celle que vous voulez.",
)
OWN = "own-values"  # in the memo, while a variant's take their place
# Left behind by a reset, these would name the next case after the last one.
ABOUT_THE_CASE = ("seed", "export-project", "export-line")


@dataclass(frozen=True)
class Values:
    typed: dict[str, str]
    seed: int | None  # of the variant that they are
    case: Case | None
    problems: list[Problem]  # why there is no case


def values_of(exercise: Exercise, link: Link) -> Values:
    typed, seed = typed_in(exercise, link)
    twice = [Problem(name, REPEATED, exercise.fields[name].label) for name in link.repeated if name in typed]
    try:
        case = solve_case(exercise, typed, link.lang)
    except InputError as error:
        return Values(typed, seed, None, [*twice, *error.problems])
    return Values(typed, seed, None if twice else case, twice)


def typed_in(exercise: Exercise, link: Link) -> tuple[dict[str, str], int | None]:
    """A link that has both a seed and inputs means its inputs."""
    own = own_values(exercise, link)
    try:
        seed = read_seed(link.values["seed"]) if "seed" in link.values else None
        if seed is not None and not own:
            return as_parameters(variant(exercise, seed), link.lang), seed
    except InputError as error:
        link.ignored += error.problems
    except NoVariantError as error:
        link.ignored.append(Problem("seed", error.cause))
    return own, None


def own_values(exercise: Exercise, link: Link) -> dict[str, str]:
    return {name: text for name, text in link.values.items() if name in exercise.fields}


def as_parameters(case: Case, lang: Language) -> dict[str, str]:
    return {field.name: field.as_typed(case[field], lang) for field in case.changed}


def put_text(exercise: Exercise, field: Field, typed: str | None, link: Link, clearing: bool = True) -> None:
    """`clearing`: what was typed in the inputs that it sets goes, since it would contradict the new value."""
    link.values |= typed_in(exercise, link)[0]
    _leave_variant(link)
    link.remove(each.name for each in exercise.inputs if clearing and field.sets(each))
    link.set(field.name, typed)


def put_value(exercise: Exercise, field: Field, value: float, link: Link) -> None:
    """As if this SI value had been typed, or this option picked."""
    is_default = same(value, field.default) and not is_checked(exercise, field)
    put_text(exercise, field, None if is_default else field_text(field, value, link.lang), link)


def field_text(field: Field, value: float, lang: Language) -> str:
    """The number alone, since the label has the unit. But 30 s has no short number of days."""
    if isinstance(field, Choice) or math.isnan(value):
        return field.as_typed(value, lang)
    shown = exact(value, field.unit)
    if (
        field.unit.dimension == TIME
        and (given := as_given(value, field.unit)).digits + 4 < shown.digits
        and same(given.si, value)
    ):
        return given.written(lang, "typed")
    return write_number(shown.number, lang, "typed")


def is_checked(exercise: Exercise, field: Field) -> bool:
    """Against a recommendation. A value chosen for it then counts as entered, even if it equals the default."""
    proposal = proposal_of(exercise)
    return proposal is not None and proposal.field is field


def reset_all(exercise: Exercise, link: Link) -> None:
    _leave_variant(link)
    link.remove([*exercise.fields, *ABOUT_THE_CASE])


def _leave_variant(link: Link) -> None:
    """Left in the link, the seed would come back with the last reset. Practice finds it in the memo."""
    if "seed" in link.values:
        link.memo["seed"] = link.values["seed"]
    link.set("seed", None)


def show_variant(exercise: Exercise, link: Link) -> None:
    link.memo[OWN] = urlencode(own_values(exercise, link) | {"lang": link.lang})
    link.remove(exercise.fields)


def show_own_values(exercise: Exercise, link: Link) -> None:
    own = Link(link.page, dict(parse_qsl(link.memo.pop(OWN, ""), keep_blank_values=True)))
    switch_language(exercise, own, link.lang)
    _leave_variant(link)
    link.remove(exercise.fields)
    link.values |= own_values(exercise, own)


def switch_language(exercise: Exercise, link: Link, new: Language) -> None:
    """Each number keeps its value, and what was refused stays refused."""
    old = link.lang
    for name, typed in list(link.values.items()):
        if isinstance(field := exercise.fields.get(name), Input):
            link.values[name] = _respelt(field.read, typed, old, new)
        elif name.endswith("-value"):
            link.values[name] = ";".join(_respelt(read_number, part, old, new) for part in typed.split(";"))
    link.set("lang", new)


def _respelt(read: Callable[[str, Language], object], typed: str, old: Language, new: Language) -> str:
    def is_read(text: str, lang: Language) -> bool:
        with suppress(UnreadableError):
            read(text, lang)
            return True
        return False

    if is_read(typed, old):
        return respelt(typed, old, new)
    # 3,000 is as doubtful in English as 3.000 in French, unless the input's range settles it.
    texts = (typed, typed.translate(str.maketrans(".,", ",.")), f"{typed} ?")
    return next((each for each in texts if not is_read(each, new)), typed)
