/* The summary, the dialogs and the theme. */
/* global report, byId, element, counted, printable */
/* exported setUpHeader */

function showSummary() {
  const warnings = counted(report.findings.filter(({quiet}) => !quiet).length, "warning");
  document.title = `datause: ${warnings}`;
  document.querySelector("h1").title = `datause ${report.version}`;
  byId("summary").append(element("b", "", warnings),
    ` in ${counted(report.functionCount, "function")} of ${counted(report.fileCount, "file")}`);
}

/* An entry without a function is a file that failed. */
function listSkipped() {
  const files = report.skipped.filter((skipped) => !skipped.function).length;
  const functions = report.skipped.length - files;
  const button = byId("show-skipped");
  button.hidden = !report.skipped.length;
  button.textContent = [files && `${counted(files, "file")} failed`,
                        functions && `${counted(functions, "function")} skipped`]
    .filter(Boolean).join(", ");
  for (const skipped of report.skipped) {
    const name = [skipped.path, skipped.function].filter(Boolean).join(": ");
    byId("skipped-list").append(
      element("li", "", element("code", "", printable(name)), `: ${printable(skipped.reason)}`));
  }
}

function setDark(isDark) {
  document.documentElement.classList.toggle("dark", isDark);
  byId("theme").setAttribute("aria-pressed", isDark);
}

function setUpHeader() {
  showSummary();
  listSkipped();
  for (const dialog of document.querySelectorAll("dialog")) {
    byId(`show-${dialog.id}`).addEventListener("click", () => dialog.showModal());
    dialog.querySelector(".close").addEventListener("click", () => dialog.close());
  }
  const preference = matchMedia("(prefers-color-scheme: dark)");
  setDark(preference.matches);
  preference.addEventListener("change", () => setDark(preference.matches));
  byId("theme").addEventListener("click", () =>
    setDark(!document.documentElement.classList.contains("dark")));
}
