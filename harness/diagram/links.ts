// The lines that join the steps of an excerpt.
import type { RuleName } from '../../reference/rule-names.js';
import type { Step, Timeline } from '../../reference/timelines.js';
import type { Excerpt } from './excerpt.js';
import { cycleOfWaits, endOf, markedSteps, momentsOf } from './steps.js';

export interface Link {
  /**
   * `mutual` orders both ways, and `collective` orders nothing. `argument-race` joins a call, which may last several
   * segments, to an access during it. `cycle` is a wait that is part of one.
   */
  readonly kind: 'order' | 'mutual' | 'collective' | 'race' | 'argument-race' | 'wait' | 'cycle';
  readonly from: Step;
  readonly to: Step;
}

function orders(timeline: Timeline, { steps }: Excerpt): Link[] {
  const sourcesOf = ({ follows }: Step): Step[] =>
    follows.flatMap((segment) => endOf(timeline, segment) ?? []).filter((source) => steps.has(source));
  return [...steps].flatMap((to) =>
    sourcesOf(to).flatMap((from): Link[] => {
      if (!sourcesOf(from).includes(to)) return [{ kind: 'order', from, to }];
      return from.image < to.image ? [{ kind: 'mutual', from, to }] : [];
    }),
  );
}

function meetings({ steps }: Excerpt): Link[] {
  return momentsOf([...steps]).flatMap((members) =>
    members
      .slice(1)
      .map((to, at): Link => ({ kind: to.kind === 'parallel' ? 'collective' : 'mutual', from: members[at], to })),
  );
}

function waits(timeline: Timeline, { steps }: Excerpt): Link[] {
  const cycle = cycleOfWaits(timeline);
  return [...steps].flatMap((from) => {
    const next = cycle.includes(from.image) ? cycle[(cycle.indexOf(from.image) + 1) % cycle.length] : undefined;
    const targets = (from.awaited ?? []).flatMap((image) => timeline.lanes[image - 1].at(-1) ?? []);
    // One arrow is enough to say why an image cannot go on, and its card names the rest.
    const to = targets.find(({ image }) => image === next) ?? targets.find((step) => steps.has(step));
    return to && steps.has(to) ? [{ kind: to.image === next ? 'cycle' : 'wait', from, to }] : [];
  });
}

/** Those that the layout should honour most come first. */
export function linksOf(timeline: Timeline, excerpt: Excerpt, rule?: RuleName): Link[] {
  const [from, to] = markedSteps(timeline).filter((step) => excerpt.steps.has(step));
  const isRace = (rule === 'race' || rule === 'argument-race') && to !== undefined && from.image !== to.image;
  return [
    ...meetings(excerpt),
    ...orders(timeline, excerpt).sort((one, other) => Number(one.kind === 'mutual') - Number(other.kind === 'mutual')),
    ...(isRace ? [{ kind: rule, from, to }] : []),
    ...(rule === 'deadlock' ? waits(timeline, excerpt) : []),
  ];
}
