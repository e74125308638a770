\chapter{exhaust}{Trying every sequence of one length}
\after{descent phase2prune solutionset}

@* Three groups for the price of one. To call a solution {\it optimal\/} we must have tried everything
shorter, or have a reason why we need not. This chapter offers to a |SolutionSet| every solution of
exactly a given length. Called with lengths 0, 1, 2,~\dots, it is IDA* for the whole cube, in one phase,
and its first find is optimal.
@^IDA*@>@^optimal solution@>
\begintt
SolutionSet kept(1, 20);
for (int length = 0; !kept.is_full(); length++)
  exhaust(phase1, phase2, cube, length, kept, job, stats);
\endtt
It needs a pruning table, and Michael Reid saw that we have one already \cite{Reid 1997a}. The solved
cube lies in~$H$, so the distance to~$H$ is a lower bound on the distance to solved. And $H$ has two
sisters, in which the R--L or the F--B axis plays the part of~U--D. The same table serves for them, if
we tilt the cube before asking. That makes three lower bounds, and a move is worth trying only if all
three allow it. For the example they are 10, 10 and~9.
@^Reid, Michael@>
\figure{1}{The solved cube lies in all three domino groups, so a solution must approach all three.}

@ The bounds are typically 9 or~10, so nothing is pruned until ten moves are left, and then nearly
everything is. With the large table the example takes 7838 nodes at thirteen moves, and 1,324,824 at fifteen. So this search serves for short lengths. It is also the plain method that
\web{bothends} improves on, and is tested against.

The deepening always ends, for every cube can be solved in twenty moves, as Rokicki, Kociemba, Davidson
and Dethridge proved in 2010 \cite{Rokicki 2010}.
@^God's number@>

@* Three axes. On axis~$a$ we follow the conjugate of the cube by symmetry $16a$, and so must make the
conjugates of our moves. That symmetry takes U to~R to~F, and D to~L to~B; in a set of moves it
rotates each half, of nine bits, by one face. Advice is translated back by the opposite rotation.
\figure{2}{Translating advice back from axis 1. In each half, two faces move down and the third wraps
round.}
The bits that merely move down land in the set |stay|. In octal a digit is a face, so |0777| is one
half, and multiplying by |01001| copies a pattern into both.

@<Translate moves between the three axes@>=
constexpr Move tilted(Move move, int axis) { return move / 9 * 9 + (move + 3 * axis) % 9; }
constexpr MoveBits untilted(MoveBits moves, int axis) {
  const MoveBits stay = 01001U * (0777U >> (3 * axis));
  return (moves >> (3 * axis) & stay) | (moves << (9 - 3 * axis) & all_moves & ~stay);
}
using Cosets = std::array<Coset, 3>;
Cosets cosets_of(const Cube &cube) {
  Cosets cosets;
  for (int a = 0; a < 3; a++) cosets[a] = Kocsymm::get().coset_of(pack(conjugate(cube, 16 * a)));
  return cosets;
}

@* The search. It has the shape of the search in \web{descent: Many nodes at once}, but a node has three
cosets, and three reads are announced for it. It carries the moves |made| so far, but no cube. There is
room for thirty moves, for those who ask to see long solutions too. One |Exhaustion| serves one task.

@<Declare the exhaustive search@>=
struct Exhaustion {
  struct Node {
    Cosets cosets;
    std::array<SymCoord, 3> coords;
    std::array<Move, 31> path;
    std::uint8_t made;
  };
  const Phase1Table &phase1;
  const Phase2Prune &phase2;
  const Packed cube;
  const int length;
  SolutionSet &kept;
  Serial serial; // of the next find
  const Kocsymm &maps = Kocsymm::get();
  const Adviser &adviser = phase1.adviser;
  Agenda<Node> agenda = {};
  @<Choose the moves that all three axes allow@>@;
  @<Search one task@>@;
  @<Ask phase two about a cube that cannot leave $H$@>@;
  @<Check a sequence that has reached all three groups@>@;
};

@ We can be a little stricter than Reid, by a remark of Michiel de Bondt's (see \cite{Kociemba}). The
last move of a solution turns a face of some axis. That is a domino move for that axis, so the cube was
in that axis's group already, a move before the end. So with $t$ moves to go, one of the three distances
must be less than~$t$. In other words, three equal bounds are worth one more than they say. A move is
kept only if it passes on all three axes, and passes with a move to spare on at least one. The first
exercise measures what that saves.
@^de Bondt, Michiel@>

@<Choose the moves that all three axes allow@>=
MoveBits advice(const Node &node) const {
  const int to_go = length - node.made;
  MoveBits all = node.made == 0 ? all_moves : moves_after(node.path[node.made - 1]);
  MoveBits spare = to_go == 1 ? all_moves : 0;
  for (int a = 0; a < 3; a++) {
    const Advice entry = phase1.entry(node.coords[a].index);
    all &= untilted(adviser.moves(entry, node.coords[a].symmetry, to_go) & all_moves, a);
    spare |= untilted(adviser.moves(entry, node.coords[a].symmetry, to_go - 1) & all_moves, a);
  }
  return all & spare;
}

@ A child makes the same move on each axis, under its local name.

@<Choose the moves that all three axes allow@>=
void add(const Node &parent, Move move) {
  Node &child = agenda.add();
  child.path = parent.path;
  child.path[parent.made] = move;
  child.made = parent.made + 1;
  for (int a = 0; a < 3; a++) {
    const Coset coset = phase1.moves.after(parent.cosets[a], tilted(move, a));
    child.cosets[a] = coset;
    child.coords[a] = maps.reduce(coset);
  }
}

@ Every task starts from the cube itself, but within its opening it follows only the move that its
number dictates, as \web{solutionset: Cutting a search into tasks} explains. A node with one move to go
has no children: each move that is advised there ends in all three groups, and is checked at once. We
return the number of nodes.

@<Search one task@>=
std::uint64_t run(const Cosets &cosets, std::size_t task, int opening, const Job &job) {
  std::uint64_t nodes = 0;
  Poller poller([&] { job.check(); return kept.wants(serial); });
  agenda.add() = Node{cosets, {maps.reduce(cosets[0]), maps.reduce(cosets[1]), maps.reduce(cosets[2])}, {}, 0};
  const auto announce = [&](const Node &node) {
    for (SymCoord coord : node.coords) phase1.announce(coord.index);
  };
  while (!agenda.empty() && poller.go_on())
    for (const Node &node : agenda.take(announce)) {
      nodes++;
      MoveBits moves = is_hopeless(node) ? 0 : advice(node);
      if (node.made < opening) moves &= 1U << opening_move(task, node.made);
      for (; moves != 0; moves &= moves - 1) {
        const Move move = std::countr_zero(moves);
        if (node.made + 1 == length) check(node, move);
        else add(node, move);
      }
    }
  return nodes;
}

@ The three bounds are blind to a cube that is scrambled with half turns only, for it lies in all three
groups from the start. There phase two can help. A canonical sequence needs five moves to leave~$H$ and
come back; so a cube in~$H$ with fewer to go must stay there, and the bound of
\web{phase2prune: Two lower bounds} applies.

@<Ask phase two about a cube that cannot leave $H$@>=
bool is_hopeless(const Node &node) const {
  const int to_go = length - node.made;
  if (to_go >= phase1.moves.shortest_excursion || node.cosets[0] != Coset()) return false;
  Packed replayed = cube;
  for (int i = 0; i < node.made; i++) replayed = phase2.shuffler.after(replayed, node.path[i]);
  return phase2.bound(replayed) > to_go;
}

@ Being in all three groups is not yet being solved: \alg{R2 U2} is in all three. But so few
sequences get this far that we can afford to replay each. One that solves the cube and then wanders
off and returns is of no use to anybody.

@<Check a sequence that has reached all three groups@>=
void check(const Node &node, Move last) {
  const Shuffler &shuffler = phase2.shuffler;
  Packed replayed = cube;
  for (int i = 0; i < node.made; i++) {
    if (is_solved(replayed)) return;
    replayed = shuffler.after(replayed, node.path[i]);
  }
  if (!is_solved(shuffler.after(replayed, last))) return;
  Moves moves(node.path.begin(), node.path.begin() + node.made);
  moves.push_back(last);
  kept.offer(serial, moves);
  serial.find++;
}

@ How long should an opening be? We let each task search four moves beyond the table's horizon, and the
opening is whatever is left of the length. With the large table a task thus searches thirteen moves,
which is some thousands of nodes. A search of thirteen moves or fewer is a single task, and starts no
threads. Openings stop at four moves, which make 104,976 tasks, plenty for any number of threads.

@<Share out the tasks@>=
void exhaust(const Phase1Table &phase1, const Phase2Prune &phase2, const Cube &cube, int length,
             SolutionSet &kept, const Job &job, Stats &stats) {
  if (length > 30) throw Failure(Code::internal, "no search is that deep");
  if (length == 0 && cube == Cube()) kept.offer(Serial{kept.next_task++, 0}, Moves());
  if (length == 0) return;
  const Cosets cosets = cosets_of(cube);
  const Packed packed = pack(cube);
  const int opening = std::clamp(length - phase1.horizon() - 4, 0, 4);
  const Progress progress = {opening > 0 ? "searching" : "", 0, 0, length};
  const Task run = [&](std::size_t task, Serial first, int) {
    if (opening > 0) job.check(); // a task may be too short for its own poller to ask
    Exhaustion search = {phase1, phase2, packed, length, kept, first};
    const std::uint64_t nodes = search.run(cosets, task, opening, job);
    return Stats{nodes, 3 * nodes};
  };
  run_tasks(job, opening_count(opening), kept, progress, stats, run);
}

@* Testing. If the search is complete, it finds every canonical sequence that is known to solve the
cube, the one that made the cube included. That tests the pruning on all three axes. (The function
|solutions| collects all of one length.)

@<Look for solutions that are known@>=
TEST(exhaust, no_solution_is_pruned) {
  Random random(1);
  for (int i = 0; i < 300; i++) {
    Moves walk(i < 3 ? 14 : 1 + i % 10);
    for (Move &move : walk) move = i % 3 == 2 ? domino_moves[random.below(10)] : random.below(move_count);
    walk = tidied(walk);
    walk.resize(std::min<std::size_t>(walk.size(), 12));
    const Cube cube = inverse(cube_of(walk));
    const std::vector<Moves> found = solutions(cube, int(walk.size()));
    ASSERT_EQ(std::count(found.begin(), found.end(), walk), 1);
    for (const Moves &moves : found) ASSERT_EQ(cube * cube_of(moves), Cube());
  }
}

@ The second test counts. The slice turns \alg{R2 L2}, \alg{U2 D2} and \alg{F2 B2} commute, so the
checkerboard that they make has six canonical solutions of six moves, and none shorter.

@<Count the solutions of the checkerboard@>=
TEST(exhaust, the_checkerboard_needs_six_moves) {
  const Cube checkerboard = cube_of(plain_moves("R2 L2 U2 D2 F2 B2"));
  for (int length = 0; length <= 6; length++)
    EXPECT_EQ(solutions(checkerboard, length).size(), length < 6 ? 0U : 6U);
}

@* Exercises. Without de Bondt's remark the search is still correct. Would you expect the remark to
matter more with the large table, or with the small? Try it on the example, at ten moves.
\answer{With the small. That table says ``at least eight'' of nearly everything, so its three bounds are
nearly always equal, and the remark is worth almost a whole move. The example takes 3502 nodes without
it, and 337 with it.
\changefile{exhaust-reid}}

@ The inverse of a cube is as far from solved as the cube is, so it would give three more lower bounds.
Why can this search not use them as cheaply as the first three?
\answer{A move on the right of~$c$ is a move on the {\it left\/} of its inverse, and a coset does not
determine where that leads. So there is no move table for it, and a node would have to carry the whole
cube. The search of \web{bothends} does that, and finds it worth while.}

@* Not printed.
@(exhaust.h@>=
#pragma once
#include "descent.h"
#include "phase2prune.h"
namespace cw {
void exhaust(const Phase1Table &phase1, const Phase2Prune &phase2, const Cube &cube, int length,
             SolutionSet &kept, const Job &job, Stats &stats);
}

@
@(exhaust.cpp@>=
#include "exhaust.h"
#include "symmetry.h"
namespace cw {
namespace {
@<Translate moves between the three axes@>@;
@<Declare the exhaustive search@>@;
}
@<Share out the tasks@>@;
}

@
@(exhaust_test.cpp@>=
#include <gtest/gtest.h>
#include "exhaust.h"
using namespace cw;
static std::vector<Moves> solutions(const Cube &cube, int length) {
  static const Phase1Near table;
  static const Phase2Prune phase2 = Phase2Prune::small();
  SolutionSet kept(1000, 20);
  Job job = on_threads(2);
  Stats stats;
  exhaust(Phase1Table(table), phase2, cube, length, kept, job, stats);
  return kept.finds();
}
@<Look for solutions that are known@>@;
@<Count the solutions of the checkerboard@>@;

@ We time a complete search from the example, and count the nodes for random cubes.
@(exhaust_bench.cpp@>=
#include <benchmark/benchmark.h>
#include "exhaust.h"
using namespace cw;
static Phase1Table table(bool large) {
  static const Phase1Near near;
  if (!large) return Phase1Table(near);
  Job builder = on_threads(usable_cores());
  static const Phase1Prune whole = Phase1Prune::obtain(Repertoire::get(), Store(), builder);
  return Phase1Table(whole);
}
static void search(benchmark::State &state, bool large, int length, const std::function<Cube()> &next) {
  const Phase1Table phase1 = table(large);
  const Phase2Prune phase2 = Phase2Prune::small();
  SolutionSet kept(1000000, 20);
  Stats stats;
  while (state.KeepRunning()) exhaust(phase1, phase2, next(), length, kept, Job(), stats);
  state.SetItemsProcessed(std::int64_t(stats.lookups));
  state.counters["nodes"] = double(stats.nodes) / double(state.iterations());
}
static void exhaust_fifteen(benchmark::State &state) {
  search(state, true, 15, [] { return cube_of(plain_moves(example_scramble)); });
}
static void random_cubes(benchmark::State &state) {
  Random random(1);
  search(state, state.range(0) != 0, int(state.range(1)), [&] { return random_cube(random); });
}
BENCHMARK(exhaust_fifteen)->Unit(benchmark::kMillisecond);
BENCHMARK(random_cubes)->ArgNames({"large", "length"})->Args({0, 13})->ArgsProduct({{1}, {13, 14, 15}})
  ->Iterations(50);
