\chapter{fuzzing}{Trying to break the readers}
\after{cubefile}

@* Purpose. The tests of the other chapters try the inputs that we thought of. A
{\it fuzzer\/} tries the rest. It mutates texts at random, watches which
branches each one takes, and keeps those that reach somewhere new. Given a few
sample files as {\it seeds}, it works its way into corners that no person would. The
command
\begintt
make fuzz FUZZ_SECONDS=600
\endtt
builds this chapter's program with libFuzzer, together with the sanitizers that
catch stray memory accesses and undefined arithmetic, and runs it for that long.

A crash is only the crudest kind of failure. So for each input we also check
promises that must hold for {\it any\/} text, and stop the program if one is
broken. The input that did it is saved in \.{build/fuzz}; give it to \.{build/fuzz/readers} to see the
failure again. The seeds are the files in \.{tests/files}.
@^fuzzer@>

@ A broken promise is named
and then turned into a crash, which is what a fuzzer understands.

@<Crash if a promise is broken@>=
void require(bool holds, const char *promise) {
  if (holds) return;
  std::fprintf(stderr, "broken promise: %s\n", promise);
  std::abort();
}

@ The program has no |main|, since libFuzzer supplies that. It calls one function, by its C name, with each input in turn. The
length of the input chooses the options, so that any file of cubes will do for a
seed. The text is read once as a single cube and twice as a file.

@s LLVMFuzzerTestOneInput normal
@<Try one input@>=
extern @["C"@]
int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
  const std::string text(data, data + size);
  Reading reading;
  if (size % 11 < 2) reading.format = size % 11 ? Format::moves : Format::facelets;
  if (size % 5 > 2) reading.size = size % 5 == 3 ? 0 : 2;
  if (size % 13 == 0) reading.faces = face_order("ULFRBD");
  if (size % 17 < 2) reading.sessions = size % 17 ? "all" : "1,Normal";
  check_cube(text, reading);
  const std::string whole = account_of(text, reading, 16384);
  require(whole == account_of(text, reading, 1 + size % 7), "chunks do not matter");
  return 0;
}

@* The promises. Nothing but a |Failure| may be thrown, and it must blame the
input. Its message must be fit for a terminal, and whatever it points at must
exist.

@<Check a refusal@>=
void check_failure(const Failure &failure, std::string_view text) {
  const std::string message = failure.what();
  require(failure.code <= Code::too_large, "the input is to blame");
  require(!message.empty() && printable(message) == message, "a clean message");
  for (int sticker : failure.stickers)
    require(sticker >= 0 && sticker < 54, "the stickers exist");
  if (!failure.place) return;
  require(failure.place->offset + failure.place->length <= text.size(),
          "the place is in the text");
  const std::string mark = marked(text, *failure.place);
  require(mark.size() < 1000 && utf8_of(mark) == mark, "a clean mark");
}

@ A cube that is accepted must be solvable, must have six different colours, and
must survive being drawn and read back from the drawing.

@<Check a position@>=
void check_position(const Position &position) {
  if (position.size == 3) require_solvable(position.cube);
  for (int c = 0; c < 6; ++c)
    require(face_showing(position, Color(c)) < 6, "six colours");
  const Position again =
      read_position(net_text(position, false), Reading{Format::guess, position.size});
  require(color_letters_of(again) == color_letters_of(position), "a round trip");
}

@ Moves that are accepted must survive being written out, and being simplified.
We skip the long ones, which would only slow the fuzzer down.

@<Check the text as one cube@>=
void check_cube(const std::string &text, const Reading &reading) {
  std::optional<Position> position;
  Turns turns;
  try {
    position = read_position(text, reading);
    turns = read_moves(text);
  } catch (const Failure &failure) {
    check_failure(failure, text);
  }
  if (position) check_position(*position);
  if (turns.size() > 1000) return;
  require(read_turns(text_of(turns)) == turns, "moves survive writing");
  require(facelets_of(after(Position(), turns)) ==
              facelets_of(after(Position(), simplified(turns))),
          "simplifying keeps the cube");
}

@ A file must yield its entries in order, each with a cube or a failure; and it
must yield the same ones however its bytes are cut into chunks.

@<Check the text as a file@>=
std::string account_of(const std::string &text, const Reading &reading, std::size_t chunk) {
  const Source whole = text_source(text);
  Source source;
  source.read = [&](char *into, std::size_t) { return whole.read(into, chunk); };
  std::string account;
  CubeFile file(source, reading, [&](std::string_view notice) {
    require(printable(notice) == notice, "a clean notice");
    account += notice;
  });
  std::uint64_t line = 1;
  while (const std::optional<Entry> entry = file.next()) {
    require(entry->line >= line, "lines in order");
    require(entry->position.has_value() != entry->failure.has_value(), "one outcome");
    require(utf8_of(entry->text) == entry->text, "valid UTF-8");
    require(entry->cube.offset + entry->cube.length <= entry->text.size(), "the cube is in it");
    line = entry->line;
    if (entry->failure) check_failure(*entry->failure, entry->text);
    account += std::to_string(line) +
               (entry->failure ? entry->failure->what() : facelets_of(*entry->position));
  }
  return account;
}

@* Not printed.

@(fuzzing_fuzz.cpp@>=
#include <cstdio>
#include <cstdlib>
#include "cubefile.h"
#include "draw.h"
using namespace cw;

namespace {
@<Crash if a promise is broken@>@;
@<Check a refusal@>@;
@<Check a position@>@;
@<Check the text as one cube@>@;
@<Check the text as a file@>@;
}
@<Try one input@>@;
