"""Two terms that a comparison finds equal cancel wholly: what is left of their sum is only rounding."""

import math

import numpy as np

from core.formulas.conditions import LAST_BITS
from core.formulas.scope import Value, some

_BLOCK = 32_768  # cases, which stay in the processor's cache from one pass to the next


def without_rounding_noise(total: Value, term: Value) -> Value:
    if not total.ndim:
        return np.float64(0) if math.fabs(total) < LAST_BITS * math.fabs(term) else total
    if total.size > _BLOCK and _is_far_from_zero(np.ravel(total), np.ravel(term)):
        return total
    noise = np.abs(total) < LAST_BITS * np.abs(term)
    return np.where(noise, 0.0, total) if some(noise) else total


def _is_far_from_zero(total: Value, term: Value) -> bool:
    """The usual case, and much quicker than a mask."""
    margin = LAST_BITS * math.sqrt(np.einsum("i,i", term, term))  # no term is larger than the norm
    if total.min() > margin:
        return True
    return all(np.abs(block).min() > margin for block in np.array_split(total, total.size // _BLOCK))
