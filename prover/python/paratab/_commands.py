"""A function for each row of the service's table of commands."""

import inspect
from collections.abc import Callable

from . import _service
from ._values import Result

_TYPES = {"flag": "bool", "text": "str", "whole": "int", "number": "float",
          "logic": "Logic | Path", "input": "Path | Content", "output": "Path"}


def _parameter(option: _service.Option) -> inspect.Parameter:
    words = (word if word.isdigit() else f'"{word}"' for word in option.choices)
    annotation = _TYPES.get(option.type) or f"Literal[{', '.join(words)}]"
    if option.type == "text" and not option.is_operand:
        annotation += " | int"
    if option.takes_several:
        annotation += f" | Iterable[{annotation}]"
    kind = inspect.Parameter.POSITIONAL_OR_KEYWORD if option.is_operand else inspect.Parameter.KEYWORD_ONLY
    if option.is_required:
        return inspect.Parameter(option.keyword, kind, annotation=annotation)
    return inspect.Parameter(option.keyword, kind, default=None, annotation=annotation + " | None")


def _function(command: _service.Command) -> Callable[..., Result]:
    ask = command.ask

    def function(*operands: object, **keywords: object) -> Result:
        return Result(command, ask(operands, keywords))

    options = sorted(command.options, key=lambda option: not option.is_operand)
    function.__name__ = function.__qualname__ = command.name
    function.__module__ = "paratab"
    function.__doc__ = command.help + ".\n\n" + "\n".join(f"{option.keyword}: {option.help}." for option in options)
    setattr(function, "__signature__", inspect.Signature([_parameter(each) for each in options], return_annotation="Result"))
    return function


__all__ = _service.command_names()
globals().update({name: _function(_service.Command(name)) for name in __all__})
