// One piece of work at a time, with its progress bar, its Cancel button and its error message.

import { button, find, stamp } from "./dom.js";
import { excerpt, withoutFlags } from "./faults.js";
import { CubeError } from "./module/error.js";

/** @import { Task } from "./engine.js" */
/** @import { Progress } from "./module/cubeweb.js" */

/** Work that is over sooner than this shows no bar. */
const quietMilliseconds = 200;

/** The module writes its messages as phrases. @param {string} text */
export const sentence = (text) =>
  text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".");

export class Activity {
  #panel;
  #label;
  #bar;
  #message;
  #background;
  /** @type {AbortController | undefined} */
  #running;

  /** Work that nobody asked for is in the `background`, and does not move the page.
   * @param {HTMLElement} root */
  constructor(root, { background = false } = {}) {
    this.#background = background;
    stamp(root, "activity");
    this.#panel = find(".working", HTMLElement, root);
    this.#label = find(".working span", HTMLElement, root);
    this.#bar = find("progress", HTMLProgressElement, root);
    this.#message = find(".message", HTMLElement, root);
    button(root, "cancel", () => this.cancel());
  }

  get busy() {
    return this.#running !== undefined;
  }

  /**
   * Abandons any earlier work and does `work`. If that fails, says why, and marks the place
   * if it is a fault in `text`.
   * @param {string} label @param {(task: Task) => Promise<void>} work @param {string} [text]
   */
  async run(label, work, text) {
    this.stop();
    const running = this.#running = new AbortController();
    const { signal } = running;
    const timer = setTimeout(() => {
      if (signal.aborted) return;
      this.#panel.hidden = false;
      this.#bringIntoView(this.#panel);
    }, quietMilliseconds);
    /** @param {Partial<Progress>} progress */
    const onProgress = (progress) => signal.aborted || this.#report(label, progress);
    onProgress({});
    try {
      await work({ signal, onProgress });
      if (!signal.aborted) this.stop();
    } catch (error) {
      const message = error instanceof Error ? error.message : `${error}`;
      const place = error instanceof CubeError && error.place;
      if (!signal.aborted) {
        this.fail(sentence(withoutFlags(message)), text && place ? excerpt(text, place) : "");
      }
    } finally {
      clearTimeout(timer);
    }
  }

  /** Abandons the work, and clears the bar and the message. */
  stop() {
    this.#running?.abort();
    this.#running = undefined;
    this.#panel.hidden = true;
    this.#message.replaceChildren();
  }

  /** Stops at the user's wish, and says whether there was anything to stop. */
  cancel() {
    if (!this.busy) return false;
    this.say("Cancelled.");
    return true;
  }

  /** @param {...(Node | string)} message */
  say(...message) {
    this.stop();
    this.#message.classList.remove("error");
    this.#message.append(...message);
    this.#bringIntoView(this.#message);
  }

  /** @param {...(Node | string)} message */
  fail(...message) {
    this.say(...message);
    this.#message.classList.add("error");
  }

  /** @param {HTMLElement} part */
  #bringIntoView(part) {
    if (!this.#background) part.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} label @param {Partial<Progress>} progress */
  #report(label, { task, done = 0, total = 0, depth = -1 }) {
    const search = depth >= 0 ? `: searching at depth ${depth}` : "";
    this.#label.textContent = `${label}${total > 0 ? `: building ${task}` : search}…`;
    if (total > 0) this.#bar.value = done / total;
    else this.#bar.removeAttribute("value");
  }
}
