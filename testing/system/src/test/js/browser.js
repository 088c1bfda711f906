import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

export const DESKTOP = { viewport: { width: 1280, height: 760 }, colorScheme: "dark" };
export const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };

export function launch() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    // No name resolves, so the browser's own services reach nothing.
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

/** Opens the link on a new device and joins. A script error or a broken policy ends the process. */
export async function visit(browser, link, name, device = DESKTOP, prepare = async () => {}) {
  const page = await (await browser.newContext(device)).newPage();
  page.on("pageerror", (error) => {
    throw error;
  });
  page.on("console", (line) => {
    if (/Content Security Policy|Trusted/.test(line.text())) throw new Error(line.text());
  });
  await prepare(page);
  await page.goto(link);
  if (name) {
    await enter(page, "Your name", name);
    await page.locator(".connection.connected").waitFor({ state: "attached" });
  }
  return page;
}

export async function enter(page, field, text) {
  const input = page.getByRole("textbox", { name: field, exact: true });
  await input.fill(text);
  await input.press("Enter");
}

export const press = (page, name) => page.getByRole("button", { name }).first().click();
export const see = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

/** Waits for the frame at that position, with an image of many colours where a blank ground has one. */
export async function seeImage(page, position) {
  await see(page, ".position", position);
  await page.waitForFunction(() => {
    const canvas = document.querySelector(".stage > canvas");
    const row = canvas.getContext("2d").getImageData(0, canvas.height / 2, canvas.width, 1);
    return new Set(new Uint32Array(row.data.buffer)).size > 20;
  });
}
