// Lines through time (TimeChart.cs): the ECharts options, the entries of the key and the tooltip.

/** The heights of labels, moved apart until none overlaps, and kept above a floor. */
function spread(heights, floor) {
  const labels = heights.map(y => ({ y })), order = [...labels].sort((a, b) => a.y - b.y), gap = 14;
  order.forEach((label, at) => label.y = Math.max(label.y, at ? order[at - 1].y + gap : 0));
  order.reverse().forEach((label, at) => label.y = Math.min(label.y, at ? order[at - 1].y - gap : floor));
  return labels.map(label => label.y);
}

function timeChart(chart, width, height, small) {
  const dated = (marks, day = 0) => marks && { ...marks, days: marks.gaps.map(gap => day += gap) };
  const { words, notation, origin } = chart, fan = dated(chart.fan);
  const projections = chart.lines.filter(line => line.kind === 'projection');
  const several = new Set(projections.map(line => line.name)).size > 1;
  let next = 0;
  const lines = chart.lines.map(line => {
    const style = line.kind === 'projection' ? line.style ?? next++ : 0;
    const dash = several ? DASHES[style % DASHES.length] : null;
    return { ...dated(line), look: KINDS[line.kind] ?? { colour: colourOf(style), width: 2.25, dash } };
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

  // Where there is room, lines are named at their ends, which is quicker to read than a key.
  const ending = lines.filter(line => line.days.at(-1) === last && known(line.values.at(-1)));
  const margin = 16 + Math.max(0, ...ending.map(line => measure(line.name, '12px')));
  const heights = ending.map(line => (yAxis.max - line.values.at(-1)) / (yAxis.max - yAxis.min) * (height - 45));
  const crowded = spread(heights, height - 49).some((y, at) => Math.abs(y - heights[at]) > 20);
  const named = several && width > 480 && margin < width / 4.5 && !crowded ? ending : [];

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
        const style = { text: `${words.projected} →`, fill: MUTED, font: `11px ${FONT}`, verticalAlign: 'middle' };
        children.push({ type: 'text', x, y: y - 10, style });
      }
    }
    const [right, floor] = coord([last, yAxis.min]);
    const ends = spread(named.map(line => coord([last, line.values.at(-1)])[1]), floor - 4);
    children.push(...named.map((line, at) => ({
      type: 'text', x: right + 7, y: ends[at],
      style: { text: line.name, fill: shade(line.look.colour), font: `12px ${FONT}`, verticalAlign: 'middle' },
    })));
    // Without $mergeChildren, shapes of the last drawing would linger when a chart is drawn again.
    return { type: 'group', children, $mergeChildren: false };
  };

  // The origin's rule tells the past from a lone projection, which saves a small chart two lines of its key.
  const obvious = ({ kind }) => small && divided && projections.length === 1 && kind !== 'capacity';
  const alone = (values, index) => !known(values[index - 1]) && !known(values[index + 1]);
  return {
    key: [
      ...lines.filter(line => !named.includes(line) && !obvious(line)),
      ...[...bands].reverse(),
      ...shaded ? [{ name: words.extrapolated, look: { fill: SHADE } }] : [],
    ],
    titled: named.length === 0 && !lines.some(obvious),
    option: {
      grid: { top: divided ? 20 : 10, right: named.length ? margin : 16 },
      xAxis: timeAxis(first, last, named.length ? width - margin : width, words.months),
      yAxis,
      series: [
        { type: 'custom', data: [[first, yAxis.min]], renderItem: backdrop, silent: true, tooltip: { show: false } },
        ...lines.map(({ kind, look, days, values }) => ({
          type: 'line', silent: true, clip: false, z: kind === 'earlier' ? 3 : 4, color: look.colour,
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
