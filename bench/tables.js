import { WORKLOADS } from './workloads.js';

export const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toFixed(1);

function table(header, rows) {
  const rule = header.map((_, column) => (column === 0 ? '---' : '---:'));
  return [header, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function entry(cell) {
  if (cell?.mean === undefined) return cell?.failure ?? '';
  if (cell.workload === 'heap') return cell.mean.toFixed(0);
  return `${figure(cell.mean)} ±${Math.round((100 * cell.deviation) / cell.mean)}%`;
}

/** One table: a row for each contender, fastest first, and a column for each workload. */
export function workloadTable(cells, workloads) {
  const find = (label, workload) =>
    cells.find((cell) => cell.label === label && cell.workload === workload);
  const present = workloads.filter((workload) => cells.some((cell) => cell.workload === workload));
  const rank = (label) => find(label, present[0])?.mean ?? Number.MAX_VALUE;
  const labels = [
    ...new Set(cells.filter((cell) => present.includes(cell.workload)).map((cell) => cell.label)),
  ];
  if (labels.length === 0) return '';
  return table(
    [[...new Set(present.map((workload) => WORKLOADS[workload].unit))].join('; '), ...present],
    labels
      .sort((a, b) => rank(a) - rank(b))
      .map((label) => [
        label.startsWith('absentia') ? `**${label}**` : label,
        ...present.map((workload) => entry(find(label, workload))),
      ]),
  );
}

const isPeer = ({ contender }) => contender !== 'absentia' && contender !== 'hand-written';
const labelled = (label) => (cell) => cell.label === label;
const peerMethods = (cell) => isPeer(cell) && cell.style === 'methods';

/** Each is our cell over the fastest of the cells that the last function picks. */
const RATIOS = [
  ...['chain 90%', 'mixed 90%'].flatMap((workload) => [
    [workload, 'methods', "fastest peer's methods", peerMethods],
    [workload, 'methods', 'hand-written', labelled('hand-written checks')],
    [workload, 'pipe', "Effect's pipe", labelled('effect pipe')],
    [workload, 'gen', "Effect's gen", labelled('effect gen')],
    [workload, 'fn', "Effect's gen", labelled('effect gen')],
    [workload, 'fn', 'hand-written', labelled('hand-written checks')],
  ]),
  ['async 90%', 'fn', 'plain await', labelled('hand-written await')],
  ...Object.keys(WORKLOADS)
    .filter((workload) => /100k|1M/.test(workload))
    .map((workload) => [workload, '', 'fastest peer', isPeer]),
];

/** `results` holds each runtime's cells under its name. */
export function ratioTable(results) {
  const rows = RATIOS.map(([workload, style, rivalName, isRival]) => [
    `${workload}${style && `: ${style}`} / ${rivalName}`,
    ...Object.values(results).map((cells) => {
      const measured = cells.filter((cell) => cell.workload === workload && !cell.failure);
      const ours = measured.find((cell) => cell.contender === 'absentia' && cell.style === style);
      const rivals = measured.filter(isRival).map(({ mean }) => mean);
      return ours && rivals.length > 0 ? (ours.mean / Math.min(...rivals)).toPrecision(3) : '';
    }),
  ]);
  return table(
    ['absentia / other (under 1 is faster)', ...Object.keys(results)],
    rows.filter((row) => row.slice(1).some(Boolean)),
  );
}

export function bundleTable(sizes) {
  return table(
    ['Bundle', 'Bytes', 'Limit'],
    sizes.map(({ name, bytes, limit }) => [name, figure(bytes), limit ? figure(limit) : '']),
  );
}
