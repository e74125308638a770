\chapter{reach}{Goals that are out of reach}
\after{moveset group mask}

@* Purpose. Suppose that a cuber wants our goal, but will turn only \alg{R}, \alg{U}, \alg{L} and~\alg{D}. Those
moves flip no edge, and the example has six flipped; so a search would go on for ever. We can see that by a
little thought, but the program must see it for any mask and any moves, and some obstacles are far better
hidden. If the goal is the solved cube, \web{group: Group} can tell at once: the cube must be in the group~$G$
that the moves generate. This chapter does as much for a painted cube, without a search.

A |Reach| says whether it |allows| a look, that is, whether the moves lead from that look to the mask. As
by-products it can count the |looks| that they lead to, and can draw |some_cube| that has a given look, which
will serve to deal cases for practice.

@<Declare the reach of a mask@>=
class Reach {
public:
  Reach(const Group &generated, const Painting &normal_mask);
  bool allows(const Painting &look) const;
  Permutation some_cube(const Painting &look, Random &random, const Job &job = Job()) const;
  double cubes_per_look() const { return hidden ? hidden->order() : assemblies / double(cosets.size()); }
  double looks() const { return group->order() / cubes_per_look(); }
private:
  struct Stage {
    int of_class;
    bool turned; // it sees which way round they sit
    std::map<Painting, Permutation> ways; // from the mask, to each thing that it can see
    Painting sees(const Painting &look) const;
  };
  std::optional<Permutation> assemble(const Painting &look, Random *random, double *ways = nullptr) const;
  void make_stages();
  std::optional<Permutation> way_to(Painting look) const;
  const Group *group;
  Painting mask;
  double assemblies = 1;
  std::set<StickerArray> cosets;
  std::vector<Stage> stages; // if the cosets are too many
  std::shared_ptr<const Group> hidden; // and then, the members that look solved
};

@ A move set and its group are wanted together so often that we give them a name, a {\it puzzle}. It is
|complete| if its moves can imitate every face turn, as those of any five faces can. For later chapters we note
two more things. The |orders| say in how many ways the moves can arrange the centres alone, the corners alone
and the edges alone. And for each symmetry that takes the allowed strokes to allowed strokes, we keep the
|images| of the strokes.

@<Declare a puzzle@>=
struct Puzzle {
  explicit Puzzle(MoveSet allowed);
  const MoveSet moves;
  const Group group;
  bool complete = true;
  std::array<double, kind_count> orders = {};
  std::array<std::optional<Moves>, 48> images; // of the strokes, by symmetry
};

@ A stroke is |reducible| if others do the same at no greater cost, and so adds nothing to a group.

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

@* A necessary condition. The {\it orbit\/} of a sticker is the set of places to which the moves can bring it,
and no sticker ever leaves its own. With \alg{R}, \alg{U}, \alg{L} and~\alg{D}, the two stickers of an edge are
in different orbits; that is what it means that those moves cannot flip it.

So take the painted cube apart, and try to put it together by hand so that it has the given look, with every
sticker in its own orbit. We call the result an {\it assembly}. Each place takes any unused cubie, any way
round, that shows the right colour and belongs to the right orbit. If several will do they are interchangeable,
so no choice can be a mistake; and if none will do, the goal is out of reach. That is what happens to the
example with those four faces. The top of its edge at UL must be grey, and among the edges that are still
unused, every grey sticker is in the other orbit.

With all six faces we do not get stuck. The example's place URF must show the pair's corner, so there is one
choice. The next place is grey, and takes any of seven corners in any of three twists; the next, any of six; and
so on. The seven dark edges can be dealt out in $7!$ orders, each one way round. So there are
$7!\cdot3^7\cdot7!=55{,}553{,}299{,}200$ |ways| in all.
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
that does not settle the matter. If our assembly has the wrong parity, we can exchange two grey corners, which
mends it and changes nothing that can be seen. The look is within reach if {\it any\/} of its 55 billion
assemblies is in~$G$, and we cannot try them all.

So turn the question round. Let $K$ be the group of the assemblies that look solved; for our mask they shuffle
and twist the grey corners, and shuffle the dark edges. The {\it coset\/} $aG$ is all that the moves can make
of~$a$. We have reached the goal when they make of it some member~$k$ of~$K$, and then $a$ and~$k$ are in the
same coset. So {\it the goal is within reach just when the coset of~$a$ is one of the cosets $kG$}.
@^coset@>

That helps because cosets are few. All that separates the assemblies from the group is a handful of laws, and a
coset is a way of breaking them. With all six faces there are the three laws of \web{cubepos: require_solvable}:
the twist may be wrong in two ways, the flip in one, and the parity in one, which makes $3\cdot2\cdot2=12$
cosets. Our $K$ can break the laws of twist and parity, but cannot flip an edge; so it meets six of the twelve.
A cube that was rebuilt at random can reach our goal, unless it breaks the law of flips.
\figure{1}{The twelve cosets of the whole cube. Twisting a grey corner and exchanging two lead from $G$ to the
six that are shaded, and these are within reach of our goal.}

@ The program need not know what the laws are, which is as well: \alg{R} and~\alg{U} have a strange one, that
allows only a sixth of the permutations of their six corners. We start from $G$ itself, multiply on the left by
generators of~$K$ until no new coset turns up, and keep the cosets' names. (The name of a coset is its least
member, which \web{group: Cosets} finds.)

Each of those cosets holds an equal share of~$K$, and the share that lies in~$G$ itself is the number of real
cubes that look solved. For our mask that is a sixth of the |assemblies|, or 9,258,883,200. Every other look
belongs to just as many. Divide the order of the group by that, and out come the 4,671,406,080 looks.

@<Find the cosets that look solved@>=
Reach::Reach(const Group &generated, const Painting &normal_mask) : group(&generated), mask(normal_mask) {
  assemble(mask, nullptr, &assemblies);
  const std::vector<Permutation> generators = invisible_changes(mask, group->orbit);
  std::vector<Permutation> waiting = {group->least_in_coset(Permutation())};
  cosets.insert(waiting[0].from);
  while (!waiting.empty() && std::max(double(cosets.size()), assemblies / group->order()) < 500) {
    const Permutation coset = waiting.back();
    waiting.pop_back();
    for (const Permutation &change : generators) {
      const Permutation next = group->least_in_coset(change * coset);
      if (cosets.insert(next.from).second) waiting.push_back(next);
    }
  }
  if (!waiting.empty()) make_stages();
}

@ To generate $K$ it is enough to exchange each cubie with its first |lookalike|. A cubie that is itself the
first is turned in place instead, if it looks the same from every side. Our mask has thirteen generators: six
exchanges of corners, six of edges, and one twist.

@<List the repaintings that change nothing@>=
static std::vector<Permutation> invisible_changes(const Painting &mask, const StickerArray &orbit) {
  const Cubies &list = cubies();
  const auto alike = [&](int a, int b) { return mask[a] == mask[b] && orbit[a] == orbit[b]; };
  std::vector<Permutation> changes;
  for (const Cubie &cubie : list.all) {
    int lookalike = cubie.first;
    for (int i = 0; i < sticker_count; i++)
      if (alike(i, cubie.first) && list.owner[i] < list.owner[lookalike]) lookalike = i;
    Permutation change;
    for (int k = 0, side = cubie.first; k < cubie.sides; k++, side = list.next[side]) {
      if (list.owner[lookalike] != list.owner[side]) std::swap(change.from[side], change.from[lookalike]);
      else if (alike(side, list.next[side])) change.from[side] = list.next[side];
      lookalike = list.next[lookalike];
    }
    if (change != Permutation()) changes.push_back(change);
  }
  return changes;
}

@ Now one assembly is enough to judge a look. To draw a member of $G$ that has the look, we assemble at random
until the laws happen to be kept. All assemblies are equally likely, so the members are too; and for our mask it
takes six tries on average, one for each coset. The next section explains the cases that have |stages|. (The cubes
that seeds name depend on the million.)

@<Answer the two questions@>=
bool Reach::allows(const Painting &look) const {
  if (hidden) return way_to(look).has_value();
  const std::optional<Permutation> cube = assemble(look, nullptr);
  return cube && cosets.count(group->least_in_coset(*cube).from) != 0;
}
Permutation Reach::some_cube(const Painting &look, Random &random, const Job &job) const {
  if (hidden && assemblies > 1e6 * hidden->order()) return hidden->random_member(random) * way_to(look).value();
  for (unsigned tries = 1;; tries++) {
    const Permutation cube = assemble(look, &random).value();
    if (group->contains(cube)) return cube;
    if (tries % 1024 == 0) job.check();
  }
}

@* When the cosets are many. Allow only \alg{r} and~\alg{L}, and paint one corner. The moves make just 16 positions. But
there are 48 million ways to shuffle the grey cubies within their orbits, and nearly each breaks the laws in a way of its
own. So once we know of 500 cosets we give up, and use a method that is slower for our goal but never slow.

It is the beginner's method of \web{group: Levels} again, with a class of cubies where he had one cubie. A {\it stage\/}
sees only which places one class takes, or, once they are right, which way round its cubies sit. The first can be so in
at most ${12\choose6}=924$ ways, and the second in at most $3^7=2187$. So we can list all that a stage can see, each with
a member that makes it. The members that change nothing that it sees are a smaller group, and with that we go on to the
next stage. Schreier's lemma says what generates it: whenever two ways lead to the same sight, the one followed by the
other backwards. After the last stage we are left with the members that look solved.

@<Go through the classes in stages@>=
Painting Reach::Stage::sees(const Painting &look) const {
  Painting sight = {};
  for (int i = 0; i < sticker_count; i++)
    if (class_of(look, i) == of_class) sight[i] = turned ? look[i] + 1 : 1;
  return sight;
}
void Reach::make_stages() {
  cosets.clear();
  std::set<int> classes;
  for (const Cubie &cubie : cubies().all) classes.insert(class_of(mask, cubie.first));
  hidden = std::make_shared<Group>(*group);
  for (const int name : classes)
    for (const bool turned : {false, true}) {
      Stage &stage = stages.emplace_back(Stage{name, turned, {}});
      stage.ways[stage.sees(mask)] = Permutation();
      std::vector<Permutation> found(1), unseen;
      for (std::size_t i = 0; i < found.size(); i++)
        for (const Permutation &generator : hidden->generators()) {
          const Permutation way = found[i] * generator;
          const auto [known, fresh] = stage.ways.try_emplace(stage.sees(painted(mask, way)), way);
          if (fresh) found.push_back(way);
          else unseen.push_back(way * inverse(known->second));
        }
      if (found.size() > 1) hidden = std::make_shared<Group>(unseen);
    }
}

@ To judge a look we undo it a stage at a time. If it shows some stage a sight that is not on the list, it is out of reach.

@<Go through the classes in stages@>=
std::optional<Permutation> Reach::way_to(Painting look) const {
  Permutation way;
  for (const Stage &stage : stages) {
    const auto known = stage.ways.find(stage.sees(look));
    if (known == stage.ways.end()) return std::nullopt;
    look = painted(look, inverse(known->second));
    way = known->second * way;
  }
  return way;
}

@* Testing. Here are the claims that we have made for our goal.

@<Test the reach of our goal@>=
TEST(reach, our_goal_needs_moves_that_flip) {
  const Painting mask = normalized(painting_of(example_mask));
  const Painting look = painted(mask, permutation_of(plain_turns(example_scramble)));
  const Puzzle six(MoveSet(face_turns(), Metric::htm));
  const Puzzle four(MoveSet(plain_turns("R R' U U' L L' D D'"), Metric::htm));
  EXPECT_TRUE(Reach(six.group, mask).allows(look));
  EXPECT_FALSE(Reach(four.group, mask).allows(look));
  EXPECT_EQ(Reach(six.group, mask).cubes_per_look(), 9258883200);
  EXPECT_DOUBLE_EQ(Reach(six.group, mask).looks(), 4671406080);
}

@* Exercises. All face turns are allowed. The edges are grey and the corners are not. To how many of the twelve
cosets does $K$ lead, and which cubes are out of reach?
\answer{$K$ can flip an edge and exchange two, but cannot touch a corner; so four. A cube is out of reach just
when the twists of its corners do not add up to a multiple of three.}

@ Now only one corner is grey. What does |cubes_per_look| return? Explain the result without cosets.
\answer{$K$ is the three twists of that corner, in three cosets; so it returns~1. The grey corner is in the one
place that is left, and the law of twists says how it sits. Nothing has really been forgotten.}

@* Not printed.
@(reach.h@>=
#pragma once
#include <map>
#include <memory>
#include <set>
#include "group.h"
#include "job.h"
#include "mask.h"
#include "moveset.h"
namespace cw {
@<Declare a puzzle@>@;
@<Declare the reach of a mask@>@;
}

@
@(reach.cpp@>=
#include "reach.h"
namespace cw {
@<Make a puzzle@>@;
@<Assemble a cube that looks as it should@>@;
@<List the repaintings that change nothing@>@;
@<Find the cosets that look solved@>@;
@<Answer the two questions@>@;
@<Go through the classes in stages@>@;
}

@ For small groups, the verdicts must be those of a list of all the looks, and both must be common.
@(reach_test.cpp@>=
#include <gtest/gtest.h>
#include "plainsearch.h"
#include "reach.h"
using namespace cw;
TEST(reach, agrees_with_a_list_of_all_looks) {
  Random random(1);
  std::array<int, 2> verdicts = {};
  for (const char *turns : {"U2 R2 F2", "M2 U U2 U'", "R R2 R' E2", "r r2 r' L L2 L'", "M2 E2 S2 u2"})
    for (int trial = 0; trial < 8; trial++) {
      const Puzzle puzzle(MoveSet(plain_turns(turns), Metric::stm));
      Painting mask = {};
      for (int i = 0; i < 3 * trial; i++) mask[random.below(54)] = 1 + random.below(2);
      mask = normalized(mask);
      const auto looks = PlainSearch(MaskGoal(mask), puzzle.moves, MoveSet::longest).distance;
      const Reach reach(puzzle.group, mask);
      EXPECT_EQ(reach.looks(), double(looks.size()));
      for (int i = 0; i < 200; i++) {
        const Permutation slip = permutation_of(Turns{make_turn(i % 6, Layers(i % 7 / 3), 1 + i % 5 % 3)});
        const Painting look = painted(mask, slip * puzzle.group.random_member(random));
        ASSERT_EQ(reach.allows(look), looks.count(look) != 0);
        verdicts[looks.count(look)]++;
        if (looks.count(look) == 0 || i % 100 > 1) continue;
        ASSERT_EQ(painted(mask, reach.some_cube(look, random)), look);
      }
    }
  EXPECT_GT(std::min(verdicts[0], verdicts[1]), 1000);
}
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
@<Test the reach of our goal@>@;
