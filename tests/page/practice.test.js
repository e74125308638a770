// Practice in the trainer: one's own solutions, last layers, the clock and the history.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { click, launch, movesOn, native, netOn, scrambleOn } from "./harness.js";

const browser = await launch();
after(browser.close);
const { page, faults } = await browser.visit("#solver");

/** Opens a case, and returns it as the native program gives it. */
async function open(options) {
  const [drawn] =
    native("scramble", ...Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]));
  await page.goto(`${browser.url}#trainer?${new URLSearchParams(options)}`);
  await page.locator("#scramble", { hasText: drawn.scramble }).waitFor();
  return drawn;
}

async function judge(solution) {
  await page.fill("#attempt input", solution);
  await click(page, "Check");
  return page.locator("#judgement:not(:empty), #judging .message:not(:empty)").textContent();
}

test("a typed solution is judged and counted, however the cube ends up held", async () => {
  const { solution } = await open({ goal: "xcross", slots: "BL", depth: 7, seed: 1 });
  assert.equal(await judge(solution), "Solved in 7 moves, as short as the best.");
  assert.equal(await judge(`${solution} U y x // done`), "Solved in 8 moves, 1 more than the best.");
  assert.equal(await judge(`${solution} M M'`), "Solved in 11 moves, 4 more than the best.");
  assert.match(await judge(`${solution} R U R'`), /^Solved in 10/);
  assert.match(await judge(`${solution} L U L'`), /does not reach/);
  assert.match(await judge(""), /does not reach/);
  assert.match(await judge("R Q"), /"Q" is not a move/);
  assert.equal(await page.textContent("#judging mark"), "Q");
});

test("a first block counts with the middle slice anywhere, and edges only on their own axis", async () => {
  const block = await open({ goal: "block-123", depth: 5, seed: 1 });
  assert.match(await judge(`${block.solution} r y`), /^Solved in 6/);
  assert.match(await judge(`${block.solution} E`), /does not reach/);
  for (let start = 0; start < 4; start++) {
    const roux = await open({ goal: "first-block", depth: 5, seed: 1, start });
    assert.match(await judge(roux.solution), /^Solved in 5/);
  }
  const edges = await open({ goal: "eo", color: "blue", depth: 4, seed: 1 });
  assert.match(await judge(`${edges.solution} R y`), /^Solved in 5/);
  assert.match(await judge(`${edges.solution} F`), /does not reach/);
});

test("a last layer is dealt with the rest solved, and its algorithm finishes the cube", async () => {
  await page.selectOption("[name=goal]", "after oll");
  assert.match(page.url(), /goal=oll&color=blue&depth=0/);
  await open({ goal: "oll", color: "white", depth: 0, seed: 2 });
  await click(page, "All solutions");
  const algorithm = await movesOn(page);
  assert.match(algorithm, /^z2( [RUF]['2]?)+$/);
  await click(page, "To the end");
  assert.match(await netOn(page), /^((.)\2{8}){6}$/);
  assert.match(await judge(algorithm), /as short as the best in R U F/);
  assert.match(await judge("z2"), /does not reach/);
});

test("the clock is optional, and gives the penalties of a competition", async () => {
  const timed = (await browser.visit("#trainer?seed=1", { setUp: (fresh) => fresh.clock.install() })).page;
  await scrambleOn(timed);
  const clock = timed.locator("[data-action=clock]");
  assert.ok(await clock.isHidden());
  await timed.click("#more summary");
  await timed.check("#clocked");
  await timed.clock.pauseAt(Date.now() + 60000);
  await timed.keyboard.press("i");
  await timed.clock.runFor(5500);
  assert.equal(await clock.textContent(), "Stop: 10");
  await timed.clock.runFor(10500);
  await click(timed, "Length");
  assert.equal(await clock.textContent(), "16.0 s +2");
  await timed.click("#history summary");
  await timed.locator("#history li", { hasText: "16.0 s" }).waitFor();
});

/** The format that visitors' browsers hold. It may gain fields, but this text must stay readable. */
const versionOne = '{"version":1,"time":1700000000000,"link":"#trainer?goal=cross&color=white&depth=3&seed=9'
  + '&start=0","drill":"=1+1","scramble":"1/2","best":3,"typed":"@R, \\"U\\"","length":2,"reached":false,'
  + '"helped":true,"inspection":8.5}';

test("the history survives a reload and damage, replays its cases, and exports text as text", async () => {
  await page.evaluate((entry) => {
    localStorage.clear();
    localStorage.setItem("cubeweb.case.1700000000000", entry);
    localStorage.setItem("cubeweb.case.1700000000001", "{");
    localStorage.setItem("cubeweb.case.1700000000002", entry.replace("#trainer?", "javascript:"));
  }, versionOne);
  const first = await open({ goal: "cross", depth: 5, seed: 4 });
  await judge(`${first.solution} U`);
  await page.reload();
  await scrambleOn(page);
  await click(page, "Next case");
  await page.locator("#scramble:not(:empty)", { hasNotText: first.scramble }).waitFor();
  await page.click("#history summary");
  await page.locator("#history li").first().waitFor();
  assert.deepEqual(await page.locator("#history li span").allTextContents(),
    ["not checked", "6 moves (+1)", "missed · helped · 8.5 s"]);
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Export as CSV")]);
  const rows = readFileSync(await download.path(), "utf8").split("\r\n");
  assert.equal(rows.length, 5);
  assert.equal(rows[1], '"2023-11-14T22:13:20.000Z","\'=1+1","\'1/2",3,"\'@R, ""U""",2,false,true,8.5,'
    + `"${browser.url}#trainer?goal=cross&color=white&depth=3&seed=9&start=0"`);
  writeFileSync(await download.path(), [rows[0], rows[2]].join("\r\n"));
  assert.equal(native("show", "--input", await download.path())[0].colors,
    native("show", first.scramble)[0].colors, "the program reads the export");
  await page.locator("#history a").nth(1).click();
  await page.locator("#scramble", { hasText: first.scramble }).waitFor();
});

test("a case opens in the solver", async () => {
  const scramble = await scrambleOn(page);
  await click(page, "Solve this cube in the solver");
  await movesOn(page);
  assert.equal(await page.inputValue("#cube"), scramble);
  assert.deepEqual(faults, []);
});
