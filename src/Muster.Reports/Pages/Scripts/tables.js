// Tables that are wider than the screen. Each says that it scrolls, and blurs any number that its edge cuts through,
// so that 46% is never read as 4.

function markEdges(scroller) {
  const hidden = scroller.scrollWidth - scroller.clientWidth;
  const cut = hidden > 1 ? cutCells(scroller) : [];
  scroller.querySelectorAll('[data-cut]').forEach(cell => delete cell.dataset.cut);
  cut.forEach(cell => cell.dataset.cut = '');
  if (hidden <= 1) {
    delete scroller.dataset.hint;
    return;
  }
  const [before, after] = [scroller.scrollLeft > 1 ? '←' : '', scroller.scrollLeft < hidden - 1 ? '→' : ''];
  scroller.dataset.hint = `${before} ${document.body.dataset.moreColumns ?? ''} ${after}`.trim();
}

/** The numbers that lie across the right edge, or across the edge of the row headings where those stay in place. */
function cutCells(scroller) {
  const frame = scroller.getBoundingClientRect(), range = document.createRange();
  const heading = scroller.querySelector('tbody th');
  const pinned = heading && getComputedStyle(heading).position === 'sticky';
  const left = pinned ? heading.getBoundingClientRect().right : frame.left;
  return [...scroller.querySelectorAll('td:not(.text)')].filter(cell => {
    range.selectNodeContents(cell);
    const text = range.getBoundingClientRect();
    const fits = text.width < frame.right - left;
    return fits && [left, frame.right].some(edge => text.left < edge - 1 && text.right > edge + 1);
  });
}

const scrollers = new ResizeObserver(entries => requestAnimationFrame(
  () => new Set(entries.map(({ target }) => target.closest('.scroll'))).forEach(one => one && markEdges(one))));

function watchTables() {
  scrollers.disconnect();
  document.querySelectorAll('.scroll, .scroll > table').forEach(element => scrollers.observe(element));
}

document.addEventListener('scroll', ({ target }) => target.matches?.('.scroll') && markEdges(target), true);
new MutationObserver(changes => {
  if (changes.some(change => !change.target.closest?.('[data-chart]'))) watchTables();
}).observe(document.documentElement, { subtree: true, childList: true });

watchTables();
