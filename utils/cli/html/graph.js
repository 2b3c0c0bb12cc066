/* A function's control-flow graph: the boxes and arrows that Graphviz drew, with the SIL put in. */
/* global report, byId, printable, placeOf, reveal, showHint, setCaption, bodyOf, blocksOf,
   isStepLine, missingBody */
/* exported GraphView */

/* DU_BOX_COLUMN and DU_BOX_LINE. */
const BOX_COLUMN = 7;
const BOX_LINE = 14;
const BLOCK_ROLES = [" (entry)", " (exit)"];

function drawingOf(body) {
  const drawing = new DOMParser().parseFromString(report.graphs[body.graph], "image/svg+xml");
  for (const title of drawing.querySelectorAll("title")) {
    title.parentNode.dataset.name = title.textContent;
    title.remove();
  }
  for (const part of drawing.querySelectorAll("[id]")) part.removeAttribute("id");
  const svg = drawing.documentElement;
  for (const side of ["width", "height"]) svg.setAttribute(side, parseInt(svg.getAttribute(side)));
  return svg;
}

function fillBox(node, {id, instrs}) {
  const corners = Array.from(node.querySelector("polygon").points);
  const left = Math.min(...corners.map(({x}) => x));
  const top = Math.min(...corners.map(({y}) => y));
  const columns = Math.round((Math.max(...corners.map(({x}) => x)) - left) / BOX_COLUMN) - 2;
  const lines = [`block ${id}${BLOCK_ROLES[id] || ""}`, ...instrs.map(({text}) => text)];
  lines.forEach((line, index) => {
    const text = document.createElementNS(node.namespaceURI, "text");
    text.setAttribute("x", left + BOX_COLUMN);
    text.setAttribute("y", top + (index + 1.3) * BOX_LINE);
    text.textContent = line.length > columns ? `${line.slice(0, columns - 1)}…` : line;
    node.append(text);
  });
}

function missingGraph(focus) {
  if (report.graphFault) return `This report has no graphs. ${report.graphFault}.`;
  return missingBody(focus, "graph", "cfg");
}

class GraphView {
  constructor() {
    byId("fit").addEventListener("click", () =>
      byId("fit").setAttribute("aria-pressed", byId("graph").classList.toggle("fitted")));
  }

  show(focus) {
    if (showHint("graph", missingGraph(focus))) return;
    const body = bodyOf(focus);
    const graph = byId("graph");
    const nodeOf = (id) => graph.querySelector(`[data-name="b${id}"]`);
    setCaption(`${printable(body.name)}, ${placeOf(body)}`);
    graph.replaceChildren(drawingOf(body));
    for (const block of blocksOf(body)) {
      const node = nodeOf(block.id);
      fillBox(node, block);
      if (block.instrs.some(({line}) => isStepLine(body, line, focus.step)))
        node.classList.add("current");
    }
    reveal(graph, graph.querySelector(".current") || nodeOf(0));
  }
}
