"""Checks keywords as the command line checks its options, and converts them for the extension.

A value of the wrong type is a TypeError, and a wrong value is a CubeError with the code "usage".
"""

from __future__ import annotations

import math
import numbers
import operator
import os
import re
from typing import Any, Callable, Iterable

from ._values import CubeError

Check = Callable[[str, Any], Any]


def mistyped(name: str, wanted: str, value: object) -> TypeError:
    return TypeError(f"{name} takes {wanted}, not {type(value).__name__}")


def rejected(name: str, wanted: str, value: object) -> CubeError:
    return CubeError("usage", f"{name} takes {wanted}, not {value!r}")


def text(name: str, value: object) -> bytes:
    """As UTF-8. A lone surrogate becomes one question mark, so characters keep their places."""
    if not isinstance(value, str):
        raise mistyped(name, "a str", value)
    return value.encode("utf-8", "replace")


def word(name: str, value: object) -> bytes:
    """The library takes empty text for its default, which would hide a mistake."""
    if not (encoded := text(name, value)):
        raise CubeError("usage", f"{name} is empty")
    return encoded


def texts(name: str, value: object) -> list[bytes]:
    if isinstance(value, str):
        return [text(name, value)]
    if not isinstance(value, (list, tuple)):
        raise mistyped(name, "a str or a list of them", value)
    return [text(name, each) for each in value]


def names(name: str, value: object) -> bytes:
    """A list with commas between, as the library reads it."""
    return word(name, value if isinstance(value, str) else b",".join(texts(name, value)).decode())


def flag(name: str, value: object) -> bool:
    if not isinstance(value, bool):
        raise mistyped(name, "True or False", value)
    return value


def whole(low: int, high: int) -> Callable[[str, Any], int]:
    def check(name: str, value: Any) -> int:
        if isinstance(value, bool) or not hasattr(value, "__index__"):
            raise mistyped(name, "an int", value)
        if not low <= (number := operator.index(value)) <= high:
            raise rejected(name, f"a whole number from {low} to {high}", value)
        return number
    return check


def duration(unit: str, micros: float, may_be_zero: bool) -> Check:
    """In microseconds, rounded up so that a very short time does not turn into none."""
    def check(name: str, value: Any) -> int:
        if isinstance(value, bool) or not isinstance(value, (int, float, numbers.Real)):
            raise mistyped(name, f"a number of {unit}", value)
        if value < 0 or not value <= 1e9:
            raise rejected(name, f"a number of {unit}, such as 10 or 0.5", value)
        if value == 0 and not may_be_zero:
            raise rejected(name, "a time above zero", value)
        return math.ceil(float(value) * micros)
    return check


def choice(*words: str) -> Callable[[str, Any], int]:
    """The words are in the order of the enumeration that they stand for."""
    def check(name: str, value: Any) -> int:
        if (given := text(name, value).decode().lower()) not in words:
            raise rejected(name, "one of " + ", ".join(words), value)
        return words.index(given)
    return check


def folder(name: str, value: Any) -> bytes:
    if not isinstance(value, (str, os.PathLike)):
        raise mistyped(name, "a str or a path", value)
    if not (path := os.fsencode(value)) or b"\0" in path:
        raise rejected(name, "the name of a folder", value)
    return path


def memory(name: str, value: object) -> int:
    if not isinstance(value, str):
        return whole(1, 10**18)(name, value)
    match = re.fullmatch(r"((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?:([kmgt])(i)?)?b?", value.lower())
    if match:
        scale = (1024 if match[3] else 1000) ** " kmgt".index(match[2] or " ")
        if 1 <= (size := float(match[1]) * scale) <= 1e18:
            return int(size)
    raise rejected(name, "a size such as 300M or 2G", value)


MOST_CASES = 10**15
CHECKS: dict[str, Check] = {
    "goal": word, "mask": word, "then": texts, "auf": flag, "color": names, "facing": names,
    "slots": names, "moves": names, "metric": word, "depth": whole(0, 1000),
    "max_length": whole(0, 1000), "time": duration("milliseconds", 1e3, True), "optimal": flag,
    "count": whole(1, 10**6), "sort": choice("found", "ease"), "each": flag,
    "timeout": duration("seconds", 1e6, False), "stats": flag,
    "seed": whole(0, 2**64 - 1), "start": whole(0, MOST_CASES),
    "format": choice("guess", "moves", "facelets"), "faces": word, "size": whole(2, 3),
    "to": lambda name, value: value,  # it is read once the goal is known
    "tables": choice("auto", "small", "large"), "table_dir": folder, "memory": memory,
    "threads": whole(1, 1024),
}


def _only(keywords: Iterable[str]) -> dict[str, Check]:
    return {keyword: CHECKS[keyword] for keyword in keywords}


_GOAL = ["goal", "mask", "facing", "slots"]
_MOVES = ["then", "moves", "metric"]
MACHINE = _only(["tables", "table_dir", "memory", "threads"])
READ = _only(["size", "format", "faces"])
SHOW = _only(_GOAL + ["color"])
CENSUS = _only(_GOAL + _MOVES + ["depth", "stats"])
SCRAMBLE = _only(_GOAL + _MOVES + ["color", "auf", "depth", "seed", "start", "timeout"])
SCRAMBLE["count"] = whole(1, MOST_CASES)
SOLVE = _only(_GOAL + _MOVES + ["color", "auf", "to", "max_length", "time", "optimal", "count",
                                "sort", "each", "timeout", "format", "faces"])


def checked(caller: str, checks: dict[str, Check], given: dict[str, Any]) -> dict[str, Any]:
    """The keywords that were given, converted. None stands for the default."""
    options = {}
    for name, value in given.items():
        if (check := checks.get(name)) is None:
            hint = "; give it to Solver()" if name in MACHINE else ""
            raise TypeError(f"{caller}() got an unexpected keyword argument {name!r}{hint}")
        if value is not None:
            options[name] = check(name, value)
    if "mask" in options and "goal" in options:
        raise CubeError("usage", "mask and goal do not go together")
    if "faces" in options and options.get("format") == 1:
        raise CubeError("usage", "faces orders stickers, but format says moves")
    return options
