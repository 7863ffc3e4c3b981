// Under coverage the other tests load the separate modules, so this one runs what a user does.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { coracle } from './compare.js';

const ring = fileURLToPath(new URL('../../scripts/programs/ring.f90', import.meta.url));
const cwd = t.testdir({ 'bad.f90': 'x = )\nend' });
const env = { ...process.env, NODE_V8_COVERAGE: '' };
const command = (...args) => spawnSync(process.execPath, [coracle, ...args], { cwd, env, encoding: 'utf8' });

t.match(command('check', ring), { status: 0, stdout: /total {2}108\.00\nclean/ });
t.match(command('run', ring), { status: 0, stdout: /^total {2}108\.00\n$/ });
t.match(command('run', 'bad.f90'), { status: 2, stderr: /> 1 \| x = \)/ }, 'a code frame');
t.match(command('check', 'missing.f90'), { status: 2, stderr: /^coracle: there is no file/ }, 'a usage error');
t.match(command('run', ring, '--target', 'none'), { status: 2, stderr: /^coracle: .*none/ }, 'a lazy import');
