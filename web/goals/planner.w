@i prelude.w
\chapter{planner}{Choosing what to forget}
\after{question pruning}

@* Purpose. Give this chapter a question and a budget, so many entries for a table, and it says
which pruning tables to use, and how. It builds nothing.
\begintt
const Plan plan(question, 160000000);
plan.designs            // the tables to be had
plan.lookups[branch]    // for each, a table and a symmetry
\endtt
If the goal's whole space fits the budget there is nothing to choose, and the search will walk
straight home. Otherwise we must forget some of the cubies. Three things make that go well.
\point {\it A large space is a deep one.} The number of looks grows about tenfold with each move of depth,
and so does the cost of a search. A table ten times the size says about one move more, and saves most
of the work. So we fill the budget.
\point {\it No cubie should be forgotten by every table.} The search would find many sequences that
do all the rest, and fail only at the end.
\point {\it One table can be read in several ways.} Turn the cube, or reflect it, and a table about
the cross and one pair speaks of another pair. Each way is a bound of its own, and costs no memory.
\smallskip\noindent
A table together with a symmetry is a {\it lookup}. The bound on a cube is the greatest of its lookups.
(When we count the lookups that a search makes, we still mean single reads of a table.)
@^lookup@>
\figure{1}{The plan for a $2\times2\times3$ block, with a budget of 160 million. Its one table forgets
an edge, and is read through four symmetries, each of which forgets a different one.}

@<Declare a plan@>=
struct Plan {
  static constexpr std::size_t most_values = 48; // of coordinates, in all the lookups of a branch
  Plan(const Question &question, double budget);
  struct Lookup {
    std::size_t design;
    int symmetry; // conjugate the cube by this, and look it up
  };
  std::vector<TableDesign> designs;
  std::vector<std::vector<Lookup>> lookups; // by branch
  std::vector<bool> exact; // by branch: nothing is forgotten
};

@* Features. A {\it feature\/} is something that a table may know or forget: where one class of
cubies is, and how it sits; or just how all the edges, or all the corners, are turned. An xcross has
six features, its five edges and its corner. With the edges oriented it has a seventh, their flips.

A class that cannot move is no feature. Nor is the largest class of each kind, if it has several
members, for it lies where the others do not; in an xcross those are the grey cubies. But suppose that
this class is oriented, as the seven other edges of an oriented xcross are. The rest tell where its
members are and not how they sit, so then the orientations are a feature. They are one also when every
cubie is oriented and a class by itself, as in the whole cube, since they tell much in little room. A
feature is {\it covered\/} if some lookup knows it.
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

@ A set of features is a word, with a bit for each. A coarser mask keeps a class if its colours are
not shared with any other; and it keeps the orientations if whatever moves and was oriented still
is.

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
        lost = std::count(coarse.begin(), coarse.end(), coarse[i]) !=
               std::count(mask.begin(), mask.end(), mask[i]);
      if (lost) kept &= ~(Features{1} << f);
    }
  return kept;
}

@* Designing a table. We take the features one at a time, the most attractive first, and keep each that
the budget allows. The first is always kept, so that every table covers something new. For the block of
figure~1 we keep both corners and four edges, which have $504\times190{,}080$ values, or 96 million. The
fifth edge would multiply that by~24.

What is attractive? A feature that no table covers yet; and a cubie that lies next to those that we
have. The hope is that neighbours get in each other's way, so that a compact block is deeper than as
many scattered cubies. Orientations belong to no face in particular. They come first if nothing covers
them, and otherwise last.

@<Grow a coarser goal within the budget@>=
MaskGoal coarser_goal(const MaskGoal &goal, const std::vector<Feature> &features, Features covered,
                      const Puzzle &puzzle, double budget) {
  Selection chosen;
  std::array<int, 6> touching = {}; // how many of the chosen classes touch each face
  for (Features untried = (Features{1} << features.size()) - 1; untried != 0;) {
    std::size_t best = 0;
    @<Find the |best| feature that is |untried|@>@;
    untried &= ~(Features{1} << best);
    Selection more = chosen;
    if (features[best].name < 0) more.oriented.set(features[best].kind);
    else more.kept.set(features[best].name);
    const bool first = chosen.kept.none() && chosen.oriented.none();
    if (!first && Layout(coarsened(goal.mask, more), puzzle).entries > budget) continue;
    chosen = more;
    for (int face = 0; face < 6; face++) touching[face] += int(features[best].faces >> face & 1);
  }
  return MaskGoal(coarsened(goal.mask, chosen), goal.ends);
}

@ A feature's |score| puts those preferences in order. Uncovered orientations beat everything, and a
table's first feature is an uncovered one. After that |near| decides: the number of chosen classes
on the feature's faces, averaged so as not to favour corners for having three. Being uncovered is
worth half a neighbour. Ties go to the most |central| feature, the one that shares most faces with
the rest of the goal.

The weights only express that order, so we measure each rule by leaving it out. The table gives the lookups
that a search then makes, as a multiple of those with every rule. The budget is 160 million entries, and the
cubes are random, except that the whole cube is scrambled by eleven moves.
\table{#\hfil\quad&&\hfil#\quad}{&xxcross&oriented xxcross&$2\times2\times3$&Roux's two blocks&whole cube\cr
cubes&300&50&300&10&30\cr\rule
without nearness&1&0.95&1&3.10&1.69\cr
without orientations first&1&1.28&1&1&0.93\cr
without the half neighbour&1&1&1&1&0.97\cr
without centrality&0.94&0.81&1&1&1\cr}
So nearness matters, and the last two rules show no gain. Nor is nearness a law: with a budget of three
million, leaving it out costs the xxcross 1.89 times the lookups, but the whole cube only 0.66 times.

@<Find the |best| feature that is |untried|@>=
int most = -1;
for (std::size_t f = 0; f < features.size(); f++) {
  if ((untried >> f & 1) == 0) continue;
  const Feature &feature = features[f];
  const bool fresh = (covered >> f & 1) == 0, first = chosen.kept.none() && chosen.oriented.none();
  int near = 0, central = 0;
  for (int face = 0; face < 6; face++) near += int(feature.faces >> face & 1) * touching[face];
  for (const Feature &other : features) central += std::popcount(feature.faces & other.faces);
  const int sides = std::max(1, std::popcount(feature.faces));
  int score = (600 * near + 6 * central) / sides + (!fresh ? 0 : first ? 50000 : 300);
  if (feature.name < 0) score = fresh ? 100000 : 0;
  if (score > most) std::tie(most, best) = std::pair(score, f);
}

@ Two questions may want tables that are mirror images, on different days. To let them share a file
we store the least of a goal's conjugates, under the symmetries that keep the moves.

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

@* Reading a table. Suppose that a table knows the cross and the front right pair, and our goal
has the cross and the front left pair. Spin the cube so that front left comes to front right, and the table
tells how far those pieces are from home. In general, if we conjugate the cube by~$s$ before we look it up,
we learn its distance from the table's goal conjugated by~$s^{-1}$. We call that a {\it reading\/}
of the table.

A reading is a lower bound for our goal on three conditions. The symmetry must take the allowed moves to
themselves. The conjugated mask must be coarser than ours. And its ends must look just as ours do in those
colours. Several symmetries may give the same reading, and we keep one.
@^conjugate@>

@<Find the ways to read a table@>=
struct Reading {
  Plan::Lookup lookup;
  Painting mask;
  Features kept;
};
void add_readings(const TableDesign &design, std::size_t number, const MaskGoal &goal,
                  const std::vector<Feature> &features, const Puzzle &puzzle,
                  std::vector<Reading> &readings) {
  for (int s = 0; s < symmetry_count; s++) {
    const int back = inverse_symmetry(s);
    if (!puzzle.images[s] || !is_coarser(painted(design.goal.mask, motion_of(back)), goal.mask)) continue;
    const MaskGoal seen = conjugate(design.goal, back);
    const auto same = [&](const Reading &other) { return other.mask == seen.mask; };
    if (seen != MaskGoal(seen.mask, goal.ends) || std::any_of(readings.begin(), readings.end(), same))
      continue;
    readings.push_back(Reading{{number, s}, seen.mask, kept_by(seen.mask, goal.mask, features, puzzle)});
  }
}

@ The whole cube has 48 ways to read a table, and each would cost the search some time. We take them
one by one, always the one that is worth most. A feature that no chosen reading mentions is worth 4096, and
each mention divides its worth by 16. We stop at eight readings, unless something is still uncovered.

Here are other limits in place of the eight, for the whole cube, with the budget and the cubes of the
last table:
\table{#\hfil\quad&&\hfil#\quad}{readings&5, the fewest that cover&8&16\cr\rule
lookups for a cube&32,900&27,800&28,700\cr}
More readings prune more, but a node that survives must be looked up in them all. If mentions did not
lessen the worth, we should take 24 readings and make 30,500 lookups. We also stop before the lookups
have more than 48 coordinates in all, |most_values|, because the search keeps their values in an array
of fixed size.

@<Choose among the ways@>=
std::vector<Plan::Lookup> best_of(std::vector<Reading> readings, const std::vector<TableDesign> &designs) {
  std::vector<Plan::Lookup> chosen;
  std::array<int, 32> mentions = {};
  const auto worth = [&](const Reading &reading) {
    int sum = 0;
    for (Features rest = reading.kept; rest != 0; rest &= rest - 1)
      sum += 4096 >> std::min(12, 4 * mentions[std::countr_zero(rest)]);
    return sum;
  };
  for (std::size_t values = 0; !readings.empty();) {
    const auto best = std::max_element(readings.begin(), readings.end(),
        [&](const Reading &a, const Reading &b) { return worth(a) < worth(b); });
    values += designs[best->lookup.design].layout.parts.size();
    if (values > Plan::most_values || (chosen.size() >= 8 && worth(*best) < 4096)) break;
    chosen.push_back(best->lookup);
    for (Features rest = best->kept; rest != 0; rest &= rest - 1) mentions[std::countr_zero(rest)]++;
    readings.erase(best);
  }
  return chosen;
}

@* The plan. For each branch we first use the tables that earlier branches have asked for, and design a new
one only for what they leave uncovered. Even a goal that asks for nothing gets a table, of one look,
so that the search need not treat it specially. We give up on covering everything after six tables;
the search is right with any lookups at all, and only slower. The six is a safeguard: none of the
goals that we measured needed more than three.

@<Make a plan@>=
Plan::Plan(const Question &question, double budget) {
  const Puzzle &puzzle = *question.puzzle;
  for (const Question::Branch &branch : question.branches) {
    const MaskGoal &goal = branch.goal;
    const std::vector<Feature> features = features_of(goal.mask, puzzle);
    const bool fits = Layout(goal.mask, puzzle).entries <= budget;
    std::vector<Reading> readings;
    for (std::size_t d = 0, made = 0;; d++) {
      Features covered = 0;
      for (const Reading &reading : readings) covered |= reading.kept;
      if (fits) std::erase_if(readings, [&](const Reading &reading) { return reading.mask != goal.mask; });
      const bool enough = !readings.empty() && (fits || std::popcount(covered) == int(features.size()));
      if (d == designs.size()) {
        if (enough || made++ == 6) break;
        const MaskGoal coarse = fits ? goal : coarser_goal(goal, features, covered, puzzle, budget);
        designs.emplace_back(standard_form(coarse, puzzle), puzzle);
      }
      add_readings(designs[d], d, goal, features, puzzle, readings);
    }
    lookups.push_back(best_of(readings, designs));
    exact.push_back(fits);
  }
}

@* The files. The header declares only the plan.

@(planner.h@>=
#pragma once
#include "pruning.h"
#include "question.h"
namespace cw {
@<Declare a plan@>@;
}

@ Everything else is private to the planner.

@(planner.cpp@>=
#include "planner.h"
#include <algorithm>
#include <bit>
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

@* Testing. That the bounds are admissible is tested with the search, in \web{masksolver: Testing}. Here we see
that the plans are frugal: the four slots of an xcross share one table, and the block of the figure
reads one table in several ways.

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
  EXPECT_EQ(xcross.lookups.size(), 4U);
  const Plan block = plan_for({.home = "DL DB DF BL FL DBL DFL"}, 1.6e8);
  EXPECT_EQ(block.designs.size(), 1U);
  EXPECT_GE(block.lookups.at(0).size(), 2U);
  EXPECT_GT(block.designs.at(0).layout.entries, 1e8 / 2);
  EXPECT_LE(plan_for({.home = "DF DR DB DL", .pairs = 4}, 3e4).designs.size(), 4U);
}

@* Exercises. How many features has an xxcross? How many has the whole cube, under face turns?
\answer{Six edges and two corners make eight. The whole cube has twelve edges and eight corners,
each a class of its own; and since every cubie is oriented, the flips and the twists are two more:
22. The centres cannot move.}

@ The moves are \alg{R}, \alg{U} and~\alg{F}. Why must a table not be read through a half spin about
the vertical axis, even if the masks fit?
\answer{The reading would be the distance in the moves \alg{L}, \alg{U} and~\alg{B}. That says
nothing about the distance in ours, and may be greater; the search would then turn back from real
solutions.}

@* Index.
