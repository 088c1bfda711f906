// Opens a long review, and prints what it shows and the longest that the page was busy: node review-long.js LINK
import { launch, see, visit } from "./browser.js";

const browser = await launch();
const page = await visit(browser, process.argv[2], "web", undefined, (page) =>
  page.addInitScript(() => {
    window.longestTask = 0;
    new PerformanceObserver((tasks) => {
      window.longestTask = Math.max(window.longestTask, ...tasks.getEntries().map((task) => task.duration));
    }).observe({ type: "longtask" });
  }),
);
const start = performance.now();
await see(page, ".progress", "checked");
await see(page, ".legend > .fixed", /^[1-9]/);
console.log(await page.locator(".progress").textContent());
console.log(await page.locator(".legend > .fixed").textContent());
console.log(
  `${Math.round(performance.now() - start)} ms, busy for at most ${await page.evaluate("longestTask")} ms`,
);
await browser.close();
