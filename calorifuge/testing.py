"""`calorifuge check` for pytest.

from calorifuge.testing import assert_checks

def test_my_exercises():
    assert_checks(plugins="my_exercises")
"""

from calorifuge._api import exercise_named
from core.check.answers import UNCHECKED, check_exercise, is_unchecked
from core.model.exercise import Exercise
from core.plugins.locations import Folders, current_registry
from core.plugins.registry import BUILT_IN

__all__ = ["assert_checks"]


def assert_checks(*exercises: str | Exercise, plugins: Folders = ()) -> None:
    """Raise AssertionError unless each exercise matches its published answers and survives its draws.

    With no exercise named, checks all but the built-in ones. A broken plugin fails, and so does
    an exercise with no published answer.
    """
    __tracebackhide__ = True
    registry = current_registry(plugins)
    faults = [broken.message("en") for broken in registry.broken]
    chosen = exercises or [id for id, origin in registry.origins.items() if origin != BUILT_IN]
    if not chosen and not faults:
        faults.append("no exercise was found to check")
    for each in () if faults else chosen:
        faults += _faults(exercise_named(each, "en", plugins))
    if faults:
        raise AssertionError("\n".join(faults))


def _faults(exercise: Exercise) -> list[str]:
    check = check_exercise(exercise)
    faults = [
        f"{answer.step.name} ({answer.case_id}): published {answer.published.printed}, computed {answer.computed_text('en')}"
        for answer in check.answers
        if answer.status == "mismatch"
    ]
    faults += [cause("en") for cause in check.draws.failures]
    if check.error or is_unchecked(check.answers):
        faults.append((check.error or UNCHECKED)("en"))
    return [f"{exercise.id}: {fault}" for fault in faults]
