"""What the commands take, give and raise."""

from __future__ import annotations

import operator
import os
from collections.abc import Iterator
from typing import IO, Any, NoReturn, Union

from . import _service

Path = Union[str, "os.PathLike[str]"]
"""A file's name. Where a file is read, a text with a line break is its content."""
Content = Union[bytes, IO[str], IO[bytes]]


class Error(ValueError):
    """Bad input, or a limit that left no result at all.

    `line` and `column` count from 1, and are 0 where they do not apply. `status` is the one with
    which the program would have ended.
    """

    def __init__(self, text: str, message: str = "", file: str = "", line: int = 0, column: int = 0, status: int = 2):
        super().__init__(text)
        self.message = message or text
        self.file = file
        self.line = line
        self.column = column
        self.status = status


_service.raise_as(Error)


class Logic:
    """A logic that is loaded once: a built-in one or a file by its `name`, or the `text` of a file."""

    __slots__ = ("_reply", "name")

    def __init__(self, name: Path | None = None, *, text: str | None = None):
        if (name is None) == (text is None) or name == "":
            raise TypeError("Logic takes either a name or a text")
        self._reply, self.name = _service.load_logic("<text>" if name is None else os.fspath(name), text)

    @property
    def notes(self) -> list[str]:
        """Any warnings about its file."""
        return self._reply.notes()

    def __repr__(self) -> str:
        return f"<paratab.Logic {self.name}>"


class Result:
    """What a command gives.

    Several problems, or the two of `A -||- B`, give a result with a part for each. `len`, an index
    and a loop reach the parts, and only a part then has a verdict.
    """

    __slots__ = ("_command", "_reply")

    def __init__(self, command: _service.Command, reply: _service.Reply):
        self._command = command
        self._reply = reply

    @property
    def verdict(self) -> str | None:
        """As in the JSON, such as "valid" or "unknown". None if the command gives no single one."""
        return self._reply.summary()[0] or None

    @property
    def basis(self) -> str:
        """What the verdict rests on: "kernel", "promise", "solver" or "nothing"."""
        return self._reply.summary()[1]

    @property
    def limit(self) -> str | None:
        """The limit that was reached, such as "time" or "lines"."""
        return self._reply.summary()[2] or None

    @property
    def lines(self) -> int:
        """The size of the tableau or derivation; 0 if there is none."""
        return self._reply.summary()[3]

    @property
    def countermodel(self) -> dict[str, str] | None:
        """Each subformula with its value, if there is a countermodel."""
        return dict(self._reply.row()) or None if self.verdict in ("invalid", "satisfiable") else None

    @property
    def notes(self) -> list[str]:
        """What the program would say beside its output."""
        return list(dict.fromkeys(self._reply.notes()))

    @property
    def status(self) -> int:
        """The program's exit status: 0 if all is well, and 1 if `check` rejects or `expect` is not met."""
        return self._reply.status()

    @property
    def records(self) -> list[dict[str, Any]]:
        """The command's JSON, with an object for each problem, proof or student."""
        import json
        keywords = {option.keyword for option in self._command.options}
        plain = dict.fromkeys(keywords & {"box", "document", "grid", "countermodels"}, False)
        return [json.loads(line) for line in self.write("json", **plain).split("\n") if line]

    @property
    def json(self) -> Any:
        """The command's JSON as a dict, or as a list if it has not exactly one object."""
        records = self.records
        return records[0] if len(records) == 1 else records

    def write(self, format: str | None = None, **layout: object) -> str:
        """The result in a format of its command, such as "latex", with options such as `width="12cm"`."""
        return self._command.write(self._reply, {"format": format, **layout}).decode(errors="replace")

    def __len__(self) -> int:
        return len(self._reply)

    def __getitem__(self, index: int) -> Result:
        return Result(self._command, self._reply.at(range(len(self))[operator.index(index)]))

    def __iter__(self) -> Iterator[Result]:
        return (Result(self._command, self._reply.at(index)) for index in range(len(self)))

    def __bool__(self) -> NoReturn:
        raise TypeError('a result is neither true nor false: compare its verdict, as in result.verdict == "valid"')

    def __str__(self) -> str:
        return self.write()

    def __repr__(self) -> str:
        about = f"{len(self)} results" if len(self) != 1 else self.verdict or "answered"
        return f"<paratab.Result of {self._command.name}: {about}>"

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        from ._notebook import bundle_of
        return bundle_of(self, self._command.formats)
