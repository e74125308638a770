// The JavaScript module. cubeweb.d.ts describes it, and binding.w is the other side of each call.
// Its work is to let only well-typed options into WebAssembly, and to turn refusals into errors.

import instantiate from "./core.js";
import { CubeError } from "./error.js";

export { CubeError };

/** @import { Cubeweb, Progress, Shelf, Watch } from "./cubeweb.js" */
/** @typedef {[wanted: string, accepts: (value: unknown) => boolean]} Kind */

/** @type {Kind} */
const text = ["a string", (value) => typeof value === "string"];
/** @type {Kind} */
const filled = ["a string that is not empty", (value) => typeof value === "string" && value !== ""];
/** @type {Kind} */
const texts = ["an array of strings",
  (value) => Array.isArray(value) && Array.from(value).every((item) => typeof item === "string")];
/** @type {Kind} */
const flag = ["true or false", (value) => typeof value === "boolean"];
/** @type {Kind} */
const duration = ["a number from 0 to a billion",
  (value) => typeof value === "number" && value >= 0 && value <= 1e9];
/** @type {Kind} */
const seed = ["a whole number below 2 to the 64th", (value) => (
  typeof value === "number" ? Number.isSafeInteger(value) && value >= 0
    : /^\d{1,20}$/.test(`${value}`) && BigInt(`${value}`) < 2n ** 64n)];
/** @param {number} most @returns {Kind} */
const upTo = (most) => [`a whole number from 0 to ${most}`,
  (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= most];
/** @param {...unknown} choices @returns {Kind} */
const oneOf = (...choices) => [choices.join(" or "), (value) => choices.includes(value)];

const whole = upTo(2 ** 31 - 1);
const reading = { format: oneOf("moves", "facelets"), faces: text };
const aiming = {
  goal: text, color: text, slots: text, facing: text, mask: filled, then: texts, auf: flag,
  moves: filled, metric: oneOf("htm", "qtm", "stm", "atm", "aqtm"), timeout: duration,
};
const drawing = { ...aiming, depth: whole, seed, start: upTo(Number.MAX_SAFE_INTEGER) };

/** The options of each call. @type {Record<string, Record<string, Kind>>} */
const kinds = {
  check: { ...reading, size: oneOf(2, 3), goal: text, color: text, slots: text, facing: text, mask: filled },
  rewrite: { invert: flag, mirror: flag, simplify: flag },
  solve: {
    ...reading, ...aiming,
    maxLength: whole, time: duration, optimal: flag, count: whole, each: flag, to: text,
    sort: oneOf("found", "ease"),
  },
  scramble: drawing,
  prepare: drawing,
  goals: {},
};

/** @param {string} message */
const misuse = (message) => new CubeError({ code: "usage", message });

/** The options as the binding wants them: well typed, and with a seed in decimal.
 * @param {string} method @param {unknown} options */
function checked(method, options) {
  if (typeof options !== "object" || !options) throw misuse("the options must be an object");
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(kinds[method], name)) throw misuse(`${method} has no option ${name}`);
    const [wanted, accepts] = kinds[method][name];
    if (!accepts(value)) throw misuse(`${name} must be ${wanted}`);
  }
  const result = Object.fromEntries(given);
  return { ...result, seed: `${result.seed ?? Math.floor(Math.random() * 2 ** 53)}` };
}

/**
 * The library counts a text's UTF-8 bytes, and JavaScript its UTF-16 units.
 * @param {Uint8Array} bytes @param {{offset?: number, length?: number}} fault
 */
function placeOf(bytes, { offset, length = 0 }) {
  if (offset === undefined) return undefined;
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const [start, end] = [offset, offset + length].map((n) => decoder.decode(bytes.subarray(0, n)).length);
  return { start, end };
}

/**
 * No JavaScript exception may unwind through the C++, so what `watch` throws is put in `thrown`.
 * @param {Watch} watch @param {unknown[]} thrown
 */
function guarded({ onProgress, cancelled }, thrown) {
  /** @param {() => unknown} action */
  const attempt = (action) => {
    try {
      return Boolean(action());
    } catch (error) {
      thrown.push(error);
      return true;
    }
  };
  return {
    onProgress: (/** @type {Progress} */ progress) => { attempt(() => onProgress?.(progress)); },
    cancelled: () => thrown.length > 0 || attempt(() => cancelled?.()),
  };
}

async function readBinary() {
  const url = new URL("core.wasm", import.meta.url);
  if (url.protocol === "file:") {
    const files = "node:fs/promises"; // Named indirectly, so that bundlers leave it alone.
    return (await import(files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`core.wasm could not be loaded (status ${response.status}).`);
  return response.arrayBuffer();
}

/** The shelf as binding.w asks for it. What a shelf throws means only that a table must be built.
 * @param {Shelf | undefined} shelf */
function keeperOf(shelf) {
  /** @type {Uint8Array[] | undefined} */
  let pieces;
  /** @param {() => unknown} action */
  const succeeds = (action) => {
    try {
      action();
      return true;
    } catch {
      pieces = undefined;
      return false;
    }
  };
  return {
    size(/** @type {string} */ name) {
      let size = 0;
      succeeds(() => { size = shelf?.size(name) ?? 0; });
      return Number.isSafeInteger(size) && size > 0 ? size : 0;
    },
    read: (/** @type {string} */ name, /** @type {number} */ offset, /** @type {Uint8Array} */ into) =>
      succeeds(() => shelf?.read(name, offset, into)),
    begin() {
      pieces = [];
      return shelf !== undefined;
    },
    append: (/** @type {Uint8Array} */ bytes) => succeeds(() => pieces?.push(bytes.slice())),
    keep(/** @type {string} */ name) {
      succeeds(() => pieces && shelf?.write(name, pieces));
      pieces = undefined;
    },
  };
}

/** @param {{shelf?: Shelf}} settings @returns {Promise<Cubeweb>} */
export async function load({ shelf } = {}) {
  const core = await instantiate({ wasmBinary: await readBinary(), shelf: keeperOf(shelf) });
  const session = new core.Session();

  /** @param {string} method @param {string} cube @param {object} options @param {Watch} watch */
  function call(method, cube, options = {}, watch = {}) {
    if (typeof cube !== "string") throw misuse("a cube must be a string of moves or stickers");
    const bytes = new TextEncoder().encode(cube);
    /** @type {unknown[]} */
    const thrown = [];
    const answer = JSON.parse(
      session.call(method, bytes, checked(method, options), guarded(watch, thrown)));
    if (thrown.length > 0) throw thrown[0];
    if (answer.error) throw new CubeError({ ...answer.error, place: placeOf(bytes, answer.error) });
    return answer;
  }

  return {
    check: (cube, options) => call("check", cube, options),
    rewrite: (moves, options) => call("rewrite", moves, options).moves,
    solve: (cube, options, watch) => call("solve", cube, options, watch),
    scramble: (options, watch) => call("scramble", "", options, watch),
    prepare: (options, watch) => { call("prepare", "", options, watch); },
    goals: () => call("goals", ""),
    memory: () => ({ used: core.bytesInUse(), heap: core.HEAPU8.length }),
  };
}
