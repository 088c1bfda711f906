// Follows a presenter while the line loses part of an image: node silent-line.js INVITE_LINK
import { launch, see, seeImage, visit } from "./browser.js";

const browser = await launch();
const page = await visit(browser, process.argv[2], "ana");
page.setDefaultTimeout(40_000);
await see(page, ".position", "1 / 3");
const begun = page.waitForResponse(/image\/1/);
console.log("Joined");
await begun;
console.log("The image has begun");
await seeImage(page, "2 / 3");
console.log("The image has come");
await seeImage(page, "3 / 3");
await browser.close();
