// The picture of a cube, and the controls that step through a solution on it.

import { button, enable, find, html, markCurrent, stamp } from "./dom.js";
import { movesOf, reversed, turned, turnOf } from "./geometry.js";
import { drawNet } from "./net.js";
import { drawSolid } from "./solid.js";

/** @import { Turn } from "./geometry.js" */

const turnMilliseconds = 260;
const playMilliseconds = 650;

export class Player {
  #solid;
  #net;
  #steps;
  #list;
  #position;
  #buttons;
  /** The cube before each move, and after the last. @type {string[]} */
  #states = [];
  /** @type {string[]} */
  #moves = [];
  #at = 0;
  #fromBelow = false;
  #frame = 0;
  #timer = 0;

  /** @param {HTMLElement} root */
  constructor(root) {
    stamp(root, "player");
    this.#solid = find(".solid", SVGSVGElement, root);
    this.#net = find(".net", HTMLElement, root);
    this.#steps = find(".steps", HTMLElement, root);
    this.#list = find(".moves", HTMLElement, root);
    this.#position = find(".position", HTMLElement, root);
    this.#buttons = {
      first: button(root, "first", () => this.go(0)),
      back: button(root, "back", () => this.go(this.#at - 1)),
      play: button(root, "play", () => (this.#timer ? this.go(this.#at) : this.#play())),
      forward: button(root, "forward", () => this.go(this.#at + 1)),
      last: button(root, "last", () => this.go(Infinity)),
      tilt: button(root, "tilt", () => this.#tilt()),
    };
  }

  /** Shows `cube` with `solution` ready to step through, and `at` of its moves made.
   * @param {string} cube */
  show(cube, solution = "", at = 0) {
    this.#moves = movesOf(solution);
    this.#states = [cube];
    this.#moves.forEach((move, k) => this.#states.push(turned(this.#states[k], turnOf(move))));
    this.#list.replaceChildren(...this.#moves.map((move, k) => {
      const control = html("button", { type: "button", tabindex: -1 }, move);
      control.addEventListener("click", () => this.go(k + 1));
      return control;
    }));
    this.#steps.hidden = this.#moves.length === 0;
    this.#at = at;
    this.go(at);
  }

  /** Stops playing, and shows the cube after `target` moves. @param {number} target */
  go(target) {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#moveTo(Math.max(0, Math.min(target, this.#moves.length)));
  }

  /** Acts on a key that steps, and says whether it was one. @param {string} key */
  press(key) {
    /** @type {Record<string, HTMLButtonElement | undefined>} */
    const keys = {
      ArrowLeft: this.#buttons.back, ArrowRight: this.#buttons.forward, p: this.#buttons.play,
    };
    if (this.#steps.hidden || !keys[key]) return false;
    keys[key].click();
    return true;
  }

  #play() {
    if (this.#at === this.#moves.length) this.#at = 0;
    const next = this.#at + 1;
    this.#timer = next < this.#moves.length ? setTimeout(() => this.#play(), playMilliseconds) : 0;
    this.#moveTo(next);
  }

  #tilt() {
    this.#fromBelow = !this.#fromBelow;
    this.#buttons.tilt.setAttribute("aria-pressed", `${this.#fromBelow}`);
    this.#moveTo(this.#at);
  }

  /** @param {number} target */
  #moveTo(target) {
    const from = this.#at;
    this.#at = target;
    cancelAnimationFrame(this.#frame);
    if (Math.abs(target - from) === 1 && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      const turn = turnOf(this.#moves[Math.min(from, target)]);
      this.#animate(this.#states[from], target > from ? turn : reversed(turn), performance.now());
    } else {
      drawSolid(this.#solid, this.#states[target], this.#fromBelow);
    }
    drawNet(this.#net, this.#states[target]);
    this.#showPosition();
  }

  /** @param {string} cube @param {Turn} turn @param {number} start */
  #animate(cube, turn, start) {
    const time = (performance.now() - start) / turnMilliseconds;
    if (time >= 1) {
      drawSolid(this.#solid, this.#states[this.#at], this.#fromBelow);
      return;
    }
    const eased = time * time * (3 - 2 * time);
    drawSolid(this.#solid, cube, this.#fromBelow, { ...turn, angle: turn.angle * eased });
    this.#frame = requestAnimationFrame(() => this.#animate(cube, turn, start));
  }

  #showPosition() {
    const { first, back, play, forward, last } = this.#buttons;
    const at = this.#at;
    for (const control of [first, back]) enable(control, at > 0);
    for (const control of [forward, last]) enable(control, at < this.#moves.length);
    play.setAttribute("aria-pressed", `${this.#timer !== 0}`);
    markCurrent(this.#list.children, this.#list.children[at - 1]);
    this.#position.textContent = at === 0 ? "At the start" : `After step ${at}, ${this.#moves[at - 1]}`;
  }
}
