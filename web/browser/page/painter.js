// The net that is painted with the pointer or the keyboard.

import { chip, find, html, swatch } from "./dom.js";
import { colorNames, faces, sizeOf, stickersOf } from "./geometry.js";
import { colorName, layOutNet } from "./net.js";

/** The column and row of each face in the net. */
const facePlaces = [[1, 0], [2, 1], [1, 1], [1, 2], [0, 1], [3, 1]];

/** @type {Record<string, [number, number]>} */
const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Painter {
  #net;
  #palette;
  #onPaint;
  #cube = "";
  /** @type {HTMLButtonElement[]} */
  #cells = [];

  /** @param {HTMLElement} root @param {(cube: string) => void} onPaint */
  constructor(root, onPaint) {
    this.#onPaint = onPaint;
    this.#net = find(".net", HTMLElement, root);
    this.#palette = find(".palette", HTMLElement, root);
    this.#palette.append(...Object.entries(colorNames).map(([letter, name]) => chip(
      "radio", "brush", letter, letter === "W", swatch(name), html("b", { class: "unseen" }, name))));
  }

  /** @param {string} cube @param {number[]} marked the stickers that are at fault */
  show(cube, marked = []) {
    if (cube.length !== this.#cube.length) this.#layOut(cube.length);
    this.#cube = cube;
    stickersOf(sizeOf(cube)).forEach(({ face, row, column }, k) => {
      const cell = this.#cells[k];
      const fault = marked.includes(k);
      cell.dataset.color = cube[k];
      cell.classList.toggle("marked", fault);
      cell.setAttribute("aria-label", `${face.name} face, row ${row + 1}, column ${column + 1}: `
        + `${colorName(cube[k])}${fault ? ", at fault" : ""}`);
    });
  }

  /** The net is one stop for the Tab key; the arrows move within it. @param {number} count */
  #layOut(count) {
    this.#cells = Array.from({ length: count }, (_, k) => {
      const cell = html("button", { type: "button", class: "cell", tabindex: k === 0 ? 0 : -1 });
      cell.addEventListener("click", () => {
        this.#paint(k, find(":checked", HTMLInputElement, this.#palette).value);
      });
      cell.addEventListener("focus", () => {
        for (const other of this.#cells) other.tabIndex = other === cell ? 0 : -1;
      });
      cell.addEventListener("keydown", (event) => this.#press(event, k));
      return cell;
    });
    layOutNet(this.#net, this.#cells);
  }

  /** @param {number} k @param {string} letter */
  #paint(k, letter) {
    this.show(this.#cube.slice(0, k) + letter + this.#cube.slice(k + 1));
    this.#onPaint(this.#cube);
  }

  /** @param {KeyboardEvent} event @param {number} k */
  #press(event, k) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const letter = event.key.toUpperCase();
    if (event.key in arrows) {
      this.#neighbour(k, arrows[event.key])?.focus();
    } else if (letter in colorNames) {
      this.#paint(k, letter);
      this.#cells[k + 1]?.focus();
    } else if (event.key === "Backspace" || event.key === "Delete") {
      this.#paint(k, "?");
      if (event.key === "Backspace") this.#cells[k - 1]?.focus();
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {number} k @param {[number, number]} step @returns {HTMLElement | undefined} */
  #neighbour(k, [right, down]) {
    const size = sizeOf(this.#cube);
    const places = stickersOf(size).map(({ face, row, column }) => {
      const [x, y] = facePlaces[faces.indexOf(face)];
      return [x * size + column, y * size + row];
    });
    const [x, y] = places[k];
    return this.#cells[places.findIndex((place) => place[0] === x + right && place[1] === y + down)];
  }
}
