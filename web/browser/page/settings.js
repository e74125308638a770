// What the page remembers between visits: one JSON object in localStorage, with a version.
// Version 1 is described in doc/browser.md, and every later page must go on reading it.

import { checkDrill, firstDrill } from "./drill.js";

/** @typedef {{drill: import("./drill.js").Drill, theme: string, letters: boolean}} Settings */

const key = "cubeweb.settings";
const version = 1;
const themes = ["auto", "light", "dark"];

/** The stored object; an empty one if it is damaged, or the browser forbids storage. */
function stored() {
  try {
    return Object(JSON.parse(localStorage.getItem(key) ?? "{}"));
  } catch {
    return {};
  }
}

/** Each setting that is missing or unusable takes its default. @returns {Settings} */
export function loadSettings() {
  const found = stored();
  const { drill, theme, letters } = found.version === version ? found : Object();
  const settings = {
    drill: firstDrill, theme: themes.includes(theme) ? theme : "auto", letters: letters === true,
  };
  try {
    return { ...settings, drill: checkDrill(drill) };
  } catch {
    return settings;
  }
}

/** Saves some settings, unless that would destroy what a later version of the page has saved.
 * @param {Partial<Settings>} changes */
export function saveSettings(changes) {
  if (stored().version > version) return;
  try {
    localStorage.setItem(key, JSON.stringify({ version, ...loadSettings(), ...changes }));
  } catch {
    // Storage is full or forbidden: the settings last as long as the page does.
  }
}
