// A throw-away folder in which a test types commands as a user would.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const coracle = fileURLToPath(new URL('../../dist/harness/cli/main.js', import.meta.url));

export const isInstalled = (command) => spawnSync('sh', ['-c', `command -v ${command}`]).status === 0;

export const isFlang = /flang/.test(process.env.CORACLE_FC ?? '');

export const countImages = `program count
  integer :: total
  total = 1
  call co_sum(total)
  if (this_image() == 1) print '(i0)', total
end program
`;

export function project(t, files) {
  const cwd = mkdtempSync(join(tmpdir(), 'coracle-test-'));
  t.teardown(() => rmSync(cwd, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  // Without the test runner's loaders, each command starts several times sooner.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(FOR_|NODE_OPTIONS$)/.test(name));
  const run = (command, args = [], env = {}) =>
    spawnSync(command, args, {
      cwd,
      encoding: 'utf8',
      timeout: 120_000,
      env: { ...Object.fromEntries(inherited), ...env },
    });
  const fc = (args, env) => run(process.execPath, [coracle, 'fc', ...args.split(' ')], env);
  const build = (args, env) => {
    const { status, stderr } = fc(args, env);
    if (status !== 0) throw new Error(`coracle fc ${args} failed:\n${stderr}`);
  };
  return { cwd, run, fc, build };
}
