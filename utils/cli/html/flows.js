/* Which inputs of a function reach which of its outputs. flows.c has the encoding. */
/* global report, byId, element, counted, printable, pathOf, placeOf, showHint, setCaption,
   bodyOf */
/* exported FlowsView */

const MAX_CHOICES = 500;
const MAX_CELLS = 20000;

function terminalsOf(numbers) {
  return Array.from({length: numbers.length / 3}, (_, index) => {
    const [name, file, line] = numbers.slice(3 * index, 3 * index + 3);
    return {name: printable(report.names[name]), file, line};
  });
}

/* For each input, a map from the outputs that it reaches to the way in which it does. */
function reachOf(table, inputCount) {
  const reach = Array.from({length: inputCount}, () => new Map());
  let cell = 0;
  for (const code of table.cells) {
    cell += Math.floor(code / 2);
    reach[cell % inputCount].set(Math.floor(cell / inputCount), code % 2 ? "data" : "control");
  }
  return reach;
}

function terminalHeading(table, terminal, scope) {
  const heading = element("th", "", terminal.name);
  heading.scope = scope;
  if (terminal.line)
    heading.append(element("small", "",
      terminal.file === table.file ? `line ${terminal.line}` : placeOf(terminal)));
  return heading;
}

function flowCell(via) {
  if (!via) return element("td");
  const sign = element("b", `via ${via}`, via === "data" ? "●" : "○");
  sign.setAttribute("role", "img");
  sign.title = via === "data" ? "directly" : "through a branch";
  return element("td", "", sign);
}

const isTableOf = (table, body) => table.file === body.file && table.name === body.name &&
                                   body.first <= table.line && table.line <= body.last;

/* An empty row is no proof: a table has no column for a call of free, for one. */
function hasNoEffect(table, input) {
  return report.findings.some(({subject, body}) =>
    body >= 0 && printable(subject) === input.name && isTableOf(table, report.bodies[body]));
}

function inputRow(table, input, reached, outputs) {
  const heading = terminalHeading(table, input, "row");
  const isIdle = !reached.size && hasNoEffect(table, input);
  if (isIdle) heading.append(element("small", "", "no effect"));
  return element("tr", isIdle ? "idle" : "", heading,
    ...outputs.map((_, output) => flowCell(reached.get(output))));
}

/* A huge table comes some rows at a time. */
function tableElements(table) {
  const inputs = terminalsOf(table.inputs);
  const outputs = terminalsOf(table.outputs);
  const reach = reachOf(table, inputs.length);
  const rows = element("tbody");
  const more = element("button");
  const lack = !inputs.length ? "It has no inputs." : !outputs.length && "It has no outputs.";
  const footer = element("p", "hint", lack || more);
  const addRows = () => {
    const first = rows.children.length;
    const end = Math.min(inputs.length, first + Math.ceil(MAX_CELLS / (outputs.length + 1)));
    for (let index = first; index < end; index++)
      rows.append(inputRow(table, inputs[index], reach[index], outputs));
    more.textContent = `Show more: ${counted(inputs.length - end, "input")} left`;
    more.hidden = end === inputs.length;
  };
  more.addEventListener("click", addRows);
  addRows();
  const titles = element("tr", "", element("th", "", "input ↓  output →"),
    ...outputs.map((output) => terminalHeading(table, output, "col")));
  return [element("table", "", element("thead", "", titles), rows), footer];
}

function missingFlows() {
  if (report.flowFault) return `This report has no flows: ${report.flowFault}.`;
  if (report.tables.length) return null;
  return report.hasAllFlows ? "No function was analysed." : byId("some-flows").textContent;
}

class FlowsView {
  constructor() {
    byId("some-flows").hidden = report.hasAllFlows;
    byId("table-search").addEventListener("input", () => this.offer(-1));
    byId("table").addEventListener("change", () => this.draw());
  }

  /* Fills the menu with the functions that match, and the chosen one. */
  offer(chosen) {
    const wanted = byId("table-search").value.trim().toLowerCase();
    const textOf = (table) => `${printable(table.name)}  ${placeOf(table)}`;
    const matches = [...report.tables.keys()]
      .filter((index) => textOf(report.tables[index]).toLowerCase().includes(wanted));
    const offered = matches.slice(0, MAX_CHOICES);
    if (chosen >= 0 && !offered.includes(chosen)) offered.unshift(chosen);
    byId("table").replaceChildren(...offered.map((index) =>
      new Option(textOf(report.tables[index]), index, false, index === chosen)));
    if (matches.length > offered.length) {
      const rest = new Option(`… search for the other ${matches.length - offered.length}`);
      rest.disabled = true;
      byId("table").append(rest);
    }
    this.draw();
  }

  draw() {
    const table = report.tables[byId("table").value];
    setCaption(table ? `${pathOf(table)}:${table.line}` : "");
    byId("flows").replaceChildren(
      ...(table ? tableElements(table) : [element("p", "tools", "No function matches.")]));
    byId("flows").scrollTo(0, 0);
  }

  show(focus) {
    if (showHint("flows", missingFlows())) return;
    const body = report.bodies[focus.finding ? focus.finding.body : -1] || bodyOf(focus);
    byId("table-search").value = "";
    this.offer(body ? report.tables.findIndex((table) => isTableOf(table, body)) : -1);
  }
}
