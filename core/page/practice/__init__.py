"""Practice: a variant's statement and data, its questions, and the score.

Answers stay out of the link, so that sharing a variant does not share them.
"""

from core.page.practice.view import show

__all__ = ["show"]
