for (const element of document.querySelectorAll('.chart')) {
  const chart = echarts.init(element, null, { renderer: 'svg' });
  chart.setOption({
    animation: false,
    legend: { bottom: 0 },
    tooltip: { trigger: 'axis', renderMode: 'richText' },
    xAxis: { type: 'time' },
    yAxis: { type: 'value', name: 'People' },
    series: JSON.parse(element.dataset.lines).map(line => ({
      type: 'line', name: line.name, data: line.points, showSymbol: false,
      color: line.kind === 'projection' ? undefined : '#333',
      lineStyle: { type: line.kind === 'capacity' ? 'dotted' : 'solid' },
    })),
  });
  addEventListener('resize', () => chart.resize());
}
