// The chart in the docs: how many times faster than each peer, by length, on logarithmic axes.

const [WIDTH, HEIGHT] = [760, 400];
const PLOT = { left: 64, right: 630, top: 48, bottom: 344 };
const COLOURS = ['#c2410c', '#1d4ed8', '#047857', '#7e22ce'];
const SHORT_NAMES = ['10', '100', '1k', '10k', '100k', '1M', '10M', '100M'];

function text(x, y, content, attributes = '') {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${content}</text>`;
}

export function chart(title, rows) {
  const powers = rows.map(({ ratio }) => Math.log10(ratio));
  const [lowest, highest] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  const x = (digits) => PLOT.left + ((Math.log10(digits) - 1) / 7) * (PLOT.right - PLOT.left);
  const y = (ratio) =>
    PLOT.bottom - ((Math.log10(ratio) - lowest) / (highest - lowest)) * (PLOT.bottom - PLOT.top);

  const parts = [
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(PLOT.left, 26, title, 'font-size="15" font-weight="bold"'),
    text((PLOT.left + PLOT.right) / 2, HEIGHT - 12, 'decimal digits', 'text-anchor="middle"'),
    ...SHORT_NAMES.map((name, index) =>
      text(x(10 ** (index + 1)), PLOT.bottom + 20, name, 'text-anchor="middle"'),
    ),
  ];
  for (let power = lowest; power <= highest; power++) {
    const level = y(10 ** power);
    parts.push(
      `<path d="M${PLOT.left} ${level.toFixed(1)}H${PLOT.right}" stroke="${power === 0 ? '#444' : '#ddd'}"/>`,
      text(PLOT.left - 8, level + 4, `${(10 ** power).toLocaleString('en')}×`, 'text-anchor="end"'),
    );
  }
  for (const [index, peer] of [...new Set(rows.map((row) => row.peer))].entries()) {
    const points = rows
      .filter((row) => row.peer === peer)
      .map(({ digits, ratio }) => [x(digits), y(ratio)].map(Math.round));
    const colour = COLOURS[index];
    parts.push(
      `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
      ...points.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3" fill="${colour}"/>`),
      text(
        PLOT.right + 16,
        PLOT.top + 16 + 20 * index,
        peer,
        `fill="${colour}" font-weight="bold"`,
      ),
    );
  }
  const frame = `xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13"`;
  return `<svg ${frame}>\n${parts.join('\n')}\n</svg>\n`;
}
