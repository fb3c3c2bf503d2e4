// Bars (BarChart.cs), which in a waterfall (Waterfall.cs) start from their bases:
// the ECharts options, the entries of the key and the tooltip.

const labelWidth = width => Math.min(300, width * 0.42);

function barChart(chart, width, height) {
  const { labels, stacked, horizontal, notation, bases } = chart;
  const bars = chart.bars.map((bar, index) => (
    { ...bar, look: { fill: colourOf(bar.style), hatch: HATCHES[index % HATCHES.length] } }));
  const sums = side => labels.map((_, at) => bars.reduce((sum, bar) => sum + side(0, bar.values[at] ?? 0), 0));
  const ends = () => bases.map((base, at) => bars.reduce((sum, bar) => sum + (bar.values[at] ?? 0), base));
  const extent = bases ? ends() : stacked ? [...sums(Math.min), ...sums(Math.max)] : bars.flatMap(bar => bar.values);
  const values = valueAxis(extent, chart, true, horizontal ? width / 140 : height / 60);
  const wrapped = { interval: 0, width: labelWidth(width), overflow: 'break', color: INK };
  const names = {
    type: 'category', data: labels.map((_, index) => index), inverse: horizontal,
    axisTick: { show: false }, axisLine: { lineStyle: { color: MUTED } },
    axisLabel: { ...labelStyle, ...horizontal && wrapped, formatter: index => labels[index] },
  };
  return {
    key: bars,
    titled: true,
    option: {
      grid: { top: 10 },
      xAxis: horizontal ? values : names,
      yAxis: horizontal ? names : values,
      series: [...bases ? [{ values: bases, look: { fill: 'transparent' } }] : [], ...bars].map(({ values, look }) => ({
        // In a waterfall, nothing can be stacked on a gap.
        stackStrategy: bases ? 'all' : 'samesign', data: bases ? values.map(value => value ?? 0) : values,
        type: 'bar', stack: stacked ? 'all' : undefined, color: look.fill, silent: true,
        barMaxWidth: horizontal ? 22 : 48, barGap: '8%', barCategoryGap: '30%', emphasis: { disabled: true },
        itemStyle: {
          borderColor: '#fff', borderWidth: stacked && !bases ? 0.5 : 0,
          decal: known(look.hatch)
            ? { color: '#ffffffb0', dashArrayX: [1, 0], dashArrayY: [1, 4], rotation: look.hatch * Math.PI / 180 }
            : undefined,
        },
      })),
    },
    tooltip: ([{ dataIndex }]) =>
      tip(labels[dataIndex], bars.filter(bar => !bases || known(bar.values[dataIndex]))
        .map(bar => [bar.look, bar.name, number(bar.values[dataIndex], notation)])),
  };
}
