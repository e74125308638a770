"""The keywords of each call, for type checkers and editors. __init__.py has their meanings."""

from os import PathLike
from typing import Generator, Iterable, Sequence, overload

from ._cube import Cube
from ._values import Census, CubeError, Layer, Scramble, Solution

__all__ = ["Census", "Cube", "CubeError", "Layer", "Scramble", "Solution", "Solver",
           "census", "scramble", "solve", "solve_many"]
__version__: str

_Names = str | Sequence[str]


class Solver:
    def __init__(
        self, *, tables: str = "auto", table_dir: str | PathLike[str] | None = None,
        memory: int | str | None = None, threads: int | None = None,
    ) -> None: ...

    def solve(
        self, cube: str | Cube, *, goal: str | None = None, mask: str | None = None,
        then: _Names | None = None, auf: bool = False, color: _Names | None = None,
        facing: _Names | None = None, slots: _Names | None = None, moves: _Names | None = None,
        metric: str | None = None, to: str | Cube | None = None, max_length: int | None = None,
        time: float | None = None, timeout: float | None = None, optimal: bool = False,
        count: int = 1, each: bool = False, sort: str = "found", format: str | None = None,
        faces: str | None = None,
    ) -> list[Solution]: ...

    def solve_many(
        self, cubes: Iterable[str | Cube], *, goal: str | None = None, mask: str | None = None,
        then: _Names | None = None, auf: bool = False, color: _Names | None = None,
        facing: _Names | None = None, slots: _Names | None = None, moves: _Names | None = None,
        metric: str | None = None, to: str | Cube | None = None, max_length: int | None = None,
        time: float | None = None, timeout: float | None = None, optimal: bool = False,
        count: int = 1, each: bool = False, sort: str = "found", format: str | None = None,
        faces: str | None = None,
    ) -> Generator[list[Solution] | CubeError, None, None]: ...

    @overload
    def scramble(
        self, *, count: None = None, goal: str | None = None, mask: str | None = None,
        then: _Names | None = None, auf: bool = False, color: _Names | None = None,
        facing: _Names | None = None, slots: _Names | None = None, moves: _Names | None = None,
        metric: str | None = None, depth: int | None = None, seed: int | None = None,
        start: int | None = None, timeout: float | None = None,
    ) -> Scramble: ...

    @overload
    def scramble(
        self, *, count: int, goal: str | None = None, mask: str | None = None,
        then: _Names | None = None, auf: bool = False, color: _Names | None = None,
        facing: _Names | None = None, slots: _Names | None = None, moves: _Names | None = None,
        metric: str | None = None, depth: int | None = None, seed: int | None = None,
        start: int | None = None, timeout: float | None = None,
    ) -> list[Scramble]: ...

    def census(
        self, goal: str | None = None, *, mask: str | None = None, then: _Names | None = None,
        facing: _Names | None = None, slots: _Names | None = None, moves: _Names | None = None,
        metric: str | None = None, depth: int | None = None, stats: bool = False,
    ) -> Census: ...

    def build_table(self, name: str) -> None: ...


def solve(
    cube: str | Cube, *, goal: str | None = None, mask: str | None = None,
    then: _Names | None = None, auf: bool = False, color: _Names | None = None,
    facing: _Names | None = None, slots: _Names | None = None, moves: _Names | None = None,
    metric: str | None = None, to: str | Cube | None = None, max_length: int | None = None,
    time: float | None = None, timeout: float | None = None, optimal: bool = False, count: int = 1,
    each: bool = False, sort: str = "found", format: str | None = None, faces: str | None = None,
    tables: str = "auto", table_dir: str | PathLike[str] | None = None,
    memory: int | str | None = None, threads: int | None = None,
) -> list[Solution]: ...


def solve_many(
    cubes: Iterable[str | Cube], *, goal: str | None = None, mask: str | None = None,
    then: _Names | None = None, auf: bool = False, color: _Names | None = None,
    facing: _Names | None = None, slots: _Names | None = None, moves: _Names | None = None,
    metric: str | None = None, to: str | Cube | None = None, max_length: int | None = None,
    time: float | None = None, timeout: float | None = None, optimal: bool = False, count: int = 1,
    each: bool = False, sort: str = "found", format: str | None = None, faces: str | None = None,
    tables: str = "auto", table_dir: str | PathLike[str] | None = None,
    memory: int | str | None = None, threads: int | None = None,
) -> Generator[list[Solution] | CubeError, None, None]: ...


@overload
def scramble(
    *, count: None = None, goal: str | None = None, mask: str | None = None,
    then: _Names | None = None, auf: bool = False, color: _Names | None = None,
    facing: _Names | None = None, slots: _Names | None = None, moves: _Names | None = None,
    metric: str | None = None, depth: int | None = None, seed: int | None = None,
    start: int | None = None, timeout: float | None = None, tables: str = "auto",
    table_dir: str | PathLike[str] | None = None, memory: int | str | None = None,
    threads: int | None = None,
) -> Scramble: ...


@overload
def scramble(
    *, count: int, goal: str | None = None, mask: str | None = None, then: _Names | None = None,
    auf: bool = False, color: _Names | None = None, facing: _Names | None = None,
    slots: _Names | None = None, moves: _Names | None = None, metric: str | None = None,
    depth: int | None = None, seed: int | None = None, start: int | None = None,
    timeout: float | None = None, tables: str = "auto",
    table_dir: str | PathLike[str] | None = None, memory: int | str | None = None,
    threads: int | None = None,
) -> list[Scramble]: ...


def census(
    goal: str | None = None, *, mask: str | None = None, then: _Names | None = None,
    facing: _Names | None = None, slots: _Names | None = None, moves: _Names | None = None,
    metric: str | None = None, depth: int | None = None, stats: bool = False, tables: str = "auto",
    table_dir: str | PathLike[str] | None = None, memory: int | str | None = None,
    threads: int | None = None,
) -> Census: ...
