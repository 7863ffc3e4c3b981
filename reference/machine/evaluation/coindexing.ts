// Image selectors (9.6). Corresponding coarrays have one layout, so coindexing swaps the storage and keeps the offset.
import type { Expression, Selector } from '../../core/expressions.js';
import type { Structure, Value } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import type { Frame, Image } from '../state/configuration.js';
import { report } from '../state/frames.js';
import { changed, emptyStorage, type Cobounds, type Reference, type Storage } from '../state/store.js';
import {
  currentTeam,
  depthOf,
  imageAt,
  isCurrentOrAncestor,
  siblingTeam,
  teamWithValue,
  type Team,
} from '../state/teams.js';
import { prepareExpression, prepareInteger, prepareOptional } from './expressions.js';

/** The index of the image that the cosubscripts name, or 0 if they are outside the cobounds or there is none. */
export function imageIndex({ lower, extents }: Cobounds, cosubscripts: readonly number[], images: number): number {
  let index = 1;
  let stride = 1;
  for (let dimension = 0; dimension < lower.length; dimension++) {
    const distance = cosubscripts[dimension] - lower[dimension];
    if (distance < 0 || distance >= (extents[dimension] ?? Infinity)) return 0;
    index += distance * stride;
    stride *= extents[dimension];
  }
  return index <= images ? index : 0;
}

export function cosubscriptsOf({ lower, extents }: Cobounds, index: number): number[] {
  let rest = index - 1;
  return lower.map((bound, dimension) => {
    if (dimension === extents.length) return bound + rest;
    const distance = rest % extents[dimension];
    rest = Math.floor(rest / extents[dimension]);
    return bound + distance;
  });
}

export function upperCobounds(cobounds: Cobounds, images: number): number[] {
  const { lower, extents } = cobounds;
  return cosubscriptsOf(cobounds, images).map((last, at) => (at < extents.length ? lower[at] + extents[at] - 1 : last));
}

/** The team that TEAM or TEAM_NUMBER identifies, and otherwise the current one. */
export function prepareTeam(team: Expression | undefined, teamNumber?: Expression): (frame: Frame) => Team {
  if (teamNumber !== undefined) {
    const number = prepareInteger(teamNumber);
    return (frame) => siblingTeam(frame.image, number(frame));
  }
  if (team === undefined) return (frame) => currentTeam(frame.image);
  const value = prepareExpression(team);
  return (frame) => teamNamed(frame.image, value(frame));
}

/** Like `prepareTeam`, for the arguments of an intrinsic, whose TEAM may be absent. */
export function prepareTeamArgument(team: Expression | undefined, teamNumber?: Expression): (frame: Frame) => Team {
  if (teamNumber !== undefined) return prepareTeam(undefined, teamNumber);
  const value = prepareOptional(team);
  return (frame) => {
    const named = teamNamed(frame.image, value(frame));
    if (isCurrentOrAncestor(frame.image, named)) return named;
    report(frame.image, 'team-inquiry', () => {
      const message = 'the TEAM argument identifies neither the current team nor an ancestor of it';
      return new Violation(message, '16.9', 'ask inside the CHANGE TEAM construct');
    });
    return named;
  };
}

/** A coarray must be established in the team that TEAM names or, for TEAM_NUMBER, in the parent team (9.6). */
export function checkEstablished(
  image: Image,
  name: string,
  cobounds: Cobounds,
  team: Team,
  isByNumber: boolean,
): void {
  const depth = isByNumber ? Math.max(0, image.sync.teams.length - (cobounds.isAssociating ? 0 : 1)) : depthOf(team);
  if (cobounds.depth <= depth) return;
  report(image, 'established', () => {
    const message = `the coarray ${name} is not established in ${isByNumber ? 'the parent of the current team' : 'the team that is named'}`;
    const hint =
      'a coarray is established in the team that allocated it, and a dummy in the team that called its procedure';
    return new Violation(message, '5.4.8', hint);
  });
}

function teamNamed(image: Image, value: Value | undefined): Team {
  return value === undefined ? currentTeam(image) : teamWithValue(image, (value as Structure).components[0] as number);
}

export function counterpartOn(image: Image, index: number, name: string, { storage }: Reference): Storage {
  const counterpart = storage.counterparts?.[index];
  if (imageAt(image, index).status === 'failed') {
    // What a failed image's data gives is processor dependent, but asking is no error (5.3.6).
    const remains = counterpart?.live ? counterpart : emptyStorage(storage.name, index, storage.cells, -1);
    remains.defined.fill(1);
    remains.digest = undefined;
    return remains;
  }
  if (counterpart?.live) return counterpart;
  const hint = 'a coarray exists only on the images of the team that allocated it';
  throw new Violation(`the coarray ${name} is not established on image ${index}`, '9.6', hint, { rule: 'established' });
}

function notSibling(): Violation {
  const message = 'TEAM_NUMBER= in an image selector names the initial team, which is no sibling of the current team';
  return new Violation(message, '9.6', 'use TEAM= with the value of GET_TEAM (INITIAL_TEAM)');
}

export function prepareImageSelector(
  name: string,
  selector: Selector & { kind: 'image' },
): (frame: Frame, coarray: Reference) => Reference {
  const cosubscripts = selector.cosubscripts.map(prepareInteger);
  const selectedTeam = prepareTeam(selector.team, selector.teamNumber);
  return (frame, coarray) => {
    const team = selectedTeam(frame);
    if (selector.team !== undefined && !isCurrentOrAncestor(frame.image, team)) {
      throw new Violation('TEAM= identifies neither the current team nor an ancestor of it', '9.6', '', {
        rule: 'team',
      });
    }
    const { cobounds } = coarray;
    if (cobounds === undefined) throw new Violation(`${name} is not associated with a coarray`, '15.5.2.8');
    if (selector.team ?? selector.teamNumber) checkEstablished(frame.image, name, cobounds, team, !selector.team);
    if (selector.teamNumber && team.parent !== currentTeam(frame.image).parent) report(frame.image, 'team', notSibling);
    const values = cosubscripts.map((cosubscript) => cosubscript(frame));
    const images = team.members.length;
    const index = imageIndex(cobounds, values, images);
    if (index === 0) {
      const upper = upperCobounds(cobounds, images);
      const ranges = cobounds.lower.map((bound, dimension) => `${bound}:${upper[dimension]}`).join(',');
      const hint = `the team has ${images} image${images === 1 ? '' : 's'}, and the cobounds are [${ranges}]`;
      throw new Violation(`${name}[${values.join(',')}] names no image`, '9.6', hint);
    }
    return changed(coarray, { storage: counterpartOn(frame.image, team.members[index - 1], name, coarray) });
  };
}
