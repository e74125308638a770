@i prelude.w
\chapter{reach}{Goals that are out of reach}
\after{moveset group mask}

@* Purpose. With few moves allowed, most cubes cannot be brought to the goal at all, and a search
would go on for ever. If the goal is the solved cube, \web{group: Group} can tell at once: the cube must be
in the group~$G$ that the moves generate. This chapter answers the same question for any mask,
exactly and in microseconds.
\begintt
const Reach reach(group, mask);
reach.allows(painted(mask, cube))
reach.some_cube(painted(mask, cube), random)    // any member of G that looks so
\endtt
The last call will serve to deal cases for practice. We can also count the |looks| that the moves can
make, since each belongs to equally many members of~$G$.

@<Declare the reach of a mask@>=
class Reach {
public:
  Reach(const Group &generated, const Painting &normal_mask);
  bool allows(const Painting &look) const;
  Permutation some_cube(const Painting &look, Random &random) const;
  double cubes_per_look() const { return assemblies / double(cosets.size()); }
  double looks() const { return group->order() / cubes_per_look(); }
private:
  @<Keep the group, the mask and the cosets@>@;
};

@ A move set and its group are wanted together so often that we give them a name, a {\it puzzle}. It is
|complete| if its moves can imitate every face turn, as those of any five faces can. For later chapters
we note two more things. The |orders| say in how many ways the moves can arrange the centres alone, the
corners alone and the edges alone. And for each symmetry that takes the allowed strokes to allowed strokes,
we keep the |images| of the strokes.

@<Declare a puzzle@>=
struct Puzzle {
  explicit Puzzle(MoveSet allowed);
  const MoveSet moves;
  const Group group;
  bool complete = true;
  std::array<double, kind_count> orders = {};
  std::array<std::optional<Moves>, 48> images; // of the strokes, by symmetry
};

@ A stroke is reducible if other strokes do the same at no greater cost. It adds nothing to a group, and we
leave it out.

@<Make a puzzle@>=
static Group group_of(const MoveSet &moves, Kind only = kind_count) {
  const Cubies &list = cubies();
  std::vector<Permutation> generators;
  for (const Stroke &stroke : moves.strokes) {
    if (stroke.reducible) continue;
    Permutation &p = generators.emplace_back();
    for (int i = 0; i < sticker_count; i++)
      if (only == kind_count || list.all[list.owner[i]].kind == only) p.from[i] = stroke.effect.from[i];
  }
  return Group(generators);
}
Puzzle::Puzzle(MoveSet allowed) : moves(std::move(allowed)), group(group_of(moves)) {
  for (int face = 0; face < 6; face++)
    complete = complete && group.contains(permutation_of(cube_of(make_move(face, 1))));
  for (const Kind kind : {centres, corners, edges}) orders[kind] = group_of(moves, kind).order();
  for (int s = 0; s < 48; s++) images[s] = moves.image(s);
}

@* A necessary condition. The {\it orbit\/} of a sticker is the set of places to which the moves can
bring it, and no sticker ever leaves its own. With \alg{R} and \alg{U}, for example, the two stickers of
an edge are in different orbits, which is why those moves cannot flip it. So take the painted cube
apart, and try to put it together as it must look, by hand, with every sticker in its own orbit. Each
place takes any unused cubie, any way round, that shows the right colour and belongs to the right orbit.
If several will do they are interchangeable, so no choice can be a mistake. We call the result an
{\it assembly}. If there is none, the goal is out of reach. The numbers of choices, multiplied together,
tell in how many |ways| it can be done.
@^assembly@>@^orbit@>

@<Assemble a cube that looks as it should@>=
std::optional<Permutation> Reach::assemble(const Painting &look, Random *random, double *ways) const {
  const Cubies &list = cubies();
  Permutation cube;
  std::uint32_t used = 0;
  for (const Cubie &place : list.all) {
    std::array<int, 24> fitting = {};
    std::size_t count = 0;
    for (int i = group->orbit[place.first]; i < sticker_count; i++)
      if (mask[i] == look[place.first] && group->orbit[i] == group->orbit[place.first] &&
          (used >> list.owner[i] & 1) == 0) fitting[count++] = i;
    if (count == 0) return std::nullopt;
    if (ways != nullptr) *ways *= double(count);
    int sticker = fitting[random == nullptr || count == 1 ? 0 : random->below(count)];
    used |= 1U << list.owner[sticker];
    for (int k = 0, side = place.first; k < place.sides; k++, side = list.next[side]) {
      cube.from[side] = std::uint8_t(sticker);
      sticker = list.next[sticker];
    }
  }
  return cube;
}

@* A sufficient one. An assembly~$a$ need not be in~$G$, for moves keep laws that a rebuilt cube may break. But
that does not settle the matter. If two corners are grey, exchanging them mends the parity and
changes nothing that can be seen. So let $K$ be the group of the assemblies that look solved. Those
that look like~$a$ are just the products $ka$, with $k$ in~$K$, and we want to know whether any of
them is in~$G$. We cannot try them all: for the cross there are $2.7\times10^{15}$.

Turn the question round. The {\it coset\/} $aG$ is all that the moves can make of~$a$; two assemblies are
in the same coset if moves lead from one to the other. The goal is within reach if the moves can make
of~$a$ something that looks solved, that is, some member~$k$ of~$K$. So {\it the goal is within reach just
when the coset of~$a$ is one of the cosets $kG$}.
@^coset@>

That helps because cosets are few. All that separates the assemblies from the group is a handful of
laws, and a coset is a way of breaking them. The whole cube has the three laws of
\web{cubepos: require_solvable}: the twist may be wrong in two ways, the flip in one, and the parity in
one, which makes $3\cdot2\cdot2=12$ cosets. For \alg{R} and~\alg{U} there are 36. No assembly has a flipped
edge, since the orbits have seen to that; but those moves can make only a sixth of the permutations of their six
corners. With the twist and the parity, that makes $6\cdot3\cdot2$.
\figure{1}{The twelve cosets of the whole cube. If the corners are grey and the edges are not, $K$
can twist a corner and exchange two, and so leads from $G$ to the six that are shaded. Only a flipped edge is
out of reach.}

@ So we start from $G$ itself, multiply on the left by generators of~$K$ until no new coset turns up,
and keep their names. (The name of a coset is its least member, which \web{group: Cosets} finds.) Each
of those cosets holds an equal share of~$K$, and the share that lies in~$G$ itself is the number of
cubes that look solved. In the figure $K$ has $8!\cdot3^8$ members, the |assemblies|, in six cosets; so
each look belongs to a sixth of that many cubes.

@<Find the cosets that look solved@>=
Reach::Reach(const Group &generated, const Painting &normal_mask) : group(&generated), mask(normal_mask) {
  assemble(mask, nullptr, &assemblies);
  const std::vector<Permutation> generators = invisible_changes(mask, group->orbit);
  std::vector<Permutation> waiting = {group->least_in_coset(Permutation())};
  cosets.insert(waiting[0].from);
  while (!waiting.empty()) {
    const Permutation coset = waiting.back();
    waiting.pop_back();
    for (const Permutation &change : generators) {
      const Permutation next = group->least_in_coset(change * coset);
      if (cosets.insert(next.from).second) waiting.push_back(next);
    }
  }
}

@ To generate $K$ it is enough to exchange each cubie with the first one that is like it, and to
turn in place those that look the same from every side.

@<List the repaintings that change nothing@>=
static std::vector<Permutation> invisible_changes(const Painting &mask, const StickerArray &orbit) {
  const Cubies &list = cubies();
  const auto alike = [&](int a, int b) { return mask[a] == mask[b] && orbit[a] == orbit[b]; };
  std::vector<Permutation> changes;
  for (const Cubie &cubie : list.all) {
    int twin = cubie.first;
    for (int i = 0; i < sticker_count; i++)
      if (alike(i, cubie.first) && list.owner[i] < list.owner[twin]) twin = i;
    Permutation change;
    for (int k = 0, side = cubie.first; k < cubie.sides; k++, side = list.next[side],
         twin = list.next[twin]) {
      if (list.owner[twin] != list.owner[side]) std::swap(change.from[side], change.from[twin]);
      else if (alike(side, list.next[side])) change.from[side] = list.next[side];
    }
    if (change != Permutation()) changes.push_back(change);
  }
  return changes;
}

@ To draw a member of $G$ that has a given look, we assemble at random until the laws happen to be
kept. All assemblies are equally likely, so the members are too; and the tries are as many, on
average, as the cosets that we have kept.

@<Answer the two questions@>=
bool Reach::allows(const Painting &look) const {
  const std::optional<Permutation> cube = assemble(look, nullptr);
  return cube && cosets.count(group->least_in_coset(*cube).from) != 0;
}
Permutation Reach::some_cube(const Painting &look, Random &random) const {
  while (true) {
    const Permutation cube = assemble(look, &random).value();
    if (group->contains(cube)) return cube;
  }
}

@* The files. The header declares a puzzle and its reach.

@(reach.h@>=
#pragma once
#include <set>
#include "group.h"
#include "mask.h"
#include "moveset.h"
namespace cw {
@<Declare a puzzle@>@;
@<Declare the reach of a mask@>@;
}

@ A |Reach| remembers how many assemblies look solved, and the names of their cosets.

@<Keep the group, the mask and the cosets@>=
std::optional<Permutation> assemble(const Painting &look, Random *random, double *ways = nullptr) const;
const Group *group;
Painting mask;
double assemblies = 1;
std::set<StickerArray> cosets;

@ The implementation follows the order of the chapter.

@(reach.cpp@>=
#include "reach.h"
namespace cw {
@<Make a puzzle@>@;
@<Assemble a cube that looks as it should@>@;
@<List the repaintings that change nothing@>@;
@<Find the cosets that look solved@>@;
@<Answer the two questions@>@;
}

@* Testing. For a small group we can list every look that the moves can make. Then we paint cubes at
random, in a few colours, and scramble them with more moves than are allowed. The verdicts must be
those of the list, and both must be common.

@(reach_test.cpp@>=
#include <gtest/gtest.h>
#include "reach.h"
using namespace cw;
@<List every look@>@;
TEST(reach, agrees_with_a_list_of_all_looks) {
  Random random(1);
  std::array<int, 2> verdicts = {};
  for (const char *turns : {"U2 R2 F2", "M2 U U2 U'", "R R2 R' E2"})
    for (int trial = 0; trial < 8; trial++) {
      const Puzzle puzzle(MoveSet(plain_turns(turns), Metric::stm));
      Painting mask = {};
      for (int i = 0; i < 3 * trial; i++) mask[random.below(54)] = 1 + random.below(2);
      mask = normalized(mask);
      const std::set<Painting> looks = all_looks(mask, puzzle.moves);
      const Reach reach(puzzle.group, mask);
      EXPECT_EQ(reach.looks(), double(looks.size()));
      for (int i = 0; i < 200; i++) {
        const Permutation slip = permutation_of(Turns{make_turn(i % 6, Layers(i % 7 / 3), 1 + i % 5 % 3)});
        const Painting look = painted(mask, slip * puzzle.group.random_member(random));
        ASSERT_EQ(reach.allows(look), looks.count(look) != 0);
        verdicts[looks.count(look)]++;
        if (looks.count(look) == 0) continue;
        ASSERT_EQ(painted(mask, reach.some_cube(look, random)), look);
      }
    }
  EXPECT_GT(std::min(verdicts[0], verdicts[1]), 1000);
}
@<Test a law that no orbit shows@>@;

@ The list is a plain breadth-first search.

@<List every look@>=
static std::set<Painting> all_looks(const Painting &mask, const MoveSet &moves) {
  std::set<Painting> looks = {mask};
  std::vector<Painting> queue = {mask};
  for (std::size_t i = 0; i < queue.size(); i++)
    for (const Stroke &stroke : moves.strokes)
      if (looks.insert(painted(queue[i], stroke.effect)).second)
        queue.push_back(painted(queue[i], stroke.effect));
  return looks;
}

@ The exchange of two corners and two edges that \web{group: Testing} could not make in \alg{R} and~\alg{U}
stays out of reach when the edges are grey. It comes within reach when the corners are.

@<Test a law that no orbit shows@>=
TEST(reach, grey_pieces_can_mend_a_law) {
  const Puzzle puzzle(MoveSet(plain_turns("R R2 R' U U2 U'"), Metric::htm));
  const Permutation swap = permutation_of(plain_turns("R U R' U' R' F R2 U' R' U' R U R' F'"));
  for (const Kind grey : {edges, corners}) {
    Painting mask = unmoved;
    for (int i = 0; i < sticker_count; i++)
      if (cubies().all[cubies().owner[i]].kind == grey) mask[i] = 99;
    mask = normalized(mask);
    EXPECT_EQ(Reach(puzzle.group, mask).allows(painted(mask, swap)), grey == corners);
  }
  EXPECT_FALSE(puzzle.complete);
}

@* Exercises. All face turns are allowed. The edges are grey and the corners are not. To how many of
the twelve cosets does $K$ lead, and which cubes are out of reach?
\answer{$K$ can flip an edge and exchange two, but cannot touch a corner; so four. A cube is out of
reach just when the twists of its corners do not add up to a multiple of three.}

@ Now only one corner is grey. What does |cubes_per_look| return? Explain the result without cosets.
\answer{$K$ has three members, the twists of that corner, and they lie in three cosets; so it
returns $3/3=1$. The grey corner is in the one place that is left, and the law of twists says how it
sits. Nothing has really been forgotten.}

@* Index.
