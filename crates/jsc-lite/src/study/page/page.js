// @ts-check
// Shows the file that the address names, as `#FILE` or `#FILE:LINE`. Users' text goes only into text nodes.
'use strict';

/** @typedef {{text: string, mark?: string, link?: string}} Label */
/** @typedef {{path: string, text: string, labels: Label[], spans: number[]}} Listing */
/** @typedef {{number: string, listing: Listing, owners: Int32Array, starts: number[]}} OpenFile */

/** Lines are made in blocks as they come into view, so that a long file opens at once. */
const BLOCK_LINES = 100;
const LINE_HEIGHT = 20;
/** What a browser would hide or obey, as in reordering the text around it. */
const OBEYED = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

const [overview, viewer, heading, code, tip] = ['overview', 'viewer', 'path', 'code', 'tip'].map(
  (id) => /** @type {HTMLElement} */ (document.getElementById(id)),
);
/** @type {OpenFile | undefined} */
let shown;

/** @param {string} text */
function visible(text) {
  return text.replace(OBEYED, (it) => `\\u{${it.charCodeAt(0).toString(16)}}`);
}

/**
 * @param {string} encoded
 * @returns {Promise<Listing>}
 */
function unpack(encoded) {
  const bytes = Uint8Array.from(atob(encoded), (it) => it.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))).json();
}

/**
 * For each code unit, where in `spans` its innermost expression is, or -1.
 * @param {Listing} listing
 */
function findOwners({text, spans}) {
  const owners = new Int32Array(text.length).fill(-1);
  /** @type {{span: number, end: number}[]} */
  const around = [];
  let [start, done] = [0, 0];
  /** @param {number} limit */
  const paintUpTo = (limit) => {
    for (let top = around.at(-1); top && done < limit; top = around.at(-1)) {
      const end = Math.max(done, Math.min(top.end, limit));
      owners.fill(top.span, done, end);
      done = end;
      if (top.end <= done) around.pop();
    }
    done = limit;
  };
  for (let span = 0; span < spans.length; span += 3) {
    start += spans[span];
    paintUpTo(start);
    around.push({span, end: start + spans[span + 1]});
  }
  paintUpTo(text.length);
  return owners;
}

/**
 * @param {OpenFile} file
 * @param {number} index
 */
function makeLine({listing: {text, labels, spans}, owners, starts}, index) {
  const line = document.createElement('div');
  line.className = 'line';
  line.dataset.number = String(index + 1);
  const end = starts[index + 1] - 1;
  for (let from = starts[index], to = from; from < end; from = to) {
    const span = owners[from];
    while (to < end && owners[to] === span) to++;
    const piece = line.appendChild(document.createElement('span'));
    piece.textContent = visible(text.slice(from, to));
    if (span < 0) continue;
    piece.dataset.span = String(span);
    piece.className = labels[spans[span + 2]].mark ?? '';
  }
  return line;
}

/** @param {Element} block */
function fill(block) {
  if (!shown || block.firstChild || block.parentNode !== code) return;
  const first = Number(block.getAttribute('data-first'));
  const last = Math.min(first + BLOCK_LINES, shown.starts.length - 1);
  for (let index = first; index < last; index++) block.append(makeLine(shown, index));
}

const watcher = new IntersectionObserver(
  (entries) => entries.filter((it) => it.isIntersecting).forEach((it) => fill(it.target)),
  {root: code, rootMargin: '1000px'},
);

/**
 * @param {string} number
 * @param {Listing} listing
 */
function show(number, listing) {
  const starts = [0];
  for (const line of listing.text.split('\n')) starts.push(starts[starts.length - 1] + line.length + 1);
  shown = {number, listing, owners: findOwners(listing), starts};
  heading.textContent = visible(listing.path);
  watcher.disconnect();
  code.replaceChildren();
  for (let first = 0; first < starts.length - 1; first += BLOCK_LINES) {
    const block = code.appendChild(document.createElement('div'));
    block.dataset.first = String(first);
    block.style.height = `${Math.min(BLOCK_LINES, starts.length - 1 - first) * LINE_HEIGHT}px`;
    watcher.observe(block);
  }
}

/** @param {string} number */
function markInTree(number) {
  document.querySelector('[aria-current]')?.removeAttribute('aria-current');
  const row = document.querySelector(`nav a[href="#${number}"]`);
  row?.setAttribute('aria-current', 'page');
  for (let outer = row?.parentElement; outer instanceof HTMLDetailsElement; outer = outer.parentElement) {
    outer.open = true;
  }
  row?.scrollIntoView({block: 'nearest'});
}

async function navigate() {
  const address = location.hash;
  const [, number = '', line] = /^#(\d+)(?::(\d+))?$/.exec(address) ?? [];
  const encoded = document.getElementById(`data-${number}`)?.textContent;
  if (encoded && shown?.number !== number) {
    const listing = await unpack(encoded);
    if (location.hash !== address) return;
    show(number, listing);
  }
  [overview.hidden, viewer.hidden, tip.hidden] = [Boolean(encoded), !encoded, true];
  markInTree(encoded ? number : 'none');
  code.querySelector('.target')?.classList.remove('target');
  const index = Number(line ?? 1) - 1;
  const block = code.children[Math.floor(index / BLOCK_LINES)];
  if (!encoded || !block) return;
  fill(block);
  if (line) block.children[index % BLOCK_LINES]?.classList.add('target');
  code.scrollTo(0, index * LINE_HEIGHT - code.clientHeight / 3);
}

/** @param {MouseEvent} event */
function pointedAt({target}) {
  const span = target instanceof HTMLElement ? target.dataset.span : undefined;
  return {span, label: span ? shown?.listing.labels[shown.listing.spans[Number(span) + 2]] : undefined};
}

code.addEventListener('mouseover', (event) => {
  const {span, label} = pointedAt(event);
  code.querySelectorAll('.pointed').forEach((it) => it.classList.remove('pointed'));
  tip.hidden = !label;
  if (!label) return;
  const line = /** @type {HTMLElement} */ (event.target).parentElement;
  line?.querySelectorAll(`[data-span="${span}"]`).forEach((it) => it.classList.add('pointed'));
  tip.textContent = visible(label.text);
  tip.style.left = '0';
  tip.style.left = `${Math.max(0, Math.min(event.clientX, innerWidth - tip.offsetWidth - 8))}px`;
  const fitsBelow = event.clientY + tip.offsetHeight + 20 < innerHeight;
  tip.style.top = `${fitsBelow ? event.clientY + 16 : event.clientY - tip.offsetHeight - 12}px`;
});
code.addEventListener('mouseleave', () => (tip.hidden = true));
code.addEventListener('click', (event) => {
  const link = pointedAt(event).label?.link;
  if (link && getSelection()?.isCollapsed) location.hash = link;
});
addEventListener('hashchange', navigate);
navigate();
