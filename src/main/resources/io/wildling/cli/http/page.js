"use strict";
const [input, statusLine, ranking, spans, shares, mixed] = ["text", "status", "ranking", "spans", "shares", "mixed"].map((id) => document.getElementById(id));
const colours = ["#cfe6f7", "#fbdcc4", "#c9efdf", "#f3d6e8", "#f9ecb4", "#dedaf7"];
const names = fetch("languages")
  .then((response) => response.json())
  .then((languages) => new Map(languages.map((language) => [language.tag, language.name])))
  .catch(() => new Map());
let latest = 0;
let timer;

// Everything that a user typed goes in through textContent, never as markup.
function element(name, properties, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children);
  return node;
}

function show(text, result, nameOf) {
  const doubt = result.language === "und" ? "No language found." : result.reliable ? "Reliable." : "Not reliable: more text would help.";
  statusLine.textContent = text.trim() ? doubt : "";
  const bar = (tag, value) =>
    element("li", {},
      element("span", { textContent: `${nameOf.get(tag) ?? ""} (${tag})` }),
      element("progress", { max: 1, value }),
      element("span", { textContent: `${(100 * value).toFixed(1)}%` }));
  ranking.replaceChildren(...result.top.filter((entry) => entry.confidence >= 0.001).map((entry) => bar(entry.language, entry.confidence)));
  shares.replaceChildren(...Object.entries(result.shares).map(([tag, share]) => bar(tag, share)));
  mixed.hidden = shares.children.length < 2;
  if (!mixed.hidden) statusLine.textContent = "The text mixes languages.";
  const tags = [...new Set(result.spans.map((span) => span.language))];
  spans.replaceChildren(...result.spans.map((span) => {
    const node = element("span", { textContent: text.slice(span.start, span.end), title: nameOf.get(span.language) ?? "" });
    node.dataset.language = span.language;
    node.style.background = colours[tags.indexOf(span.language) % colours.length];
    return node;
  }));
}

async function update() {
  const text = input.value;
  const request = ++latest;
  try {
    const response = await fetch("detect/batch", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ texts: [text], top: 5, spans: true, shares: true }),
    });
    const body = await response.json();
    if (!response.ok) throw new Error(body.error);
    const nameOf = await names;
    if (request === latest) show(text, body.results[0], nameOf);
  } catch (error) {
    if (request !== latest) return;
    statusLine.textContent = `Could not detect: ${error.message}`;
    mixed.hidden = true;
    ranking.replaceChildren();
    spans.replaceChildren();
  }
}

for (const button of document.querySelectorAll("#examples button")) {
  button.addEventListener("click", () => {
    input.value = button.dataset.text;
    update();
  });
}

input.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(update, 80);
});
