import fc from 'fast-check';
import t from 'tap';
import { recordReader, recordWriter } from '../../dist/reference/library/io/data-statements.js';
import { internalSink } from '../../dist/reference/library/io/sinks.js';
import { internalSource } from '../../dist/reference/library/io/sources.js';
import { finishTransfer, getItem, putItem } from '../../dist/reference/library/io/transfer.js';

const DOUBLE = { base: 'real', kind: 8 };
const settings = { seed: 20181128, numRuns: 500 };
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

function written(fmt, value, type = DOUBLE) {
  const sink = internalSink(1, 100);
  const writer = recordWriter(sink, { fmt });
  putItem(writer, value, type);
  finishTransfer(writer);
  return sink.unstored[0];
}

t.test('seventeen digits bring every double back', async (t) => {
  for (const fmt of ['(es25.16e3)', '(e26.17e3)', '(g26.17e3)', undefined]) {
    const readBack = (value) => getItem(recordReader(internalSource([written(fmt, value)]), { fmt }), DOUBLE, 0);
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

t.test('a copy of a transfer goes on independently', async (t) => {
  const writer = recordWriter(internalSink(2, 20), { fmt: '(2(f4.1,";"))' });
  putItem(writer, 1, DOUBLE);
  const ended = (copy, ...values) => {
    for (const value of values) putItem(copy, value, DOUBLE);
    finishTransfer(copy);
    return copy.record.sink.unstored;
  };
  t.same(ended(structuredClone(writer), 2, 3), [' 1.0; 2.0;', ' 3.0;']);
  t.same(ended(writer, 4), [' 1.0; 4.0;']);

  const reader = recordReader(internalSource(['2*1.5', '7']), {});
  getItem(reader, DOUBLE, 0);
  for (const each of [structuredClone(reader), reader])
    t.same([getItem(each, DOUBLE, 0), getItem(each, DOUBLE, 0)], [1.5, 7]);
});
