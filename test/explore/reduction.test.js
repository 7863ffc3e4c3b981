// The reduced search must agree with one that tries every order of every parallel operation.
import fc from 'fast-check';
import t from 'tap';
import { checkSource } from '../programs.js';

const actions = [
  'call atomic_add(atom[1], me)',
  'call atomic_define(atom[1], me)',
  'call atomic_define(atom[2], me)',
  'call atomic_ref(seen, atom[1]); log = 7*log + seen',
  'call atomic_fetch_add(atom[2], 1, seen); log = 7*log + seen',
  'call atomic_cas(atom[1], seen, 0, me); if (seen == 0) call atomic_add(atom[2], 5)',
  'critical; cell[1] = 3*cell[1] + me; log = cell[1]; end critical',
  'lock (door[1]); other[1] = 3*other[1] + me; log = other[1]; unlock (door[1])',
  'lock (door[1], acquired_lock=got); if (got) unlock (door[1]); log = 2*log + merge(1, 0, got)',
  'event post (bell[1])',
  'call event_query(bell, seen); log = 7*log + seen',
  'if (me == 1) event wait (bell)',
  'sync all (stat=seen); log = log + seen',
  'log = log + image_status(2)',
  'if (me == 2) fail image',
  'if (log > 0) cell[1] = 9',
  'do; call atomic_ref(seen, atom[1]); if (seen /= 0) exit; end do',
];

const programOf = (scripts) => `
  use iso_fortran_env
  type(lock_type) :: door[*]
  type(event_type) :: bell[*]
  integer(atomic_int_kind) :: atom[*] = 0
  integer :: cell[*] = 0, other[*] = 0, me, seen = 0, log = 0
  logical :: got
  me = this_image()
  ${scripts.map((script, at) => `if (me == ${at + 1}) then\n${script.join('\n')}\nend if`).join('\n')}
  print '(i0)', log
  end`;

const scripts = (images, longest) =>
  fc.array(fc.array(fc.constantFrom(...actions), { minLength: 1, maxLength: longest }), {
    minLength: images,
    maxLength: images,
  });

for (const [images, longest, numRuns] of [
  [2, 3, 120],
  [3, 1, 50],
]) {
  t.test(`${images} images`, async (t) => {
    const verdicts = new Set();
    const executions = { reduced: 0, full: 0 };
    const agrees = (generated) => {
      const source = programOf(generated);
      const reduced = checkSource(source, { images });
      const full = checkSource(source, { images, unreduced: true, budget: { steps: 150_000 } });
      fc.pre(full.verdict !== 'inconclusive');
      verdicts.add(full.verdict);
      executions.reduced += reduced.executions;
      executions.full += full.executions;
      // Each search stops at its first finding, so with two kinds of fault they may name different ones.
      if (full.verdict !== 'clean') return reduced.findings.length > 0;
      return reduced.verdict === 'clean' && JSON.stringify(reduced.outcomes) === JSON.stringify(full.outcomes);
    };
    fc.assert(fc.property(scripts(images, longest), agrees), { seed: 2018, numRuns });
    t.ok(verdicts.has('clean') && verdicts.has('deadlock'), 'the programs include clean and faulty ones');
    t.ok(executions.reduced < executions.full, 'the reduction saves executions');
  });
}
