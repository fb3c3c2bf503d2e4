// Axes, with numbers and dates as Words.cs writes them.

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

// ECharts takes a line's height from a Chinese character, so without such a font it would clip the labels.
const labelStyle = { color: MUTED, fontSize: 12, lineHeight: 14, fontFamily: FONT };

function valueAxis(values, { notation }, fromZero, ticks) {
  const all = values.filter(known);
  let low = all.reduce((a, b) => Math.min(a, b), fromZero || !all.length ? 0 : Infinity);
  let high = all.reduce((a, b) => Math.max(a, b), fromZero || !all.length ? 0 : -Infinity);

  // A nearly flat line must look nearly flat, and an axis that comes close to zero may as well start there.
  const pad = Math.max(0, 0.08 * Math.abs(high) - (high - low)) / 2;
  [low, high] = [low > 0 && low < high / 2 ? 0 : low - pad, high + pad];
  const scale = notation.percent ? 100 : 1;
  const rough = Math.max((high - low) / ticks, 10 ** -notation.decimals / scale);
  const power = 10 ** Math.floor(Math.log10(rough));
  const interval = power * [1, 2, 5, 10].find(step => step * power >= rough * 0.8);
  const decimals = Math.max(0, -Math.floor(Math.log10(interval * scale) + 1e-9));

  // A line that barely crosses zero does not earn a whole step of the axis.
  const steps = value => Math.abs(value / interval) < 0.04 ? 0 : +(value / interval).toFixed(9);
  const min = Math.floor(steps(low)) * interval;
  return {
    type: 'value', min, max: Math.max(Math.ceil(steps(high)) * interval, min + interval), interval,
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
