// Usage: node screenshot.js FILE   Photographs the trainer, part of the way through a solution.

import { click, launch, movesOn, scrambleOn } from "./harness.js";

const browser = await launch();
const { page } = await browser.visit("#trainer?goal=xxcross&depth=8&seed=1", {
  viewport: { width: 1120, height: 700 }, deviceScaleFactor: 1.5, reducedMotion: "reduce",
});
await scrambleOn(page);
await click(page, "All solutions");
await movesOn(page);
await page.locator(".moves button:visible").nth(3).click();
await page.screenshot({ path: process.argv[2], fullPage: true });
await browser.close();
