"use strict";
const assert = require("node:assert/strict");
const { chromium } = require("playwright-core");
const [executablePath, server, folder] = process.argv.slice(2);

async function checkServerPage(page) {
  const text = "Die Kinder spielen gern im Garten. <img src=x onerror=alert(1)> Дети любят играть в саду за домом.";
  await page.goto(server);
  await page.locator("#text").pressSequentially(text);
  await page.waitForFunction((typed) => document.getElementById("spans").textContent === typed, text);
  const spans = await page.$$eval("#spans span", (nodes) => nodes.map((node) => [node.dataset.language, node.style.background]));
  assert.deepEqual(spans.map(([language]) => language), ["de", "ru"]);
  assert.notEqual(spans[0][1], spans[1][1]);
  assert.match(await page.locator("#ranking li").first().textContent(), /^(Russian|German)/);
  await page.getByRole("button", { name: "Three languages" }).click();
  await page.locator("#shares li").nth(2).waitFor();
  assert.match(await page.locator("#shares").textContent(), /German.*English.*Ukrainian/);
}

async function checkReport(page) {
  await page.goto(`file://${folder}/report.html`);
  assert.equal(await page.evaluate(() => Object.keys(Chart.instances).length), 5);
  assert.ok((await page.locator("main").textContent()).includes("<img src=x onerror=alert(1)> </script>"));
  assert.match(await page.locator(".verdict").textContent(), /mean accuracy of \d/);
  const table = page.locator("table", { hasText: "precision" }).first();
  await table.getByRole("button", { name: "recall" }).dblclick();
  assert.equal(await table.locator("tbody tr td:nth-child(4)").first().textContent(), "100.00");
}

(async () => {
  const browser = await chromium.launch({ executablePath });
  try {
    for (const check of [checkServerPage, checkReport]) {
      const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("request", (request) => [server, "file:"].some((ours) => request.url().startsWith(ours)) || faults.push(request.url()));
      await check(page);
      assert.deepEqual(faults, []);
      assert.equal(await page.locator("img").count(), 0);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "the page fits a phone");
      await page.screenshot({ path: `${folder}/${check.name}.png` });
      console.log(`${check.name}: ok`);
    }
  } finally {
    await browser.close();
  }
})();
