// An exhibit as HTML: what was found, its diagram with a key, and the source beside it.
import type { Step, Timeline } from '../../reference/timelines.js';
import { diagramOf, type Diagram } from '../diagram/diagram.js';
import type { Link } from '../diagram/links.js';
import { cycleOfWaits, momentsOf } from '../diagram/steps.js';
import { describeMoment, type Sources } from '../diagram/words.js';
import { distinct } from '../grouping.js';
import { markup, type Markup } from '../markup.js';
import type { Exhibit } from './exhibits.js';
import { listing, placeList, type AddressOf } from './source.js';

const longestCycleNamed = 8;

export interface Setting {
  readonly sources: Sources;
  readonly addressOf: AddressOf;
  /** The page shows the source elsewhere, as in an editor. */
  readonly hasSource?: boolean;
}

const solid = 'A solid arrow orders segments: all before its tail precedes all after its head.';
const dashed = 'A dashed arrow leads from an image to one that it waits for.';
const keys: Record<Link['kind'], string> = {
  order: solid,
  mutual: solid,
  collective: 'A dotted line is a collective, which orders nothing.',
  race: 'The bolt joins the two accesses: no chain of arrows leads from either to the other.',
  'argument-race': 'The bolt joins a call to an access that is ordered neither before it nor after its return.',
  wait: dashed,
  cycle: dashed,
};

function cycleNote(timeline: Timeline): Markup | undefined {
  const cycle = cycleOfWaits(timeline);
  if (cycle.length === 0) return undefined;
  const named = cycle.slice(1, longestCycleNamed).map((image) => `image ${image}`);
  const rest = cycle.length > longestCycleNamed ? [`${cycle.length - longestCycleNamed} more in turn`] : [];
  const chain = [...named, ...rest, `image ${cycle[0]}`].join(', which waits for ');
  return markup`<p><b>The cycle:</b> image ${cycle[0]} waits for ${chain}.</p>`;
}

function diagramFor(
  { finding, heading }: Exhibit,
  timeline: Timeline,
  setting: Setting,
  now?: readonly Step[],
): Diagram {
  return diagramOf({
    ...setting,
    timeline,
    rule: finding?.rule,
    now,
    label: `Diagram: ${heading}. Its steps follow in words.`,
  });
}

function figureOf({ svg, excerpt, links }: Diagram, timeline: Timeline, sources: Sources): Markup {
  const { length } = timeline.lanes;
  const key = [
    excerpt.images.length < length ? `It shows ${excerpt.images.length} of the ${length} images.` : '',
    'Time runs down. A segment is what an image does between two image control statements.',
    ...distinct(links.map(({ kind }) => keys[kind])),
  ];
  const words = momentsOf([...excerpt.steps]).map(
    (moment) => markup`<li>${describeMoment(moment, timeline, sources)}</li>`,
  );
  return markup`<div class="scroller" tabindex="0" role="group" aria-label="Diagram">${svg}</div>
<figcaption>${excerpt.images.length > 2 ? markup`<p class="when-narrow">Scroll sideways for the other images.</p>` : undefined}<p>${key.join(' ')}</p><details><summary>The diagram in words</summary><ol>${words}</ol></details></figcaption>`;
}

/** The content of an exhibit's figure, at one moment of its schedule. */
export const figureAt = (exhibit: Exhibit, timeline: Timeline, setting: Setting, now?: readonly Step[]): Markup =>
  figureOf(diagramFor(exhibit, timeline, setting, now), timeline, setting.sources);

export function exhibitSection(exhibit: Exhibit, setting: Setting): Markup {
  const { kind, heading, message, finding, places, replay, timeline } = exhibit;
  const { sources, addressOf, hasSource } = setting;
  const diagram = timeline && diagramFor(exhibit, timeline, setting);
  const mentioned = [...(diagram?.excerpt.steps ?? [])].map(({ span }) => span);
  const figure = diagram
    ? markup`<figure>${figureOf(diagram, timeline, sources)}</figure>`
    : markup`<p class="note">There is no diagram, because the replay did not get this far in the time allowed.</p>`;
  return markup`<section class="exhibit ${kind}">
<h3>${heading}${finding && markup` <small>rule <code>${finding.rule}</code>, Fortran 2018, ${finding.clause}</small>`}</h3>
${[
  message && markup`<p class="message">${message}</p>`,
  places.length > 0 ? placeList(places, addressOf) : undefined,
  kind === 'deadlock' && timeline ? cycleNote(timeline) : undefined,
  finding?.hint && markup`<p><b>Hint:</b> ${finding.hint}</p>`,
]}
<div class="beside">${figure}${hasSource ? undefined : markup`<div class="source">${listing(places, mentioned, sources, addressOf)}</div>`}</div>
${replay && markup`<p class="note replay">Replay: <code>${replay}</code></p>`}
</section>\n`;
}
