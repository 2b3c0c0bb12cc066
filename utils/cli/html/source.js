/* The file of the current step, with the data that has no effect marked. */
/* global report, byId, element, printable, pathOf, reveal, showHint, setCaption, sourceOf, spanOn,
   lineElement, Rows */
/* exported SourceView, marksOn, missingSource */

const LINE_HEIGHT = 20;

function findingsOn(file, line) {
  if (!report.byLine) {
    report.byLine = new Map();
    for (const finding of report.findings) {
      const key = `${finding.file}:${finding.line}`;
      if (!report.byLine.has(key)) report.byLine.set(key, []);
      report.byLine.get(key).push(finding);
    }
  }
  return report.byLine.get(`${file}:${line}`) || [];
}

/* The current step comes first. */
function marksOn(file, line, {step, showsQuiet}) {
  const source = sourceOf(file);
  const marks = findingsOn(file, line)
    .filter((finding) => showsQuiet || !finding.quiet)
    .map((finding) => ({
      ...spanOn(source, finding),
      className: finding.quiet ? "finding quiet" : "finding loud",
      finding,
    }));
  if (step.file === file && step.line === line)
    marks.unshift({...spanOn(source, step), className: "here"});
  return marks;
}

function missingSource(place) {
  const source = sourceOf(place.file);
  if (!source)
    return `${pathOf(place)} could not be read for this report: ${report.files[place.file].fault}.`;
  return place.line > source.lines.length ? `${pathOf(place)} has no line ${place.line}.` : null;
}

class SourceView {
  constructor(open) {
    this.rows = new Rows(byId("source"), LINE_HEIGHT, (index) => this.makeLine(index + 1));
    byId("source").addEventListener("click", ({target}) => {
      const mark = target.closest("[data-finding]");
      if (mark && getSelection().isCollapsed) open(report.findings[mark.dataset.finding]);
    });
  }

  makeLine(line) {
    const {step, steps} = this.focus;
    const row = lineElement(sourceOf(step.file), line, marksOn(step.file, line, this.focus));
    row.classList.toggle("on-path", steps.some((at) => at.file === step.file && at.line === line));
    if (line === step.line) {
      row.classList.add("current");
      row.append(element("span", "callout", printable(step.message)));
    }
    return row;
  }

  show(focus) {
    const {step} = focus;
    if (showHint("source", step ? missingSource(step) : "No finding is open.")) return;
    this.focus = focus;
    setCaption(pathOf(step));
    byId("source").scrollLeft = 0;
    this.rows.reset(sourceOf(step.file).lines.length, step.line - 1);
    const here = byId("source").querySelector(".here");
    if (here) reveal(byId("source"), here);
  }
}
