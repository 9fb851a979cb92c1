"use strict";
// Uses the server's page and the report as a person would, on a phone and on a desktop.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { chromium } = require("playwright-core");
const [executablePath, server, folder, ...sets] = process.argv.slice(2);
const SCREENS = { phone: { width: 390, height: 800 }, desktop: { width: 1280, height: 800 } };
const REPORT = `file://${folder}/report.html`;

const top = async (locator) => (await locator.boundingBox()).y;

async function mixedTextShowsItsPartsFirst(page) {
  const parts = ["Die Kinder spielen gern im Garten. <img src=x onerror=alert(1)>", "يحب الأطفال اللعب في الحديقة خلف المنزل."];
  await page.goto(server);
  await page.locator("#text").pressSequentially(parts.join(" "));
  await page.locator("#spans p", { hasText: parts[1] }).waitFor();
  assert.deepEqual(await page.locator("#spans b").allInnerTexts(), ["German (de)", "Arabic (ar)"]);
  const shown = await page.$$eval("#spans p", (nodes) => nodes.map((node) => [node.innerText, getComputedStyle(node).direction]));
  assert.deepEqual(shown, [[parts[0], "ltr"], [parts[1], "rtl"]]);
  assert.ok((await top(page.locator("#spans"))) < (await top(page.locator("#ranking"))));
  await page.getByRole("button", { name: "Three languages" }).click();
  await page.getByText("The text mixes German, English and Arabic.").waitFor();
  assert.equal(await page.locator("#shares li").count(), 3);
}

async function noAnswerOutlivesItsText(page) {
  const answer = page.locator("#answer");
  await page.goto(server);
  await page.locator("#text").fill("Die Kinder spielen gern im Garten hinter dem Haus.");
  await answer.getByText("German (de)").waitFor();

  let letThrough;
  const waiting = new Promise((resolve) => (letThrough = resolve));
  await page.route("**/detect/batch", (route) => waiting.then(() => route.continue()));
  await page.locator("#text").fill("Les enfants aiment jouer dans le jardin derrière la maison.");
  await answer.getByText("Detecting…").waitFor();
  assert.equal(await answer.innerText(), "Detecting…");
  letThrough();
  await answer.getByText("French (fr)").waitFor();

  await page.getByRole("link", { name: "openapi.json" }).click();
  await page.goBack();
  await answer.getByText("French (fr)").waitFor();
  assert.match(await page.locator("#text").inputValue(), /^Les enfants/);
}

async function reportRecommendsAModel(page) {
  await page.goto(REPORT);
  assert.match(await page.locator(".verdict").innerText(), /^Recommended: .* on disk and .* in memory/);
  assert.match(await page.locator(".reasons").innerText(), /1 language that the model lacks: pl/);
  assert.equal(await page.evaluate(() => Object.keys(Chart.instances).length), 5);
  for (const command of await page.locator(".command").all()) {
    assert.match(await command.locator("> span").innerText(), /^(Build|Try) /);
    await command.getByRole("button", { name: "Copy" }).click();
    await command.getByText("Copied").waitFor();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), await command.locator("pre").innerText());
    assert.ok(await command.locator("pre").evaluate((pre) => pre.scrollWidth <= pre.clientWidth), "the command wraps");
  }
  await page.getByText("Every model, with its guard").click();
  const visible = await page.locator("main").innerText();
  for (const term of ["right, reliable", "guard", "false +%", "on known"]) {
    assert.ok(await page.locator(".terms").getByText(term, { exact: true }).first().isVisible(), `${term} is explained`);
  }
  assert.ok(visible.includes("<img src=x onerror=alert(1)> </script>"));
}

// Builds the model by the page's command, and measures it again with the page's threshold.
async function thresholdOnThePageHolds(page) {
  await page.goto(REPORT);
  const advice = await page.locator("#thresholds .advice").innerText();
  const sentence = /For at most 1% errors, use --min-confidence (0\.\d+): ([\d.]+%) of the texts/;
  assert.match(advice, sentence);
  const [, threshold, answered] = advice.match(sentence);
  const row = await page.locator("#thresholds tr.marked td").allInnerTexts();
  assert.equal(row[0], threshold);
  assert.ok(Number(row[4]) <= 1);
  const runInFolder = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  const build = await page.locator(".command pre").first().innerText();
  runInFolder("sh", "-c", build);
  const measured = runInFolder("wildling", "eval", ...sets, "--model", build.split(" ").at(-1), "--min-confidence", threshold);
  assert.ok(measured.includes(`With --min-confidence ${threshold}, ${answered} of the texts are answered`), measured);
}

async function tablesSortAndKeepTheirNames(page) {
  await page.goto(REPORT);
  const table = page.locator("table", { hasText: "precision" }).first();
  const recalls = async () => (await table.locator("tbody td:nth-child(3)").allInnerTexts()).map(Number);
  const rising = await recalls();
  assert.ok(rising[0] < rising.at(-1));
  await table.getByRole("button", { name: "recall" }).dblclick();
  assert.deepEqual(await recalls(), rising.reverse());
  await table.evaluate((node) => (node.parentElement.scrollLeft = node.scrollWidth));
  assert.ok((await table.locator("tbody td").first().boundingBox()).x >= 0, "the names stay in view");
}

async function run(browser, check, screen) {
  const context = await browser.newContext({ viewport: SCREENS[screen], permissions: ["clipboard-read", "clipboard-write"] });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => [server, "file:"].some((ours) => request.url().startsWith(ours)) || faults.push(request.url()));
  await check(page);
  assert.deepEqual(faults, []);
  assert.equal(await page.locator("img").count(), 0);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "the page fits the screen");
  await page.screenshot({ path: `${folder}/${check.name}-${screen}.png` });
  await context.close();
  console.log(`${check.name} on a ${screen}: ok`);
}

(async () => {
  const browser = await chromium.launch({ executablePath });
  try {
    for (const check of [mixedTextShowsItsPartsFirst, noAnswerOutlivesItsText, reportRecommendsAModel, thresholdOnThePageHolds, tablesSortAndKeepTheirNames]) {
      for (const screen of Object.keys(SCREENS)) await run(browser, check, screen);
    }
  } finally {
    await browser.close();
  }
})();
