@i prelude.w
\chapter{hunt}{The two-phase algorithm, tuned}

@* A lottery with cheap tickets. The shortest way into~$H$, followed by the shortest way through it,
takes about 23 moves. Kociemba's insight was not to stop there. Every solution of phase one, shortest
or not, lands on a more or less random member of~$H$, and now and then that member is unusually near
solved. Each such {\it candidate\/} is a ticket in a lottery. If we are allowed 20 moves and phase one
has used~$n$, the ticket wins if phase two needs at most $20-n$:
@^Kociemba, Herbert@>@^candidate@>
\table{\hfil#\quad&\hfil#\quad&\hfil#}{
moves in phase one&candidates, roughly&one wins in\cr\rule
9&4&28\cr 10&50&135\cr 11&650&700\cr 12&9000&3800\cr}
One more move gives thirteen times as many tickets, each a fifth as likely to win. So we are sure to
win in the end, but the price of a win goes up fivefold with each move, and the whole art is to {\it
find more tickets at the cheap levels}. This chapter plays one level of the lottery at a time; which
levels to play is for \web{search} to decide.
\begintt
Hunt hunt(guide, phase2, cube);
for (int level = 0; !harvest.is_full(); level++)
  hunt.play(level, harvest, job, stats);
\endtt

@ There are two sources of extra tickets. The first, which Rokicki uses, is to look at the cube from
six sides. Any of the three axes can be the vertical one; and we may solve the inverse position
instead, then invert the solution. These six {\it views\/} are different problems for phase one.
@^Rokicki, Tomas@>@^view@>

The second is known from Shuang Chen's solver, and from people who compete for the fewest moves. If
$A$, $P$ and~$B$ are sequences, then $cAPB=1$ exactly when $(Bc)AP=1$. So we may make a few {\it
premoves\/}~$B$ on the solved cube {\it before\/} the scramble, solve that position in two phases, and
put $B$ at the end of the answer. The part inside~$H$ may then lie anywhere in the solution, not only
at its end.
@^Chen, Shuang@>@^premove@>
\figure{1}{Three solutions at level 11. The level counts all the moves outside phase two.}
Each number of premoves adds about half as many tickets again. Together, views and premoves give a
dozen times as many, which lets us stop a level or two earlier. They also cut off the slow tail, since
a cube that is unlucky in one of these searches is seldom unlucky in all.

@(hunt.h@>=
#pragma once
#include <memory>
#include "descent.h"
#include "harvest.h"
#include "phase2prune.h"
namespace cw {
@<Declare a hunt for one cube@>@;
}

@ A |Hunt| belongs to one cube. Each thread that takes part in it has a |Hunter|, with its own agendas.

@<Declare a hunt for one cube@>=
class Hunt {
public:
  static constexpr int deepest_level = 17;
  Hunt(const Guide &table, const Phase2Prune &second, const Cube &cube);
  ~Hunt();
  void play(int level, Harvest &harvest, const Job &job, Stats &stats);
private:
  struct View {
    Packed cube;
    int symmetry;
    bool inverted;
  };
  class Hunter;
  void drop_equivalent_views();
  const Guide guide;
  const Phase2Prune &phase2;
  const Cube start;
  std::vector<View> views;
  std::vector<std::unique_ptr<Hunter>> hunters;
};

@ We take the work in the order in which a candidate lives through it.

@(hunt.cpp@>=
#include "hunt.h"
#include "parallel.h"
#include "symmetry.h"
namespace cw {
@<Declare the hunter@>@;
@<Take six views of the cube@>@;
@<Play one level@>@;
@<Run one task@>@;
@<Plant the roots@>@;
@<Turn a way down into candidates@>@;
@<Sift the candidates@>@;
@<Write out a winner@>@;
}

@* Views and tasks. The three axes are symmetries 0, 16 and~32.

@<Take six views of the cube@>=
Hunt::Hunt(const Guide &table, const Phase2Prune &second, const Cube &cube)
  : guide(table), phase2(second), start(cube) {
  views.reserve(6);
  for (int s = 0; s < symmetry_count; s += 16) {
    const Cube tilted = conjugate(cube, s);
    views.push_back(View{pack(tilted), s, false});
    views.push_back(View{pack(inverse(tilted)), s, true});
  }
}
Hunt::~Hunt() = default;

@ A pretty pattern may look the same from several sides; the superflip does from all six. Two views
that are conjugate by one of the sixteen symmetries hold the same tickets, and one is enough. Finding
out takes as long as an easy cube does, so we ask only when a cube has proved hard.

@<Take six views of the cube@>=
void Hunt::drop_equivalent_views() {
  std::vector<Cube> seen;
  std::vector<View> distinct;
  for (const View &view : views) {
    const Cube cube = conjugate(view.inverted ? inverse(start) : start, view.symmetry);
    if (std::find(seen.begin(), seen.end(), cube) != seen.end()) continue;
    distinct.push_back(view);
    for (int s = 0; s < 16; s++) seen.push_back(conjugate(cube, s));
  }
  views = distinct;
}

@ Premoves are not free. The table gives no advice about them, so each sequence of them costs a
lookup, and that is wasted unless the position lies within the moves that remain. We use as many as
leave phase one about the table's horizon, where a fair share of positions still do.

A task is one number of premoves and one {\it opening}, the first few moves that we choose, be they
premoves or not. It covers all six views together, which keeps its agenda full, and costs some
thousands of lookups. Threads are worth starting only when a level has many tasks.

@<Play one level@>=
void Hunt::play(int level, Harvest &harvest, const Job &job, Stats &stats) {
  const int beyond = level - guide.horizon();
  const int most_premoves = std::clamp(beyond + (guide.is_large() ? 1 : 0), 0, 5);
  const int opening = std::clamp(std::max(beyond - 2, level - Path::longest), 0, 5);
  const std::size_t openings = opening_count(opening), tasks = openings * (most_premoves + 1);
  if (opening > 0) drop_equivalent_views();
  Job team = job;
  if (opening == 0) team.threads = 1;
  hunters.resize(std::max<std::size_t>(hunters.size(), team.threads));
  std::atomic<std::uint64_t> nodes = 0, lookups = 0;
  parallel_for(team, tasks, [&](std::size_t task, int worker) {
    if (!harvest.wants(Ticket{harvest.next_task + task, 0}) || harvest.limit < level) return;
    if (worker == 0 && opening > 1)
      job.report(Progress{"trying phase one", task, tasks, level, stats.nodes + nodes});
    if (!hunters[worker]) hunters[worker] = std::make_unique<Hunter>(*this);
    const Hunter::Task plan = {task, level, int(task / openings), opening};
    const Stats spent = hunters[worker]->run(plan, harvest, job);
    nodes += spent.nodes;
    lookups += spent.lookups;
  });
  harvest.next_task += tasks;
  stats.nodes += nodes;
  stats.lookups += lookups;
}

@* The hunter. A |Root| is a place where phase one starts: a view, with its premoves and any moves of
the opening already made. Nodes of the \web{descent} carry the root's number as their tag. An |Origin|
says how a candidate came about, in case it wins.

@<Declare the hunter@>=
class Hunt::Hunter {
public:
  struct Task {
    std::size_t number;
    int level, premoves, opening;
  };
  explicit Hunter(const Hunt &owner) : hunt(owner), descent(owner.guide), sieve(owner.phase2) {}
  Stats run(const Task &plan, Harvest &finds, const Job &job);
private:
  struct Root {
    Packed cube;
    Path premoves, opening;
    const View *view;
  };
  struct Origin {
    const View *view;
    Path premoves, opening, path;
  };
  bool plant(const Root &root, int made, MoveMask allowed, Watch &watch);
  bool descend(Watch &watch);
  bool arrive(std::uint32_t root, Path path);
  bool sift();
  Moves solution(const Origin &origin, const Moves &second) const;
  @<Give the hunter its tools and its notes@>@;
};

@ A hunter lasts from task to task, so that it soon stops asking for memory.

@<Give the hunter its tools and its notes@>=
const Hunt &hunt;
const Shuffler &shuffler = hunt.phase2.shuffler;
const Kocsymm &maps = Kocsymm::get();
Descent descent;
Sieve sieve;
std::vector<Root> roots;
std::array<Packed, Agenda<Packed>::handful> candidates;
std::array<Origin, Agenda<Packed>::handful> origins = {};
std::size_t waiting = 0; // how many of those are filled
Task task = {};
Harvest *harvest = nullptr;
Ticket ticket;

@ Every step returns whether the task is still wanted.

@<Run one task@>=
Stats Hunt::Hunter::run(const Task &plan, Harvest &finds, const Job &job) {
  task = plan;
  harvest = &finds;
  ticket = Ticket{finds.next_task + task.number, 0};
  Watch watch([&] { job.check(); return finds.wants(ticket); });
  bool wanted = true;
  for (const View &view : hunt.views)
    wanted = wanted && plant(Root{view.cube, Path(), Path(), &view}, 0, all_moves, watch);
  if (wanted && descend(watch)) sift();
  if (task.level >= hunt.guide.horizon()) job.check();
  waiting = 0;
  const Stats spent = {descent.lookups + sieve.stats.nodes, descent.lookups + sieve.stats.lookups};
  descent.lookups = 0;
  sieve.stats = Stats();
  return spent;
}
bool Hunt::Hunter::descend(Watch &watch) {
  const bool wanted = descent.run(watch, [&](std::uint32_t root, Path path) { return arrive(root, path); });
  roots.clear();
  return wanted;
}

@* From roots to candidates. Premoves are chosen from the end of the solution inwards, each multiplied
on the left. The innermost, next to phase two, obeys the same rule as the last move of phase one, and
for the same reason: otherwise it would belong to phase two. It is thus a quarter turn, say
\alg{R} or~\alg{R'}. These differ by \alg{R2}, which is in~$H$, so they lead to the {\it same coset\/}
and have the same ways down. We plant only the clockwise one, and get the other's candidates for free.

@<Plant the roots@>=
bool Hunt::Hunter::plant(const Root &root, int made, MoveMask allowed, Watch &watch) {
  if (made >= std::max(task.premoves, task.opening)) @<Start phase one from |root|@>
  const bool premove = made < task.premoves, innermost = made + 1 == task.premoves;
  if (innermost) allowed &= 0111111 & (made == 0 ? ~domino_mask : last_moves_after(root.premoves.last()));
  if (made < task.opening) allowed &= 1U << opening_move(task.number, made);
  for (; allowed != 0; allowed &= allowed - 1) {
    const Move move = std::countr_zero(allowed);
    Root child = root;
    child.cube = premove ? shuffler.before(move, root.cube) : shuffler.after(root.cube, move);
    if (premove) child.premoves = root.premoves.then(move);
    else child.opening = root.opening.then(move);
    if (!plant(child, made + 1, innermost ? all_moves : moves_after(move), watch)) return false;
  }
  return true;
}

@ At level zero there is nothing to descend, and the cube itself is the candidate if it is in~$H$.
Otherwise roots are collected until there are enough to keep the memory busy.

@<Start phase one from |root|@>=
{
  const Coset coset = maps.coset_of(root.cube);
  const std::uint32_t tag = roots.size();
  roots.push_back(root);
  if (task.level == 0) return coset != Coset() || (arrive(tag, Path()) && descend(watch));
  descent.start(coset, task.level - made, allowed, tag);
  return descent.pending() < 512 || descend(watch);
}

@ Only now do we need a whole cube, and we get it by replaying the path. About one node in five is
the end of a path, so this is cheaper than carrying cubes all the way down.

@<Turn a way down into candidates@>=
bool Hunt::Hunter::arrive(std::uint32_t root, Path path) {
  const Root &from = roots[root];
  Packed cube = from.cube;
  for (int i = path.size() - 1; i >= 0; i--) cube = shuffler.after(cube, path.from_end(i));
  candidates[waiting] = cube;
  origins[waiting++] = Origin{from.view, from.premoves, from.opening, path};
  if (task.premoves > 0) {
    const Move innermost = from.premoves.last();
    const Path reversed = Path{from.premoves.bits >> 5}.then(inverse(innermost));
    candidates[waiting] = shuffler.before(make_move(face_of(innermost), 2), cube);
    origins[waiting++] = Origin{from.view, reversed, from.opening, path};
  }
  return waiting < candidates.size() || sift();
}

@* From candidates to solutions. Candidates wait in a queue until there is a handful, and go through
the sieve of \web{phase2prune} together. The sieve's work grows sevenfold with each move that it is
allowed beyond its radius, so we allow it four at most. The few winners that this loses are found at
a later level. A winner's second phase is then solved in as few moves as possible.

@<Sift the candidates@>=
bool Hunt::Hunter::sift() {
  const int most = std::min(harvest->limit - task.level, hunt.phase2.radius + 4);
  bool wanted = most >= 0;
  sieve.sift(std::span(candidates).first(waiting), most, [&](std::size_t i) {
    harvest->offer(ticket, solution(origins[i], hunt.phase2.solve(candidates[i], most).value()));
    ticket.find++;
    wanted = harvest->wants(ticket);
    return wanted && harvest->limit - task.level >= most;
  });
  waiting = 0;
  return wanted;
}

@ The parts are joined in the order $APB$, and then we undo the view. The premoves were chosen from
the outside in, so they are read backwards.

@<Write out a winner@>=
Moves Hunt::Hunter::solution(const Origin &origin, const Moves &second) const {
  Moves moves;
  origin.opening.append_to(moves);
  origin.path.append_to(moves);
  moves.insert(moves.end(), second.begin(), second.end());
  for (int i = 0; i < origin.premoves.size(); i++) moves.push_back(origin.premoves.from_end(i));
  if (origin.view->inverted) moves = inverse(moves);
  return tidied(conjugate(moves, inverse_symmetry(origin.view->symmetry)));
}

@* Testing. Answers are replayed in \web{search}, so a wrong one would be noticed there. What would
not be noticed is a lost ticket, which only makes the solver slow. So we plant winners. We make up a
solution $APB$ of a known shape, look at its cube from one of the six sides, and require the hunt to
find it at exactly its level.

@(hunt_test.cpp@>=
#include <gtest/gtest.h>
#include "hunt.h"
#include "symmetry.h"
using namespace cw;
TEST(hunt, planted_winners_are_found) {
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
    Harvest harvest(1000, int(moves.size()));
    Stats stats;
    Hunt(Guide(near), phase2, cube).play(level, harvest, Job(), stats);
    const std::vector<Moves> found = harvest.finds();
    EXPECT_EQ(std::count(found.begin(), found.end(), moves), 1) << text;
    for (const Moves &solution : found) EXPECT_EQ(cube * cube_of(solution), Cube());
  }
}

@* Index.
