\chapter{meeting}{Meeting in the middle}
\after{exhaust}

@* Eight moves, whatever the cube. The solver of \web{search} promises a shortest solution to any cube
that is within eight moves of solved. As a rule \web{exhaust} keeps that promise for next to nothing,
because its tables see at a glance that the cube is further off. But they are blind to a cube that has
been scrambled with half turns alone, which lies in all three domino groups, and nearly blind to its
neighbours. For those, eight moves cost many times the price of solving a random cube.

There is a way that needs no insight into the cube. Only 46,741 positions are within four moves of
solved, and we can list them. A cube is within eight just if four moves or fewer take it to one of
those. This is called {\it meeting in the middle}.
@^meeting in the middle@>
\begintt
std::optional<Moves> shortest = within_eight(cube, stats);
\endtt
There are a billion and a half canonical sequences of up to eight moves, but only 46,756 of up to four.
So we make at most that many products, and put as many questions to a table that stays in the cache.

@ To make the list we walk outwards from the solved cube, and to use it we walk outwards from the
scrambled one. So one function serves both. It calls |visit| for every position that is |to_go|
canonical moves from~|cube|, and stops if that returns |true|. The moves are remembered in the |Path| of
\web{descent: Path}.

@<Walk to every position at a given depth@>=
template <class Visit>
bool walk(const Shuffler &shuffler, const Packed &cube, Path path, int to_go, MoveBits allowed, Visit &visit) {
  if (to_go == 0) return visit(cube, path);
  for (; allowed != 0; allowed &= allowed - 1) {
    const Move move = std::countr_zero(allowed);
    const Packed next = shuffler.after(cube, move);
    if (to_go == 1 ? visit(next, path.then(move))
                   : walk(shuffler, next, path.then(move), to_go - 1, moves_after(move), visit)) return true;
  }
  return false;
}

@ A position is filed under a |key|, a number that is stirred from all its bytes, together with the
first path that reached it. Nearly every question is about a position that is not there. A Bloom filter,
like that of \web{phase1near: The filter}, turns almost all of those away before they reach the hash
table. It has $2^{14}$ words, or 22 bits for each position, and fits in the cache.

@<List the positions within four moves@>=
std::uint64_t key(const Packed &cube) {
  const std::uint64_t sum = stirred(word_of(cube.corners, 0)) +
      word_of(cube.edges, 0) * 0xc2b2ae3d27d4eb4fU + word_of(cube.edges, 1) * 0x165667b19e3779f9U;
  return sum ^ sum >> 32;
}
std::uint64_t bits(std::uint64_t key) { return only(key >> 44 & 63) | only(key >> 38 & 63) | only(key >> 32 & 63); }
struct Neighbourhood {
  std::array<std::uint64_t, 1 << 14> filter = {};
  tsl::robin_map<std::uint64_t, std::uint32_t> paths;
  Neighbourhood() {
    paths.max_load_factor(0.8F);
    auto file = [&](const Packed &cube, Path path) {
      filter[key(cube) >> 50] |= bits(key(cube));
      paths.try_emplace(key(cube), std::uint32_t(path.later));
      return false;
    };
    for (int length = 0; length <= 4; length++) walk(Shuffler(), Packed(), Path(), length, all_moves, file);
  }
  @<Finish a path by way of the list@>@;
};

@ A solution is the way to the meeting, and then the listed path backwards. Two positions might share a key, so
we try it before we believe it. No two in the list do, as a test confirms; so no meeting is missed.

@<Finish a path by way of the list@>=
bool finish(const Cube &cube, std::uint64_t number, Path path, Moves &moves) const {
  const auto found = paths.find(number);
  if (found == paths.end()) return false;
  moves.clear();
  path.append_to(moves);
  const Path rest = {found->second, 0};
  for (int i = 0; i < rest.size(); i++) moves.push_back(inverse(rest.from_end(i)));
  return cube * cube_of(moves) == Cube();
}

@ We walk out one move further each time, so the first meeting gives a shortest solution.

@<Walk out from the cube until it meets the list@>=
std::optional<Moves> within_eight(const Cube &cube, Stats &stats) {
  static const Neighbourhood near;
  static const Shuffler shuffler;
  Moves moves;
  std::uint64_t nodes = 0;
  auto meet = [&](const Packed &reached, Path path) {
    nodes++;
    const std::uint64_t number = key(reached);
    return (bits(number) & ~near.filter[number >> 50]) == 0 && near.finish(cube, number, path, moves);
  };
  bool met = false;
  for (int length = 0; length <= 4 && !met; length++)
    met = walk(shuffler, pack(cube), Path(), length, all_moves, meet);
  stats.nodes += nodes;
  return met ? std::optional(tidied(moves)) : std::nullopt;
}

@* Exercises. We stop at the first meeting, without looking for one that has a shorter path in the list.
Why is it a shortest solution?
\answer{If the cube is in the list, the walk of no moves finds it, with a shortest path. Otherwise let
its distance be~$d$. No walk of fewer than $d-4$ moves can meet the list, and some walk of $d-4$ does.
Any such meeting gives at most $(d-4)+4$ moves.}

@ Why not solve every cube this way, with ten moves from each side?
\answer{The list would hold over 200 billion positions, which is some terabytes even at our twelve bytes
for each, and a hard cube would put as many questions to it. Meeting in the middle takes the square root
of the work, but needs as much memory as work.}

@* Not printed.
@(meeting.h@>=
#pragma once
#include <optional>
#include "cubepos.h"
#include "job.h"
namespace cw {
std::optional<Moves> within_eight(const Cube &cube, Stats &stats);
}

@
@(meeting.cpp@>=
#include "meeting.h"
#include <tsl/robin_map.h>
#include "descent.h"
namespace cw {
namespace {
@<Walk to every position at a given depth@>@;
@<List the positions within four moves@>@;
}
@<Walk out from the cube until it meets the list@>@;
}

@ Every position within four moves must be found at once. For longer walks |exhaust| referees.
@(meeting_test.cpp@>=
#include <gtest/gtest.h>
#include "exhaust.h"
#include "meeting.h"
using namespace cw;
TEST(meeting, lists_every_position_within_four) {
  Stats stats;
  for (std::size_t number = 0; number < opening_count(4); number++) {
    Moves walk;
    for (int i = 0; i < 4; i++) walk.push_back(opening_move(number, i));
    ASSERT_LE(within_eight(cube_of(walk), stats).value().size(), tidied(walk).size());
  }
  EXPECT_EQ(stats.nodes, opening_count(4));
}
TEST(meeting, agrees_with_the_exhaustive_search) {
  const Phase1Near near;
  const Phase2Prune phase2 = Phase2Prune::small();
  Random random(1);
  Stats stats;
  for (int i = 0; i < 60; i++) {
    Moves walk(5 + i % 10);
    for (Move &move : walk) move = i % 2 == 0 ? make_move(int(random.below(6)), 2) : random.below(move_count);
    SolutionSet kept(1, 8);
    for (int length = 0; length <= 8 && !kept.is_full(); length++)
      exhaust(Phase1Table(near), phase2, cube_of(walk), length, kept, Job(), stats);
    const std::optional<Moves> met = within_eight(cube_of(walk), stats);
    ASSERT_EQ(met.has_value(), kept.is_full());
    EXPECT_EQ(met.value_or(Moves()).size(), kept.is_full() ? kept.finds()[0].size() : 0);
  }
}
