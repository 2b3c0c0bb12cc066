/* A scrolling list of rows of one height, of which only those in sight exist. */
/* global element */
/* exported Rows */

const SPARE_ROWS = 30;

class Rows {
  constructor(scroller, height, makeRow) {
    Object.assign(this, {scroller, height, makeRow, count: 0, made: new Map()});
    this.spacer = element("div");
    scroller.append(this.spacer);
    scroller.addEventListener("scroll", () => this.fill());
    new ResizeObserver(() => this.fill()).observe(scroller);
  }

  /* Makes every row anew, with `inSight` among those that can be seen. */
  reset(count, inSight) {
    this.count = count;
    this.spacer.style.height = `${count * this.height}px`;
    this.spacer.replaceChildren();
    this.made.clear();
    const top = inSight * this.height;
    const {scrollTop, clientHeight} = this.scroller;
    if (inSight >= 0 && (top < scrollTop || top + this.height > scrollTop + clientHeight))
      this.scroller.scrollTop = top - clientHeight / 3;
    this.fill();
  }

  /* Rows that stay are left alone, and so is a selection in them. */
  fill() {
    const {scrollTop, clientHeight} = this.scroller;
    const first = Math.max(0, Math.floor(scrollTop / this.height) - SPARE_ROWS);
    const end = Math.min(this.count, (scrollTop + clientHeight) / this.height + SPARE_ROWS);
    for (const [index, row] of this.made)
      if (index < first || index >= end) {
        row.remove();
        this.made.delete(index);
      }
    for (let index = Math.ceil(end) - 1; index >= first; index--)
      if (!this.made.has(index)) {
        const row = this.makeRow(index);
        row.style.top = `${index * this.height}px`;
        this.spacer.insertBefore(row, this.made.get(index + 1) || null);
        this.made.set(index, row);
      }
  }
}
