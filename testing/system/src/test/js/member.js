// A Reviewer that a Java test drives, through PageMember: node member.js LINK NAME
// Each line in is a JSON array of a method and its arguments. Each line out is "done N RESULT".
import { createInterface } from "node:readline";
import { launch } from "./browser.js";
import { Reviewer } from "./reviewer.js";

const browser = await launch();
const member = await Reviewer.join(browser, process.argv[2], process.argv[3]);
let count = 0;
for await (const line of createInterface({ input: process.stdin })) {
  const [method, ...values] = JSON.parse(line);
  console.log(`done ${++count} ${JSON.stringify({ result: await member[method](...values) })} end ${count}`);
}
await browser.close();
