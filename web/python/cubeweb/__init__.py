"""Solve, scramble and draw Rubik's cubes.

>>> import cubeweb
>>> cubeweb.solve("R U F")[0].solution
"F' U' R'"
>>> cubeweb.scramble(goal="eocross", depth=7, seed=1).depth
7

Keywords are the options of the command `cubeweb`, and attributes are the keys of its JSON.
A search lets other threads run, and Ctrl-C stops it.
"""

from __future__ import annotations

import os
import weakref
from collections import deque
from contextlib import closing
from functools import lru_cache
from typing import Any, Generator, Iterable, Iterator

from . import _core, _options
from ._cube import USUAL_FACES as _USUAL_FACES, Cube, read as _read
from ._values import Census, CubeError, Layer, Scramble, Solution, made as _made

__all__ = ["Census", "Cube", "CubeError", "Layer", "Scramble", "Solution", "Solver",
           "census", "scramble", "solve", "solve_many"]
__version__ = _core.version()

# Pickles and tracebacks name a class by its module, and only this one is a promise.
for _kind in (Census, Cube, CubeError, Layer, Scramble, Solution):
    _kind.__module__ = __name__


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


class Solver:
    """Holds the tables, each loaded or built when it is first needed. Threads may share it.

    tables: "auto" uses the large ones where they are built and fit in memory, "small" never
        does, and "large" builds them if need be.
    table_dir: by default $CUBEWEB_TABLES, else $XDG_CACHE_HOME/cubeweb, else ~/.cache/cubeweb.
    memory: a ceiling on the process's resident memory, in bytes or such as "300M" or "2G".
    threads: by default, all the cores that the process may use.
    """

    def __init__(self, **settings: Any) -> None:
        given = _options.checked("Solver", _options.MACHINE, settings)
        self._settings = {name: settings[name] for name in given}
        self._session = _core.Session(given.get("tables", 0), given.get("table_dir", b""),
                                      given.get("memory", 0), given.get("threads", 0))

    def solve(self, cube: str | Cube, **options: Any) -> list[Solution]:
        """As cubeweb.solve, on this solver's tables."""
        return _solve(self._session, cube, options)

    def solve_many(self, cubes: Iterable[str | Cube],
                   **options: Any) -> Generator[list[Solution] | CubeError, None, None]:
        """As cubeweb.solve_many, on this solver's tables."""
        return _solve_many(self._session, cubes, options)

    def scramble(self, **options: Any) -> Scramble | list[Scramble]:
        """As cubeweb.scramble, on this solver's tables."""
        return _scramble(self._session, options)

    def census(self, goal: str | None = None, **options: Any) -> Census:
        """As cubeweb.census, on this solver's tables."""
        return _census(self._session, goal, options)

    def build_table(self, name: str) -> None:
        """Builds and saves a table, such as "twophase" or "optimal", unless it is there and sound.

        A solver that has already done without the table goes on so; build before solving.
        """
        _build_table(self._session, name)

    def __repr__(self) -> str:
        settings = ", ".join(f"{name}={value!r}" for name, value in self._settings.items())
        return f"Solver({settings})"

    def __reduce__(self) -> tuple[Any, ...]:
        return Solver, (), self._settings

    def __setstate__(self, settings: dict[str, Any]) -> None:
        Solver.__init__(self, **settings)


def solve(cube: str | Cube, **options: Any) -> list[Solution]:
    """At least one solution, shortest first. `cube` is moves, stickers or a Cube.

    goal: "cube" by default, which is solved in few moves. The others, such as "2x2", "cross",
        "xcross", "eocross" and "block-123", are solved optimally.
    mask: a goal of one's own; 54 symbols, of which equal ones are interchangeable.
    then: moves, or a list of such; the goal also counts as reached where they would reach it.
    auf: a turn of U before and one after are free.
    color, facing: the colours that may go down (white by default) and in front, such as
        "white,yellow", a list, or "all".
    slots: such as "FR,BL" or a list; or "adjacent", "opposite" or "any" (the default).
    moves: only these, such as "R,U,F2"; each counts as one, unless there is a metric.
    metric: "htm", "qtm", "stm", "atm" or "aqtm".
    to: a pattern to reach instead of the solved cube.
    max_length: at most this many moves, or an error.
    time: milliseconds for which to keep shortening the solution.
    timeout: seconds after which to give up; loading and building tables is not counted.
    optimal: prove that nothing is shorter.
    count: up to this many solutions.
    each: that many for each colour; a colour that has none is left out.
    sort: "found" or "ease", the order of solutions that are equally long.
    format, faces: as for Cube.
    tables, table_dir, memory, threads: as for Solver.

    Raises CubeError if the cube or an option is refused, or there is no answer.
    """
    return _solve(_shared(options), cube, options)


def solve_many(cubes: Iterable[str | Cube],
               **options: Any) -> Generator[list[Solution] | CubeError, None, None]:
    """Solves on all cores, and yields for each cube in order what solve() would return.

    A cube that is refused or unanswered yields its CubeError, and the others go on. The keywords
    are those of solve(). `cubes` may be endless: it is read on the calling thread, at most 256
    cubes a thread ahead of the answers. Closing or dropping the generator stops the work.
    """
    return _solve_many(_shared(options), cubes, options)


def scramble(**options: Any) -> Scramble | list[Scramble]:
    """A uniformly random case; or, with `count`, a list of them, drawn on all cores.

    depth: the optimal length of the goal, exactly.
    seed: from 0 to 2**64 - 1; it gives the same cases everywhere, the command line included.
    start: begin with this case of the seed, counting from 0.
    timeout: seconds after which to give up on a case; with a depth, 60 by default.
    goal, mask, then, auf, color, facing, slots, moves, metric: as for solve(), but the slots are
        by default "FR" or "adjacent", and the facing is as the colour's rotation leaves it.
    tables, table_dir, memory, threads: as for Solver.
    """
    return _scramble(_shared(options), options)


def census(goal: str | None = None, **options: Any) -> Census:
    """Counts the positions at each depth of a goal, or of a `mask`.

    depth: stop there.
    stats: search afresh, and tell what each layer cost.
    mask, then, facing, slots, moves, metric: as for scramble().
    tables, table_dir, memory, threads: as for Solver.
    """
    return _census(_shared(options), goal, options)


@lru_cache(maxsize=4, typed=True)
def _session_for(tables: Any, table_dir: Any, memory: Any, threads: Any) -> _core.Session:
    return Solver(tables=tables, table_dir=table_dir, memory=memory, threads=threads)._session


def _shared(options: dict[str, Any]) -> _core.Session:
    """Takes the solver's settings out of the options. The last few solvers keep their tables."""
    take = options.pop
    settings = (take("tables", None), take("table_dir", None), take("memory", None),
                take("threads", None))
    try:
        return _session_for(*settings)
    except TypeError:  # of a value that cannot be hashed; the checks will name it
        pass
    return _session_for.__wrapped__(*settings)


def _question(caller: str, given: dict[str, Any]) -> tuple[dict[str, Any], tuple[int, int, bytes]]:
    """The options for solving, and how to read a cube: its size, format and order of faces."""
    options = _options.checked(caller, _options.SOLVE, given)
    size = _core.size_for(options["goal"]) if "goal" in options else 3
    format, faces = options.pop("format", 0), options.pop("faces", _USUAL_FACES)
    if "to" in options:
        try:
            options["to"] = _read("to", options["to"], size, 0, faces)
        except CubeError as error:
            error.args = error.code, error.message = "usage", "to: " + error.message
            raise
    return options, (size, format, faces)


def _outcome(answer: _core._Answer) -> list[Solution] | CubeError:
    found, error = answer
    solutions = [_made(Solution, fields) for fields in found]
    if error is None:
        return solutions
    error.solutions = solutions or None
    return error


def _solve(session: _core.Session, cube: str | Cube, given: dict[str, Any]) -> list[Solution]:
    options, how = _question("solve", given)
    outcome = _outcome(session.answer(_read("cube", cube, *how), options))
    if isinstance(outcome, CubeError):
        raise outcome
    return outcome


def _solve_many(session: _core.Session, cubes: Iterable[str | Cube],
                given: dict[str, Any]) -> Generator[list[Solution] | CubeError, None, None]:
    if isinstance(cubes, (str, bytes)):
        raise _options.mistyped("solve_many", "an iterable of cubes", cubes)
    source = iter(cubes)
    options, how = _question("solve_many", given)
    _read("cube", "", how[0], 1, how[2])  # checks the order of the faces
    stream = _core.Stream(session, options)
    stream.prepare(False)

    def case_of(cube: object) -> _core.Cube | CubeError:
        try:
            return _read("a cube", cube, *how)
        except TypeError as error:
            return CubeError("usage", str(error))
        except CubeError as error:
            return error.with_traceback(None)

    def outcomes() -> Generator[list[Solution] | CubeError, None, None]:
        ahead = session.threads() * max(1, min(256, 10000 // options.get("count", 1)))
        with closing(_in_order(stream, map(case_of, source), ahead)) as answers:
            yield from map(_outcome, answers)

    return outcomes()


def _in_order(stream: _core.Stream, cases: Iterator[_core.Cube | int | CubeError],
              ahead: int) -> Generator[_core._Answer, None, None]:
    """The answer to each case, with at most `ahead` of them in hand.

    Answers that are ready go out before another case is read, since reading may be slow. If it
    fails, the cases before it are still answered.
    """
    in_hand: deque[CubeError | None] = deque()  # None for a case that is in the stream
    failure, more = None, True
    close = weakref.finalize(in_hand, stream.close)  # also runs as the interpreter ends
    try:
        while more or in_hand:
            if in_hand and (not more or in_hand[0] or len(in_hand) >= ahead or stream.ready()):
                refusal = in_hand.popleft()
                found, error = ([], refusal) if refusal else stream.take()
                if error and error.code in ("machine", "cancelled"):
                    raise error
                yield found, error
                continue
            try:
                case = next(cases, None)
            except Exception as fault:
                case, failure = None, fault
            if case is None:
                more = False
            elif isinstance(case, CubeError):
                in_hand.append(case)
            else:
                stream.put(case)
                in_hand.append(None)
    finally:
        close()
    if failure is not None:
        raise failure


def _scramble(session: _core.Session, given: dict[str, Any]) -> Scramble | list[Scramble]:
    options = _options.checked("scramble", _options.SCRAMBLE, given)
    if "seed" not in options:
        if "start" in options:
            raise CubeError("usage", "start counts within a seed, so it needs seed")
        options["seed"] = int.from_bytes(os.urandom(8), "little")
    start, count = options.pop("start", 0), options.pop("count", None)

    def drawn(index: int, answer: _core._Answer) -> Scramble:
        found, error = answer
        if error:
            raise error
        found[0].update(seed=options["seed"], index=index)
        return _made(Scramble, found[0])

    if count is None:
        return drawn(start, session.answer(start, options))
    stream = _core.Stream(session, options)
    stream.prepare(True)
    indices = range(start, start + count)
    with closing(_in_order(stream, iter(indices), 256 * session.threads())) as answers:
        return list(map(drawn, indices, answers))


def _census(session: _core.Session, goal: str | None, given: dict[str, Any]) -> Census:
    options = _options.checked("census", _options.CENSUS, {"goal": goal, **given})
    if "goal" not in options and "mask" not in options:
        raise CubeError("usage", "name a goal to count, such as cross or eoline, or give a mask")
    layers = [Layer(depth, **fields) for depth, fields in enumerate(session.census(options))]
    return Census([layer.count for layer in layers], layers if options.get("stats") else None)


def _build_table(session: _core.Session, name: str) -> None:
    session.build_table(_options.word("name", name))
