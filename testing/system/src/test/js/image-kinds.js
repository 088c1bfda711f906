// Prints the colours that the page draws in the left and right half of each frame: node image-kinds.js LINK COUNT
import { launch, see, visit } from "./browser.js";

const browser = await launch();
const page = await visit(browser, process.argv[2], "web");
await page.getByLabel("Mesh").uncheck();
for (let i = 0; i < Number(process.argv[3]); i++) {
  await see(page, ".position", "/");
  await page.getByLabel("Scrubber").fill(String(i));
  await see(page, ".position", new RegExp(`^${i + 1} /`));
  const colours = await page.getByLabel("Stage").evaluate(async (canvas) => {
    await new Promise(requestAnimationFrame);
    const at = (share) => [
      ...canvas.getContext("2d").getImageData(canvas.width * share, canvas.height / 2, 1, 1).data,
    ];
    return [at(0.3), at(0.7)].flatMap((colour) => colour.slice(0, 3));
  });
  console.log(colours.join(" "));
}
await browser.close();
