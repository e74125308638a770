\chapter{robots}{Two phases, for any robot}
\after{search moveset}

@* One search, nine ways to count. A robot does not count as people do. A half turn takes it twice as
long as a quarter turn; it may turn two opposite faces at once; and it often has no motor for one face.
The shortest answer for a person is not the quickest for it, and recounting that answer does not help.
The search itself must count in the robot's way, as Elias Frantar's does \cite{Frantar 2020}.

Nothing in the two-phase algorithm depends on the moves being the usual eighteen. All that the tuned
solver knows about moves is in its |Repertoire|, and \web{repertoire} showed the one for face turns. This
chapter makes that one and eight others: five metrics on six faces and four on five make nine in all.
@^repertoire@>@^robot@>
\begintt
const Repertoire &moves = Repertoire::get(Metric::atm, 5);    // on five faces
for (StrokeSet strokes = moves.next[run]; strokes != 0; strokes &= strokes - 1)
  ... moves.after(coset, std::countr_zero(strokes)) ...
\endtt
The metrics are those of \web{moveset}, which serves any moves at all. Here we can assume more, and be
quicker: the moves reach every cube, and as seen from the centres they only turn faces.

@ The idea is to think in {\it runs}, as we did in \web{moveset: Canonical sequences}. A run is all that
happens on one axis before a turn on another, and whatever its moves were, it comes to $a$~quarter turns
of the near face (U, R or~F) and $b$ of the far one. Leaving out $a=b=0$, there are fifteen runs on each
axis, and 45 in all. (They are the syllables of \web{openings: Syllables}.) The eighteen that turn one
face keep their numbers as moves, and the other 27 follow.
@^run@>

A metric does no more than name the runs that cost one move. We call them its {\it strokes}; so here,
unlike in a |MoveSet|, every stroke costs one. Every other run costs as many strokes as it takes to get
there. Figure~1 shows the costs. The run \alg{R2 L}, for instance, is one stroke for a robot that turns
opposite faces together by any amounts, and three for one that makes one quarter turn at a time.
@^stroke@>
\figure{1}{The runs on one axis, and what each costs. The strokes are yellow. A square's run is the turn of~R
above it with the turn of~L beside it. A slice turn is \alg{R L'}, as the centres see it.}

@<Number the runs@>=
inline constexpr Move run_count = 45, no_run = 45;
constexpr Move make_run(int axis, int near, int far) {
  if (near == 0) return far == 0 ? no_run : make_move(axis + 3, far);
  return far == 0 ? make_move(axis, near) : Move(move_count + 9 * axis + 3 * near + far - 4);
}
struct Run {
  int axis, near, far;
};
constexpr Run parts_of(Move run) {
  if (run == no_run) return {-1, 0, 0};
  if (run >= move_count) return {run / 9 - 2, run / 3 % 3 + 1, run % 3 + 1};
  return run < 9 ? Run{face_of(run), turns_of(run), 0} : Run{face_of(run) - 3, 0, turns_of(run)};
}

@* Strokes. We shall fill the arrays of \web{repertoire: Repertoire} one after another. Runs on one axis add
like pairs of numbers, modulo~4. A turn on another axis begins a new run.

@<Add and subtract runs@>=
static Move sum(Move run, Move then) {
  const Run a = parts_of(run), b = parts_of(then);
  return a.axis != b.axis ? then : make_run(a.axis, (a.near + b.near) % 4, (a.far + b.far) % 4);
}
Move difference(Move from, Move to) { // both are on one axis
  const Run a = parts_of(from), b = parts_of(to);
  return make_run(a.axis, (b.near - a.near) & 3, (b.far - a.far) & 3);
}
Moves turns_in(const Moves &runs) {
  Moves turns;
  turns.reserve(2 * runs.size());
  for (const Move run : runs) {
    const Run parts = parts_of(run);
    if (parts.near != 0) turns.push_back(make_move(parts.axis, parts.near));
    if (parts.far != 0) turns.push_back(make_move(parts.axis + 3, parts.far));
  }
  return turns;
}

@ These are the yellow squares of figure~1. A run stays in~$H$ if it is on the vertical axis, or has only half
turns.

@<Say which runs are strokes@>=
static bool is_stroke(Run run, Metric metric) {
  const bool one_face = run.near == 0 || run.far == 0, quarters = run.near != 2 && run.far != 2;
  switch (metric) {
  case Metric::htm: return one_face;
  case Metric::qtm: return one_face && quarters;
  case Metric::stm: return one_face || run.near + run.far == 4;
  case Metric::aqtm: return quarters;
  case Metric::atm: break;
  }
  return true;
}
static bool is_domino(Run run) { return run.axis == 0 || (run.near % 2 == 0 && run.far % 2 == 0); }

@ If a face is missing, we always take it to be~B; the caller turns the cube to make it so. The other
five still reach every cube, and their domino moves still reach all of~$H$. But of the sixteen
symmetries in \web{kocsymm: Sixteen cosets for the price of one} only four leave B where it is, so
tables are nearly four times as large.

It takes five face turns to leave~$H$ and return, as in \alg{R L' F2 R' L}. That is three strokes if
opposite faces may turn together. The search uses this |shortest_excursion| to abandon a path that is
in~$H$ with fewer strokes than that to go.

@<List the strokes@>=
for (Move run = 0; run < run_count; run++) {
  const Run parts = parts_of(run);
  if (!is_stroke(parts, size.metric) || (size.faces == 5 && parts.axis == 2 && parts.far != 0)) continue;
  strokes |= only(run);
  stroke_list.push_back(run);
  if (run >= move_count) shortest_excursion = 3;
}

@ Phase one moves a stroke at a time, because its table knows only what one stroke does to the distance. In
quarter turns it makes \alg{R2} as \alg{R R}; but it must not also try \alg{R' R'}, nor go on to a
third~\alg{R}. A breadth-first search from the empty run settles all such matters at once. The stroke by
which a run is first reached is the only one that is allowed to reach it. Any run may be left for
another axis.

@<Spell every run in the fewest strokes@>=
Moves queue = {no_run};
for (std::size_t i = 0; i < queue.size(); i++)
  for (const Move run = queue[i]; const Move stroke : stroke_list) {
    const Move to = joined[run][stroke] = sum(run, stroke);
    const bool fresh = to != no_run && cost[to] == 0;
    if (fresh) cost[to] = cost[run] + 1;
    if (fresh) queue.push_back(to);
    if (fresh || parts_of(run).axis != parts_of(stroke).axis) next[run] |= only(stroke);
  }

@* The two phases. Phase two cannot go by strokes: half way through \alg{R R} the cube is outside~$H$. Its
moves are whole runs, each with its price. We take every turn of one face that stays in~$H$, and a run
of two faces if it is cheaper than turning them one by one. So \alg{R2 L2} is one move in |atm|. In
|htm| it is not, and there \alg{L2} may follow \alg{R2}, by the usual rule.

@<Choose the moves of phase two@>=
const auto is_move = [&](Move run) {
  const Run parts = parts_of(run);
  return cost[run] != 0 && is_domino(parts) && (run < move_count ||
    cost[run] < cost[make_run(parts.axis, parts.near, 0)] + cost[make_run(parts.axis, 0, parts.far)]);
};
for (const Move last : queue)
  for (Move move = 0; move < run_count; move++) {
    const bool halves = last < 9 && move >= 9 && move < move_count && !is_move(sum(last, move));
    if (is_move(move) && (halves || parts_of(last).axis != parts_of(move).axis)) in_domino[last] |= only(move);
  }

@ Which runs may end phase one? Not one that stays in~$H$, or the cube would have been there already. We
can also do without some others. If \alg{R2 L} leads into~$H$, then so does \alg{L} alone, and phase two
can supply the \alg{R2}. With face turns both ways cost two, so we need try only the second. But a robot
that makes \alg{R2~L} in one stroke would lose by splitting it. So the rule is this: a run may not end
phase one if it can be split, at no extra cost, into a cheaper run and some half turns. The strokes that
complete any other run make the |ending|.

Premoves that differ by half turns, as \alg{R} and~\alg{R'} do, make roots that are {\it twins}. They
lie in one coset, so the search descends for only one of them; see \web{twophase: Premoves}. A robot
that turns opposite faces together has families of four, such as \alg{R~L}, \alg{R~L'}, \alg{R'~L} and
\alg{R'~L'}. For each family we note the first in |first_twins|, and in |to_twins| the half
turns that make the others from it.
@^twin@>

@<Say which strokes may end phase one@>=
const auto differ_by_half_turns = [](Move a, Move b) {
  return parts_of(a).axis == parts_of(b).axis && is_domino(parts_of(difference(a, b)));
};
const auto may_end = [&](Move run) {
  return !is_domino(parts_of(run)) && std::none_of(queue.begin() + 1, queue.end(), [&](Move less) {
    return less != run && differ_by_half_turns(less, run) &&
           cost[less] + cost[difference(less, run)] == cost[run];
  });
};
for (const Move run : queue)
  for (const Move stroke : stroke_list) {
    if ((next[run] & only(stroke)) == 0 || !may_end(joined[run][stroke])) continue;
    ending[run] |= only(stroke);
    const Move first = *std::find_if(stroke_list.begin(), stroke_list.end(), [&](Move other) {
      return (ending[run] & only(other)) != 0 && differ_by_half_turns(other, stroke);
    });
    if (first == stroke) first_twins[run] |= only(stroke);
    else to_twins[run][first] |= only(difference(first, stroke));
  }

@ A run does what its one or two face turns do, and \web{kocsymm: tabulate} makes the move tables from that.

@<Tabulate what the strokes do@>=
for (Move run = 0; run < run_count; run++) packed[run] = pack(cube_of(turns_in({run})));
coset_moves = maps.tabulate(std::span(packed).first(stroke_list.back() + 1));

@* Proportions. More strokes make a bushier tree and shorter solutions, so every number by which the
search is tuned must be given afresh for each repertoire. The small table of phase one is that of
\web{phase1near}, and the hashed tables are those of \web{phase2prune: What hashing gains}.
\table{#\hfil\quad&#\hfil}{
|near|&the depth to which the small table of phase one is exact\cr
|horizon|&the distance from $H$ within which lie between a fifth and a half of all cosets\cr
|radius|&of the small and the large hashed table of phase two\cr
|reach|&how far beyond its radius phase two may search, with each size\cr
|aim|&the length that we try for if no other is asked for\cr
|most|&the length that we promise in that case\cr}
The last four fields follow from these, or are the same for all. Being fields, they too can be varied by
a benchmark (\web{search: Measuring the constants}).

@<Describe the proportions of a search@>=
struct Proportions {
  std::string_view name; // of its large tables
  Metric metric;
  int faces, near, horizon;
  std::array<int, 2> radius, reach;
  int aim, most;
  int filter_bits = metric == Metric::htm && faces == 6 ? 18 : 19; // in the small table of phase one
  std::array<int, 2> bucket_bits = {23, 27}; // in the hashed tables
  std::array<int, 2> descent = {near + 1, horizon - 1}; // what premoves must leave to phase one
  int spare = 3; // what a level must leave to phase two
  int dearest() const { // the greatest cost of a move in phase two
    return metric == Metric::qtm || metric == Metric::aqtm ? 2 : 1;
  }
};
inline constexpr std::array<Proportions, 9> all_proportions = {{@/
  {"twophase", Metric::htm, 6, 6, 9, {8, 10}, {4, 1}, 20, 22},@/
  {"twophase-qtm", Metric::qtm, 6, 7, 10, {12, 14}, {4, 2}, 27, 36},@/
  {"twophase-stm", Metric::stm, 6, 5, 8, {7, 9}, {3, 1}, 19, 25},@/
  {"twophase-atm", Metric::atm, 6, 5, 7, {7, 8}, {2, 1}, 16, 23},@/
  {"twophase-aqtm", Metric::aqtm, 6, 6, 8, {10, 12}, {3, 1}, 23, 32},@/
  {"twophase-five", Metric::htm, 5, 6, 10, {9, 10}, {4, 2}, 23, 30},@/
  {"twophase-five-qtm", Metric::qtm, 5, 7, 11, {13, 14}, {7, 3}, 31, 42},@/
  {"twophase-five-atm", Metric::atm, 5, 5, 8, {7, 8}, {3, 2}, 19, 26},@/
  {"twophase-five-aqtm", Metric::aqtm, 5, 6, 9, {10, 12}, {6, 3}, 26, 36}}};

@ Most of those numbers are policy. We take the depth |near| that gives about a hundred thousand exact
entries, as face turns have, and radii that leave most buckets unmarked. The |aim| is a length that the
small tables reach in some tens of thousands of lookups, and the |most| leaves ample room above it. The
|reach| is tuned. Here are the thousands of lookups with the small tables, for an average cube among 200,
and a solution of the length |aim|. (The benchmark is \.{robot\_reach}, in \.{make bench-search}.)
\table{#\hfil\quad&&\hbox to3.2em{\hss#}}{
&\multispan4\hfil six faces\hfil&\multispan4\hfil five faces\hfil\cr
|reach|&qtm&stm&atm&aqtm&htm&qtm&atm&aqtm\cr\rule
one less&94&98&32&81&77&348&89&170\cr
as it is&78&41&29&52&70&346&60&144\cr
one more&74&39&29&54&70&346&61&147\cr}

@ A repertoire is made when it is first wanted, and never changes. There is none for slices on five faces,
since a slice turn would carry the missing face's centre to a face that has a motor.

@<Make each repertoire once@>=
const Repertoire &Repertoire::get(Metric metric, int faces) {
  static std::array<std::once_flag, all_proportions.size()> once;
  static std::array<std::optional<Repertoire>, all_proportions.size()> made;
  for (std::size_t i = 0; i < made.size(); i++)
    if (all_proportions[i].metric == metric && all_proportions[i].faces == faces) {
      std::call_once(once[i], [&] { made[i].emplace(all_proportions[i]); });
      return *made[i];
    }
  throw Failure(Code::internal, "there is no such repertoire");
}

@* Solutions. Whatever the repertoire, a solution is kept as canonical face turns, so that two spellings of
it are seen to be one. Its length is the cost of its runs.

@<Count and write a solution@>=
Moves runs_in(const Moves &turns) {
  Moves runs;
  runs.reserve(turns.size());
  for (const Move turn : turns)
    if (runs.empty() || parts_of(runs.back()).axis != parts_of(turn).axis) runs.push_back(turn);
    else runs.back() = sum(runs.back(), turn);
  return runs;
}
int Repertoire::length_of(const Moves &turns) const {
  if (size.metric == Metric::htm) return int(turns.size());
  int length = 0;
  for (const Move run : runs_in(turns)) length += cost[run];
  return length;
}

@ Faces that turn together are written in brackets. A slice needs more care. We found it as \alg{R L'},
but the hand makes it as~\alg{M}, which leaves the faces still and moves the centres. From then on the
face that we call~U is somewhere else. So we keep the rearrangement |held| that the slices have made, and look
for each centre before we turn its face.

@<Count and write a solution@>=
std::string Repertoire::text_of(const Moves &turns) const {
  if (stroke_list.back() < move_count) return cw::text_of(turns);
  std::string text;
  Permutation held;
  const auto in_hand = [&](Move move, Layers layers) {
    int face = 0;
    while (held.from[9 * face + 4] / 9 != face_of(move)) face++;
    return make_turn(face, layers, turns_of(move));
  };
  for (const Move run : runs_in(turns)) {
    Turns written;
    for (const Move turn : turns_in({run})) written.push_back(in_hand(turn, Layers::face));
    if (size.metric == Metric::stm && run >= move_count && cost[run] == 1) {
      written = {in_hand(inverse(turns_in({run})[0]), Layers::slice)};
      held = held * permutation_of(written);
    }
    const bool together = written.size() == 2 && (size.metric == Metric::atm || size.metric == Metric::aqtm);
    text += (text.empty() ? "" : " ") + (together ? "(" + cw::text_of(written) + ")" : cw::text_of(written));
  }
  return text;
}

@* Testing. The |MoveSet| of \web{moveset: Counting} counts its canonical sequences in quite another way,
and must arrive at the same numbers.

@<Test every repertoire against a move set@>=
static std::uint64_t sequences(const Repertoire &moves, Move run, int length) {
  std::uint64_t count = length == 0 ? 1 : 0;
  for (const Move stroke : moves.stroke_list)
    if (length > 0 && (moves.next[run] & only(stroke)) != 0)
      count += sequences(moves, moves.joined[run][stroke], length - 1);
  return count;
}
TEST(robots, has_the_sequences_of_its_metric) {
  for (const Proportions &row : all_proportions) {
    Turns allowed = face_turns();
    allowed.resize(std::size_t{3} * row.faces);
    const Repertoire &moves = Repertoire::get(row.metric, row.faces);
    for (int length = 1; length <= 4 && row.metric != Metric::stm; length++)
      EXPECT_EQ(sequences(moves, no_run, length), MoveSet(allowed, row.metric).sequences(length)) << row.name;
    const Packed example = pack(cube_of(plain_moves(example_scramble)));
    for (const Move stroke : moves.stroke_list)
      EXPECT_EQ(moves.after(moves.maps.coset_of(example), stroke),
                moves.maps.coset_of(Shuffler().product(example, moves.packed[stroke])));
  }
  EXPECT_EQ(sequences(Repertoire::get(Metric::stm), no_run, 2), 27U * 18 + 3 * 6);
}

@* Exercises. What does \alg{R2 L'} cost in each of the five metrics? In which of them may it end phase one?
\answer{It costs 2 in |htm|, 3 in |qtm|, 2 in |stm|, 1 in |atm| and 2 in |aqtm|. Split into \alg{L'} and
\alg{R2} it costs 2, 3, 2, 2 and~3. So it may end phase one only in the two axial metrics, where
splitting it would be dearer.}

@ Which four of the sixteen symmetries are left to a robot that cannot turn~B? Why are its tables not
quite four times as large?
\answer{The identity, the reflection that exchanges left and right, the one that exchanges up and down,
and the half turn that does both. They sort the twists into 594 classes, which is 3.5 times 168. The
sixteen never gave their full saving, because many twists are symmetric; the four come nearer to
theirs.}

@* Not printed. The header, which \.{repertoire.h} includes.
@(robots.h@>=
#pragma once
#include "moveset.h"
namespace cw {
@<Number the runs@>@;
@<Describe the proportions of a search@>@;
Move difference(Move from, Move to);
Moves turns_in(const Moves &runs);
Moves runs_in(const Moves &turns);
}

@ The constructor follows the order of the chapter.
@(robots.cpp@>=
#include "repertoire.h"
#include <algorithm>
#include <mutex>
#include "failure.h"
#include "symmetry.h"
namespace cw {
@<Add and subtract runs@>@;
@<Say which runs are strokes@>@;
Repertoire::Repertoire(const Proportions &row) : size(row), maps(Kocsymm::get(row.faces)) {
  @<List the strokes@>@;
  @<Spell every run in the fewest strokes@>@;
  @<Choose the moves of phase two@>@;
  @<Say which strokes may end phase one@>@;
  @<Tabulate what the strokes do@>@;
}
@<Make each repertoire once@>@;
@<Count and write a solution@>@;
}

@ What is written with slices must do to the pieces what the face turns did, but for a rotation.
@(robots_test.cpp@>=
#include <gtest/gtest.h>
#include "repertoire.h"
#include "solutionset.h"
using namespace cw;
@<Test every repertoire against a move set@>@;
TEST(robots, counts_and_writes_solutions) {
  const Moves turns = plain_moves("R L' U2 D F");
  std::string all;
  for (const Metric metric : {Metric::htm, Metric::qtm, Metric::stm, Metric::atm, Metric::aqtm}) {
    const Repertoire &moves = Repertoire::get(metric);
    all += moves.text_of(turns) + " = " + std::to_string(moves.length_of(turns)) + "; ";
  }
  EXPECT_EQ(all, "R L' U2 D F = 5; R L' U2 D F = 6; M F2 B D = 4; "
                 "(R L') (U2 D) F = 3; (R L') (U2 D) F = 4; ");
  Random random(1);
  const Repertoire &slices = Repertoire::get(Metric::stm);
  for (int i = 0; i < 200; i++) {
    Moves walk(30);
    for (Move &move : walk) move = random.below(move_count);
    walk = tidied(walk);
    const Turns written = plain_turns(slices.text_of(walk));
    EXPECT_EQ(int(written.size()), slices.length_of(walk));
    const Permutation rest = inverse(permutation_of(cube_of(walk))) * permutation_of(written);
    for (int sticker = 0; sticker < sticker_count; sticker++)
      ASSERT_EQ(rest.from[sticker] / 9, rest.from[sticker / 9 * 9 + 4] / 9);
  }
}
