// Damaged source must give diagnostics or a verdict, and never an exception.
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import t from 'tap';
import { check, compile } from '../../dist/reference/index.js';
import { hostWith } from '../programs.js';

const folder = new URL('../../cases/', import.meta.url);
const sources = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith('.f90') && !name.startsWith('perf'))
  .sort()
  .map((name) => readFileSync(new URL(name, folder), 'utf8').replace(/!.*/g, ''));

/** Deletes one token, or replaces it with another from the same file. */
function mutate(source, [at, from, deletes]) {
  const tokens = source.match(/\w+ *|\n *|\S */g);
  return tokens.with(at % tokens.length, deletes ? '' : tokens[from % tokens.length]).join('');
}

t.test('mutated cases', async (t) => {
  const seen = { refused: 0, checked: 0 };
  const mutation = fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.boolean()));
  const survives = (source, change) => {
    const host = hostWith({ 'a.f90': mutate(source, change) });
    const { program, diagnostics } = compile(['a.f90'], {}, host);
    seen[program ? 'checked' : 'refused']++;
    if (program) return check(program, { images: 2, budget: { steps: 20_000 } }, host).executions > 0;
    return diagnostics.length > 0 && diagnostics.every(({ span }) => span.line >= 1 && span.column >= 1);
  };
  fc.assert(fc.property(fc.constantFrom(...sources), mutation, survives), {
    seed: 8,
    numRuns: 2000,
    endOnFailure: true,
  });
  t.ok(seen.refused > 0 && seen.checked > 0);
});
