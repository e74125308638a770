@i prelude.w
\chapter{twophase}{The two-phase algorithm, tuned}

@* Many cheap candidates. The shortest way into~$H$, followed by the shortest way through it,
takes about 23 moves. Kociemba's insight was not to stop there. Every solution of phase one, shortest
or not, lands on a more or less random member of~$H$, and now and then that member is unusually near
solved. We call each such member a {\it candidate}. If we are allowed 20 moves and phase one
has used~$n$, the candidate {\it wins\/} if phase two needs at most $20-n$:
@^Kociemba, Herbert@>@^candidate@>@^level@>
\table{\hfil#\quad&\hfil#\quad&\hfil#}{
moves in phase one&candidates, roughly&one wins in\cr\rule
9&3.5&28\cr 10&45&135\cr 11&600&700\cr 12&8000&3800\cr}
One more move gives thirteen times as many candidates, each a fifth as likely to win. So we are sure to
win in the end, but the price of a win goes up fivefold with each move, and the whole art is to {\it
find more candidates at the cheap levels}. The {\it level\/} is the number~$n$ of moves outside phase two.
This chapter searches one level at a time; which
levels to search is for \web{search} to decide.
\begintt
LevelSearch search(phase1, phase2, cube);
for (int level = 0; !kept.is_full(); level++)
  search.run_level(level, kept, job, stats);
\endtt

@ There are two sources of extra candidates. The first, which Rokicki uses, is to look at the cube from
six sides. Any of the three axes can be the vertical one; and we may solve the inverse position
instead, then invert the solution. These six {\it variants\/} are different problems for phase one, as the
example shows. Here are its numbers of ways into~$H$.
@^Rokicki, Tomas@>@^variant@>
\table{#\hfil\quad&&\hbox to4.2em{\hss#}}{
vertical axis&U--D&inverse&F--B&inverse&R--L&inverse\cr\rule
8 moves&0&0&0&4&0&0\cr
9 moves&0&10&0&28&2&0\cr
10 moves&56&262&20&242&52&28\cr}
As it stands the example has no candidate below level~10. But its inverse, tilted so that the front is on
top, has four at level~8, where about one in seven wins. And one of them does:
$$\underbrace{\hbox{\alg{R' D2 B U D2 L2 D R}}}_{\hbox{\ninerm phase one, 8 moves}}\quad
\underbrace{\hbox{\alg{L2 U R2 F2 U2 F2 D B2 R2 U' D' L2}}}_{\hbox{\ninerm phase two, 12 moves}}.$$
Tilt that back, invert it and put it in canonical order, and you have the example solved in twenty:
$$\hbox{\alg{D2 F B U2 L2 B' R2 F2 R2 U2 F' U' D2 B' D2 F' B2 L' B2 U}.}$$

@ The second source is known from Shuang Chen's solver, and from people who compete for the fewest moves. If
$A$, $P$ and~$B$ are sequences, then $cAPB=1$ exactly when $(Bc)AP=1$, for both say that $B$ is the
inverse of $cAP$. So we may make a few {\it
premoves\/}~$B$ on the solved cube {\it before\/} the scramble, solve that position in two phases, and
put $B$ at the end of the answer. The part inside~$H$ may then lie anywhere in the solution, not only
at its end.
@^Chen, Shuang@>@^premove@>
\figure{1}{Three solutions at level 11. The level counts all the moves outside phase two.} Solutions
with one premove are about half as numerous as those with none, and so are those with two. Together,
variants and premoves give a dozen times as many candidates, which lets us stop a level or two
earlier. They also cut off the slow tail, since a cube that is unlucky in one of these searches is
seldom unlucky in all.

@(twophase.h@>=
#pragma once
#include <memory>
#include "descent.h"
#include "phase2prune.h"
namespace cw {
@<Declare the search for one cube@>@;
}

@ A |LevelSearch| belongs to one cube. Each thread that takes part in it has a |Worker|, with its own agendas.
The deepest level is five moves that we choose ourselves, and then the longest |Path| that \web{descent} can
remember.

@<Declare the search for one cube@>=
class LevelSearch {
public:
  static constexpr int deepest_level = 17;
  LevelSearch(const Phase1Table &table, const Phase2Prune &second, const Cube &cube);
  ~LevelSearch();
  void run_level(int level, SolutionSet &kept, const Job &job, Stats &stats);
private:
  struct Variant {
    Packed cube;
    int symmetry;
    bool inverted;
  };
  class Worker;
  void drop_equivalent_variants();
  const Phase1Table phase1;
  const Phase2Prune &phase2;
  const Cube start;
  std::vector<Variant> variants;
  std::vector<std::unique_ptr<Worker>> workers;
};

@ We take the work in the order in which a candidate lives through it. Each stage collects its results
until the next has enough to keep the memory busy.
\figure{2}{The stages, and what each makes. The yellow stages handle whole cubes; the descent knows nothing
but cosets.}

@(twophase.cpp@>=
#include "twophase.h"
#include "symmetry.h"
namespace cw {
@<Declare the worker@>@;
@<Take six variants of the cube@>@;
@<Search one level@>@;
@<Run one task@>@;
@<Plant the roots@>@;
@<Turn a way down into candidates@>@;
@<Sift the candidates@>@;
@<Write out a winner@>@;
}

@* Variants and tasks. Symmetries 0, 16 and~32 bring the three axes into the vertical. A variant
remembers how it was made, so that a solution can be translated back.

@<Take six variants of the cube@>=
LevelSearch::LevelSearch(const Phase1Table &table, const Phase2Prune &second, const Cube &cube)
  : phase1(table), phase2(second), start(cube) {
  variants.reserve(6);
  for (int s = 0; s < symmetry_count; s += 16) {
    const Cube tilted = conjugate(cube, s);
    variants.push_back(Variant{pack(tilted), s, false});
    variants.push_back(Variant{pack(inverse(tilted)), s, true});
  }
}
LevelSearch::~LevelSearch() = default;

@ A pretty pattern may look the same from several sides; the superflip does from all six. Two variants
that are conjugate by one of the sixteen symmetries hold the same candidates, and one is enough. Finding
out takes as long as an easy cube does, so we ask only when a cube has proved hard.

@<Take six variants of the cube@>=
void LevelSearch::drop_equivalent_variants() {
  std::vector<Cube> seen;
  std::vector<Variant> distinct;
  for (const Variant &variant : variants) {
    const Cube cube = conjugate(variant.inverted ? inverse(start) : start, variant.symmetry);
    if (std::find(seen.begin(), seen.end(), cube) != seen.end()) continue;
    distinct.push_back(variant);
    for (int s = 0; s < 16; s++) seen.push_back(conjugate(cube, s));
  }
  variants = distinct;
}

@ Premoves are not free. The table gives no advice about them, so each sequence of them costs a
lookup, and that is wasted unless the position lies within the moves that remain. We use as many as
leave phase one about the table's horizon, where a fair share of positions still do.

The work of a level is cut into the tasks of \web{solutionset}. A task is one number of premoves and one
{\it opening}, the first few moves that we choose, be they premoves or not. It covers all six variants
together, which keeps its agenda full. The opening grows by a move with each level, so that a task
always costs some thousands of lookups. With the large table, whose horizon is~9, the plan is this:
\table{\hfil#\quad&&\hbox to3.6em{\hss#}}{
level&8&9&10&11&12&13&14\cr\rule
most premoves&0&1&2&3&4&5&5\cr
opening&0&0&0&0&1&2&3\cr
tasks&1&2&3&4&90&1944&34992\cr}

@<Plan the premoves and the tasks of this |level|@>=
const int beyond = level - phase1.horizon();
const int most_premoves = std::clamp(beyond + (phase1.is_large() ? 1 : 0), 0, 5);
const int opening = std::clamp(std::max(beyond - 2, level - Path::longest), 0, 5);
const std::size_t openings = opening_count(opening), tasks = openings * (most_premoves + 1);

@ Threads are worth starting only when a level has many tasks. Each thread makes its worker when it
first needs one, and skips a task once the limit has fallen below its level.

@<Search one level@>=
void LevelSearch::run_level(int level, SolutionSet &kept, const Job &job, Stats &stats) {
  @<Plan the premoves and the tasks of this |level|@>@;
  if (opening > 0) drop_equivalent_variants();
  Job team = job;
  if (opening == 0) team.threads = 1;
  workers.resize(std::max<std::size_t>(workers.size(), team.threads));
  const Progress progress = {opening > 1 ? "trying phase one" : "", 0, 0, level};
  run_tasks(team, tasks, kept, progress, stats, [&](std::size_t task, Serial first, int thread) {
    if (kept.limit < level) return Stats();
    if (!workers[thread]) workers[thread] = std::make_unique<Worker>(*this);
    const Worker::Task plan = {task, level, int(task / openings), opening};
    return workers[thread]->run(plan, kept, first, job);
  });
}

@* The worker. A |Root| is a place where phase one starts: a variant, with its premoves and any moves of
the opening already made. Nodes of the \web{descent} carry the root's number as their tag. An |Origin|
says how a candidate came about, in case it wins.

@<Declare the worker@>=
class LevelSearch::Worker {
public:
  struct Task {
    std::size_t number;
    int level, premoves, opening;
  };
  explicit Worker(const LevelSearch &owner) : search(owner), descent(owner.phase1), sieve(owner.phase2) {}
  Stats run(const Task &plan, SolutionSet &finds, Serial first, const Job &job);
private:
  struct Root {
    Packed cube;
    Path premoves, opening;
    const Variant *variant;
  };
  struct Origin {
    const Variant *variant;
    Path premoves, opening, path;
  };
  bool plant(const Root &root, int made, MoveMask allowed, Poller &poller);
  bool descend(Poller &poller);
  bool arrive(std::uint32_t root, Path path);
  bool sift();
  Moves solution(const Origin &origin, const Moves &second) const;
  @<Give the worker its tools and its notes@>@;
};

@ A worker lasts from task to task, so that it soon stops asking for memory. Its |candidates| and their
|origins| wait side by side for the sieve. Its |serial| is the serial number that its next
find will have.

@<Give the worker its tools and its notes@>=
const LevelSearch &search;
const Shuffler &shuffler = search.phase2.shuffler;
const Kocsymm &maps = Kocsymm::get();
Descent descent;
Sieve sieve;
std::vector<Root> roots;
std::array<Packed, Agenda<Packed>::handful> candidates;
std::array<Origin, Agenda<Packed>::handful> origins = {};
std::size_t waiting = 0; // how many of those are filled
Task task = {};
SolutionSet *kept = nullptr;
Serial serial;

@ To run a task we |plant| the roots of each variant, |descend| from them, and |sift| what has arrived.
Those steps call one another whenever a queue fills up, so the last two calls here only finish what is
left over. Every step returns whether the task is still wanted.

@<Run one task@>=
Stats LevelSearch::Worker::run(const Task &plan, SolutionSet &finds, Serial first, const Job &job) {
  task = plan;
  kept = &finds;
  serial = first;
  Poller poller([&] { job.check(); return finds.wants(serial); });
  bool wanted = true;
  for (const Variant &variant : search.variants)
    wanted = wanted && plant(Root{variant.cube, Path(), Path(), &variant}, 0, all_moves, poller);
  if (wanted && descend(poller)) sift();
  if (task.level >= search.phase1.horizon()) job.check();
  waiting = 0;
  const Stats spent = {descent.lookups + sieve.stats.nodes, descent.lookups + sieve.stats.lookups};
  descent.lookups = 0;
  sieve.stats = Stats();
  return spent;
}

@ A descent empties the agenda, after which no node refers to any root, and the roots can be forgotten.

@<Run one task@>=
bool LevelSearch::Worker::descend(Poller &poller) {
  const auto on_arrival = [&](std::uint32_t root, Path path) { return arrive(root, path); };
  const bool wanted = descent.run(poller, on_arrival);
  roots.clear();
  return wanted;
}

@* From roots to candidates. Premoves are chosen from the end of the solution inwards, each multiplied
on the left. The innermost, next to phase two, obeys the same rule as the last move of phase one, and
for the same reason: otherwise it would belong to phase two. It is thus a quarter turn, say
\alg{R} or~\alg{R'}. The two positions, $Rc$ and~$R'c$, differ by \alg{R2} on the left, which is in~$H$.
So they lie in the {\it same coset\/} and have the same ways down. We plant only the clockwise one, and
get the other's candidates for free.

@ Planting is a small recursion, which has chosen |made| moves so far. First come the premoves; then, if
the opening is longer, the first moves of phase one. Within the opening, the task's number leaves only
one choice. After the innermost premove any move may follow, since the two are not neighbours in the
solution.

@<Plant the roots@>=
constexpr MoveMask clockwise_turns = 0111111; // one octal digit for each face
bool LevelSearch::Worker::plant(const Root &root, int made, MoveMask allowed, Poller &poller) {
  if (made >= std::max(task.premoves, task.opening)) @<Start phase one from |root|@>
  const bool premove = made < task.premoves, innermost = made + 1 == task.premoves;
  if (innermost)
    allowed &= clockwise_turns & (made == 0 ? ~domino_mask : last_moves_after(root.premoves.last()));
  if (made < task.opening) allowed &= 1U << opening_move(task.number, made);
  for (; allowed != 0; allowed &= allowed - 1) {
    const Move move = std::countr_zero(allowed);
    Root child = root;
    child.cube = premove ? shuffler.before(move, root.cube) : shuffler.after(root.cube, move);
    if (premove) child.premoves = root.premoves.then(move);
    else child.opening = root.opening.then(move);
    if (!plant(child, made + 1, innermost ? all_moves : moves_after(move), poller)) return false;
  }
  return true;
}

@ At level zero there is nothing to descend, and the cube itself is the candidate if it is in~$H$.
Otherwise roots are collected until there are eight handfuls, enough to keep the memory busy even though
most of them die at the first lookup.

@<Start phase one from |root|@>=
{
  const Coset coset = maps.coset_of(root.cube);
  const std::uint32_t tag = roots.size();
  roots.push_back(root);
  if (task.level == 0) return coset != Coset() || (arrive(tag, Path()) && descend(poller));
  descent.start(coset, task.level - made, allowed, tag);
  return descent.pending() < 8 * Agenda<Packed>::handful || descend(poller);
}

@ Only now do we need a whole cube, and we get it by replaying the path. There are four or five nodes
for each path that arrives, so this is cheaper than carrying cubes all the way down. Here too we collect
the free candidate: a half turn on the left reverses the innermost premove.

@<Turn a way down into candidates@>=
bool LevelSearch::Worker::arrive(std::uint32_t root, Path path) {
  const Root &from = roots[root];
  Packed cube = from.cube;
  for (int i = path.size() - 1; i >= 0; i--) cube = shuffler.after(cube, path.from_end(i));
  candidates[waiting] = cube;
  origins[waiting++] = Origin{from.variant, from.premoves, from.opening, path};
  if (task.premoves > 0) {
    const Move innermost = from.premoves.last();
    const Path reversed = Path{from.premoves.bits >> 5}.then(inverse(innermost));
    candidates[waiting] = shuffler.before(make_move(face_of(innermost), 2), cube);
    origins[waiting++] = Origin{from.variant, reversed, from.opening, path};
  }
  return waiting < candidates.size() || sift();
}

@* From candidates to solutions. Candidates wait in a queue until there is a handful, and go through
the sieve of \web{phase2prune} together. The sieve's work grows sevenfold with each move that it is
allowed beyond its radius, so we allow it four at most. That loses a few winners, but there will be others
at the next level, and this search never claims to have seen everything. A winner's second phase is then
solved in as few moves as possible. If its find makes a greedy solution set lower the limit, the rest of the
handful was sifted for a length that is no longer wanted, and we drop it.

@<Sift the candidates@>=
bool LevelSearch::Worker::sift() {
  const int most = std::min(kept->limit - task.level, search.phase2.radius + 4);
  bool wanted = most >= 0;
  sieve.sift(std::span(candidates).first(waiting), most, [&](std::size_t i) {
    kept->offer(serial, solution(origins[i], search.phase2.solve(candidates[i], most).value()));
    serial.find++;
    wanted = kept->wants(serial);
    return wanted && kept->limit - task.level >= most;
  });
  waiting = 0;
  return wanted;
}

@ The parts are joined in the order $APB$, and then we undo the variant. The premoves were chosen from
the outside in, so they are read backwards.

@<Write out a winner@>=
Moves LevelSearch::Worker::solution(const Origin &origin, const Moves &second) const {
  Moves moves;
  origin.opening.append_to(moves);
  origin.path.append_to(moves);
  moves.insert(moves.end(), second.begin(), second.end());
  for (int i = 0; i < origin.premoves.size(); i++) moves.push_back(origin.premoves.from_end(i));
  if (origin.variant->inverted) moves = inverse(moves);
  return tidied(conjugate(moves, inverse_symmetry(origin.variant->symmetry)));
}

@* Testing. Answers are replayed in \web{search}, so a wrong one would be noticed there. What would
not be noticed is a lost candidate, which only makes the solver slow. So we plant winners. We make up a
solution $APB$ of a known shape, look at its cube from one of the six sides, and require the search to
find it at exactly its level.

@(twophase_test.cpp@>=
#include <gtest/gtest.h>
#include "twophase.h"
#include "symmetry.h"
using namespace cw;
TEST(twophase, planted_winners_are_found) {
  const Phase1Near near;
  const Phase2Prune phase2 = Phase2Prune::small();
  const std::vector<std::pair<int, std::string>> planted = {
    {0, "U R2 D' F2"}, {3, "F U R U2 F2 D"},
    {8, "L D F' R U2 B R' U R2 D F2 U L'"},
    {9, "B L' D F U R F' D R2 U B2 D' L F2"},
    {10, "D' L F U' B R D2 L F U F2 D R2 U' B"},
    {10, "R U' B L D2 F R' U B2 D' L2 U F' D2 R"}};
  int side = 0;
  for (const auto &[level, text] : planted) {
    Moves moves = conjugate(plain_moves(text), 16 * (side / 2));
    moves = tidied(side++ % 2 == 1 ? inverse(moves) : moves);
    const Cube cube = inverse(cube_of(moves));
    SolutionSet kept(1000, int(moves.size()));
    Stats stats;
    LevelSearch(Phase1Table(near), phase2, cube).run_level(level, kept, Job(), stats);
    const std::vector<Moves> found = kept.finds();
    EXPECT_EQ(std::count(found.begin(), found.end(), moves), 1) << text;
    for (const Moves &solution : found) EXPECT_EQ(cube * cube_of(solution), Cube());
  }
}
@<Follow the example through the search@>@;

@ The example must have the ways down that we tabulated, and must be won at level~8 as we described.

@<Follow the example through the search@>=
TEST(twophase, the_example_is_won_in_a_tilted_inverse_variant) {
  const Phase1Near near;
  const Phase2Prune phase2 = Phase2Prune::small();
  const Cube example = cube_of(plain_moves(example_scramble));
  Stats stats;
  std::vector<std::size_t> ways;
  for (int length : {8, 9, 10})
    for (int variant = 0; variant < 6; variant++) {
      const Cube cube = conjugate(variant % 2 == 1 ? inverse(example) : example, 16 * (variant / 2));
      const Coset coset = Kocsymm::get().coset_of(pack(cube));
      Moves path;
      ways.push_back(0);
      ways_down(Phase1Table(near), coset, length, path, Job(), stats,
                [&](const Moves &) { return ++ways.back() > 0; });
    }
  EXPECT_EQ(ways, (std::vector<std::size_t>{0, 0, 0, 4, 0, 0, 0, 10, 0, 28, 2, 0,
                                            56, 262, 20, 242, 52, 28}));
  const std::string first = "R' D2 B U D2 L2 D R", second = " L2 U R2 F2 U2 F2 D B2 R2 U' D' L2";
  const Cube halfway = conjugate(inverse(example), 16) * cube_of(plain_moves(first));
  EXPECT_EQ(Kocsymm::get().coset_of(pack(halfway)), Coset());
  const Moves answer = tidied(inverse(conjugate(plain_moves(first + second), inverse_symmetry(16))));
  EXPECT_EQ(text_of(answer), "D2 F B U2 L2 B' R2 F2 R2 U2 F' U' D2 B' D2 F' B2 L' B2 U");
  SolutionSet kept(1, 20);
  LevelSearch(Phase1Table(near), phase2, example).run_level(8, kept, Job(), stats);
  EXPECT_EQ(kept.finds().at(0), answer);
}

@* Index.
