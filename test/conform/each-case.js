import { availableParallelism } from 'node:os';
import { loadDeviations } from '../../dist/harness/conform/deviations.js';
import { prepareSubject } from '../../dist/harness/conform/subject.js';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { packageRoot } from '../../dist/platform/package-root.js';

/** Hundreds of builds outlast the limit that tap sets when a file is run alone. */
const suiteMilliseconds = 540_000;

/** Makes each selected case of the bundled suite a test on the target. */
export async function testEachCase(t, target, isSelected = () => true) {
  t.setTimeout(suiteMilliseconds);
  const cases = loadCases(packageRoot).filter(isSelected);
  const subject = await prepareSubject(target, {
    cases,
    timeout: 60,
    repeat: 1,
    cache: true,
    deviations: loadDeviations([packageRoot]),
  });
  t.jobs = availableParallelism();
  for (const item of cases) {
    t.test(item.name, async (t) => {
      for (const { images, result, fault, detail, reason } of await subject.tryCase(item)) {
        if (reason) t.pass(`-n ${images}`, { skip: `known deviation: ${reason}` });
        else t.equal(result, 'pass', `-n ${images}`, { fault, detail });
      }
    });
  }
}
