// Damaged source must give diagnostics or a verdict, and never an exception.
import fc from 'fast-check';
import t from 'tap';
import { check, compile } from '../../dist/reference/index.js';
import { hostWith } from '../programs.js';
import { caseSources, mutations, serialSources } from './mutate.js';

t.test('mutated cases', async (t) => {
  const seen = { refused: 0, checked: 0 };
  const mutation = fc.noBias(fc.tuple(fc.constantFrom(...mutations), fc.nat(), fc.nat()));
  const survives = (source, [mutate, at, from]) => {
    const host = hostWith({ 'a.f90': mutate(source, at, from) });
    const { program, diagnostics } = compile(['a.f90'], {}, host);
    seen[program ? 'checked' : 'refused']++;
    if (program) return check(program, { images: 2, budget: { steps: 20_000 } }, host).executions > 0;
    return diagnostics.length > 0 && diagnostics.every(({ span }) => span.line >= 1 && span.column >= 1);
  };
  const sources = fc.oneof(fc.constantFrom(...caseSources), fc.constantFrom(...serialSources));
  fc.assert(fc.property(sources, mutation, survives), {
    seed: 8,
    numRuns: 1000,
    endOnFailure: true,
  });
  t.ok(seen.refused > 0 && seen.checked > 0);
});
