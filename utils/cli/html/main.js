/* Holds what is open, and passes it to the parts of the page. */
/* global report, byId, setCaption, setUpHeader, showFinding, showStep, FindingList, SourceView,
   StatesView, GraphView, FlowsView */

const VIEWS = ["source", "states", "graph", "flows"];

class Page {
  constructor() {
    this.focus = {steps: []};
    this.view = report.findings.length ? "source" : "flows";
    this.list = new FindingList((finding) => this.open(finding));
    this.views = {
      source: new SourceView((finding) => this.list.jumpTo(finding)),
      states: new StatesView(),
      graph: new GraphView(),
      flows: new FlowsView(),
    };
  }

  /* The first step is the finding itself. */
  open(finding) {
    const steps = finding ? [finding, ...finding.notes] : [];
    const step = finding === this.focus.finding ? this.focus.step : finding;
    this.focus = {finding, steps, step, showsQuiet: byId("quiet").checked};
    this.list.choose(finding);
    showFinding(this.focus, (index) => this.goTo(index));
    this.draw();
  }

  goTo(index) {
    if (!this.focus.steps[index]) return;
    this.focus.step = this.focus.steps[index];
    this.draw();
  }

  advance(distance) {
    this.goTo(this.focus.steps.indexOf(this.focus.step) + distance);
  }

  turnTo(view) {
    const hadFocus = document.activeElement.closest("[role=tab], [role=tabpanel]");
    this.view = view;
    this.draw();
    if (hadFocus) byId(`tab-${view}`).focus();
  }

  draw() {
    showStep(this.focus);
    for (const view of VIEWS) {
      byId(`tab-${view}`).setAttribute("aria-selected", view === this.view);
      byId(`tab-${view}`).tabIndex = view === this.view ? 0 : -1;
      byId(`view-${view}`).hidden = view !== this.view;
    }
    setCaption("");
    this.views[this.view].show(this.focus);
    this.writeAddress();
  }

  /* Browsers refuse to change the address very often, as when a key is held down. */
  writeAddress() {
    clearTimeout(this.addressTimer);
    const {finding, steps, step} = this.focus;
    const parts = finding ? [finding.number + 1, steps.indexOf(step) + 1, this.view] : [];
    const address = `#${parts.join("/")}`;
    this.addressTimer = setTimeout(() => location.replace((this.address = address)), 300);
  }

  readAddress() {
    if (this.address === (location.hash || "#")) return;
    const [number, step, view] = location.hash.slice(1).split("/");
    const finding = report.findings[number - 1];
    if (VIEWS.includes(view)) this.view = view;
    if (finding) this.list.jumpTo(finding);
    else this.list.filter();
    this.goTo(step - 1);
  }
}

function bindButtons(page) {
  byId("previous").addEventListener("click", () => page.advance(-1));
  byId("next").addEventListener("click", () => page.advance(1));
  for (const view of VIEWS) byId(`tab-${view}`).addEventListener("click", () => page.turnTo(view));
  byId("tabs").addEventListener("keydown", ({key}) => {
    const distance = {ArrowRight: 1, ArrowLeft: VIEWS.length - 1}[key];
    if (distance) page.turnTo(VIEWS[(VIEWS.indexOf(page.view) + distance) % VIEWS.length]);
  });
}

function bindKeys(page) {
  const actions = new Map([
    ["/", () => byId("search").focus()],
    ["j", () => page.list.move(1)],
    ["k", () => page.list.move(-1)],
    ["n", () => page.advance(1)],
    ["p", () => page.advance(-1)],
    ["q", () => byId("quiet").click()],
    ["t", () => byId("theme").click()],
    ["?", () => byId("show-keys").click()],
    ...VIEWS.map((view, index) => [String(index + 1), () => page.turnTo(view)]),
  ]);
  document.addEventListener("keydown", (event) => {
    const isTaken = event.ctrlKey || event.metaKey || event.altKey ||
                    event.target.closest("[type=search], select, dialog[open]");
    if (isTaken || !actions.has(event.key)) return;
    event.preventDefault();
    actions.get(event.key)();
  });
}

document.addEventListener("DOMContentLoaded", () => {
  report.findings.forEach((finding, number) => (finding.number = number));
  setUpHeader();
  const page = new Page();
  bindButtons(page);
  bindKeys(page);
  page.readAddress();
  addEventListener("hashchange", () => page.readAddress());
});
