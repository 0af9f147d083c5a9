import { spawnSync } from 'node:child_process';

/** Runs Node to its end. */
export function node(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    ...options,
  });
  return { status, stdout, stderr };
}

export const example = (name, ...args) => node(['--import', 'tsx', `examples/${name}.ts`, ...args]);
