/**
 * cubeweb in JavaScript: solves, scrambles and checks the 3x3x3 and 2x2x2 cubes.
 *
 *     const cubeweb = await load();
 *     cubeweb.solve("R U R' U'")[0].solution;    // "U R U' R'"
 *
 * Options and answers have the names that they have on the command line and in its JSON. Calls
 * are synchronous, and the first for a goal builds its tables: in a page, make them from a worker.
 */

export type Goal =
  | "cube" | "domino" | "cross" | "xcross" | "xxcross" | "xxxcross" | "f2l" | "2x2"
  | "eo" | "eoline" | "eocross" | "eoxcross" | "eoxxcross" | "eoxxxcross" | "eof2l"
  | "pseudo-cross" | "pseudo-xcross" | "pseudo-xxcross" | "pseudo-xxxcross"
  | "cross+pair" | "xcross+pair" | "xxcross+pair" | "xxxcross+pair" | "pseudo-cross+pair"
  | "block-122" | "block-123" | "block-222" | "block-223" | "oll" | "corners";

export interface GoalInfo {
  name: Goal;
  description: string;
  /** Of the cube. */
  size: 2 | 3;
  /** It is built on a colour, white unless told. */
  color: boolean;
  /** Solving it tries every colour in front. */
  facing: boolean;
  /** How many slots it fills. */
  slots: number;
}

export type Code =
  | "syntax" | "sticker-count" | "color-count" | "impossible-piece" | "flipped-edge"
  | "twisted-corner" | "swapped-pieces" | "too-large" | "no-solution" | "timeout"
  | "cancelled" | "usage" | "machine" | "internal";

export interface Fault {
  code: Code;
  /** The cause, in words that a person can act on. */
  message: string;
  /** The fault is `text.slice(start, end)`. */
  place?: { start: number; end: number };
  /** The stickers to look at, counted from 0 in the order U R F D L B. */
  stickers?: number[];
  /** If `optimal` timed out: the best solution found, its length, and the least that is possible. */
  best?: string;
  best_length?: number;
  lower_bound?: number;
}

/** Every refusal, of a cube or of an option, is thrown as one of these. */
export class CubeError extends Error implements Fault {
  constructor(fault: Fault);
  code: Code;
  place?: { start: number; end: number };
  stickers: number[];
  best?: string;
  best_length?: number;
  lower_bound?: number;
}

export interface ReadOptions {
  /** What the text is; by default it is guessed. */
  format?: "moves" | "facelets";
  /** The order in which the faces' stickers come; by default "URFDLB". */
  faces?: string;
}

/** A goal only says which stickers are `shown`. */
export interface CheckOptions
  extends ReadOptions, Pick<GoalOptions, "goal" | "color" | "slots" | "facing" | "mask"> {
  /** By default 3. */
  size?: 2 | 3;
}

/** The stickers of faces U R F D L B, each row by row. */
export interface Stickers {
  /** As face letters, URFDLB. */
  facelets: string;
  /** As the initials of colours, WRGYOB. */
  colors: string;
  /** With a goal that leaves some out: the colours, with "." for those that do not matter. */
  shown?: string;
}

export interface RewriteOptions {
  invert?: boolean;
  /** Left for right. */
  mirror?: boolean;
  /** Merge and cancel turns. */
  simplify?: boolean;
}

export interface GoalOptions {
  /** By default "cube". */
  goal?: Goal;
  /** To go down: "white" (the default), "white,yellow", "all". */
  color?: string;
  /** "FR", "BL,BR", "adjacent", "opposite" or "any". */
  slots?: string;
  /** The colours that may be in front, for eo goals, blocks and masks. */
  facing?: string;
  /** Instead of `goal`: 54 symbols, faces in the order URFDLB. Equal ones are interchangeable. */
  mask?: string;
  /** The goal also counts as reached where one of these sequences would reach it. */
  then?: string[];
  /** A turn of U before and one after are free. */
  auf?: boolean;
  /** Only these, such as "R,U,F2" or "M,U". */
  moves?: string;
  /** By default every move allowed counts as one. */
  metric?: "htm" | "qtm" | "stm" | "atm" | "aqtm";
  /** Give up after this many seconds. Building tables is not counted. */
  timeout?: number;
}

export interface SolveOptions extends GoalOptions, ReadOptions {
  /** At most this many moves, or the error "no-solution". */
  maxLength?: number;
  /** Keep shortening the solution for this many milliseconds. */
  time?: number;
  /** Prove that nothing is shorter. Every goal but "cube" does so anyway. */
  optimal?: boolean;
  /** Up to this many distinct solutions. */
  count?: number;
  /** `count` solutions for each of the colours. */
  each?: boolean;
  /** Reach this cube instead of the solved one. */
  to?: string;
  /** The order of equally long solutions. */
  sort?: "found" | "ease";
}

export interface Solution {
  /** For the cube as it is held; it may begin with a rotation. */
  solution: string;
  /** Rotations are free. */
  length: number;
  /** It is proved that nothing is shorter. */
  optimal: boolean;
  /** On the bottom and in front, for a goal that is built on a colour. */
  color?: string;
  facing?: string;
  /** As they stand after the rotation. */
  slots?: string[];
  /** For a pseudo goal, the slots of its corners. */
  corners?: string[];
  /** The one of `slots` whose pair is only ready to go in. */
  pair?: string;
  /** With `sort: "ease"`: a heuristic cost of turning. Lower is easier. */
  ease?: number;
}

export interface ScrambleOptions extends GoalOptions {
  /** The length of the optimal solution, exactly. */
  depth?: number;
  /** Below 2 to the 64th. It gives the same cases as the native program's `--seed`. */
  seed?: number | bigint | string;
  /** Which case of that seed, from 0. */
  start?: number;
}

/** A case and a solution of it. */
export interface Scramble extends Solution {
  /** From white on top and green in front. */
  scramble: string;
  facelets: string;
  /** The optimal length, or null where that is not proved. */
  depth: number | null;
  /** In decimal. As `seed` and `start`, these two give the case again. */
  seed: string;
  index: number;
}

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
  /** The stickers of a cube that can be solved; for any other, a CubeError that says why not. */
  check(cube: string, options?: CheckOptions): Stickers;
  /** The moves one by one, with spaces: groups written out, comments left out. */
  rewrite(moves: string, options?: RewriteOptions): string;
  /** At least one solution, shortest first (colour by colour with `each`). */
  solve(cube: string, options?: SolveOptions, watch?: Watch): Solution[];
  /** Every case that fits the options is equally likely. */
  scramble(options?: ScrambleOptions, watch?: Watch): Scramble;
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
