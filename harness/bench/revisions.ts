// `coracle fc` and the native runtime as they were at a commit. This needs the package to be a git checkout.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { cached } from '../../compiler/driver/cache.js';
import { UsageError } from '../../platform/errors.js';
import { isCheckout, packageRoot } from '../../platform/package-root.js';

/** What decides the executable that `coracle fc` builds. */
const toolchainFolders = ['compiler', 'runtime', 'grammar', 'reference/syntax'];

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

/** The commit that holds exactly the present compiler and runtime, if one does. */
export function revisionOfToolchain(): string | undefined {
  return git(['status', '--porcelain', '--', ...toolchainFolders]) === '' ? resolveRevision('HEAD') : undefined;
}

/** Works through an index of its own, so the checkout is left as it is. The commit borrows today's libraries. */
function build(revision: string, folder: string): void {
  const [tree, libraries] = [join(folder, 'tree'), join(packageRoot, 'node_modules')];
  const steps = [
    ['read-tree', revision],
    ['checkout-index', '--all', `--prefix=${tree}/`],
  ];
  mkdirSync(tree);
  if (steps.some((step) => git(step, { GIT_INDEX_FILE: join(folder, 'index') }) === undefined)) {
    throw new UsageError(`commit ${revision} cannot be checked out`);
  }
  symlinkSync(libraries, join(tree, 'node_modules'));
  const env = { ...process.env, PATH: [join(libraries, '.bin'), process.env.PATH].join(delimiter) };
  const { status, stderr } = spawnSync('npm', ['run', '--silent', 'build'], { cwd: tree, env, encoding: 'utf8' });
  if (status !== 0)
    throw new UsageError(
      `commit ${revision} does not build; --calibrated uses a baseline's times\n${stderr ?? ''}`.trim(),
    );
}

/** The script of that commit's `coracle` command, which is built once and kept in the cache. */
export async function coracleAt(revision: string): Promise<string> {
  const tree = join(await cached('commit', [revision, packageRoot], async (folder) => build(revision, folder)), 'tree');
  return join(tree, JSON.parse(readFileSync(join(tree, 'package.json'), 'utf8')).bin.coracle);
}
