\chapter{planner}{Choosing what to forget}
\after{question pruning}

@* Purpose. Our goal has 4.7 billion looks. Suppose that we can afford tables of 25 million entries. What should
they know? This chapter takes a question and such a {\it budget}, and makes a |Plan|: which tables to use, and
how. It builds nothing. If the goal's whole space fits the budget there is nothing to choose, and the search
will walk straight home. Otherwise we must forget some of the cubies, and three thoughts guide us.
\point {\it A large space is a deep one.} The number of looks grows about tenfold with each move of depth, and
so does the cost of a search. A table ten times the size says about one move more, and saves most of the work.
So we fill the budget.
\point {\it Nothing should be forgotten by every table.} If none knew of the flips, the search would find a
great many xcrosses, and learn only at the end of each that its edges are wrong.
\point {\it One table can be read in several ways.} Reflect the cube before looking it up, and a table about
some edges speaks of others. Each way is a bound of its own, and costs no memory.
\smallskip\noindent
A table together with the symmetry through which it is read is a {\it gauge}. The bound on a cube is the
greatest that any of its gauges shows. The plan for our goal has two tables and three gauges, and the rest of
the chapter tells how it comes about.
@^gauge@>@^budget@>
\figure{1}{What the three gauges know of our goal, and what each says of the example, which is nine moves away.
The last two are mirror images, and read one table.}

@<Declare a plan@>=
struct Plan {
  static constexpr std::size_t most_values = 48; // of coordinates, in all the gauges of a branch
  static constexpr std::size_t most_gauges = 16;
  static constexpr double usually_terse_above = 1.6e8; // entries
  Plan(const Question &question, double budget, double terse_above = usually_terse_above);
  struct Gauge {
    std::size_t design; // its table
    int symmetry; // conjugate the cube by this, and look it up
    Painting mask; // what the gauge sees of the cube itself
    std::uint32_t kept; // a bit for each feature that it knows
  };
  std::vector<TableDesign> designs;
  std::vector<std::vector<Gauge>> gauges; // by branch
  std::vector<bool> exact; // by branch: nothing is forgotten
};

@* Features. A {\it feature\/} is something that a table may know or forget. Mostly it is a class of cubies:
where they are, and how they sit. Our goal has six such, the edges FR, DR, DF, DL and DB and the corner DFR.

A class that cannot move is no feature, and that disposes of the centres. Nor is the largest class of each kind,
if it has several members, for it lies wherever the others do not. So the seven grey corners are no feature, and
neither are the seven dark edges. But those edges are oriented, and the other five tell only where they are, not
how they sit. So there is a seventh feature, {\it the flips\/} of all the edges. (The whole cube has no class of
several, and there the flips follow from the other features. We count them as a feature all the same, and the
twists too, since they tell much in little room.)
@^feature@>

@<List the features of a mask@>=
struct Feature {
  Kind kind;
  int name; // of the class, or $-1$ for the orientations
  unsigned faces; // that its cubies touch
};
std::vector<Feature> features_of(const Painting &mask, const Puzzle &puzzle) {
  std::vector<Feature> features;
  for (const Kind kind : {edges, corners, centres}) {
    std::map<int, std::vector<const Cubie *>> classes;
    std::size_t largest = 1;
    int rest = -1;
    bool oriented = true;
    for (const Cubie &cubie : cubies().of(kind)) {
      if (!can_move(cubie, puzzle)) continue;
      std::vector<const Cubie *> &members = classes[class_of(mask, cubie.first)];
      members.push_back(&cubie);
      oriented = oriented && is_oriented(mask, cubie);
      if (members.size() > largest)
        std::tie(largest, rest) = std::pair(members.size(), class_of(mask, cubie.first));
    }
    if (rest >= 0) oriented = is_oriented(mask, *classes[rest][0]);
    if (oriented && !classes.empty()) features.push_back(Feature{kind, -1, 0});
    for (const auto &[name, members] : classes) {
      if (name == rest) continue;
      features.push_back(Feature{kind, name, 0});
      for (const Cubie *cubie : members) features.back().faces |= cubie->faces;
    }
  }
  return features;
}

@ A feature is {\it covered\/} once some gauge knows it, so we must be able to tell which features a coarser
mask keeps. It keeps a class if that class's colour is on no more stickers than before; for otherwise the class
has been merged with another. It keeps the orientations if whatever moves and was oriented still is. A set of
features is a word, with a bit for each.

@<See which features a coarser mask keeps@>=
using Features = std::uint32_t;
Features kept_by(const Painting &coarse, const Painting &mask, const std::vector<Feature> &features,
                 const Puzzle &puzzle) {
  Features kept = (Features{1} << features.size()) - 1;
  for (std::size_t f = 0; f < features.size(); f++)
    for (const Cubie &cubie : cubies().of(features[f].kind)) {
      const int i = cubie.first;
      bool lost = false;
      if (features[f].name < 0)
        lost = is_oriented(mask, cubie) && !is_oriented(coarse, cubie) && can_move(cubie, puzzle);
      else if (class_of(mask, i) == features[f].name)
        lost = std::count(coarse.begin(), coarse.end(), coarse[i]) != std::count(mask.begin(), mask.end(), mask[i]);
      if (lost) kept &= ~(Features{1} << f);
    }
  return kept;
}

@* Designing a table. We fill a table as one packs a suitcase. We try the features one at a time, and keep each
if the table, with it, is still within the budget. All depends on the order, and that is decided by three rules.
\point Orientations come first if they are not covered yet, and otherwise last. They have so many values that
they would seldom fit once other things had been packed.
\point Of the classes, we try the one that is {\it nearest\/} to those that we have. The hope is that neighbours
get in each other's way, so that a compact block takes more moves than as many scattered cubies.
\point Among equally near classes we take an uncovered one, and among those the first.
\smallskip\noindent
To measure nearness we count, for each face of the cubie, the kept classes that touch that face; and we take the
average, so as not to favour corners for having three faces. Say that we have kept FR and DFR. One of them
touches D, and both touch~R, so the edge DR has nearness $(1+2)/2$. The edge DL has only $(1+0)/2$.
@^nearness@>

@<Say what |appeal| a feature has@>=
const auto appeal = [&](std::size_t f) {
  const bool uncovered = (covered >> f & 1) == 0;
  if (features[f].name < 0) return std::pair(uncovered ? 99.0 : -1.0, uncovered); // first, or last
  double shared = 0;
  for (int face = 0; face < 6; face++) shared += int(features[f].faces >> face & 1) * touching[face];
  return std::pair(by_nearness ? shared / std::popcount(features[f].faces) : 0.0, uncovered);
};

@ Here are our two tables being packed, with the budget of 25 million. Each line gives the feature that appeals
most, and the entries that the table would have with it.
\table{#\hfil\quad&\hfil#\quad&\hfil#\quad&#\hfil\qquad\qquad&#\hfil\quad&\hfil#\quad&\hfil#\quad&#\hfil}{
table 0&nearness&entries&&table 1&nearness&entries\cr\rule
flips&first&131,072&kept&DL&0&1536&kept\cr
FR&0&1,572,864&kept&DB&1/2&33,792&kept\cr
DFR&2/3&1,572,864&kept&DR&1&675,840&kept\cr
DR&3/2&6,553,600&kept&DF&3/2&12,165,120&kept\cr
DF&2&64,880,640&&DFR&2&12,165,120&kept\cr
DL&1&64,880,640&&FR&2&109,486,080\cr
DB&1&64,880,640&&flips&last&585,105,408\cr}
(The entries include the padding of each row to 64 columns. That is why the corner twice seems to cost nothing:
its 24 values go where there was only padding.)

Table~0 starts with the flips, gathers the pair and one edge of the cross, and has room for no more. As we shall
see in a moment, its mirror image covers DF as well. That leaves DL and DB uncovered. So table~1 starts with DL,
by the third rule, and grows from there into the cross with the corner. A table's first feature is thus always
an uncovered one, and we keep it whatever it costs, so that every table makes progress.

@<Grow a coarser goal within the budget@>=
constexpr bool by_nearness = true;
MaskGoal coarser_goal(const MaskGoal &goal, const std::vector<Feature> &features, Features covered,
                      const Puzzle &puzzle, double budget) {
  Selection chosen;
  std::array<int, 6> touching = {}; // how many of the chosen classes touch each face
  @<Say what |appeal| a feature has@>@;
  std::vector<std::size_t> untried(features.size());
  std::iota(untried.begin(), untried.end(), 0);
  while (!untried.empty()) {
    const auto best = std::max_element(untried.begin(), untried.end(),
                                       [&](const auto &a, const auto &b) { return appeal(a) < appeal(b); });
    const Feature &feature = features[*best];
    const bool first = untried.size() == features.size();
    untried.erase(best);
    Selection more = chosen;
    if (feature.name < 0) more.oriented.set(feature.kind);
    else more.kept.set(feature.name);
    if (!first && Layout(coarsened(goal.mask, more), puzzle).entries > budget) continue;
    chosen = more;
    for (int face = 0; face < 6; face++) touching[face] += int(feature.faces >> face & 1);
  }
  return MaskGoal(coarsened(goal.mask, chosen), goal.ends);
}

@ Is nearness worth having? Here are the lookups for a cube without that rule, as a multiple of those with it.
The cubes and the other two goals are those of \web{masksolver: Measuring}, with
\.{planner:by\_nearness=true,false}.
\table{#\hfil\quad&&\hfil#\quad}{budget&our goal&Roux's two blocks&whole cube\cr\rule
160 million&1.21&1.23&1.66\cr
25 million&0.68&0.86&0.63\cr}
So it is no law. But in the second line the rule happens to choose smaller tables; those chosen without it cost
from 1.6 to 7 times as much to build. We keep it for the first line, since the large tables are the ones that
serve long searches.

@* Gauges. Take the mirror that exchanges the bottom face with the right, and so the top with the left. It
leaves the corner DFR and the edge DR in their places, and exchanges FR with~DF. It also keeps flipped edges
flipped, since it is still \alg{F} and~\alg{B} that flip them. So if we reflect the example in that mirror, and
look the result up in table~0, we learn how many moves the example needs for the flips, DFR, DR and {\it DF}.
The answer is~8, where the table read directly says~7. We have a better bound for nothing.

In general, if we conjugate the cube by~$s$ before we look it up, we learn its distance from the table's goal
conjugated by~$s^{-1}$, the goal that is |seen|. That is a lower bound for ours on three conditions.
\point The symmetry must take the allowed moves to themselves, or we should be counting other moves.
\point The mask that is seen must be coarser than ours. The mirror that exchanges left and right fails here, for
it would have table~0 ask for the front left pair, which our goal does not want.
\point The ends that are seen must be just ours, as they look in those coarser colours.
\smallskip\noindent
We try all 48 symmetries. Several may see the same goal, and we keep one of those.
@^conjugate@>

@<Find the ways to read a table@>=
void add_gauges(const TableDesign &design, std::size_t number, const MaskGoal &goal,
                const std::vector<Feature> &features, const Puzzle &puzzle, std::vector<Plan::Gauge> &all) {
  for (int s = 0; s < symmetry_count; s++) {
    const int back = inverse_symmetry(s);
    if (!puzzle.images[s] || !is_coarser(painted(design.goal.mask, motion_of(back)), goal.mask)) continue;
    const MaskGoal seen = conjugate(design.goal, back);
    const auto same = [&](const Plan::Gauge &other) { return other.mask == seen.mask; };
    if (seen != MaskGoal(seen.mask, goal.ends) || std::any_of(all.begin(), all.end(), same)) continue;
    all.push_back({number, s, seen.mask, kept_by(seen.mask, goal.mask, features, puzzle)});
  }
}

@ Since a table can be read through any symmetry, it does not matter which of its images we store. So we store
the least, under the symmetries that keep the moves. Then two questions that want mirror images, on different
days, will share a file. Table~0 is really stored as the flips with DBL, DB and~BL.

@<Turn a goal into its standard form@>=
MaskGoal standard_form(const MaskGoal &goal, const Puzzle &puzzle) {
  MaskGoal least = goal;
  for (int s = 1; s < symmetry_count; s++) {
    if (!puzzle.images[s] || normalized(painted(goal.mask, motion_of(s))) > least.mask) continue;
    MaskGoal image = conjugate(goal, s);
    if (std::tie(image.mask, image.looks) < std::tie(least.mask, least.looks)) least = std::move(image);
  }
  return least;
}

@ Our goal is offered three gauges, and takes them all. But the whole cube has 48 ways to read a table, and a
node that survives must be looked up in every gauge. So we take gauges one by one, always the one that adds most
to what is known. A feature that no chosen gauge knows is worth 4096; if one knows it, 256; if two, 16; and
otherwise~1. A gauge is worth the sum for its features. The gauge of table~1 has five, all new, and goes first
with 20,480. Then the direct gauge of table~0 is worth 8704, for FR and the flips are new and DFR and DR are
known once; its mirror image, with only the flips new, is worth 4864 and comes last.

We stop at eight gauges, unless something is still uncovered. For the whole cube, with a budget of 160 million,
the fewest gauges that cover it make 31,200 lookups, eight make 23,700, and sixteen 22,900
(\.{planner:enough\_gauges=1,8,16}). With 25 million, sixteen would save 22 per cent of the lookups; but each
node would have twice the coordinates to move. We also stop at |most_gauges|, and before the gauges have more coordinates in all than
|most_values|, because the search keeps their depths and values in arrays of fixed size.

@<Choose among the ways@>=
constexpr std::size_t enough_gauges = 8;
std::vector<Plan::Gauge> best_of(std::vector<Plan::Gauge> offered, const std::vector<TableDesign> &designs) {
  std::vector<Plan::Gauge> chosen;
  std::array<int, 32> known_by = {}; // how many of the chosen gauges know each feature
  const auto worth = [&](const Plan::Gauge &gauge) {
    int sum = 0;
    for (Features rest = gauge.kept; rest != 0; rest &= rest - 1)
      sum += 4096 >> std::min(12, 4 * known_by[std::countr_zero(rest)]);
    return sum;
  };
  for (std::size_t values = 0; !offered.empty() && chosen.size() < Plan::most_gauges;) {
    const auto best = std::max_element(offered.begin(), offered.end(),
                                       [&](const auto &a, const auto &b) { return worth(a) < worth(b); });
    values += designs[best->design].layout.parts.size();
    if (values > Plan::most_values || (chosen.size() >= enough_gauges && worth(*best) < 4096)) break;
    chosen.push_back(*best);
    for (Features rest = best->kept; rest != 0; rest &= rest - 1) known_by[std::countr_zero(rest)]++;
    offered.erase(best);
  }
  return chosen;
}

@* The plan. Now we can put it together. For each branch we first collect the gauges of the tables that earlier
branches have asked for, and design a new table only while something is uncovered. So when the question allows
all four slots, the other three need no new table: they read our two through other symmetries. If a goal |fits|
the budget, only a gauge that knows all of it will do.

Even a goal that asks for nothing gets a table, of one look, so that the search has no special case. As a
safeguard we stop designing after six tables; the search is right with any gauges at all, and only slower. The tables of a large budget are terse (\web{pruning: Terse tables}), unless they are exact: with an exact table a search is so short
that the walk home from each root would be most of it.

@<Make a plan@>=
Plan::Plan(const Question &question, double budget, double terse_above) {
  const Puzzle &puzzle = *question.puzzle;
  for (const Question::Branch &branch : question.branches) {
    const MaskGoal &goal = branch.goal;
    const std::vector<Feature> features = features_of(goal.mask, puzzle);
    const bool fits = Layout(goal.mask, puzzle).entries <= budget;
    std::vector<Gauge> offered;
    for (std::size_t d = 0, made = 0;; d++) {
      Features covered = 0;
      for (const Gauge &gauge : offered) covered |= gauge.kept;
      if (fits) std::erase_if(offered, [&](const Gauge &gauge) { return gauge.mask != goal.mask; });
      const bool enough = !offered.empty() && (fits || std::popcount(covered) == int(features.size()));
      if (d == designs.size()) {
        if (enough || made++ == 6) break;
        const MaskGoal coarse = fits ? goal : coarser_goal(goal, features, covered, puzzle, budget);
        const bool terse = !fits && Layout(coarse.mask, puzzle).entries > terse_above;
        designs.emplace_back(standard_form(coarse, puzzle), puzzle, terse);
      }
      add_gauges(designs[d], d, goal, features, puzzle, offered);
    }
    gauges.push_back(best_of(offered, designs));
    exact.push_back(fits);
  }
}

@* Exercises. How many features has an xxcross? How many has the whole cube, under face turns?
\answer{Six edges and two corners make eight. The whole cube has twelve edges and eight corners, each a class of
its own; and since every cubie is oriented, the flips and the twists are two more: 22. The centres cannot move.}

@ The moves are \alg{R}, \alg{U} and~\alg{F}. Why must a table not be read through a half spin about the
vertical axis, even if the masks fit?
\answer{The gauge would show the distance in the moves \alg{L}, \alg{U} and~\alg{B}. That says nothing about the
distance in ours, and may be greater; the search would then turn back from real solutions.}

@* Not printed.
@(planner.h@>=
#pragma once
#include "pruning.h"
#include "question.h"
namespace cw {
@<Declare a plan@>@;
}

@
@(planner.cpp@>=
#include "planner.h"
#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>
#include "symmetry.h"
namespace cw {
namespace {
@<List the features of a mask@>@;
@<See which features a coarser mask keeps@>@;
@<Grow a coarser goal within the budget@>@;
@<Turn a goal into its standard form@>@;
@<Find the ways to read a table@>@;
@<Choose among the ways@>@;
}
@<Make a plan@>@;
}

@
@(planner_test.cpp@>=
#include <gtest/gtest.h>
#include "planner.h"
#include "recipes.h"
using namespace cw;
static Plan plan_for(const Recipe &recipe, double budget) {
  std::vector<MaskGoal> goals;
  for (const Choice &choice : choices_of(recipe, any_slots)) goals.push_back(choice.goal);
  const Question question("", goals, std::make_shared<Puzzle>(MoveSet(face_turns(), Metric::htm)), false);
  Plan plan(question, budget);
  for (const TableDesign &design : plan.designs) EXPECT_LE(design.layout.entries, budget);
  return plan;
}
TEST(planner, one_table_serves_many_ways) {
  const Plan xcross = plan_for({.home = "DF DR DB DL", .pairs = 1}, 1.6e8);
  EXPECT_EQ(xcross.designs.size(), 1U);
  EXPECT_EQ(xcross.gauges.size(), 4U);
  const Plan block = plan_for({.home = "DL DB DF BL FL DBL DFL"}, 1.6e8);
  EXPECT_EQ(block.designs.size(), 1U);
  EXPECT_GE(block.gauges.at(0).size(), 2U);
  EXPECT_GT(block.designs.at(0).layout.entries, 1e8 / 2);
  EXPECT_LE(plan_for({.home = "DF DR DB DL", .pairs = 4}, 3e4).designs.size(), 4U);
}
TEST(planner, our_goal_has_two_tables_for_all_four_slots) {
  const Plan plan = plan_for({.home = "DF DR DB DL", .marked = all_edges, .pairs = 1}, 2.5e7);
  ASSERT_EQ(plan.designs.size(), 2U);
  EXPECT_EQ(plan.designs[0].layout.entries, 6553600);
  EXPECT_EQ(plan.designs[1].layout.entries, 12165120);
}
