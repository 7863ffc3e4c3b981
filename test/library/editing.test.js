import fc from 'fast-check';
import t from 'tap';
import { recordReader, recordWriter } from '../../dist/reference/library/io/data-statements.js';
import { internalSource } from '../../dist/reference/library/io/records.js';

const DOUBLE = { base: 'real', kind: 8 };
const settings = { seed: 20181128, numRuns: 500 };
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

function written(fmt, value, type = DOUBLE) {
  let record;
  const writer = recordWriter((text) => (record = text), { fmt });
  writer.put(value, type);
  writer.finish();
  return record;
}

t.test('seventeen digits bring every double back', async (t) => {
  for (const fmt of ['(es25.16e3)', '(e26.17e3)', '(g26.17e3)', undefined]) {
    const readBack = (value) => recordReader(internalSource([written(fmt, value)]), { fmt }).get(DOUBLE, 0);
    t.doesNotThrow(
      () =>
        fc.assert(
          fc.property(finite, (value) => Object.is(readBack(value), value)),
          settings,
        ),
      fmt,
    );
  }
});

t.test('compatible rounding agrees with toFixed, which is exact', async (t) => {
  const agrees = (value, digits) => written(`(rc,f40.${digits})`, value).trim() === value.toFixed(digits);
  const values = fc.double({ min: 0, max: 1e15, noNaN: true });
  t.doesNotThrow(() => fc.assert(fc.property(values, fc.integer({ min: 1, max: 20 }), agrees), settings));
});

t.test('a bad format is an error condition', async (t) => {
  for (const fmt of ['f5.1', '(f5.1', '(q3)', '(i3)', '(1x)', '(*(1x))', '(f5)']) {
    t.throws(() => written(fmt, 1), { status: 5006 }, fmt);
  }
});
