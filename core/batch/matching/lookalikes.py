"""Whether an unused column may hold data, and for which inputs. It raises doubts, and reads nothing."""

import re
from collections.abc import Collection

from core.batch.matching.heads import ColumnHead, is_quantity, is_value
from core.batch.matching.input_names import InputNames, tidied
from core.batch.matching.options import named_in_cells
from core.batch.matching.units import bracketed, suffixed, unit_spelt
from core.batch.matching.words import (
    LABELS,
    MEASURES,
    QUALIFIERS,
    THINGS,
    VARIANTS,
    Words,
    as_written,
    corrected,
    words_of,
)
from core.batch.reading.cells import text_of
from core.model.inputs import Field, Input

_ACROSS = frozenset({"diameter", "radius"})
_SIZES = _ACROSS | {"length", "height", "depth", "thickness"}
_OF_A_MATERIAL = frozenset({"conductivity", "emissivity", "density", "viscosity", "diffusivity"})


def meant_for(head: ColumnHead, names: InputNames, missing: Collection[Field]) -> list[Field] | None:
    """Of the `missing` inputs, those that the column looks like. None for numbers that could be anything."""
    header = tidied(head.text)
    if (head.text and not header) or names.is_a_result(header):
        return []
    has_digits = any(re.search(r"\d", text_of(cell)) for cell in head.sample) or not head.sample
    is_vague = Words() < words_of(header) <= THINGS | {"material"} and not names.named_by(header)[0]
    known = names.known_as(header)
    meant: list[Field] | None = [each for each in known if (not is_vague if each.keys else has_digits)]
    if not meant and has_digits and (head.holds_numbers or words_of(header) & MEASURES or not head.sample):
        meant = _for_numbers(head, names, missing)
    elif not meant:
        ticked = [each for each in names.exercise.inputs if each.keys and is_value(header, each)]  # yes or no
        named = [] if is_vague else named_in_cells(head, names, share=0)
        meant = [*(named[:1] or ticked[:1] or _for_materials(head, names))]
    meant = meant and [each for each in dict.fromkeys(meant) if each in missing]
    # Rather than a second layer's input, or one that few cases use, a header suggests the plainest.
    first = [each for each in meant or () if not re.search("[2-9]", each.name)]
    return [each for each in first if each.when is None or each.uses] or first or meant


def _for_materials(head: ColumnHead, names: InputNames) -> list[Field]:
    """A table may name a material where the exercise wants its properties."""
    words = corrected(words_of(head.text), Words())
    if words <= THINGS or words & LABELS - {"name"}:
        return []
    of_matter = [each for each in names.usual if each.keys or names.vocabulary[each] & _OF_A_MATERIAL]
    # A name sets what its own thing is made of. That is in doubt unless the cells give the usual matter.
    own = [each for each in names.exercise.inputs if each.uses and "conductivity" in names.measures[each]]
    if own and words - THINGS == {"material"}:
        is_usual = all(words_of(text_of(cell)) & THINGS for cell in head.sample)
        return [] if is_usual else own + ([] if words & THINGS else of_matter[:1])
    return _closest(words, names, of_matter, least=int("material" not in words))


def _for_numbers(head: ColumnHead, names: InputNames, missing: Collection[Field]) -> list[Field] | None:
    inputs: list[Field] = [each for each in names.exercise.inputs if isinstance(each, Input)]
    stem, unit = _words_and_unit(head, inputs)
    cells = [text_of(cell) for cell in head.sample]
    is_count = not unit and any(cells == [str(row + first) for row in range(len(cells))] for first in (0, 1))
    words = corrected(words_of(stem, not is_count), Words().union(*names.vocabulary.values()))
    suited = [each for each in inputs if not unit or unit_spelt(unit, each.unit)]
    if measures := words & MEASURES | (_ACROSS if words & _ACROSS else Words()):
        alike = [each for each in inputs if measures & names.measures[each]]
        if not alike and measures & _SIZES and not as_written(stem) & LABELS:
            return None  # a height may be the length, or a side of the area
        best = _closest(rest := words - MEASURES, names, [each for each in alike if each in suited] or alike)
        if rest and rest <= VARIANTS and any(each not in missing for each in best):
            return []
        # A layer's diameter gives its thickness, which a table in English may also call t.
        layers = [
            each for each in suited if "thickness" in names.measures[each] and (unit or words & _ACROSS)
        ]
        return best + _closest(words & QUALIFIERS, names, layers, least=1)[:1]
    if unit:
        return [each for each in suited if each in names.usual or (each.default and not each.optional)]
    if within := [each for each in inputs if any(wording <= words for wording in names.wordings[each])]:
        return within
    is_label = is_count or (words <= THINGS if words else not head.position) or words & LABELS
    return [] if is_label or not any(map(is_quantity, head.sample)) else None


def _words_and_unit(head: ColumnHead, inputs: list[Field]) -> tuple[str, str]:
    """A header may be nothing but a unit, such as “ml” for a length."""
    header = tidied(head.text)
    for words, typed in ((header, head.unit), *bracketed(header), *suffixed(header), ("", header)):
        is_sign = not typed[:1].isalpha() or "/" in typed or header.endswith((f"({typed})", f"[{typed}]"))
        likes = [each.unit for each in inputs] + [None] * is_sign
        if len(words + typed) > 1 and any(unit_spelt(typed, like) for like in likes):
            return words, typed
    return header, ""


def _closest(words: Words, names: InputNames, fields: list[Field], least: int = 0) -> list[Field]:
    """Those that share most words with the header. With none shared, the usual ones come first."""
    shared = {each: len(words & names.vocabulary[each]) for each in fields}
    best = [each for each in fields if shared[each] == max(least, *shared.values())]
    usual = [each for each in fields if not each.optional and each.when is None]
    if words and words <= {"maximum", "minimum"} and all(each.optional for each in best):
        return usual + best  # “Max. temperature” need not be a limit
    return best if least or any(shared.values()) else usual or best
