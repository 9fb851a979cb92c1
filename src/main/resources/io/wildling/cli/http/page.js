"use strict";
const byId = (id) => document.getElementById(id);
const input = byId("text");
const colours = ["#cfe6f7", "#fbdcc4", "#c9efdf", "#f3d6e8", "#f9ecb4", "#dedaf7"];
const TYPING_PAUSE_MS = 60;
// An old answer is dimmed at once but removed only after this long, so that typing does not flicker.
const DIMMED_MS = 200;

const names = new Map([["und", "No language"]]);
const namesLoaded = fetch("languages")
  .then((response) => response.json())
  .then((languages) => languages.forEach((language) => names.set(language.tag, language.name)))
  .catch(() => {}); // The tags alone will do.

let request = new AbortController();
let typingTimer;
let removalTimer;

// Everything that a user typed goes in through textContent, never as markup.
function element(name, properties, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children);
  return node;
}

function titled(tag) {
  return names.has(tag) ? `${names.get(tag)} (${tag})` : tag;
}

function bar(tag, value) {
  return element("li", {},
    element("span", { textContent: titled(tag) }),
    element("progress", { max: 1, value }),
    element("span", { textContent: `${(100 * value).toFixed(1)}%` }));
}

function part(text, span, colour) {
  const node = element("li", {},
    element("b", { textContent: titled(span.language) }),
    element("p", { textContent: text.slice(span.start, span.end).trim(), dir: "auto", lang: span.language }));
  node.style.background = colour;
  return node;
}

function verdict(result, languages) {
  if (languages.length > 1) {
    return `The text mixes ${new Intl.ListFormat("en-GB").format(languages.map((tag) => names.get(tag) ?? tag))}.`;
  }
  if (result.language === "und") return "No language found.";
  const name = names.get(result.language) ?? result.language;
  return result.reliable ? `${name}. The answer is reliable.` : `Perhaps ${name}. More text would help.`;
}

function showStatusOnly(status) {
  clearTimeout(removalTimer);
  removalTimer = undefined;
  byId("answer").setAttribute("aria-busy", "false");
  byId("status").textContent = status;
  for (const list of ["spans", "shares", "ranking"]) byId(list).replaceChildren();
  byId("mixed").hidden = byId("whole").hidden = true;
}

function show(text, result) {
  const tags = [...new Set(result.spans.map((span) => span.language))];
  showStatusOnly(verdict(result, tags.filter((tag) => tag !== "und")));
  if (tags.length > 1) {
    const colourOf = (span) => colours[tags.indexOf(span.language) % colours.length];
    byId("spans").append(...result.spans.map((span) => part(text, span, colourOf(span))));
    byId("shares").append(...Object.entries(result.shares).map(([tag, share]) => bar(tag, share)));
    byId("mixed").hidden = false;
  }
  const likely = result.top.filter((entry) => entry.confidence >= 0.001);
  byId("ranking").append(...likely.map((entry) => bar(entry.language, entry.confidence)));
  byId("whole").hidden = likely.length === 0;
}

async function detect(text, signal) {
  try {
    const response = await fetch("detect/batch", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ texts: [text], top: 5, spans: true, shares: true }),
      signal,
    });
    const body = await response.json();
    if (!response.ok) throw new Error(body.error);
    await namesLoaded;
    if (!signal.aborted) show(text, body.results[0]);
  } catch (error) {
    if (!signal.aborted) showStatusOnly(`Could not detect: ${error.message}`);
  }
}

function textChanged() {
  request.abort();
  request = new AbortController();
  clearTimeout(typingTimer);
  if (!input.value.trim()) {
    showStatusOnly("");
    return;
  }
  byId("answer").setAttribute("aria-busy", "true");
  removalTimer ??= setTimeout(showStatusOnly, DIMMED_MS, "Detecting…");
  typingTimer = setTimeout(detect, TYPING_PAUSE_MS, input.value, request.signal);
}

for (const button of document.querySelectorAll("#examples button")) {
  button.addEventListener("click", () => {
    input.value = button.dataset.text;
    textChanged();
  });
}

input.addEventListener("input", textChanged);
// After Back, a browser puts the old text in again without an input event, and may do so only
// after this one.
addEventListener("pageshow", () => setTimeout(textChanged));
