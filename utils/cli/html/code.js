/* Turns a line of a file into coloured and marked text. */
/* global report, element, UNPRINTABLE, spellUnprintable */
/* exported sourceOf, spanOn, lineElement */

const MAX_SHOWN = 2000;
const KEYWORDS = new Set(
  `alignas alignof asm auto bool break case catch char class co_await co_return co_yield concept
   const const_cast consteval constexpr constinit continue decltype default delete do double
   dynamic_cast else enum explicit extern false float for friend goto if inline int long mutable
   namespace new noexcept nullptr operator private protected public register reinterpret_cast
   requires restrict return short signed sizeof static static_assert static_cast struct switch
   template this throw true try typedef typeid typename union unsigned using virtual void volatile
   while`.split(/\s+/));
const TOKEN = new RegExp([
  /(\/\/.*|\/\*.*?(?:\*\/|$))/,
  /("(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\.?\d(?:[eEpP][+-]|[\w.'])*)/,
  /(^\s*#\s*\w+)/,
  /[\w$\u0080-\uffff]+|\+\+|--|\S/,
].map((part) => part.source).join("|"), "gs");

/* Null if the report lacks its text. Lines end as they do for Clang. */
function sourceOf(number) {
  const file = report.files[number];
  if (file.text === undefined) return null;
  if (!file.source) {
    const lines = file.text.replace(/^\ufeff/, "").split(/\r\n|\r|\n/);
    if (lines.length > 1 && !lines[lines.length - 1]) lines.pop();
    file.source = {lines, startsInComment: [false]};
  }
  return file.source;
}

function classOf([text, comment, literal, directive]) {
  if (comment) return "comment";
  if (literal) return "literal";
  if (directive) return "directive";
  return KEYWORDS.has(text) ? "keyword" : "";
}

function scanLine(text, inComment) {
  const opening = inComment ? "/* " : "";
  const tokens = Array.from((opening + text).matchAll(TOKEN), (match) => ({
    start: Math.max(0, match.index - opening.length),
    end: match.index + match[0].length - opening.length,
    className: classOf(match),
    staysOpen: match[0].startsWith("/*") && !match[0].slice(2).endsWith("*/"),
  }));
  return {tokens, endsInComment: tokens.length > 0 && tokens[tokens.length - 1].staysOpen};
}

function tokensOf({lines, startsInComment}, index) {
  for (let known = startsInComment.length - 1; known < index; known++) {
    const inComment = startsInComment[known];
    const mayChange = lines[known].includes(inComment ? "*/" : "/*");
    startsInComment.push(mayChange ? scanLine(lines[known], inComment).endsInComment : inComment);
  }
  return scanLine(lines[index], startsInComment[index]).tokens;
}

function bytesOf(code) {
  if (code < 0x80 || (code >= 0xdc80 && code <= 0xdcff)) return 1;
  return code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/* Columns count bytes from 1. */
function offsetOf(text, column) {
  let offset = 0;
  for (let bytes = 1; bytes < column && offset < text.length; ) {
    const code = text.codePointAt(offset);
    bytes += bytesOf(code);
    offset += code > 0xffff ? 2 : 1;
  }
  return offset;
}

/* The part of its first line that a place covers. A place ends at the start of its last token. */
function spanOn(source, place) {
  const text = source.lines[place.line - 1] || "";
  const start = offsetOf(text, place.column);
  if (place.endLine > place.line) return {start, end: text.length};
  TOKEN.lastIndex = Math.max(start, offsetOf(text, place.endColumn));
  const end = TOKEN.exec(text) ? TOKEN.lastIndex : text.length;
  TOKEN.lastIndex = 0;
  return {start, end};
}

function pieceElement(text, token, marks) {
  const parts = text.split(UNPRINTABLE).map((part, index) =>
    index % 2 ? element("span", "unprintable", spellUnprintable(part)) : part);
  const piece = element("span", token ? token.className : "", ...parts);
  if (!marks.length) return piece;
  const marked = element("mark", marks.map((mark) => mark.className).join(" "), piece);
  const {finding} = marks.find((mark) => mark.finding) || {};
  if (finding) {
    marked.title = finding.message;
    marked.dataset.finding = finding.number;
  }
  return marked;
}

/* Of a very long line, only what is near the first mark is shown. */
function shownPart(text, marks, skipIndent) {
  const indent = skipIndent ? Math.max(0, text.search(/\S/)) : 0;
  const isCut = text.length > MAX_SHOWN && marks.length > 0 && marks[0].start > MAX_SHOWN / 2;
  const start = isCut ? marks[0].start - 40 : indent;
  return {start, end: Math.min(text.length, start + MAX_SHOWN), isCut};
}

/* A mark is a span with a `className`, and may have a `finding`. */
function lineElement(source, line, marks, skipIndent) {
  const text = source.lines[line - 1];
  const {start, end, isCut} = shownPart(text, marks, skipIndent);
  const tokens = tokensOf(source, line - 1)
    .filter((token) => token.className && token.end > start && token.start < end);
  const edges = [...tokens, ...marks].flatMap((span) => [span.start, span.end]);
  const cuts = [...new Set([start, end, ...edges.filter((at) => at > start && at < end)])];
  cuts.sort((a, b) => a - b);
  const pieces = cuts.slice(0, -1).map((at, index) => {
    const covers = (span) => span.start <= at && at < span.end;
    return pieceElement(text.slice(at, cuts[index + 1]), tokens.find(covers), marks.filter(covers));
  });
  const shown = element("span", "text", isCut ? "…" : "", ...pieces, end < text.length ? "…" : "");
  return element("div", "line", element("span", "number", line), shown);
}
