// The search must give the same findings and outcomes as one that tries every order, and this test must be able to
// tell: each reduction is then made too eager, and has to be caught.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import t from 'tap';
import { Orderings } from '../../dist/reference/explore/equality/orderings.js';
import { Discipline } from '../../dist/reference/explore/execution/discipline.js';
import { Pacing } from '../../dist/reference/explore/relevance/pacing.js';
import { Liveness } from '../../dist/reference/explore/relevance/liveness.js';
import { Future, FuturePacker } from '../../dist/reference/explore/search/futures.js';
import { Node } from '../../dist/reference/explore/search/nodes.js';
import { TimeOuts } from '../../dist/reference/explore/search/time-outs.js';
import { families, scriptsOf } from './scripts.js';
import { reducedReport, summaryOf, unreducedReport } from './yardstick.js';

t.setTimeout(300_000);

const { atomics, locks, events, polls, jobs, timeOuts, endings } = families;
const mixed = [...atomics, ...locks, ...events, ...endings];
const plan = [
  { name: 'atomics', actions: atomics, images: 3, longest: 2, count: 12 },
  { name: 'locks', actions: locks, images: 2, longest: 3, count: 20 },
  { name: 'events', actions: events, images: 3, longest: 2, count: 30 },
  { name: 'polls', actions: polls, images: 2, longest: 3, count: 40 },
  { name: 'polls', actions: polls, images: 3, longest: 1, count: 12 },
  { name: 'jobs', actions: jobs, images: 2, longest: 2, count: 25 },
  { name: 'time-outs', actions: timeOuts, images: 2, longest: 1, count: 20 },
  { name: 'failures', actions: mixed, images: 2, longest: 2, count: 15, options: { failImages: 1 } },
  { name: 'any operation', actions: mixed, images: 2, longest: 2, count: 25, options: { unreduced: true } },
];

/** Variables are assumed to be orderly only in a long search, so these short ones are told to assume it at once. */
const assumingOrder = new Set(['jobs', 'locks']);
const optionsFor = (name, options) =>
  assumingOrder.has(name) ? [options, { ...options, exactExecutions: 0 }] : [options];

const trials = plan.flatMap(
  ({ name, actions, images, longest, count, options: { unreduced = 'competing', ...options } = {} }) =>
    fc
      .sample(scriptsOf(actions, images, longest), { seed: 2018, numRuns: count })
      .map((scripts) => ({ name, scripts, options, full: unreducedReport(scripts, { ...options, unreduced }) }))
      .filter(({ full }) => full.reason === undefined)
      .flatMap((trial) => optionsFor(name, options).map((options) => ({ ...trial, options }))),
);

t.test('the searches agree', async (t) => {
  const executions = { reduced: 0, full: 0 };
  for (const { name, scripts, options, full } of trials) {
    const reduced = reducedReport(scripts, options);
    if (!isDeepStrictEqual(summaryOf(reduced), summaryOf(full)))
      t.same(summaryOf(reduced), summaryOf(full), `${name}: ${JSON.stringify(scripts)}`);
    executions.reduced += reduced.executions;
    executions.full += full.executions;
  }
  t.ok(trials.length > 150, `${trials.length} trials are within reach of the unreduced search`);
  t.same([...new Set(trials.map(({ full }) => full.verdict))].sort(), ['clean', 'deadlock', 'race']);
  t.ok(executions.reduced * 5 < executions.full, `${executions.reduced} executions stand for ${executions.full}`);
});

const tooEager = {
  'all posts to an event commute': ['events', Future, { passPost() {} }],
  'states are equal whatever their clocks cover': ['locks', Orderings, { counts: () => false }],
  'every variable is orderly': ['jobs', Discipline, { distrust() {} }],
  'a known state has no future': ['atomics', FuturePacker, { unpack: () => new Future() }],
  'no variable is live': ['atomics', Liveness, { use() {} }],
  'a cycle has no way out': [
    'polls',
    Node,
    {
      noteCycle() {
        Object.defineProperty(this, 'hasExit', { get: () => false, set() {}, configurable: true });
      },
    },
  ],
  'an image that polls in vain is never tried again': ['polls', Node, { reverse() {} }],
  'a loop that sums what it sees only polls': ['time-outs', Pacing, { onlyPolls: () => true }],
  'a count never runs out': [
    'time-outs',
    Node,
    {
      addOption(option) {
        if (option.kind !== 'repeat') this.pending.push(option);
      },
    },
  ],
  'a clock never runs out': ['time-outs', TimeOuts, { findLeap() {} }],
};

for (const [fault, [family, { prototype }, methods]] of Object.entries(tooEager)) {
  t.test(`it notices if ${fault}`, async (t) => {
    for (const [name, method] of Object.entries(methods)) {
      const original = prototype[name];
      t.type(original, 'function');
      t.teardown(() => (prototype[name] = original));
      prototype[name] = method;
    }
    const likeliestFirst = trials.toSorted((one, other) => (other.name === family) - (one.name === family));
    t.ok(
      likeliestFirst.some(
        ({ scripts, options, full }) => !isDeepStrictEqual(summaryOf(reducedReport(scripts, options)), summaryOf(full)),
      ),
    );
  });
}
