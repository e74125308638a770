@i prelude.w
\chapter{solver}{Answering for the cube in the hand}

@* Purpose. Our solvers know nothing of colours. To them a cube is a
rearrangement of pieces around six fixed centres, called U, R, F, D, L and~B.
But a person holds a coloured object, some way up, and asks for ``the white
cross'' or for ``this pattern.''
\begintt
solver.solve(cube, {.goal = Goal::xcross, .colors = {Color::white}});
solver.solve(cube, {.to = Cube::read("M2 E2 S2")});
\endtt
This chapter translates the question for the solver that can answer it, and
translates the answer back. It contains no search.

A |Position|, from \web{position}, keeps the two things apart: the pieces,
relative to the centres as the cube is now held, and the colour of each centre.
The first goes to a solver as it is, and the moves that come back are right for
the cube in the hand. The second is needed in just two places, for crosses and
for patterns.

@(solver.h@>=
#pragma once
#include "shelf.h"

namespace cubeweb {
bool is_cross(Goal goal);
void check_goal(const SolveOptions &options);
cw::CrossGoal cross_goal(const SolveOptions &options,
                         const cw::Position &position);
std::vector<Solution> solutions_for(const cw::Position &position,
                                    const SolveOptions &options, Call &call);
}

@ Each kind of goal has its own routine, and a last one chooses among them.

@(solver.cpp@>=
#include "solver.h"
#include <algorithm>
#include "notation.h"

namespace cubeweb {
@<Refuse options that make no sense@>@;
@<Solve a cross@>@;
@<Solve a whole cube@>@;
@<Solve to a pattern@>@;
@<Choose the solver@>@;
}

@* Sense and nonsense. An option that cannot affect the answer is refused,
because whoever gave it expects an effect. An option that asks for what
happens anyway is harmless: |optimal| for a cross, or ``any slots'' where
there is no choice of slots.

@<Refuse options that make no sense@>=
bool is_cross(Goal goal) { return goal >= Goal::cross && goal <= Goal::f2l; }

static void only_for(bool fits, const char *option, const char *goals,
                     Goal goal) {
  if (fits) return;
  misuse(std::string(option) + " applies to " + goals + ", not to the goal " +
         std::string(name_of(goal)));
}

void check_goal(const SolveOptions &options) {
  const Goal goal = options.goal;
  const bool pairs = is_cross(goal) && goal != Goal::cross;
  const bool any = is_cross(goal) && options.slots == "any";
  only_for(options.colors.empty() || is_cross(goal),
           "a choice of colour", "the cross goals", goal);
  only_for(!options.each || is_cross(goal),
           "an answer for each colour", "the cross goals", goal);
  only_for(options.slots.empty() || pairs || any,
           "a choice of slots", "xcross, xxcross and xxxcross", goal);
  only_for(options.metric == Metric::htm || goal == Goal::pocket,
           "the quarter-turn metric", "2x2", goal);
  only_for(options.time.count() == 0 || goal == Goal::cube,
           "time for shortening", "the whole cube", goal);
  only_for(!options.to || goal == Goal::cube || goal == Goal::pocket,
           "a pattern to solve to", "cube and 2x2", goal);
  if (options.optimal && options.time.count() != 0)
    misuse("an optimal solution cannot be shortened; ask for "
           "a time or for optimality, not both");
  if (options.count < 1) misuse("the count must be at least 1");
  if (options.max_length.value_or(0) < 0 || options.time.count() < 0)
    misuse("a length or a time cannot be negative");
}

@ A cube, and a pattern too, must be the puzzle that the goal speaks of.

@<Refuse options that make no sense@>=
static void check_size(const Cube &cube, Goal goal) {
  if (cube.size() == (goal == Goal::pocket ? 2 : 3)) return;
  misuse("the goal " + std::string(name_of(goal)) + " is not for a " +
         (cube.size() == 2 ? "2x2x2" : "3x3x3"));
}

@* Crosses. Slots are named by two letters, in either order, and a few sets of
them have names of their own.

@<Solve a cross@>=
static cw::SlotSet slots_named(const std::string &word) {
  if (word == "any") return cw::any_slots;
  if (word == "adjacent") return cw::adjacent_slots;
  if (word == "opposite") return cw::opposite_slots;
  const std::string reversed(word.rbegin(), word.rend());
  for (std::size_t slot = 0; slot < 4; slot++) {
    const std::string name = words_of(cw::slot_names[slot]).front();
    if (name == word || name == reversed) return cw::SlotSet(1 << slot);
  }
  misuse("'" + word + "' is not a slot; the slots are FR, FL, BL and BR, "
         "or adjacent, opposite or any");
}

@ ``The white cross'' is the cross on whichever face has the white centre just
now. The running example leaves white on top, and its white cross is
\alg{z2 D B D2 R B2 D}. Tip the same cube away from you with~\alg{x} and white
is at the back; the cross still takes six moves, but the answer must begin by
bringing the back face down.

@<Solve a cross@>=
cw::CrossGoal cross_goal(const SolveOptions &options,
                         const cw::Position &position) {
  cw::CrossGoal goal;
  goal.pairs = int(options.goal) - int(Goal::cross);
  goal.slots = options.slots.empty() ? cw::any_slots : 0;
  if (!options.slots.empty())
    for (const std::string &word : words_of(options.slots))
      goal.slots |= slots_named(word);
  goal.faces.clear();
  for (const Color color : options.colors) {
    const int face = cw::face_showing(position, cw::Color(color));
    if (std::count(goal.faces.begin(), goal.faces.end(), face) == 0)
      goal.faces.push_back(face);
  }
  if (goal.faces.empty())
    goal.faces.push_back(cw::face_showing(position, cw::Color::white));
  return goal;
}

@ The solver answers with a face, a set of slots, and moves to be made with that
face on the bottom. On the way back the face becomes a colour again, the slots
get their names, and the rotation is put in front of the moves.

@<Solve a cross@>=
static std::string joined(std::string_view first, std::string_view then) {
  const char *gap = first.empty() || then.empty() ? "" : " ";
  return std::string(first) + gap + std::string(then);
}

static Solution solution_of(const cw::Moves &moves, bool optimal) {
  return {cw::text_of(moves), int(moves.size()), optimal, {}, {}};
}

static std::vector<Solution> solve_cross(const cw::Position &position,
    const SolveOptions &options, Call &call) {
  const cw::CrossGoal goal = cross_goal(options, position);
  const cw::CrossWish wish = {options.count, options.each, options.max_length};
  const cw::Crosses &crosses = call.shelf.crosses;
  crosses.prepare(goal, call.fetching);
  std::vector<Solution> solutions;
  for (const cw::CrossSolution &found : crosses.solve(
           position.cube, goal, wish, call.start_search(), call.stats)) {
    Solution solution = solution_of(found.moves, found.optimal);
    solution.moves = joined(cw::rotation_to_bottom(found.face), solution.moves);
    solution.color = Color(position.colors[found.face]);
    for (std::size_t slot = 0; slot < 4; slot++)
      if ((found.slots >> slot & 1) != 0)
        solution.slots.emplace_back(cw::slot_names[slot]);
    solutions.push_back(std::move(solution));
  }
  return solutions;
}

@* Whole cubes. Here colours do not matter at all. The one point of care is the
order of events: the tables are fetched first, and only then does the search's
clock start. The solver of \web{pocket} lists its answers shortest first, so
those as short as the first are optimal.

@<Solve a whole cube@>=
static std::vector<Solution> solve_pocket(const cw::Cube &cube,
    const SolveOptions &options, Call &call) {
  const cw::Pocket &pocket = call.shelf.pocket(options.metric, call.fetching);
  const std::vector<cw::Moves> found = pocket.solve(
      cube, options.count, options.max_length, call.start_search(), call.stats);
  std::vector<Solution> solutions;
  solutions.reserve(found.size());
  for (const cw::Moves &moves : found)
    solutions.push_back(solution_of(moves, moves.size() == found[0].size()));
  return solutions;
}

@ The $3\times3\times3$ goes to the two-phase solver. For the goal |domino| it
stops after phase one, at the halfway house that \web{kocsymm} calls the domino
group.

@<Solve a whole cube@>=
static std::vector<Solution> solve_whole(const cw::Cube &cube,
    const SolveOptions &options, Call &call) {
  if (options.goal == Goal::pocket) return solve_pocket(cube, options, call);
  const cw::TwoPhase &solver = call.shelf.two_phase(call.fetching);
  const cw::Wish wish = {options.max_length, options.time, options.optimal,
                         options.count};
  const cw::Job job = call.start_search();
  std::vector<Solution> solutions;
  for (const cw::Solution &found : options.goal == Goal::domino
           ? solver.solve_domino(cube, wish, job, call.stats)
           : solver.solve(cube, wish, job, call.stats))
    solutions.push_back(solution_of(found.moves, found.optimal));
  return solutions;
}

@* Patterns. To get from a cube $c$ to a pattern $p$ we want moves $m$ with
$cm=p$. Multiply both sides by $p^{-1}$ on the left: $(p^{-1}c)\,m=1$. So the
moves that take $c$ to~$p$ are exactly those that {\it solve\/} the cube
$p^{-1}c$, and the shortest of the one kind are the shortest of the other. No
new search is needed, only a multiplication.

But face turns do not move the centres, so the equation makes sense only if
$c$ and~$p$ are held the same way. If they are not, we imagine the pattern
turned in the hand until its centres agree with the cube's, solve to that, and
end the answer by turning the cube to face as the pattern did.
\figure{1}{Solving from the running example, held upside down, to the pattern
that \alg{R U} makes. The turns lead to the pattern upside down, and a
rotation, which is free, does the rest.}

@ A cube can be held in 24 ways: any of six faces on top, then any of four in
front. This routine finds the rotation that makes a position pass a test, and
tries ``none'' first.

@<Solve to a pattern@>=
static cw::Position turned(const cw::Position &from, std::string_view moves) {
  return cw::after(from, cw::read_turns(moves));
}

template <class Test>
static std::optional<std::string> rotation_until(const cw::Position &from,
                                                 const Test &passes) {
  for (const char *spin : {"", "y", "y'", "y2"})
    for (const char *tilt : {"", "x", "x'", "z", "z'", "z2"}) {
      std::string rotation = joined(tilt, spin);
      if (rotation == "z2 y2") rotation = "x2";
      if (passes(turned(from, rotation))) return rotation;
    }
  return std::nullopt;
}

@ Not every cube has the usual colours in the usual places, and then no
rotation may make the centres agree. If both cube and pattern were given in
colours, they are pictures of two different puzzles, and no moves lead from
one to the other. Otherwise the usual colours were only our assumption about
one of them, and we take the pattern to be meant for this cube as it is held.

@<Solve to a pattern@>=
static cw::Position held_like(const cw::Position &cube, cw::Position &pattern) {
  const auto rotation = rotation_until(pattern, [&](const cw::Position &p) {
    return p.colors == cube.colors;
  });
  if (rotation) return turned(pattern, *rotation);
  if (cube.naming == cw::Naming::colors && pattern.naming == cube.naming)
    throw Error(Code::no_solution, "none exists: the cube and the pattern "
                "have their colours arranged differently");
  pattern.colors = cube.colors;
  return pattern;
}

@ The closing rotation is found by playing the moves and comparing stickers.
That serves the $2\times2\times2$ as well, which has no centres and may end up
facing any way; and it is a check, on the real stickers, of all the reasoning
above.

@<Solve to a pattern@>=
static std::vector<Solution> solve_to(const cw::Position &position,
    const SolveOptions &options, Call &call) {
  cw::Position pattern = Insider::position_of(*options.to);
  const cw::Cube target = held_like(position, pattern).cube;
  const std::string wanted = cw::color_letters_of(pattern);
  const auto matches = [&](const cw::Position &p) {
    return cw::color_letters_of(p) == wanted;
  };
  std::vector<Solution> solutions =
      solve_whole(cw::inverse(target) * position.cube, options, call);
  for (Solution &solution : solutions) {
    const auto last = rotation_until(turned(position, solution.moves), matches);
    if (!last) throw Error(Code::internal, "a solution missed its pattern");
    solution.moves = joined(solution.moves, *last);
  }
  return solutions;
}

@* The public calls. To |prepare| is to do all that |solve| does before it
looks at the cube. A batch does so once, so that a mistake in the options is
reported once and not for every line.

@<Choose the solver@>=
std::vector<Solution> solutions_for(const cw::Position &position,
                                    const SolveOptions &options, Call &call) {
  if (is_cross(options.goal)) return solve_cross(position, options, call);
  if (options.to) return solve_to(position, options, call);
  return solve_whole(position.cube, options, call);
}

std::vector<Solution> Solver::solve(const Cube &cube,
    const SolveOptions &options, const Control &control) const {
  check_goal(options);
  check_size(cube, options.goal);
  if (options.to) check_size(*options.to, options.goal);
  Call call(*state_, control);
  return guarded([&] {
    return solutions_for(Insider::position_of(cube), options, call);
  });
}

void Solver::prepare(const SolveOptions &options,
                     const Control &control) const {
  check_goal(options);
  if (options.to) check_size(*options.to, options.goal);
  const Call call(*state_, control);
  const cw::Job &job = call.fetching;
  guarded([&] {
    if (is_cross(options.goal))
      state_->crosses.prepare(cross_goal(options, cw::Position()), job);
    else if (options.goal == Goal::pocket) state_->pocket(options.metric, job);
    else state_->two_phase(job);
  });
}

@* Testing. All the tests share one solver, on the small tables, with a folder of
its own. However the running example is held, its white cross is the same
cross, and takes the same number of moves.

@(solver_test.cpp@>=
#include <gtest/gtest.h>
#include <thread>
#include "cubepos.h"
#include "cubeweb.h"

using namespace cubeweb;

static const Solver &solver() {
  static const Solver shared({.tables = Tables::small,
                              .table_dir = testing::TempDir() + "unused"});
  return shared;
}

static Cube example(int size = 3) {
  return Cube::read(cw::example_scramble, {.size = size});
}

TEST(solver, a_cross_follows_its_colour) {
  const Solution upright = solver().solve(example(), {.goal = Goal::cross})[0];
  EXPECT_EQ(upright.moves, "z2 D B D2 R B2 D");
  for (const char *rotation : {"x", "z2", "y z'"}) {
    const Cube cube = example().after(rotation);
    const Solution found = solver().solve(cube, {.goal = Goal::cross})[0];
    EXPECT_EQ(found.length, upright.length);
    EXPECT_EQ(found.color, Color::white);
    const std::string colors = cube.after(found.moves).colors();
    for (const int sticker : {28, 30, 31, 32, 34})
      EXPECT_EQ(colors[sticker], 'W');
  }
}
@<Test patterns, refusals and control@>@;

@ A pattern is reached sticker for sticker, on both puzzles, however cube and
pattern are held; and the rotations cost nothing.

@<Test patterns, refusals and control@>=
TEST(solver, a_pattern_is_reached_exactly) {
  for (const int size : {2, 3})
    for (const char *held : {"", "z2", "x y"}) {
      SolveOptions options;
      options.goal = size == 2 ? Goal::pocket : Goal::cube;
      options.to = Cube::read("R U", {.size = size});
      const Cube cube = example(size).after(held);
      const std::string moves = solver().solve(cube, options)[0].moves;
      EXPECT_EQ(cube.after(moves).colors(), options.to->colors());
      const Cube near = options.to->after("L D").after(held);
      EXPECT_EQ(solver().solve(near, options)[0].length, 2);
    }
}

@ Each refusal has its code. A proof of optimality for the example would take
very long on these tables, which gives us time to interrupt it.

@<Test patterns, refusals and control@>=
static Code refusal(const SolveOptions &options, const Control &control = {}) {
  try {
    solver().solve(example(), options, control);
  } catch (const Error &error) {
    return error.code;
  }
  return Code::internal;
}

TEST(solver, nonsense_is_refused) {
  EXPECT_EQ(refusal({.colors = {Color::red}}), Code::usage);
  EXPECT_EQ(refusal({.goal = Goal::cross, .slots = "FR"}), Code::usage);
  EXPECT_EQ(refusal({.goal = Goal::xcross, .slots = "UF"}), Code::usage);
  EXPECT_EQ(refusal({.goal = Goal::pocket}), Code::usage);
  EXPECT_EQ(refusal({.count = 0}), Code::usage);
  EXPECT_EQ(refusal({.max_length = 5}), Code::no_solution);
}

TEST(solver, a_search_can_be_stopped) {
  Stats stats;
  const std::chrono::milliseconds brief(50);
  EXPECT_EQ(refusal({.optimal = true}, {.timeout = brief, .stats = &stats}),
            Code::timeout);
  EXPECT_GT(stats.nodes, 0U);
  EXPECT_EQ(refusal({.optimal = true}, {.cancelled = [] { return true; }}),
            Code::cancelled);
}

@ Four threads come to a fresh solver at once, before it has any tables, and
all get the answer that one thread gets.

@<Test patterns, refusals and control@>=
TEST(solver, threads_may_share_a_solver) {
  const Solver fresh({.tables = Tables::small});
  std::vector<std::string> answers(4);
  std::vector<std::thread> threads;
  threads.reserve(answers.size());
  for (std::string &answer : answers)
    threads.emplace_back([&] { answer = fresh.solve(example())[0].moves; });
  for (std::thread &thread : threads) thread.join();
  for (const std::string &answer : answers)
    EXPECT_EQ(answer, solver().solve(example())[0].moves);
  EXPECT_EQ(example().after(answers[0]).facelets(), Cube().facelets());
}

@* Index.
