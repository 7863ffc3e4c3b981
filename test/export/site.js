// A suite whose cases behave in every way that is judged, on a toolchain made of shell scripts.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { writeGolden } from '../../dist/harness/suite/golden.js';

// A `!sh` line is what the program does. A `!cc` line is what the compiler does, with that line's number in $n.
const compiler = `#!/bin/sh
[ "$1" = --version ] && { echo 'Toy 1.0'; exit; }
n=$(grep -n '^!cc' "$1" | cut -d: -f1)
eval "$(sed -n 's/^!cc //p' "$1")"
case $1 in
*/trivial.f90) script='echo $IMAGES' ;;
*) script=$(sed -n 's/^!sh //p' "$1") ;;
esac
printf '#!/bin/sh\\n%s\\n' "$script" > "$3"
chmod +x "$3"
`;

const two = [
  {
    status: 0,
    stdout: [
      ['a', 'b'],
      ['a', 'c'],
    ],
  },
];
const either = [...two, { status: 0, stdout: [['1'], ['']] }];
const error = [{ status: 1, stdout: [['a'], ['b']], guaranteed: [1, 0], anyFailureStatus: true }];
const runs = (script, outcomes, header = '') => ({ text: `${header}!sh ${script}\n`, outcomes });
const prints = (lines, outcomes) => runs(`printf '${lines}'`, outcomes);
const compiles = (script, id) => ({
  id,
  text: `! verdict: rejected\n!cc ${script}\n! A compiler may name the next line instead.\ncritical\nstop ! <-\n`,
});

/** By the case's name: what `conform` and the export must both say, and the case. */
export const samples = {
  interleaved: ['pass', prints('a\\na\\nc  \\nb', two)],
  second_outcome: ['pass', prints('\\n1\\n', either)],
  equal_as_numbers: ['fail: wrong-output', prints('\\n1.0\\n', either)],
  out_of_order: ['fail: wrong-output', prints('a\\nb\\nc\\na\\n', two)],
  line_missing: ['fail: wrong-output', prints('a\\na\\nb\\n', two)],
  own_error_stop: ['fail: wrong-status', runs("printf 'a\\nb\\na\\nc\\n'; exit 1", two)],
  cut_short: ['pass', runs('echo a; exit 124', error)],
  cut_too_short: ['fail: wrong-output', runs('echo b; exit 1', error)],
  only_status: ['advisory: wrong-status', runs('echo a', error)],
  carries_on: ['fail: wrong-status', runs('echo a; echo not reached', error)],
  killed: ['fail: crash', runs('echo a; kill -KILL $$', error)],
  crash_reported: ['fail: crash', runs('echo a; echo exited on signal 11 >&2; exit 1', error)],
  optional: ['unsupported', runs('true', two, '! optional: failed-images\n')],
  not_built: ['fail: does-not-compile', { text: '!cc exit 1\n', outcomes: two }],
  admitted: ['unsupported', { text: '!cc echo not yet implemented: coarray; exit 134\n', outcomes: two }],
  admitted_late: ['unsupported', runs('echo Unimplemented >&2; exit 1', two)],
  admitted_yet_right: ['pass', runs('echo a; echo not implemented >&2; exit 1', error)],
  warned: ['pass', compiles('echo "$1:$((n + 3)):1: Warning"')],
  other_line: ['pass', compiles('echo "$1($((n + 2))): error" >&2; exit 1')],
  wrong_line: ['fail: not-rejected', compiles('echo "$1:$((n + 3))0:1: Error"; exit 1')],
  compiler_crash: ['fail: not-rejected', compiles('echo "$1:$((n + 3)):1: internal compiler error"; exit 1')],
  unnumbered: ['advisory: not-rejected', compiles('true', 'nice')],
};

export function makeSite(t, cases = samples) {
  const sources = Object.entries(cases).map(([name, [, { id = 'must', text }]]) => [
    `${name}.f90`,
    `! standard: 2008\n! requires: ${id}\n! images: 2\n${text}end\n`,
  ]);
  const toy = { compiler: "./toy's fc", environment: { IMAGES: '{images}' } };
  const targets = { toy, broken: { extends: 'toy', launch: ['sh', '-c', 'echo a; exit 1', '{executable}'] } };
  const folder = t.testdir({
    "toy's fc": compiler,
    'coracle.config.json': JSON.stringify({ version: 1, targets }),
    cases: {
      own: Object.fromEntries(sources),
      requirements: { 'own.json': JSON.stringify({ requirements: [{ id: 'nice', level: 'recommended' }] }) },
    },
  });
  chmodSync(join(folder, "toy's fc"), 0o755);
  for (const item of loadCases(folder)) {
    const { outcomes } = cases[item.name.split('/')[1]][1];
    if (outcomes) writeGolden(item, { 2: outcomes });
  }
  return { suite: folder, config: join(folder, 'coracle.config.json') };
}
