// The unfolded cube: one layout for the pictures and for the net that is painted by hand.

import { html } from "./dom.js";
import { colorNames, faces, sizeOf } from "./geometry.js";

/** @param {string} letter */
export const colorName = (letter) => colorNames[letter.toUpperCase()] ?? "blank";

/**
 * Lays out `cells`, one for each sticker, as six faces.
 * @param {HTMLElement} root @param {HTMLElement[]} cells
 */
export function layOutNet(root, cells) {
  const area = cells.length / 6;
  root.dataset.size = `${Math.sqrt(area)}`;
  root.replaceChildren(...faces.map(({ name }, k) => html("div",
    { class: "face", "data-face": name[0], "data-name": name }, ...cells.slice(k * area, (k + 1) * area))));
}

/** Draws `cube`, and describes it for those who cannot see it.
 * @param {HTMLElement} root @param {string} cube */
export function drawNet(root, cube) {
  const area = sizeOf(cube) ** 2;
  const colors = [...cube].map(colorName);
  layOutNet(root, [...cube].map((letter) => html("i", { class: "cell", "data-color": letter })));
  root.setAttribute("aria-label", faces.map(
    ({ name }, k) => `${name}: ${colors.slice(k * area, (k + 1) * area).join(", ")}.`).join(" "));
}
