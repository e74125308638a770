"""What the calls return and raise. The attributes are the keys of the command line's JSON."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from typing import Any, TypeVar

_Made = TypeVar("_Made")


def made(kind: type[_Made], attributes: dict[str, Any]) -> _Made:
    """A result with these attributes, several times as fast as a frozen class's constructor."""
    result = object.__new__(kind)
    object.__setattr__(result, "__dict__", attributes)
    return result


def _shown(result: Any) -> str:
    """As a dataclass shows itself, without the attributes that do not apply."""
    pairs = [(each.name, getattr(result, each.name)) for each in fields(result)]
    inside = ", ".join(f"{name}={value!r}" for name, value in pairs if value is not None)
    return f"{type(result).__name__}({inside})"


@dataclass(frozen=True, repr=False)
class Solution:
    """Moves that reach the goal. An attribute that does not apply to the goal is None.

    solution: the moves, for the cube as it is held; they may begin with a rotation.
    length: in the metric asked for; rotations are free.
    optimal: whether it is proved that nothing is shorter.
    color, facing: the colours on the bottom and in front, after the rotation.
    slots: the slots that are filled, as they stand after the rotation.
    corners: the corners' slots, for a pseudo goal.
    pair: the one of `slots` whose pair is only ready to go in.
    ease: with sort="ease"; lower is easier to turn.
    """

    solution: str
    length: int
    optimal: bool
    color: str | None = None
    slots: list[str] | None = field(default=None, hash=False)
    facing: str | None = None
    corners: list[str] | None = field(default=None, hash=False)
    pair: str | None = None
    ease: int | None = None

    __repr__ = _shown


@dataclass(frozen=True, repr=False)
class _Case:
    scramble: str
    facelets: str
    depth: int | None
    seed: int
    index: int


@dataclass(frozen=True, repr=False)
class Scramble(Solution, _Case):
    """A random case, with the attributes of its Solution.

    scramble: moves that make it, from white on top and green in front.
    facelets: its stickers, as Cube.facelets gives them.
    depth: its optimal length, or None if that is not proved.
    seed, index: give these as `seed` and `start` to draw it again.
    """


@dataclass(frozen=True, repr=False)
class Layer:
    """The `count` of the positions at one `depth`, and what it cost to find them.

    `bytes` that they took, the hash set's `load_factor`, `seconds`, and the process's `resident`
    bytes are each None if not measured.
    """

    depth: int
    count: int
    bytes: int | None = None
    load_factor: float | None = None
    seconds: float | None = None
    resident: int | None = None

    __repr__ = _shown


@dataclass(frozen=True, repr=False)
class Census:
    """The `counts` of positions from depth 0 on; with stats=True, also their `layers`."""

    counts: list[int] = field(hash=False)
    layers: list[Layer] | None = field(default=None, hash=False)

    __repr__ = _shown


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
    solutions: list[Solution] | None = None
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
