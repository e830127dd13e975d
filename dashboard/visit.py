"""What one of Streamlit's own views is given."""

from dataclasses import dataclass

from core.model.exercise import Exercise
from core.page.values import Values, values_of
from core.text import Language
from dashboard.link import WidgetLink


@dataclass(frozen=True)
class WidgetVisit:
    exercise: Exercise
    link: WidgetLink

    @property
    def lang(self) -> Language:
        return self.link.lang

    def values(self) -> Values:
        """Those of the inputs beside the view. If they have no case, the page has said why."""
        return values_of(self.exercise, self.link)
