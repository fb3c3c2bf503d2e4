// Downloads: the chart with its title, unit, key and note, at a size that suits a document or a slide.

function picture(chart) {
  const [width, margin] = [900, 24], inner = width - 2 * margin, height = heightOf(chart, inner, false);
  const instance = echarts.init(html('div', ''), null, { renderer: 'svg', width: inner, height });
  const key = paint(instance, chart, inner, height);
  const plot = instance.getDom().querySelector('svg').cloneNode(true);
  instance.dispose();

  const parts = [];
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

document.addEventListener('click', ({ target }) => {
  const button = target.closest?.('button[data-download]');
  if (button) download(button.closest('figure').querySelector('[data-chart]'), button.dataset.download);
});
