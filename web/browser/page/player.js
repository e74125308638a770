// The picture of a cube, and the controls that step through a solution on it.

import { button, enable, find, html, markCurrent, stamp } from "./dom.js";
import { movesOf, reversed, turned, turnOf } from "./geometry.js";
import { drawNet } from "./net.js";
import { drawSolid, usualEye } from "./solid.js";

/** @import { Turn } from "./geometry.js" */

const turnMilliseconds = 260;
const playMilliseconds = 650;

/** The address of a solution on alg.cubing.net, which writes a space as _ and a prime as -.
 * @param {string} setup @param {string} solution @param {boolean} isPocket */
function addressOf(setup, solution, isPocket) {
  /** @param {string} moves */
  const written = (moves) => moves.replaceAll(" ", "_").replaceAll("'", "-");
  const puzzle = isPocket ? "&puzzle=2x2x2" : "";
  return `https://alg.cubing.net/?setup=${written(setup)}&alg=${written(solution)}${puzzle}`;
}

export class Player {
  #solid;
  #net;
  #outward;
  #list;
  #position;
  #buttons;
  /** The cube before each move, and after the last. @type {string[]} */
  #states = [];
  /** @type {string[]} */
  #moves = [];
  #at = 0;
  #eye = usualEye;
  #frame = 0;
  #timer = 0;

  /** @param {HTMLElement} root */
  constructor(root) {
    stamp(root, "player");
    this.#solid = find(".solid", SVGSVGElement, root);
    this.#net = find(".net", HTMLElement, root);
    this.#outward = find(".outward", HTMLAnchorElement, root);
    this.#list = find(".moves", HTMLElement, root);
    this.#position = find(".position", HTMLElement, root);
    this.#buttons = {
      first: button(root, "first", () => this.go(0)),
      back: button(root, "back", () => this.go(this.#at - 1)),
      play: button(root, "play", () => (this.#timer ? this.go(this.#at) : this.#play())),
      forward: button(root, "forward", () => this.go(this.#at + 1)),
      last: button(root, "last", () => this.go(Infinity)),
      tilt: button(root, "tilt", () => this.#look(
        { ...usualEye, pitch: this.#eye.pitch < 0 ? usualEye.pitch : -usualEye.pitch })),
    };
    this.#followDrags();
  }

  /** Shows `cube` with `solution` ready to step through, and `at` of its moves made.
   * `setup` is moves that make the cube.
   * @param {string} cube */
  show(cube, { solution = "", setup = "", at = 0 } = {}) {
    this.#moves = movesOf(solution);
    this.#states = [cube];
    this.#moves.forEach((move, k) => this.#states.push(turned(this.#states[k], turnOf(move))));
    this.#list.replaceChildren(...this.#moves.map((move, k) => {
      const control = html("button", { type: "button", tabindex: -1 }, move);
      control.addEventListener("click", () => this.go(k + 1));
      return control;
    }));
    this.#outward.href = addressOf(setup, solution, cube.length === 24);
    this.#outward.hidden = this.#moves.length === 0;
    enable(this.#buttons.play, this.#moves.length > 0);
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
    if (this.#moves.length === 0 || !keys[key]) return false;
    keys[key].click();
    return true;
  }

  #play() {
    if (this.#at === this.#moves.length) this.#at = 0;
    const next = this.#at + 1;
    this.#timer = next < this.#moves.length ? setTimeout(() => this.#play(), playMilliseconds) : 0;
    this.#moveTo(next);
  }

  /** A drag across the whole picture turns the cube half way round. */
  #followDrags() {
    const solid = this.#solid;
    let [x, y] = [0, 0];
    solid.addEventListener("pointerdown", (event) => {
      [x, y] = [event.clientX, event.clientY];
      solid.setPointerCapture(event.pointerId);
    });
    solid.addEventListener("pointermove", (event) => {
      if (!solid.hasPointerCapture(event.pointerId)) return;
      const scale = Math.PI / solid.clientWidth;
      const pitch = this.#eye.pitch + (event.clientY - y) * scale;
      this.#look({
        yaw: this.#eye.yaw + (event.clientX - x) * scale,
        pitch: Math.max(-Math.PI / 2, Math.min(pitch, Math.PI / 2)),
      });
      [x, y] = [event.clientX, event.clientY];
    });
  }

  /** @param {import("./solid.js").Eye} eye */
  #look(eye) {
    this.#eye = eye;
    this.#buttons.tilt.setAttribute("aria-pressed", `${eye.pitch < 0}`);
    drawSolid(this.#solid, this.#states[this.#at], eye);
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
      drawSolid(this.#solid, this.#states[target], this.#eye);
    }
    drawNet(this.#net, this.#states[target]);
    this.#showPosition();
  }

  /** @param {string} cube @param {Turn} turn @param {number} start */
  #animate(cube, turn, start) {
    const time = (performance.now() - start) / turnMilliseconds;
    if (time >= 1) {
      drawSolid(this.#solid, this.#states[this.#at], this.#eye);
      return;
    }
    const eased = time * time * (3 - 2 * time);
    drawSolid(this.#solid, cube, this.#eye, { ...turn, angle: turn.angle * eased });
    this.#frame = requestAnimationFrame(() => this.#animate(cube, turn, start));
  }

  #showPosition() {
    const { first, back, play, forward, last } = this.#buttons;
    const at = this.#at;
    for (const control of [first, back]) enable(control, at > 0);
    for (const control of [forward, last]) enable(control, at < this.#moves.length);
    play.setAttribute("aria-pressed", `${this.#timer !== 0}`);
    markCurrent(this.#list.children, this.#list.children[at - 1]);
    const current = this.#list.children[at - 1];
    const bottom = current instanceof HTMLElement ? current.offsetTop + current.offsetHeight : 0;
    this.#list.scrollTop = bottom - this.#list.clientHeight;
    this.#position.textContent = at === 0 ? "At the start" : `After step ${at}, ${this.#moves[at - 1]}`;
  }
}
