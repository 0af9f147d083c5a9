// Holds the results against the table of differences.

const fails = (outcome) => outcome.startsWith('fails');

function changeOf({ was, is }) {
  if (fails(was) === fails(is)) return 'differs';
  return fails(was) ? 'accepts' : 'refuses';
}

/** The differences that no row explains, and the rows that explain none in their own release. */
export function judge(results, rows, releases) {
  const used = new Set();
  const unexplained = results.filter((result) => {
    const { name, was, is, release } = result;
    if (was === is) return false;
    const change = changeOf(result);
    // The promise about data has no exception.
    if (name.startsWith('stored') && change === 'refuses') return true;
    const fitting = rows.filter(
      (row) =>
        releases.indexOf(release) <= releases.indexOf(row.after) &&
        row.change === change &&
        row.match.test(name),
    );
    for (const row of fitting) if (row.after === release) used.add(row);
    return fitting.length === 0;
  });
  return { unexplained, unusedRows: rows.filter((row) => !used.has(row)) };
}

/** The first of our functions that a program calls. */
const SUBJECT =
  /\b(O|Option|testing|o)\.(?!value)\w+|\w+Deep|\b(?!pipe|useState|apply|tap|keep|traced)\w+(?=\()/;

/** A paragraph for each release, change and function, with its shortest example. */
export function report(differences) {
  const groups = new Map();
  for (const difference of differences.toSorted((a, b) => a.name.length - b.name.length)) {
    const { release, name } = difference;
    const [subject] = SUBJECT.exec(name) ?? [''];
    const title = `Unlike ${release}, it ${changeOf(difference)}: ${name.split(':')[0]}, ${subject}`;
    groups
      .set(title, groups.get(title) ?? [])
      .get(title)
      .push(difference);
  }
  return [...groups].sort().map(([title, [{ name, was, is }, ...others]]) => {
    const lines = [name, `was: ${was}`, `is:  ${is}`].map((line) => `\n  ${line.slice(0, 500)}`);
    return `${title}, and ${others.length} more${lines.join('')}`;
  });
}
