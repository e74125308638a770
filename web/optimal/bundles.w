\chapter{bundles}{Seventy distances for one read}
\after{bothends}

@* Purpose. The search of \web{bothends} spends its time waiting for memory. Each time it waits it is sent a
{\it line\/} of 64 bytes, and uses two bits. This chapter arranges the distances of the medium shape so that the
rest of the line holds what the search will ask for next.
\begintt
const BundleTable table(optimal_tables[0], BundleTable::build(optimal_tables[0], job));
exhaust_from_both_ends(table, starts, 17, kept, job, stats);
\endtt
What will it ask for next? A node's children are judged first by the views of the other end, on which their moves
act {\it from the left}. A domino move on the left does not change a cube's coset of~$H$. So take the six children
that turn \alg{R} or~\alg{L}, and a view~$v$ whose vertical axis is another. Then $\alg{R2}\,v$ and $\alg{L2}\,v$
lie in the same coset of~$H$ as $v$ itself, which has just been looked up. And $\alg{R}\,v$ lies in the same
coset as $\alg{R'}\,v$, for they are the twins of \web{twophase: Premoves}; likewise $\alg{L}\,v$ and
$\alg{L'}\,v$. Six lookups meet only two new cosets of~$H$.

A coset of~$H$ is made of 70 cosets of~$K$, one for each way to place the top corners. We store their distances
side by side, and call them a {\it bundle}. A search then makes as many lookups as before, in two thirds of the time
(\.{planes/medium} and \.{stored/medium}, in \.{make bench-bothends}).
@^bundle@>@^line of cache@>
\figure{1}{Six children and their parent, as one view sees them. Seven lookups read three bundles.}

@ The arrangement has a second virtue. The least distance in a bundle is the distance~$h$ of the whole coset
from~$H$: a way into~$K$ is a way into~$H$, and a way into~$H$ leads one of the seventy into~$K$. The other
distances are seldom much greater. So we keep $h$ once, as the bundle's {\it floor}, and let each entry say only
how far it lies above the floor: 0, 1, 2, or ``3 or more.'' That is the |base| of \web{prooftable}, but chosen
afresh for every seventy entries, and so no entry is left without a bound.
@^floor@>

Seventy entries take 140 bits and the floor four, which makes just eighteen bytes. We think of them as nine
{\it cells\/} of eight entries each; the floor lies where entries 70 and~71 would. So that untouched memory may mean
``far,'' an entry holds 3 less its height, and the floor is kept as 15 less~$h$.

@<Lay out a bundle@>=
struct Bundle {
  static constexpr int entries = 70;
  std::array<std::uint16_t, 9> cells;
  int floor() const { return 15 - (cells[8] >> 12); }
  int height(unsigned entry) const { return 3 - (cells[entry / 8] >> entry % 8 * 2 & 3); }
};

@ There are four such tables. The large one heeds the pairs in the slice, and so has three bundles where the
others have one; they lie together. Two more are for other metrics, since the moves of one metric say little about
the distance in another. Each table is exact as far as its |last| distance, and of anything further says one more.
Tests use a table of few |flips|, which ignores the flip altogether and is built in a moment.

@<Describe the tables of bundles@>=
struct BundleShape {
  std::string_view name;
  Metric metric;
  Shape group;
  int last;
  std::uint32_t flips = flip_count; // or 1
  std::uint32_t pairings() const { return group.pairs ? 3 : 1; }
  std::uint32_t row_length() const { return flips * pairings(); }
};
inline constexpr std::array<BundleShape, 4> optimal_tables = {{@/
  {"optimal", Metric::htm, medium_shape, 11}, {"optimal-large", Metric::htm, large_shape, 11},@/
  {"optimal-qtm", Metric::qtm, medium_shape, 13}, {"optimal-stm", Metric::stm, medium_shape, 10}}};

@* Numbering the bundles. All the cubes of a bundle must be reduced by the same symmetry, so the top corners can
have no say in choosing it. We let the twist and the slice choose together. Their 1,082,565 pairs fall into 68,355
classes, which is within two per cent of a sixteenth. A class is a {\it row}, with a bundle for every flip.

The symmetry then acts on the rest. It changes the way of the top corners, which is the |entry|. It moves the
flip, and the flip is corrected as always. And it may change which of the three ways to pair the slice edges we
have.

@<Find the place of a cube@>=
struct Key {
  std::uint32_t pair; // $495\cdot{}$twist + slice
  std::uint16_t flip;
  std::uint8_t bottoms; // a bit for each place that holds a bottom corner
};
struct Place {
  std::uint32_t bundle, entry;
};
Key key_of(const Packed &cube) const {
  const unsigned twist = places.twist_of(cube), slice = slices[bits_of(cube.edges, 3) & 4095];
  return Key{twist * slice_count + slice, std::uint16_t(bits_of(cube.edges, 4) & 2047), std::uint8_t(bits_of(cube.corners, 2))};
}
Place place_of(Key key, const Packed &cube) const {
  const std::uint32_t reduction = reductions[key.pair], s = reduction % 16;
  const std::uint32_t bundle = reduction / 16 ^ flip_images[s][key.flip];
  if (!shape.group.pairs) return Place{bundle, entry_of[s][key.bottoms]};
  return Place{3 * bundle + pairings[places.edge_images[places.digits_of(cube).edges][s].way], entry_of[s][key.bottoms]};
}

@ Each pair of a twist and a slice has a |reduction|, in which we have done as much of that as we can. They are read at random, and
so lie on huge pages.

@<Keep the rows@>=
Block memory = Block(3 * huge_page);
const std::span<std::uint32_t> reductions = {memory.as<std::uint32_t>(), std::size_t{twist_count} * slice_count};
  // $16\cdot(2048\cdot\hbox{row}+\hbox{correction})+\hbox{symmetry}$
std::array<std::uint16_t, 4096> slices = {}; // by the places that hold slice edges
std::array<std::array<std::uint16_t, flip_count>, 16> flip_images = {};
std::array<std::array<std::uint8_t, 256>, 16> entry_of = {};
std::vector<std::uint8_t> pairings; // by way to place the edges
std::array<std::vector<Cube>, slice_count> edges_with; // by slice and pairing
std::vector<Coset> rows;

@ A pair that no earlier row has claimed begins a new one, and claims its images, telling each the way back.

@<Sort the twists and slices into rows@>=
BundleIndex::BundleIndex(const BundleShape &of) : shape(of) {
  std::fill(reductions.begin(), reductions.end(), UINT32_MAX);
  for (const Cube &cube : places.edge_ways) {
    std::vector<Cube> &alike = edges_with[slices[bits_of(pack(cube).edges, 3) & 4095] = maps.coset_of(pack(cube)).slice];
    pairings.push_back(alike.size());
    alike.push_back(cube);
  }
  std::array<int, 16> back;
  for (int s = 0; s < 16; s++) {
    back[s] = inverse_symmetry(s);
    for (unsigned flip = 0; flip < flip_count; flip++) flip_images[s][flip] = maps.flip_under(flip, s) % shape.flips;
    for (int way = 0; way < Bundle::entries; way++)
      entry_of[s][key_of(pack(places.corner_ways[way])).bottoms] = places.corner_images[way][s];
  }
  for (std::uint32_t pair = 0; pair < reductions.size(); pair++) {
    if (reductions[pair] != UINT32_MAX) continue;
    const Coset coset = {std::uint16_t(pair / slice_count), 0, std::uint16_t(pair % slice_count)};
    for (int s = 15; s >= 0; s--) {
      const Coset image = maps.conjugate_of(coset, s);
      const std::uint32_t correction = maps.conjugate_of(Coset{0, 0, image.slice}, back[s]).flip & (shape.flips - 1);
      reductions[image.twist * slice_count + image.slice] = 16 * (shape.flips * rows.size() + correction) + back[s];
    }
    rows.push_back(coset);
  }
}

@ To look up many cubes we go in stages, as always. The |reductions| take four megabytes, which is too much for the
nearer caches, so we announce those reads too. Nothing is done to find out which cubes share a bundle. They come
one after another, and the processor's cache sees to the rest.

@<Look up many cubes@>=
void BundleTable::look_up(std::span<const Packed> cubes, std::uint8_t *bounds) const {
#ifdef __x86_64__
  if (wide) return look_up_widely(index, block.as<Bundle>(), furthest, cubes, bounds);
#endif
  std::array<BundleIndex::Key, most_at_once> keys;
  std::array<BundleIndex::Place, most_at_once> found;
  const Bundle *bundles = block.as<Bundle>();
  const int cap = furthest;
  for (std::size_t i = 0; i < cubes.size(); i++) {
    keys[i] = index.key_of(cubes[i]);
    announce_read(&index.reductions[keys[i].pair]);
  }
  for (std::size_t i = 0; i < cubes.size(); i++) found[i] = index.place_of(keys[i], cubes[i]);
  for (std::size_t i = 0; i < cubes.size(); i++) {
    announce_read(&bundles[found[i].bundle].cells[found[i].entry / 8]);
    announce_read(&bundles[found[i].bundle].cells[8]);
  }
  for (std::size_t i = 0; i < cubes.size(); i++) {
    const Bundle &bundle = bundles[found[i].bundle];
    bounds[i] = std::min(bundle.floor() + bundle.height(found[i].entry), cap);
  }
}

@* Sixteen at a time. So few reads now go to memory that the arithmetic takes as long as the waiting. Recent x86-64
processors have registers of 512 bits, and can {\it gather}: read sixteen places of a table into sixteen {\it lanes\/} of
32 bits. For those we say the same things again, a lane for each cube. (The large table keeps to the plain way.)

Two packed cubes fill a register, and one instruction collects a chosen bit from each of its 64 bytes. So we get a word for each
cube, with the bits of its corners in the low half and those of its edges in the high. Three such words tell all that we need.
@^gather@>

@<Take three words from each cube@>=
alignas(64) std::array<std::array<std::uint32_t, ProofTable::most_at_once>, 3> words;
const auto bits = [](char of_corners, char of_edges) { // to take from the first seven twists, and so on
  return std::array<Bytes, 4>{Bytes{} + of_corners, Bytes{} + of_edges, Bytes{} + of_corners, Bytes{} + of_edges};
};
const std::array<std::array<Bytes, 4>, 3> wanted = {bits(0x10, 0x10), bits(0x20, 0x08), bits(0x04, 0)};
for (std::size_t i = 0; i < lanes; i += 2) {
  const __m512i two = _mm512_maskz_loadu_epi64(i + 1 < cubes.size() ? 255 : i < cubes.size() ? 15 : 0, cubes.data() + i);
#pragma GCC unroll 3
  for (int k = 0; k < 3; k++) {
    const std::uint64_t both = _mm512_test_epi8_mask(two, _mm512_loadu_si512(&wanted[k]));
    std::memcpy(&words[k][i], &both, 8);
  }
}

@ A gather always reads four bytes, so we clear those that belong to the next entry of the table. Lanes beyond the last cube hold
zeros, and look up something harmless.

@<Look up sixteen cubes at a time@>=
using Lanes = std::uint32_t __attribute__((vector_size(64), may_alias));
template <class Entry> [[gnu::target("avx512bw")]] inline Lanes gather(const Entry *table, Lanes at) {
  return Lanes(_mm512_mask_i32gather_epi32(__m512i(), 0xffff, __m512i(at), table, sizeof(Entry)));
}
[[gnu::target("avx512bw")]] inline Lanes permute(Lanes table, Lanes at) { // by the low four bits
  return Lanes(_mm512_maskz_permutexvar_epi32(0xffff, __m512i(at), __m512i(table)));
}
[[gnu::target("avx512bw")]] static void look_up_widely(const BundleIndex &index, const Bundle *bundles, unsigned cap,
                                                      std::span<const Packed> cubes, std::uint8_t *bounds) {
  const std::size_t lanes = (cubes.size() + 15) / 16 * 16;
  @<Take three words from each cube@>@;
  const auto word = [&](int k, std::size_t i) -> Lanes & { return *reinterpret_cast<Lanes *>(&words[k][i]); };
  const Lanes ternary = {0, 1, 3, 4, 9, 10, 12, 13, 27, 28, 30, 31, 36, 37, 39, 40};
  for (std::size_t i = 0; i < lanes; i += 16) {
    const Lanes ones = word(0, i), twos = word(1, i);
    const Lanes twist = permute(ternary, ones) + 2 * permute(ternary, twos) +
                        81 * (permute(ternary, ones >> 4 & 7) + 2 * permute(ternary, twos >> 4 & 7));
    word(1, i) = twist * slice_count + (gather(index.slices.data(), twos >> 16 & 4095) & 0xffff);
  }
  for (std::size_t i = 0; i < lanes; i += 16) word(1, i) = gather(index.reductions.data(), word(1, i));
  for (std::size_t i = 0; i < lanes; i += 16) {
    const Lanes reduction = word(1, i), s = reduction % 16;
    const Lanes flip = gather(index.flip_images[0].data(), s * flip_count + (word(0, i) >> 16 & 2047)) & 0xffff;
    word(0, i) = 9 * (reduction / 16 ^ flip); // the bundle's first cell
    word(2, i) = gather(index.entry_of[0].data(), s * 256 + (word(2, i) & 255)) & 255;
  }
  const std::uint16_t *cells = bundles->cells.data();
  for (std::size_t i = 0; i < cubes.size(); i++) {
    announce_read(cells + words[0][i]);
    announce_read(cells + words[0][i] + 8);
  }
  for (std::size_t i = 0; i < lanes; i += 16) {
    const Lanes entry = word(2, i), cell = entry < 64 ? entry / 8 : 7;
    const Lanes bound = 18 - (gather(cells, word(0, i) + 7) >> 28) - (gather(cells, word(0, i) + cell) >> 2 * (entry - 8 * cell) & 3);
    _mm512_mask_cvtepi32_storeu_epi8(bounds + i, (1U << std::min<std::size_t>(cubes.size() - i, 16)) - 1,
                                     __m512i(bound < cap ? bound : cap));
  }
}

@* Building in place. We should like to make a breadth-first search in the table itself. But an entry of height~3
has lost its distance. Can the search do without it?

It can. Follow a shortest way outwards from~$K$. Each move raises the distance by one, and it raises the floor by one
at most, since the floors are distances too. So {\it along a shortest way the height never falls}. An entry of
height 2 or less is therefore reached through entries of height 2 or less, and those know their distances exactly. The
others need never be visited at all; they are zero from the start.

So pass~$d$ finds the entries whose distance is $d-1$, and tells their neighbours. A neighbour that has heard
nothing yet is at distance~$d$. If its whole bundle has heard nothing, then $d$ is the floor. If the floor is below
$d-2$, there is nothing to write.

To find the entries at distance $d-1$ without reading the whole table, we keep a bit for each bundle, which says that it
|gained| something in the last pass; and another for this pass.

@<Keep the state of a build of bundles@>=
struct Bundler {
  const BundleIndex index;
  const Repertoire &moves = Repertoire::get(index.shape.metric);
  const Shuffler shuffler = Shuffler();
  const std::size_t length = index.shape.row_length(), words = (length + 63) / 64;
  Block table = Block(BundleTable::spec(index.shape).bytes);
  Block flags = Block(2 * words * BundleIndex::row_count * 8);
  std::uint64_t *gained(int depth, std::size_t row) {
    return flags.as<std::uint64_t>() + (2 * row + depth % 2) * words;
  }
  using Spread = std::array<std::array<Bytes, 256>, 9>; // by cell, and by a set of its entries
  std::vector<Spread> spreads = {}; // by stroke and symmetry
  void tabulate();
  void pull(int depth, std::size_t row, Move stroke, std::vector<Bytes> &heard);
  std::uint64_t grow(int depth, std::size_t row);
};

@ A row pulls from its neighbours, and writes only to itself. As in \web{prooftable: Building in place}, a move takes a
whole row to a whole row. It takes each bundle to a bundle, and shuffles the entries in one way for all of them, a way
that depends only on the move and on the symmetry that reduces the neighbouring row. A set of entries is 70 bits, and we
keep it in one vector, a byte for each cell. (A cell with a bit in each entry is |folded| into a byte by laying its high half
between the bits of its low.) To shuffle the set we take a cell at a time, and look up where each set of its eight entries is
|spread|.

@<Tabulate how a move shuffles the entries@>=
constexpr unsigned folded(unsigned cell) { return (cell & 0x55) | (cell >> 7 & 0xaa); }
constexpr unsigned unfolded(unsigned set) { return (set | set << 7) & 0x5555; }
void Bundler::tabulate() { // with plain cubes, since Clang 14 never finishes compiling this packed product for WebAssembly
  const Placements &places = index.places;
  spreads.resize(16 * (moves.stroke_list.back() + std::size_t{1}));
  for (const Move stroke : moves.stroke_list)
    for (int ours = 0; ours < Bundle::entries; ours++) {
      const int moved = places.digits_of(pack(places.corner_ways[ours] * cube_of(turns_in({stroke})))).corners;
      Bytes bit = {};
      bit[ours / 8] = std::int8_t(folded(1 << ours % 8 * 2));
      for (int s = 0; s < 16; s++)
        for (int theirs = places.corner_images[moved][s], set = 0; set < 256; set++)
          if ((set & folded(1 << theirs % 8 * 2)) != 0) spreads[16 * stroke + s][theirs / 8][set] |= bit;
    }
}

@ To pull through one stroke, we first work out which of our bundles each of theirs is the neighbour of. Then we go
through those of theirs that gained something. The |pattern| is what a cell would be if all its entries had the wrong
bits for the distance that we want. So an entry has that distance if both its bits differ from the pattern's.

@<Pull a row through one stroke@>=
void Bundler::pull(int depth, std::size_t row, Move stroke, std::vector<Bytes> &heard) {
  @<Find the |neighbour| of the row, and the way |back| from its bundles; or return if it gained nothing@>@;
  const Spread &spread = spreads[16 * stroke + neighbour % 16];
  const Bundle *theirs = table.as<Bundle>() + their_row * length;
  for (std::size_t word = 0; word < words; word++)
    for (std::uint64_t rest = news[word]; rest != 0; rest &= rest - 1) {
      const std::size_t column = 64 * word + std::countr_zero(rest);
      const Bundle bundle = shared_copy(theirs[column]);
      const unsigned pattern = 0x5555 * (depth - 1 - bundle.floor());
      Bytes told = heard[back[column]];
#pragma GCC unroll 9
      for (int cell = 0; cell < 9; cell++) {
        const unsigned differ = bundle.cells[cell] ^ pattern;
        told |= spread[cell][folded(differ & differ >> 1)];
      }
      heard[back[column]] = told;
    }
}

@ The flip is moved and then conjugated, and both merely carry its bits about and invert some. So it is enough to
follow the flip~0, and one flip for each bit; the others are made of those by exclusive-or.

@<Find the |neighbour| of the row, and the way |back| from its bundles; or return if it gained nothing@>=
const Coset own = index.rows[row], next = moves.after(own, stroke);
const std::uint32_t pair = next.twist * slice_count + next.slice, neighbour = index.reductions[pair];
const std::size_t their_row = neighbour / 16 / index.shape.flips;
const std::uint64_t *news = gained(depth - 1, their_row);
if (std::all_of(news, news + words, [](std::uint64_t word) { return word == 0; })) return;
std::array<std::uint16_t, 3 * flip_count> back;
const std::uint32_t pairings = index.shape.pairings();
for (std::uint32_t pairing = 0; pairing < pairings; pairing++) {
  const Packed edges = shuffler.product(pack(index.edges_with[own.slice][pairing]), moves.packed[stroke]);
  const auto column_of = [&](std::uint16_t flip) {
    return index.place_of({pair, moves.after(Coset{0, flip, 0}, stroke).flip, 0}, edges).bundle - their_row * length;
  };
  std::array<std::uint16_t, flip_count> flips;
  flips[0] = column_of(0) / pairings;
  for (std::uint32_t bit = 1; bit < index.shape.flips; bit *= 2)
    for (std::uint32_t change = flips[0] ^ column_of(bit) / pairings, low = 0; low < bit; low++)
      flips[bit + low] = flips[low] ^ change;
  for (std::uint32_t theirs = column_of(0) % pairings, flip = 0; flip < index.shape.flips; flip++)
    back[flips[flip] * pairings + theirs] = flip * pairings + pairing;
}

@ When a row has |heard| from all its neighbours, it writes down what is |fresh|. We count the bundles that get their
floor in this pass. Those are the cosets of phase one, if we weigh each row by the pairs in its class; so the
builder's census can be checked.

@<Grow a row by one layer@>=
std::uint64_t Bundler::grow(int depth, std::size_t row) {
  std::vector<Bytes> heard(length);
  for (const Move stroke : moves.stroke_list) pull(depth, row, stroke, heard);
  std::fill_n(gained(depth, row), words, 0);
  std::uint64_t count = 0;
  for (std::size_t column = 0; column < length; column++) {
    if ((word_of(heard[column], 0) | word_of(heard[column], 1)) == 0) continue;
    Bundle &ours = table.as<Bundle>()[row * length + column], bundle = ours;
    const int height = std::max(depth - bundle.floor(), 0);
    if (height > 2) continue;
    if (height == 0) bundle.cells[8] = (15 - depth) << 12;
    unsigned any = 0;
    for (int cell = 0; cell < 9; cell++) {
      const unsigned old = bundle.cells[cell], fresh = unfolded(std::uint8_t(heard[column][cell])) & ~(old | old >> 1);
      __atomic_store_n(&ours.cells[cell], old | fresh * (3 - height), __ATOMIC_RELAXED);
      any |= fresh;
    }
    gained(depth, row)[column / 64] |= std::uint64_t{any != 0} << column % 64;
    count += height == 0 ? 1 : 0;
  }
  std::set<int> pairs;
  for (int s = 0; s < 16; s++) {
    const Coset image = index.maps.conjugate_of(index.rows[row], s);
    pairs.insert(image.twist * slice_count + image.slice);
  }
  return count * pairs.size();
}

@ One thread may be reading a bundle while another writes to it. That does no harm. The reader wants the entries at
distance $d-1$, and the writer changes only entries that were zero, to distance~$d$; the floor is old, or the bundle
would not be read. But both bits of an entry must change at once, and so a cell is read and written {\it atomically}.
On a common processor that costs nothing.

@<Read a bundle that may be changing@>=
inline Bundle shared_copy(const Bundle &bundle) {
  Bundle copy;
#pragma GCC unroll 9
  for (int cell = 0; cell < 9; cell++) copy.cells[cell] = __atomic_load_n(&bundle.cells[cell], __ATOMIC_RELAXED);
  return copy;
}

@* Testing. We follow many walks away from~$K$, with whole cubes and none of the builder's tricks. Every bound on the way must be
what its neighbours say it is: one more than the least of theirs, unless that is cut short by its floor or by the end of the table.
And it must be no more than the walk's length. We do that for all four shapes without their flips; and \.{make test-full} does it
for the real tables, where the floors must also have Dik Winter's counts \cite{Winter 1992b}.
@^Winter, Dik@>

@<Count the bounds that disagree with their neighbours@>=
static std::uint64_t faults_in_bundles(const BundleTable &table, std::size_t walks) {
  const Moves &strokes = table.moves.stroke_list;
  const Placements &places = table.index.places;
  std::atomic<std::uint64_t> faults = 0;
  parallel_for(on_threads(usable_cores()), walks, [&](std::size_t walk, int) {
    Random random(walk);
    Cube cube;
    for (int length = 1; length <= 25; length++) {
      cube = cube * cube_of(turns_in({strokes[random.below(strokes.size())]}));
      int least = 99;
      for (const Move stroke : strokes) least = std::min(least, table.bound_of(cube * cube_of(turns_in({stroke}))));
      const int own = table.bound_of(cube), most = std::min(table.floor_of(cube) + 3, table.furthest);
      const bool home = own == 0 && places.index_of(pack(cube)) / flip_count == places.index_of(Packed()) / flip_count;
      if (own > length || (!home && own != std::min(least + 1, most))) faults++;
    }
  });
  return faults;
}

@* Exercises. A bundle takes 18 bytes, and a line of the cache 64. How many lines does a lookup read, on average, if it
must have the floor and one cell?
\answer{The bundles begin at every even place in a line equally often. The boundary of a line falls between cell~$i$ and the last
with chance $(8-i)/32$, and that is about an eighth on average. So a lookup reads $1{1\over8}$ lines. To avoid it, by
putting three bundles in a line, would cost 19 per cent more memory.}

@ The views of a child's own end are $v\,\alg{R}$, $v\,\alg{R2}$ and so on. Do they share bundles too?
\answer{No. On the right even a domino move changes the coset, so each of those lookups waits for a line of its own. That is one
more reason to make them last.}

@* Not printed.
@(bundles.h@>=
#pragma once
#include "prooftable.h"
namespace cw {
@<Lay out a bundle@>@;
@<Describe the tables of bundles@>@;
struct BundleIndex {
  static constexpr std::uint32_t row_count = 68355;
  explicit BundleIndex(const BundleShape &of);
  const BundleShape shape;
  const Kocsymm &maps = Kocsymm::get();
  const Placements places = Placements(shape.group);
  @<Find the place of a cube@>@;
  @<Keep the rows@>@;
};
class BundleTable : public ProofTable {
public:
  static TableSpec spec(const BundleShape &shape) {
    return {std::string(shape.name), 2, std::uint64_t{BundleIndex::row_count} * shape.row_length() * sizeof(Bundle)};
  }
  static std::uint64_t memory(const BundleShape &shape) { return spec(shape).bytes + 6000000; } // to use it
  static Block build(const BundleShape &shape, const Job &job, CensusLog *log = nullptr);
  BundleTable(const BundleShape &shape, Block bundles, bool allow_wide = true);
  void look_up(std::span<const Packed> cubes, std::uint8_t *bounds) const override;
  int floor_of(const Cube &cube) const {
    return block.as<Bundle>()[index.place_of(index.key_of(pack(cube)), pack(cube)).bundle].floor();
  }
  const BundleIndex index;
private:
  Block block;
  [[maybe_unused]] bool wide = false;
};
}
@ The last three passes take nearly all the time, and each about twice as long as the one before.
@(bundles.cpp@>=
#include "bundles.h"
#include <set>
#ifdef __x86_64__
#include <immintrin.h>
#endif
#include "symmetry.h"
namespace cw {
@<Sort the twists and slices into rows@>@;
#ifdef __x86_64__
@<Look up sixteen cubes at a time@>@;
#endif
@<Look up many cubes@>@;
namespace {
@<Keep the state of a build of bundles@>@;
@<Read a bundle that may be changing@>@;
@<Tabulate how a move shuffles the entries@>@;
@<Pull a row through one stroke@>@;
@<Grow a row by one layer@>@;
}
BundleTable::BundleTable(const BundleShape &shape, Block bundles, [[maybe_unused]] bool allow_wide)
  : ProofTable(shape.group, Repertoire::get(shape.metric), shape.last + 1), index(shape), block(std::move(bundles)) {
#ifdef __x86_64__
  wide = allow_wide && !shape.group.pairs && __builtin_cpu_supports("avx512bw");
#endif
}
Block BundleTable::build(const BundleShape &shape, const Job &job, CensusLog *log) {
  const std::string task = "building the table " + std::string(shape.name);
  require_memory(job, spec(shape).bytes / 70 * 71 + 40000000, task);
  Bundler bundler = {BundleIndex(shape)};
  bundler.tabulate();
  const std::uint32_t home = bundler.index.place_of(bundler.index.key_of(Packed()), Packed()).bundle;
  bundler.table.as<Bundle>()[home].cells = {3, 0, 0, 0, 0, 0, 0, 0, 15 << 12}; // entry 0, at distance 0
  *bundler.gained(0, 0) = std::uint64_t{1} << home;
  const Growth growth = {"", 1, UINT64_MAX, BundleIndex::row_count, shape.last, shape.last};
  const CensusLog layers = grow_layers(growth, job, [&](int depth, std::size_t row, int worker) {
    if (worker == 0) job.report(progress_of_passes(task, depth, shape.last, row, BundleIndex::row_count));
    return bundler.grow(depth, row);
  });
  if (log != nullptr) *log = layers;
  return std::move(bundler.table);
}
}
@ The hashes are pinned, since every later release must be able to use the files that this one writes.
@(bundles_test.cpp@>=
#include <gtest/gtest.h>
#include <xxhash.h>
#include "bundles.h"
#include "parallel.h"
#include "symmetry.h"
using namespace cw;
@<Count the bounds that disagree with their neighbours@>@;
TEST(bundles, agree_with_their_neighbours) {
  for (BundleShape shape : optimal_tables) {
    shape.flips = 1;
    shape.last -= 3;
    Block block = BundleTable::build(shape, on_threads(usable_cores()));
    auto *bundles = block.as<Bundle>();
    const BundleTable table(shape, std::move(block));
    EXPECT_EQ(table.index.rows.size(), BundleIndex::row_count);
    EXPECT_EQ(faults_in_bundles(table, 600), 0U) << shape.name;
    for (std::size_t i = 0; i < 5000; i++) bundles[20000 + i].cells[i % 8] = 0;
    EXPECT_GT(faults_in_bundles(table, 600), 0U) << shape.name;
  }
}
static void compare_both_ways(const BundleShape &shape, const Block &block) {
  const auto copy = [&] { return Block(block.size()); };
  std::array<Block, 2> copies = {copy(), copy()};
  for (Block &one : copies) std::memcpy(one.as<char>(), block.as<char>(), block.size());
  const BundleTable wide(shape, std::move(copies[0])), narrow(shape, std::move(copies[1]), false);
  Random random(1);
  for (std::size_t count = 0; count <= ProofTable::most_at_once; count++) {
    std::vector<Cube> cubes;
    std::vector<Packed> packed;
    while (cubes.size() < count) packed.push_back(pack(cubes.emplace_back(random_cube(random))));
    std::vector<std::uint8_t> bounds(count + 1, 99), truth;
    wide.look_up(packed, bounds.data());
    for (const Cube &cube : cubes) truth.push_back(narrow.bound_of(conjugate(cube, int(random.below(16)))));
    truth.push_back(99);
    ASSERT_EQ(bounds, truth);
  }
}
TEST(bundles, many_at_once_are_as_one_by_one_through_any_symmetry) {
  const BundleShape shape = {"", Metric::htm, medium_shape, 9, 1};
  compare_both_ways(shape, BundleTable::build(shape, on_threads(usable_cores())));
}
TEST(DISABLED_full, the_tables_of_bundles_agree_with_their_neighbours) {
  const std::array<std::uint64_t, 4> hashes = {3099124593806780222U, 14199994995846201946U,
                                               11939954413108400408U, 14050287712645667410U};
  for (std::size_t i = 0; i < hashes.size(); i++) {
    const BundleShape &shape = optimal_tables[i];
    CensusLog log;
    Block block = BundleTable::build(shape, on_threads(usable_cores()), &log);
    EXPECT_EQ(XXH3_64bits(block.as<char>(), BundleTable::spec(shape).bytes), hashes[i]) << shape.name;
    if (i == 0) {
      EXPECT_EQ(counts_of(log), (std::vector<std::uint64_t>{1, 4, 50, 592, 7156, 87236, 1043817, 12070278, 124946368,
                                                            821605960, 1199128738, 58202444}));
      compare_both_ways(shape, block);
    }
    EXPECT_EQ(faults_in_bundles(BundleTable(shape, std::move(block)), 200000), 0U) << shape.name;
  }
}
