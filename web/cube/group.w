\chapter{group}{All that some moves can make}
\after{moveset}

@* Purpose. Can the cube that \alg{F} makes be solved with \alg{R} and \alg{U} alone? A search
cannot say no; it can only go on looking. Yet the question has a quick answer, and so do two others:
how many positions can those moves make, and how do we pick one of them fairly?
\begintt
const Group group({R, U});
group.order()                 // 73,483,200
group.contains(F)             // false, in a microsecond
group.random_member(random)
\endtt
The positions that some moves can make are the {\it group\/} that they {\it generate}. Charles Sims
found how to master such a group without listing it, and we follow Knuth's account of his method
\cite{Knuth 1991}, the {\it Schreier--Sims algorithm}.
@^Sims, Charles Coffin@>@^Schreier--Sims algorithm@>@^group@>

@* Levels. The idea is the way a beginner solves a cube: bring the first piece home; then the second, by a
sequence that does not disturb the first; and so on. The beginner needs one sequence for each way in which
the next piece can be astray, and a table of those is all that we shall keep.

Number the 26 cubies of \web{stickers: Cubies} from~0, and let $G_k$ consist of the members of the group
that leave the first $k$ of them alone. So $G_0$ is the whole group, and $G_{26}$ has only the member that
does nothing. For each sticker that some member of~$G_k$ can bring to the first side of cubie~$k$, we keep
one member that does. That is {\it level\/}~$k$ of the table.

Take \alg{R} and \alg{U}, as in figure~1. They move no centre, so levels 0 to~5 have one entry each. They
can bring any of six corners to the first corner's place, in any of three twists, so level~6 has 18
entries. With that corner left alone, five can come to the next place, and level~7 has~15.
\figure{1}{The table for \alg{R} and \alg{U}. Each column is a level, with a box for each entry;
the levels with only one are left out. The product of the heights is the order of the group.}

@ Given any member $p$ of~$G_k$, there is an entry~$t$ on level~$k$ that brings the same sticker to
cubie~$k$. Then $t^{-1}p$ leaves that cubie alone too, and so is in $G_{k+1}$. We say that we have
{\it divided\/} $p$ by~$t$. We divide the result by an entry of the next level, and so on until nothing
is left. This is called {\it sifting}. It shows that {\it every member of the group is a product
$t_0t_1\ldots t_{25}$ of one entry from each level, in exactly one way}.
@^sifting@>

That answers all three questions. The number of members, which is called the group's {\it order}, is the
product of the sizes of the levels. A random entry from each level makes a random member. And a
permutation that is not a member must get stuck on some level, for want of an entry. The cube that \alg{F}
makes cannot get through, since it moves the corner DLF and no entry does.
@^order of a group@>

@<Declare a group@>=
class Group {
public:
  explicit Group(const std::vector<Permutation> &generators);
  double order() const;
  bool contains(const Permutation &p) const { return sifts(p, 0); }
  Permutation random_member(Random &random) const { return member_of_coset(Permutation(), &random); }
  Permutation least_in_coset(const Permutation &p) const { return member_of_coset(p, nullptr); }
  const std::vector<Permutation> &generators() const { return levels[0].generators; }
  std::size_t level_size(int k) const { return levels[k].entries.size(); }
  StickerArray orbit = unmoved; // the least sticker that each can be brought to
private:
  @<Declare the levels@>@;
};

@ A level keeps each entry with its inverse, and finds it by the sticker that it |brings|. It also keeps some
|generators| of~$G_k$: members whose products make all the rest, as the moves do for~$G_0$.

@<Declare the levels@>=
struct Level {
  std::vector<Permutation> entries = {Permutation()}, inverses = entries, generators;
  StickerArray brings = {}; // one more than the entry's index; 0 if there is none
};
std::array<Level, 26> levels;
bool sifts(Permutation p, int k) const;
void add_generator(const Permutation &p, int k);
void add_product(const Permutation &p, int k);
Permutation member_of_coset(Permutation p, Random *random) const;

@ Sifting and counting are just as we said. The |base| of a level is the first sticker of its cubie. The
order may pass $2^{64}$, and is wanted only for comparisons, so a |double| will do.

@<Sift, and count@>=
static int base(int k) { return cubies().all[k].first; }
bool Group::sifts(Permutation p, int k) const {
  for (; k < 26; k++) {
    const int entry = levels[k].brings[p.from[base(k)]];
    if (entry == 0) return false;
    if (entry > 1) p = levels[k].inverses[entry - 1] * p;
  }
  return true;
}
double Group::order() const {
  double product = 1;
  for (const Level &level : levels) product *= double(level.entries.size());
  return product;
}

@* Filling the table. We are given only the moves, and must find the entries. The moves are the generators of
level~0, and we keep this invariant: {\it the product of any generator of a level with any
entry of that level sifts.} Here ``sifts'' means that it gets through this level and all the later ones.

Why is that enough? Work upwards from the last level, and suppose that the permutations that sift from
level $k+1$ are known to be a group. One that sifts from level~$k$ has the form~$tu$, where $t$ is an
entry and $u$ is in that group. Multiply it by a generator~$g$. By the invariant $gt=t'u'$ for some other
such pair, so $gtu=t'(u'u)$, which sifts too. Thus we can start from the identity and multiply by
generators as often as we please, and all that we make will sift. Nothing else does, since the entries and
the generators of later levels are themselves products of these generators. So the permutations that sift
from level~$k$ are just the group that its generators generate. (That is Otto Schreier's lemma.)
@^Schreier, Otto@>

Two routines restore the invariant by calling each other. A new generator, if it does not sift
already, must be multiplied by every entry. Such a product either brings a new sticker, and is a new
entry, which must be multiplied by every generator; or else we divide it by the entry that brings
the same one, and what remains is a generator for the next level.

For \alg{R2} and \alg{U2}, the first corner's level gets the entry \alg{R2}, which brings the corner DRB to~URF.
Then comes the generator \alg{U2}. Its product with the identity is a new entry, which brings~ULB. But the
product \alg{R2 U2} brings ULB too. We divide, and \alg{U2 R2 U2}, which leaves URF alone, goes down to the
next level.

@<Fill the table@>=
void Group::add_generator(const Permutation &p, int k) {
  if (sifts(p, k)) return;
  Level &level = levels[k];
  level.generators.push_back(p);
  for (std::size_t i = 0, known = level.entries.size(); i < known; i++) add_product(p * level.entries[i], k);
}
void Group::add_product(const Permutation &p, int k) {
  Level &level = levels[k];
  std::uint8_t &entry = level.brings[p.from[base(k)]];
  if (entry != 0) return add_generator(level.inverses[entry - 1] * p, k + 1);
  level.entries.push_back(p);
  level.inverses.push_back(inverse(p));
  entry = std::uint8_t(level.entries.size());
  for (const Permutation &generator : level.generators) add_product(generator * p, k);
}

@ At first each level has only the entry that does nothing. We also find the {\it orbits}: two
stickers are in one orbit if the moves can bring one to the place of the other.
@^orbit@>

@<Start from the generators@>=
Group::Group(const std::vector<Permutation> &generators) {
  for (int k = 0; k < 26; k++) levels[k].brings[base(k)] = 1;
  for (const Permutation &p : generators) add_generator(p, 0);
  for (StickerArray before = {}; before != orbit;) {
    before = orbit;
    for (const Permutation &p : generators)
      for (int i = 0; i < sticker_count; i++) orbit[i] = std::min(orbit[i], orbit[p.from[i]]);
  }
}

@* Cosets. All that the moves can make of a position~$p$ is the set $pG$ of the products~$pg$, with $g$ in the
group. This is a {\it coset}, though the group is on the right, whereas in the cosets $Hc$ of the two-phase
algorithm it was on the left.

To choose one of its members we go down the levels, and at each multiply by one of the entries. The
entries bring different stickers of~$p$ to that level's cubie, and we choose among {\it the stickers},
in their numerical order. So the result does not depend on which entries the table happens to hold.
Taking the least each time gives a member that is the same for the whole coset, and can serve as its
name. Choosing at random makes every member equally likely.
@^coset@>

@<Choose a member of a coset@>=
Permutation Group::member_of_coset(Permutation p, Random *random) const {
  for (int k = 0; k < 26; k++) {
    const std::vector<Permutation> &entries = levels[k].entries;
    if (entries.size() == 1) continue;
    const int place = base(k);
    std::array<int, 24> choices = {};
    for (std::size_t i = 0; i < entries.size(); i++)
      choices[i] = 32 * p.from[entries[i].from[place]] + int(i);
    const auto chosen = choices.begin() + (random == nullptr ? 0 : random->below(entries.size()));
    std::nth_element(choices.begin(), chosen, choices.begin() + entries.size());
    p = p * entries[*chosen % 32];
  }
  return p;
}

@* A program to play with. A group knows how many positions some moves can make, and a |MoveSet| knows how
many canonical sequences there are of each cost. Each position needs a sequence of its own. So until the
sequences are as many as the positions, some position is still out of reach. That gives a lower bound on the
cost of the hardest one, with no search at all. The program finds it in every metric.
\begintt
$ make play-group
RU     7.35e+07 positions; at least 16 htm 20 qtm 16 stm 16 atm 20 aqtm
RUF    1.71e+14 positions; at least 18 htm 22 qtm 18 stm 18 atm 22 aqtm
RUFD   1.80e+18 positions; at least 20 htm 24 qtm 20 stm 18 atm 21 aqtm
RUFDLB 4.33e+19 positions; at least 18 htm 21 qtm 18 stm 14 atm 16 aqtm
\endtt
For all six faces the true answers are 20 in |htm| and 26 in |qtm|, so counting comes near. Some things to try:

\point Name other layers, as in \.{ARGS="MU RUFDL"}. Five faces make all that six do; what becomes of the bound?

\point Allow only half turns, by changing the loop over the |quarters|.

\point Ask whether the group |contains| a sequence that you know. Which sets can flip just two edges?

@(group_play.cpp@>=
#include <fmt/format.h>
#include "group.h"
#include "moveset.h"
using namespace cw;
@<Find the cost at which the sequences are enough@>@;
int main(int argc, char **argv) {
  std::vector<std::string> sets(argv + 1, argv + argc);
  if (sets.empty()) sets = {"RU", "RUF", "RUFD", "RUFDLB"};
  for (const std::string &letters : sets) {
    Turns turns;
    std::vector<Permutation> generators;
    for (const Turn turn : plain_turns(letters))
      for (int quarters = 1; quarters < 4; quarters++) {
        turns.push_back(make_turn(turn.face, turn.layers, quarters));
        generators.push_back(permutation_of(Turns{turns.back()}));
      }
    const double order = Group(generators).order();
    fmt::print("{:7}{:.2e} positions; at least", letters, order);
    for (const Metric metric : {Metric::htm, Metric::qtm, Metric::stm, Metric::atm, Metric::aqtm})
      fmt::print(" {} {}", enough(MoveSet(turns, metric), order), name_of(metric));
    fmt::print("\n");
  }
}

@ The counts of a |MoveSet| stop at $2^{56}$, and the whole cube has more positions than that. So we follow
the |followers| ourselves, and count how many sequences of each cost end in each state.

@<Find the cost at which the sequences are enough@>=
static int enough(const MoveSet &moves, double positions) {
  std::vector<std::array<double, 192>> counts(1);
  counts[0][0] = 1;
  for (int cost = 0;; cost++) {
    counts.resize(cost + 5); // no stroke costs more than four
    for (int state = 0; state < 192; state++) {
      positions -= counts[cost][state];
      for (const Follower next : moves.followers[state])
        counts[cost + next.cost][next.state] += counts[cost][state];
    }
    if (positions <= 0) return cost;
  }
}

@* Testing. The orders of these groups are well known. A swap of two edges and two corners keeps the three
laws of \web{cubepos: require_solvable}, and disturbs nothing that \alg{R} and \alg{U} leave alone; yet
they cannot make it. (The function |group_of| takes each turn of its text as a generator, and |after| makes
them all.)

@<Check some known groups@>=
TEST(group, knows_its_order_and_its_members) {
  const Group two = group_of("R U");
  EXPECT_EQ(two.order(), 73483200.0);
  EXPECT_EQ(group_of("R2 U2").order(), 12.0);
  EXPECT_EQ(group_of("U2 D2 R2 L2 F2 B2").order(), 663552.0);
  EXPECT_EQ(group_of("U D R2 L2 F2 B2").order(), 19508428800.0);
  EXPECT_DOUBLE_EQ(group_of("U R F D L").order(), 43252003274489856000.0);
  EXPECT_TRUE(two.contains(after("R U2 R' U' R U' R'")));
  EXPECT_FALSE(two.contains(after("F")));
  EXPECT_FALSE(two.contains(after("R U R' U' R' F R2 U' R' U' R U R' F'")));
  EXPECT_EQ(two.least_in_coset(after("F R U2 R")), two.least_in_coset(after("F")));
  EXPECT_NE(two.least_in_coset(after("R F")), two.least_in_coset(after("F")));
  std::string heights;
  for (int k = 0; k < 26; k++)
    heights += two.level_size(k) > 1 ? std::to_string(two.level_size(k)) + " " : "";
  EXPECT_EQ(heights, "18 15 12 3 3 7 6 5 4 3 ");
}

@* Exercises. What are the levels for \alg{R} alone? For \alg{R2} and \alg{U2}?
\answer{For \alg{R}, the first corner's level has four entries; once that corner is home, so is
everything. For the two half turns, the first corner has three entries, the second two, and one edge two.
The order is~12.}

@ In figure~1 the corners' levels have 18, 15, 12, 3 and~3 entries. In how many ways can \alg{R} and
\alg{U} arrange their six corners, if we ignore the twists?
\answer{In $6\cdot5\cdot4=120$ ways, a sixth of the $6!=720$ that one might expect. Once three corners are
home the next has only three entries, its twists, so the other three corners must be in their places already.}

@* Not printed.
@(group.h@>=
#pragma once
#include <optional>
#include "stickers.h"
namespace cw {
@<Declare a group@>@;
}
@
@(group.cpp@>=
#include "group.h"
#include <algorithm>
namespace cw {
@<Sift, and count@>@;
@<Fill the table@>@;
@<Start from the generators@>@;
@<Choose a member of a coset@>@;
}
@ With 2591 degrees of freedom $\chi^2$ has a standard deviation of~72, and we allow it four.
@(group_test.cpp@>=
#include <gtest/gtest.h>
#include <map>
#include "group.h"
using namespace cw;
static Permutation after(std::string_view turns) { return permutation_of(plain_turns(turns)); }
static Group group_of(std::string_view turns) {
  std::vector<Permutation> generators;
  for (const Turn turn : plain_turns(turns)) generators.push_back(permutation_of(Turns{turn}));
  return Group(generators);
}
@<Check some known groups@>@;
TEST(group, random_members_are_uniform) {
  const Group group = group_of("U2 R2 F2");
  std::map<StickerArray, int> seen;
  Random random(1);
  for (int i = 0; i < 2592 * 20; i++) seen[group.random_member(random).from]++;
  double chi_square = 0;
  for (const auto &[member, count] : seen) chi_square += (count - 20) * (count - 20) / 20.0;
  EXPECT_EQ(seen.size(), 2592U);
  EXPECT_NEAR(chi_square, 2591, 4 * 72);
}
