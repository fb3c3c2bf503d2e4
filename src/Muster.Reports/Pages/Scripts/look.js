// Colours, dashes and the elements that show them. Users' names only ever reach the page as text nodes.

const INK = '#1b2430', MUTED = '#566170', RULE = '#e1e5ea', SHADE = '#f1f2f4', DAY = 864e5;
const FONT = '"Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

// Dark and light alternate, and no two neighbours share a dash, so that neither hue nor colour is needed.
// None is black or grey, which stand for what was counted and for earlier projections.
const COLOURS = ['#12436d', '#e8641b', '#1d9188', '#801650', '#9577c9', '#2e8fdb', '#8a7500'];
const DASHES = [null, [9, 4], [3, 3], [12, 3, 2, 3], [16, 5], [6, 2, 2, 2, 2, 2], [5, 6]];
const HATCHES = [null, null, 45, -45, 0, 90];
const KINDS = {
  history: { colour: INK, width: 1.75 },
  capacity: { colour: '#a3261c', width: 1.5, dash: [1.5, 2.5] },
  earlier: { colour: '#7d8794', width: 1.25 },
  points: { colour: INK, width: 0, dots: true },
};

const colourOf = style => COLOURS[style % COLOURS.length];
const tint = (colour, strength) => echarts.color.lerp(strength, ['#ffffff', colour]);
const shade = colour => echarts.color.lerp(0.2, [colour, '#000000']);
const known = value => value !== null && value !== undefined;

function html(tag, className, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

function svg(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).filter(([, value]) => known(value)).forEach(pair => element.setAttribute(...pair));
  element.append(...children);
  return element;
}

const ruler = document.createElement('canvas').getContext('2d');
const measure = (text, font) => Object.assign(ruler, { font: `${font} ${FONT}` }).measureText(text).width;

function swatch({ colour, width, dash, dots, fill, hatch }) {
  const strokes = {
    45: 'M3 12l8-10M10 12l8-10M17 12l8-10', '-45': 'M3 2l8 10M10 2l8 10M17 2l8 10',
    0: 'M2 5h24M2 9h24', 90: 'M8 2v10M14 2v10M20 2v10',
  };
  return svg('svg', { width: 28, height: 14, 'aria-hidden': true }, ...(
    fill ? [
      svg('rect', { x: 2, y: 2, width: 24, height: 10, fill }),
      ...known(hatch) ? [svg('path', { d: strokes[hatch], stroke: '#fff' })] : []]
    : dots ? [svg('circle', { cx: 14, cy: 7, r: 3, fill: colour })]
    : [svg('path', { d: 'M0 7h28', stroke: colour, 'stroke-width': width, 'stroke-dasharray': dash?.join(' ') })]));
}

const tip = (heading, rows) => html('div', 'tip', html('b', '', heading), ...rows.map(
  ([look, name, value]) => html('div', '', swatch(look), html('span', '', name), html('b', '', value))));
