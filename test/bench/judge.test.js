import fc from 'fast-check';
import t from 'tap';
import { judge } from '../../dist/harness/bench/judge.js';
import { parseTimings } from '../../dist/harness/bench/programs.js';
import { alternate } from '../../dist/harness/bench/rounds.js';
import { ratiosInLikeStates } from '../../dist/harness/bench/samplers.js';
import { estimateMedian } from '../../dist/harness/bench/statistics.js';

const criteria = { tolerance: 0.1, patience: 3600 };
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const around = (ratio) => upTo(16).map((step) => ratio * (1 + (step - 8.5) / 1000));
const batches =
  (...all) =>
  async () =>
    all.shift();

t.test("the interval's ranks are those of the sign test's tables", async (t) => {
  t.same(estimateMedian(upTo(9).reverse()), { median: 5, low: 2, high: 8 });
  t.match(estimateMedian(upTo(20)), { low: 6, high: 15 });
  t.match(estimateMedian(upTo(100)), { low: 40, high: 61 });
  t.match(estimateMedian(upTo(100), 0.99), { low: 37, high: 64 });
  t.match(estimateMedian(upTo(2500)), { low: 1201, high: 1300 });
  t.same(estimateMedian([3]), { median: 3, low: 3, high: 3 });
});

t.test('rounds alternate in direction, and the first does not count', async (t) => {
  let clock = 0;
  const runner = async () => new Map([['row', ++clock]]);
  t.same(await alternate([runner, runner], 2), [{ row: [4, 5] }, { row: [3, 6] }]);
});

t.test('a repeated row counts with its median, and no timing is a failure', async (t) => {
  t.same([...parseTimings('a 9.0\na .5\nwarning: 3\na 2\n')], [['a', 2]]);
  t.throws(() => parseTimings('images: 2\n'), /no timings/);
  t.throws(() => parseTimings('a .00\n'), /too short for the clock/);
});

t.test('a slowdown counts only if a second measurement finds it too', async (t) => {
  const first = { real: around(1.25), passing: around(1.25), same: around(1), better: around(0.5) };
  const second = { real: around(1.25), passing: around(1), same: around(2), better: around(2) };
  const judgements = await judge(batches(first, second), criteria);
  t.same(
    judgements.map(({ row, verdict, suspected }) => [row, verdict, suspected !== undefined]),
    [
      ['real', 'slower', true],
      ['passing', 'steady', true],
      ['same', 'steady', false],
      ['better', 'faster', false],
    ],
  );
});

t.test('noise gets more runs, and is never taken for a pass', async (t) => {
  const wild = upTo(16).map((step) => (step % 2 ? 0.5 : 1.6));
  t.match(await judge(batches({ row: wild }, { row: around(1) }), criteria), [{ verdict: 'steady', pairs: 32 }]);
  const impatient = { ...criteria, patience: 0 };
  t.match(await judge(batches({ row: wild, unpaired: [] }), impatient), [
    { verdict: 'inconclusive' },
    { verdict: 'inconclusive' },
  ]);
});

t.test('a quarter more time is found among outliers, and no change is not', async (t) => {
  const noise = fc.oneof(
    { weight: 3, arbitrary: fc.integer({ min: -15, max: 15 }) },
    { weight: 1, arbitrary: fc.integer({ min: -300, max: 300 }) },
  );
  let seed = 0;
  const noisy = (ratio) => fc.sample(fc.noBias(noise), { seed: ++seed, numRuns: 16 }).map((n) => ratio * 1.01 ** n);
  const verdicts = new Set();
  for (let trial = 0; trial < 50; trial++) {
    const judgements = await judge(async () => ({ slowed: noisy(1.25), same: noisy(1) }), criteria);
    for (const { row, verdict } of judgements) verdicts.add(`${row} ${verdict === 'slower'}`);
  }
  t.same([...verdicts], ['slowed true', 'same false']);
});

t.test('a recorded time is used only for a like state of the machine', async (t) => {
  const then = {
    calibration: { barrier: [90, 500, 95, 510, 88, 490, 250] },
    times: { row: [100, 300, 90, 310, 110, 290, 200] },
  };
  const now = { calibration: { barrier: [480, 250, 92] }, times: { row: [300, 999, 150], added: [1, 1, 1] } };
  t.same(ratiosInLikeStates(now, then), { row: [1, 1.5], added: [] });
  t.same(ratiosInLikeStates({ ...now, editions: { row: 2 } }, then), { added: [] }, 'not against another kernel');
});
