import { figure } from './tables.js';

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [800, 260, 60, 64, 22];

/** Draws one workload as SVG: a dot for each contender on a logarithmic axis, fastest first. */
export function chart(title, cells) {
  const rows = cells.toSorted((a, b) => a.median - b.median);
  const low = Math.floor(Math.log10(rows[0].median));
  const high = Math.log10(rows.at(-1).median);
  const x = (ns) =>
    Math.round(LEFT + ((Math.log10(ns) - low) / (high - low)) * (WIDTH - LEFT - RIGHT));
  const bottom = TOP + rows.length * ROW;

  const ticks = Array.from({ length: Math.floor(high) - low + 1 }, (_, i) => 10 ** (low + i)).map(
    (ns) =>
      `<path d="M${x(ns)} ${TOP - 14}V${bottom - 6}" stroke="#d0d7de"/>` +
      `<text x="${x(ns)}" y="${bottom + 10}" text-anchor="middle" fill="#57606a">${ns.toLocaleString('en')} ns</text>`,
  );
  const dots = rows.map(({ label, contender, median }, i) => {
    const y = TOP + i * ROW;
    const look = contender.startsWith('absentia')
      ? 'fill="#0550ae" font-weight="bold"'
      : 'fill="#57606a"';
    return (
      `<g ${look}><text x="${LEFT - 12}" y="${y + 4}" text-anchor="end">${label}</text>` +
      `<path d="M${LEFT} ${y}H${x(median)}" stroke="#eaeef2"/><circle cx="${x(median)}" cy="${y}" r="5"/>` +
      `<text x="${x(median) + 10}" y="${y + 4}">${figure(median)}</text></g>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 24}" width="${WIDTH}" font-family="sans-serif" font-size="13">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="16" y="28" font-size="15" font-weight="bold" fill="#24292f">${title}</text>`,
    ...ticks,
    ...dots,
    '</svg>\n',
  ].join('\n');
}
