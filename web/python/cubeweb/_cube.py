"""Cubes, and reading them from text."""

from __future__ import annotations

from typing import Any, Sequence

from . import _core, _options
from ._values import CubeError

USUAL_FACES = b"URFDLB"
_PAINT = str.maketrans("URFDLB", "WRGYOB")


def locate(error: CubeError, text: str) -> None:
    """Tells the error which text it is about, and where in characters."""
    error.text = text
    if error.offset is not None and error.length is not None:
        encoded = _options.text("text", text)
        error.place = slice(*(len(encoded[:end].decode("utf-8", "ignore"))
                              for end in (error.offset, error.offset + error.length)))


def read(name: str, cube: object, size: int, format: int, faces: bytes) -> _core.Cube:
    """The extension's cube for what a user gave as `name`. A size of 0 is as the stickers say."""
    if isinstance(cube, Cube):
        return cube._state
    if not isinstance(cube, str):
        raise _options.mistyped(name, "a str or a Cube", cube)
    try:
        return _core.read(_options.text(name, cube), size, format, faces)
    except CubeError as error:
        if error.code != "usage":
            locate(error, cube)
        raise


class Cube:
    """A cube that can be solved, with its colours and the way it is held. It never changes.

    `text` is moves (the cube that they leave, from white on top and green in front) or stickers.
    `size` is 2 or 3; by default moves turn a 3x3x3, and stickers say for themselves. `format` is
    "moves" or "facelets", instead of a guess, and `faces` is the order of the stickers' faces,
    "URFDLB" by default. Anything but a possible cube raises CubeError.

    Cubes are equal if they show the same colours. A notebook draws one, and print() unfolds it.
    """

    __slots__ = ("_state",)
    _state: _core.Cube

    def __init__(self, text: str = "", *, size: int | None = None, format: str | None = None,
                 faces: str | None = None) -> None:
        if not isinstance(text, str):
            raise _options.mistyped("text", "a str", text)
        how = _options.checked("Cube", _options.READ, dict(size=size, format=format, faces=faces))
        self._state = read("text", text, how.get("size", 0), how.get("format", 0),
                           how.get("faces", USUAL_FACES))

    @property
    def size(self) -> int:
        """3 for the 3x3x3, and 2 for the 2x2x2."""
        return self._state.size()

    @property
    def facelets(self) -> str:
        """The stickers of the faces U R F D L B, each row by row, as the letters URFDLB."""
        return self._state.facelets()

    @property
    def colors(self) -> str:
        """The same stickers as the initials of their colours, WRGYOB."""
        return self._state.colors()

    def after(self, moves: str) -> Cube:
        """The cube that these moves make of this one."""
        turned = object.__new__(Cube)
        try:
            turned._state = self._state.after(_options.text("moves", moves))
        except CubeError as error:
            locate(error, moves)
            raise
        return turned

    def svg(self, *, steps: str = "", goal: str | None = None, mask: str | None = None,
            color: str | Sequence[str] | None = None, facing: str | Sequence[str] | None = None,
            slots: str | Sequence[str] | None = None) -> str:
        """A picture of the unfolded cube, and of one more after each move of `steps`.

        With a `goal` or a `mask`, the stickers that do not matter to it are grey.
        """
        options = _options.checked("svg", _options.SHOW, dict(
            goal=goal, mask=mask, color=color, facing=facing, slots=slots))
        try:
            return self._state.svg(_options.text("steps", steps), options)
        except CubeError as error:
            if error.code != "usage":
                locate(error, steps)
            raise

    def _repr_svg_(self) -> str:
        return self.svg()

    def __str__(self) -> str:
        return self._state.net().rstrip("\n")

    def _stickers(self) -> str:
        """Text that reads as this cube: its face letters, unless they would lose its colours."""
        return self.facelets if self.facelets.translate(_PAINT) == self.colors else self.colors

    def __repr__(self) -> str:
        return f"Cube({self._stickers()!r})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Cube):
            return NotImplemented
        return self.colors == other.colors

    def __hash__(self) -> int:
        return hash(self.colors)

    def __reduce__(self) -> tuple[Any, ...]:
        return Cube, (self._stickers(),)
