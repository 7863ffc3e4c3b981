import { availableParallelism } from 'node:os';
import { tryCase } from '../../dist/harness/conform/index.js';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { bundledSuite } from '../../dist/harness/suite/files.js';

/** Hundreds of builds outlast the limit that tap sets when a file is run alone. */
const suiteMilliseconds = 540_000;

/** Makes each selected case of the bundled suite a test on the target. */
export function testEachCase(t, target, isSelected = () => true) {
  t.setTimeout(suiteMilliseconds);
  t.jobs = availableParallelism();
  for (const item of loadCases(bundledSuite).filter(isSelected)) {
    t.test(item.name, async (t) => {
      for (const { images, result, fault, detail } of await tryCase(item, target, { timeout: 60, repeat: 1 })) {
        if (result === 'known-deviation') t.pass(`-n ${images}`, { skip: `known deviation: ${detail}` });
        else t.equal(result, 'pass', `-n ${images}`, { fault, detail });
      }
    });
  }
}
