// The trainer's list of past cases: replaying, exporting and clearing them.

import { button, counted, enable, find, html } from "./dom.js";
import { clearHistory, csvOf, historySize, loadHistory, saveEntry } from "./history.js";

/** @import { Entry } from "./history.js" */

const pageful = 30;

/** @param {Entry} entry */
function outcome({ best, length, reached, helped, inspection }) {
  const beside = best === undefined || length === undefined ? ""
    : ` (${length === best ? "best" : `${length > best ? "+" : "−"}${Math.abs(length - best)}`})`;
  return [
    reached === undefined ? "not checked" : reached ? counted(Number(length), "move") + beside : "missed",
    helped && "helped",
    inspection !== undefined && `${inspection.toFixed(1)} s`,
  ].filter(Boolean).join(" · ");
}

export class HistoryView {
  #root = find("#history", HTMLDetailsElement);
  #more = button(this.#root, "more", () => {
    this.#shown += pageful;
    this.#draw();
  });
  #export = button(this.#root, "export", () => this.#download());
  #clear = button(this.#root, "clear", () => {
    if (!confirm(`Delete all ${counted(historySize(), "case")} from the history?`)) return;
    clearHistory();
    this.#draw();
  });
  #shown = pageful;

  constructor() {
    this.#root.addEventListener("toggle", () => this.#draw());
    addEventListener("storage", () => this.#draw());
    this.#draw();
  }

  /** A case that is shown again at once, as after a reload, is the same entry.
   * @param {Omit<Entry, "time">} fields @returns {Entry} */
  begin(fields) {
    const [latest] = loadHistory(1);
    if (latest?.link === fields.link) return latest;
    const entry = { time: Math.max(Date.now(), (latest?.time ?? 0) + 1), ...fields };
    this.note(entry, {});
    return entry;
  }

  /** @param {Entry} entry @param {Partial<Entry>} news */
  note(entry, news) {
    const saved = saveEntry(Object.assign(entry, news));
    find(".message", HTMLElement, this.#root).textContent = saved ? ""
      : "This case could not be saved: the browser's storage is full or forbidden.";
    this.#root.classList.toggle("unsaved", !saved);
    this.#draw();
  }

  #draw() {
    const size = historySize();
    find("summary small", HTMLElement, this.#root).textContent =
      counted(size, "case") + (this.#root.classList.contains("unsaved") ? ", not saving" : "");
    for (const control of [this.#export, this.#clear]) enable(control, size > 0);
    this.#more.hidden = size <= this.#shown;
    const entries = this.#root.open ? loadHistory(this.#shown) : [];
    find("ol", HTMLElement, this.#root).replaceChildren(...entries.map((entry) => {
      const when = new Date(entry.time).toLocaleString(undefined,
        { dateStyle: "medium", timeStyle: "short" });
      const link = html("a", { href: entry.link, title: "Practise this case again" },
        html("b", {}, entry.drill), html("span", {}, outcome(entry)),
        html("code", {}, entry.scramble), html("small", {}, when));
      link.addEventListener("click", () => scrollTo(0, 0));
      return html("li", {}, link);
    }));
  }

  #download() {
    const csv = csvOf(loadHistory(), location.href.split("#")[0]);
    const href = URL.createObjectURL(new Blob([csv], { type: "text/csv" }));
    html("a", { href, download: "cubeweb-history.csv" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }
}
