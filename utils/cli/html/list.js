/* The list of findings, and its filters. */
/* global report, byId, element, printable, pathOf, placeOf, Rows */
/* exported FindingList */

const ITEM_HEIGHT = 56;
const LIST_MOVES = {
  ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, End: Infinity, Home: -Infinity,
};

function searchText(finding) {
  if (!finding.searchText) {
    const {message, quiet, notes, line} = finding;
    const parts = [message, finding.function, `${pathOf(finding)}:${line}`, quiet || "warning",
                   ...notes.map((note) => note.message)];
    finding.searchText = parts.join("\n").toLowerCase();
  }
  return finding.searchText;
}

function fillFilters() {
  const kinds = new Set(report.findings.map(({kind}) => kind));
  for (const kind of [...kinds].sort()) byId("kind").append(new Option(kind));
  for (const file of new Set(report.findings.map((finding) => finding.file)))
    byId("file").append(new Option(pathOf({file}), file));
  const quiet = report.findings.filter((finding) => finding.quiet).length;
  byId("quiet-label").textContent = `Quiet (${quiet.toLocaleString("en")})`;
  byId("quiet").checked = report.all;
}

function matchingFindings() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const kind = byId("kind").value;
  const file = byId("file").value;
  return report.findings.filter((finding) =>
    (!kind || finding.kind === kind) && (!file || finding.file === Number(file)) &&
    words.every((word) => searchText(finding).includes(word)));
}

function emptyListHint(hiddenCount) {
  if (hiddenCount) return "Only quiet findings match. The switch above lists them.";
  return report.findings.length ? "No finding matches." : "There are no findings.";
}

class FindingList {
  /* `open` is given a finding, or nothing if the list is empty. */
  constructor(open) {
    Object.assign(this, {open, listed: []});
    const box = byId("findings");
    this.rows = new Rows(box, ITEM_HEIGHT, (index) => this.makeItem(index));
    fillFilters();
    byId("filters").addEventListener("input", () => this.filter(this.chosen));
    byId("search").addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== "ArrowDown") return;
      event.preventDefault();
      box.focus();
    });
    box.addEventListener("keydown", (event) => {
      if (!(event.key in LIST_MOVES)) return;
      event.preventDefault();
      this.move(LIST_MOVES[event.key]);
    });
  }

  /* Opens `wanted` if it is listed, or else the first that is. */
  filter(wanted) {
    const matches = matchingFindings();
    this.listed = matches.filter((finding) => byId("quiet").checked || !finding.quiet);
    byId("count").textContent = `${this.listed.length.toLocaleString("en")} listed`;
    byId("no-match").hidden = this.listed.length > 0;
    byId("no-match").textContent = emptyListHint(matches.length);
    this.open(this.listed.includes(wanted) ? wanted : this.listed[0]);
  }

  /* Lifts the filters if they hide it. */
  jumpTo(finding) {
    if (!matchingFindings().includes(finding))
      for (const id of ["search", "kind", "file"]) byId(id).value = "";
    if (finding.quiet) byId("quiet").checked = true;
    this.filter(finding);
  }

  move(distance) {
    const index = this.listed.indexOf(this.chosen) + distance;
    this.open(this.listed[Math.max(0, Math.min(this.listed.length - 1, index))]);
  }

  choose(finding) {
    this.chosen = finding;
    this.rows.reset(this.listed.length, this.listed.indexOf(finding));
    byId("findings").setAttribute("aria-activedescendant", finding ? `item-${finding.number}` : "");
  }

  makeItem(index) {
    const finding = this.listed[index];
    const tone = finding.quiet ? " quiet" : "";
    const owner = finding.function ? ` · ${printable(finding.function)}` : "";
    const item = element("div", `item${tone}`,
      element("code", "subject", printable(finding.subject)),
      element("span", `badge${tone}`, finding.kind + (finding.quiet ? `, ${finding.quiet}` : "")),
      element("span", "where", placeOf(finding) + owner));
    item.id = `item-${finding.number}`;
    item.setAttribute("role", "option");
    item.setAttribute("aria-selected", finding === this.chosen);
    item.setAttribute("aria-posinset", index + 1);
    item.setAttribute("aria-setsize", this.listed.length);
    item.addEventListener("click", () => this.open(finding));
    return item;
  }
}
