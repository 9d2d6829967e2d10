"""How a result shows in a notebook: as its tree, its table or its diagram, and else as text."""

import csv
import html
import io

from ._values import Error, Result

# A browser takes seconds to lay out more than this, and no one reads it there.
_MOST_CHARACTERS = 1_000_000
_MOST_PARTS = 100


def _written(result: Result, format: str) -> str:
    try:
        text = result.write(format)
    except Error:
        return ""
    return text if len(text) <= _MOST_CHARACTERS else ""


def _table(sheet: str) -> str:
    rows = ("".join(f"<{'td' if index else 'th'}>{html.escape(cell)}" for cell in row)
            for index, row in enumerate(csv.reader(io.StringIO(sheet.removeprefix("\ufeff")))))
    return "<table>" + "".join(f"<tr>{row}" for row in rows) + "</table>"


def bundle_of(result: Result, formats: list[str]) -> dict[str, str]:
    """The result in each of the media that a notebook may choose from."""
    if len(result) > _MOST_PARTS:
        return {"text/plain": repr(result)}
    text = _written(result, "text")
    bundle = {"text/plain": text or repr(result)}
    if "csv" in formats and (sheet := _written(result, "csv")):
        # A table has no place for its verdict, or for what that rests on.
        verdict = result.verdict if len(result) == 1 else None
        bundle["text/html"] = (f"<p>{html.escape(verdict)}</p>" if verdict else "") + _table(sheet)
    elif diagram := _written(result, "diagram"):
        bundle["text/html"] = f"<pre>{html.escape(text)}</pre>{diagram[diagram.index('<svg'):]}"
    elif "svg" in formats and len(result) == 1 and result.lines > 0 and (tree := _written(result, "svg")):
        bundle["image/svg+xml"] = tree
    return bundle
