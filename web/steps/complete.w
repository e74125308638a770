@i prelude.w
\chapter{complete}{The depth of every xxcross}

@* Purpose. \web{xxcross} reached depth~7 with two gigabytes, and had then seen
one state in four hundred. This chapter sees them all. In not much more memory,
and in less time than it takes to make tea, it finds the depth of each of the
21,459,271,680 states, and keeps the result in a file. With that file an optimal
xxcross needs no search:
\begintt
CompleteTable table(gap, *store.map(CompleteTable::spec(gap), job));
std::optional<Moves> moves = table.walk(views, slot, 12, depths, stats);
\endtt
and the searches for three and four pairs get a bound that is two moves
stronger. The tables are optional. They are built only on request, and no answer
depends on whether they are there.

Three ideas make it possible. Two bits are enough for a depth. Symmetry halves
the table for adjacent slots and quarters that for opposite ones. And the search
that fills it can move 64 states with one instruction, reading memory in order.
\figure{1}{All the states for adjacent slots, by depth, on a logarithmic scale.
Three in five need ten moves.}

@ A table is named by its gap: 1 for adjacent slots, 2 for opposite. We also
allow gap~0, a single pair. Nobody needs that table, since \web{xcross} has made
it already, but its space is three hundred times smaller and lets a quick test
run the very same code.

@(complete.h@>=
#pragma once
#include "xxcross.h"
namespace cw {
@<Store a depth in two bits@>@;
@<Declare the reduction@>@;
@<Declare the complete table@>@;
}

@ The chapter has three movements. We first decide where each state is kept, then
fill the table by sweeping over it once for each depth, and last put it to use.

@(complete.cpp@>=
#include "complete.h"
#include <algorithm>
#include <atomic>
#include <numeric>
#include "parallel.h"
#include "symmetry.h"
namespace cw {
@<Find the symmetries that keep the slots@>@;
@<Sort the placements into families@>@;
@<Locate a state@>@;
namespace {
@<Define the sweep@>@;
}
@<Build the table@>@;
@<Walk down the table@>@;
@<Recognize the deepest states@>@;
@<Take the census@>@;
}

@* Two bits a state. Neighbours differ in depth by at most one. So if we know
the depth of a state, the depth {\it modulo~3\/} of a neighbour tells us whether
it is nearer, level or further. Beside a state of depth~7, for instance, there
can be only 6, 7 and~8, which leave the remainders 0, 1 and~2. Gene Cooperman
and Larry Finkelstein saw this in 1992. We store the remainder plus one, and
call it the state's {\it code}.

Code~0 is left over, and we use it twice. While the table is being built it means
``not yet reached,'' which suits memory that comes to us zeroed. And we leave the
last layer unwritten, so that in the finished table it means ``twelve.'' The
rarest cases for practice can then be recognized at a glance.

A |Tile| holds the codes of 64 states, their low bits in one word and their high
bits in the other. That way three logical operations find all the states |with|
a given code, as the bits of one word.

@<Store a depth in two bits@>=
constexpr int code_of(int depth) { return depth % 3 + 1; }
struct Tile {
  std::uint64_t low, high;
  std::uint64_t with(int code) const {
    const std::uint64_t none = 0;
    return (low ^ (code % 2 == 1 ? none : ~none)) & (high ^ (code / 2 == 1 ? none : ~none));
  }
};

@* Reducing by symmetry. The 64 states of a tile are the ways to flip the six
edges. A {\it row\/} has a tile for each of the 504 states of the two corners,
and so holds all the states in which the six edges are in given places. The
cross leaves eight places to the first pair's edge and seven to the second's, so
for each placement of the cross there are 56 rows. All 11,880 placements would
take 5.4 gigabytes.
\figure{2}{The table, magnified three times over, down to one state's two bits.}

@ Symmetry lets us leave out about half of them, or even three quarters. The
mirror that exchanges left and right takes the two front slots to each other.
Look in that mirror at a state and its solution, and you see another state of
the same puzzle, with a solution just as long. So the two have the same depth,
and one entry will do for both. Opposite slots are kept by a half turn and by
two diagonal mirrors. We call such symmetries, with the identity, the {\it
keepers\/} of the slots.
\figure{3}{The keepers, seen from above. The dashed lines are mirrors.}
Placements of the cross that keepers take to one another make a {\it family},
and we store the rows of only its least member. To look up any other state we
first {\it reduce\/} it, by the keeper that takes its cross to that member.

A few placements are their own images, and their rows hold some states twice. To
squeeze those out would save one or two parts in a hundred, and cost us the
simplicity of everything below.
\table{#\hfil\quad&&\hfil#\quad}{slots&symmetries&families&rows&gigabytes\cr\rule
adjacent&2&5,988&335,328&2.70\cr opposite&4&3,040&170,240&1.37\cr}

@<Declare the reduction@>=
class Reduction {
public:
  explicit Reduction(int slot_gap);
  @<Describe a symmetry and a reducer@>@;
  int gap, rows, columns, deepest; /* |rows| is per family */
  std::vector<Keeper> keepers;
  std::vector<Reducer> reducers; /* by placement */
  std::vector<Family> families;
  std::uint64_t locate(XXCross state) const;
  int column_of(XXCross state) const;
  std::size_t row_of(std::uint64_t located) const { return located / 64 / columns; }
  void reflect(XXCross &state, const Keeper &keeper) const;
  std::size_t row_count() const { return families.size() * rows; }
  const Tracker &tracker = Tracker::get();
};

@ A keeper may exchange our two slots or leave each where it is. It also renames
the edges, and so permutes the bits of a state's flips; we record that in two
forms, a table for one state and delta swaps for a word of them. A |Reducer| says
which keeper takes a placement to the least of its family, and what then becomes
of its unflipped state.

@<Describe a symmetry and a reducer@>=
struct Keeper {
  int symmetry;
  bool exchanges;
  std::array<std::uint8_t, 16> cross_flips;
  std::vector<DeltaSwap> renamings;
};
struct Reducer {
  Cross image;
  std::uint16_t family, keeper;
};
struct Family {
  Cross least;
  int members;
};

@ We find the keepers by trying all 48 symmetries, for those that leave the top
on top and take our two slots' edges to the same two. Every one but the identity
is a mirror or a half turn, and so is its own inverse. Hence it renames edges in
pairs, and one delta swap for each pair does the whole job. The pairs' edges
have bits 4 and~5 of the flips.

@<Find the symmetries that keep the slots@>=
static std::vector<Reduction::Keeper> keepers_for(int gap) {
  const Tracker &tracker = Tracker::get();
  std::vector<Reduction::Keeper> keepers;
  for (int s = 0; s < 48; s++) {
    const int first = tracker.edge_name(first_slot_edge, s) - first_slot_edge;
    const int second = tracker.edge_name(first_slot_edge + gap, s) - first_slot_edge;
    if (face_image(0, s) != 0 || std::min(first, second) != 0 || std::max(first, second) != gap)
      continue;
    Reduction::Keeper keeper{s, first != 0, {}, {}};
    for (int edge = 0; edge < 4; edge++) {
      const int name = tracker.edge_name(first_cross_edge + edge, s) - first_cross_edge;
      if (edge < name) keeper.renamings.push_back(renaming(edge, name));
      for (int f = 0; f < 16; f++) keeper.cross_flips[f] |= (f >> edge & 1) << name;
    }
    if (keeper.exchanges) keeper.renamings.push_back(renaming(4, 5));
    keepers.push_back(keeper);
  }
  return keepers;
}

@ We meet the placements in rising order, so the least member of a family comes
first and founds it. The identity is the first keeper and wins ties; therefore a
state that is stored is located at itself.

@<Sort the placements into families@>=
Reduction::Reduction(int slot_gap)
  : gap(slot_gap), rows(gap == 0 ? 8 : 56), columns(gap == 0 ? 24 : 504),
    deepest(greatest_depth[gap == 0 ? 1 : 2]), keepers(keepers_for(gap)) {
  for (int placement = 0; placement < placement_count; placement++) {
    Reducer reducer{tracker.unflipped(placement), static_cast<std::uint16_t>(families.size()), 0};
    Pieces pieces{};
    std::copy_n(spots_of(reducer.image).begin(), 4, pieces.edge.begin() + first_cross_edge);
    for (std::size_t k = 1; k < keepers.size(); k++) {
      const Cross image = tracker.cross_seen(pieces, keepers[k].symmetry);
      if (placement_of(image) < placement_of(reducer.image))
        reducer = Reducer{image, reducers[placement_of(image)].family, static_cast<std::uint16_t>(k)};
    }
    if (reducer.keeper == 0) families.push_back(Family{reducer.image, 0});
    families[reducer.family].members++;
    reducers.push_back(reducer);
  }
}

@ Reducing a state has two parts. The cross is reduced by table, and the pairs are
then seen through the same keeper, changing roles if it exchanges their slots.
The corners give the column: the first has 24 spots, and the second the 21 that
are in other places.

@<Locate a state@>=
void Reduction::reflect(XXCross &state, const Keeper &keeper) const {
  state.first = tracker.pair_seen(state.first, 0, keeper.symmetry);
  state.second = tracker.pair_seen(state.second, gap, keeper.symmetry);
  if (keeper.exchanges) std::swap(state.first, state.second);
}
int Reduction::column_of(XXCross state) const {
  const int first = state.first.corner, second = state.second.corner;
  return gap == 0 ? first : 21 * first + second - (second > first ? 3 : 0);
}

@ To {\it locate\/} a state is to find its number among those stored: its tile
times 64, plus its flips. We rank the two edges among the spots still free. Half
of each rank is a place, and goes to choose the row; the odd bit is a flip, and
joins the four of the cross.

@<Locate a state@>=
std::uint64_t Reduction::locate(XXCross state) const {
  const Reducer &reducer = reducers[placement_of(state.cross)];
  const Keeper &keeper = keepers[reducer.keeper];
  reflect(state, keeper);
  const unsigned taken = occupied(reducer.image);
  const int one = tracker.edge_rank(taken, state.first.edge);
  const unsigned with_one = taken | 1U << state.first.edge / 2;
  const int two = gap == 0 ? 0 : tracker.edge_rank(with_one, state.second.edge);
  const std::uint64_t row = reducer.family * rows + one / 2 * (rows / 8) + two / 2;
  const int flips = keeper.cross_flips[flips_of(state.cross)] ^ flips_of(reducer.image);
  const std::uint64_t tile = row * columns + column_of(state);
  return 64 * tile + flips + 16 * (one % 2) + 32 * (two % 2);
}

@* The sweep. We fill the table as \web{xcross} filled its own, a layer at a
time, with each row pulling from its 18 neighbours. What it pulls is the {\it
frontier}, the layer last made. A move acts on edges and on corners separately,
and so does a symmetry. Therefore the neighbours of a whole row, by one move and
after reduction, are a whole row again: with its tiles shuffled, as the corners
dictate, and the bits within every tile permuted in one and the same way, as the
edges dictate.

The cost of a layer is easy to count. It is $335{,}328\times18\times504$, or
three billion, steps of a few instructions each, and every read is part of a run
of eight kilobytes, which is how memory likes to be read.
\figure{4}{One row pulls from one neighbour.}

@ Only the four thickest layers need cost that much. We think of a row as 63 {\it
groups\/} of eight tiles, so that a set of its groups is one word. For each row we
note the groups that hold any of the |frontier|, and those that are still
|open|, with states not yet reached. In the early layers there is little
frontier to pull from, and in the last there is little open to pull into.

The work on a row has two steps. First we |pull| from each |Source|, or
neighbouring row, and collect in a |Row| of bits the states that are |near| the
frontier. Later we |settle| those of them that have no code yet.

@<Define the sweep@>=
using Row = std::array<std::uint64_t, 504>;
using Groups = std::uint64_t;
struct Shuffle {
  std::array<std::uint16_t, 504> there, back;
};
struct Source {
  const Tile *tiles;
  Groups groups;
  int flips, keeper;
};
struct Sweep {
  Sweep(const Reduction &layout, Tile *table);
  const Reduction &reduction;
  Tile *tiles;
  std::vector<Groups> frontier, next_frontier, open;
  std::vector<Shuffle> shuffles; /* by keeper and move */
  bool pull(XXCross state, std::size_t row, int depth, Row &near) const;
  void survey(std::size_t family, int depth, Row *near, std::uint8_t *any) const;
  std::uint64_t settle(std::size_t row, int depth, const Row &near);
};
int first_tile(Groups groups) { return 8 * std::countr_zero(groups); }
@<Tabulate the shuffles of the tiles@>@;
@<Apply a swap to some groups@>@;
@<Pull the frontier of 18 rows into one@>@;
@<Survey the rows of a family@>@;
@<Settle the states that were reached@>@;

@ A |Shuffle| says to which column each column goes, and from which it comes. It
depends only on the move and the keeper, so there are at most $18\times4$ of
them, and we find each by trying it on every state of two corners. (With one
pair, the second corner has no say.)

@<Tabulate the shuffles of the tiles@>=
Sweep::Sweep(const Reduction &layout, Tile *table)
  : reduction(layout), tiles(table), frontier(layout.row_count()), next_frontier(frontier),
    open(layout.row_count(), (Groups{1} << layout.columns / 8) - 1) {
  for (const Reduction::Keeper &keeper : reduction.keepers)
    for (Move move = 0; move < move_count; move++) {
      Shuffle &shuffle = shuffles.emplace_back();
      for (Spot a = 0; a < 24; a++)
        for (Spot b = 0; b < 24; b++) {
          if (a / 3 == b / 3) continue;
          const XXCross state{0, Pair{0, a}, Pair{0, b}};
          XXCross next = after(reduction.tracker, state, move);
          reduction.reflect(next, keeper);
          shuffle.there[reduction.column_of(state)] = reduction.column_of(next);
          shuffle.back[reduction.column_of(next)] = reduction.column_of(state);
        }
    }
}

@ Here is where the time goes. We are given any unflipped |state| of a |row|, and
must set in |near| the bit of each open state of the row that has a neighbour at
|depth|. The result says whether there was anything to pull.

@<Pull the frontier of 18 rows into one@>=
bool Sweep::pull(XXCross state, std::size_t row, int depth, Row &near) const {
  std::array<Source, move_count + 1> sources{};
  Groups any = 0;
  @<Find the 18 sources@>@;
  if (any == 0) return false;
  if (std::popcount(open[row]) <= 32) @<Narrow the sources to what the open tiles need@>@;
  std::fill_n(near.begin(), reduction.columns, 0);
  for (Move move = 0; move < move_count; move++) {
    const Source source = sources[move];
    Row front;
    @<Copy the frontier of |source| into |front|@>@;
    @<Undo the flips and the renaming in |front|@>@;
    @<Shuffle |front| into |near|, and fetch the next source@>@;
  }
  return true;
}

@ Locating the neighbour of our one state tells us everything: the row to pull
from, the keeper, and the flips~$x$ that the state arrives with. The state with
flips~$f$ then arrives with $\pi(f)\oplus x$, where $\pi$ is the keeper's renaming.

@<Find the 18 sources@>=
for (Move move = 0; move < move_count; move++) {
  const XXCross next = after(reduction.tracker, state, move);
  const std::uint64_t there = reduction.locate(next);
  const std::size_t from = reduction.row_of(there);
  sources[move] = Source{tiles + from * reduction.columns, frontier[from],
    static_cast<int>(there % 64), reduction.reducers[placement_of(next.cross)].keeper};
  any |= frontier[from];
}

@ In the last layers the frontier is everywhere, but few tiles have a state left
to reach. When at most half of the groups are open, it pays to ask each such
tile where its neighbours are, and to read only those groups of each source.

@<Narrow the sources to what the open tiles need@>= {
  std::array<Groups, move_count> needed{};
  for (Groups rest = open[row]; rest != 0; rest &= rest - 1)
    for (int i = first_tile(rest); i < first_tile(rest) + 8; i++) {
      if (tiles[row * reduction.columns + i].with(0) == 0) continue;
      for (Move move = 0; move < move_count; move++)
        needed[move] |= Groups{1} << shuffles[sources[move].keeper * move_count + move].there[i] / 8;
    }
  for (Move move = 0; move < move_count; move++) sources[move].groups &= needed[move];
}

@ We pick out the frontier by its code, which also marks the states three, six
and nine layers back. They do no harm, for their neighbours were all reached
long ago.

The inner loops have a fixed length, so the compiler turns them into the vector
instructions that every processor of its kind has.

@<Copy the frontier of |source| into |front|@>=
const int code = code_of(depth);
for (Groups rest = source.groups; rest != 0; rest &= rest - 1) {
  const std::size_t first = first_tile(rest);
  for (std::size_t i = 0; i < 8; i++) front[first + i] = source.tiles[first + i].with(code);
}

@ We want bit~$f$ of each word to become what is now bit $\pi(f)\oplus x$. The
swaps for~$x$ come first, and leave that bit at $\pi(f)$; the renamings bring it
to~$f$.

@<Undo the flips and the renaming in |front|@>=
for (int edge = 0; edge < 6; edge++)
  if ((source.flips >> edge & 1) != 0) apply(flipping(edge), source.groups, front);
for (DeltaSwap swap : reduction.keepers[source.keeper].renamings) apply(swap, source.groups, front);

@ Each swap is a pass over four kilobytes that never leave the nearest cache.

@<Apply a swap to some groups@>=
void apply(DeltaSwap swap, Groups groups, Row &words) {
  for (Groups rest = groups; rest != 0; rest &= rest - 1) {
    std::uint64_t *group = &words[first_tile(rest)];
    for (int i = 0; i < 8; i++) group[i] = swap.of(group[i]);
  }
}

@ While we shuffle, the memory would be idle. So for each group that we put away we
ask for a group of the next source, two cache lines.

@<Shuffle |front| into |near|, and fetch the next source@>=
const Shuffle &shuffle = shuffles[source.keeper * move_count + move];
Groups ahead = sources[move + 1].groups;
for (Groups rest = source.groups; rest != 0; rest &= rest - 1, ahead &= ahead - 1) {
  if (ahead != 0) {
    announce_read(sources[move + 1].tiles + first_tile(ahead));
    announce_read(sources[move + 1].tiles + first_tile(ahead) + 4);
  }
  const std::size_t first = first_tile(rest);
#pragma GCC unroll 8
  for (std::size_t i = 0; i < 8; i++) near[shuffle.back[first + i]] |= front[first + i];
}

@ To {\it survey\/} a family is to pull into each of its open rows. For that we
need one state of each row, and we make it by undoing what |locate| did: the
row's number gives the ranks of the two edges' places. The corners may be
anywhere, since the shuffles look after them.

@<Survey the rows of a family@>=
void Sweep::survey(std::size_t family, int depth, Row *near, std::uint8_t *any) const {
  const Cross cross = reduction.families[family].least;
  const std::vector<Spot> spots = Tracker::free_spots(occupied(cross));
  const int seconds = reduction.rows / 8;
  for (int r = 0; r < reduction.rows; r++) {
    const int one = r / seconds, two = r % seconds + (r % seconds >= one ? 1 : 0);
    const XXCross state{cross, Pair{spots[2 * one], 0}, Pair{spots[2 * two], 3}};
    const std::size_t row = family * reduction.rows + r;
    any[r] = open[row] != 0 && pull(state, row, depth, near[r]);
  }
}

@ A state that is near the frontier and not yet reached belongs to the next
layer. We write its code, unless the layer is the last, and count it either way.
The groups that gain a state join the next frontier, and those that have none left
to gain are closed. (The table for one pair has only five edges, so the upper
half of each word is unused.)

@<Settle the states that were reached@>=
std::uint64_t Sweep::settle(std::size_t row, int depth, const Row &near) {
  const std::uint64_t all = reduction.gap == 0 ? 0xffffffff : 0xffffffffffffffff;
  const int code = depth == reduction.deepest ? 0 : code_of(depth);
  std::uint64_t count = 0;
  for (Groups rest = open[row]; rest != 0; rest &= rest - 1) {
    const int first = first_tile(rest);
    std::uint64_t gained = 0, left = 0;
    for (int i = first; i < first + 8; i++) gained |= near[i];
    if (gained == 0) continue;
    gained = 0;
    for (int i = first; i < first + 8; i++) {
      Tile &tile = tiles[row * reduction.columns + i];
      const std::uint64_t unreached = tile.with(0) & all, fresh = near[i] & unreached;
      tile.low |= fresh * (code % 2);
      tile.high |= fresh * (code / 2);
      gained |= fresh;
      left |= unreached ^ fresh;
      count += std::popcount(fresh);
    }
    if (gained != 0) next_frontier[row] |= Groups{1} << first / 8;
    if (left == 0) open[row] -= Groups{1} << first / 8;
  }
  return count;
}

@* Building. A |CompleteTable| is a reduction together with a file. The file
begins with the census, in 128 bytes, and the tiles follow. It ends with the
last frontier: a word for each row, which tells the groups that hold any of the
deepest states.

@<Declare the complete table@>=
class CompleteTable {
public:
  static std::string name(int gap) { return "xxcross-" + name_of_gap(gap); }
  static TableSpec spec(int gap);
  static std::uint64_t build_memory(int gap, const Job &job);
  static Block build(int gap, const Job &job);
  CompleteTable(int gap, MappedTable mapped);
  @<Look a state up@>@;
  std::optional<Moves> walk(std::array<View, 2> views, int slot, int most,
                            const DepthTable &depths, Stats &stats) const;
  bool is_deepest(XXCross state) const;
  CensusLog census(const Job &job) const;
  static constexpr int header_tiles = 8;
private:
  Reduction reduction;
  MappedTable file;
  int turn_back; /* the symmetry that takes slot 0 to slot |gap| */
};

@ We have no room for a second copy of the table, as \web{xcross} had, yet a
thread must not write a row that another may be reading. So we go through the
families a {\it slab\/} at a time. First all the threads survey the slab, only
reading the table and noting what they find in a buffer; then they all settle
it, each writing rows of its own. A later slab will see codes of the layer being
made, but those differ from the code of the frontier, which is all it looks for.

@<Build the table@>=
static std::uint64_t end_of_tiles(const Reduction &reduction) { /* in words */
  return 2 * (CompleteTable::header_tiles + std::uint64_t{reduction.row_count()} * reduction.columns);
}
static std::size_t slab_size(const Job &job) { return std::clamp(32 * job.threads, 64, 512); }
TableSpec CompleteTable::spec(int gap) {
  const Reduction reduction(gap);
  return TableSpec{name(gap), 1, 8 * (end_of_tiles(reduction) + reduction.row_count())};
}
std::uint64_t CompleteTable::build_memory(int gap, const Job &job) {
  return spec(gap).bytes + slab_size(job) * 56 * sizeof(Row) + 20000000;
}

@ The build is then a loop over the depths, and within it a loop over the slabs.
If any group is open at the end, then some state is deeper than we believed, and
we refuse to deliver the table.

@<Build the table@>=
Block CompleteTable::build(int gap, const Job &job) {
  const std::string task = "the table " + name(gap);
  require_memory(job, build_memory(gap, job), "building " + task);
  const Reduction reduction(gap);
  const std::size_t slab = slab_size(job), rows = reduction.rows, families = reduction.families.size();
  Block table(spec(gap).bytes), buffer(slab * rows * sizeof(Row));
  Row *near = buffer.as<Row>();
  std::vector<std::uint8_t> any(slab * rows);
  Sweep sweep(reduction, table.as<Tile>() + header_tiles);
  auto *counts = table.as<std::uint64_t>();
  @<Settle the home state@>@;
  for (int depth = 1; depth <= reduction.deepest; depth++) {
    sweep.frontier = std::exchange(sweep.next_frontier, std::vector<Groups>(reduction.row_count()));
    for (std::size_t first = 0; first < families; first += slab) {
      @<Survey and settle the slab that starts at |first|@>@;
      @<Tell how far the build has come@>@;
    }
  }
  if (*std::max_element(sweep.open.begin(), sweep.open.end()) != 0)
    throw Failure(Code::internal, task + " has gaps");
  std::copy(sweep.next_frontier.begin(), sweep.next_frontier.end(), counts + end_of_tiles(reduction));
  return table;
}

@ Home is its own image under every keeper, so it is stored just once.

@<Settle the home state@>=
const std::uint64_t home = reduction.locate(XXCross{Tracker::home_cross(), home_pair(0), home_pair(gap)});
near[0][home / 64 % reduction.columns] = std::uint64_t{1} << home % 64;
counts[0] = sweep.settle(reduction.row_of(home), 0, near[0]);

@ Every member of a family has the same number of states at each depth as the
one that we store, so the census weighs each by the size of its family.

@<Survey and settle the slab that starts at |first|@>=
const std::size_t size = std::min(slab, families - first);
parallel_for(job, size, [&](std::size_t k, int) {
  sweep.survey(first + k, depth - 1, near + k * rows, &any[k * rows]);
});
std::atomic<std::uint64_t> gained = 0;
parallel_for(job, size, [&](std::size_t k, int) {
  std::uint64_t count = 0;
  for (std::size_t r = k * rows; r < (k + 1) * rows; r++)
    if (any[r] != 0) count += sweep.settle(first * rows + r, depth, near[r]);
  gained += count * reduction.families[first + k].members;
});
counts[depth] += gained;

@ An honest estimate of the time left must know that the early layers are nearly
free. We count only the last seven.

@<Tell how far the build has come@>=
const int costly = depth - reduction.deepest + 6;
job.check();
job.report(Progress{task, costly < 0 ? 0 : costly * families + first + size, 7 * families});

@* Using the table. The file is mapped into memory, not read. A short command
touches a few dozen of its 660,000 blocks, and \web{tablefile} checks each block
against its checksum the first time, and throws |DamagedTable| if they disagree.

A search holds a view for each slot, so we take a state as two views, and turn
the second's pair back into the first's frame. Given the depth of a neighbour,
|depth_beside| recovers the whole depth from the code: of the three numbers from
one below the neighbour's to one above, it picks the one that fits.

@<Look a state up@>=
std::uint64_t locate(View first, View second) const {
  const Pair other = reduction.tracker.pair_seen(second.pair, 0, turn_back);
  return reduction.locate(XXCross{first.cross, first.pair, other});
}
void prefetch(std::uint64_t state) const { file.prefetch(sizeof(Tile) * (header_tiles + state / 64)); }
int code_at(std::uint64_t state) const {
  const Tile tile = file.read<Tile>(header_tiles + state / 64);
  return static_cast<int>((tile.low >> state % 64 & 1) + 2 * (tile.high >> state % 64 & 1));
}
int depth_beside(std::uint64_t state, int neighbour) const {
  const int code = code_at(state);
  return code == 0 ? reduction.deepest : neighbour - 1 + (code + 15 - neighbour) % 3;
}

@ With no neighbour to go by, we find the depth by going home. Every state but
home has a neighbour one move nearer, and its code gives it away; we take the
first such, and repeat. Taking the first makes the result the first optimal
solution in dictionary order, which is also the one that a search would find.

Our example, with the white cross and the back slots, has code~2. Its depth must
be 1, 4, 7 or~10, and we learn which when the tenth step takes it home.
\figure{5}{A walk, with the code of each state. A neighbour that is further or
level never has the code of one that is nearer.}

@ The caller wants a solution of |most| moves at most, and we should like to
give up early when there is none. Let |left| be the greatest such length that
fits the code. The invariant is: {\it if the state we began with is within
|most| moves, the present one is within |left| moves, and its depth differs from
|left| by a multiple of three.} So the next state must have the code of |left -
1|, and we can drop any move that is known to leave more than that many to go.
If the first state is not within |most|, we cannot reach home in |left| steps,
whichever way we go, and we say so.

@<Walk down the table@>=
CompleteTable::CompleteTable(int gap, MappedTable mapped)
  : reduction(gap), file(std::move(mapped)), turn_back(inverse_symmetry(turning(gap))) {}
std::optional<Moves> CompleteTable::walk(std::array<View, 2> views, int slot, int most,
                                         const DepthTable &depths, Stats &stats) const {
  const Tracker &tracker = reduction.tracker;
  const std::array<int, 2> slots = {slot, (slot + reduction.gap) % 4};
  const int code = code_at(locate(views[0], views[1]));
  stats.lookups++;
  if (code == 0 && most < reduction.deepest) return std::nullopt;
  int left = code == 0 ? reduction.deepest : std::min(most, reduction.deepest - 1);
  while (code != 0 && left >= 0 && code_of(left) != code) left--;
  Moves moves;
  moves.reserve(reduction.deepest);
  while (true) {
    const std::array<int, 2> bound = {depths.depth_of(views[0]), depths.depth_of(views[1])};
    if (bound[0] + bound[1] == 0) return moves;
    if (--left < 0) return std::nullopt;
    MoveMask hopeful = moves.empty() ? all_moves : moves_after(moves.back());
    std::array<std::array<View, 2>, move_count> next;
    const int tighter = bound[1] > bound[0] ? 1 : 0;
    for (int k = 0; k < 2; k++) @<Drop the moves after which one view is too deep@>@;
    if (hopeful == 0) return std::nullopt;
    @<Drop hopeful moves until the first has the right code@>@;
    moves.push_back(static_cast<Move>(std::countr_zero(hopeful)));
    views = next[moves.back()];
    stats.nodes++;
  }
}

@ A read of the great table may cost a page fault and a checksum, so we spare it
what we can. An xxcross is no nearer than either of its xcrosses, and their table
is in memory. After the first two or three steps it leaves hardly a choice. We
ask about the deeper view first, since it rules out more; and not at all about a
view that has a move to spare, or while nine moves or more are left, which
nearly every xcross is within.

@<Drop the moves after which one view is too deep@>= {
  const int v = tighter ^ k;
  const bool at_risk = bound[v] >= left && left < 9;
  std::array<std::uint32_t, move_count> index;
  for (MoveMask rest = hopeful; rest != 0; rest &= rest - 1) {
    const auto move = static_cast<Move>(std::countr_zero(rest));
    next[move][v] = tracker.after(views[v], slots[v], move);
    if (!at_risk) continue;
    index[move] = depths.index(next[move][v]);
    depths.prefetch(index[move]);
  }
  for (MoveMask rest = at_risk ? hopeful : 0; rest != 0; rest &= rest - 1) {
    const int move = std::countr_zero(rest);
    hopeful ^= (depths.at(index[move]) > left ? 1U : 0U) << move;
    stats.lookups++;
  }
}

@ If there is a solution within |most| moves, the invariant says that one of the
hopeful moves is right; if there is none, a wrong step does no harm. So the last
need not be looked up. For the others we keep four requests in flight: even a
prefetch must find its page, and the right move is seldom far down the list.

@<Drop hopeful moves until the first has the right code@>=
std::array<std::uint64_t, move_count> state;
MoveMask unasked = hopeful;
for (int ask = 4; (hopeful & (hopeful - 1)) != 0; hopeful &= hopeful - 1, ask = 1) {
  for (; ask > 0 && (unasked & (unasked - 1)) != 0; unasked &= unasked - 1, ask--) {
    const int move = std::countr_zero(unasked);
    state[move] = locate(next[move][0], next[move][1]);
    prefetch(state[move]);
  }
  stats.lookups++;
  if (code_at(state[std::countr_zero(hopeful)]) == code_of(left)) break;
}

@ To find one state of depth~12 the sampler asks about ten thousand. Each question
would touch a block of its own, were it not for the last frontier, which is a
thousandth of the file and answers nearly all of them.

@<Recognize the deepest states@>=
bool CompleteTable::is_deepest(XXCross state) const {
  const std::uint64_t located = reduction.locate(state);
  const auto groups = file.read<Groups>(end_of_tiles(reduction) + reduction.row_of(located));
  return (groups >> located / 64 % reduction.columns / 8 & 1) != 0 && code_at(located) == 0;
}

@ The codes cannot tell depth 9 from depth~6, which is why the builder left its
census in the file. But we do not take that on trust. We count every code in the
table, and the totals must be those that the census implies.

@<Take the census@>=
CensusLog CompleteTable::census(const Job &job) const {
  std::array<std::atomic<std::uint64_t>, 4> totals{};
  const std::size_t size = std::size_t{1} * reduction.rows * reduction.columns;
  const std::uint64_t states = size * (reduction.gap == 0 ? 32 : 64);
  parallel_for(job, "counting the table", reduction.families.size(), [&](std::size_t family, int) {
    @<Add the codes of one |family| to the totals@>@;
  });
  CensusLog log(reduction.deepest + 1);
  for (int depth = 0; depth <= reduction.deepest; depth++) {
    log[depth].count = file.read<std::uint64_t>(depth);
    log[depth].bytes = (log[depth].count + 3) / 4 / reduction.keepers.size();
    totals[depth == reduction.deepest ? 0 : code_of(depth)] -= log[depth].count;
  }
  for (const auto &total : totals)
    if (total != 0) throw Failure(Code::internal, "a complete table disagrees with its census");
  return log;
}

@ Asking for a range of the file has all its blocks checked, so a census is also
a proof that the table is sound.

@<Add the codes of one |family| to the totals@>=
const std::uint64_t offset = sizeof(Tile) * (header_tiles + std::uint64_t{family} * size);
const auto *tiles = reinterpret_cast<const Tile *>(file.range(offset, sizeof(Tile) * size));
std::array<std::uint64_t, 4> count{};
for (std::size_t i = 0; i < size; i++)
  for (int code = 1; code < 4; code++) count[code] += std::popcount(tiles[i].with(code));
count[0] = states - std::accumulate(count.begin(), count.end(), std::uint64_t{0});
for (int code = 0; code < 4; code++) totals[code] += count[code] * reduction.families[family].members;

@* Testing. The quick tests build the table for one pair, with its mirror. Its
census must be the published one, and its walks must be the solutions that the
plain search finds first. The real tables are tried by \.{make test-full}, as
\web{crosses} tells.

@(complete_test.cpp@>=
#include "complete.h"
#include <gtest/gtest.h>
#include <filesystem>
#include "plaincross.h"
#include "symmetry.h"
using namespace cw;
static CompleteTable small_table() {
  const Store store(testing::TempDir() + "cubeweb-" + std::to_string(fresh_seed()));
  Job job;
  job.threads = 2;
  store.save(CompleteTable::spec(0), CompleteTable::build(0, job), job);
  CompleteTable table(0, store.map(CompleteTable::spec(0), job).value());
  std::filesystem::remove_all(store.folder());
  return table;
}
TEST(complete, agrees_with_the_plain_search) {
  const CompleteTable table = small_table();
  std::vector<std::uint64_t> counts;
  for (const CensusLayer &layer : table.census(Job())) counts.push_back(layer.count);
  const std::vector<std::uint64_t> published = {1, 15, 172, 1950, 21535, 220368,
    1989591, 13431990, 40963892, 16325184, 36022};
  EXPECT_EQ(counts, published);
  const DepthTable depths = DepthTable::xcross(Store(), Job());
  @<Compare walks with the plain search@>@;
  @<Compare single entries with the xcross table@>@;
}
@<Test the reduction of the real tables@>@;

@ Random cubes are all deep, so half of these are made by a few moves.

@<Compare walks with the plain search@>=
const PlainCross plain(2);
Random random(1);
Stats stats;
for (int trial = 0; trial < 100; trial++) {
  Cube cube = trial % 2 == 0 ? random_cube(random) : Cube();
  for (int i = 0; i < trial / 10; i++) cube = cube * cube_of(static_cast<Move>(random.below(18)));
  const View view = Tracker::get().view(pieces_of(cube), 3, 1);
  const int depth = plain.depth_of(cube);
  ASSERT_EQ(table.walk({view, view}, 1, 20, depths, stats), plain.solutions(cube, depth).at(0));
  ASSERT_TRUE(table.walk({view, view}, 1, depth, depths, stats));
  ASSERT_TRUE(depth == 0 || !table.walk({view, view}, 1, depth - 1, depths, stats));
}

@ We step off from every one of the deepest states, so that all four codes are
met.

@<Compare single entries with the xcross table@>=
for (View view : depths.layer(10)) {
  int depth = 10;
  for (int step = 0; step < 6; step++) {
    depth = table.depth_beside(table.locate(view, view), depth);
    ASSERT_EQ(depth, depths.depth_of(view));
    ASSERT_EQ(table.is_deepest(XXCross{view.cross, view.pair, view.pair}), depth == 10);
    view = Tracker::get().after(view, 0, static_cast<Move>(random.below(18)));
  }
}

@ The layout of the real tables can be tested without building them. A state and
its image under a keeper must be located at the same bit, unless their family is
one of the few that store states twice.

@<Test the reduction of the real tables@>=
static XXCross state_of(const Cube &cube, int gap) {
  const Pieces pieces = pieces_of(cube);
  const View view = Tracker::get().view(pieces, 3, 0);
  return XXCross{view.cross, view.pair, Pair{pieces.edge[8 + gap], pieces.corner[4 + gap]}};
}
TEST(complete, images_share_a_place) {
  Random random(1);
  for (int gap = 1; gap <= 2; gap++) {
    const Reduction reduction(gap);
    EXPECT_EQ(reduction.families.size(), gap == 1 ? 5988U : 3040U);
    for (int trial = 0; trial < 5000; trial++) {
      const Cube cube = random_cube(random);
      const std::uint64_t place = reduction.locate(state_of(cube, gap));
      if (reduction.families.at(place / 64 / 504 / 56).members < 2 * gap) continue;
      for (const Reduction::Keeper &keeper : reduction.keepers)
        ASSERT_EQ(reduction.locate(state_of(conjugate(cube, keeper.symmetry), gap)), place);
    }
  }
}
TEST(complete, too_little_memory_is_refused_at_once) {
  Job job;
  job.memory = 2000000000;
  EXPECT_THROW(CompleteTable::build(1, job), Failure);
}

@* Timing. This times the builder on the small space; the real tables are
timed as a user builds them, from the command line. The benchmark of the walk is
in \web{crosses}.

@(complete_bench.cpp@>=
#include "complete.h"
#include <benchmark/benchmark.h>
using namespace cw;
static void build_one_pair(benchmark::State &state) {
  Job job;
  job.threads = static_cast<int>(state.range(0));
  while (state.KeepRunning()) benchmark::DoNotOptimize(CompleteTable::build(0, job).size());
}
BENCHMARK(build_one_pair)->Arg(1)->Arg(2)->UseRealTime()->Unit(benchmark::kMillisecond);

@* Index.
