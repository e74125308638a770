\chapter{complete}{The depth of every xxcross}
\after{xxcross}

@* Purpose. The lists of \web{xxcross} reached depth~7 with two gigabytes, and had then seen
one state in four hundred. This chapter sees them all. In not much more memory,
and in less time than it takes to make tea, it finds the depth of each of the
21,459,271,680 states, and keeps the result in a file. With that file an optimal
xxcross needs no search:
\begintt
CompleteTable table(gap, *store.map(CompleteTable::spec(gap), job));
std::optional<Moves> moves = table.walk(xcrosses, slot, 12, depths, stats);
\endtt
It helps the searches for three and four pairs too, since any two of their pairs give a lower bound. For
the first two layers of our example, it raises the bound from the 9 moves of the xcross table to~11.
The tables are optional. They are built only on request, and no answer depends on whether they are
there.

Three ideas make it possible. Two bits are enough for a depth. Symmetry halves
the table for adjacent slots and quarters that for opposite ones. And the search
that fills it can move 64 states with one instruction, reading memory in order.
\figure{1}{All the states for adjacent slots, by depth, on a logarithmic scale.
Three in five need ten moves.}

@ A table is named by its gap: 1 for adjacent slots, 2 for opposite. We also
allow gap~0, a single pair. Nobody needs that table, since \web{xcross} has made
it already, but its space is three hundred times smaller and lets a quick test
run the very same code.

We first see what the table holds, and how to solve a cube with it. Then we decide where each state
is kept, and last of all we fill the table.

@* Two bits a state. A depth from 0 to~12 takes four bits. We can do with two, if we are willing to
ask the table a different question: not ``how deep is this state?'' but ``is it nearer to home than
that one?''

Call two states {\it neighbours\/} if one move takes either to the other. Their depths differ by at most
one, since a solution of either, with one more move in front, solves the other. So beside a state of
depth~10 there can be only the depths 9, 10 and~11. Three consecutive numbers leave different remainders
when divided by~3, here 0, 1 and~2. The remainder is therefore enough to tell whether a neighbour is
{\it nearer}, {\it level\/} or {\it further}. Gene Cooperman and Larry Finkelstein saw this (see
\cite{Breyer 2010}). We store the remainder plus one, and call it the state's {\it code}.
@^Cooperman, Gene@>@^Finkelstein, Larry@>@^neighbour@>@^depth modulo 3@>
\table{#\hfil\quad&&\hfil#\quad}{depth&0&1&2&3&4&5&6&7&8&9&10&11&12\cr\rule
code&1&2&3&1&2&3&1&2&3&1&2&3&0\cr}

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

@ A |CompleteTable| holds the code of every state. To read one takes two calls: |locate| turns a
state into its number in the table, and |code_at| fetches the two bits of that number. The state is
given as two xcrosses (\web{crosscoord: XCross}), one for each slot. How the numbers are made can wait. (A
|Stats|, here and later, counts the moves tried and the lookups made; see \web{job: Stats}.)

@<Declare the complete table@>=
class CompleteTable {
public:
  CompleteTable(int gap, MappedTable mapped);
  @<Look a state up@>@;
  std::optional<Moves> walk(std::array<XCross, 2> xcrosses, int slot, int most,
                            const DepthTable &depths, Stats &stats) const;
  bool is_deepest(XXCross state) const;
  CensusLog census(const Job &job) const;
  @<Name, measure and build a table@>@;
private:
  Reduction reduction;
  MappedTable file;
  int turn_back; /* the symmetry that takes slot 0 to slot |gap| */
};

@* Walking home. We are handed a cube, and the table says that its code is~2. The depth may be 1, 4,
7 or~10, and we cannot tell which. Yet we can find a shortest solution, and with no search:

{\narrower\smallskip\noindent\it Try the 18 moves in order. Make the first that leads to a state with
the code of one depth less. Repeat until there is no such move.\smallskip}

\noindent We call this a {\it walk}, because it never turns back. The code of one depth less can be
told from the code alone, as the table of codes shows: after 3 we want~2, after 2 we want~1, and
after 1 we want~3.
@^walk@>

Why does it work? Suppose that we stand at depth~$d$, whatever $d$ may be.
\point {\it If $d>0$, some move qualifies.} The first move of any shortest solution leads to depth
$d-1$.
\point {\it Only a move that leads nearer qualifies.} Any other neighbour has depth $d$ or $d+1$,
and neither has the code of $d-1$. The states at depth $d+2$ or $d-4$ do have that code, but they
are not neighbours.
\point {\it If $d=0$, no move qualifies.} The neighbours of home have depth 0 or~1, and so code 1
or~2, while we are looking for a~3.
\smallskip\noindent
So every move lowers the depth by exactly one, and the walk stops at home and nowhere else. It takes
$d$ moves, which makes it a shortest solution; and by counting them we have learnt~$d$.

@ Let us walk our example, \example, with the white cross and the two back slots. We hold it with
white on the bottom. Its code is~2, so we look for a~1. Figure~2 sorts the 18 moves by the code that
they lead to. Thirteen are level, four lead further away, and only \alg{F} leads nearer.
\figure{2}{The first move of the example's walk. The table shows us only the codes; the depths are
what we shall know at the end.}

We make \alg{F} and stand on code~1, so we look for a~3. The move \alg{U} gives another~1, but
\alg{U2} gives a~3, and we need look no further. Figure~3 shows the rest. On the way we stand on
code~1 three times without being home; each time some neighbour has a~3, and we go on. After the
tenth move none has. So the depth was~10, and a shortest xxcross is
$$\hbox{\alg{F U2 B' R U D R2 F' U' B'}.}$$

Where several moves lead nearer, any of them would do. We take the first, so that the result is the
first shortest solution in dictionary order. That is the one that a search would find, and so the
answer is the same with the table as without it.
\figure{3}{The whole walk, with the code of each state. A neighbour that is further or level never has
the code of one that is nearer.}

@ Here is the walk in its plain form. One case remains to be settled. From code~0, the last layer,
there is nowhere further to go, so any neighbour with another code is nearer.

The program does not contain this routine. The tests use it as a referee for the one that follows.

@<Walk home in the plain way@>=
static bool is_nearer(int next, int code) {
  return code == 0 ? next != 0 : next == (code == 1 ? 3 : code - 1);
}
static Moves plain_walk(const CompleteTable &table, std::array<XCross, 2> xcrosses,
                        std::array<int, 2> slots) {
  const Tracker &tracker = Tracker::get();
  int code = table.code_at(table.locate(xcrosses[0], xcrosses[1]));
  Moves moves;
  for (Move move = 0; move < move_count;) {
    const std::array<XCross, 2> next = {tracker.after(xcrosses[0], slots[0], move),
                                      tracker.after(xcrosses[1], slots[1], move)};
    const int next_code = table.code_at(table.locate(next[0], next[1]));
    if (is_nearer(next_code, code)) {
      moves.push_back(move);
      xcrosses = next;
      code = next_code;
      move = 0;
    } else move++;
  }
  return moves;
}

@* A quicker walk. The plain walk reads the table 96 times for our example. Those are the dearest
lookups in this part of the book. Each goes to a random place in gigabytes, and the first read of any block
of the file must wait while the system fetches it and we test its checksum. So the program's walk makes the
same moves, but asks the table less. It has three devices.

{\it First, it knows how many moves are left.} The caller says that it wants a solution of |most| moves at
most. It may have one already for other slots, and care only for a better. Let |left| be the greatest
depth, up to |most|, that has the cube's code. If the cube is within |most| moves at all, then it is
within |left|, for the depths between have the wrong code. Thus for our example, whose code is~2, a
limit of 12 becomes 10, and a limit of 9 becomes~7. (The |reduction| describes the table's layout. Here we
need only its gap, and its |deepest| layer, the one with code~0.)

@<Let |left| be the greatest depth within |most| that fits the code@>=
const int code = code_at(locate(xcrosses[0], xcrosses[1]));
stats.lookups++;
if (code == 0 && most < reduction.deepest) return std::nullopt;
int left = code == 0 ? reduction.deepest : std::min(most, reduction.deepest - 1);
while (code != 0 && left >= 0 && code_of(left) != code) left--;

@ Each move lowers |left| by one, so the code that we want next is always |code_of(left)|. Now there
are two cases, and we never need to know which is ours.
\point {\it The cube is within the limit.} Then its depth is |left|, or less by a multiple of
three. A right move lowers both numbers by one, so that stays true, and we are home before |left|
runs out.
\point {\it It is not.} Then no |left| moves will take it home, whichever we make. We shall run out
of moves, and report rightly that there is no solution so short.
\smallskip\noindent
In the second case a wrong move does no harm. So {\it we may choose each move as if the first case
were certain}, and that is what the other two devices do.

To choose one, we begin with a set of |hopeful| moves, and strike moves out until the first is the right
one. At the start they are those that may follow the last move. That loses nothing: the first shortest
solution never turns a face twice running, nor two opposite faces in the wrong order. We know that we
are home when both xcrosses have depth~0 in the table of \web{xcross: DepthTable}.

@<Walk down the table@>=
std::optional<Moves> CompleteTable::walk(std::array<XCross, 2> xcrosses, int slot, int most,
                                         const DepthTable &depths, Stats &stats) const {
  const Tracker &tracker = reduction.tracker;
  const std::array<int, 2> slots = {slot, (slot + reduction.gap) % 4};
  @<Let |left| be the greatest depth within |most| that fits the code@>@;
  Moves moves;
  moves.reserve(reduction.deepest);
  while (true) {
    const std::array<int, 2> bound = {depths.depth_of(xcrosses[0]), depths.depth_of(xcrosses[1])};
    if (bound[0] + bound[1] == 0) return moves;
    if (--left < 0) return std::nullopt;
    MoveMask hopeful = moves.empty() ? all_moves : moves_after(moves.back());
    std::array<std::array<XCross, 2>, move_count> next;
    const int tighter = bound[1] > bound[0] ? 1 : 0;
    for (int k = 0; k < 2; k++) @<Drop the moves after which one xcross is too deep@>@;
    if (hopeful == 0) return std::nullopt;
    @<Drop hopeful moves until the first has the right code@>@;
    moves.push_back(static_cast<Move>(std::countr_zero(hopeful)));
    xcrosses = next[moves.back()];
    stats.nodes++;
  }
}

@ {\it Second, it asks the small table before the large.} An xxcross is no nearer than either of its two
xcrosses, and their table is in memory. If a move leaves one of them deeper than |left|, it cannot be
the right move, and we strike it out without reading the large table. This is the pruning of IDA*, and
near home it leaves hardly a choice. Here is our example again.
\table{#\hfil\quad&&\hfil#\quad}{
|left| after the move&9&8&7&6&5&4&3&2&1&0\cr\rule
hopeful moves that remain&18&8&3&1&2&1&1&1&1&1\cr
lookups in the large table&7&2&2&0&1&0&0&0&0&0\cr
the move made&\alg{F}&\alg{U2}&\alg{B'}&\alg{R}&\alg{U}&\alg{D}&\alg{R2}&\alg{F'}&\alg{U'}&\alg{B'}\cr}
With the first lookup, that makes 13 in place of~96. Had the limit been~9, |left| would have begun at~7.
One of the xcrosses has depth~9, so no move would have been hopeful, and we should have given up after
a single lookup.

@ Even the small table need not be asked when its answer is foregone. A move deepens an xcross by one at
most, so an xcross is |at_risk| only if its depth is |left| or more already. And while nine moves are left
we do not ask at all, for only one xcross in 2,000 is deeper than that. We take the deeper xcross first,
since it is likely to strike out more. The first loop makes the moves and prefetches their entries, and the
second reads them.

@<Drop the moves after which one xcross is too deep@>= {
  const int v = tighter ^ k;
  const bool at_risk = bound[v] >= left && left < 9;
  std::array<std::uint32_t, move_count> index;
  for (MoveMask rest = hopeful; rest != 0; rest &= rest - 1) {
    const auto move = static_cast<Move>(std::countr_zero(rest));
    next[move][v] = tracker.after(xcrosses[v], slots[v], move);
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

@ {\it Third, it never looks up the last hopeful move.} One of them is right, so when all the others have
failed we take the last on trust. That is why the example's last five moves cost no lookup. (The
expression |hopeful & (hopeful - 1)| is the set without its first member, so the loop goes on while
there are two or more.)

@<Drop hopeful moves until the first has the right code@>=
for (; (hopeful & (hopeful - 1)) != 0; hopeful &= hopeful - 1) {
  const int move = std::countr_zero(hopeful);
  stats.lookups++;
  if (code_at(locate(next[move][0], next[move][1])) == code_of(left)) break;
}

@* Reducing by symmetry. We turn to the question of where each state is kept. The 64 states of a
tile are the ways to flip the six edges. A {\it row\/} has a tile for each of the 504 states of the
two corners, and so holds all the states in which the six edges are in given places. The cross
leaves eight places to the first pair's edge and seven to the second's, so for each placement of the
cross there are 56 rows. All 11,880 placements would take 5.4 gigabytes.
\figure{4}{The table, magnified three times over, down to one state's two bits.}

@ Symmetry lets us leave out about half of them, or even three quarters. The
mirror that exchanges left and right takes the two front slots to each other.
Look in that mirror at a state and its solution, and you see another state of
the same puzzle, with a solution just as long. So the two have the same depth,
and one entry will do for both. Opposite slots are kept by a half turn and by
two diagonal mirrors. We call such symmetries, with the identity, the {\it
keepers\/} of the slots. (In group theory they are the slots' {\it stabilizer}.)
@^stabilizer@>
\figure{5}{The keepers, seen from above. The dashed lines are mirrors.}
Placements of the cross that keepers take to one another make a {\it symmetry class}. Since \CPLUSPLUS/
has another use for that word, we shall say {\it family}. We store the rows of only one member of each
family, the least. To look up any other state we first {\it reduce\/} it: we look at the whole state
through the keeper that takes its cross to that member.
@^symmetry class@>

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
the edges: in the mirror, the left edge of the cross is the right one. Each edge has a bit in the
state's flips, so those bits change places. We record that in two forms: a table, |cross_flips|, for
one state; and the swaps of \web{crosscoord: DeltaSwap}, for a whole word of states.

A |Reducer| says which keeper takes a placement to the least of its family, and what then becomes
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
is a mirror or a half turn, and so is its own inverse. Hence if it gives one edge the name of another, it gives
the other the name of the first, and one delta swap for each such exchange does the whole job. The cross has
bits 0 to~3 of the flips, and the edges of the two slots have bits 4 and~5.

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

@ To {\it locate\/} a state is to find its number among those stored: its tile times 64, plus its flips.
We rank the two edges among the spots still free, by \web{crosscoord: edge_rank}. Half of such a rank
numbers the edge's place among the free places, and the remainder is its flip. The two places choose the
row, and the two flips join the four of the cross.

Our example's cross, seen from the back left slot, has placement 9,519. The mirror makes that 9,339,
which is less, and is the least member of family 5,754. In the mirror the two edges have the ranks 14
and~13. So the first is in free place~7, unflipped, and the second in place~6 of those that remain,
flipped; that is row $7\cdot7+6=55$ of the family. The corners are at spots 15 and~3, which is column
$21\cdot15+3=318$. The flips of the cross come to~7, and the second edge adds~32. The state's number is
$$((5754\cdot56+55)\cdot504+318)\cdot64+39=10{,}395{,}451{,}815.$$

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

@* The sweep. We fill the table as in \web{xcross: Sixteen states at a time}, a layer at a time. The
layer last made is the {\it frontier}. A state belongs to the next layer if it has no code yet and one
of its neighbours is in the frontier. We want to ask that of the 32,256 states of a row all at once.
@^frontier@>

So take one row and one move, and ask where the neighbours are. The states of the row have their six
edges in the same places, and differ only in their corners and their flips.
\point The move takes the edges to new places, the same for all. So one keeper reduces all the
neighbours, and {\it they all lie in one row}.
\point What the move and the keeper do to the corners does not depend on the edges. So {\it the 64
neighbours of a tile lie in one tile}, and the tiles are merely shuffled.
\point What they do to the flips does not depend on the corners. So {\it the bits of every tile are
permuted in the same way}.
\smallskip\noindent
To {\it pull\/} from that row is to copy its frontier, undo the permutation of the bits, and undo the
shuffle. The result has a bit set for each of our states whose neighbour is in the frontier.

The cost of a layer is easy to count. It is $335{,}328\times18\times504$, or
three billion, tiles at a few instructions each, and every read is part of a run
of eight kilobytes, which is how memory likes to be read.
\figure{6}{One row pulls from one neighbour. Eight words of four bits stand for 504 words of 64, and the
bits that are set are red.}

@ Only the four thickest layers need cost that much. We think of a row as 63 {\it
groups\/} of eight tiles, so that a set of its groups is one word. For each row we
note the groups that hold any of the |frontier|, and those that are still
|open|, with states not yet reached. In the early layers there is little
frontier to pull from, and in the last there is little open to pull into.

The work on a row has two parts. First we |pull| from each |Source|, or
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
from, the keeper, and the flips~$x$ that the state arrives with. Ours is the unflipped state of
the row; what of the one with flips~$f$? The move and the keeper turn over the same edges whatever $f$
may be, and the keeper renames the edges, which permutes the binary digits of~$f$. Call that
permutation~$\pi$. Then the state arrives with flips $\pi(f)\oplus x$, where $\oplus$ is exclusive or.

@<Find the 18 sources@>=
for (Move move = 0; move < move_count; move++) {
  const XXCross next = after(reduction.tracker, state, move);
  const std::uint64_t there = reduction.locate(next);
  const std::size_t from = reduction.row_of(there);
  sources[move] = Source{tiles + from * reduction.columns, frontier[from],
    static_cast<int>(there % 64), reduction.reducers[placement_of(next.cross)].keeper};
  any |= frontier[from];
}

@ At the end of the build the frontier is everywhere, but few tiles have a state left
to reach. When at most half of the groups are open, we ask each such
tile where its neighbours are, and read only those groups of each source.

A row with one open tile then reads 18 groups, one from each source, in place of $18\times63=1{,}134$. The
half is a policy: the asking costs something for each open tile, and the more of them there are, the
fewer groups it can spare us.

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

Try it with only two edges, so that a word has four bits, which we list from bit~0 as $abcd$. Let
$\pi$ exchange the two edges, and let $x$ be binary~01. Then the flips 00, 01, 10 and~11 arrive as 01,
11, 00 and~10, so we want the word $bdac$. Flipping edge~0 exchanges neighbouring bits, and gives
$badc$. The renaming exchanges bits 01 and~10, and gives $bdac$.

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

@ While we shuffle, the memory would be idle. So for each group that we put away we prefetch a group of
the next source. That takes two requests, since memory sends 64 bytes, or four tiles, at a time.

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

@* Building. The table is kept in a file, which
begins with the census, in 128 bytes; the tiles follow. It ends with the
last frontier: a word for each row, which tells the groups that hold any of the
deepest states.

@<Name, measure and build a table@>=
static std::string name(int gap) { return "xxcross-" + name_of_gap(gap); }
static TableSpec spec(int gap);
static std::uint64_t build_memory(int gap, const Job &job);
static Block build(int gap, const Job &job);
static constexpr int header_tiles = 8;

@ We have no room for an old set and a new one beside the table, as \web{xcross: Flood} had, yet a
thread must not write a row that another may be reading. So we go through the
families a {\it slab\/} at a time. First all the threads survey the slab, only
reading the table and noting what they find in a buffer; then they all settle
it, each writing rows of its own. A later slab will see codes of the layer being
made, but those differ from the code of the frontier, which is all it looks for.

The size of a slab is a matter of memory, and changes no byte of the table. Each thread gets 32
families, so that little of its time goes to waiting for the last; and at 226 kilobytes a family, the
buffer stays between 14 and 116 megabytes. We allow 20 more, chiefly for the sets of groups.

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

@ The loop over the depths is again that of \web{sweep: grow_layers}, and its shares are our slabs. They
must come one after another, so we give it a job with one thread, and call in the others within each slab.
If any group is open at the end, then some state is deeper than we believed, and we refuse to deliver the
table.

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
  @<Settle the home state@>@;
  Job in_turn = job;
  in_turn.threads = 1;
  const Growth growth = {"", 1, UINT64_MAX, (families + slab - 1) / slab, reduction.deepest};
  const CensusLog log = grow_layers(growth, in_turn, [&](int depth, std::size_t share, int) {
    const std::size_t first = share * slab, size = std::min(slab, families - first);
    if (share == 0)
      sweep.frontier = std::exchange(sweep.next_frontier, std::vector<Groups>(reduction.row_count()));
    @<Survey and settle the slab, counting the states |gained|@>@;
    @<Tell how far the build has come@>@;
    return gained.load();
  });
  if (*std::max_element(sweep.open.begin(), sweep.open.end()) != 0) throw Failure(Code::internal, task + " has gaps");
  const std::vector<std::uint64_t> counts = counts_of(log);
  std::copy(counts.begin(), counts.end(), table.as<std::uint64_t>());
  std::copy(sweep.next_frontier.begin(), sweep.next_frontier.end(), table.as<std::uint64_t>() + end_of_tiles(reduction));
  return table;
}

@ Home is its own image under every keeper, so it is stored just once.

@<Settle the home state@>=
const std::uint64_t home = reduction.locate(XXCross{Tracker::home_cross(), home_pair(0), home_pair(gap)});
near[0][home / 64 % reduction.columns] = std::uint64_t{1} << home % 64;
sweep.settle(reduction.row_of(home), 0, near[0]);

@ Every member of a family has the same number of states at each depth as the
one that we store, so the census weighs each by the size of its family.

@<Survey and settle the slab, counting the states |gained|@>=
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

@ An honest estimate of the time left must know that the early layers are nearly
free. We count only the last seven, which affects nothing but the progress bar.

@<Tell how far the build has come@>=
const int costly = depth - reduction.deepest + 6;
job.report(Progress{task, costly < 0 ? 0 : costly * families + first + size, 7 * families});

@* Reading the table. The file is mapped into memory, not read. A short command
touches a few dozen of its 660,000 blocks. The first time that a block is touched,
\web{tablefile: MappedTable} checks it against its checksum, and throws |DamagedTable| if they disagree.

Each xcross has its own slot at the front right. To make one state of two, we turn the second's pair
back, to where the first would see it.

@<Look a state up@>=
std::uint64_t locate(XCross first, XCross second) const {
  const Pair other = reduction.tracker.pair_seen(second.pair, 0, turn_back);
  return reduction.locate(XXCross{first.cross, first.pair, other});
}
void prefetch(std::uint64_t state) const { file.prefetch(sizeof(Tile) * (header_tiles + state / 64)); }
int code_at(std::uint64_t state) const {
  const Tile tile = file.read<Tile>(header_tiles + state / 64);
  return static_cast<int>((tile.low >> state % 64 & 1) + 2 * (tile.high >> state % 64 & 1));
}

@ A search that knows the depth of a node can learn those of its children without walking. Of the three
depths from |neighbour - 1| to |neighbour + 1|, just one fits the code. The remainder is |code - 1|,
and that lies |(code - neighbour)| mod~3 above the remainder of the lowest; we add 15 to keep the
difference positive. Beside depth~10, for instance, code~3 gives $9+(3+15-10)\bmod3=11$.

@<Look a state up@>=
int depth_beside(std::uint64_t state, int neighbour) const {
  const int code = code_at(state);
  return code == 0 ? reduction.deepest : neighbour - 1 + (code + 15 - neighbour) % 3;
}

@ To find one state of depth~12 for practice, \web{exactdepth: Drawing and rejecting} will ask about ten
thousand random states. Each question would touch a block of its own, were it not for the last frontier,
which is a thousandth of the file and answers nearly all of them.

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

@ Asking for a range of the file has all its blocks checked, so a census also finds any block that was
damaged on disk. It does not prove that every code is right: two states could exchange their codes and
leave the totals as they were. Counts that match the published ones are strong evidence, and the tests add
evidence of another kind, by comparing single answers with a search.

@<Add the codes of one |family| to the totals@>=
const std::uint64_t offset = sizeof(Tile) * (header_tiles + std::uint64_t{family} * size);
const auto *tiles = reinterpret_cast<const Tile *>(file.range(offset, sizeof(Tile) * size));
std::array<std::uint64_t, 4> count{};
for (std::size_t i = 0; i < size; i++)
  for (int code = 1; code < 4; code++) count[code] += std::popcount(tiles[i].with(code));
count[0] = states - std::accumulate(count.begin(), count.end(), std::uint64_t{0});
for (int code = 0; code < 4; code++) totals[code] += count[code] * reduction.families[family].members;

@* Testing. The quick test builds the |table| for one pair, with its mirror. Its census must be the
published one, and both walks must give the solutions that the plain search finds first. Random cubes are
all deep, so half of these are made by a few moves. The real tables are checked in
\web{crosses: The full test}.

@<Compare walks with the plain search@>=
const PlainCross plain(2);
Random random(1);
Stats stats;
for (int trial = 0; trial < 100; trial++) {
  Cube cube = trial % 2 == 0 ? random_cube(random) : Cube();
  for (int i = 0; i < trial / 10; i++) cube = cube * cube_of(static_cast<Move>(random.below(18)));
  const XCross xcross = Tracker::get().xcross_of(pieces_of(cube), 3, 1);
  const int depth = plain.depth_of(cube);
  const Moves first = plain.solutions(cube, depth).at(0);
  ASSERT_EQ(plain_walk(table, {xcross, xcross}, {1, 1}), first);
  ASSERT_EQ(table.walk({xcross, xcross}, 1, 20, depths, stats), first);
  ASSERT_TRUE(table.walk({xcross, xcross}, 1, depth, depths, stats));
  ASSERT_TRUE(depth == 0 || !table.walk({xcross, xcross}, 1, depth - 1, depths, stats));
}

@* Exercises. Would one bit do, the depth modulo~2?
\answer{No. It would tell a level neighbour from the others, but a nearer and a further one differ by two
and would look alike. The walk needs just that distinction.}

@ A state has code~3, and |walk| is called with |most| $=10$. What is |left| at the start? What happens
if the depth is~5, and what if it is~11?
\answer{Code~3 means depth 2, 5, 8 or~11, so |left| is~8. From depth~5 the walk is home in five moves, with
three to spare; the small table strikes out fewer moves, but the codes are as good as ever. From depth~11
it gives up, after eight moves at most, when no move is hopeful or |left| runs out.}

@ The mirror pairs off the 11,880 placements, yet there are 5,988 families for adjacent slots and not
5,940. Account for the difference.
\answer{Some placements are their own images. The mirror keeps the names of the front and back edges of the
cross, so those must lie in the mirror's plane, which has four places: $4\cdot3$ ways. The right edge may
be in any of the other eight places, and the left edge must be in its image. That makes 96 placements,
and $(11{,}880-96)/2+96=5{,}988$.}

@* Not printed.

@(complete.h@>=
#pragma once
#include "xxcross.h"
namespace cw {
@<Store a depth in two bits@>@;
@<Declare the reduction@>@;
@<Declare the complete table@>@;
}

@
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
@<Open a table@>@;
@<Walk down the table@>@;
@<Recognize the deepest states@>@;
@<Take the census@>@;
}

@ To open a table is to work out its layout again, which is not stored.

@<Open a table@>=
CompleteTable::CompleteTable(int gap, MappedTable mapped)
  : reduction(gap), file(std::move(mapped)), turn_back(inverse_symmetry(turning(gap))) {}

@ The quick tests build the table for one pair, with its mirror.

@(complete_test.cpp@>=
#include "complete.h"
#include <gtest/gtest.h>
#include <filesystem>
#include "plaincross.h"
#include "symmetry.h"
using namespace cw;
static CompleteTable small_table() {
  const Store store(testing::TempDir() + "cubeweb-" + std::to_string(fresh_seed()));
  Job job = on_threads(2);
  store.save(CompleteTable::spec(0), CompleteTable::build(0, job), job);
  CompleteTable table(0, store.map(CompleteTable::spec(0), job).value());
  std::filesystem::remove_all(store.folder());
  return table;
}
@<Walk home in the plain way@>@;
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

@ We wander off from every one of the deepest states, so that all four codes are met.

@<Compare single entries with the xcross table@>=
const XCross deep = depths.layer(10).at(0);
EXPECT_EQ(plain_walk(table, {deep, deep}, {0, 0}).size(), 10U);
for (XCross xcross : depths.layer(10)) {
  int depth = 10;
  for (int made = 0; made < 6; made++) {
    depth = table.depth_beside(table.locate(xcross, xcross), depth);
    ASSERT_EQ(depth, depths.depth_of(xcross));
    ASSERT_EQ(table.is_deepest(XXCross{xcross.cross, xcross.pair, xcross.pair}), depth == 10);
    xcross = Tracker::get().after(xcross, 0, static_cast<Move>(random.below(18)));
  }
}

@ A state and its image under a keeper share a bit, unless their family stores states twice.

@(complete_test.cpp@>=
static XXCross state_of(const Cube &cube, int gap) {
  const Pieces pieces = pieces_of(cube);
  const XCross xcross = Tracker::get().xcross_of(pieces, 3, 0);
  return XXCross{xcross.cross, xcross.pair, Pair{pieces.edge[8 + gap], pieces.corner[4 + gap]}};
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
TEST(complete, locates_the_example) {
  const Cube cube = conjugate(held(cube_of(plain_moves(example_scramble)), 0), turning(2));
  EXPECT_EQ(placement_of(state_of(cube, 1).cross), 9519);
  EXPECT_EQ(Reduction(1).locate(state_of(cube, 1)), 10395451815U);
}
TEST(complete, too_little_memory_is_refused_at_once) {
  Job job;
  job.memory = 2000000000;
  EXPECT_THROW(CompleteTable::build(1, job), Failure);
}
