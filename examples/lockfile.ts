// Prints each direct dependency in an npm lock file, and what its own dependencies resolve to.
//
//   npm start [-- path/to/package-lock.json]
import { resolve } from 'node:path';
import { lookup, none, nonEmpty, Option, some } from 'absentia';
import { readLockfile, type Entry, type Packages } from './read-lockfile';

interface Installed {
  folder: string;
  entry: Entry;
}

function parentOf(folder: string): Option<string> {
  return folder === '' ? none : some(folder.slice(0, Math.max(folder.lastIndexOf('/'), 0)));
}

/** Finds a package as Node does: in the folder's own `node_modules`, then in each parent's. */
function locate(packages: Packages, from: string, name: string): Option<Installed> {
  const folder = from === '' ? `node_modules/${name}` : `${from}/node_modules/${name}`;
  return lookup(packages, folder)
    .flatMap((entry) => (entry.link ? follow(packages, entry) : some({ folder, entry })))
    .orElse(() => parentOf(from).flatMap((parent) => locate(packages, parent, name)));
}

/** A workspace's entry is only a link to the folder that has the real one. */
const follow = Option.fn(function* (packages: Packages, link: Entry) {
  const folder = yield* Option.fromNullable(link.resolved);
  return { folder, entry: yield* lookup(packages, folder) };
});

function versionOf(installed: Option<Installed>): string {
  return installed.match({
    some: ({ entry }) => entry.version ?? '(no version)',
    none: () => '(not installed)',
  });
}

/** Old packages give their licence as `{ type }`, or as a list. */
function licenceOf(entry: Entry): Option<string> {
  return Option.fromNullable(entry.license)
    .map((given) => [given].flat().map((one) => (typeof one === 'string' ? one : one.type)))
    .map((names) => names.join(' OR '))
    .filter((text) => text !== '');
}

/** Old packages list their engines as `["node >=0.6"]`. */
function nodeRangeOf(entry: Entry): Option<string> {
  return Option.fromNullable(entry.engines).mapNullable((engines) =>
    Array.isArray(engines)
      ? engines.find((engine) => engine.startsWith('node'))?.replace(/^node\s*/, '')
      : engines.node,
  );
}

function needs({ dependencies, optionalDependencies, peerDependencies }: Entry): string[] {
  return Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
}

function report(packages: Packages, name: string): string {
  const installed = locate(packages, '', name);
  const details = Option.gen(function* () {
    const { folder, entry } = yield* installed;
    return [
      `licence ${licenceOf(entry).getOr('not stated')}, Node ${nodeRangeOf(entry).getOr('not stated')}`,
      ...needs(entry).map((need) => `- ${need} ${versionOf(locate(packages, folder, need))}`),
    ];
  });
  return [`${name} ${versionOf(installed)}`, ...details.getOr([])].join('\n  ');
}

// npm runs a script in the project's root, and leaves the caller's folder in INIT_CWD.
const file = Option.fromNullable(process.argv[2])
  .map((given) => resolve(nonEmpty(process.env.INIT_CWD).getOr('.'), given))
  .getOr('package-lock.json');

try {
  const packages = readLockfile(file);
  const root = lookup(packages, '').getOr<Entry>({});
  const names = [...new Set([...needs(root), ...Object.keys(root.devDependencies ?? {})])].sort();
  console.log(names.map((name) => report(packages, name)).join('\n') || 'No dependencies.');
} catch (error) {
  console.error(`${file}: ${(error as Error).message}`);
  process.exitCode = 1;
}
