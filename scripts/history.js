import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Writes a commit's files into a folder below the checkout, where they find today's tools. */
export function extract(commit, folder) {
  const archive = spawnSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: Infinity });
  if (archive.status !== 0) {
    throw new Error(
      `This needs commit ${commit}, which is not in the git history here. Use a full clone, or run git fetch --unshallow`,
    );
  }
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive.stdout });
}
