"""Writes the commands' signatures into the file that is named, for editors and type checkers."""

import inspect
import pathlib
import sys

from paratab import _commands

HEAD = """\
from collections.abc import Iterable
from typing import Literal
from ._values import Content as Content, Logic, Path as Path, Result
"""


def stub_of(name: str) -> str:
    function = getattr(_commands, name)
    # The annotations are texts, which a stub has without their quotes.
    signature = str(inspect.signature(function)).replace("'", "").replace("= None", "= ...")
    return f"def {name}{signature}:\n    {function.__doc__!r}\n"


pathlib.Path(sys.argv[1]).write_text(
    HEAD + f"__all__ = {_commands.__all__}\n" + "".join(map(stub_of, _commands.__all__)), encoding="utf-8")
