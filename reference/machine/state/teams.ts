import type { ParallelInstruction } from '../../core/parallel.js';
import { Violation } from '../../library/faults.js';
import type { Clock } from './clocks.js';
import type { Image } from './configuration.js';

export interface Arrival<Contribution> {
  readonly image: number;
  readonly instruction: ParallelInstruction;
  /** What the image executes, with all that must be the same on every image. */
  readonly statement: string;
  /** What identifies the coarrays that it names, entry by entry. */
  readonly coarrays: readonly unknown[];
  readonly clock: Clock | undefined;
  readonly contribution: Contribution;
}

export interface Meeting<Contribution> {
  readonly arrivals: Map<number, Arrival<Contribution>>;
  /** Set once the meeting has been held. */
  held?: { readonly clock: Clock | undefined; readonly result: unknown };
}

export interface Team {
  readonly id: number;
  readonly number: number;
  /** Indices in the initial team, in the order of this team's own indices. */
  readonly members: readonly number[];
  parent: Team | undefined;
  /** The teams that the same FORM TEAM made, this one included, by team number. */
  siblings: ReadonlyMap<number, Team>;
  /** The meetings that have begun and are not over, by their position in the team's sequence. */
  meetings: Map<number, Meeting<unknown>>;
}

export function newTeam(
  id: number,
  number: number,
  members: readonly number[],
  parent: Team | undefined,
  siblings: Map<number, Team>,
): Team {
  const team = { id, number, members, parent, siblings, meetings: new Map() };
  siblings.set(number, team);
  return team;
}

export function initialTeam(image: Image): Team {
  return image.configuration.sync.teams[0];
}

export function currentTeam(image: Image): Team {
  return image.sync.teams.at(-1) ?? initialTeam(image);
}

/** A team value means something only on the image that made it (19.6.6), so it holds that image's index too. */
export function teamValue(image: Image, team: Team): number {
  return team.id * image.configuration.images.length + image.index - 1;
}

export function teamWithValue(image: Image, value: number | undefined): Team {
  const { images, sync } = image.configuration;
  const team = sync.teams[((value as number) - image.index + 1) / images.length];
  if (team !== undefined) return team;
  const hint =
    'define the team variable on this image with FORM TEAM or GET_TEAM; a copy from another image is undefined';
  throw new Violation('the team value identifies no team of this image', '16.10.2.32', hint);
}

export const depthOf = ({ parent }: Team): number => (parent ? depthOf(parent) + 1 : 0);

export function isCurrentOrAncestor(image: Image, team: Team): boolean {
  return team === initialTeam(image) || image.sync.teams.includes(team);
}

/** The team that a TEAM_NUMBER identifies. */
export function siblingTeam(image: Image, number: number): Team {
  const team = number === -1 ? initialTeam(image) : currentTeam(image).siblings.get(number);
  if (team !== undefined) return team;
  const hint = 'a team number names a team that was formed together with the current one';
  throw new Violation(`no sibling of the current team has the number ${number}`, '9.6', hint, { rule: 'team' });
}

export function imageAt(image: Image, initialIndex: number): Image {
  return image.configuration.images[initialIndex - 1];
}

/** The image with an index in a team; `role` says in a finding where the index came from. */
export function memberOf(image: Image, team: Team, index: number, role: string, clause: string): Image {
  const { length } = team.members;
  if (index >= 1 && index <= length) return imageAt(image, team.members[index - 1]);
  throw new Violation(`${role} is ${index}, but there is no such image`, clause, `the team has images 1 to ${length}`);
}
