// Draws every element that has a data-chart (Chart.cs), and draws it again when that or its width changes.

/** Draws a chart on an ECharts instance, and returns its key. One series alone is named by the title. */
function paint(instance, chart, width, height, small = false) {
  const { key, titled, option, tooltip } = (chart.bars ? barChart : timeChart)(chart, width, height, small);
  instance.resize({ width, height });
  instance.setOption({
    ...option,
    animation: false,
    textStyle: { fontFamily: FONT },
    grid: { left: 2, right: 16, bottom: 2, ...option.grid },
    tooltip: {
      trigger: 'axis', confine: true, formatter: tooltip, padding: 8, borderColor: RULE, transitionDuration: 0,
      axisPointer: { type: chart.bars ? 'shadow' : 'line' },
    },
  }, true);
  const entries = [...new Map(key.map(entry => [entry.name, entry])).values()];
  return titled && entries.length === 1 ? [] : entries;
}

function heightOf(chart, width, small) {
  if (chart.horizontal) {
    // A label wraps between words, so its lines are not quite full.
    const longest = Math.max(0, ...chart.labels.map(label => measure(label, '12px')));
    const lines = Math.max(width < 500 ? 3 : 2, Math.ceil(1.2 * longest / labelWidth(width)));
    const bar = Math.max(chart.stacked ? 0 : 16 * chart.bars.length + 10, 12 * lines + 10);
    return 40 + chart.labels.length * bar;
  }
  return small ? 170 : Math.round(Math.max(250, Math.min(chart.bars ? 280 : 350, width * 0.42)));
}

const drawn = new Map();
const isSmall = element => element.closest('figure.small') !== null;
const printedWidth = element => element.closest('.multiples, .statement:has(.aside)') ? 330 : 690;
let printing = false;

function draw(element, width = element.clientWidth) {
  if (!drawn.has(element)) {
    const [key, plot] = [html('div', 'key'), html('div', 'plot')];
    element.replaceChildren(key, plot);
    drawn.set(element, { key, plot, instance: echarts.init(plot, null, { renderer: 'svg', width: 1, height: 1 }) });
    widths.observe(element);
  }
  const state = drawn.get(element), json = element.dataset.chart;
  if (!json || !width || (state.json === json && state.width === width)) return;
  const chart = JSON.parse(json), small = isSmall(element);

  // On paper, two charts with their tables then fit a page.
  const height = Math.min(heightOf(chart, width, small), printing && !chart.horizontal ? 220 : Infinity);
  const key = paint(state.instance, chart, width, height, small);
  state.key.replaceChildren(...key.map(entry => html('span', '', swatch(entry.look), entry.name)));
  state.plot.querySelector('svg').setAttribute('viewBox', `0 0 ${width} ${height}`);
  Object.assign(state, { json, width });
  element.dispatchEvent(new CustomEvent('chartdrawn', { bubbles: true }));
}

function drawAll() {
  for (const [element, { instance }] of [...drawn].filter(([element]) => !element.isConnected)) {
    instance.dispose();
    widths.unobserve(element);
    drawn.delete(element);
  }
  // Every width is read before anything is drawn, so that the page is laid out once.
  [...document.querySelectorAll('[data-chart]')]
    .map(element => [element, printing ? printedWidth(element) : element.clientWidth])
    .forEach(pair => draw(...pair));
}

const widths = new ResizeObserver(() => requestAnimationFrame(drawAll));
new MutationObserver(changes => {
  if (changes.some(change => change.type === 'attributes' || !change.target.closest?.('[data-chart]'))) drawAll();
}).observe(document.documentElement, { subtree: true, childList: true, attributeFilter: ['data-chart'] });

drawAll();
