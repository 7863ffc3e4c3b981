// A schedule as SVG: a lane for each image with time running down, a box for each segment, and the links between.
import type { Span } from '../../reference/diagnostics.js';
import type { RuleName } from '../../reference/rule-names.js';
import type { Step, Timeline } from '../../reference/timelines.js';
import { markup, type Markup } from '../markup.js';
import { drawBelow, drawLink, gutter, passesBelow, type Anchor } from './arrows.js';
import { cardOf, drawCard, laneWidth, type Card } from './cards.js';
import { cellsOf } from './cells.js';
import { excerptOf, type Excerpt } from './excerpt.js';
import { layOut, type Placed } from './layout.js';
import { linksOf, type Link } from './links.js';
import { endOf, endsSegment, markedSteps } from './steps.js';
import { diagramStyle, palette } from './style.js';
import { imagesNamed, lettersOf, remarkOn, statementAt, type Sources } from './words.js';

const margin = 10;
/** Below this the text is too small, so the diagram scrolls instead. */
const leastScale = 0.68;

export interface DiagramRequest {
  readonly timeline: Timeline;
  /** A race gets its link, and a deadlock its waits. */
  readonly rule?: RuleName;
  /** For a reader who cannot see it. */
  readonly label: string;
  readonly sources: Sources;
  /** The address of a source line, to which the marked cards link. */
  readonly addressOf?: (span: Span) => string;
  /** When stepping: the steps that are happening. Later ones are faint. */
  readonly now?: readonly Step[];
  /** It is a file of its own, and so holds its style. */
  readonly standsAlone?: boolean;
}

export interface Diagram {
  readonly svg: Markup;
  readonly excerpt: Excerpt;
  readonly links: readonly Link[];
}

const centreOf = (lane: number): number => margin + laneWidth / 2 + lane * (laneWidth + gutter);

function cardsOf({ timeline, sources }: DiagramRequest, { steps }: Excerpt): Map<Step, Card> {
  const letters = lettersOf(timeline.places);
  const cardFor = (step: Step): Card => {
    const unseen = step.follows.filter((segment) => !steps.has(endOf(timeline, segment) as Step));
    const after = unseen.length > 0 ? `follows ${imagesNamed(unseen.map(({ image }) => image))}` : undefined;
    const letter = step.place === undefined ? undefined : letters.get(timeline.places[step.place]);
    return cardOf(step, statementAt(step.span, sources), remarkOn(step, timeline) ?? after, letter);
  };
  return new Map([...steps].map((step) => [step, cardFor(step)]));
}

const closesSegment = ({ cell }: Placed): boolean =>
  cell.kind === 'step' ? endsSegment(cell.step) : cell.kind === 'gap' && cell.label !== undefined;

/** All of a lane but its cards. A segment's box reaches from the statement before it to the one that ends it. */
function drawLane(lane: readonly Placed[], image: number, centre: number, racing: readonly Step[]): Markup {
  const left = centre - laneWidth / 2;
  const parts = lane.map(({ cell, top, bottom }, at) => {
    if (cell.kind === 'step') return undefined;
    if (cell.kind === 'gap')
      return markup`<g class="gap"><text x="${centre}" y="${bottom - 3}">${cell.label ? `⋮ ${cell.label}` : '⋮ more'}</text></g>\n`;
    const start = at > 0 && lane[at - 1].cell.kind === 'step' ? lane[at - 1].bottom + 4 : top - 4;
    const end = (lane.slice(at).find(closesSegment)?.top ?? (lane.at(-1) as Placed).bottom + 12) - 4;
    const isRacing = racing.some((step) => step.image === image && step.segment === cell.segment);
    return markup`<g class="segment${isRacing ? ' unordered' : ''}"><rect x="${left}" y="${start}" width="${laneWidth}" height="${end - start}" rx="5"/><text x="${left + 9}" y="${start + 16}">segment ${cell.segment}${isRacing ? ', unordered' : ''}</text></g>\n`;
  });
  return markup`<text class="image" x="${centre}" y="20">image ${image}</text>\n${parts}`;
}

function excerptFor({ timeline, now }: DiagramRequest): Excerpt {
  const usual = excerptOf(timeline, markedSteps(timeline));
  return !now || now.some((step) => usual.steps.has(step)) ? usual : excerptOf(timeline, now);
}

/** A statement that another has followed has at least begun, though it may complete later. */
function stateAt(now: readonly Step[], step: Step, links: readonly Link[]): string {
  if (now.includes(step)) return 'now';
  const followers = links.flatMap(({ kind, from, to }) => {
    if (from === step && (kind === 'order' || kind === 'mutual')) return [to];
    return to === step && kind === 'mutual' ? [from] : [];
  });
  return [step, ...followers].some(({ time }) => time <= now[0].time) ? '' : 'future';
}

export function diagramOf(request: DiagramRequest): Diagram {
  const { timeline, rule, label, addressOf, now, standsAlone } = request;
  const excerpt = excerptFor(request);
  const links = linksOf(timeline, excerpt, rule);
  const cells = excerpt.images.map((image) => cellsOf(timeline, excerpt, image));
  const lanes = layOut(cells, cardsOf(request, excerpt), links);
  const stateOf = (step: Step): string => (now ? stateAt(now, step, links) : '');

  const anchors = new Map<Step, Anchor>();
  const cards = lanes.flatMap((placed, lane) =>
    placed.map(({ card, top, bottom }) => {
      if (!card) return undefined;
      const { step, width, letter } = card;
      anchors.set(step, {
        centre: centreOf(lane),
        width,
        top,
        bottom,
        y: top + (letter && !step.isUnfinished ? 20 : 13),
        lane,
      });
      const drawn = drawCard(card, centreOf(lane), top, stateOf(step));
      return letter && addressOf ? markup`<a href="${addressOf(step.span)}">${drawn}</a>` : drawn;
    }),
  );
  let floor = Math.max(...lanes.map((lane) => (lane.at(-1) as Placed).bottom)) + 8;
  const arrows = links.map(({ kind, from, to }) => {
    const state = [from, to].some((step) => stateOf(step) === 'future') ? 'future' : '';
    const [tail, head] = [anchors.get(from), anchors.get(to)] as Anchor[];
    return passesBelow(kind, tail, head)
      ? drawBelow(kind, tail, head, (floor += 14), state)
      : drawLink(kind, tail, head, state);
  });
  const racing = links.flatMap(({ kind, from, to }) => (kind === 'race' ? [from, to] : []));
  const width = centreOf(lanes.length - 1) + laneWidth / 2 + margin;
  const height = floor + margin;
  const own = markup`<style>${{ text: palette + diagramStyle }}</style><rect class="ground" width="${width}" height="${height}" rx="8"/>\n`;
  const svg = markup`<svg xmlns="http://www.w3.org/2000/svg" class="schedule" role="${addressOf ? 'group' : 'img'}" aria-label="${label}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"${standsAlone ? undefined : markup` style="min-width: ${Math.round(width * leastScale)}px"`}>\n${[
    standsAlone ? own : undefined,
    lanes.map((lane, at) => drawLane(lane, excerpt.images[at], centreOf(at), racing)),
    arrows,
    cards,
  ]}</svg>\n`;
  return { svg, excerpt, links };
}
