// The cases that have been practised, and how each went. Each has a key of its own in storage, so that
// two tabs cannot overwrite each other's, and damage to one loses no other.

import { keysWith, recall, remember } from "./storage.js";

/**
 * @typedef {object} Entry
 * @property {number} time when the case was first shown, in milliseconds since 1970
 * @property {string} link to the case, from the "#"
 * @property {string} drill in words
 * @property {string} scramble
 * @property {number} [best] the length of the best solution
 * @property {string} [typed] the last solution that was checked
 * @property {number} [length] its length
 * @property {boolean} [reached] whether it reached the goal
 * @property {boolean} [helped] whether something had been revealed before that
 * @property {number} [inspection] in seconds
 */

const prefix = "cubeweb.case.";
const types = {
  time: "number", link: "string", drill: "string", scramble: "string", best: "number", typed: "string",
  length: "number", reached: "boolean", helped: "boolean", inspection: "number",
};

/** @param {string} key @returns {Entry[]} the entry, unless it is damaged */
function entryAt(key) {
  const found = recall(key);
  const fields = Object.entries(types).filter(([name, type]) => typeof found[name] === type);
  const entry = Object(Object.fromEntries(fields.map(([name]) => [name, found[name]])));
  const dated = !Number.isNaN(new Date(entry.time).getTime());
  return dated && entry.link?.startsWith("#trainer?") && "drill" in entry && "scramble" in entry
    ? [entry] : [];
}

/** Newest first. @param {number} most */
export const loadHistory = (most = Infinity) =>
  keysWith(prefix).sort().reverse().slice(0, most).flatMap(entryAt);

export const historySize = () => keysWith(prefix).length;

/** Says whether it could be saved. @param {Entry} entry */
export const saveEntry = (entry) => remember(prefix + entry.time, entry);

export function clearHistory() {
  for (const key of keysWith(prefix)) localStorage.removeItem(key);
}

/**
 * A spreadsheet runs a cell that begins like a formula, and turns one that looks like a number or a
 * date into one, quoted or not. An apostrophe in front keeps it text.
 * @param {string | number | boolean | undefined} value
 */
function cellOf(value) {
  if (typeof value !== "string") return `${value ?? ""}`;
  const risky = /^\s*[=+\-@＝＋－＠]|^[\t\r]|^[\d\s.,:/%eE+-]*\d[\d\s.,:/%eE+-]*$/.test(value);
  return `"${risky ? "'" : ""}${value.replaceAll('"', '""')}"`;
}

/** Oldest first, with a byte-order mark so that spreadsheets know it for UTF-8.
 * @param {Entry[]} entries @param {string} address of the page */
export function csvOf(entries, address) {
  const heading = ["time", "drill", "scramble", "best length", "your solution", "your length", "reached",
    "helped", "inspection", "link"];
  const rows = [...entries].reverse().map((entry) => [
    new Date(entry.time).toISOString(), entry.drill, entry.scramble, entry.best, entry.typed, entry.length,
    entry.reached, entry.helped, entry.inspection, address + entry.link]);
  return `\ufeff${[heading, ...rows].map((row) => `${row.map(cellOf).join()}\r\n`).join("")}`;
}
