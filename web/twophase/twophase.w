\chapter{twophase}{The two-phase algorithm, tuned}
\after{descent phase2prune solutionset}

@* Many cheap candidates. The plain solver of \web{plaintwophase: Going on} tries one way into~$H$ after
another, until one lands near enough to solved. We have since made each try cheap: a way down costs
about two lookups, and a refusal by phase two about one. This chapter is about needing fewer tries.

Recall that the member of~$H$ on which a way lands is a {\it candidate}, and that the {\it level\/} is
the number of moves spent outside phase two. If we are allowed twenty moves, a candidate at level~$n$
{\it wins\/} if phase two can solve it in $20-n$. We search one level at a time, the lowest first.
@^candidate@>@^level@>
\begintt
LevelSearch search(phase1, phase2, cube);
for (int level = 0; !kept.is_full(); level++)
  search.run_level(level, kept, job, stats);
\endtt
Here |kept| is the |SolutionSet| that collects the answers, and knows the limit on their length.

@ Let us see what a level is worth. There are 245 billion canonical sequences of ten moves, and 105
billion of them end as phase one may. Each leads into~$H$ from just one of the 2.2 billion cosets. So an
average coset has $105/2.2=47$ ways down of ten moves, and each further move multiplies that by 13.35. A
candidate is as good as a random member of~$H$, and by drawing such members we can find how often one
wins.
\table{\hfil#\quad&&\hbox to4em{\hss#}}{
level&8&9&10&11&12\cr\rule
candidates of an average cube&0.27&3.6&47&630&8400\cr
moves left for phase two&12&11&10&9&8\cr
a candidate wins once in about&7&28&135&700&3800\cr
winners to be expected&0.04&0.13&0.35&0.9&2.2\cr}
The last line grows, so we are sure to win in the end. But the line above it is the {\it price\/} of a
win, in candidates tried, and that goes up fivefold with each level. The low levels are a bargain, and
they are soon sold out. The whole art is to {\it find more candidates at the low levels}. We have two
sources of them.

@* Six variants. The first source, which Tomas Rokicki uses \cite{Rokicki 2012}, is to look at the cube
from six sides. The group~$H$ singles out the vertical axis, but the puzzle does not. We may tilt the
cube so that another axis is vertical, solve that, and tilt the solution back. We may also solve the
inverse position instead, and invert the solution. Three axes and two directions make six
views of the cube, which we call its {\it variants}. They are equally far from solved, but to phase one they
are six unrelated problems. Here are the example's numbers of ways into~$H$.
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

@ Symmetries 0, 16 and~32 bring the three axes into the vertical. A variant remembers how it was made,
so that a solution can be translated back. We also note the least and the greatest of their distances
from~$H$. No level below the |nearest| has a candidate, and no solution at all is shorter than the
|furthest|, which is therefore our |lower_bound|.
(A robot that cannot turn~B has only two axes to choose from, since the back must stay at the back.)

@<Declare the variants@>=
struct Variant {
  Packed cube;
  int symmetry;
  bool inverted;
};
struct Variants {
  Variants(const Phase1Table &phase1, const Cube &cube);
  std::vector<Variant> all;
  int nearest = 255, furthest = 0;
};
inline int lower_bound(const Phase1Table &phase1, const Cube &cube) { return Variants(phase1, cube).furthest; }

@ The six lookups are announced together.

@<Take six variants of the cube@>=
Variants::Variants(const Phase1Table &phase1, const Cube &cube) {
  const Kocsymm &maps = phase1.moves.maps;
  all.reserve(6);
  static const std::vector<int> any_axis = {0, 16, 32}, keeping_back = {0, symmetry_taking(1, 2)};
  for (const int s : phase1.moves.size.faces == 6 ? any_axis : keeping_back) {
    const Cube tilted = conjugate(cube, s);
    all.push_back(Variant{pack(tilted), s, false});
    all.push_back(Variant{pack(inverse(tilted)), s, true});
  }
  for (const Variant &variant : all) phase1.announce(maps.reduce(maps.coset_of(variant.cube)).index);
  for (const Variant &variant : all) {
    const int distance = phase1.distance(maps.coset_of(variant.cube));
    nearest = std::min(nearest, distance);
    furthest = std::max(furthest, distance);
  }
}

@ A |LevelSearch| belongs to one cube, and keeps its variants. It makes a |Plan| for each level, and hands the
work to a |Worker| on each thread; we shall come to those.

@<Declare the search for one cube@>=
class LevelSearch {
public:
  LevelSearch(const Phase1Table &table, const Phase2Prune &second, const Cube &cube);
  ~LevelSearch();
  void run_level(int level, SolutionSet &kept, const Job &job, Stats &stats);
  void exhaust(int length, SolutionSet &kept, const Job &job, Stats &stats);
  int lower_bound() const { return variants.furthest; }
private:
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
  Variants variants;
  std::vector<std::unique_ptr<Worker>> workers;
};

@ A pretty pattern may look the same from several sides; the superflip does from all six. Two variants
that are conjugate by one of the sixteen symmetries hold the same candidates, and one is enough. Finding
out takes as long as an easy cube does, so we ask only when a cube has proved hard.

@<Take six variants of the cube@>=
void LevelSearch::drop_equivalent_variants() {
  std::vector<Cube> seen;
  std::vector<Variant> distinct;
  for (const Variant &variant : variants.all) {
    const Cube cube = conjugate(variant.inverted ? inverse(start) : start, variant.symmetry);
    if (std::find(seen.begin(), seen.end(), cube) != seen.end()) continue;
    distinct.push_back(variant);
    for (const int s : phase1.moves.maps.symmetries) seen.push_back(conjugate(cube, s));
  }
  variants.all = distinct;
}

@* Premoves. The second source is known from Shuang Chen's solver \cite{Chen 2023}, and from people who
compete for the fewest moves \cite{Tronto 2025}. A two-phase solution has its long stretch of domino
moves at the very end. Why should it? A solution that has such a stretch a move or two {\it before\/}
the end is just as good, and we are not finding those.
@^Chen, Shuang@>@^premove@>

Let $c$ be the cube, and let such a solution be $APZ$, where $P$ is the stretch of domino moves, $A$ is
what comes before it, and $Z$ what comes after. That it solves the cube means that $cAPZ=1$, so $Z$ is
the inverse of $cAP$. But a position times its inverse is~1 in either order. Therefore
$$(Zc)\,AP=1.$$
This says that $AP$ is an ordinary two-phase solution of another position,~$Zc$. That is what we get if
we make the moves~$Z$ on a solved cube {\it before\/} the scramble, and so they are called
{\it premoves}. The method is to guess~$Z$, solve $Zc$ in two phases, and put $Z$ at the end of the
answer. The level counts both $A$ and~$Z$, since both use up moves that phase two might have had.
\figure{3}{The scramble and its solution make a closed loop, and a loop may be begun anywhere. Begun at
the top, this one reads $cAPZ$. Begun a little earlier, it reads $ZcAP$, and ends with its domino
moves.}

@ Take the example, which is ten moves from~$H$, and put each move in turn before the scramble.
\table{#\hfil\quad&#\hfil\quad&\hfil#\quad&\hfil#}{
premove&coset of $Zc$&distance&ways of nine moves\cr\rule
none, or a domino move&(1461, 1308, 309)&10&0\cr
\alg{R} or \alg{R'}&(1945, 1308, 185)&9&2\cr
\alg{F} or \alg{F'}&(26, 1431, 290)&10&0\cr
\alg{L} or \alg{L'}&(876, 1308, 99)&9&6\cr
\alg{B} or \alg{B'}&(1893, 1592, 487)&9&2\cr}
One premove and nine moves of phase one make level~10. So that level, which had 56 candidates, has gained
$2\cdot(2+6+2)=20$. One of them gives this solution of 22 moves.
$$\underbrace{\hbox{\alg{B D' R2 B2 D L U' D' F'}}}_{\hbox{\ninerm phase one}}\quad
\underbrace{\hbox{\alg{R2 L2 F2 U2 L2 B2 U' L2 U' R2 U B2}}}_{\hbox{\ninerm phase two}}\quad
\underbrace{\hbox{\alg{L}}}_{\hbox{\ninerm premove}}$$
The table shows two more things. First, a domino move is no use as a premove. It stands next to phase
two in the solution, and phase two could have made it. So the {\it innermost\/} premove, the first move
of~$Z$, obeys the same rule as the last move of phase one, and is a quarter turn of a side.

Second, \alg{R} and \alg{R'} give the same coset. The two positions differ by \alg{R2} on the left,
which is in~$H$, and a coset is just the positions that so differ. We call them {\it twins}. Twins have
the same ways down, though they land on different candidates. So we descend for one of them only, and
each way gives us two candidates.
@^twin@>

@* How many premoves to use. There are 8 choices for one premove, the quarter turns of the four sides.
Each further one may be any move that keeps $Z$ canonical and obeys the rule for the innermost, which
makes 104 choices for two, and 1392 for three. Each premove leaves phase one a move less, and so divides
its ways by 13.35. One premove therefore brings $8/13.35$ times as many candidates as the level had
without, which is three fifths. Two bring $104/13.35^2$, which is three fifths again; and so on. It
looks as if we should use as many as we can.
\figure{1}{Three solutions at level 11. Each has nine moves for phase two, so each kind of candidate is
as likely to win.}

But the table gives no advice about premoves: its entries speak of moves that come after a position, not
before it. Each choice of~$Z$ makes a new {\it root}, a position from which to descend, and we must look
it up to see if it has a way down at all. With nine moves left for phase one, nearly half the roots
have. With seven, hardly any have, and we pay for all the others.
\table{\hfil#\quad&&\hbox to4em{\hss#}}{
moves left for phase one&10&9&8&7&6\cr\rule
a root has a way down once in&1.03&2.3&16&170&2000\cr
candidates from a root and its twin&95&7.1&0.53&0.04&0.003\cr
lookups of roots, for each candidate&0.01&0.14&1.9&25&340\cr}
Now we can decide. A candidate costs two or three lookups in any case, and the last line shows what its
share of the roots adds to that. The alternative is to go on to the next level. There a candidate is a
fifth as likely to win, so the same chance takes five of them, or ten to fifteen lookups. So it is worth
adding 1.9 lookups to stay at this level, but not~25. The rule is: {\it use any number of premoves that
leaves phase one at least eight moves}.

@ Measurement agrees. Here are the lookups for an average cube, with the large tables, when the rule has
another number in place of eight. We solve 10,000 random cubes within twenty moves, and 500 within nineteen.
(The benchmarks of this chapter are \.{descent} and \.{reach}, in \.{make bench-search}.)
\table{\hfil#\quad&&\hbox to6.8em{\hss#}}{
phase one keeps at least&7&\bf8&9&no premoves\cr\rule
within 20 moves&1682&764&798&1528\cr
within 19 moves&37,129&14,193&14,880&99,335\cr}
Premoves help most where it matters most, when the limit is hard to meet.

The small table cannot advise beyond its horizon, so all its candidates are dear, and a root's lookup
matters less. It leaves phase one seven moves. That takes 42,194 lookups a cube, on 2000 cubes within twenty
moves; eight takes 56,011, and six 40,451. So six would be a little better. But the program's random
scrambles are written with the small tables, and we have promised that a given seed will give the same
scramble in every release. So nothing may change the order in which those tables meet their candidates.

In the code the seven and the eight are the repertoire's |descent|. We never use more than five premoves,
as a precaution for the rare cube that goes beyond level~13.

@ One more number goes into the |Plan| for a level: how many moves phase two may have. At a low level
the limit would allow it fifteen or more, but the work of refusing a candidate grows sevenfold with each
move beyond the |radius| of its table. So we allow only a few beyond, its |reach|. That loses some
winners; but there will be others at the next level, and this search never claims to have seen
everything. Here are the lookups for an average cube, by the reach.
\table{\hfil#\quad&&\hbox to4.6em{\hss#}}{
reach&1&2&3&4&5\cr\rule
small tables, within 20 moves&129,339&51,223&43,062&\bf43,315&43,163\cr
large tables, within 21&\bf671&779&841&849&852\cr
large tables, within 22&\bf673&910&1270&1378&1388\cr}
With the large tables the next level is so cheap that one move is best. But a cube that starts in or near~$H$
deserves more patience, for a long phase two gives it a very short solution. So with face turns phase two may
always go as far as the small tables' reach, if the whole is then within our |aim| of twenty moves.

@<Search one level@>=
void LevelSearch::run_level(int level, SolutionSet &kept, const Job &job, Stats &stats) {
  const Proportions &size = phase1.moves.size;
  const int most_premoves = std::clamp(level - size.descent[phase1.is_large()], 0, 5);
  if (most_premoves == 0 && level < variants.nearest) return;
  const int patient =
    phase1.moves.is_face_turns() ? std::min(size.aim - level, phase2.radius + size.reach[0]) : 0;
  const int most_in_domino = std::max(phase2.radius + size.reach[phase1.is_large()], patient);
  run(Plan{level, most_premoves, most_in_domino, variants.all.size()}, kept, job, stats);
}

@* Tasks, and their order. A level now has several parts, one for each number of premoves. All their
candidates are equally likely to win, and we stop at the first win; so we should begin with the part
whose candidates are cheapest.
\point Cheapest are those with premoves that leave phase one nine moves or more. Their roots cost next
to nothing, and each way down gives two candidates.
\point Next come those with no premoves, where a way gives only one.
\point Dearest are those that leave phase one only eight moves, because fifteen roots in sixteen are dead.
\figure{4}{The plan for the large table. Each box is one part of a level. We go down the levels, and
through each in the order of the large numbers. The small number is what is left for phase one.} Against
the plain order of 0, 1, 2,~\dots\ premoves, this saves a sixth of the lookups at twenty moves
(\web{plaintwophase: What the later ideas save}). The small tables for face turns would gain too, but they
keep the plain order, for the sake of the promised scrambles.

@<Choose the number of |premoves| for this |task|@>=
int premoves = int(task / openings);
if (premoves < plan.most_premoves && (phase1.is_large() || !phase1.moves.is_face_turns()))
  premoves = (premoves + 1) % plan.most_premoves;

@ At the high levels a part is too much work for one thread, so we cut it into the tasks of
\web{solutionset: Cutting a search into tasks}. A task is one number of premoves and one {\it opening},
the first few moves that we choose, be they premoves or not. It covers all six variants together, which
keeps its agenda full.

A part of level~11 costs some thousands of lookups, which is about what we want of a task. So openings
begin at level~12, three beyond the horizon, and grow by a move with each level. An opening is also long
enough that the rest of phase one fits in a |Path|.
\table{\hfil#\quad&&\hbox to3.6em{\hss#}}{
level&8&9&10&11&12&13&14\cr\rule
most premoves&0&1&2&3&4&5&5\cr
opening&0&0&0&0&1&2&3\cr
tasks&1&2&3&4&90&1944&34,992\cr}
Threads are worth starting only when a level has many tasks. Each thread has a |Worker|, which it makes
when it first needs one. It skips a task once the limit has fallen below its level.

@<Search one level@>=
void LevelSearch::run(const Plan &plan, SolutionSet &kept, const Job &job, Stats &stats) {
  const int opening = std::max(std::clamp(plan.level - phase1.horizon() - 2, 0, 5), plan.level - Path::longest);
  const std::size_t openings = opening_count(opening, phase1.moves.stroke_list.size());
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

@* One task. Here is all that a task does, in outline.
\begintt
for (each variant c, and each choice Z of premoves)           // plant
  for (each way A down from Z c)                              // descend
    for (the candidate Z c A, and its twin)                   // arrive
      if (phase two solves it by a short enough P)            // sift
        offer A P Z, translated back from the variant;        // write out
\endtt
But the descent and the sieve are quick only when they have dozens of things to do at once. So each
stage collects its results until the next has enough to keep the memory busy.
\figure{2}{The stages, and what each makes. The yellow stages handle whole cubes; the descent knows nothing
but cosets.}

Two kinds of record wait between the stages. A |Root| is a variant, with its premoves and any moves of
the opening already made. The nodes of the descent carry the root's number as their tag. An |Origin|
says how a candidate came about, in case it wins.

@<Describe a root and an origin@>=
struct Root {
  Packed cube;
  Path chosen; // the premoves, and then the rest of the opening
  const Variant *variant;
  StrokeSet twins; // the half turns that change the innermost premove into a twin
};
struct Origin {
  const Variant *variant;
  Path chosen, path;
  int last, twin; // either may be |no_run|
};

@ A |Worker| has a function for each stage, and these tools and notes. It lasts from task to task, so that it
soon stops asking for memory. Its |task| is the level's plan, with this task's |number|, |premoves| and
|opening|. Its |candidates| and their |origins| wait side by side for the sieve, and its |serial| is the serial
number that its next find will have.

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
Those stages call one another whenever a queue fills up, so the last two calls here only finish what is
left over. Every stage returns whether the task is still wanted.

@<Run one task@>=
Stats LevelSearch::Worker::run(const Task &plan, SolutionSet &finds, Serial first, const Job &job) {
  task = plan;
  kept = &finds;
  serial = first;
  Poller poller([&] { job.check(); return finds.wants(serial); });
  const std::vector<Variant> &all = search.variants.all;
  bool wanted = true;
  for (std::size_t v = 0; v < std::min(task.variants, all.size()); v++)
    wanted = wanted && plant(all[v], all[v].cube, Path(), no_run, 0, poller);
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
  const auto on_arrival = [&](int root, const Path &path, StrokeSet last) { return arrive(root, path, last); };
  const bool wanted = descent.run(poller, on_arrival);
  roots.clear();
  return wanted;
}

@* From roots to candidates. Planting is a small recursion, which has chosen |made| moves so far. First
come the premoves. We choose them from the end of the solution inwards, and multiply each on the left.
For the innermost we take only the |first_twins|, which are \alg{R}, \alg{F}, \alg{L} and~\alg{B}, and
note the half turn that makes the other twin. Any move may follow it, since the first move of phase one
is not its neighbour in the solution.

Then, if the opening is longer, come the first moves of phase one, which are multiplied on the right. Within
the opening, the task's number leaves only one choice.

@<Plant the roots@>=
bool LevelSearch::Worker::plant(const Variant &variant, const Packed &cube, Path chosen, Move run,
                                StrokeSet twins, Poller &poller) {
  const int made = chosen.size();
  if (made >= std::max(task.premoves, task.opening)) @<Start phase one from |cube|@>
  const bool premove = made < task.premoves, innermost = made + 1 == task.premoves;
  StrokeSet allowed = innermost ? moves.first_twins[run] : moves.next[run];
  if (made < task.opening)
    allowed &= only(moves.stroke_list[opening_move(task.number, made, moves.stroke_list.size())]);
  for (; allowed != 0; allowed &= allowed - 1) {
    const Move stroke = std::countr_zero(allowed);
    const Packed &move = moves.packed[stroke];
    if (!plant(variant, premove ? shuffler.product(move, cube) : shuffler.product(cube, move),
               chosen.then(stroke), innermost ? no_run : moves.joined[run][stroke],
               innermost ? moves.to_twins[run][stroke] : twins, poller)) return false;
  }
  return true;
}

@ At level zero there is nothing to descend, and the cube itself is the candidate if it is in~$H$.
Otherwise roots are collected until there are eight handfuls, enough to keep the memory busy even though
most of them die at the first lookup. The eight is not delicate.

@<Start phase one from |cube|@>=
{
  const Coset coset = moves.maps.coset_of(cube);
  const int tag = int(roots.size());
  roots.push_back(Root{cube, chosen, &variant, twins});
  if (task.level == 0) return coset != Coset() || (arrive(tag, Path(), only(no_run)) && descend(poller));
  descent.start(coset, task.level - made, run, tag);
  return descent.pending() < 8 * handful || descend(poller);
}

@ Only when a way down arrives do we need a whole cube, and we get it by replaying the path. There are
several nodes for each path that arrives, so this is cheaper than carrying cubes all the way down. The
|last| moves come together, and share the replay. Here also we collect the free candidates: a half turn
on the left changes the innermost premove into its twin.

@<Turn a way down into candidates@>=
bool LevelSearch::Worker::arrive(int root, const Path &path, StrokeSet last) {
  const Root &from = roots[root];
  Packed cube = from.cube;
  for (int i = path.size() - 1; i >= 0; i--) cube = shuffler.product(cube, moves.packed[path.from_end(i)]);
  for (; last != 0; last &= last - 1) {
    const Move stroke = std::countr_zero(last);
    const Packed arrived = shuffler.product(cube, moves.packed[stroke]);
    const auto enqueue = [&](const Packed &candidate, Move twin) {
      origins[waiting] = Origin{from.variant, from.chosen, path, stroke, twin};
      candidates[waiting++] = candidate;
    };
    enqueue(arrived, no_run);
    for (StrokeSet twins = from.twins; twins != 0; twins &= twins - 1)
      enqueue(shuffler.product(moves.packed[std::countr_zero(twins)], arrived), std::countr_zero(twins));
    if (waiting >= handful && !sift()) return false;
  }
  return true;
}

@* From candidates to solutions. Candidates wait in a queue until there is a handful, and go through the
|Sieve| of \web{phase2prune: Sieve} together. A winner's second phase is then solved in as few moves as
possible, and the whole is offered to the solution set.

A solution set that is trying for ever shorter answers will then lower its limit. The rest of the
handful was sifted for a length that is no longer wanted, so we begin it again.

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

@ Phase two may have what the limit leaves, or what the plan allows if that is less. For a robot that
counts quarter turns, all solutions of a cube have the parity of its corners, so an allowance of the
other parity has one move that cannot be used.

@<Say what |allowance| phase two has just now@>=
const auto allowance = [&] {
  const int most = std::min(kept->limit - task.level, task.most_in_domino);
  return moves.size.metric == Metric::qtm ? most - ((most + task.level + search.odd) & 1) : most;
};

@ The parts are joined in the order $APZ$, and then we undo the variant. The premoves were chosen from
the outside in, so they are read backwards. A twin's half turn goes before them, and |tidied| merges it
with the innermost, as it does any other turns of one face that meet at a seam.

@<Write out a winner@>=
Moves LevelSearch::Worker::solution(const Origin &origin, const Moves &second) const {
  Moves strokes;
  strokes.reserve(32);
  origin.chosen.append_to(strokes);
  const Moves premoves(strokes.rend() - task.premoves, strokes.rend());
  strokes.erase(strokes.begin(), strokes.begin() + task.premoves);
  origin.path.append_to(strokes);
  strokes.push_back(origin.last);
  strokes.insert(strokes.end(), second.begin(), second.end());
  strokes.push_back(origin.twin);
  strokes.insert(strokes.end(), premoves.begin(), premoves.end());
  const Moves turns = origin.variant->inverted ? inverse(turns_in(strokes)) : turns_in(strokes);
  return tidied(conjugate(turns, inverse_symmetry(origin.variant->symmetry)));
}

@* Leaving nothing out. Every solution enters $H$ for the last time at some moment, so it is a candidate
of the cube as it stands, with no premoves, at some level. If we search all the levels up to a |length|,
and let phase two have all that is left of it, we shall find a solution of that length if there is one.
For face turns the search of \web{exhaust} does this far more quickly; but this way serves every robot
too.

@<Leave nothing out@>=
void LevelSearch::exhaust(int length, SolutionSet &kept, const Job &job, Stats &stats) {
  const Coset coset = phase1.moves.maps.coset_of(variants.all[0].cube);
  for (int level = phase1.distance(coset); level <= length; level++)
    run(Plan{level, 0, length - level, 1}, kept, job, stats);
}

@* Testing. Answers are replayed in \web{search: Keeping time, and checking}, so a wrong one would be
noticed there. What would not be noticed is a lost candidate, which only makes the solver slow. So we
plant winners. We make up a solution $APZ$ of a known shape, look at its cube from one of the six sides,
and require the search to find it at exactly its level.

@<Plant some winners@>=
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

@* Exercises. At level 11, with the large table, how many roots are planted for a random cube, and about
how many candidates do they give?
\answer{There may be 0, 1, 2 or~3 premoves. With twins sharing, a variant has $1+4+52+696=753$ roots, so
the six have 4518. A variant has 630 candidates without premoves, and three fifths as many for each of
the other three parts. That makes about $6\cdot630\cdot2.8$, or some 10,500, which is seventeen times
what the plain solver has at that level.}

@ There are 48 symmetries. Why do we use only three of them, and not all, to make 96 variants?
\answer{Sixteen of them keep the vertical axis, and so take $H$ to itself. Two cubes that differ by one
of those have the same ways down, under other names, and their candidates are equally far from solved.
We should do the same search sixteen times.}

@ The inverse variant solves $c^{-1}$. What does a premove for it become, when the solution has been
translated back?
\answer{If $APZ$ solves $c^{-1}$, then $Z^{-1}P^{-1}A^{-1}$ solves~$c$. So the premove becomes the
{\it first\/} move of the answer, the stretch of domino moves comes next, and phase one comes last,
backwards. Between them, the two directions find solutions whose stretch is near either end.}

@* Not printed.
@(twophase.h@>=
#pragma once
#include <memory>
#include "descent.h"
#include "phase2prune.h"
namespace cw {
@<Declare the variants@>@;
@<Declare the search for one cube@>@;
}

@
@(twophase.cpp@>=
#include "twophase.h"
#include <climits>
#include "symmetry.h"
namespace cw {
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
  @<Describe a root and an origin@>@;
  bool plant(const Variant &variant, const Packed &cube, Path chosen, Move run, StrokeSet twins, Poller &poller);
  bool descend(Poller &poller);
  bool arrive(int root, const Path &path, StrokeSet last);
  bool sift();
  Moves solution(const Origin &origin, const Moves &second) const;
  @<Give the worker its tools and its notes@>@;
};
LevelSearch::LevelSearch(const Phase1Table &table, const Phase2Prune &second, const Cube &cube)
  : phase1(table), phase2(second), start(cube), variants(table, cube) {}
LevelSearch::~LevelSearch() = default;
@<Take six variants of the cube@>@;
@<Search one level@>@;
@<Run one task@>@;
@<Plant the roots@>@;
@<Turn a way down into candidates@>@;
@<Sift the candidates@>@;
@<Write out a winner@>@;
@<Leave nothing out@>@;
}

@ The example must go as the chapter says.
@(twophase_test.cpp@>=
#include <gtest/gtest.h>
#include "twophase.h"
#include "symmetry.h"
using namespace cw;
@<Plant some winners@>@;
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
TEST(twophase, the_example_gains_by_premoves) {
  const Cube example = cube_of(plain_moves(example_scramble));
  const auto coset_after = [&](std::string_view premove) {
    return Kocsymm::get().coset_of(pack(cube_of(plain_moves(premove)) * example));
  };
  EXPECT_EQ(coset_after("U"), coset_after(""));
  EXPECT_EQ(coset_after("L"), (Coset{876, 1308, 99}));
  EXPECT_EQ(coset_after("L'"), coset_after("L"));
  const Moves answer = plain_moves("B D' R2 B2 D L U' D' F' R2 L2 F2 U2 L2 B2 U' L2 U' R2 U B2 L");
  EXPECT_EQ(example * cube_of(answer), Cube());
}
