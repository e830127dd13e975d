"""How a textbook’s example is cited, when it was read in a transcription."""

from calorifuge import Text

FOSSEE = "as transcribed in the FOSSEE Python Textbook Companions"
_VALUES_FROM = Text("Values from {book}, example {example}, {fossee}.",
    "Valeurs tirées {de}{book}, exemple {example}, d’après sa transcription dans les FOSSEE Python Textbook Companions.")


def values_from(book: str, example: Text | str) -> Text:
    return _VALUES_FROM.fill(book=book, example=example, fossee=FOSSEE, de="d’" if book[0] in "AEIOU" else "de ")
