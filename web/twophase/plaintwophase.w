\chapter{plaintwophase}{The two-phase algorithm, plainly}
\after{cubepos}

@* Two small problems for one large one. This chapter is a complete solver. It knows nothing but
\web{cubepos}, it has no tricks, and it finds twenty moves for a scrambled cube.
\begintt
PlainTwoPhase solver;                             // builds its tables
Moves moves = solver.solve(cube, 20).back();      // twenty moves or fewer
\endtt
The program that users run has a much quicker solver, but that is this one with one improvement after
another, and the chapter ends by measuring what each is worth. The plain solver is also its
{\it referee\/}: the two share no tables and no search, so it means something when a test finds that
they agree.
@^referee@>

A search cannot go straight for the solved cube. Most cubes need eighteen moves, and there are some
$10^{20}$ canonical sequences of that length. In 1992 Herbert Kociemba showed how to cut the journey in
two, with a halfway house that is about ten moves from anywhere (see \cite{Winter 1992a} and
\cite{Kociemba 1997}). Take only these ten moves:
$$\hbox{\alg{U}, \alg{U2}, \alg{U'}, \alg{D}, \alg{D2}, \alg{D'}, \alg{R2}, \alg{L2}, \alg{F2}, \alg{B2}.}$$
We call them {\it domino moves}, after a flat puzzle that has no others. Let $H$ be the set of positions
that they can make from the solved cube. Products and inverses of such positions are again in~$H$, so
$H$ is a group within the group of all positions, a {\it subgroup}. It is known as the {\it domino
group}.

{\it Phase one\/} brings the cube into~$H$, anywhere in~$H$, using all eighteen moves. {\it Phase two\/}
solves it from there, using only the ten. Each phase is small enough to be searched.
@^Kociemba, Herbert@>@^domino group@>@^subgroup@>@^phase one@>@^phase two@>
\figure{1}{The two phases for our example, \example. Beneath is all that phase one need see of the same
cubes: the white and yellow stickers, as one colour, and the green and blue stickers of the four slice
edges, as another.}

@<Say which moves stay in $H$@>=
constexpr bool is_domino_move(Move move) {
  return face_of(move) % 3 == 0 || turns_of(move) == 2; // a turn of U or D, or a half turn
}

@ How shall we know that a cube is in~$H$? Look at what the ten moves cannot do. They twist no corner
and flip no edge, by the way in which \web{cubepos: Cube} measures those. And they never take an edge
into or out of the middle slice: \alg{U} and~\alg{D} do not touch it, and a half turn of a side
exchanges two slice edges with each other. So every position in~$H$ meets three conditions.
\point Every corner has twist 0.
\point Every edge has flip 0.
\point The four slice edges, numbers 8 to~11, are in the four places of the slice, in any order.
\smallskip\noindent
The converse is what makes this useful: {\it every possible position that meets the three conditions is
in~$H$}. Such a position is just three permutations: of the eight corners, of the eight {\it outer\/}
edges on top and bottom, and of the four slice edges. You may take the converse on trust, and skip the
next section.

@ Here is the proof. Each of these sequences of domino moves cycles three pieces of one kind, and
disturbs nothing else.
\table{\hfil#\quad&\alg{#}\hfil}{
three corners&L2 D' R2 D L2 D' R2 D\cr
three outer edges&F2 U L2 B2 R2 D B2 L2\cr
three slice edges&U D' L2 U' D F2\cr}
Domino moves can put the pieces of any one kind in any order, if we don't mind what happens to the rest;
our tables will confirm that. So we can bring any three of a kind to the places that the sequence
cycles, cycle them, and undo the bringing. That cycles those three alone, and cycles of three are enough
to make every even permutation.

Only the parities remain. A possible cube has either none of its three permutations odd, or two. Now
\alg{U} is odd on the corners and the outer edges, \alg{R2} is odd on the outer edges and the slice, and
\alg{U R2} is odd on the corners and the slice. So two moves at most make all three even, and the cycles
do the rest. This also counts the members of~$H$: there are $8!\cdot8!\cdot4!/2=19{,}508{,}428{,}800$.

@* Three numbers for phase one. The three conditions never ask which corner is which. They ask only for
the twist at each place, the flip at each place, and which places hold slice edges. We shall write each
of those three things as one integer, so that it can index an array. Such a number is called a
{\it coordinate}, and we arrange that the solved cube always has coordinate~0. A cube is then in~$H$
just if its three coordinates are $(0,0,0)$.
@^coordinate@>

The twists are the digits of a number in base~3, with place~0 as the lowest digit. We leave out the last
corner, whose twist follows from the others because the sum is a multiple of~3. So there are $3^7=2187$
values. In the same way the first eleven flips make a binary number, with $2^{11}=2048$ values. Here is
the example.
\table{\hfil#\quad&&\hbox to2.4em{\hss#}}{
place&0&1&2&3&4&5&6&7&8&9&10&11\cr\rule
|twist|&0&1&0&0&0&0&2&(0)\cr
|flip|&0&0&1&1&1&0&0&0&1&0&1&(1)\cr}
Its twist is $1\cdot3+2\cdot3^6=1461$, and its flip is $4+8+16+256+1024=1308$.

@<Number the positions of phase one@>=
inline int twist_number(const Cube &cube) {
  int number = 0;
  for (int place = 6; place >= 0; place--) number = 3 * number + cube.twist[place];
  return number;
}
inline int flip_number(const Cube &cube) {
  int number = 0;
  for (int place = 10; place >= 0; place--) number = 2 * number + cube.flip[place];
  return number;
}

@ The slice edges occupy four of the twelve places, which they can do in ${12\choose4}=495$ ways.
Imagine a list of all 495. First come those that have a slice edge at place~11, and then those that have
not; each part is divided in the same way by place~10; and so on. The list begins with places 11, 10, 9
and~8, which is home. An arrangement's coordinate is the number of those that come before it, and we can
count them without making the list.

Walk down from place~11, with |left| slice edges still to be met, and stop when none is left. At a
place~$p$ that holds none, we pass over all the arrangements that agree with ours so far but do have one
there. They have their other $\\{left}-1$ among the $p$ lower places, so there are $p\choose\\{left}-1$
of them. The example has its slice edges at places 9, 8, 3 and~0.
\table{\hfil#\quad&&\hbox to2.4em{\hss#}}{
place&11&10&9&8&7&6&5&4&3&2&1&0\cr\rule
|edge|&2&0&\bf10&\bf11&5&4&7&6&\bf8&3&1&\bf9\cr
|left|&4&4&4&3&2&2&2&2&2&1&1&1\cr
passed over&165&120&&&7&6&5&4&&1&1\cr}
The sum is 309. To phase one, then, the example is the triple (1461, 1308, 309).

@<Number the positions of phase one@>=
inline int binomial(int n, int k) { return k == 0 ? 1 : binomial(n - 1, k - 1) * n / k; }
inline int slice_number(const Cube &cube) {
  int number = 0;
  for (int place = 11, left = 4; left > 0; place--)
    if (cube.edge[place] >= 8) left--;
    else number += binomial(place, left - 1);
  return number;
}

@* Three numbers for phase two. Inside $H$ all that is left is the three permutations. We number a
permutation by its {\it rank}, its position in dictionary order, and again we count those that come
before it. Write under each piece how many smaller ones stand to its right. Any of them could have stood
here instead; and with $k$ places to the right, each would have begun $k!$ earlier permutations.
@^rank@>

The ten moves \alg{U B2 U' R B' R' B2 R' D B} bring the example into~$H$, as we shall find. Its corners
are then these.
\table{\hfil#\quad&&\hbox to2.8em{\hss#}}{
|corner|&2&3&1&5&7&4&0&6\cr\rule
smaller, to its right&2&2&1&2&3&1&0&0\cr
each is worth&5040&720&120&24&6&2&1&1\cr}
Their rank is $10080+1440+120+48+18+2=11708$, out of $8!=40320$. The outer edges have rank 16295, and
the slice edges have rank~2, out of~24. The code needs no factorials, because it multiplies the running
total by 7, 6, 5,~\dots\ as it goes along.

@<Number the positions of phase two@>=
inline int permutation_rank(const std::uint8_t *piece, int count) {
  int rank = 0;
  for (int i = 0; i < count; i++) {
    int smaller = 0;
    for (int j = i + 1; j < count; j++) smaller += piece[j] < piece[i];
    rank = rank * (count - i) + smaller;
  }
  return rank;
}
inline int corner_order(const Cube &cube) { return permutation_rank(&cube.corner[0], 8); }
inline int edge_order(const Cube &cube) { return permutation_rank(&cube.edge[0], 8); }
inline int slice_order(const Cube &cube) { return permutation_rank(&cube.edge[8], 4); }

@* Move tables. We have thrown away most of the cube. Can we still make moves on what is left? Look at
the product of two cubes. After a move~$m$, the twist at place~$i$ is the old twist at place
|m.corner[i]|, plus |m.twist[i]|. Here is \alg{F}, applied to the example.
\table{\hfil#\quad&&\hbox to2em{\hss#}}{
the twists before, number 1461&0&1&0&0&0&0&2&0\cr\rule
\alg{F} fetches from place&1&5&2&3&0&4&6&7\cr
and finds there&1&0&0&0&0&0&2&0\cr
and adds&1&2&0&0&2&1&0&0\cr\rule
the twists after, number 1871&2&2&0&0&2&1&2&0\cr}
We never needed to know which corner was which. So \alg{F} takes {\it every\/} cube with twist 1461 to
one with twist 1871. The same goes for the flips, for the places of the slice edges, and, under domino
moves, for each permutation of phase two: the new value depends only on the old value and the move.

We can therefore work all this out once, in a {\it move table\/} with a row for each value and a column
for each move. From then on, to turn a face is to read three arrays.
@^move table@>

@<Tabulate what moves do to a coordinate@>=
struct PlainCoordinate {
  std::function<int(const Cube &)> of; // one of our six functions
  int size; // its values are less than this
  std::vector<std::array<int, move_count>> after = {}; // the move table
};

@ To fill a row we need some cube that has the row's value, and any will do. We could write six more
functions, to turn numbers back into cubes. It is less trouble to collect the cubes as we go. Start with
the solved one, and try each move on it; whenever a value turns up that we have not |seen|, put that
cube in a |queue| to have its own row filled.

@<Tabulate what moves do to a coordinate@>=
inline void fill_move_table(PlainCoordinate &coordinate, const Moves &moves) {
  coordinate.after.resize(coordinate.size);
  std::vector<bool> seen(coordinate.size);
  seen[0] = true;
  std::vector<Cube> queue = {Cube()};
  for (std::size_t i = 0; i < queue.size(); i++) {
    const int from = coordinate.of(queue[i]);
    for (const Move move : moves) {
      const Cube next = queue[i] * cube_of(move);
      const int to = coordinate.of(next);
      coordinate.after[from][move] = to;
      if (!seen[to]) queue.push_back(next);
      seen[to] = true;
    }
  }
}

@* Pruning tables. Phase one has $2187\cdot2048\cdot495$ triples, which is 2.2 billion. If we knew how
far each is from $(0,0,0)$, we could walk straight there. That is too large a table for this chapter, so
we forget still more, and take the coordinates two at a time. The twist and the slice have only
$2187\cdot495=1{,}082{,}565$ pairs of values. For each pair we record its {\it distance}, the fewest
moves that make both numbers zero. This is a {\it pruning table}.
@^pruning table@>

Any sequence that makes all three coordinates zero makes these two zero. So {\it phase one needs at
least as many moves as the table says}. It may need more, since the table's way pays no heed to the
flips. A lower bound of this kind, one that never overestimates, is called {\it admissible}. A second
table, for the flip and the slice, gives another; and the greater of two lower bounds is still a lower
bound. For the example they say 7 and~6. The truth is~10.
@^admissible bound@>
\figure{2}{How many pairs of a twist and a slice lie at each distance. The mean is 6.7, whereas phase
one needs 9.5 moves on average.}

@ The distances come from a {\it breadth-first search}, outwards from the goal. The pair $(0,0)$ has
distance~0. Its neighbours, one move away, have distance~1; their neighbours have distance~2, unless
they have a distance already; and so on. A queue keeps the pairs in that order, so each is first met by
a shortest way. That measures the way {\it from\/} the goal, but the way back is just as long, because
the inverse of each of our moves is one of our moves.
@^breadth-first search@>

The pair $(a,b)$ is entry number |a * slice.size + b|, and 255 means that we have not met it yet.

@<Measure the distance of every pair@>=
inline std::vector<std::uint8_t> pair_distances(const PlainCoordinate &other, const PlainCoordinate &slice,
                                                const Moves &moves) {
  std::vector<std::uint8_t> distance(other.size * slice.size, 255);
  distance[0] = 0;
  std::vector<int> queue = {0};
  for (std::size_t i = 0; i < queue.size(); i++) {
    const int from = queue[i], a = from / slice.size, b = from % slice.size;
    for (const Move move : moves) {
      const int to = other.after[a][move] * slice.size + slice.after[b][move];
      if (distance[to] != 255) continue;
      distance[to] = distance[from] + 1;
      queue.push_back(to);
    }
  }
  return distance;
}

@* A phase. Phase two gets two pruning tables in the same way, over its ten moves: one for the order of
the corners with that of the slice, and one for the order of the outer edges with that of the slice.
Each has $40{,}320\cdot24$ entries.

So the two phases have the same shape. Each has some moves, and three coordinates that must all be
brought to zero. In each the third coordinate is a small one that concerns the slice, and we pair it
with each of the others. So one piece of code serves both.

A read of a pruning table is called a {\it lookup}. Lookups are the unit in which this book counts the
cost of a search.
@^lookup@>

@<Describe a phase@>=
struct Triple {
  int first, second, slice;
};
struct PlainPhase {
  Moves moves;
  PlainCoordinate first, second, slice;
  std::vector<std::uint8_t> first_distance = {}, second_distance = {}; // the pruning tables
  std::uint64_t lookups = 0;
  Triple triple_of(const Cube &cube) const { return {first.of(cube), second.of(cube), slice.of(cube)}; }
  Triple after(Triple at, Move move) const {
    return {first.after[at.first][move], second.after[at.second][move], slice.after[at.slice][move]};
  }
  int bound(Triple at) {
    lookups += 2;
    return std::max(first_distance[at.first * slice.size + at.slice],
                    second_distance[at.second * slice.size + at.slice]);
  }
  @<Search to a given depth@>@;
};

@ Here are the two. Each of the four pruning tables takes about a megabyte.

@<Describe a phase@>=
inline PlainPhase with_tables(PlainPhase phase) {
  fill_move_table(phase.first, phase.moves);
  fill_move_table(phase.second, phase.moves);
  fill_move_table(phase.slice, phase.moves);
  phase.first_distance = pair_distances(phase.first, phase.slice, phase.moves);
  phase.second_distance = pair_distances(phase.second, phase.slice, phase.moves);
  return phase;
}
inline PlainPhase plain_phase_one() {
  Moves moves;
  for (Move move = 0; move < move_count; move++) moves.push_back(move);
  return with_tables({moves, {twist_number, 2187}, {flip_number, 2048}, {slice_number, 495}});
}
inline PlainPhase plain_phase_two() {
  Moves moves;
  for (Move move = 0; move < move_count; move++)
    if (is_domino_move(move)) moves.push_back(move);
  return with_tables({moves, {corner_order, 40320}, {edge_order, 40320}, {slice_order, 24}});
}

@* Searching. Now we can find every way to the goal in exactly |to_go| moves. Try each move in turn, and
from where it leads find every way in one move fewer. That is a depth-first search of a tree, whose
{\it nodes\/} are the positions that it visits. Two rules keep the tree small.
@^node@>

The first is to try only canonical sequences, as \web{cubepos: moves_after} defines them. We never turn
the same face twice running, and of \alg{U D} and \alg{D U} we try only the first. Without that rule
there would be 18 branches at each node instead of about 13.35, and at a depth of ten we should do
nearly fifteen times the work, only to find the same things again.

The second is to {\it prune}. If the bound says that more moves are needed than we have to go, nothing
below this node can reach the goal, and we turn back. Because the bound is admissible, no solution is
lost.
\figure{3}{A search of the example for a phase one of seven moves. Each node shows its bound. Sixteen of
the first moves leave a bound of~7 with six moves to go, and are pruned. So are all the children of the
other two. The search is over after 49 nodes.}

@ The moves made so far are kept in |path|. With no moves to go, a node survives only if both tables
say~0, and then it is the goal. We tell the caller by calling |arrive|, which can look at the path, and
which returns |true| to stop the whole search.

@<Search to a given depth@>=
bool search(Triple at, int to_go, Moves &path, const std::function<bool()> &arrive) {
  if (bound(at) > to_go) return false;
  if (to_go == 0) return arrive();
  const MoveBits allowed = path.empty() ? all_moves : moves_after(path.back());
  for (const Move move : moves) {
    if ((allowed >> move & 1) == 0) continue;
    path.push_back(move);
    const bool stop = search(after(at, move), to_go - 1, path, arrive);
    path.pop_back();
    if (stop) return true;
  }
  return false;
}

@ We don't know beforehand how many moves are needed. So we search with none to go, then with one, then
two, until we arrive; the first way that is found is then a shortest. This is Richard Korf's
{\it iterative-deepening~A*}, or IDA* \cite{Korf 1985}. It seems wasteful to begin again each time, but
each round costs thirteen times the one before, so all the earlier rounds together add only a twelfth.
Here is phase one of the example.
@^Korf, Richard Earl@>@^IDA*@>@^iterative deepening@>
\table{\hfil#\quad&&\hbox to5.8em{\hss#}}{
moves to go&7&8&9&10&11&12\cr\rule
nodes visited&49&922&11,581&156,652&2,044,927&26,487,616\cr
ways into $H$&0&0&0&56&1200&19,252\cr}
There are 245 billion canonical sequences of ten moves, so pruning has left less than a millionth of the work.

The first of the 56 ways is the one that we used above, and it leads to the triple (11708, 16295, 2) of
phase two. There the bound is~10, and the same method finds thirteen moves:
$$\hbox{\alg{U' F2 L2 U' R2 U' R2 U B2 U' R2 B2 U2}.}$$
We have solved the cube in 23. Phase one never needs more than 12 moves \cite{Winter 1992b}, and Michael
Reid showed that phase two never needs more than~18 \cite{Reid 1995b}, so thirty moves are always enough
for this method.
@^Reid, Michael@>

@* Going on. Each phase was as short as it could be, and yet the whole is not. Phase one aims at all
of~$H$, and doesn't care where it lands. Kociemba's second idea was {\it not to stop at the first
solution}. Other ways into~$H$ land on other members. We call each a {\it candidate}, and some
candidates happen to lie nearer to solved. So we go on through the ways of ten moves, then those of
eleven, and so on. A phase one that is a move longer is a gain if it saves two moves in phase two.
@^candidate@>
\figure{4}{The solutions that are found for the example, in order. All four have ten moves in phase one.
The second differs from the first only in the tenth move, and yet has quite another phase two.}

This costs less than you might fear. Once we have 23 moves we want 22 at most, so after a phase one of
ten we need not search phase two beyond twelve. The better our solution, the shallower those searches
become, and the sooner the pruning tables end them.

@ Here is the solver. It returns all that it has |found|, each solution shorter than the one before and
none longer than |most|, and it stops when one is short |enough|. The number of moves in phase one is
called the {\it level}. At each level we search for all the ways into~$H$, and try to |finish| each of
them. To |record| a solution is also to lower |most|.
@^level@>

If nothing is short enough, the levels rise until they pass |most|. By then every shorter canonical
sequence has been considered, so the last solution is the shortest there is. For a random cube that
would take far too long; but twenty moves, which are always possible, usually come early.

Don't be alarmed if your first test is the scramble \alg{R}, and gets an answer of eight moves. Phase
one tries \alg{R} before \alg{R'}, which also leads into~$H$; phase two finishes from there in seven;
and eight is short enough if you asked for twenty. With |enough| set to~0 the search goes on, and
finds~\alg{R'}.

@<Solve in two phases@>=
struct PlainTwoPhase {
  PlainPhase one = plain_phase_one(), two = plain_phase_two();
  std::vector<Moves> solve(const Cube &cube, int enough, int most = 30) {
    require_solvable(cube);
    std::vector<Moves> found;
    Moves path;
    const auto record = [&] {
      found.push_back(path);
      most = int(path.size()) - 1;
      return true;
    };
    const auto finish = [&] { @<Try to finish from the end of |path|@>@; };
    for (int level = 0; level <= most; level++)
      if (one.search(one.triple_of(cube), level, path, finish)) break;
    return found;
  }
};

@ One more rule spares us from doing things twice: {\it phase one must not end with a domino move}.
Suppose that it did, say with~\alg{U}. Undoing \alg{U} keeps a cube in~$H$, so the cube was in~$H$ a
move earlier. We met that position as a candidate at a lower level, and its phase two was free to begin
with~\alg{U}. Of the example's 1200 ways in eleven moves, 468 are of this useless kind.

No solution is lost by the rule. Take any canonical solution, and cut it just after its last move that
is not a domino move. What follows the cut solves the cube with domino moves, so at the cut the cube is
in~$H$. Thus {\it every\/} canonical solution is a phase one and a phase two, and by our rule it is so
in just one way. Phase two simply continues the |path|, so the whole is canonical across the cut.

To begin phase two we must go back to the whole cube. Phase one has forgotten which piece is which, so
we replay its moves on the |Cube|. Then comes IDA* again. If it records a solution, |most| falls, and
that ends the loop.

@<Try to finish from the end of |path|@>=
if (!path.empty() && is_domino_move(path.back())) return false;
const Triple candidate = two.triple_of(cube * cube_of(path));
for (int length = 0; int(path.size()) + length <= most; length++)
  two.search(candidate, length, path, record);
return !found.empty() && int(found.back().size()) <= enough;

@* A program to play with. That is the whole algorithm, and here is a way to watch it. The program solves
a scramble, and shows each solution that it meets, with a dot where phase one ends. Then it follows the
last of them, move by move.

@(plaintwophase_play.cpp@>=
#include <fmt/format.h>
#include "plaintwophase.h"
using namespace cw;
@<Show a phase, move by move@>@;
int main(int argc, char **argv) try {
  const int enough = 20;
  const Cube cube = cube_of(plain_moves(argc > 1 ? argv[1] : example_scramble));
  PlainTwoPhase solver;
  Moves first, second;
  for (const Moves &moves : solver.solve(cube, enough)) {
    const auto cut = std::find_if_not(moves.rbegin(), moves.rend(), is_domino_move).base();
    first.assign(moves.begin(), cut);
    second.assign(cut, moves.end());
    fmt::print("{} moves: {} . {}\n", moves.size(), text_of(first), text_of(second));
  }
  show("one", solver.one, cube, first);
  show("two", solver.two, cube * cube_of(first), second);
} catch (const std::exception &failure) {
  fmt::print(stderr, "{}\n", failure.what());
  return 1;
}

@ For each phase we print what it has cost in all, and how its bound falls along the solution.

@<Show a phase, move by move@>=
static void show(std::string_view name, PlainPhase &phase, const Cube &cube, const Moves &moves) {
  Triple at = phase.triple_of(cube);
  fmt::print("phase {}, from ({}, {}, {}), made {} lookups\n", name, at.first, at.second, at.slice,
             phase.lookups);
  fmt::print("  bounds: {}", phase.bound(at));
  for (const Move move : moves) {
    at = phase.after(at, move);
    fmt::print(" [{}] {}", text_of({move}), phase.bound(at));
  }
  fmt::print("\n");
}

@ Here is what it says of the example.
\begintt
$ make play-plaintwophase
23 moves: U B2 U' R B' R' B2 R' D B . U' F2 L2 U' R2 U' R2 U B2 U' R2 B2 U2
22 moves: U B2 U' R B' R' B2 R' D B' . R2 U B2 D' L2 U B2 U F2 D' B2 U2
21 moves: U B2 U' R B' L' D2 L' U F . U2 L2 U B2 D2 B2 U' L2 U' R2 U2
20 moves: L2 U2 D F' D F2 B' D' B' L . D2 R2 F2 U' B2 U R2 B2 R2 L2
phase one, from (1461, 1308, 309), made 249796 lookups
  bounds: 7 [L2] 7 [U2] 7 [D] 6 [F'] 6 [D] 5 [F2] 4 [B'] 3 [D'] 2 [B'] 1 [L] 0
phase two, from (15925, 23629, 1), made 89634 lookups
  bounds: 8 [D2] 7 [R2] 6 [F2] 5 [U'] 6 [B2] 5 [U] 4 [R2] 3 [B2] 2 [R2] 1 [L2] 0
\endtt
Look at the bounds of phase one. In the first five moves they fall only from 7 to~5, although every one of
those moves leads nearer. That is where the search is blind, and spends its lookups. Some things to try:
\point Give it a scramble of your own, with \.{ARGS="'R U2 F'"}. Why does that one get ten moves?
\point Make |enough| 23, and then 21, and watch the lookups.
\point Let |bound| read only its first table. The solutions stay the same; what does it cost?

@* Testing. If you are writing a solver of your own, these are the things to check, and in this order.
First come the coordinates of the example. Then the move tables must follow whole cubes on a random
walk. (The function |solver| returns a |PlainTwoPhase| that the tests share.)

@<Test the coordinates and the move tables@>=
static std::vector<int> listed(Triple at) { return {at.first, at.second, at.slice}; }
TEST(plaintwophase, coordinates_are_as_shown) {
  const Cube halfway = example() * cube_of(plain_moves("U B2 U' R B' R' B2 R' D B"));
  EXPECT_EQ(listed(solver().one.triple_of(example())), listed({1461, 1308, 309}));
  EXPECT_EQ(listed(solver().one.triple_of(halfway)), listed({0, 0, 0}));
  EXPECT_EQ(listed(solver().two.triple_of(halfway)), listed({11708, 16295, 2}));
  EXPECT_EQ(listed(solver().one.triple_of(cube_of(plain_moves("R")))), listed({110, 0, 194}));
}
TEST(plaintwophase, move_tables_follow_whole_cubes) {
  Random random(1);
  for (const PlainPhase *phase : {&solver().one, &solver().two}) {
    Cube cube;
    for (int i = 0; i < 5000; i++) {
      const Move move = phase->moves[random.below(phase->moves.size())];
      const Triple expected = phase->after(phase->triple_of(cube), move);
      cube = cube * cube_of(move);
      ASSERT_EQ(listed(phase->triple_of(cube)), listed(expected));
    }
  }
}

@ The first pruning table must have the counts of figure~2. No table may have an entry left at 255, and
the largest entries are 9, 9, 14 and~12. For phase two that shows that domino moves can put the pieces
of one kind in any order, as we claimed. The other half of that argument was the three cycles.

@<Test the pruning tables and the cycles@>=
TEST(plaintwophase, pruning_tables_are_full) {
  std::vector<int> census(10);
  for (const int distance : solver().one.first_distance) census.at(distance)++;
  EXPECT_EQ(census, (std::vector<int>{1, 4, 50, 586, 6184, 54066, 296322, 582492, 142520, 340}));
  EXPECT_EQ(std::ranges::max(solver().one.second_distance), 9);
  EXPECT_EQ(std::ranges::max(solver().two.first_distance), 14);
  EXPECT_EQ(std::ranges::max(solver().two.second_distance), 12);
}
TEST(plaintwophase, domino_moves_cycle_three_pieces) {
  Cube corners, outer, slice;
  corners.corner = {6, 0, 2, 3, 4, 5, 1, 7};
  outer.edge = {4, 0, 2, 3, 1, 5, 6, 7, 8, 9, 10, 11};
  slice.edge = {0, 1, 2, 3, 4, 5, 6, 7, 10, 8, 9, 11};
  EXPECT_EQ(cube_of(plain_moves("L2 D' R2 D L2 D' R2 D")), corners);
  EXPECT_EQ(cube_of(plain_moves("F2 U L2 B2 R2 D B2 L2")), outer);
  EXPECT_EQ(cube_of(plain_moves("U D' L2 U' D F2")), slice);
}

@ The searches must do for the example what we said. Finally, a cube that is a few random moves from
solved must get a solution that is no longer, if we let the solver run to the end.

@<Test the searches@>=
TEST(plaintwophase, the_example_goes_as_told) {
  PlainPhase &one = solver().one;
  Moves path;
  int ways = 0;
  one.lookups = 0;
  one.search(one.triple_of(example()), 10, path, [&] { return ++ways == 0; });
  EXPECT_EQ(ways, 56);
  EXPECT_EQ(one.lookups, 2 * 156652U);
  const std::vector<Moves> found = solver().solve(example(), 20);
  ASSERT_EQ(found.size(), 4U);
  for (const Moves &moves : found) EXPECT_EQ(example() * cube_of(moves), Cube());
  EXPECT_EQ(text_of(found[0]), "U B2 U' R B' R' B2 R' D B U' F2 L2 U' R2 U' R2 U B2 U' R2 B2 U2");
  EXPECT_EQ(text_of(found[3]), "L2 U2 D F' D F2 B' D' B' L D2 R2 F2 U' B2 U R2 B2 R2 L2");
}
TEST(plaintwophase, short_enough_is_not_shortest) {
  const Cube cube = cube_of(plain_moves("R"));
  EXPECT_EQ(solver().solve(cube, 20).back().size(), 8U);
  EXPECT_EQ(text_of(solver().solve(cube, 0).back()), "R'");
}
TEST(plaintwophase, no_short_solution_is_missed) {
  Random random(2);
  for (int i = 0; i < 90; i++) {
    Moves walk(i % 9);
    for (Move &move : walk) move = random.below(move_count);
    const std::vector<Moves> found = solver().solve(cube_of(walk), 0, int(walk.size()));
    ASSERT_FALSE(found.empty());
    EXPECT_EQ(cube_of(walk) * cube_of(found.back()), Cube());
  }
}

@* What the later ideas save. You could stop here, and have a solver that finds 21 moves after two or
three million lookups. The chapters from \web{kocsymm} to \web{search} do the same job with about seven
hundred, and twenty moves cost them about the same. The table shows how. Each row adds one idea to
those above it, and gives the lookups for an average cube, in phase one and in phase two. Every row
solved the same 1000 random cubes, stopping at the first solution within the limit. (That limit is also
|most| from the start. With the default of~30, phase two would do more work.)

One caution. From the fourth row on, phase two counts only the reads of its large table, as the tuned
solver does. It leaves out a small table that is asked first, and the last short search that confirms a
winner. So the fall in that row flatters the idea somewhat; \web{phase2prune: What hashing gains}
compares the tables on equal terms.
\table{#\hfil\enspace&#\hfil&\quad\hfil#&\quad\hfil#&\qquad\hfil#&\quad\hfil#}{
&&\multispan2\hfil within 21 moves&\multispan2\qquad\hfil within 20 moves\cr
idea&explained in&one&two&one&two\cr\rule
this chapter&&2,412,372&190,373\cr
one table for all three coordinates&\web{phase1prune: An entry for everything}&14,731&190,373\cr
entries that say which moves to try&\web{advice: Distances are not enough}&1292&190,373\cr
a far better table for phase two&\web{phase2prune: Two lower bounds}&1157&308&81,010&1540\cr
three axes, and the inverse cube&\web{twophase: Six variants}&118&506&3911&363\cr
moves before the scramble&\web{twophase: Premoves}&96&538&1459&276\cr
one search for two choices of those&\web{twophase: Premoves}&83&538&1203&276\cr
the cheapest candidates first&\web{twophase: Tasks, and their order}&76&555&954&290\cr
the last six moves from a list&\web{descent: Not finding the same thing twice}&30&560&313&290\cr\rule
the tuned solver, in all&\web{search: The solver}&\multispan2\quad\hfil669\hfil&\multispan2\qquad\hfil729\hfil\cr}
The great savings come from better tables, which is where to begin if you want to improve your own
solver. The later ideas do little at 21 moves, where almost any candidate will do. At twenty they
matter, because a few cubes are very unlucky. With one axis and no inverse, half the cubes need 3978
lookups or fewer, but the worst needs four and a half million. Such cubes are why the first three rows
would take too long to measure at twenty.

@ The last row is a little worse than the one before, chiefly because the tuned solver works in batches,
and so does some work that it turns out not to need. It is the quicker all the same, for a lookup is not
always the same price. Several ideas save time or memory, and no lookups at all.
\point Symmetry makes the table for all three coordinates thirteen times smaller
(\web{kocsymm: Sixteen cosets for the price of one}).
\point Moving whole rows of a table at once makes it quick to build (\web{sweep}).
\point Making many lookups together hides the time that each spends waiting for memory (\web{agenda}).
\point A cube that fits in two registers is quick to turn (\web{packed}).
\point Threads share the work, without changing the answer (\web{solutionset}).
\smallskip\noindent
The table is printed by \.{make bench-savings}, whose code is in \web{search: One idea at a time}.

@* Exercises. What are the three coordinates of phase one for a solved cube after~\alg{R}? That move
leaves the twists 2, 0, 0, 1, 1, 0, 0, 2. It takes the edge FR to UR, and BR to~DR.
\answer{The twist is $2+27+81=110$, and the flip is~0. The slice edges are at places 10, 9, 4 and~0, so
the slice is ${11\choose3}+(8+7+6+5)+(1+1+1)=194$.}

@ The example's two bounds are 7 and~6, and the truth is~10. Their sum would seem a better guess than
the greater of them. What happens if |bound| returns the sum?
\answer{The sum is not admissible, because one move can do good to both pairs. A cube that is one move
from~$H$ has its slice out of place, so both tables say~1, and the sum says~2. Every way into~$H$ passes
through such a cube. It is pruned unless two moves or more are left, so the search finds nothing but
ways that arrive early and then idle in~$H$. Those end in a domino move, and are refused. The solver
cannot even undo~\alg{R}.
\changefile{plaintwophase-sum}}

@ We never paired the twist with the flip. Add that third table. How large is it, and what does it save in the
example's round of ten moves? Why not do the same in phase two?
\answer{It has $2187\cdot2048=4{,}478{,}976$ entries. The round finds the same 56 ways in 47,650 nodes
instead of 156,652, though each node now costs three lookups. In phase two the third table would have
$40320^2$ entries, 1.6 billion; \web{phase2prune} comes back to that.
\changefile{plaintwophase-third}}

@* Not printed. The solver is only a header; the program that users run does not contain it.
@(plaintwophase.h@>=
#pragma once
#include <algorithm>
#include <functional>
#include "cubepos.h"
namespace cw {
@<Say which moves stay in $H$@>@;
@<Number the positions of phase one@>@;
@<Number the positions of phase two@>@;
@<Tabulate what moves do to a coordinate@>@;
@<Measure the distance of every pair@>@;
@<Describe a phase@>@;
@<Solve in two phases@>@;
}

@
@(plaintwophase_test.cpp@>=
#include <gtest/gtest.h>
#include "plaintwophase.h"
using namespace cw;
static PlainTwoPhase &solver() {
  static PlainTwoPhase built;
  return built;
}
static Cube example() { return cube_of(plain_moves(example_scramble)); }
@<Test the coordinates and the move tables@>@;
@<Test the pruning tables and the cycles@>@;
@<Test the searches@>@;
