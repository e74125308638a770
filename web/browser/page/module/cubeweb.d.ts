/**
 * cubeweb in JavaScript: solves, scrambles and checks the 3x3x3 and 2x2x2 cubes.
 *
 *     const cubeweb = await load();
 *     cubeweb.solve("R U R' U'")[0].solution;    // "U R U' R'"
 *
 * Options and answers have the names that they have on the command line and in its JSON. Calls
 * are synchronous, and the first for a goal builds its tables: in a page, make them from a worker.
 */

// Made from the library's table of commands: {{script types}}
export type Goal = "cube" | "domino" | "cross" | "xcross" | "xxcross" | "xxxcross" | "f2l" | "2x2" | "eo" | "eoline" | "eocross" | "eoxcross" | "eoxxcross" | "eoxxxcross" | "eof2l" | "pseudo-cross" | "pseudo-xcross" | "pseudo-xxcross" | "pseudo-xxxcross" | "cross+pair" | "xcross+pair" | "xxcross+pair" | "xxxcross+pair" | "pseudo-cross+pair" | "block-122" | "block-123" | "block-222" | "block-223" | "oll" | "corners";
export type Code = "syntax" | "sticker-count" | "color-count" | "impossible-piece" | "flipped-edge" | "twisted-corner" | "swapped-pieces" | "too-large" | "no-solution" | "timeout" | "cancelled" | "usage" | "machine" | "internal";
export interface SolveOptions {
  /** What to reach (default: cube). */
  goal?: Goal;
  /** A goal of one's own: 54 symbols, faces in the order URFDLB; equal ones are interchangeable. */
  mask?: string;
  /** Also done where these moves would finish; several may be given. */
  then?: string[];
  /** A turn of U before and one after are free. */
  auf?: boolean;
  /** Which may go down, such as white,yellow or all; the first wins a tie (default: white). */
  color?: string;
  /** Which may be in front (default: any for solve, else as the rotation leaves it). */
  facing?: string;
  /** Such as FR,BL; or adjacent, opposite or any (default: any for solve, else FR or adjacent). */
  slots?: string;
  /** Only these, such as R,U,F2 or R,r,U,M. */
  moves?: string;
  /** What counts as one move. One of htm, qtm, stm, atm, aqtm (default: every move allowed). */
  metric?: "htm" | "qtm" | "stm" | "atm" | "aqtm";
  /** Reach this pattern, not the solved cube. */
  to?: string;
  /** At most this many moves, or an error. */
  maxLength?: number;
  /** Keep shortening a whole cube's solution for this many milliseconds. */
  time?: number;
  /** Prove that nothing is shorter. */
  optimal?: boolean;
  /** Up to this many solutions, shortest first (default: 1). */
  count?: number;
  /** The order of solutions that are equally long. One of found, ease (default: found). */
  sort?: "found" | "ease";
  /** Answers for each colour, not only the best. */
  each?: boolean;
  /** Give up on one case after this many seconds; fetching tables is not counted (default: 60 for a scramble with a depth). */
  timeout?: number;
  /** What the text is. One of guess, moves, facelets (default: guess). */
  format?: "guess" | "moves" | "facelets";
  /** The order of the stickers' faces (default: URFDLB). */
  faces?: string;
}
export interface ScrambleOptions {
  /** What to reach (default: cube). */
  goal?: Goal;
  /** A goal of one's own: 54 symbols, faces in the order URFDLB; equal ones are interchangeable. */
  mask?: string;
  /** Also done where these moves would finish; several may be given. */
  then?: string[];
  /** A turn of U before and one after are free. */
  auf?: boolean;
  /** Which may go down, such as white,yellow or all; the first wins a tie (default: white). */
  color?: string;
  /** Which may be in front (default: any for solve, else as the rotation leaves it). */
  facing?: string;
  /** Such as FR,BL; or adjacent, opposite or any (default: any for solve, else FR or adjacent). */
  slots?: string;
  /** Only these, such as R,U,F2 or R,r,U,M. */
  moves?: string;
  /** What counts as one move. One of htm, qtm, stm, atm, aqtm (default: every move allowed). */
  metric?: "htm" | "qtm" | "stm" | "atm" | "aqtm";
  /** The optimal length, exactly. */
  depth?: number;
  /** Below 2 to the 64th; it gives the same cases on any machine, with any threads and tables. */
  seed?: number | bigint | string;
  /** Begin with this case of the seed (default: 0). */
  start?: number;
  /** Give up on one case after this many seconds; fetching tables is not counted (default: 60 for a scramble with a depth). */
  timeout?: number;
}
export interface CensusOptions {
  /** What to count. */
  goal?: Goal;
  /** A goal of one's own: 54 symbols, faces in the order URFDLB; equal ones are interchangeable. */
  mask?: string;
  /** Also done where these moves would finish; several may be given. */
  then?: string[];
  /** Which may be in front (default: any for solve, else as the rotation leaves it). */
  facing?: string;
  /** Such as FR,BL; or adjacent, opposite or any (default: any for solve, else FR or adjacent). */
  slots?: string;
  /** Only these, such as R,U,F2 or R,r,U,M. */
  moves?: string;
  /** What counts as one move. One of htm, qtm, stm, atm, aqtm (default: every move allowed). */
  metric?: "htm" | "qtm" | "stm" | "atm" | "aqtm";
  /** Stop at this depth. */
  depth?: number;
  /** Search afresh, and tell what each layer cost. */
  stats?: boolean;
}
export interface ShowOptions {
  /** Grey the stickers that do not matter to it. */
  goal?: Goal;
  /** A goal of one's own: 54 symbols, faces in the order URFDLB; equal ones are interchangeable. */
  mask?: string;
  /** Which may go down, such as white,yellow or all; the first wins a tie (default: white). */
  color?: string;
  /** Which may be in front (default: any for solve, else as the rotation leaves it). */
  facing?: string;
  /** Such as FR,BL; or adjacent, opposite or any (default: any for solve, else FR or adjacent). */
  slots?: string;
  /** Replay these, one move at a time. */
  steps?: string;
  /** What the text is. One of guess, moves, facelets (default: guess). */
  format?: "guess" | "moves" | "facelets";
  /** The order of the stickers' faces (default: URFDLB). */
  faces?: string;
  /** 2 for the 2x2x2, and 3 for the 3x3x3. */
  size?: number;
}
export interface MovesOptions {
  /** The moves that undo them. */
  invert?: boolean;
  /** Exchange left and right. */
  mirror?: boolean;
  /** Merge and cancel turns. */
  simplify?: boolean;
}
/** Why there is no answer. */
export interface Reason {
  code: string;
  /** The cause, in words that a person can act on. */
  message: string;
  /** Of the fault, in bytes of UTF-8. */
  offset?: number;
  /** Of the fault. */
  length?: number;
  /** To look at, from 0, in URFDLB order. */
  stickers?: number[];
  /** Found before optimal timed out. */
  best?: string;
  /** Its length. */
  best_length?: number;
  /** None is shorter than this. */
  lower_bound?: number;
}
/** A goal, and which options apply to it. */
export interface GoalFacts {
  name: string;
  description: string;
  /** Of the cube. */
  size: number;
  /** It is built on a colour, white unless told. */
  color: boolean;
  /** Solving it tries every colour in front. */
  facing: boolean;
  /** How many it fills. */
  slots: number;
}
/** Moves that reach the goal. */
export interface Solution {
  /** For the cube as it is held; it may begin with a rotation. */
  solution: string;
  /** In the metric asked for; rotations are free. */
  length: number;
  /** It is proved that nothing is shorter. */
  optimal: boolean;
  /** On the bottom, after the rotation. */
  color?: string;
  /** As they stand after the rotation. */
  slots?: string[];
  /** The colour in front. */
  facing?: string;
  /** Their slots, for a pseudo goal. */
  corners?: string[];
  /** The slot whose pair is only ready. */
  pair?: string;
  /** With that sort; lower is easier. */
  ease?: number;
}
/** A random case, and a solution of it. */
export interface Scramble {
  /** Moves that make it, from white on top and green in front. */
  scramble: string;
  /** Its stickers, as face letters. */
  facelets: string;
  /** The optimal length, if that is proved. */
  depth: number | null;
  /** For the cube as it is held; it may begin with a rotation. */
  solution: string;
  /** In the metric asked for; rotations are free. */
  length: number;
  /** It is proved that nothing is shorter. */
  optimal: boolean;
  /** On the bottom, after the rotation. */
  color?: string;
  /** As they stand after the rotation. */
  slots?: string[];
  /** The colour in front. */
  facing?: string;
  /** Their slots, for a pseudo goal. */
  corners?: string[];
  /** The slot whose pair is only ready. */
  pair?: string;
  /** With that sort; lower is easier. */
  ease?: number;
  /** With the index as start, it draws the case again. */
  seed: string;
  /** Among the cases of the seed. */
  index: number;
}
/** The positions at one depth, and what it cost to find them. */
export interface Layer {
  depth: number;
  count: number;
  /** That they took, if measured. */
  bytes: number | null;
  /** Of their hash set. */
  load_factor: number | null;
  /** That they took. */
  seconds: number | null;
  /** The bytes of the whole process. */
  resident: number | null;
}
/** The positions at each depth. */
export interface Census {
  /** From depth 0 on. */
  counts: number[];
  /** With stats. */
  layers?: Layer[];
}
/** A move, and the stickers that it leaves. */
export interface Replayed {
  move: string;
  /** As face letters, URFDLB. */
  facelets: string;
  /** As the initials of colours, WRGYOB. */
  colors: string;
  /** With a full stop where the goal does not care. */
  shown?: string;
}
/** The faces U R F D L B, each row by row. */
export interface Stickers {
  /** As face letters, URFDLB. */
  facelets: string;
  /** As the initials of colours, WRGYOB. */
  colors: string;
  /** With a full stop where the goal does not care. */
  shown?: string;
  /** With steps. */
  steps?: Replayed[];
}
/** A sequence, written out. */
export interface Moves {
  moves: string;
}
/** A table, as it is found. */
export interface Table {
  name: string;
  built: boolean;
  /** If one was found. */
  problem: string | null;
  bytes: number;
  bytes_on_disk: number;
  folder: string;
  purpose: string;
}

export interface GoalInfo extends GoalFacts {
  name: Goal;
  size: 2 | 3;
}

export interface Fault extends Omit<Reason, "offset" | "length"> {
  code: Code;
  /** The fault is `text.slice(start, end)`. */
  place?: { start: number; end: number };
}

/** Every refusal, of a cube or of an option, is thrown as one of these. */
export class CubeError extends Error {
  constructor(fault: Fault);
}
export interface CubeError extends Fault {
  stickers: number[];
}

/** A goal only says which stickers are `shown`. The size is 3 unless told. */
export interface CheckOptions extends ShowOptions {}
export interface RewriteOptions extends MovesOptions {}
export interface ReadOptions extends Pick<SolveOptions, "format" | "faces"> {}
/** What solving and scrambling have in common. */
export interface GoalOptions extends Pick<SolveOptions, keyof SolveOptions & keyof ScrambleOptions> {}

export interface Progress {
  task: string;
  done: number;
  /** 0 if it is unknown. */
  total: number;
  /** Of a search, or -1. */
  depth: number;
  nodes: number;
  /** The length to beat while `depth` is being ruled out, or -1. */
  best: number;
}

/** Both are called from within the work. What they throw stops it, and is thrown again. */
export interface Watch {
  onProgress?: (progress: Progress) => void;
  /** Asked often; true stops the work with the error "cancelled". Finished tables are kept. */
  cancelled?: () => boolean;
}

/** In bytes. */
export interface Memory {
  /** What is allocated at this moment, tables included. */
  used: number;
  /** The size of the WebAssembly memory. It never shrinks, so it is also the peak. */
  heap: number;
}

/** A solver and its tables. A cube is moves or stickers, written in any usual way. */
export interface Cubeweb {
  // Made from the table: {{script methods}}
  /** Find moves that reach the goal. */
  solve(cube: string, options?: SolveOptions, watch?: Watch): Solution[];
  /** Draw a uniformly random case. */
  scramble(options?: ScrambleOptions, watch?: Watch): Scramble;
  /** Count the positions at each depth. */
  census(goal: Goal, options?: CensusOptions, watch?: Watch): Census;
  /** Count the positions at each depth. */
  census(options?: CensusOptions, watch?: Watch): Census;

  /** The stickers of a cube that can be solved; for any other, a CubeError that says why not. */
  check(cube: string, options?: CheckOptions): Stickers;
  /** The moves one by one, with spaces: groups written out, comments left out. */
  rewrite(moves: string, options?: RewriteOptions): string;
  /** Builds the tables that `scramble` needs for these options, ahead of the first call. */
  prepare(options?: ScrambleOptions, watch?: Watch): void;
  goals(): GoalInfo[];
  memory(): Memory;
}

/**
 * Somewhere to keep costly tables from one `load` to the next. Every byte that comes back is checked,
 * and what these throw is ignored: a bad shelf costs only time.
 */
export interface Shelf {
  /** In bytes; 0 if there is no such table. */
  size(name: string): number;
  /** Fills `into`, which is valid only during the call. */
  read(name: string, offset: number, into: Uint8Array): void;
  /** Keeps the pieces, one after another, in place of whatever had this name. */
  write(name: string, pieces: Uint8Array[]): void;
}

/** Each call makes a solver of its own. It reads core.wasm from beside this file. */
export function load(settings?: { shelf?: Shelf }): Promise<Cubeweb>;
