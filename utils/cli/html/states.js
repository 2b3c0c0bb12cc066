/* A function's source beside its SIL, with the state of each variable before each instruction. */
/* global report, byId, element, printable, placeOf, reveal, showHint, setCaption, sourceOf,
   lineElement, marksOn */
/* exported StatesView, bodyOf, blocksOf, isStepLine, missingBody */

/* The function of the current step if it has a finding too, or else that of the finding. */
function bodyOf({finding, step}) {
  if (!finding) return undefined;
  const holdsStep = (body) =>
    body.file === step.file && body.first <= step.line && step.line <= body.last;
  const own = report.bodies[finding.body];
  return own && holdsStep(own) ? own : report.bodies.find(holdsStep) || own;
}

const isStepLine = (body, line, step) => body.file === step.file && line === step.line;

function missingBody(focus, part, command) {
  const body = bodyOf(focus);
  if (!focus.finding) return "No finding is open.";
  if (!body) return "This finding is not about the code of one function.";
  if (body[part] >= 0) return null;
  return `This view of '${printable(body.name)}' is left out, to keep the report small and quick ` +
         `to make. 'datause dump ${command}' has it.`;
}

/* Reads the form of du_list_states. */
function blocksOf(body) {
  if (body.states < 0) return [];
  report.listings = report.listings || report.states.split("\nend\n\n");
  const blocks = [];
  for (const row of report.listings[body.states].split("\n").slice(1)) {
    const [line, text, ...states] = row.split("\t");
    if (text === undefined) blocks.push({header: row, id: row.split(" ")[1], instrs: []});
    else blocks[blocks.length - 1].instrs.push({line: Number(line), text, states});
  }
  return blocks;
}

/* The variables that the instruction names come first, and stand out. */
function stateElements({text, states}) {
  const words = new Set(text.match(/&(?:"[^"]*"|[\w$]+)(?:#\d+)?|n\$\d+|"[^"]*"/g));
  const isNamed = (state) => words.has(state.slice(0, -2));
  return [...states].sort((a, b) => isNamed(b) - isNamed(a)).flatMap((state) => [
    element("span", `state ${state.slice(-1)}${isNamed(state) ? "" : " aside"}`,
      state.slice(0, -1), element("b", "", state.slice(-1))),
    " ",
  ]);
}

function sourceCell(body, line, focus) {
  const source = sourceOf(body.file);
  if (!source || line > source.lines.length)
    return element("div", "line", element("span", "number", line));
  return lineElement(source, line, marksOn(body.file, line, focus), true);
}

function instrRow(body, instr, isNewLine, focus) {
  const row = element("tr", isNewLine ? "new-line" : "",
    element("td", "", instr.line && isNewLine ? sourceCell(body, instr.line, focus) : ""),
    element("td", "", instr.text),
    element("td", "", ...stateElements(instr)));
  row.classList.toggle("current", isStepLine(body, instr.line, focus.step));
  return row;
}

function blockRows(body, {header, instrs}, focus) {
  const title = element("th", "", header.replace("->", "→"));
  title.colSpan = 3;
  const rows = instrs.map((instr, index) =>
    instrRow(body, instr, !index || instrs[index - 1].line !== instr.line, focus));
  return element("tbody", "", element("tr", "block", title), ...rows);
}

/* The parameters are declared on a line that has no instruction. */
function headingRow(body, focus) {
  const heading = {line: body.line, text: `define ${printable(body.name)}`, states: []};
  return element("tbody", "", instrRow(body, heading, true, focus));
}

class StatesView {
  show(focus) {
    if (showHint("states", missingBody(focus, "states", "states"))) return;
    const body = bodyOf(focus);
    setCaption(`${printable(body.name)}, ${placeOf(body)}`);
    const titles = ["Source", "SIL", "States before it"].map((title) => element("th", "", title));
    byId("states").replaceChildren(element("table", "",
      element("thead", "", element("tr", "", ...titles)),
      headingRow(body, focus),
      ...blocksOf(body).map((block) => blockRows(body, block, focus))));
    const current = byId("states").querySelector(".current td");
    if (current) reveal(byId("states"), current);
  }
}
