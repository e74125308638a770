@i prelude.w
\chapter{overview}{A book that solves cubes}

@* What this is. Rubik's cube has 43,252,003,274,489,856,000 positions, and
every one of them is within twenty moves of solved. The program in this book
finds twenty such moves in less time than it takes you to blink, and with
nothing in its hands but a few tables that it works out for itself. It will
also prove that a solution is the shortest, find the best opening for a
speedcuber's method, deal her practice scrambles of an exact difficulty, solve the
$2\times2\times2$, and tell you which sticker you copied wrongly. It runs as a
command, as a library, from Python, and in a web page.
\begintt
cubeweb solve "R U R' F2 D"
cubeweb scramble --goal xxcross --depth 9
\endtt
The book is not a description of the program. It {\it is\/} the program: the
compiler is given the very code that you see on these pages, and the tests that
close each chapter are the ones that are run. Donald Knuth called this {\it
literate programming}. The author writes for a person, in the order in which a
person can best understand, and leaves it to a tool to put the pieces in the
order that a compiler wants.
@^Knuth, Donald Ervin@>

We assume that you can read \CPLUSPLUS/ and have held a cube. We don't assume
that you can solve one. By the end you should be able to write a solver of your
own, and to say where its time goes.

@* The one idea. Nearly everything here is a variation on a single method, so
let us meet it at once.

To find a shortest solution, try all sequences of one move, then all of two,
and so on. Each further move multiplies the work by about 13, so this {\it
iterative deepening\/} gives out at around ten moves, far short of twenty. It
needs a way to see that a branch is hopeless without following it.
@^iterative deepening@>

So {\it forget something}. Peel the stickers off most of the pieces, and you
have a smaller puzzle, with perhaps a few million states, or a few billion. That
one we can measure completely, spreading outwards from its solved state and
writing each state's distance in a {\it pruning table}. Now, whatever solves the real cube
also solves the peeled one. Therefore {\it the real cube needs at least as many
moves as the table says}. A bound that never overestimates is called {\it
admissible}, and it lets the search turn back, with a clear conscience, as soon
as the table's number exceeds the moves that are left. Iterative deepening with
such a bound is known as IDA*.
@^admissible bound@>@^pruning table@>@^IDA*@>
\figure{1}{A search for a solution of three moves. Each position shows the
table's bound. The shaded ones cannot finish in time, and all that lies below
them is never visited.}

Three questions remain, and they fill the book. What should we forget, so that
the table is small and yet knows a lot? How do we number what is left, so that a
move is a lookup? And how do we keep the processor busy, when every step reads a
random place in a table far too large for its caches?

@* The way of one cube. One scramble goes with us through all the chapters:
$$\hbox{\example.}$$
Each letter turns one face (up, right, front, down, left or back) a quarter turn
clockwise; a prime turns it the other way, and a 2 turns it twice. Here is what
becomes of that line of text.
\figure{2}{The example as it arrives, after phase one, and after phase two.}

\point {\it It is read.} The text might have been moves or stickers, typed by
hand or cut from a spreadsheet. The \web{reader} decides which, and if it is not
a possible cube, says why.

\point {\it It becomes pieces.} Stickers are a poor way to think. \web{cubepos}
records which of the eight corners and twelve edges is in each place, and how it
is turned. In our example the corner at up-right-front is the one that belongs
at down-front-right.

\point {\it It becomes three numbers.} Herbert Kociemba's {\it two-phase
algorithm\/} first aims for a halfway house, where the top and bottom show only
white and yellow and the middle layer holds its own edges. For that it can
forget which piece is which, and \web{kocsymm} reduces the cube to the twists of
its corners, the flips of its edges, and the places of the middle four: here
(1461, 1308, 309).
@^Kociemba, Herbert@>

\point {\it Phase one.} The table of \web{phase1prune} knows the distance to the
halfway house for every such triple. Ours is ten moves, for instance
$$\hbox{\alg{U B2 U' R B' R' B2 R' D B}.}$$

\point {\it Phase two.} From there the cube can be solved by turning the top and
bottom freely and the sides only by halves. \web{phase2prune} does it in
thirteen:
$$\hbox{\alg{U' F2 L2 U' R2 U' R2 U B2 U' R2 B2 U2}.}$$

\point {\it Again, and again.} That makes 23, and we want 20. But there are a
great many ways through phase one, and now and then one of them lands much
nearer to solved. Chapter \web{twophase} tries them, by the thousand if need be, until it
is lucky.

\point {\it It is checked.} The answer is replayed on the cube. Only if that
leaves the cube solved is it printed.

@ A speedcuber would ask something else of the same scramble: not the whole
solution, which no one could plan in fifteen seconds, but the shortest way to
the first few pieces. That question has its own part of the book, beginning at
\web{slots}. The method is the same, but there the peeled puzzle is the very one
that she cares about, and the tables can be exact. From \web{mask} on she may
peel the cube as she likes, and turn only the layers that she likes, and the program
decides for itself what to forget.

@* The layers. The chapters are arranged in layers, which are also the folders
of \.{web/}. A chapter may use those in its own layer and in the layers beneath.
Three solvers stand side by side and know nothing of one another, and the optimal
solver stands on the first; when a practice scramble needs two of them, they are
introduced in the library. The
linter refuses an \.{\#include} that breaks these rules.
\figure{3}{The layers. Each rests on those below it.}

A few habits hold everywhere. A table is built or loaded once and never changes
afterwards, so threads share it without locks. No global variable ever changes.
Nothing below the command line prints or exits; it returns a value or throws a
\web{failure}. And an answer never depends on the number of threads, unless you
have asked for the best that can be found in a given time.

@* What to read. Each chapter is a file of its own, and its name, wherever it
appears in blue, is a link. Nobody need read them all. {\it If you have one
evening}, read \web{cubepos}, \web{kocsymm}, \web{advice}, \web{phase1prune},
\web{phase2prune}, \web{descent} and \web{twophase}, which are the heart of the solver. {\it If you
have one hour}, read \web{cubepos} and \web{pocket}, which solve a smaller cube
completely by the same means.

Here is the whole book, in an order in which little is used before it is
explained. We begin with the puzzle, and how to solve it.
\def\part#1{\noalign{\medskip\hbox{\bf#1}\smallskip}}
\def\chapters#1{\table{\quad\hbox to8em{##\hfil}&\hbox to30em{##\hfil}}{#1}}
\chapters{
\part{The puzzle}
\web{cubepos}&Pieces, moves and products; which positions are possible.\cr
\web{symmetry}&The 48 ways to look at one cube.\cr
\web{turns}&Wide turns, slices and rotations.\cr
\web{stickers}&The cube as a permutation of 54 stickers.\cr
\web{moveset}&Which moves are allowed, and what each costs.\cr
\web{group}&All that some moves can make.\cr
\web{ease}&Which of two solutions is easier to turn.\cr
\part{What all searches share}
\web{band}&Moving 256 rows of bits at once.\cr
\web{sweep}&Breadth-first search, a row at a time.\cr
\web{agenda}&How to search without ever waiting for memory.\cr
\web{idastar}&IDA*: the shortest solutions first.\cr
\web{solutionset}&Getting the same answer from any number of threads.\cr
\web{rejection}&Drawing cubes until one fits.\cr
\web{pocket}&The $2\times2\times2$: every position in one small table.\cr
\part{Solving the whole cube}
\web{packed}&A cube in two registers, turned by byte shuffles.\cr
\web{kocsymm}&The two phases, and how to number their positions.\cr
\web{phase1sweep}&Measuring two billion positions, a row at a time.\cr
\web{advice}&An entry that says which moves are worth trying.\cr
\web{phase1prune}&The large table, with an entry for everything.\cr
\web{phase1near}&A small stand-in for it, built in a moment.\cr
\web{phase2prune}&Finishing the cube, or quickly saying that it can't be done.\cr
\web{descent}&Listing every way through phase one.\cr
\web{tails}&Its last four moves, ready made.\cr
\web{twophase}&The two-phase algorithm, tuned.\cr
\web{exhaust}&Trying every sequence of one length.\cr
\web{meeting}&Meeting in the middle, for cubes that are nearly solved.\cr
\web{search}&The solver that puts these together.\cr
\web{repertoire}&The same search for any robot: other metrics, five faces.\cr
\part{The shortest solution}
\web{placement}&A smaller group to aim at.\cr
\web{prooftable}&Ten billion distances, in two bits each.\cr
\web{openings}&Beginnings that a cube's symmetry makes alike.\cr
\web{bothends}&Searching from both ends.\cr
\web{optimal}&Proving that nothing is shorter.\cr
\web{exactdistance}&A random cube at an exact distance.\cr}

@ The next two parts are for speedcubers. The first solves one family of goals with
tables made by hand, and the second makes such tables for any goal by itself.
\chapters{
\part{The speedcuber's start}
\web{slots}&Crosses, pairs, and the five goals that they make.\cr
\web{plaincross}&A slow search that is obviously right.\cr
\web{crosscoord}&Numbering the states, and making one slot serve for all.\cr
\web{xcross}&The depth of each of 73 million states.\cr
\web{xxcross}&The first layers of a space too large to tabulate in passing.\cr
\web{complete}&All 21 billion states after all.\cr
\web{crosssearch}&One fast search for all five goals.\cr
\web{exactdepth}&Drawing fairly from the cases of one exact depth.\cr
\web{crosses}&Choosing among the tables.\cr
\part{Any goal, with any moves}
\web{mask}&Every goal is a painted cube.\cr
\web{plainsearch}&A slow search for any goal, obviously right.\cr
\web{recipes}&The first steps of the methods, as masks.\cr
\web{reach}&Knowing at once that a goal is out of reach.\cr
\web{question}&The targets of a question: colours, facings and slots.\cr
\web{space}&Numbering the looks of a painted cube.\cr
\web{pruning}&A pruning table for any mask.\cr
\web{planner}&Choosing what to forget.\cr
\web{masksearch}&One fast search for every goal.\cr
\web{masksolver}&Tables that grow with the work.\cr
\web{drills}&Dealing and counting the cases of any goal.\cr
\web{spelling}&Writing a scramble in the moves allowed.\cr}

@ The rest can be read in any order, as curiosity or need arises. The first
group is about people, the second about computers, and the third joins
everything into something that can be run.
\chapters{
\part{Cubes as people write them}
\web{text}&Bytes, characters, and what word processors do to a prime.\cr
\web{position}&A cube with colours, held some way up.\cr
\web{notation}&Reading moves, with groups and commutators.\cr
\web{facelets}&Reading stickers.\cr
\web{piecelists}&Reading lists of pieces.\cr
\web{hyperlinks}&Reading the moves in a link.\cr
\web{diagnosis}&Saying what is wrong with an impossible cube.\cr
\web{labels}&The numbers and names that stand round a cube.\cr
\web{reader}&Telling moves from stickers.\cr
\web{lines}&Lines of text, in any encoding.\cr
\web{cells}&Finding the cube in a row of a spreadsheet.\cr
\web{puzzles}&Passing over the scrambles of other puzzles.\cr
\web{timers}&The text files of two timers.\cr
\web{jsontext}&Finding one's way in JSON.\cr
\web{exports}&Scrambles inside JSON.\cr
\web{records}&Several lines for a cube, or several cubes to a line.\cr
\web{cubefile}&Whole files of cubes.\cr
\web{draw}&Pictures, for a terminal and in SVG.\cr
\web{fuzzing}&Trying to break all of the above.\cr}
\chapters{
\part{The machine}
\web{failure}&One exception, with a cause and a place.\cr
\web{random}&Random numbers that are the same everywhere.\cr
\web{job}&Deadlines, progress and cancelling.\cr
\web{machine}&How many cores and how much memory we really have.\cr
\web{parallel}&One loop on many cores.\cr
\web{pipeline}&A stream of cubes, answered in order.\cr
\web{pages}&Memory for large tables.\cr
\web{tablefile}&A file in which every byte is checked.\cr
\web{tables}&Building a table once, whatever goes wrong.\cr
\part{The library, the command and the page}
\web{library}&The public header.\cr
\web{goals}&Every goal is a row.\cr
\web{catalogue}&Every table is a row.\cr
\web{tablecache}&Fetching tables when they are first needed.\cr
\web{solver}&Answering for the cube as it is held.\cr
\web{cases}&Scrambles and censuses.\cr
\web{jsonform}&Answers for other programs.\cr
\web{release}&A program that must keep working.\cr
\web{options}&From words to a request.\cr
\web{console}&Answers, complaints and progress bars.\cr
\web{batch}&One cube or a million.\cr
\web{commands}&The program itself.\cr
\web{binding}&The same library in a web browser.\cr
\web{extension}&The same library in Python.\cr}

@* How to read a web. The source of a chapter is called a {\it web}, and is
written in \.{CWEB}, the system of Knuth and Silvio Levy. One tool {\it weaves\/}
it into the pages that you are reading, and another {\it tangles\/} it into
files for the compiler.
@^Levy, Silvio@>
\figure{4}{One source, two destinations.}

A chapter is a sequence of numbered {\it sections}. Each has some prose, and
then, as a rule, some code with a name in angle brackets. Here is a specimen.
\def\named#1#2{$\langle\,$#1\ {\eightrm#2}$\,\rangle$}
\long\def\specimen#1{\medskip{\parindent0pt\leftskip3em\rightskip3em#1\par}\medskip\flushnext}
\specimen{{\bf 7.}\quad A sequence is undone by undoing its moves, from the last
to the first.\smallskip
\named{Undo the sequence}{7}${}\equiv{}$\par
\quad|std::reverse(moves.begin(), moves.end())|;\par
\quad\named{Replace each move by its inverse}{8}\par
{\eightrm This code is used in section 3.}}
The sign $\equiv$ after the name says ``this is what the name stands for.''
Wherever the name appears in other code, as it does here in section~3, the
tangler puts this code in its place. It is not a call; it is plain substitution,
and the code sees the variables around it. The code in turn may use names that
are explained later, and the small number says where. So you can read a routine
as an outline, and descend only into the parts that interest you.

When a name is followed by ${+}{\equiv}$, the code is added to what the name
already stands for. A name in typewriter type, such as
\named{\.{cubepos.h}}{2}, is a file to be written. Most chapters write a header,
its implementation, a test, and, where speed matters, a benchmark.

@ The code is set as mathematics is. Keywords and types are {\bf bold},
variables are {\it italic}, and a few operators have their traditional signs.
\table{\hfil#\hfil\quad&\hfil#\hfil\qquad\qquad&\hfil#\hfil\quad&\hfil#\hfil}{
you see&it means&you see&it means\cr\rule
|a == b|&\.{a == b}&|a && b|&\.{a \&\& b}\cr
|a != b|&\.{a != b}&$a\V b$&\.{a {\char124\char124} b}\cr
|a <= b|&\.{a <= b}&|!a|&\.{!a}\cr
|a << b|&\.{a << b}&|a ^ b|&\.{a \^ b}\cr
|p->x|&\.{p->x}&|~a|&\.{\~a}\cr
|a % b|&\.{a \% b}&|1ULL|&\.{1ULL}\cr}
Every chapter ends with an index of its identifiers and a list of its named
pieces. The numbers there are those of sections, not pages, and an underlined
one marks a definition. All of them are links.

You can run what you have read. These two commands test one chapter and time
another:
\begintt
make test-kocsymm
make bench-phase1prune
\endtt
The chapters reckon costs in
lookups and bytes, which do not age; the measured times are kept in
\.{doc/performance.md}. To try an idea of your own, see \.{doc/contributing.md}.

@* Debts. The two-phase algorithm is Herbert Kociemba's, and descends from Morwen
Thistlethwaite's, which had four. Michael Reid reduced its table by symmetry, and
showed how to make an optimal solver of it. Richard Korf brought iterative
deepening and tables of partial cubes together, and first solved random cubes
optimally. Tomas Rokicki made the tables recommend moves, and devised the table and
the search from both ends that our optimal solver uses; with Kociemba, Morley
Davidson and John Dethridge he proved in 2010 that twenty always suffice, and he
published the programs as webs, whose example this book follows and whose names
several of its chapters bear. The idea of a trainer for crosses of a chosen
depth, with a database of the first layers, is that of the programmer known as
or18. Each chapter says what it has borrowed.
@^Kociemba, Herbert@>@^Thistlethwaite, Morwen@>@^Reid, Michael@>
@^Korf, Richard Earl@>@^Rokicki, Tomas@>@^or18@>

@* Index.
