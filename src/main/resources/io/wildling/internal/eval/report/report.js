"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
const colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#777777", "#000000"];
// A bin with fewer texts than this is noise, unless the whole set is small.
const enough = (bins) => Math.min(30, bins.reduce((sum, bin) => sum + bin.texts, 0) / 100);

function draw(id, x, series, y = accuracyAxis()) {
  const canvas = document.getElementById(id);
  if (!canvas) return;
  const datasets = series.map((line, i) => {
    const colour = colours[i % colours.length];
    return { borderColor: colour, backgroundColor: colour, borderWidth: 2, clip: false, ...line };
  });
  // The charts of size have a logarithmic axis, and show the target that was searched for.
  if (data.target > 0 && x.type === "logarithmic") {
    const ends = [x.min, x.max].map((size) => ({ x: size, y: data.target }));
    datasets.push({ label: "target", data: ends, borderColor: "#000", borderWidth: 1, borderDash: [2, 3], pointRadius: 0 });
  }
  new Chart(canvas, {
    type: "line",
    data: { datasets },
    options: {
      animation: false,
      maintainAspectRatio: false,
      layout: { padding: 6 },
      plugins: {
        legend: { position: "bottom", labels: { usePointStyle: true, boxWidth: 8, boxHeight: 8 } },
        tooltip: { callbacks: { footer: ([point]) => point.raw.note } },
      },
      scales: { x, y },
    },
  });
}

function title(text) {
  return { display: true, text };
}

function accuracyAxis() {
  return { max: 100, title: title("accuracy, %") };
}

function sizeAxis(models) {
  const sizes = models.map((model) => model.megabytes);
  // Round sizes, each at least an eighth of the axis from the last, so that no labels overlap.
  const [least, most] = [Math.min(...sizes) * 0.9, Math.max(...sizes) * 1.1];
  const marks = [];
  for (const round of [0.1, 1, 10, 100, 1000].flatMap((ten) => [1, 2, 3, 5, 6, 7, 8].map((digit) => digit * ten))) {
    const roomy = !marks.length || round / marks.at(-1) >= (most / least) ** (1 / 8);
    if (round >= least && round <= most && roomy) marks.push(round);
  }
  return {
    type: "logarithmic",
    min: least,
    max: most,
    title: title("memory, MB"),
    afterBuildTicks: (axis) => (axis.ticks = marks.map((value) => ({ value }))),
    ticks: { callback: (value) => Number(value.toPrecision(2)) },
  };
}

const best = data.models.filter((model) => model.best);
draw("curve", sizeAxis(best), data.sets.map((set, i) => ({
  label: set.name,
  data: best.map((model) => ({ x: model.megabytes, y: model.accuracies[i] })),
})));

draw("kinds", sizeAxis(data.models), [...new Set(data.models.map((model) => model.series))].map((label) => {
  const models = data.models.filter((model) => model.series === label);
  return {
    label,
    borderDash: models[0].baseline ? [5, 4] : [],
    data: models.map((model) => ({ x: model.megabytes, y: model.accuracy })),
    pointStyle: models[0].baseline ? "crossRot" : "circle",
    pointRadius: models.map((model) => (model.recommended ? 8 : 4)),
  };
}));

draw("calibration", { type: "linear", min: 0, max: 100, title: title("confidence, %") }, [
  ...data.sets.map((set) => ({
    label: set.name,
    data: set.calibration
      .filter((bin) => bin.texts >= enough(set.calibration))
      .map((bin) => ({ x: bin.confidence, y: bin.accuracy })),
  })),
  { label: "ideal", borderColor: "#aaa", backgroundColor: "#aaa", borderDash: [4, 4], pointRadius: 0, data: [{ x: 0, y: 0 }, { x: 100, y: 100 }] },
], { ...accuracyAxis(), min: 0 });

draw("coverage", { type: "linear", min: 0, max: 100, title: title("texts answered, %; the dot is confidence 0.9") }, data.sets.map((set) => ({
  label: set.name,
  data: set.thresholds.map((at) => ({ x: at.answered, y: at.errors, note: `--min-confidence ${at.threshold}` })),
  pointRadius: set.thresholds.map((at) => (at.threshold === 0.9 ? 5 : 0)),
  pointHitRadius: 6,
})), { min: 0, title: title("errors, %") });

const lengthsOf = (set) => set.lengths.filter((bin) => bin.texts >= enough(set.lengths));
const ranges = [...new Set(data.sets.flatMap(lengthsOf).map((bin) => bin.range))];
ranges.sort((a, b) => parseInt(a) - parseInt(b));
draw("lengths", { type: "category", labels: ranges, title: title("characters") }, data.sets.map((set) => ({
  label: set.name,
  data: lengthsOf(set).map((bin) => ({ x: bin.range, y: bin.accuracy })),
})));

for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => {
    const ascending = heading.getAttribute("aria-sort") !== "ascending";
    for (const other of heading.parentElement.children) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
    const body = heading.closest("table").tBodies[0];
    const text = (row) => row.cells[heading.cellIndex].textContent;
    const number = (row) => Number(text(row).replaceAll(",", ""));
    const compare = heading.classList.contains("n")
      ? (a, b) => number(a) - number(b)
      : (a, b) => text(a).localeCompare(text(b), "en", { numeric: true });
    body.append(...[...body.rows].sort((a, b) => (ascending ? compare(a, b) : compare(b, a))));
  });
}

for (const command of document.querySelectorAll(".command")) {
  const [button, text] = [command.querySelector("button"), command.querySelector("pre")];
  // A box for each word, or a line would break after an option's dashes.
  text.replaceChildren(...text.textContent.split(/( )/).map((word) =>
    (word === " " ? word : Object.assign(document.createElement("span"), { textContent: word }))));
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text.textContent);
      button.textContent = "Copied";
    } catch {
      // A page that came over plain HTTP has no clipboard, so the reader has to press the keys.
      getSelection().selectAllChildren(text);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 2000);
  });
}
