// A rule of the machine that no conforming case reaches has never been compared with a real toolchain.
import t from 'tap';
import { nodeHost } from '../../dist/harness/host.js';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { packageRoot } from '../../dist/platform/package-root.js';
import { check, compile } from '../../dist/reference/index.js';
import { parallelRules } from '../../dist/reference/machine/parallel/rules.js';
import { serialRules } from '../../dist/reference/machine/serial/rules.js';

t.setTimeout(300_000);
const unreached = new Set([serialRules, parallelRules].flatMap(Object.values).map(({ name }) => name));
// This one refuses a statement that the reference does not model, so its program has no verdict.
unreached.delete('unsupported');
for (const { file, images, verdict } of loadCases(packageRoot)) {
  if (verdict || unreached.size === 0) continue;
  const { program } = compile([file], {}, nodeHost);
  // Storage is laid out before the first step, where `onRule` does not see it.
  for (const { op } of program.setUp.instructions) if (op === 'overlay' || op === 'overlap') unreached.delete(op);
  check(program, { images: Math.min(...images), onRule: (name) => unreached.delete(name) }, nodeHost);
}
t.same([...unreached], [], 'every rule is reached by a conforming case');
