// The chart in the docs: how many times as fast as each peer we are, by length, on logarithmic axes.

const [WIDTH, HEIGHT] = [780, 420];
const PLOT = { left: 56, right: 620, top: 48, bottom: 364 };
const LENGTHS = ['10', '100', '1,000', '10,000', '100,000', '1M', '10M', '100M'];
const GRID = [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000];
/** The factor by which the plot reaches beyond the lowest and the highest ratio. */
const MARGIN = 1.5;

function text(x, y, content, attributes = '') {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${content}</text>`;
}

/** A line is named beside its last point. */
function drawn({ peer, work, colour }, points) {
  const [x, y] = points.at(-1);
  return [
    `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
    ...points.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3" fill="${colour}"/>`),
    text(x + 12, y + 4, peer, `fill="${colour}" font-weight="bold"`),
    text(x + 12, y + 19, work, `fill="${colour}"`),
  ];
}

/** Each line has a `peer`, a `work`, a `colour`, and `rows` with their `digits` and `ratio`. */
export function chart(title, lines) {
  const ratios = lines.flatMap(({ rows }) => rows.map(({ ratio }) => ratio));
  const [lowest, highest] = [Math.min(1, ...ratios) / MARGIN, Math.max(...ratios) * MARGIN];
  const x = (digits) =>
    PLOT.left + ((Math.log10(digits) - 1) / (LENGTHS.length - 1)) * (PLOT.right - PLOT.left);
  const y = (ratio) =>
    PLOT.bottom -
    (Math.log(ratio / lowest) / Math.log(highest / lowest)) * (PLOT.bottom - PLOT.top);
  const pointOf = ({ digits, ratio }) => [x(digits), y(ratio)].map(Math.round);

  const parts = [
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(PLOT.left, 26, title, 'font-size="15" font-weight="bold"'),
    text((PLOT.left + PLOT.right) / 2, HEIGHT - 12, 'decimal digits', 'text-anchor="middle"'),
    ...LENGTHS.map((name, index) =>
      text(x(10 ** (index + 1)), PLOT.bottom + 20, name, 'text-anchor="middle"'),
    ),
    ...GRID.filter((ratio) => ratio >= lowest && ratio <= highest).flatMap((ratio) => [
      `<path d="M${PLOT.left} ${y(ratio).toFixed(1)}H${PLOT.right}" stroke="${ratio === 1 ? '#444' : '#ddd'}"/>`,
      text(PLOT.left - 8, y(ratio) + 4, `${ratio}×`, 'text-anchor="end"'),
    ]),
    text(PLOT.right + 12, y(1) + 4, 'the same speed', 'fill="#444"'),
    ...lines.flatMap((line) => drawn(line, line.rows.map(pointOf))),
  ];
  const frame = `xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13"`;
  return `<svg ${frame}>\n${parts.join('\n')}\n</svg>\n`;
}
