// Draws every element that has a data-chart (see Chart.cs), and draws it again when that or its width changes.
// Names come from users' files, so they only ever reach the page as text nodes.
(() => {
  'use strict';

  const INK = '#1b2430', MUTED = '#566170', RULE = '#e1e5ea', SHADE = '#f1f2f4', DAY = 864e5;
  const FONT = '"Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

  // Dark and light alternate, and no two neighbours share a dash, so that neither hue nor colour is needed.
  const COLOURS = ['#12436d', '#e8641b', '#801650', '#28a197', '#4a4a4a', '#a285d1', '#6b5b00'];
  const DASHES = [null, [9, 4], [2, 3], [12, 3, 2, 3], [5, 3], [16, 5]];
  const HATCHES = [null, null, 45, -45, 0, 90];
  const KINDS = {
    history: { colour: INK, width: 1.75 },
    capacity: { colour: '#a3261c', width: 1.5, dash: [1.5, 2.5] },
    earlier: { colour: '#7d8794', width: 1.25 },
    points: { colour: INK, width: 0, dots: true },
  };

  const colourOf = style => COLOURS[style % COLOURS.length];
  const tint = (colour, strength) => echarts.color.lerp(strength, ['#ffffff', colour]);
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

  // Numbers and dates, as Words.cs writes them.

  function number(value, { decimals, nearest, signed, percent, thousands, point }) {
    if (!known(value)) return '–';
    const steps = nearest > 1 ? 1 / nearest : 10 ** decimals;
    const size = Math.round(+(Math.abs(value) * (percent ? 100 : 1) * steps).toFixed(6)) / steps;
    const [whole, fraction] = size.toFixed(nearest > 1 ? 0 : decimals).split('.');
    const sign = size === 0 ? '' : value < 0 ? '-' : signed ? '+' : '';
    return sign + whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? point + fraction : '') + (percent ?? '');
  }

  function date(day, months) {
    const when = new Date(day * DAY), endsMonth = new Date((day + 1) * DAY).getUTCDate() === 1;
    return `${endsMonth ? '' : when.getUTCDate() + ' '}${months[when.getUTCMonth()]} ${when.getUTCFullYear()}`;
  }

  // Axes

  const labelStyle = { color: MUTED, fontSize: 12, fontFamily: FONT };

  function valueAxis(values, { notation }, fromZero, ticks) {
    const all = values.filter(known);
    let low = all.reduce((a, b) => Math.min(a, b), fromZero || !all.length ? 0 : Infinity);
    let high = all.reduce((a, b) => Math.max(a, b), fromZero || !all.length ? 0 : -Infinity);

    // A nearly flat line must look nearly flat, and an axis that comes close to zero may as well start there.
    const pad = Math.max(0, 0.08 * Math.abs(high) - (high - low)) / 2;
    [low, high] = [low > 0 && low < high / 3 ? 0 : low - pad, high + pad];
    const scale = notation.percent ? 100 : 1;
    const rough = Math.max((high - low) / ticks, 10 ** -notation.decimals / scale);
    const power = 10 ** Math.floor(Math.log10(rough));
    const interval = power * [1, 2, 5, 10].find(step => step * power >= rough * 0.8);
    const decimals = Math.max(0, -Math.floor(Math.log10(interval * scale) + 1e-9));
    const min = Math.floor(low / interval + 1e-9) * interval;
    return {
      type: 'value', min, max: Math.max(Math.ceil(high / interval - 1e-9) * interval, min + interval), interval,
      axisLine: { show: false }, axisTick: { show: false }, splitLine: { lineStyle: { color: RULE } },
      axisLabel: {
        ...labelStyle, hideOverlap: true, formatter: value => number(value, { ...notation, decimals, nearest: 1 }),
      },
    };
  }

  function timeAxis(min, max, width, months) {
    const room = Math.max(2, (width - 60) / 62), span = (max - min) / 30.4375;
    const step = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600].find(n => span / n <= room * (n < 12 ? 0.75 : 1)) ?? 1200;
    const ticks = [];
    for (let month = Math.floor(new Date(min * DAY).getUTCFullYear() * 12 / step) * step; ; month += step) {
      const day = Date.UTC(Math.floor(month / 12), month % 12, 1) / DAY;
      if (day > max) break;
      if (day >= min) ticks.push(day);
    }
    const label = day => {
      const when = new Date(day * DAY);
      return (step < 12 ? months[when.getUTCMonth()] + ' ' : '') + when.getUTCFullYear();
    };
    return {
      type: 'value', min, max, splitLine: { show: false },
      axisLine: { onZero: false, lineStyle: { color: MUTED } },
      axisTick: { customValues: ticks, lineStyle: { color: MUTED } },
      axisLabel: { ...labelStyle, customValues: ticks, formatter: label },
    };
  }

  // The key and the tooltip

  function swatch({ colour, width, dash, dots, fill, hatch }) {
    const slant = { 45: 'M3 12l8-10M10 12l8-10M17 12l8-10', '-45': 'M3 2l8 10M10 2l8 10M17 2l8 10', 0: 'M2 5h24M2 9h24' };
    return svg('svg', { width: 28, height: 14, 'aria-hidden': true }, ...(
      fill ? [
        svg('rect', { x: 2, y: 2, width: 24, height: 10, fill }),
        ...known(hatch) ? [svg('path', { d: slant[hatch] ?? 'M8 2v10M14 2v10M20 2v10', stroke: '#fff' })] : []]
      : dots ? [svg('circle', { cx: 14, cy: 7, r: 3, fill: colour })]
      : [svg('path', { d: 'M0 7h28', stroke: colour, 'stroke-width': width, 'stroke-dasharray': dash?.join(' ') })]));
  }

  const tip = (heading, rows) => html('div', 'tip', html('b', '', heading), ...rows.map(
    ([look, name, value]) => html('div', '', swatch(look), html('span', '', name), html('b', '', value))));

  // The two kinds of chart. Each gives its ECharts options, the entries of its key and its tooltip.

  function timeChart(chart, width, height) {
    const dated = (marks, day = 0) => marks && { ...marks, days: marks.gaps.map(gap => day += gap) };
    const { words, notation, origin } = chart, fan = dated(chart.fan);
    let next = 0;
    const lines = chart.lines.map(line => {
      const style = line.kind === 'projection' ? line.style ?? next++ : 0;
      const own = { colour: colourOf(style), width: 2.25, dash: DASHES[style % DASHES.length] };
      return { ...dated(line), look: KINDS[line.kind] ?? own };
    });
    const bands = (fan?.bands ?? []).map((band, index) => (
      { ...band, look: { fill: tint(colourOf(fan.style), 0.14 + 0.14 * index) } }));
    const days = [...new Set([...lines.flatMap(line => line.days), ...fan?.days ?? []])].sort((a, b) => a - b);
    const [first, last] = [days[0] ?? 0, days.at(-1) ?? 0];
    const yAxis = valueAxis(
      [...lines.flatMap(line => line.values), ...bands.flatMap(band => [...band.lower, ...band.upper])],
      chart, chart.fromZero, height / 60);
    const shaded = known(fan?.extrapolatedAfter) && fan.extrapolatedAfter < last;
    const divided = known(origin) && origin > first && origin < last;

    const backdrop = (_, { coord }) => {
      const segment = (from, to, style) => ({ type: 'polyline', shape: { points: [from, to].map(coord) }, style });
      const polygon = (points, style) => ({ type: 'polygon', shape: { points: points.map(coord) }, style });
      const edge = values => fan.days.map((day, index) => [day, values[index]]).filter(point => known(point[1]));
      const children = bands.map(
        band => polygon([...edge(band.lower), ...edge(band.upper).reverse()], { fill: band.look.fill }));
      if (shaded) {
        const [from, { min, max }] = [fan.extrapolatedAfter, yAxis];
        children.push(polygon([[from, min], [last, min], [last, max], [from, max]], { fill: SHADE, opacity: 0.55 }));
        children.push(segment([from, min], [from, max], { stroke: '#aab2bc', lineDash: [3, 3] }));
      }
      if (yAxis.min < 0 && yAxis.max >= 0) children.push(segment([first, 0], [last, 0], { stroke: MUTED }));
      if (divided) {
        const [x, y] = coord([origin, yAxis.max]);
        children.push(segment([origin, yAxis.min], [origin, yAxis.max], { stroke: '#aab2bc' }));
        if (width - x > 85) {
          const style = { text: `${words.projected} →`, fill: MUTED, font: `11px ${FONT}`, verticalAlign: 'bottom' };
          children.push({ type: 'text', x, y: y - 3, style });
        }
      }
      return { type: 'group', children };
    };

    const alone = (values, index) => !known(values[index - 1]) && !known(values[index + 1]);
    return {
      key: [...lines, ...bands.slice().reverse(), ...shaded ? [{ name: words.extrapolated, look: { fill: SHADE } }] : []],
      option: {
        grid: { top: divided ? 20 : 10 },
        xAxis: timeAxis(first, last, width, words.months),
        yAxis,
        series: [
          { type: 'custom', data: [[first, yAxis.min]], renderItem: backdrop, silent: true, tooltip: { show: false } },
          ...lines.map(({ kind, look, days, values }) => ({
            type: 'line', silent: true, z: kind === 'earlier' ? 3 : 4, color: look.colour,
            step: kind === 'capacity' && 'end', symbol: 'none', emphasis: { disabled: true },
            lineStyle: { width: look.width, type: look.dash ?? 'solid' },
            data: days.map((day, index) => look.dots || alone(values, index)
              ? { value: [day, values[index]], symbol: 'circle', symbolSize: 6 }
              : [day, values[index]]),
          })),
        ],
      },
      tooltip([{ value: [day] }]) {
        const at = fan?.days.indexOf(day) ?? -1;
        const range = band => [band.lower[at], band.upper[at]].map(end => number(end, notation)).join(` ${words.to} `);
        return tip(date(day, words.months), [
          ...lines.filter(line => line.days.includes(day))
            .map(line => [line.look, line.name, number(line.values[line.days.indexOf(day)], notation)]),
          ...at < 0 ? [] : bands.map(band => [band.look, band.name, range(band)]).reverse(),
        ]);
      },
    };
  }

  function barChart(chart, width, height) {
    const { labels, stacked, horizontal, notation } = chart;
    const bars = chart.bars.map((bar, index) => (
      { ...bar, look: { fill: colourOf(bar.style), hatch: HATCHES[index % HATCHES.length] } }));
    const sums = side => labels.map((_, at) => bars.reduce((sum, bar) => sum + side(0, bar.values[at] ?? 0), 0));
    const extent = stacked ? [...sums(Math.min), ...sums(Math.max)] : bars.flatMap(bar => bar.values);
    const values = valueAxis(extent, chart, true, horizontal ? width / 140 : height / 60);
    const wrapped = { interval: 0, width: Math.min(260, width * 0.38), overflow: 'break', lineHeight: 14, color: INK };
    const names = {
      type: 'category', data: labels.map((_, index) => index), inverse: horizontal,
      axisTick: { show: false }, axisLine: { lineStyle: { color: MUTED } },
      axisLabel: { ...labelStyle, ...horizontal && wrapped, formatter: index => labels[index] },
    };
    return {
      key: bars,
      option: {
        grid: { top: 10 },
        xAxis: horizontal ? values : names,
        yAxis: horizontal ? names : values,
        series: bars.map(({ values, look }) => ({
          type: 'bar', data: values, stack: stacked ? 'all' : undefined, color: look.fill, silent: true,
          barMaxWidth: horizontal ? 22 : 48, barGap: '8%', barCategoryGap: '30%', emphasis: { disabled: true },
          itemStyle: {
            borderColor: '#fff', borderWidth: stacked ? 0.5 : 0,
            decal: known(look.hatch)
              ? { color: '#ffffffb0', dashArrayX: [1, 0], dashArrayY: [1, 4], rotation: look.hatch * Math.PI / 180 }
              : undefined,
          },
        })),
      },
      tooltip: ([{ dataIndex }]) =>
        tip(labels[dataIndex], bars.map(bar => [bar.look, bar.name, number(bar.values[dataIndex], notation)])),
    };
  }

  /** Draws a chart on an ECharts instance, and returns its key: nothing, if it has one series. */
  function paint(instance, chart, width, height) {
    const { key, option, tooltip } = (chart.bars ? barChart : timeChart)(chart, width, height);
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
    return entries.length > 1 ? entries : [];
  }

  function heightOf(chart, width, small) {
    if (chart.horizontal) {
      const bar = Math.max(chart.stacked ? 0 : 16 * chart.bars.length + 10, width < 500 ? 46 : 34);
      return 40 + chart.labels.length * bar;
    }
    return small ? 180 : Math.round(Math.max(230, Math.min(chart.bars ? 280 : 370, width * 0.44)));
  }

  // On the page

  const drawn = new Map();
  const isSmall = element => element.closest('figure.small') !== null;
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
    const chart = JSON.parse(json), height = heightOf(chart, width, isSmall(element));
    const key = paint(state.instance, chart, width, height);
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
      .map(element => [element, printing ? (isSmall(element) ? 330 : 690) : element.clientWidth])
      .forEach(pair => draw(...pair));
  }

  const widths = new ResizeObserver(() => requestAnimationFrame(drawAll));
  new MutationObserver(changes => {
    if (changes.some(change => change.type === 'attributes' || !change.target.closest?.('[data-chart]'))) drawAll();
  }).observe(document.documentElement, { subtree: true, childList: true, attributeFilter: ['data-chart'] });

  // Downloads: the chart with its title, unit, key and note, at a size that suits a document or a slide.

  function picture(chart) {
    const [width, margin] = [900, 24], inner = width - 2 * margin, height = heightOf(chart, inner, false);
    const instance = echarts.init(html('div', ''), null, { renderer: 'svg', width: inner, height });
    const key = paint(instance, chart, inner, height);
    const plot = instance.getDom().querySelector('svg').cloneNode(true);
    instance.dispose();

    const ruler = document.createElement('canvas').getContext('2d'), parts = [];
    const measure = (text, font) => Object.assign(ruler, { font: `${font} ${FONT}` }).measureText(text).width;
    const text = (words, x, y, font, fill) => svg('text', { x, y, fill, style: `font: ${font} ${FONT}` }, words);
    let y = margin - 8;
    const paragraph = (words, font, fill, leading) => {
      const lines = [];
      for (const word of words?.split(' ') ?? []) {
        const fits = lines.length && measure(`${lines.at(-1)} ${word}`, font) <= inner;
        lines.push(fits ? `${lines.pop()} ${word}` : word);
      }
      lines.forEach(line => parts.push(text(line, margin, y += leading, font, fill)));
    };

    paragraph(chart.title, 'bold 18px', INK, 24);
    paragraph(chart.unit, '13px', MUTED, 20);
    let x = Infinity;
    for (const entry of key) {
      const room = 34 + measure(entry.name, '13px');
      if (x + room > width - margin) [x, y] = [margin, y + 22];
      parts.push(svg('g', { transform: `translate(${x} ${y - 11})` }, swatch(entry.look)));
      parts.push(text(entry.name, x + 34, y, '13px', INK));
      x += room + 18;
    }
    plot.removeAttribute('style');
    parts.push(svg('g', { transform: `translate(${margin} ${y + 12})` }, plot));
    y += height + 16;
    paragraph(chart.note, '12px', MUTED, 17);
    const size = { width, height: y + margin - 8 };
    const whole = svg('svg', { ...size, viewBox: `0 0 ${width} ${size.height}`, role: 'img' },
      svg('title', {}, chart.title), svg('rect', { ...size, fill: '#fff' }), ...parts);
    // XML forbids most control characters, which a user's text may hold.
    return { ...size, source: new XMLSerializer().serializeToString(whole).replace(/[\0-\x1f]/g, ' ') };
  }

  async function png({ source, width, height }) {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(source)}` });
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), { width: 2 * width, height: 2 * height });
    canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
    return new Promise(resolve => canvas.toBlob(resolve));
  }

  async function download(element, format) {
    const chart = JSON.parse(element.dataset.chart), image = picture(chart);
    const file = format === 'png' ? await png(image) : new Blob([image.source], { type: 'image/svg+xml' });
    const name = chart.title.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join('-').slice(0, 80) ?? 'chart';
    const href = URL.createObjectURL(file);
    Object.assign(document.createElement('a'), { href, download: `${name}.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }

  // Printing: the whole page, or only the part that holds a button with data-print.

  function printAlone(part) {
    document.body.classList.add('printing-part');
    part.classList.add('printed');
    print();
  }

  addEventListener('beforeprint', () => {
    printing = true;
    drawAll();
  });
  addEventListener('afterprint', () => {
    printing = false;
    document.body.classList.remove('printing-part');
    document.querySelector('.printed')?.classList.remove('printed');
    drawAll();
  });
  document.addEventListener('click', ({ target }) => {
    const button = target.closest?.('button') ?? target;
    if (button.dataset?.download) {
      download(button.closest('figure').querySelector('[data-chart]'), button.dataset.download);
    } else if (button.matches?.('[data-print]')) {
      printAlone(button.closest('article, section'));
    }
  });

  drawAll();
})();
