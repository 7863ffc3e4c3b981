// The native runtime as it was at a commit. This needs the package to be a git checkout.
import { spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import { isCheckout, packageRoot } from '../../platform/package-root.js';

function git(args: readonly string[], env: Record<string, string> = {}): string | undefined {
  if (!isCheckout) return undefined;
  const { status, stdout } = spawnSync('git', args, {
    cwd: packageRoot,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  return status === 0 ? stdout.trim() : undefined;
}

export function resolveRevision(name: string): string | undefined {
  return git(['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`]);
}

/** The commit that holds exactly the present runtime, if one does. */
export function revisionOfRuntime(): string | undefined {
  return git(['status', '--porcelain', '--', 'runtime']) === '' ? resolveRevision('HEAD') : undefined;
}

/** Works through an index of its own, so the checkout is left as it is. */
export function extractRuntime(revision: string, scratch: string): string {
  const folder = mkdtempSync(join(scratch, 'runtime-'));
  const env = { GIT_INDEX_FILE: `${folder}.index` };
  const steps = [
    ['read-tree', `${revision}:runtime`],
    ['checkout-index', '--all', `--prefix=${folder}/`],
  ];
  if (steps.some((step) => git(step, env) === undefined)) throw new UsageError(`commit ${revision} has no runtime`);
  return folder;
}
