@i prelude.w
\chapter{hunt}{The two-phase algorithm, tuned}

@* A lottery with cheap tickets. The shortest way into~$H$, followed by the shortest way through it,
takes about 23 moves. Kociemba's insight was not to stop there. Every solution of phase one, shortest
or not, lands on a more or less random member of~$H$, and now and then that member is unusually near
solved. Each such {\it candidate\/} is a ticket in a lottery. If we are allowed 20 moves and phase one
has used~$n$, the ticket wins if phase two needs at most $20-n$:
@^Kociemba, Herbert@>@^candidate@>@^level@>
\table{\hfil#\quad&\hfil#\quad&\hfil#}{
moves in phase one&candidates, roughly&one wins in\cr\rule
9&3.5&28\cr 10&45&135\cr 11&600&700\cr 12&8000&3800\cr}
One more move gives thirteen times as many tickets, each a fifth as likely to win. So we are sure to
win in the end, but the price of a win goes up fivefold with each move, and the whole art is to {\it
find more tickets at the cheap levels}. The {\it level\/} is the number~$n$ of moves outside phase two.
This chapter plays one level of the lottery at a time; which
levels to play is for \web{search} to decide.
\begintt
Hunt hunt(guide, phase2, cube);
for (int level = 0; !harvest.is_full(); level++)
  hunt.play(level, harvest, job, stats);
\endtt

@ There are two sources of extra tickets. The first, which Rokicki uses, is to look at the cube from
six sides. Any of the three axes can be the vertical one; and we may solve the inverse position
instead, then invert the solution. These six {\it views\/} are different problems for phase one, as the
example shows. Here are its numbers of ways into~$H$.
@^Rokicki, Tomas@>@^view@>
\table{#\hfil\quad&&\hbox to4.2em{\hss#}}{
vertical axis&U--D&inverse&F--B&inverse&R--L&inverse\cr\rule
8 moves&0&0&0&4&0&0\cr
9 moves&0&10&0&28&2&0\cr
10 moves&56&262&20&242&52&28\cr}
As it stands the example has no ticket below level~10. But its inverse, tilted so that the front is on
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
\figure{1}{Three solutions at level 11. The level counts all the moves outside phase two.}
Solutions with one premove are about half as numerous as those with none, and so are those with two.
Together, views and premoves give a dozen times as many tickets, which lets us stop a level or two earlier. They also cut off the slow tail, since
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
The deepest level is five moves that we choose ourselves, and then the longest |Path| that \web{descent} can
remember.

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

@ We take the work in the order in which a candidate lives through it. Each stage collects its results
until the next has enough to keep the memory busy.
\figure{2}{The stages, and what each makes. The yellow stages handle whole cubes; the descent knows nothing
but cosets.}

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

@* Views and tasks. Symmetries 0, 16 and~32 bring the three axes into the vertical. A view
remembers how it was made, so that a solution can be translated back.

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

The work of a level is cut into the tasks of \web{harvest}. A task is one number of premoves and one
{\it opening}, the first few moves that we choose, be they premoves or not. It covers all six views
together, which keeps its agenda full. The opening grows by a move with each level, so that a task
always costs some thousands of lookups. With the large table, whose horizon is~9, the plan is this:
\table{\hfil#\quad&&\hbox to3.6em{\hss#}}{
level&8&9&10&11&12&13&14\cr\rule
most premoves&0&1&2&3&4&5&5\cr
opening&0&0&0&0&1&2&3\cr
tasks&1&2&3&4&90&1944&34992\cr}

@<Plan the premoves and the tasks of this |level|@>=
const int beyond = level - guide.horizon();
const int most_premoves = std::clamp(beyond + (guide.is_large() ? 1 : 0), 0, 5);
const int opening = std::clamp(std::max(beyond - 2, level - Path::longest), 0, 5);
const std::size_t openings = opening_count(opening), tasks = openings * (most_premoves + 1);

@ Threads are worth starting only when a level has many tasks. Each thread makes its hunter when it
first needs one, and skips a task whose finds would come too late for the harvest.

@<Play one level@>=
void Hunt::play(int level, Harvest &harvest, const Job &job, Stats &stats) {
  @<Plan the premoves and the tasks of this |level|@>@;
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

@ A hunter lasts from task to task, so that it soon stops asking for memory. Its |candidates| and their
|origins| wait side by side for the sieve. Its |ticket| is not one of the lottery's, but the place in
the harvest's queue that its next find will have.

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

@ To run a task we |plant| the roots of each view, |descend| from them, and |sift| what has arrived.
Those steps call one another whenever a queue fills up, so the last two calls here only finish what is
left over. Every step returns whether the task is still wanted.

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

@ A descent empties the agenda, after which no node refers to any root, and the roots can be forgotten.

@<Run one task@>=
bool Hunt::Hunter::descend(Watch &watch) {
  const auto on_arrival = [&](std::uint32_t root, Path path) { return arrive(root, path); };
  const bool wanted = descent.run(watch, on_arrival);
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
bool Hunt::Hunter::plant(const Root &root, int made, MoveMask allowed, Watch &watch) {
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
    if (!plant(child, made + 1, innermost ? all_moves : moves_after(move), watch)) return false;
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
  if (task.level == 0) return coset != Coset() || (arrive(tag, Path()) && descend(watch));
  descent.start(coset, task.level - made, allowed, tag);
  return descent.pending() < 8 * Agenda<Packed>::handful || descend(watch);
}

@ Only now do we need a whole cube, and we get it by replaying the path. There are four or five nodes
for each path that arrives, so this is cheaper than carrying cubes all the way down. Here too we collect
the free candidate: a half turn on the left reverses the innermost premove.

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
allowed beyond its radius, so we allow it four at most. That loses a few winners, but there will be others
at the next level, and a hunt never claims to have seen everything. A winner's second phase is then
solved in as few moves as possible. If its find makes a greedy harvest lower the limit, the rest of the
handful was sifted for a length that is no longer wanted, and we drop it.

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
@<Follow the example through the hunt@>@;

@ The example must have the ways down that we tabulated, and must be won at level~8 as we described.

@<Follow the example through the hunt@>=
TEST(hunt, the_example_is_won_in_a_tilted_inverse_view) {
  const Phase1Near near;
  const Phase2Prune phase2 = Phase2Prune::small();
  const Cube example = cube_of(plain_moves(example_scramble));
  Stats stats;
  std::vector<std::size_t> ways;
  for (int length : {8, 9, 10})
    for (int view = 0; view < 6; view++) {
      const Cube cube = conjugate(view % 2 == 1 ? inverse(example) : example, 16 * (view / 2));
      const Coset coset = Kocsymm::get().coset_of(pack(cube));
      ways.push_back(ways_down(Guide(near), coset, length, 1000, Job(), stats).size());
    }
  EXPECT_EQ(ways, (std::vector<std::size_t>{0, 0, 0, 4, 0, 0, 0, 10, 0, 28, 2, 0,
                                            56, 262, 20, 242, 52, 28}));
  const std::string first = "R' D2 B U D2 L2 D R", second = " L2 U R2 F2 U2 F2 D B2 R2 U' D' L2";
  const Cube halfway = conjugate(inverse(example), 16) * cube_of(plain_moves(first));
  EXPECT_EQ(Kocsymm::get().coset_of(pack(halfway)), Coset());
  const Moves answer = tidied(inverse(conjugate(plain_moves(first + second), inverse_symmetry(16))));
  EXPECT_EQ(text_of(answer), "D2 F B U2 L2 B' R2 F2 R2 U2 F' U' D2 B' D2 F' B2 L' B2 U");
  Harvest harvest(1, 20);
  Hunt(Guide(near), phase2, example).play(8, harvest, Job(), stats);
  EXPECT_EQ(harvest.finds().at(0), answer);
}

@* Index.
