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
Besides searching a level, it can |exhaust| a length, as we shall see at the end.

@<Declare the search for one cube@>=
class LevelSearch {
public:
  LevelSearch(const Phase1Table &table, const Phase2Prune &second, const Cube &cube);
  ~LevelSearch();
  void run_level(int level, SolutionSet &kept, const Job &job, Stats &stats);
  void exhaust(int length, SolutionSet &kept, const Job &job, Stats &stats);
  int lower_bound() const { return furthest; }
private:
  struct Variant {
    Packed cube;
    int symmetry;
    bool inverted;
  };
  struct Plan {
    int level, most_premoves, most_in_domino;
    std::size_t variants;
  };
  class Worker;
  void run(const Plan &plan, SolutionSet &kept, const Job &job, Stats &stats);
  void drop_equivalent_variants();
  const Phase1Table phase1;
  const Phase2Prune &phase2;
  const Cube start;
  const int odd = parity(start.corner);
  std::vector<Variant> variants;
  int nearest = 255, furthest = 0; // of their distances from $H$
  std::vector<std::unique_ptr<Worker>> workers;
};

@ We take the work in the order in which a candidate lives through it. Each stage collects its results
until the next has enough to keep the memory busy.
\figure{2}{The stages, and what each makes. The yellow stages handle whole cubes; the descent knows nothing
but cosets.}

@(twophase.cpp@>=
#include "twophase.h"
#include <climits>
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
@<Leave nothing out@>@;
}

@* Variants and tasks. Symmetries 0, 16 and~32 bring the three axes into the vertical. A variant
remembers how it was made, so that a solution can be translated back. A robot that cannot turn~B has only two
axes to choose from, since the back must stay at the back.

@<Take six variants of the cube@>=
LevelSearch::LevelSearch(const Phase1Table &table, const Phase2Prune &second, const Cube &cube)
  : phase1(table), phase2(second), start(cube) {
  variants.reserve(6);
  static const std::vector<int> any_axis = {0, 16, 32}, keeping_back = {0, symmetry_taking(1, 2)};
  for (const int s : phase1.moves.size.faces == 6 ? any_axis : keeping_back) {
    const Cube tilted = conjugate(cube, s);
    variants.push_back(Variant{pack(tilted), s, false});
    variants.push_back(Variant{pack(inverse(tilted)), s, true});
  }
  for (const Variant &variant : variants)
    phase1.announce(phase1.moves.maps.reduce(phase1.moves.maps.coset_of(variant.cube)).index);
  for (const Variant &variant : variants) {
    const int distance = phase1.distance(phase1.moves.maps.coset_of(variant.cube));
    nearest = std::min(nearest, distance);
    furthest = std::max(furthest, distance);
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
    for (const int s : phase1.moves.maps.symmetries) seen.push_back(conjugate(cube, s));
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

@<Search one level@>=
void LevelSearch::run_level(int level, SolutionSet &kept, const Job &job, Stats &stats) {
  const int most_premoves = std::clamp(level - phase1.horizon() + (phase1.is_large() ? 1 : 0), 0, 5);
  if (most_premoves == 0 && level < nearest) return;
  const int reach = phase1.moves.size.reach[phase1.is_large() ? 1 : 0];
  run(Plan{level, most_premoves, phase2.radius + reach, variants.size()}, kept, job, stats);
}

@ Threads are worth starting only when a level has many tasks. Each thread makes its worker when it
first needs one, and skips a task once the limit has fallen below its level.

@<Search one level@>=
void LevelSearch::run(const Plan &plan, SolutionSet &kept, const Job &job, Stats &stats) {
  const int opening = std::max(std::clamp(plan.level - phase1.horizon() - 2, 0, 5), plan.level - Path::longest);
  const std::size_t openings = opening_count(opening, phase1.moves.step_list.size());
  if (opening > 0) drop_equivalent_variants();
  Job team = job;
  if (opening == 0) team.threads = 1;
  workers.resize(std::max<std::size_t>(workers.size(), team.threads));
  const Progress progress = {opening > 1 ? "trying phase one" : "", 0, 0, plan.level};
  const auto run_one = [&](std::size_t task, Serial first, int thread) {
    if (kept.limit < plan.level) return Stats();
    @<Choose the number of |premoves| for this |task|@>@;
    if (!workers[thread]) workers[thread] = std::make_unique<Worker>(*this);
    return workers[thread]->run(Worker::Task{plan, task, premoves, opening}, kept, first, job);
  };
  run_tasks(team, openings * (plan.most_premoves + 1), kept, progress, stats, run_one);
}

@ Tasks are not equally good value. With a premove, each way down gives two candidates for the price of one,
as we shall see; so those tasks come first, and the ones with no premoves after them. Last of all come
those with the most premoves, whose roots are mostly beyond the horizon. This order saves a sixth of the lookups at twenty
moves, and more than a third at nineteen. The small tables for face turns keep the plain order, because scrambles are written with
them, and a seed must always give the same text.

@<Choose the number of |premoves| for this |task|@>=
int premoves = int(task / openings);
if (premoves < plan.most_premoves && (phase1.is_large() || !phase1.moves.is_face_turns()))
  premoves = (premoves + 1) % plan.most_premoves;

@* The worker. A |Root| is a place where phase one starts: a variant, with its premoves and any moves of
the opening already made. Nodes of the \web{descent} carry the root's number as their tag. An |Origin|
says how a candidate came about, in case it wins.

@<Declare the worker@>=
class LevelSearch::Worker {
public:
  struct Task : Plan {
    std::size_t number;
    int premoves, opening;
  };
  explicit Worker(const LevelSearch &owner) : search(owner), descent(owner.phase1), sieve(owner.phase2) {
    roots.reserve(8 * handful);
  }
  Stats run(const Task &plan, SolutionSet &finds, Serial first, const Job &job);
private:
  struct Root {
    Packed cube;
    Path chosen; // the premoves, and then the rest of the opening
    const Variant *variant;
    StepMask twins; // the half turns that change the innermost premove into a twin
  };
  struct Origin {
    const Variant *variant;
    Path chosen, path;
    int last, twin; // either may be |no_run|
  };
  bool plant(const Variant &variant, const Packed &cube, Path chosen, Move run, StepMask twins, Poller &poller);
  bool descend(Poller &poller);
  bool arrive(int root, const Path &path, StepMask last);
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
const Repertoire &moves = search.phase1.moves;
Descent descent;
Sieve sieve;
std::vector<Root> roots;
static constexpr std::size_t handful = Agenda<Packed>::handful;
std::array<Packed, handful + 3> candidates; // twins may overfill it
std::array<Origin, handful + 3> origins;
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
  for (std::size_t v = 0; v < std::min(task.variants, search.variants.size()); v++)
    wanted = wanted && plant(search.variants[v], search.variants[v].cube, Path(), no_run, 0, poller);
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
  const auto on_arrival = [&](int root, const Path &path, StepMask last) { return arrive(root, path, last); };
  const bool wanted = descent.run(poller, on_arrival);
  roots.clear();
  return wanted;
}

@* From roots to candidates. Premoves are chosen from the end of the solution inwards, each multiplied
on the left. The innermost, next to phase two, obeys the same rule as the last move of phase one, and
for the same reason: otherwise it would belong to phase two. It is thus a quarter turn, say
\alg{R} or~\alg{R'}. The two positions, $Rc$ and~$R'c$, differ by \alg{R2} on the left, which is in~$H$.
So they lie in the {\it same coset\/} and have the same ways down. We plant only the first of such
{\it twins}, and get the other's candidates for free.

@ Planting is a small recursion, which has chosen |made| moves so far. First come the premoves; then, if
the opening is longer, the first moves of phase one. Within the opening, the task's number leaves only
one choice. After the innermost premove any move may follow, since the two are not neighbours in the
solution.

@<Plant the roots@>=
bool LevelSearch::Worker::plant(const Variant &variant, const Packed &cube, Path chosen, Move run,
                                StepMask twins, Poller &poller) {
  const int made = chosen.size();
  if (made >= std::max(task.premoves, task.opening)) @<Start phase one from |cube|@>
  const bool premove = made < task.premoves, innermost = made + 1 == task.premoves;
  StepMask allowed = innermost ? moves.first_twins[run] : moves.next[run];
  if (made < task.opening)
    allowed &= only(moves.step_list[opening_move(task.number, made, moves.step_list.size())]);
  for (; allowed != 0; allowed &= allowed - 1) {
    const Move step = std::countr_zero(allowed);
    const Packed &move = moves.packed[step];
    if (!plant(variant, premove ? shuffler.product(move, cube) : shuffler.product(cube, move),
               chosen.then(step), innermost ? no_run : moves.joined[run][step],
               innermost ? moves.to_twins[run][step] : twins, poller)) return false;
  }
  return true;
}

@ At level zero there is nothing to descend, and the cube itself is the candidate if it is in~$H$.
Otherwise roots are collected until there are eight handfuls, enough to keep the memory busy even though
most of them die at the first lookup.

@<Start phase one from |cube|@>=
{
  const Coset coset = moves.maps.coset_of(cube);
  const int tag = int(roots.size());
  roots.push_back(Root{cube, chosen, &variant, twins});
  if (task.level == 0) return coset != Coset() || (arrive(tag, Path(), only(no_run)) && descend(poller));
  descent.start(coset, task.level - made, run, tag);
  return descent.pending() < 8 * handful || descend(poller);
}

@ Only now do we need a whole cube, and we get it by replaying the path. There are several nodes
for each path that arrives, so this is cheaper than carrying cubes all the way down. The |last| steps come together, since
they are twins too, and share the replay. Here also we collect
the free candidates: a half turn on the left changes the innermost premove into its twin.

@<Turn a way down into candidates@>=
bool LevelSearch::Worker::arrive(int root, const Path &path, StepMask last) {
  const Root &from = roots[root];
  Packed cube = from.cube;
  for (int i = path.size() - 1; i >= 0; i--) cube = shuffler.product(cube, moves.packed[path.from_end(i)]);
  for (; last != 0; last &= last - 1) {
    const Move step = std::countr_zero(last);
    const Packed arrived = shuffler.product(cube, moves.packed[step]);
    const auto enqueue = [&](const Packed &candidate, Move twin) {
      Origin &origin = origins[waiting];
      origin.variant = from.variant;
      origin.chosen = from.chosen;
      origin.path = path;
      origin.last = step;
      origin.twin = twin;
      candidates[waiting++] = candidate;
    };
    enqueue(arrived, no_run);
    for (StepMask twins = from.twins; twins != 0; twins &= twins - 1)
      enqueue(shuffler.product(moves.packed[std::countr_zero(twins)], arrived), std::countr_zero(twins));
    if (waiting >= handful && !sift()) return false;
  }
  return true;
}

@* From candidates to solutions. Candidates wait in a queue until there is a handful, and go through
the sieve of \web{phase2prune} together. The sieve's work grows sevenfold with each move that it is
allowed beyond its radius, so the plan allows it four at most. That loses a few winners, but there will be others
at the next level, and this search never claims to have seen everything. A winner's second phase is then
solved in as few moves as possible. If its find makes a greedy solution set lower the limit, the rest of the
handful was sifted for a length that is no longer wanted, and we begin it again.

@<Sift the candidates@>=
bool LevelSearch::Worker::sift() {
  @<Say what |allowance| phase two has just now@>@;
  bool wanted = true;
  for (int most = INT_MAX; wanted && allowance() < most;) {
    most = allowance();
    wanted = most >= 0;
    sieve.sift(std::span(candidates).first(waiting), most, [&](std::size_t i) {
      const Moves found = solution(origins[i], search.phase2.solve(candidates[i], most).value());
      kept->offer(serial, found, moves.length_of(found));
      serial.find++;
      wanted = kept->wants(serial);
      return wanted && allowance() == most;
    });
  }
  waiting = 0;
  return wanted;
}

@ Where every step is a quarter turn, all solutions of a cube have the parity of its
corners, so an allowance of the other parity has one move that cannot be used.

@<Say what |allowance| phase two has just now@>=
const auto allowance = [&] {
  const int most = std::min(kept->limit - task.level, task.most_in_domino);
  return moves.size.metric == Metric::qtm ? most - ((most + task.level + search.odd) & 1) : most;
};

@ The parts are joined in the order $APB$, and then we undo the variant. The premoves were chosen from
the outside in, so they are read backwards; a twin's half turn goes before them, and merges when we tidy.

@<Write out a winner@>=
Moves LevelSearch::Worker::solution(const Origin &origin, const Moves &second) const {
  Moves steps;
  steps.reserve(32);
  origin.chosen.append_to(steps);
  const Moves premoves(steps.rend() - task.premoves, steps.rend());
  steps.erase(steps.begin(), steps.begin() + task.premoves);
  origin.path.append_to(steps);
  steps.push_back(origin.last);
  steps.insert(steps.end(), second.begin(), second.end());
  steps.push_back(origin.twin);
  steps.insert(steps.end(), premoves.begin(), premoves.end());
  const Moves turns = origin.variant->inverted ? inverse(turns_in(steps)) : turns_in(steps);
  return tidied(conjugate(turns, inverse_symmetry(origin.variant->symmetry)));
}

@* Leaving nothing out. Every solution enters $H$ for the last time at some moment, so it is a candidate of
the cube as it stands, with no premoves, at some level. If we search all the levels up to a |length|, and let phase two
have all that is left of it, we shall find a solution of that length if there is one. For face turns
\web{exhaust} does this far more quickly; but this way serves every \web{repertoire}.

@<Leave nothing out@>=
void LevelSearch::exhaust(int length, SolutionSet &kept, const Job &job, Stats &stats) {
  for (int level = phase1.distance(phase1.moves.maps.coset_of(variants[0].cube)); level <= length; level++)
    run(Plan{level, 0, length - level, 1}, kept, job, stats);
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
