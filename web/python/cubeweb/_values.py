"""What the calls return and raise. The attributes are the keys of the command line's JSON."""

from __future__ import annotations

from dataclasses import field, fields, make_dataclass
from typing import Any

from . import _core

COMMANDS = {command["name"]: command for command in _core.table()}


def _shown(result: Any) -> str:
    """As a dataclass shows itself, without the attributes that do not apply."""
    pairs = [(each.name, getattr(result, each.name)) for each in fields(result)]
    inside = ", ".join(f"{name}={value!r}" for name, value in pairs if value is not None)
    return f"{type(result).__name__}({inside})"


def _class_for(form: dict[str, Any]) -> type:
    """A frozen dataclass. Fields with defaults come last, so a base's follow the form's own."""
    own: list[Any] = []
    for key in form["keys"]:
        how: dict[str, Any] = {} if key["certain"] or form["base"] else {"default": None}
        if not key["inherited"]:
            own.append((key["name"], Any, field(hash=not key["is_list"], **how)))
    bases: tuple[type, ...] = ()
    if form["base"]:
        own, bases = [], (CLASSES[form["base"]], make_dataclass("Own", own, frozen=True))
    made = make_dataclass(form["name"], own, bases=bases, frozen=True, repr=False,
                          namespace={"__repr__": _shown})
    made.__doc__ = f"{form['help']}. An attribute that does not apply is None.\n\n" + "\n".join(
        f"{key['name']}: {key['help']}." for key in form["keys"] if key["help"])
    return made


CLASSES: dict[str, type] = {}
for _command in COMMANDS.values():
    for _form in _command["forms"]:
        if _command["offered"] and _form["name"] not in CLASSES:
            CLASSES[_form["name"]] = _class_for(_form)


class CubeError(Exception):
    """A cube or an option was refused, or no answer was found. What does not apply is None.

    code: for programs, such as "syntax", "flipped-edge", "no-solution", "timeout" or "usage".
    message: the cause, for people.
    text: the text that was refused.
    place: a slice of its characters, so that text[place] is the fault.
    offset, length: the same place in bytes of UTF-8, as the command line's JSON has it.
    stickers: which to look at, from 0, with the faces in the order URFDLB.
    solutions: those that were found before a timeout cut the list short.
    best, best_length, lower_bound: what an optimal search knew when it timed out.
    """

    text: str | None = None
    place: slice | None = None
    offset: int | None = None
    length: int | None = None
    stickers: list[int] | None = None
    solutions: list[Any] | None = None
    best: str | None = None
    best_length: int | None = None
    lower_bound: int | None = None

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code, self.message = code, message

    def __str__(self) -> str:
        return self.message + (f" (at index {self.place.start})" if self.place else "")

    def __repr__(self) -> str:
        place = f", place={self.place!r}" if self.place else ""
        return f"CubeError({self.code!r}, {self.message!r}{place})"
