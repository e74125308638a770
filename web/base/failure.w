\chapter{failure}{Saying what went wrong}
\after{cubepos}

@* Purpose. Most cubes that a solver refuses were typed by a person who has
the real cube in one hand, and who believes that they typed it correctly.
``Invalid cube'' is no help to them. They need the cause, and the place. A
script that feeds us a million lines needs something else: a short word that
it can compare, and that will be spelled the same way next year.

This chapter gives both in one exception, |Failure|, the only one that the
inner layers throw on purpose. A reader of moves that meets a stray \.{Q} in the
third byte of \.{R Q} says
\begintt
throw Failure(Code::syntax, "Q is not a move", Place{2, 1});
\endtt
and thinks no more about it. The library never prints and never exits, for it
cannot know whether it serves a terminal, a robot or a web page. Whoever
catches the failure does know: the command line draws a mark under the place,
the page outlines the guilty stickers, and both go on to the next cube.

@* Causes. The causes fall into four families, according to who can do
something about them.

\point {\it The text is not a cube.} It cannot be read (|syntax|), it has too
many or too few stickers (|sticker_count|) or too many of one colour
(|color_count|), or it passes one of our limits (|too_large|).

\point {\it It is a cube, but no turning can reach it.} Some place holds
colours that no piece has (|impossible_piece|), or one of the three laws of
\web{cubepos: require_solvable} is broken (|flipped_edge|, |twisted_corner|, |swapped_pieces|).

\point {\it The cube is fine, but there is no answer.} We proved that none
exists within the limits given (|no_solution|), or we stopped looking
(|timeout|, |cancelled|). The difference matters: only the first is a fact
about the cube.

\point {\it The cube is not to blame.} The request makes no sense (|usage|),
memory or disk gave out (|machine|), or one of our own checks caught us in a
mistake (|internal|). That last is what we say in place of a wrong answer.

@<Name the causes@>=
enum class Code {
  syntax, sticker_count, color_count, impossible_piece,
  flipped_edge, twisted_corner, swapped_pieces, too_large,
  no_solution, timeout, cancelled, usage, machine, internal
};
std::string_view name_of(Code code);

@ The names appear in JSON output, where other people's programs depend on
them, so they never change. We spell them out in a |switch| with no default:
the compiler then objects to a cause that has no name.

@<Spell out the names@>=
std::string_view name_of(Code code) {
  switch (code) {
  case Code::syntax: return "syntax";
  case Code::sticker_count: return "sticker-count";
  case Code::color_count: return "color-count";
  case Code::impossible_piece: return "impossible-piece";
  case Code::flipped_edge: return "flipped-edge";
  case Code::twisted_corner: return "twisted-corner";
  case Code::swapped_pieces: return "swapped-pieces";
  case Code::too_large: return "too-large";
  case Code::no_solution: return "no-solution";
  case Code::timeout: return "timeout";
  case Code::cancelled: return "cancelled";
  case Code::usage: return "usage";
  case Code::machine: return "machine";
  case Code::internal: break;
  }
  return "internal";
}

@* Evidence. Besides its cause and a sentence for people, a failure may point
at something. A |Place| is a run of bytes in the text that was read, counted
in UTF-8 from zero. Stickers are numbered as in \web{cubepos: stickers_of}.
\figure{1}{One failure, as a person and as a program see it.}

The evidence is public and may be changed in flight. A routine that hands part
of a line to another can catch the failure, add its own offset to the place,
and throw it on.

@<Declare a failure and its evidence@>=
struct Place {
  std::size_t offset = 0, length = 0;
};
class Failure : public std::runtime_error {
public:
  Failure(Code cause, const std::string &message)
      : std::runtime_error(message), code(cause) {}
  Failure(Code cause, const std::string &message, Place where)
      : std::runtime_error(message), code(cause), place(where) {}
  Failure(Code cause, const std::string &message, std::vector<int> marks)
      : std::runtime_error(message), code(cause), stickers(std::move(marks)) {}
  Code code;
  std::optional<Place> place;
  std::vector<int> stickers;
};

@* Not printed.

@(failure.h@>=
#pragma once
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>
namespace cw {
@<Name the causes@>@;
@<Declare a failure and its evidence@>@;
}

@
@(failure.cpp@>=
#include "failure.h"
namespace cw {
@<Spell out the names@>@;
}

@ The names are a promise to scripts, and the evidence survives a handler that does not know it.

@(failure_test.cpp@>=
#include "failure.h"
#include <gtest/gtest.h>
using namespace cw;
TEST(failure, names_never_change) {
  std::string names;
  for (int c = 0; c <= static_cast<int>(Code::internal); c++)
    names += std::string(name_of(static_cast<Code>(c))) + " ";
  EXPECT_EQ(names, "syntax sticker-count color-count impossible-piece "
                   "flipped-edge twisted-corner swapped-pieces too-large "
                   "no-solution timeout cancelled usage machine internal ");
}
TEST(failure, carries_its_evidence) {
  try {
    throw Failure(Code::syntax, "Q is not a move", Place{2, 1});
  } catch (const std::exception &caught) {
    EXPECT_STREQ(caught.what(), "Q is not a move");
    const Failure &failure = dynamic_cast<const Failure &>(caught);
    EXPECT_EQ(failure.code, Code::syntax);
    const Place place = failure.place.value_or(Place());
    EXPECT_EQ(std::string("R Q").substr(place.offset, place.length), "Q");
    EXPECT_TRUE(failure.stickers.empty());
  }
}
