\chapter{cubepos}{The cube and its moves}
\after{overview}

@* What a cube is. Before we can solve a cube we must be able to hold one, and to turn it. A |Cube| is a
position of the puzzle, held in forty bytes. Positions can be multiplied and inverted, drawn at random,
and written down in the two plainest ways: as the moves that lead there, and as a list of stickers.
\begintt
Cube cube = cube_of(plain_moves("R U R' U'"));
std::string stickers = stickers_of(cube * cube);
bool solved = cube * inverse(cube) == Cube();     // true
\endtt
The six faces are called U, R, F, D, L and B, for up, right, front, down, left and back. A
letter alone means a quarter turn of that face, clockwise as you look at it; \alg{R2} is a half
turn, and \alg{R'} a quarter turn the other way. That makes eighteen {\it moves}, and each
counts as one. When a chapter wants a worked case it takes this scramble, {\it the example}:
$$\hbox{\example.}$$
@^move@>
\figure{1}{The solved cube, unfolded, and what the example makes of it. U is white and D yellow, F is
green and B blue, R is red and L orange.}

@ The 54 stickers mislead. Take a cube apart and you find a frame that holds the six centres, which
never change places, and twenty loose pieces: eight {\it corners\/} with three stickers each, and twelve
{\it edges\/} with two. A move carries corners to corners and edges to edges. So we describe a position
by saying, for each of the twenty places, which piece sits there and which way round. The names and the
numbering are Herbert Kociemba's \cite{Kociemba 2026}, which most cube programs share.
@^Kociemba, Herbert@>@^corner@>@^edge@>

All that a solver needs is in the next five groups of sections: positions, moves, their products, the
sequences worth trying, and the positions that are possible. What follows them can be read when it is
wanted.

@* Positions. A place is named by the faces that meet there, and a piece by the place where
it belongs. The order of the letters matters. A corner's name starts with U or~D and goes round
clockwise. An edge's name starts with U or~D if it can, and otherwise with F or~B. The four
edges that cannot, which make up the middle {\it slice\/} between U and~D, come last.
@^slice@>
\figure{4}{The numbers of the places, layer by layer, seen from above with the front at the bottom.
Corners are yellow and edges blue.}

@<Name the places@>=
inline constexpr std::array<std::string_view, 8> corner_names = {
  "URF", "UFL", "ULB", "UBR", "DFR", "DLF", "DBL", "DRB"};
inline constexpr std::array<std::string_view, 12> edge_names = {
  "UR", "UF", "UL", "UB", "DR", "DF", "DL", "DB", "FR", "FL", "BL", "BR"};

@ A piece can sit in its place in more than one way, and we need a number for that. The letters of a
name put the sides of a place in order: URF has side~0 on~U, side~1 on~R and side~2 on~F. In the same
way they put the stickers of a piece in order. Since U is white and D is yellow, the first sticker of a
corner is its white or yellow one. The first sticker of an edge is its white or yellow one if it has
one, and otherwise its green or blue one, which belongs on F or~B.

A piece's {\it orientation\/} is the number of the side on which its first sticker lies. For a corner
this is called its {\it twist}: 0 if the white or yellow sticker faces up or down, 1 if it is on the next
side clockwise, and 2 if it is on the one after that. For an edge it is called its {\it flip}, and is 0 or~1.
Both are defined wherever the piece may be, at home or not.
@^twist@>@^flip@>@^orientation@>
\figure{2}{Left, side 0 of each place is marked. Then the corner URF at home, with its
white sticker on each of the three sides in turn.}
So a position is four small arrays, {\it indexed by place}. A |Cube| that is made without arguments is solved.

@<Describe a position@>=
struct Cube {
  std::array<std::uint8_t, 8> corner = {0, 1, 2, 3, 4, 5, 6, 7}; // the piece at each place
  std::array<std::uint8_t, 8> twist = {};
  std::array<std::uint8_t, 12> edge = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
  std::array<std::uint8_t, 12> flip = {};
  bool operator==(const Cube &) const = default;
};

@ Here is the example. The place URF holds piece~4, which belongs at DFR, and its yellow sticker is on
top, as figure~1 confirms; so its twist is~0. The place FR holds piece~11, which belongs at BR. Its
first sticker is the blue one, and that lies on~R, which is side~1; so its flip is~1.
\table{\hfil#\quad&&\hbox to2.8em{\hss#\hss}}{
place&URF&UFL&ULB&UBR&DFR&DLF&DBL&DRB\cr\rule
|corner|&4&0&1&2&6&7&5&3\cr
|twist|&0&1&0&0&0&0&2&0\cr
\noalign{\medskip}
place&UR&UF&UL&UB&DR&DF&DL&DB&FR&FL&BL&BR\cr\rule
|edge|&9&1&3&8&6&7&4&5&11&10&0&2\cr
|flip|&0&0&1&1&1&0&0&0&1&0&1&1\cr}

@* Moves. Faces are numbered 0 to 5 in the order URFDLB, so that opposite faces differ by
three. Move $3f+t-1$ turns face~$f$ through $t$ quarters, so moves 0 to~5 are
\alg{U}, \alg{U2}, \alg{U'}, \alg{R}, \alg{R2} and~\alg{R'}.

@<Number the moves@>=
using Move = std::uint8_t;
using Moves = std::vector<Move>;
inline constexpr int move_count = 18;
inline constexpr std::string_view face_letters = "URFDLB";
constexpr int face_of(Move move) { return move / 3; }
constexpr int turns_of(Move move) { return move % 3 + 1; }
constexpr int opposite(int face) { return (face + 3) % 6; }
constexpr Move make_move(int face, int turns) { return Move(3 * face + turns - 1); }
constexpr Move inverse(Move move) { return make_move(face_of(move), 4 - turns_of(move)); }

@ What does a move do? It is enough to know the position that it makes of the solved cube. Here are the
six clockwise quarter turns, each as the four arrays of a |Cube|. The other twelve moves are these, made
twice or three times.
\def\cells#1 {\ifx\relax#1\else\hbox to1.6em{\hfil#1}\expandafter\cells\fi}
\def\arrays#1#2#3#4{\table{\hfil\alg{##}&&\quad\cells## {\relax} }{
\omit&\omit\hfil#1\hfil&\omit\hfil#2\hfil\cr\omit place&#3&#3\cr\rule#4}}
\arrays{|corner|}{|twist|}{0 1 2 3 4 5 6 7}{
U&3 0 1 2 4 5 6 7&0 0 0 0 0 0 0 0\cr
R&4 1 2 0 7 5 6 3&2 0 0 1 1 0 0 2\cr
F&1 5 2 3 0 4 6 7&1 2 0 0 2 1 0 0\cr
D&0 1 2 3 5 6 7 4&0 0 0 0 0 0 0 0\cr
L&0 2 6 3 4 1 5 7&0 1 2 0 0 2 1 0\cr
B&0 1 3 7 4 5 2 6&0 0 1 2 0 0 2 1\cr}
\arrays{|edge|}{|flip|}{0 1 2 3 4 5 6 7 8 9 10 11}{
U&3 0 1 2 4 5 6 7 8 9 10 11&0 0 0 0 0 0 0 0 0 0 0 0\cr
R&8 1 2 3 11 5 6 7 4 9 10 0&0 0 0 0 0 0 0 0 0 0 0 0\cr
F&0 9 2 3 4 8 6 7 1 5 10 11&0 1 0 0 0 1 0 0 1 1 0 0\cr
D&0 1 2 3 5 6 7 4 8 9 10 11&0 0 0 0 0 0 0 0 0 0 0 0\cr
L&0 1 10 3 4 5 9 7 8 2 6 11&0 0 0 0 0 0 0 0 0 0 0 0\cr
B&0 1 2 11 4 5 6 10 8 9 3 7&0 0 0 1 0 0 0 1 0 0 1 1\cr}
The line for \alg{R} begins with~4, for instance, because \alg{R} brings the corner from place~4, DFR,
up to place~0, URF. Its yellow sticker then faces the front, which is side~2.

Notice that \alg{U} and \alg{D} change no orientation, and that only \alg{F} and \alg{B} flip edges. No
half turn changes an orientation either. The two-phase algorithm is built on that.

You may copy these tables into a solver of your own. Ours works them out from the names of the places,
as we shall see, and the function |cube_of| returns any of the eighteen.

@* Products. A position is also an {\it action}: the rearrangement that turns the solved cube into it.
We can do that rearrangement to any other cube. Read that way, |b.corner[i]| is the place from which |b|
fetches whatever ends up at place~|i|, and |b.twist[i]| is how much it turns it on the way. The
{\it product\/} $ab$ is what we get by doing~$b$ to the cube~$a$. So products are read from left to
right, as moves are, and to make a move is to multiply by it on the right. The twists add, modulo~3. The
same holds for the edges, whose flips add modulo~2.

What has \alg{R U} at place~0? The first table says that \alg{U} fetches from place~3, and adds no
twist. After \alg{R}, place~3 holds piece~0 with twist~1. So the answer is piece~0 with twist~1. In
\alg{U R}, on the other hand, place~0 has piece~4 with twist~2. The order matters.
@^product@>

@<Multiply and invert positions@>=
Cube operator*(const Cube &a, const Cube &b) {
  Cube product;
  for (int i = 0; i < 8; i++) {
    int twist = a.twist[b.corner[i]] + b.twist[i];
    product.corner[i] = a.corner[b.corner[i]];
    product.twist[i] = twist >= 3 ? twist - 3 : twist;
  }
  for (int i = 0; i < 12; i++) {
    product.edge[i] = a.edge[b.edge[i]];
    product.flip[i] = a.flip[b.edge[i]] ^ b.flip[i];
  }
  return product;
}

@ The {\it inverse\/} $c^{-1}$ of a position sends every piece back where it came from, turning it the
other way. So $cc^{-1}$ and $c^{-1}c$ are both the solved cube, which we write as~1. Products may also
be bracketed as we please, and these facts make the positions a {\it group}. To solve a cube~$c$ is to
find moves $m_1$, \dots,~$m_n$ with $cm_1\ldots m_n=1$; that is, to write $c^{-1}$ as a product of
moves.
@^group@>@^inverse@>

@<Multiply and invert positions@>=
Cube inverse(const Cube &cube) {
  Cube undone;
  for (int i = 0; i < 8; i++) {
    undone.corner[cube.corner[i]] = i;
    undone.twist[cube.corner[i]] = (3 - cube.twist[i]) % 3;
  }
  for (int i = 0; i < 12; i++) {
    undone.edge[cube.edge[i]] = i;
    undone.flip[cube.edge[i]] = cube.flip[i];
  }
  return undone;
}

@ A sequence of moves is the product of its members. To undo it, undo its moves from the last to the
first: the inverse of $ab$ is $b^{-1}a^{-1}$.

@<Multiply and invert positions@>=
Cube cube_of(const Moves &moves) {
  Cube cube;
  for (Move move : moves) cube = cube * cube_of(move);
  return cube;
}
Moves inverse(const Moves &moves) {
  Moves undone(moves.rbegin(), moves.rend());
  for (Move &move : undone) move = inverse(move);
  return undone;
}

@* Canonical sequences. A search that tried all eighteen moves at every turn would repeat itself. Two
turns of one face are at most one turn, and opposite faces commute: \alg{D U} is \alg{U D}. We call a
sequence {\it canonical\/} if it never turns a face twice running, and, when it turns opposite faces one
after the other, does so in the order U before~D, R before~L, F before~B. Any sequence can be made
canonical without making it longer, so a search loses nothing by keeping to these. Fifteen moves may
follow a turn of U, R or~F, and twelve a turn of D, L or~B. So there are 18 canonical sequences of one
move, 243 of two and 3240 of three, and the factor soon settles at about 13.35, a figure that will turn
up in our estimates of cost.

In code, a turn of face~$f$ may not be followed by face~$f$, nor by face $f-3$ if there is one.
A set of moves is kept as |MoveBits|, a word with one bit for each. A search goes through a |set| from its
lowest bit: |std::countr_zero(set)| is that bit's move, and |set &= set - 1| strikes it out.
@^set of moves@>
@^canonical sequence@>

@<Say which moves may follow which@>=
using MoveBits = std::uint32_t;
inline constexpr MoveBits all_moves = (1U << move_count) - 1;
constexpr MoveBits moves_of_face(int face) { return 7U << (3 * face); }
constexpr MoveBits moves_after(Move last) {
  int face = face_of(last);
  return all_moves & ~moves_of_face(face) & ~moves_of_face(face % 3);
}

@* Possible and impossible positions. Put the pieces back at random, and eleven times out of twelve no
moves will solve the result. Three things are true of the solved cube and stay true after any move, and
so they hold in every position that moves can reach:
\point the sum of the twists is a multiple of 3;
\point the sum of the flips is even;
\point the corners' permutation and the edges' have the same parity.
\smallskip\noindent
A permutation's {\it parity\/} is that of the number of exchanges that make it, or equally of the
number of pairs that it leaves out of order. To see the laws, look at one quarter turn. It twists no
corners, or two by~1 and two by~2; it flips no edges, or four; and it cycles four corners and four
edges, which takes three exchanges of each. That there is no other obstacle is shown by any method
of solving by hand. The number of positions is therefore
$$8!\cdot3^8\cdot12!\cdot2^{12}/12=43{,}252{,}003{,}274{,}489{,}856{,}000.$$
@^parity@>

@<Tell possible positions from impossible ones@>=
int parity(std::span<const std::uint8_t> pieces) {
  int out_of_order = 0;
  for (std::size_t i = 0; i < pieces.size(); i++)
    for (std::size_t j = 0; j < i; j++) out_of_order += pieces[j] > pieces[i];
  return out_of_order % 2;
}
static int sum(std::span<const std::uint8_t> turns) {
  int total = 0;
  for (int turn : turns) total += turn;
  return total;
}

@ A search given an impossible cube would never end, so every cube that comes from outside passes
through this check, which throws an exception if a law is broken. It cannot say {\it which\/} corner is
twisted: untwisting any one of them would make the cube possible.

@<Tell possible positions from impossible ones@>=
void require_solvable(const Cube &cube) {
  const Cube solved;
  if (!std::is_permutation(cube.corner.begin(), cube.corner.end(), solved.corner.begin()) ||
      !std::is_permutation(cube.edge.begin(), cube.edge.end(), solved.edge.begin()))
    throw Failure(Code::impossible_piece, "one piece appears twice and another is missing");
  if (sum(cube.flip) % 2 != 0) throw Failure(Code::flipped_edge, "one edge is flipped");
  if (sum(cube.twist) % 3 != 0) throw Failure(Code::twisted_corner, "one corner is twisted");
  if (parity(cube.corner) != parity(cube.edge))
    throw Failure(Code::swapped_pieces, "two pieces are swapped");
}

@ The same three laws tell us how to choose a position uniformly at random. Assemble the cube at random,
then repair it: exchange the edges at places 0 and~1 if the parity is wrong, and let the last corner and
the last edge take whatever orientation makes the sums right. Exactly twelve assemblies are repaired to
any given position, so all positions are equally likely. A long random sequence of moves only approaches
that. The assembling is the usual shuffle, in which each place from the last downwards takes one of the
pieces that are left. (A |Random| is a generator, and |random.below(n)| is a number from 0 to $n-1$.)

@<Draw a position at random@>=
static void scatter(std::span<std::uint8_t> piece, std::span<std::uint8_t> turn, int sides,
                    Random &random) {
  for (std::size_t i = piece.size() - 1; i > 0; i--) {
    std::swap(piece[i], piece[random.below(i + 1)]);
    turn[i - 1] = random.below(sides);
  }
  turn.back() = (sides - sum(turn) % sides) % sides;
}
Cube random_cube(Random &random) {
  Cube cube;
  scatter(cube.corner, cube.twist, 3, random);
  scatter(cube.edge, cube.flip, 2, random);
  if (parity(cube.corner) != parity(cube.edge)) std::swap(cube.edge[0], cube.edge[1]);
  return cube;
}

@* Where the moves come from. We could type in the table of the six moves, but the names of the places
already know it. A turn of~U takes F to~L, L to~B, B to~R and R to~F. Apply that to the letters of URF
and you get UFL: that is where the piece goes. If the letters come out in another order than the new
place's name has them, the position of the first one is the new orientation. A turn of~R, for instance,
makes URF into BRU. That is the place UBR, whose name has B in position~1; so the piece arrives with
twist~1.

So let |image| say where each face goes. The function |carried| moves the pieces that touch the face
|layer|, or all of them if |layer| is negative, as \web{symmetry} will want.

@<Work out what each move does@>=
template <std::size_t n>
static void carry(const std::array<std::string_view, n> &names, const std::array<int, 6> &image,
                  int layer, std::array<std::uint8_t, n> &piece, std::array<std::uint8_t, n> &turn) {
  for (std::size_t from = 0; from < n; from++) {
    if (layer >= 0 && names[from].find(face_letters[layer]) == std::string_view::npos) continue;
    std::string moved;
    for (char letter : names[from]) moved += face_letters[image[face_letters.find(letter)]];
    for (std::size_t to = 0; to < n; to++)
      if (std::is_permutation(moved.begin(), moved.end(), names[to].begin())) {
        piece[to] = from;
        turn[to] = names[to].find(moved[0]);
      }
  }
}
Cube carried(const std::array<int, 6> &image, int layer) {
  Cube cube;
  carry(corner_names, image, layer, cube.corner, cube.twist);
  carry(edge_names, image, layer, cube.edge, cube.flip);
  return cube;
}

@ All that remains to be told is which faces surround which, going clockwise. A move of $t$
quarters sends each face of that ring to the one $t$ places further round.

@<Work out what each move does@>=
static std::array<Cube, move_count> all_move_cubes() {
  const std::array<std::string_view, 6> around = {"FLBR", "UBDF", "URDL", "FRBL", "UFDB", "ULDR"};
  std::array<Cube, move_count> cubes;
  for (Move move = 0; move < move_count; move++) {
    std::string_view ring = around[face_of(move)];
    std::array<int, 6> image = {0, 1, 2, 3, 4, 5};
    for (int i = 0; i < 4; i++)
      image[face_letters.find(ring[i])] = int(face_letters.find(ring[(i + turns_of(move)) % 4]));
    cubes[move] = carried(image, face_of(move));
  }
  return cubes;
}

@ The eighteen cubes are worked out once, when they are first wanted.

@<Work out what each move does@>=
const Cube &cube_of(Move move) {
  static const std::array<Cube, move_count> cubes = all_move_cubes();
  return cubes[move];
}

@* Moves as text. Plain notation is just the
moves with spaces between; the many other ways in which people write them are the business of
\web{notation}.

@<Read and write moves@>=
std::string text_of(const Moves &moves) {
  std::string text;
  for (Move move : moves) {
    if (!text.empty()) text += ' ';
    text += face_letters[face_of(move)];
    if (turns_of(move) > 1) text += turns_of(move) == 2 ? '2' : '\'';
  }
  return text;
}

@ The reader is as strict as the writer, and points at the first byte that it does not expect. (A
|Failure| is the book's one exception, with a |Code| for its cause; see \web{failure: Failure}.)

@<Read and write moves@>=
Moves plain_moves(std::string_view text) {
  Moves moves;
  for (std::size_t i = 0; i < text.size(); i++) {
    if (text[i] == ' ') continue;
    std::size_t face = face_letters.find(text[i]);
    if (face == std::string_view::npos) {
      Failure failure(Code::syntax, fmt::format("character {} is not a move", i + 1));
      failure.place = Place{i, 1};
      throw Failure(failure);
    }
    char suffix = i + 1 < text.size() ? text[i + 1] : ' ';
    int turns = suffix == '2' ? 2 : suffix == '\'' ? 3 : 1;
    if (turns > 1) i++;
    moves.push_back(make_move(int(face), turns));
  }
  return moves;
}

@* Stickers. A camera sees stickers, not pieces. The customary list takes the faces in the
order URFDLB, each row by row as the unfolded cube shows it, and writes for each sticker the
letter of the face where it belongs.
\figure{3}{The net and its numbering.}
These tables give the stickers of each place, in the order of its name: URF has sticker~8 on~U,
9 on~R and 20 on~F.

@<Number the stickers@>=
inline constexpr std::array<std::array<int, 3>, 8> corner_stickers = {{
  {8, 9, 20}, {6, 18, 38}, {0, 36, 47}, {2, 45, 11},
  {29, 26, 15}, {27, 44, 24}, {33, 53, 42}, {35, 17, 51}}};
inline constexpr std::array<std::array<int, 2>, 12> edge_stickers = {{
  {5, 10}, {7, 19}, {3, 37}, {1, 46}, {32, 16}, {28, 25},
  {30, 43}, {34, 52}, {23, 12}, {21, 41}, {50, 39}, {48, 14}}};

@ By the meaning of orientation, the first letter of a piece with orientation~$t$ shows on side~$t$ of
its place. Both names go round the same way, so letter~$k$ shows on side $k+t$, modulo the number of
sides. The centres are the fifth stickers of their faces. The way back, from stickers to pieces, has
to cope with mistakes, and is left to \web{diagnosis}.

@<List the stickers of a position@>=
std::string stickers_of(const Cube &cube) {
  std::string stickers(54, ' ');
  for (int face = 0; face < 6; face++) stickers[9 * face + 4] = face_letters[face];
  for (int i = 0; i < 8; i++)
    for (int k = 0; k < 3; k++)
      stickers[corner_stickers[i][(k + cube.twist[i]) % 3]] = corner_names[cube.corner[i]][k];
  for (int i = 0; i < 12; i++)
    for (int k = 0; k < 2; k++)
      stickers[edge_stickers[i][k ^ cube.flip[i]]] = edge_names[cube.edge[i]][k];
  return stickers;
}

@* Testing. The laws of a group should hold for any cubes whatever. The library RapidCheck calls this
test with a hundred seeds of its own invention, and we turn each into three cubes.

@<Test the laws of a group@>=
RC_GTEST_PROP(cubepos, positions_form_a_group, (std::uint64_t seed)) {
  Random random(seed);
  Cube a = random_cube(random), b = random_cube(random), c = random_cube(random);
  RC_ASSERT((a * b) * c == a * (b * c));
  RC_ASSERT(a * Cube() == a);
  RC_ASSERT(a * inverse(a) == Cube());
  RC_ASSERT(inverse(a * b) == inverse(b) * inverse(a));
}

@ The laws of a group would hold just as well if we had the moves wrong. For that we need facts about
the real puzzle: \alg{R U} must be repeated 105 times to restore the cube; twenty moves for the
{\it superflip}, from Michael Reid's list \cite{Reid 1997b}, flip every edge and disturb nothing else;
and the example has the stickers that we showed.
@^Reid, Michael@>@^superflip@>

@<Test the moves@>=
TEST(cubepos, moves_act_as_on_a_real_cube) {
  const Cube pair = cube_of(plain_moves("R U"));
  int order = 1;
  for (Cube cube = pair; cube != Cube(); cube = cube * pair) order++;
  EXPECT_EQ(order, 105);
  Cube superflip;
  superflip.flip.fill(1);
  EXPECT_EQ(cube_of(plain_moves("U R2 F B R B2 R U2 L B2 R U' D' R2 F R' L B2 U2 F2")), superflip);
  const Moves example = plain_moves(example_scramble);
  EXPECT_EQ(text_of(example), example_scramble);
  EXPECT_EQ(cube_of(inverse(example)), inverse(cube_of(example)));
  EXPECT_EQ(stickers_of(cube_of(example)), "URUBUFFUDFLBBRULDBUFRBFRBBBDDDDDLLDUFURULLDRRLFLLBRRFF");
}

@* Exercises. How many canonical sequences have four moves? Do they all make different positions?
\answer{Let $a_n$ of those with $n$ moves end on U, R or~F, and $b_n$ on D, L or~B. Then $a_1=b_1=9$,
$a_{n+1}=6a_n+6b_n$ and $b_{n+1}=9a_n+6b_n$. That gives $19{,}440+23{,}814=43{,}254$ sequences, and a
factor that tends to $6+3\sqrt6\approx13.35$. They make only 43,239 positions: \alg{U2 D2 R2 L2} is
\alg{R2 L2 U2 D2}, for one. The rule removes the cheap repetitions, not all of them.}

@ Show, by counting alone, that some position needs at least eighteen moves.
\answer{Carry the recurrence on. The canonical sequences of at most 17 moves number about
$2.0\times10^{19}$, which is less than half the number of positions. (The truth is twenty, but that took
far more than counting.)}

@ How many times must the example be repeated before the cube is solved again? Read the answer off its
four arrays.
\answer{Follow each array round its cycles. A cycle of $k$ places is restored after $k$ repetitions if
its orientations add up to zero, and otherwise after $3k$ for corners or $2k$ for edges. The corners
make one cycle of eight, whose twists add up to~3. The edges make the cycles (0~9~10) and (4~6), with
one flip each, and (2~3~8~11) and (5~7), with four and none. The least common multiple of 8, 6, 4, 4
and~2 is~24.}

@* Not printed. The header gathers the definitions, and gives the example a name.
@(cubepos.h@>=
#pragma once
#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>
#include "random.h"
namespace cw {
@<Number the moves@>@;
@<Say which moves may follow which@>@;
using MoveMask = MoveBits;
@<Name the places@>@;
@<Describe a position@>@;
@<Number the stickers@>@;
Moves inverse(const Moves &moves);
std::string text_of(const Moves &moves);
Moves plain_moves(std::string_view text);
Cube operator*(const Cube &a, const Cube &b); // first |a|, then |b|
Cube inverse(const Cube &cube);
const Cube &cube_of(Move move);
Cube cube_of(const Moves &moves);
Cube carried(const std::array<int, 6> &image, int layer = -1);
int parity(std::span<const std::uint8_t> pieces);
void require_solvable(const Cube &cube);
Cube random_cube(Random &random);
std::string stickers_of(const Cube &cube);
inline constexpr std::string_view example_scramble =
  "F2 D' R U2 B' L D2 F' R2 U B2 L' D F U' R' B D2 L2 U";
}

@
@(cubepos.cpp@>=
#include "cubepos.h"
#include <algorithm>
#include <utility>
#include <fmt/format.h>
#include "failure.h"
namespace cw {
@<Read and write moves@>@;
@<Multiply and invert positions@>@;
@<Work out what each move does@>@;
@<Tell possible positions from impossible ones@>@;
@<Draw a position at random@>@;
@<List the stickers of a position@>@;
}

@ The tests. A bias in |random_cube| would show in the places that it repairs.
@(cubepos_test.cpp@>=
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include "cubepos.h"
#include "failure.h"
using namespace cw;
@<Test the laws of a group@>@;
@<Test the moves@>@;
static std::string digits_of(std::string_view moves) {
  const Cube cube = cube_of(plain_moves(moves));
  std::string text;
  const auto add = [&](std::span<const std::uint8_t> values) {
    if (!text.empty()) text += ' ';
    for (const int value : values) text += "0123456789ab"[value];
  };
  add(cube.corner), add(cube.twist), add(cube.edge), add(cube.flip);
  return text;
}
TEST(cubepos, the_tables_are_as_printed) {
  EXPECT_EQ(digits_of("U"), "30124567 00000000 3012456789ab 000000000000");
  EXPECT_EQ(digits_of("R"), "41207563 20011002 8123b56749a0 000000000000");
  EXPECT_EQ(digits_of("F"), "15230467 12002100 0923486715ab 010001001100");
  EXPECT_EQ(digits_of("D"), "01235674 00000000 0123567489ab 000000000000");
  EXPECT_EQ(digits_of("L"), "02634157 01200210 01a34597826b 000000000000");
  EXPECT_EQ(digits_of("B"), "01374526 00120021 012b456a8937 000100010011");
  EXPECT_EQ(digits_of(example_scramble), "40126753 01000020 91386745ba02 001110001011");
}
static Code refusal(const Cube &cube) {
  try {
    require_solvable(cube);
  } catch (const Failure &failure) {
    return failure.code;
  }
  return Code::internal;
}
TEST(cubepos, impossible_cubes_are_refused) {
  std::array<Cube, 4> damaged;
  damaged[0].corner[0] = 1;
  damaged[1].flip[0] = 1;
  damaged[2].twist[0] = 1;
  std::swap(damaged[3].edge[0], damaged[3].edge[1]);
  EXPECT_EQ(refusal(damaged[0]), Code::impossible_piece);
  EXPECT_EQ(refusal(damaged[1]), Code::flipped_edge);
  EXPECT_EQ(refusal(damaged[2]), Code::twisted_corner);
  EXPECT_EQ(refusal(damaged[3]), Code::swapped_pieces);
  EXPECT_THROW(plain_moves("R Q"), Failure);
}
TEST(cubepos, random_cubes_are_uniform) {
  std::array<std::array<double, 24>, 3> seen = {};
  Random random(1);
  for (int i = 0; i < 48000; i++) {
    Cube cube = random_cube(random);
    require_solvable(cube);
    seen[0][2 * cube.edge[0] + cube.flip[0]]++;
    seen[1][2 * cube.edge[11] + cube.flip[11]]++;
    seen[2][3 * cube.corner[7] + cube.twist[7]]++;
  }
  for (const auto &counts : seen) {
    double chi_square = 0;
    for (double count : counts) chi_square += (count - 2000) * (count - 2000) / 2000;
    EXPECT_LT(chi_square, 60); // by chance, fails less than once in ten thousand
  }
}
