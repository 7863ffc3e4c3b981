import t from 'tap';
import { builds, runGroup } from './builds.js';

const signalImage = (signal) => (images) => process.kill(images[1], signal);

// The scenario of programs/faults.f90, the image count, and what must come of it.
const expectations = [
  ['error-stop', 4, { status: 7 }],
  ['run-time-error', 4, { status: 2, stderr: /Fortran runtime error/ }],
  ['crash', 3, { status: 139, stderr: /image 2 was killed by signal 11/ }],
  ['killed-before-barrier', 3, { status: 137, lines: ['T 2', 'T 2'] }],
  ['killed-before-collective', 3, { status: 137, lines: ['T 2', 'T 2'] }],
  ['killed-with-lock', 2, { status: 137, lines: ['T 2'] }],
  [
    'deadlock',
    4,
    { status: 1, stderr: /1 waits in EVENT WAIT.*2 waits in LOCK.*3 waits in SYNC IM.*4 waits in SYNC A/s },
  ],
  ['deadlock', 1, { status: 1, stderr: /deadlock.*EVENT WAIT/ }],
  ['slow', 3, { status: 0 }],
  ['bad-put', 2, { status: 1, stderr: /there is no image 3/ }],
  ['bad-get', 2, { status: 1, stderr: /there is no image 0/ }],
  ['bad-sync', 2, { status: 1, stderr: /SYNC IMAGES.*image index/ }],
  ['bad-subscript', 2, { status: 1, stderr: /outside/ }],
  ['unallocated-component', 2, { status: 1, stderr: /allocated/ }],
  ['exhaust-with-stat', 2, { status: 0, lines: ['TTF', 'TTF'] }],
  ['exhaust', 2, { status: 1, stderr: /out of coarray memory/ }],
  ['reuse', 2, { status: 0 }],
  ['ring', 256, { status: 0, lines: [`${(256 * 257) / 2} 256`] }],
  ['ring', 4, { status: 0, lines: ['10 4'], env: { I_MPI_WAIT_MODE: '1' } }],
  ['ring', 2, { status: 0, lines: ['3 2'], env: { I_MPI_THREAD_YIELD: '1' } }],
  ['ring', 0, { status: 2, stderr: /FOR_COARRAY_NUM_IMAGES.*positive integer/ }],
  ['ring', 'two', { status: 2, stderr: /FOR_COARRAY_NUM_IMAGES.*positive integer/ }],
  ['ring', 100000, { status: 2, stderr: /the limit is/ }],
  ['lines', 3, { status: 0, lines: ['1', '2', '3'].flatMap((digit) => Array(200).fill(digit.repeat(300))) }],
  ['long-lines', 3, { status: 0, lines: ['1', '2', '3'].flatMap((digit) => Array(4).fill(digit.repeat(70000))) }],
  ['pieces', 2, { status: 0, lines: ['-1', '-2', '11', '22'] }],
  ['input', 3, { status: 0, input: '42\n', lines: ['1 42', '2 0', '3 0'] }],
  ['broadcasts', 2, { status: 0 }],
  ['broadcasts', 5, { status: 0 }],
  ['stop-in-broadcasts', 3, { status: 1, stderr: /CO_BROADCAST: an image has stopped/ }],
  ['deallocate-after-failure', 2, { status: 0, lines: ['TF'] }],
  ['stop-codes', 4, { status: 12 }],
];

const interruptions = [
  ['Ctrl-C', (images, supervisor) => process.kill(-supervisor, 'SIGINT'), { signal: 'SIGINT' }],
  ['SIGTERM to the supervisor', (images, supervisor) => process.kill(supervisor, 'SIGTERM'), { signal: 'SIGTERM' }],
  ['SIGKILL to the supervisor', (images, supervisor) => process.kill(supervisor, 'SIGKILL'), { signal: 'SIGKILL' }],
  ['SIGKILL to an image', signalImage('SIGKILL'), { status: 137 }],
];

t.setTimeout(300_000);
for (const [build, compile] of Object.entries(builds)) {
  const executable = await compile('faults');

  async function check(t, options, { lines, stderr, ...ending }) {
    const result = await runGroup(executable, options);
    t.has(result, { ...ending, hung: false });
    t.same(result.leftovers, []);
    t.notMatch(result.stderr, /Sanitizer|\.[ch]:\d+:\d+: runtime error/);
    if (stderr) t.match(result.stderr, stderr);
    if (!options.onReady) t.same(result.stdout.split('\n').filter(Boolean).sort(), lines ?? []);
  }

  for (const [scenario, images, { env, input, ...expected }] of expectations)
    await t.test(`${build}: ${scenario} on ${images}`, (t) =>
      check(t, { images, args: [scenario], env, input }, expected),
    );
  for (const [name, onReady, expected] of interruptions)
    await t.test(`${build}: ${name}`, (t) => check(t, { images: 2, args: ['forever'], onReady }, expected));
}
