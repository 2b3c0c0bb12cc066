/* What is said of the open finding, and the steps of its path. */
/* global report, byId, element, printable, prose, pathOf, placeOf, reveal, showArray */
/* exported showFinding, showStep */

const QUIET_REASONS = {
  follows: "It only carries the data of another finding.",
  marked: "The source marks it as unused.",
  signature: "The parameter list is imposed.",
  configuration: "Code that is switched off mentions it.",
  idiom: "It is usual to leave this unused.",
  suppressed: "A comment, the configuration or a baseline suppresses it.",
};

function aboutFinding(finding) {
  const {quiet, line, column} = finding;
  const parts = [
    element("span", quiet ? "badge quiet" : "badge", quiet ? `quiet: ${quiet}` : "warning"),
    " ",
    element("span", "place", `${pathOf(finding)}:${line}:${column}`),
  ];
  if (finding.function) parts.push(" in ", element("code", "", printable(finding.function)));
  if (quiet) parts.push(`. ${QUIET_REASONS[quiet] || ""}`);
  return parts;
}

function stepItem(step, index, goTo) {
  const words = index ? prose(step.message)
                      : [element("code", "", printable(step.subject)),
                         step.kind === "input" ? " enters here" : " is declared here"];
  const button = element("button", "", element("span", "ordinal", index + 1),
    element("span", "words", ...words), element("span", "place", placeOf(step)));
  button.addEventListener("click", () => goTo(index));
  return element("li", "", button);
}

function showFinding({finding, steps}, goTo) {
  const hasWarning = report.findings.some(({quiet}) => !quiet);
  const title = finding ? finding.message : hasWarning ? "No finding matches" : "No warnings";
  byId("message").replaceChildren(...prose(title));
  byId("about").replaceChildren(...(finding ? aboutFinding(finding) : []));
  byId("steps").replaceChildren(...steps.map((step, index) => stepItem(step, index, goTo)));
  byId("path").hidden = !finding;
  showArray(finding);
}

/* The buttons are not truly disabled, which would take the focus from them. */
function showStep({step, steps}) {
  const index = steps.indexOf(step);
  byId("steps").querySelectorAll("button").forEach((button, each) => {
    button.setAttribute("aria-current", each === index && "step");
    if (each === index) reveal(byId("steps"), button, 0);
  });
  byId("position").textContent = `Step ${index + 1} of ${steps.length}`;
  byId("previous").setAttribute("aria-disabled", index === 0);
  byId("next").setAttribute("aria-disabled", index === steps.length - 1);
}
