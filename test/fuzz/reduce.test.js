// The toolchain here is the reference with a planted fault, which makes a trial cheap.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { generate } from '../../dist/harness/fuzz/generator/index.js';
import { budgetFor, examine, reduce } from '../../dist/harness/reduce/index.js';
import { outlineOf, readListing } from '../../dist/harness/reduce/listing.js';
import { checkSource, runSource } from '../programs.js';

/** `miscompile` changes the source, and the result is run on the reference. */
function toolchainThat(miscompile) {
  let source;
  return {
    async build(_inputs, _executable, cwd) {
      source = miscompile(readListing([{ path: join(cwd, 'program.f90'), flags: [] }]).join('\n'));
      return { status: 0, output: '', bridged: false };
    },
    launch(executable, images) {
      const { stdout, stderr, status } = runSource(source, { images });
      writeFileSync(`${executable}.out`, stdout);
      writeFileSync(`${executable}.err`, stderr);
      return { command: ['sh', '-c', `cat "$0.out"; cat "$0.err" >&2; exit ${status}`, executable] };
    },
    features: [],
    exactStatus: true,
  };
}

async function reduced(t, source, images, miscompile) {
  const file = join(t.testdir({ 'given.f90': source }), 'given.f90');
  const outline = outlineOf(readListing([{ path: file, flags: [] }]));
  const setting = { toolchain: toolchainThat(miscompile), programArguments: [], timeout: 60, repeat: 1 };
  const budget = budgetFor(outline, images, setting);
  const { witness } = await examine(outline, images, setting, budget);
  const result = await reduce(witness, setting, budget, () => undefined);
  t.equal(checkSource(result.source, { images: result.expectation.images }).verdict, 'clean');
  return result;
}

const confusesExtremes = (source) => source.replaceAll('call co_max', 'call co_min');

const ownProgram = `module tools
  implicit none
contains
  subroutine largest(x)
    integer, intent(inout) :: x
    call co_max(x)
  end subroutine
end module
program own  ! a comment; with a semicolon
  use tools
  implicit none
  integer :: cell[*], best, steps, &
             total
  steps = 0; total = 0
  outer: do
    steps = steps + 1
    if (steps == 5) exit outer
    total = total + steps
  end do outer
  cell = this_image()
  sync all
  best = cell[1] + cell
  call largest(best)
  if (total /= 10) error stop 1
  if (best /= 1 + num_images()) error stop 2
end program
`;

t.test("a user's program keeps the check that failed", async (t) => {
  const { source, expectation, failure } = await reduced(t, ownProgram, 4, confusesExtremes);
  t.match(failure, { fault: 'wrong-status', message: 'ERROR STOP 2' });
  t.equal(expectation.images, 2);
  t.match(source, /call co_max\(best\)/);
  t.notMatch(source, /module|outer|total/);
  t.ok(source.split('\n').length <= 12, source);
});

t.test('a synchronisation that the fault does not need stays, if the program needs it', async (t) => {
  const given = "integer :: a[*], b\na = 5*this_image()\nsync all\nb = a[2]\nprint '(i0)', b\nend\n";
  const { source } = await reduced(t, given, 2, (text) => text.replace('a[2]', 'a[1]'));
  t.match(source, /sync all/);
});

t.test('a generated program', async (t) => {
  let index = 1;
  while (!/call co_max\(w\d+\)\n\s*print/.test(generate(3, index).source)) index++;
  const { source, failure } = await reduced(t, generate(3, index).source, 3, confusesExtremes);
  t.match(failure, { fault: 'wrong-output', label: /^co_max/ });
  t.ok(source.split('\n').length <= 15, source);
});
