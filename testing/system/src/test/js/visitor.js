// Says one thing from the page, and prints the chat once it has that many messages: node visitor.js LINK COUNT
import { enter, launch, visit } from "./browser.js";

const browser = await launch();
const page = await visit(browser, process.argv[2], "web");
await enter(page, "Message", "from the page");
const rows = page.getByRole("log").locator(".message");
await rows.nth(Number(process.argv[3]) - 1).waitFor({ timeout: 60_000 });
for (const row of await rows.all()) {
  console.log(`${await row.locator(".member").textContent()}: ${await row.locator(".text").textContent()}`);
}
await browser.close();
