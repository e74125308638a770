// Usage: node screenshot.js FILE ICON
// Photographs the trainer, part of the way through a solution; and the icon, for systems that want a bitmap.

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
await page.setViewportSize({ width: 512, height: 512 });
await page.goto(`${browser.url}icon.svg`);
await page.evaluate(() => {
  document.documentElement.setAttribute("viewBox", "-6 -6 44 44"); // A phone may cut the corners off.
});
await page.screenshot({ path: process.argv[3], scale: "css" });
await browser.close();
