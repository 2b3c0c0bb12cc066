/* An array as a bar of used and unused segments. An index is a number, a formula or null. */
/* global report, byId, element, printable */
/* exported showArray */

/* Beside the few elements at its ends, a stretch of unknown length is drawn as this many. */
const LONG_STRETCH = 16;

const isNumber = (index) => typeof index === "number";

function spellIndex(index) {
  return index === null ? "…" : printable(String(index));
}

function lengthOf(first, last) {
  const parts = [first, last].map((index) =>
    isNumber(index) ? ["", "", index] : /^(.*?)([+-]\d+)?$/s.exec(index));
  if (first === null || last === null || parts[0][1] !== parts[1][1]) return null;
  return Number(parts[1][2] || 0) - Number(parts[0][2] || 0) + 1;
}

function stretch(isUsed, first, last) {
  const length = lengthOf(first, last);
  const label = length === 1 ? spellIndex(first) : `${spellIndex(first)} .. ${spellIndex(last)}`;
  return {isUsed, length, label};
}

/* One read or one parameter may leave several gaps. Those with constant starts come first. */
function gapsBeside(finding) {
  const {gap} = finding;
  const rank = ({first}) => (isNumber(first) ? first : Number.MAX_SAFE_INTEGER);
  const place = ["file", "line", "column", "body"];
  return report.findings
    .filter((other) => other.gap && other.gap.array === gap.array &&
                       other.gap.period === gap.period &&
                       place.every((key) => other[key] === finding[key]))
    .map((other) => other.gap)
    .sort((a, b) => rank(a) - rank(b));
}

function rangeSegments(gaps) {
  const segments = [];
  let next = gaps[0].lowest;
  for (const gap of gaps) {
    segments.push(stretch(true, next, gap.before), stretch(false, gap.first, gap.last));
    next = gap.after;
  }
  segments.push(stretch(true, next, gaps[0].highest));
  return segments.filter(({length}) => length === null || length > 0);
}

function periodSegments(gaps) {
  const {period} = gaps[0];
  return Array.from({length: period * (period > 4 ? 1 : 3)}, (_, index) =>
    stretch(!gaps.some(({first}) => first === index % period), index, index));
}

function segmentElement({isUsed, length, label}) {
  const segment = element("div", isUsed ? "segment used" : "segment unused",
    element("code", "", label), isUsed ? "used" : "no effect");
  segment.style.flexGrow = length === null ? LONG_STRETCH : length;
  return segment;
}

function showArray(finding) {
  const gap = finding && finding.gap;
  byId("array").hidden = !gap;
  if (!gap) return;
  const gaps = gapsBeside(finding);
  const segments = (gap.period ? periodSegments(gaps) : rangeSegments(gaps)).map(segmentElement);
  if (gap.period) segments.push(element("div", "segment more", "and so on"));
  byId("array").replaceChildren(
    element("figcaption", "", `The ${gap.noun}s of `, element("code", "", printable(gap.array))),
    element("div", "segments", ...segments));
}
