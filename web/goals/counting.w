\chapter{counting}{Counting the cases of any goal}
\after{pruning question}

@* Purpose. How many looks are there at each distance from a goal? The answer is a census, and it tells a cuber how
rare her lucky start was. The command \.{cubeweb census eoxcross} counts our goal, and finds that nine looks in ten
need nine or ten moves, and that just six need twelve. She may also want to see those six; so a |Tally| can list the
looks of its last layer, if there are no more of them than the caller can use.
\figure{1}{The looks of our goal at each depth, and the way in which \web{drills} will draw each depth.}

There are two ways to count. A sweep needs two bits for every look, however few layers are wanted. That is 1.2
gigabytes for our goal, and ten billion for the whole cube. Lists need sixteen bytes, but only for the looks that
they meet. So the one serves for all of a small space, and the other for the beginning of any.

@<Declare the census@>=
struct Tally {
  CensusLog layers;
  std::vector<Painting> looks; // at the last depth, in order
};
Tally count_looks(const Question &question, const Question::Branch &branch, int last_depth,
                  std::uint64_t most_listed, const Job &job);
void add_layers(CensusLog &total, const CensusLog &more);

@* By a sweep. We make the |Space| and sweep it, as if for a table, but keep no distances. The sweep may tell us of
rows from any thread.

@<Count by a sweep@>=
static Tally by_sweep(const MaskGoal &goal, const Puzzle &puzzle, const std::string &task, int last_depth,
                      std::uint64_t most_listed, const Job &job) {
  CoordinateCache made;
  Space space(goal, puzzle, made, job);
  space.plan.task = task;
  space.plan.last_depth = last_depth;
  Tally tally;
  std::mutex noting;
  tally.layers = sweep(space.grid, space.plan, job, [&](int depth, std::uint64_t row, auto fresh) {
    if (depth != last_depth) return;
    const std::lock_guard<std::mutex> lock(noting);
    for (std::size_t word = 0; word < fresh.size(); word++)
      for (std::uint64_t bits = fresh[word]; bits != 0 && tally.looks.size() < most_listed; bits &= bits - 1)
        tally.looks.push_back(space.look_at(64 * (row * fresh.size() + word) + std::countr_zero(bits),
                                            goal.mask, puzzle.group.orbit));
  });
  return tally;
}

@* By lists. The plain method is this. Make every move on every look of the latest layer, sort the results, drop the
duplicates, and drop whatever is in that layer or the one before. No move can lead further back than that. What is left
is the next layer.

A look is kept as a |Key|, with a digit for each place as in \web{space: Coordinates}: five bits for each edge in one
word, and in the other five for each corner and four for each centre.

@<Pack a look into two words@>=
struct Key {
  std::uint64_t edges = 0, others = 0;
  bool operator==(const Key &) const = default;
  bool operator<(const Key &that) const { return edges != that.edges ? edges < that.edges : others < that.others; }
};
int shift_of(int place) { return place < 6 ? 40 + 4 * place : place < 14 ? 5 * (place - 6) : 5 * (place - 14); }
int digit_of(const Key &key, int place) {
  return int((place < 14 ? key.others : key.edges) >> shift_of(place) & (place < 6 ? 15 : 31));
}
Key key_of(const Painting &look) {
  Key key;
  for (int place = 0; place < 26; place++)
    (place < 14 ? key.others : key.edges) |= std::uint64_t(look[cubies().all[place].first] & 31) << shift_of(place);
  return key;
}
void paint(Painting &look, int place, int digit, const Painting &mask) { // if any sticker has that digit
  const Cubie &cubie = cubies().all[place];
  int sticker = int(std::find(mask.begin(), mask.end(), 32 * cubie.kind + digit) - mask.begin());
  for (int k = 0, side = cubie.first; k < cubie.sides && sticker < sticker_count; k++, side = cubies().next[side])
    look[side] = mask[std::exchange(sticker, cubies().next[sticker])];
}

@ A stroke turns each digit into one digit of the new key, so we tabulate that, by painting one cubie and seeing where
it goes. A neighbour is then put together from 26 entries of the table.

Now for the difficulty. The whole cube has 7,618,438 looks at depth~6, which fit in 122 megabytes. But their neighbours
are eighteen times as many, and would take over two gigabytes to sort. We do not need them all at once. Deal the keys
into 4096 {\it buckets\/} by a hash. Equal keys fall into the same bucket, so each bucket can be sorted and weeded by
itself. A {\it pass\/} makes all the neighbours, keeps those of as many buckets as there is room for, and lets the
others go. So we can trade memory for time, and the last layer, which is only to be counted, is never held whole.
@^bucket@>

@<Keep layers in buckets@>=
constexpr std::size_t bucket_count = 4096;
using Layer = std::vector<std::vector<Key>>; // each bucket sorted
std::size_t bucket_of(const Key &key) {
  return (key.edges + key.others * 0xc2b2ae3d27d4eb4f) * 0x9e3779b97f4a7c15 >> 52;
}
struct Lister {
  Lister(const MaskGoal &goal, const MoveSet &moves);
  void add_neighbours(const Key &key, int cost, std::size_t first, std::size_t last, Layer &next) const;
  std::uint64_t pass(std::size_t first, std::size_t last, std::size_t expected, Layer &next, const Job &job) const;
  std::array<std::size_t, 5> strokes = {}; // how many there are of each cost
  std::array<std::vector<Key>, 5> moved; // by cost; then by place, digit and stroke
  std::deque<Layer> layers; // the latest first
  int dearest = 1;
};

@ As for a sweep, reducible strokes are left out. Those that remain may cost more than one.

@<Make strokes on keys@>=
Lister::Lister(const MaskGoal &goal, const MoveSet &moves) : layers(1, Layer(bucket_count)) {
  for (int place = 0; place < 26; place++)
    for (int digit = 0; digit < 32; digit++) {
      Painting one = {};
      paint(one, place, digit, goal.mask);
      for (const Stroke &stroke : moves.strokes)
        if (!stroke.reducible) moved.at(stroke.cost).push_back(key_of(painted(one, stroke.effect)));
    }
  for (int cost = 1; cost < 5; cost++)
    if ((strokes[cost] = moved[cost].size() / 26 / 32) > 0) dearest = cost;
  for (const Painting &look : goal.looks) layers[0][bucket_of(key_of(look))].push_back(key_of(look));
  for (std::vector<Key> &bucket : layers[0]) std::sort(bucket.begin(), bucket.end());
}
void Lister::add_neighbours(const Key &key, int cost, std::size_t first, std::size_t last, Layer &next) const {
  std::array<const Key *, 26> rows;
  for (int place = 0; place < 26; place++) rows[place] = &moved[cost][(32 * place + digit_of(key, place)) * strokes[cost]];
  for (std::size_t m = 0; m < strokes[cost]; m++) {
    Key made;
    for (int place = 0; place < 14; place++) made.others |= rows[place][m].others;
    for (int place = 14; place < 26; place++) made.edges |= rows[place][m].edges;
    if (const std::size_t b = bucket_of(made); b >= first && b < last) next[b].push_back(made);
  }
}

@ Here is one pass, for the buckets from |first| up to |last|. A stroke of cost~$c$ is made on the layer that is $c$
back, and may lead to one that is $2c$ back. Both lists are sorted, so one walk along them does the weeding.

@<Make one pass@>=
std::uint64_t Lister::pass(std::size_t first, std::size_t last, std::size_t expected, Layer &next,
                           const Job &job) const {
  for (std::size_t b = first; b < last; b++) next[b].reserve(expected);
  for (int cost = 1; cost <= std::min<int>(dearest, layers.size()); cost++)
    for (const std::vector<Key> &bucket : layers[cost - 1]) {
      if (!bucket.empty()) job.check();
      for (std::size_t i = 0; i < bucket.size() && strokes[cost] > 0; i++) add_neighbours(bucket[i], cost, first, last, next);
    }
  std::uint64_t count = 0;
  for (std::size_t b = first; b < last; b++) {
    std::vector<Key> &keys = next[b];
    if (!keys.empty()) job.check();
    std::sort(keys.begin(), keys.end());
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    for (const Layer &layer : layers) {
      auto old = layer[b].begin();
      std::erase_if(keys, [&](const Key &key) {
        while (old != layer[b].end() && *old < key) ++old;
        return old != layer[b].end() && *old == key;
      });
    }
    count += keys.size();
  }
  return count;
}

@ A layer that will be needed again is kept. We ask for its memory first, supposing that every neighbour is new. What
room is left, up to a gigabyte, decides the number of passes; and the threads share those out.

@<Count by lists@>=
static Tally by_lists(const Question::Branch &branch, const MoveSet &moves, const std::string &task, int last_depth,
                      std::uint64_t most_listed, const Job &job) {
  Lister lister(branch.goal, moves);
  Tally tally;
  double unseen = branch.reach.looks() - double(branch.goal.looks.size());
  tally.layers = {finished_layer(branch.goal.looks.size(), sizeof(Key) * branch.goal.looks.size(), Clock::now())};
  for (int depth = 1; depth <= last_depth && unseen > 0.5; depth++) {
    const Clock::time_point began = Clock::now();
    std::uint64_t neighbours = 0, room = 1 << 30;
    for (int cost = 1; cost <= std::min(lister.dearest, depth); cost++)
      neighbours += lister.strokes[cost] * tally.layers[depth - cost].count;
    const double wanted = std::min({double(neighbours), unseen, depth < last_depth ? unseen : double(most_listed)});
    const std::uint64_t kept = sizeof(Key) * std::uint64_t(wanted), bytes = sizeof(Key) * (neighbours + neighbours / 4);
    while (room > 4000000 && !memory_allows(job, kept + room + room / 2)) room /= 2;
    require_memory(job, kept + room, fmt::format("{} beyond depth {}", task, depth));
    @<Make the passes, and |count| the |next| layer@>@;
    tally.layers.push_back(finished_layer(count, sizeof(Key) * count, began));
    unseen -= double(count);
    lister.layers.push_front(std::move(next));
    lister.layers.resize(std::min<std::size_t>(lister.layers.size(), 2 * lister.dearest));
  }
  @<Unpack the latest layer into |tally.looks|@>@;
  return tally;
}

@ Once we have counted more than is wanted, a bucket is thrown away as soon as it is done.

@<Make the passes, and |count| the |next| layer@>=
Layer next(bucket_count);
std::atomic<std::uint64_t> count = 0;
const std::size_t passes = std::min<std::uint64_t>(bucket_count, std::max(job.threads, 1) * (1 + bytes / room));
parallel_for(job, task, passes, [&](std::size_t p, int) {
  const std::size_t first = p * bucket_count / passes, last = (p + 1) * bucket_count / passes;
  count += lister.pass(first, last, bytes / sizeof(Key) / bucket_count, next, job);
  const bool keeps = double(count) < wanted + 0.5;
  for (std::size_t b = first; b < last; b++) next[b] = keeps ? std::vector(next[b]) : std::vector<Key>();
});

@ A key gives back its look, digit by digit.

@<Unpack the latest layer into |tally.looks|@>=
for (const std::vector<Key> &bucket : lister.layers[0])
  for (std::size_t i = 0; i < bucket.size() && tally.looks.size() < most_listed; i++) {
    Painting &look = tally.looks.emplace_back();
    for (int place = 0; place < 26; place++) paint(look, place, digit_of(bucket[i], place), branch.goal.mask);
  }

@* Choosing. We take lists if the sequences that are short enough are few beside the looks, or if the sweep does not
fit. What counts as few, one in a hundred, is a policy. With no limit on the depth lists are
hopeless; and if the sweep would then need more than a terabyte, we blame the request and not the machine.

@<Count the looks of a branch@>=
Tally count_looks(const Question &question, const Question::Branch &branch, int last_depth,
                  std::uint64_t most_listed, const Job &job) {
  const Puzzle &puzzle = *question.puzzle;
  const std::string task = "counting the cases of " + question.name;
  const TableDesign design(branch.goal, puzzle);
  const double bytes = design.scratch + design.bytes - design.layout.entries * design.bits / 8;
  const bool limited = last_depth <= MoveSet::longest;
  if (!limited && bytes > 1e12)
    throw Failure(Code::usage, fmt::format("the goal {} has too many cases to count: {:.2g}, which would take {} of "
        "memory; --depth counts the nearest", question.name, branch.reach.looks(),
        bytes < 1e19 ? size_text(std::uint64_t(bytes)) : "over 10 EB"));
  const bool lists = limited && (bytes > 1e12 || !memory_allows(job, std::uint64_t(bytes)) ||
      100 * double(branch.goal.ends.size()) * double(puzzle.moves.sequences(last_depth)) < branch.reach.looks());
  if (!lists) require_memory(job, std::uint64_t(bytes), task);
  Tally tally = lists ? by_lists(branch, puzzle.moves, task, last_depth, most_listed, job)
                      : by_sweep(branch.goal, puzzle, task, last_depth, most_listed, job);
  while (tally.layers.back().count == 0) tally.layers.pop_back();
  if (int(tally.layers.size()) <= last_depth || tally.layers.back().count > most_listed) tally.looks = {};
  std::sort(tally.looks.begin(), tally.looks.end());
  return tally;
}

@ No look is in two branches of a goal, so their counts add.

@<Add up the branches@>=
void add_layers(CensusLog &total, const CensusLog &more) {
  total.resize(std::max(total.size(), more.size()));
  for (std::size_t d = 0; d < more.size(); d++)
    total[d] = CensusLayer{total[d].count + more[d].count, total[d].bytes + more[d].bytes, 0,
                           total[d].seconds + more[d].seconds, more[d].resident};
}

@* Testing. The two ways share nothing but the strokes, so each can referee the other. We ask for one depth at a time,
which makes the choice fall on lists at first and on the sweep later, and hold both to \web{plainsearch}.

@<Compare both ways with the plain search@>=
TEST(counting, finds_the_looks_that_the_plain_search_does) {
  const MaskGoal goal = choices_of({.home = "UF DF URF", .loose = "U"}, any_slots).at(0).goal;
  for (const Metric metric : {Metric::stm, Metric::htm, Metric::qtm}) {
    const auto puzzle = std::make_shared<Puzzle>(MoveSet(plain_turns("U U2 U' R2 F F' M M' M2"), metric));
    const Question question("three", {goal}, puzzle, false);
    std::map<int, std::vector<Painting>> layers;
    for (const auto &[look, depth] : PlainSearch(goal, puzzle->moves, 8).distance) layers[depth].push_back(look);
    for (auto &[depth, looks] : layers) {
      std::sort(looks.begin(), looks.end());
      EXPECT_TRUE(count_looks(question, question.branches.at(0), depth, looks.size(), on_threads(2)).looks == looks);
    }
  }
}

@* Exercises. With 300 megabytes, about how many passes does it take to count the whole cube's layer~7?
\answer{Layers 5 and~6 take 131 megabytes, which leaves room for 64 at a time. The 137 million neighbours take 2.7
gigabytes with their margin, so there are some forty passes for each thread.}

@ Why must the bucket of a key not be simply its first twelve bits?
\answer{Near the goal most cubies are still home, so most keys would begin alike, and one bucket would get nearly all.}

@* Not printed.
@(counting.h@>=
#pragma once
#include "pruning.h"
#include "question.h"
namespace cw {
@<Declare the census@>@;
}

@
@(counting.cpp@>=
#include "counting.h"
#include <fmt/format.h>
#include <algorithm>
#include <bit>
#include <deque>
#include "parallel.h"
namespace cw {
namespace {
@<Pack a look into two words@>@;
@<Keep layers in buckets@>@;
@<Make strokes on keys@>@;
@<Make one pass@>@;
}
@<Count by a sweep@>@;
@<Count by lists@>@;
@<Count the looks of a branch@>@;
@<Add up the branches@>@;
}

@
@(counting_test.cpp@>=
#include <gtest/gtest.h>
#include "counting.h"
#include "plainsearch.h"
#include "recipes.h"
using namespace cw;
@<Compare both ways with the plain search@>@;
