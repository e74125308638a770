\chapter{cases}{Scrambles and censuses}
\after{random solver}

@* Purpose. A speedcuber who practises the start of a solve wants a cube whose
best xxcross takes exactly nine moves, and a way to get the real cube into that
state.
\begintt
Scramble s = solver.scramble({.goal = Goal::xxcross, .depth = 9, .seed = 1});
\endtt
No one solver can provide both. The solver for crosses can choose the cube,
but knows only a few of its pieces; the two-phase solver can reach any cube,
but knows nothing of crosses. They meet here.
\figure{1}{The cube is chosen first. The moves that make it, and the moves
that answer it, are both worked out from the cube.}
The order matters. A scramble made by turning faces at random favours some
cubes over others, and one made by undoing an answer shows that answer,
backwards, to anybody who looks at its end. Ours is merely some full-length
way to make a cube that was chosen fairly beforehand.

@ We call a cube drawn for practice a {\it case}. Case number~$k$ of seed~$s$
draws its random numbers from a stream of its own, |Random(s, k)|. It does not
depend on the cases before it, so threads and machines can share out a batch in
any way and get the same cubes. For the {\it text\/} of the scramble to be the
same too, it always comes from the small two-phase tables, which everybody has.
@^case@>

@* The question. A case is something to be solved, so its options are turned into those for solving
it, and checked by the same rules. The query names the |dealer|, the solver that is to draw or count.

@<State the question that a case poses@>=
template <class Options> static SolveOptions question_of(const Options &options) {
  if (options.depth.value_or(0) < 0) misuse("a depth cannot be negative");
  SolveOptions question = {options.goal, {}, options.slots, options.metric};
  question.moves = options.moves;
  question.mask = options.mask;
  question.then = options.then;
  question.optimal = true;
  if constexpr (std::is_same_v<Options, ScrambleOptions>) {
    question.colors = options.colors;
    question.auf = options.auf;
    question.facing = options.facing;
  }
  return question;
}

@ A depth that is known not to exist is refused before any drawing starts. No cube needs more than 20
face turns, as Rokicki, Kociemba, Davidson and Dethridge proved in 2010 \cite{Rokicki 2010}, and none
needs more than 12 to reach the domino group, where phase one ends. The small two-phase tables are
fetched first so that the other tables, which adapt to the memory that is left, leave room for them.

@<Fetch what a draw needs@>=
static void fetch_for(std::optional<int> depth, const Query &query, const Call &call) {
  const auto check_depth = [&](int deepest, const char *hedge = "") {
    if (depth.value_or(0) > deepest)
      misuse("no case has depth " + std::to_string(*depth) + ": the deepest for the goal " +
             std::string(query.row.name) + " is " + hedge + std::to_string(deepest));
  };
  const TableCache &cache = call.cache;
  const cw::Job &job = call.fetching;
  if (query.dealer != Method::pocket && query.turns.empty()) cache.small_two_phase(job);
  const bool answered = depth || (query.row.takes & a_pattern) == 0;
  switch (query.dealer) {
  case Method::pocket: return check_depth(int(cache.pocket(query.options.metric, job).census().size()) - 1);
  case Method::two_phase: case Method::optimal: check_depth(20); break;
  case Method::domino: check_depth(12); break;
  case Method::crosses:
    if (depth) cache.crosses.prepare(cross_goal(query, cw::Position()), *depth, job);
    break;
  case Method::masks:
    if (query.turns.empty() && query.options.metric == Metric::htm) check_depth(20, "at most ");
    @<Refuse choices that the moves cannot serve@>@;
  }
  if (answered) fetch_tables(query, call);
}

void Solver::prepare(const ScrambleOptions &options, const Control &control) const {
  const Call call(*state_, control);
  const SolveOptions question = question_of(options);
  guarded([&] { fetch_for(options.depth, Query(question, Purpose::practice), call); });
}

@ If the moves cannot make every cube, the case is one that they can make. Then it matters how the
cube is held: \alg{R} and~\alg{U} disturb other pieces with white on top than with white below. So the
options must leave just one way to hold it.

@<Refuse choices that the moves cannot serve@>=
const std::shared_ptr<const General> general = cache.general(query);
const cw::Puzzle &puzzle = *general->solver.question.puzzle;
if (!puzzle.complete && query.grips(cw::Position()).size() > 1)
  misuse("a scramble in these moves is made with the cube held one way; give one colour and one facing");
if (query.options.auf && !puzzle.group.contains(cw::top_turned(1)))
  misuse("a scramble with free turns of U needs U among its moves");

@* The scramble. Some depths exist but are too rare, or too dear to prove, to be found in a
lifetime. Unless the caller has set a limit, our policy is to allow a minute; then the call fails. It never
settles for a case of another depth.

@<Draw a cube with a special solver@>=
static cw::Job patience(Call &call) {
  cw::Job job = call.start_search();
  if (!job.deadline) job.deadline = cw::Clock::now() + std::chrono::minutes(1);
  return job;
}

static cw::Turns in_face_turns(const cw::Cube &cube, Call &call) {
  const cw::TwoPhase &solver = call.cache.small_two_phase(call.fetching);
  return cw::plain_turns(cw::text_of(solver.scramble_for(cube, call.start_search())));
}

static cw::Turns general_scramble(std::optional<int> depth, const Query &query, cw::Random &random,
                                  Call &call);

static cw::Turns any_scramble(std::optional<int> depth, const Query &query, cw::Random &random, Call &call) {
  const TableCache &cache = call.cache;
  if (!depth && query.dealer != Method::pocket && query.turns.empty())
    return in_face_turns(cw::random_cube(random), call);
  switch (query.dealer) {
  case Method::pocket: {
    const cw::Pocket &pocket = cache.pocket(query.options.metric, call.fetching);
    const cw::Cube cube = pocket.draw(random, depth);
    return cw::plain_turns(cw::text_of(pocket.scramble_for(cube, random)));
  }
  case Method::two_phase: case Method::optimal: case Method::domino:
    return in_face_turns(cw::cube_at_distance(cache.optimal(call.fetching), *depth,
                                              query.dealer == Method::domino,
                                              random, patience(call), call.stats), call);
  case Method::crosses:
    return in_face_turns(cache.crosses.draw(cross_goal(query, cw::Position()), *depth, random,
                                            patience(call), call.stats), call);
  case Method::masks: break;
  }
  return general_scramble(depth, query, random, call);
}

@ With moves that can make every cube, the case is drawn for the cube as it stands, white on top.
With fewer, the scramble begins by taking the grip, and the case is drawn for the cube as it is
then. Slices may leave the centres anywhere if the goal is the whole cube, which can be solved any
way up.

@<Draw a cube with the general one@>=
static cw::Turns general_scramble(std::optional<int> depth, const Query &query, cw::Random &random,
                                  Call &call) {
  const std::shared_ptr<const General> general = call.cache.general(query);
  const cw::Puzzle &puzzle = *general->solver.question.puzzle;
  std::vector<cw::Grip> grips = query.grips(cw::Position());
  cw::Turns turns = cw::plain_turns(puzzle.complete ? "" : std::exchange(grips, {cw::Grip()})[0].rotation());
  const bool centred = puzzle.complete || (query.row.takes & a_pattern) == 0;
  cw::Permutation cube;
  if (depth) cube = general->drills.draw(*depth, grips, centred, random, patience(call), call.stats);
  else do cube = puzzle.group.random_member(random); while (centred && !cw::centres_are_home(cube));
  const auto is_allowed = [&](cw::Turn turn) {
    return query.turns.empty() || std::count(query.turns.begin(), query.turns.end(), turn) > 0;
  };
  const cw::Turns faces = cw::face_turns();
  if (std::all_of(faces.begin(), faces.end(), is_allowed)) return in_face_turns(cw::cube_of(cube), call);
  const cw::Speller &speller = *general->speller.get(call.fetching, [&] {
    return std::make_unique<cw::Speller>(query.turns, call.cache.pool, general->sizing);
  });
  for (const cw::Turn turn : speller.scramble_for(cube, random, call.start_search())) turns.push_back(turn);
  return turns;
}

@ Here are the three stages of figure~1: draw the cube, find moves that make it, and answer it. The
answer is found from the cube that the printed moves really make, so comparing its length with the
depth checks the whole chain. A $3\times3\times3$ drawn with no goal but to be solved is the
exception: its optimal solution would take far too long, so its answer is just the scramble undone,
and is not called optimal.

@<Make a scramble@>=
static Scramble scramble_for(const ScrambleOptions &options, Call &call) {
  const SolveOptions question = question_of(options);
  const Query query(question, Purpose::practice);
  fetch_for(options.depth, query, call);
  cw::Random random(options.seed ? *options.seed : cw::fresh_seed(), options.index);
  const cw::Turns turns = any_scramble(options.depth, query, random, call);
  const cw::Position made = cw::after(cw::position_of(cw::Cube(), query.row.size()), turns);
  Solution answer = {cw::text_of(cw::inverse(turns)), 0, false, {}, {}};
  for (const cw::Turn turn : turns) answer.length += cw::cost_of(turn, cw::Metric(options.metric));
  if (query.row.method != Method::two_phase || options.depth)
    solutions_for(made, query, call, [&](Solution &&best) { answer = std::move(best); });
  if (answer.length != options.depth.value_or(answer.length))
    throw Error(Code::internal, "a scramble missed its depth");
  return {cw::text_of(turns), Insider::cube_at(made), answer};
}

Scramble Solver::scramble(const ScrambleOptions &options, const Control &control) const {
  Call call(*state_, control);
  return guarded([&] { return scramble_for(options, call); });
}

@* The census. How many cases are there of each depth? A census is of one mask. Choices that differ
only in which pair is the free one have the same mask, and are counted together.

For the whole cube we count the group that the moves generate. Slices can also solve some cubes outside
that group, by leaving them solved but another way up. Those belong to other branches of the question
(\web{question: Question}), so we keep only the first branch.

@<Count with the general solver@>=
static cw::CensusLog general_census(const Query &query, int last, const cw::Job &job) {
  std::vector<cw::Choice> choices = query.choices();
  std::vector<cw::Permutation> ends;
  for (const cw::Choice &choice : choices) {
    if (choice.goal.mask != choices[0].goal.mask)
      misuse("a census of " + std::string(query.row.name) + " needs exactly " +
             std::to_string(query.row.slots()) +
             " of the four slots");
    ends.insert(ends.end(), choice.goal.ends.begin(), choice.goal.ends.end());
  }
  choices[0].goal = cw::MaskGoal(choices[0].goal.mask, ends);
  cw::Question question = query.question({choices[0]});
  while ((query.row.takes & a_pattern) != 0 && question.branches.size() > 1) question.branches.pop_back();
  return cw::take_census(question, last, job);
}

@ Each solver counts its own. Where a layer was searched for afresh, we can also say what it cost.

@<Take a census@>=
static cw::CensusLog census_of(const CensusOptions &options, const Query &query, Call &call) {
  const int last = std::min(options.depth.value_or(255), 255), pairs = query.row.slots();
  const cw::Job job = call.start_search();
  switch (query.dealer) {
  case Method::crosses:
    return call.cache.crosses.census(pairs, pairs == 0 ? 0 : query.slots, options.depth, options.measure,
                                     job);
  case Method::domino: return cw::sweep_phase_one(cw::Repertoire::get(), job, last);
  case Method::pocket: return call.cache.pocket(options.metric, call.fetching).census();
  case Method::two_phase: case Method::optimal: case Method::masks: break;
  }
  return general_census(query, last, job);
}

std::vector<Layer> Solver::census(const CensusOptions &options, const Control &control) const {
  Call call(*state_, control);
  SolveOptions question = question_of(options);
  if (!options.mask.empty() && options.goal == CensusOptions().goal) question.goal = Goal::cube;
  std::vector<Layer> layers;
  for (const cw::CensusLayer &found :
       guarded([&] { return census_of(options, Query(question, Purpose::counting), call); })) {
    if (int(layers.size()) > options.depth.value_or(255)) break;
    Layer &layer = layers.emplace_back();
    layer.count = found.count;
    if (!options.measure) continue;
    layer.bytes = found.bytes;
    layer.resident = found.resident;
    layer.seconds = found.seconds;
    if (found.load_factor > 0) layer.load_factor = found.load_factor;
  }
  return layers;
}

@* Not printed. There is no header, since the functions are members of the public |Solver|.

@(cases.cpp@>=
#include <algorithm>
#include "exactdistance.h"
#include "phase1sweep.h"
#include "solver.h"
#include "symmetry.h"

namespace cubeweb {
@<State the question that a case poses@>@;
@<Fetch what a draw needs@>@;
@<Draw a cube with a special solver@>@;
@<Draw a cube with the general one@>@;
@<Make a scramble@>@;
@<Count with the general solver@>@;
@<Take a census@>@;
}

@ For every kind of goal, the scramble makes the cube, the cube has the
depth that was asked for, and the same seed and index give it again.

@(cases_test.cpp@>=
#include <gtest/gtest.h>
#include "cubeweb.h"

using namespace cubeweb;

static const Solver &solver() {
  static const Solver shared({.tables = Tables::small,
                              .table_dir = testing::TempDir() + "unused"});
  return shared;
}

TEST(cases, a_case_is_what_was_asked_for) {
  for (const Goal goal : {Goal::cube, Goal::domino, Goal::cross, Goal::pocket, Goal::oll})
    for (const int depth : {0, 1, 5, 8}) {
      ScrambleOptions options = {.goal = goal, .depth = depth, .seed = 7};
      const Scramble drawn = solver().scramble(options);
      const Cube cube = Cube::read(drawn.moves, {.size = drawn.cube.size()});
      EXPECT_EQ(cube.facelets(), drawn.cube.facelets());
      EXPECT_EQ(solver().solve(cube, {.goal = goal})[0].length, depth);
      EXPECT_EQ(solver().scramble(options).moves, drawn.moves);
      options.index = 1;
      if (depth < 5) continue;
      EXPECT_NE(solver().scramble(options).moves, drawn.moves);
    }
}

TEST(cases, a_depth_that_does_not_exist_is_refused) {
  for (const Goal goal : {Goal::cube, Goal::domino, Goal::cross, Goal::pocket})
    EXPECT_THROW(solver().scramble({.goal = goal, .depth = 21}), Error);
}

@ People write seeds down, and send one another links that hold them. So the cube that a seed gives
is part of what we promise; \.{tests/release} has them on record, for every way of drawing.
