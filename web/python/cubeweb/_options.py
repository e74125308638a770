"""Checks the types of keywords, and turns them into the text that the library reads.

A value of the wrong type is a TypeError. The library refuses a wrong value, with the code "usage".
"""

from __future__ import annotations

import numbers
import operator
import os
import textwrap
from typing import Any, Callable, Iterable, Sequence

from . import _core
from ._values import COMMANDS, CubeError


class HasState:
    """What this module must know of a Cube."""

    __slots__ = ("_state",)
    _state: _core.Cube


def mistyped(name: str, wanted: str, value: object) -> TypeError:
    return TypeError(f"{name} takes {wanted}, not {type(value).__name__}")


def text(name: str, value: object) -> bytes:
    """As UTF-8. A lone surrogate becomes one question mark, so characters keep their places."""
    if not isinstance(value, str):
        raise mistyped(name, "a str", value)
    return value.encode("utf-8", "replace")


def cube(name: str, value: object) -> bytes | _core.Cube:
    if isinstance(value, str):
        return value.encode("utf-8", "replace")
    if not isinstance(value, HasState):
        raise mistyped(name, "a str or a Cube", value)
    return value._state


def texts(name: str, value: object) -> list[bytes]:
    if isinstance(value, str):
        return [text(name, value)]
    if not isinstance(value, (list, tuple)):
        raise mistyped(name, "a str or a list of them", value)
    return [text(name, each) for each in value]


def flag(name: str, value: object) -> list[bytes]:
    if not isinstance(value, bool):
        raise mistyped(name, "True or False", value)
    return [b""] * value


def whole(name: str, value: Any) -> bytes:
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise mistyped(name, "an int", value)
    return b"%d" % operator.index(value)


def real(name: str, value: Any) -> bytes:
    if isinstance(value, bool) or not isinstance(value, (int, float, numbers.Real)):
        raise mistyped(name, "a number", value)
    return b"%r" % (int(value) if isinstance(value, int) else float(value))


def path(name: str, value: Any) -> bytes:
    if not isinstance(value, (str, os.PathLike)):
        raise mistyped(name, "a str or a path", value)
    return os.fsencode(value)


KINDS: dict[str, Callable[[str, Any], Any]] = {
    "text": text, "cube": cube, "texts": texts, "flag": flag, "whole": whole, "seed": whole,
    "real": real, "path": path, "names": lambda name, value: b",".join(texts(name, value)),
    "bytes": lambda name, value: (text if isinstance(value, str) else whole)(name, value)}


def located(error: CubeError, originals: Iterable[object]) -> CubeError:
    """Tells the error which of the caller's texts it is about, and where in characters."""
    for original in originals:
        if isinstance(original, str) and (encoded := text("", original)).decode() == error.text:
            error.text = original
            if error.offset is not None and error.length is not None:
                error.place = slice(*(len(encoded[:end].decode("utf-8", "ignore"))
                                      for end in (error.offset, error.offset + error.length)))
            break
    return error


class Keywords:
    """Those that one caller takes: a command's options, of these groups or else of all but one."""

    def __init__(self, caller: str, command: str, groups: Sequence[str] = ()) -> None:
        self.caller, self.command = caller, command
        self.rows = [row for row in COMMANDS[command]["options"]
                     if (row["group"] in groups if groups else row["group"] != "Machine")]
        self.checks = {row["name"]: (row["number"], KINDS[row["kind"]]) for row in self.rows}

    def help(self) -> str:
        return "\n".join(textwrap.fill(f"{row['name']}: {row['help']}.", 92,
                                       subsequent_indent="    ") for row in self.rows)

    def request(self, given: dict[str, Any]) -> _core.Request:
        """None stands for the default."""
        options = []
        for name, value in given.items():
            if (check := self.checks.get(name)) is None:
                hint = "; give it to Solver()" if name in MACHINE.checks else ""
                raise TypeError(
                    f"{self.caller}() got an unexpected keyword argument {name!r}{hint}")
            if value is not None:
                value = check[1](name, value)
                if type(value) is list:
                    options += [(check[0], each) for each in value]
                else:
                    options.append((check[0], value))
        try:
            return _core.Request(self.command, options)
        except CubeError as error:
            raise located(error, given.values()) from None


MACHINE = Keywords("Solver", "solve", ["Machine"])
