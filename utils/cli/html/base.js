/* What the other scripts share. They are joined in the order of their names, and this is the first.
 * Nothing from the report is ever parsed as HTML. */
/* exported report, byId, element, counted, printable, prose, pathOf, placeOf, baseName, reveal,
   showHint, setCaption, UNPRINTABLE, spellUnprintable */
"use strict";

const byId = (id) => document.getElementById(id);
const report = JSON.parse(byId("data").textContent);

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/* Controls, marks that reorder text, and the lone surrogates that stand for bytes. */
const UNPRINTABLE = /((?!\t)[\p{Cc}\u202a-\u202e\u2066-\u2069\udc80-\udcff])/gu;

function spellUnprintable(character) {
  const code = character.charCodeAt(0);
  const hex = code.toString(16).toUpperCase();
  return code >= 0xdc80 ? `<${hex.slice(2)}>` : `<U+${hex.padStart(4, "0")}>`;
}

const printable = (text) => text.replace(UNPRINTABLE, spellUnprintable);

/* A message, with what it quotes set as code. */
function prose(message) {
  return printable(message)
    .split(/\B'([^']+)'\B/)
    .map((part, index) => (index % 2 ? element("code", "", part) : part));
}

const pathOf = (place) => printable(report.files[place.file].path);
const baseName = (place) => pathOf(place).replace(/.*\//, "");
const placeOf = (place) => `${baseName(place)}:${place.line}`;

/* Keeps what is revealed clear of scroll bars and of headings that stay. */
const MARGIN = 60;

/* Unlike scrollIntoView, it leaves the page itself where it is. */
function reveal(scroller, target, margin = MARGIN) {
  const outer = scroller.getBoundingClientRect();
  const inner = target.getBoundingClientRect();
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin)
    scroller.scrollTop += inner.top - outer.top - Math.max(0, outer.height - inner.height) / 3;
  if (inner.left < outer.left || inner.right > outer.right - margin)
    scroller.scrollLeft += inner.left - outer.left - Math.max(0, outer.width - inner.width) / 2;
}

/* Puts the hint, if there is one, in place of a view. Returns whether there is. */
function showHint(view, hint) {
  const panel = byId(`view-${view}`);
  panel.querySelector(".hint").textContent = hint || "";
  panel.querySelector(".hint").hidden = !hint;
  panel.querySelector(".content").hidden = Boolean(hint);
  return Boolean(hint);
}

function setCaption(text) {
  byId("caption").textContent = text;
}
