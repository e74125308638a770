// Starts the page: its appearance, the choice among its views, and the keyboard.

import { find, markCurrent } from "./dom.js";
import { engine } from "./engine.js";
import { Finder } from "./finder.js";
import { keepOffline } from "./offline.js";
import { loadSettings, saveSettings } from "./settings.js";
import { Solver } from "./solver.js";
import { Trainer } from "./trainer.js";

const views = { trainer: new Trainer(engine), solver: new Solver(engine), finder: new Finder(engine) };
/** @type {Trainer | Solver | Finder} */
let view = views.trainer;

function setUpAppearance() {
  const theme = find("#theme", HTMLSelectElement);
  const letters = find("#letters", HTMLInputElement);
  const apply = () => {
    document.documentElement.dataset.theme = theme.value;
    document.documentElement.classList.toggle("lettered", letters.checked);
  };
  ({ theme: theme.value, letters: letters.checked } = loadSettings());
  apply();
  for (const control of [theme, letters]) {
    control.addEventListener("change", () => {
      apply();
      saveSettings({ theme: theme.value, letters: letters.checked });
    });
  }
}

/** Shows what the address asks for: `#trainer`, `#solver` or `#finder`, then `?` and parameters. */
function route() {
  const [path, ...query] = location.hash.slice(1).split("?");
  const name = path === "solver" || path === "finder" ? path : "trainer";
  for (const id of Object.keys(views)) find(`#${id}`, HTMLElement).hidden = id !== name;
  const tab = find(`nav a[href="#${name}"]`, HTMLElement);
  markCurrent(document.querySelectorAll("nav a"), tab);
  document.title = `${tab.textContent} · cubeweb`;
  view.leave();
  view = views[name];
  view.enter(new URLSearchParams(query.join("?")));
}

/**
 * Space and the arrows have a meaning of their own on a control. It holds for someone who went
 * there with Tab; after a click they are shortcuts, so that space always brings the next case.
 */
function setUpShortcuts() {
  let tabbing = true;
  addEventListener("pointerdown", () => { tabbing = false; });
  addEventListener("keydown", (event) => {
    const { target } = event;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (key === "Tab") tabbing = true;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!(target instanceof HTMLElement)) return;
    if (key !== "Escape" && target.matches('textarea, input[type="text"], .cell')) return;
    if (tabbing && key !== "Escape" && target.matches("select")) return;
    if (tabbing && key === " " && target.matches("button, input, summary")) return;
    if (tabbing && key.startsWith("Arrow") && target.matches("input")) return;
    const held = key === " " && event.repeat && view === views.trainer; // One press, one case.
    if (!held && !view.press(key)) return;
    event.preventDefault();
    if (key === " " && !tabbing && document.activeElement instanceof HTMLElement) {
      document.activeElement.blur(); // Some browsers press a focused button when space is let go.
    }
  });
}

setUpAppearance();
setUpShortcuts();
addEventListener("hashchange", route);
route();
// Where there can be no service worker, as at a plain http address, the page merely needs its network.
keepOffline().catch(() => {});
