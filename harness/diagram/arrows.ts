// Draws a link. It bends only in the gutters between lanes, and crosses a lane only between two rows.
import { markup, type Markup } from '../markup.js';
import { laneWidth } from './cards.js';
import type { Link } from './links.js';

export const gutter = 52;
const headLength = 8;

/** Where a card is. `y` is the height at which links meet it. */
export interface Anchor {
  readonly centre: number;
  readonly width: number;
  readonly y: number;
  readonly top: number;
  readonly bottom: number;
  readonly lane: number;
}

const head = (x: number, y: number, direction: number): Markup =>
  markup`<path class="head" d="M${x} ${y}l${-direction * headLength} -4.5v9z"/>`;

const bend = (x1: number, y1: number, x2: number, y2: number): string =>
  `C${(x1 + x2) / 2} ${y1} ${(x1 + x2) / 2} ${y2} ${x2} ${y2}`;

/** An image's wait is its last card, so a wait for a distant lane has room to pass below them all. */
export const passesBelow = (kind: Link['kind'], from: Anchor, to: Anchor): boolean =>
  (kind === 'wait' || kind === 'cycle') && Math.abs(to.lane - from.lane) > 1;

export function drawBelow(kind: Link['kind'], from: Anchor, to: Anchor, y: number, state: string): Markup {
  const direction = Math.sign(to.centre - from.centre);
  const [x1, x2] = [from.centre + direction * 30, to.centre - direction * (10 + 14 * from.lane)];
  const route = `M${x1} ${from.bottom}V${y - 8}q0 8 ${direction * 8} 8H${x2 - direction * 8}q${direction * 8} 0 ${direction * 8} -8V${to.bottom + headLength}`;
  return markup`<g class="link ${kind} ${state}"><path class="line" d="${route}"/><path class="head" d="M${x2} ${to.bottom + 1}l-5.5 ${headLength + 1}h11z"/></g>\n`;
}

export function drawLink(kind: Link['kind'], from: Anchor, to: Anchor, state: string): Markup {
  const direction = Math.sign(to.centre - from.centre);
  const isWait = kind === 'wait' || kind === 'cycle';
  const isOneWay = isWait || kind === 'order';
  // Arrows in opposite directions keep apart.
  const shift = isOneWay ? direction * (isWait ? 7 : 3) + (isWait ? 8 : 0) : 0;
  const [y1, y2] = [from, to].map(({ y, bottom }) => Math.min(y + shift, bottom - 10));
  const [start, tip] = [from.centre + (direction * from.width) / 2, to.centre - (direction * to.width) / 2];
  const x1 = start + (kind === 'mutual' ? direction * headLength : 0);
  const x2 = tip - (isOneWay || kind === 'mutual' ? direction * headLength : 0);
  const [exit, entry] = [
    from.centre + direction * (laneWidth / 2 + gutter),
    to.centre - direction * (laneWidth / 2 + gutter),
  ];
  const isNear = Math.abs(to.lane - from.lane) === 1;
  const channel = to.top - 3 - (from.lane % 3) * 2.5;
  const route = isNear
    ? bend(x1, y1, x2, y2)
    : `${bend(x1, y1, exit, channel)}H${entry}${bend(entry, channel, x2, y2)}`;
  const [x, y] = [((isNear ? x1 : entry) + x2) / 2, ((isNear ? y1 : channel) + y2) / 2];
  const bolt = markup`<circle class="badge" cx="${x}" cy="${y}" r="11"/><path class="bolt" d="M${x + 2} ${y - 8}l-7 9.5h4.5l-1.5 6.5l7 -9.5h-4.5z"/>`;
  return markup`<g class="link ${kind} ${state}"><path class="line" d="M${x1} ${y1}${route}"/>${[
    isOneWay || kind === 'mutual' ? head(tip, y2, direction) : undefined,
    kind === 'mutual' ? head(start, y1, -direction) : undefined,
    kind.endsWith('race') ? bolt : undefined,
  ]}</g>\n`;
}
