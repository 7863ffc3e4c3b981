// FORM TEAM, CHANGE TEAM, END TEAM and SYNC TEAM.
import { definitionOf, type DerivedType } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { prepareTeam } from '../evaluation/coindexing.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { prepareInteger, prepareOptionalInteger } from '../evaluation/expressions.js';
import { store } from '../memory/access.js';
import type { Image } from '../state/configuration.js';
import type { Reference } from '../state/store.js';
import { currentTeam, isCurrentOrAncestor, newTeam, teamValue, type Arrival, type Team } from '../state/teams.js';
import { releaseCoarray } from './coarrays.js';
import { adjourn, attend, attendBarrier, leaveBarrier, untilAllAttend, type Attendance } from './meetings.js';
import type { ParallelRule } from './requests.js';

interface Wish {
  readonly number: number;
  readonly newIndex: number | undefined;
}

/** Images without NEW_INDEX= fill the free places in their parent's order. */
function seat(number: number, joiners: readonly Arrival<Wish>[]): number[] {
  const members = new Array<number | undefined>(joiners.length).fill(undefined);
  for (const { image, contribution } of joiners) {
    const { newIndex } = contribution;
    if (newIndex === undefined) continue;
    if (newIndex < 1 || newIndex > members.length || members[newIndex - 1] !== undefined) {
      const hint = `the images of team ${number} must take the indices 1 to ${members.length}, one each`;
      throw new Violation(`image ${image} cannot have NEW_INDEX=${newIndex} in team ${number}`, '11.6.9', hint);
    }
    members[newIndex - 1] = image;
  }
  const unseated = joiners.filter(({ contribution }) => contribution.newIndex === undefined);
  let next = 0;
  return members.map((member) => member ?? unseated[next++].image);
}

function formTeams(image: Image, arrivals: readonly Arrival<Wish>[]): ReadonlyMap<number, Team> {
  const { teams } = image.configuration.sync;
  const formed = new Map<number, Team>();
  for (const number of new Set(arrivals.map(({ contribution }) => contribution.number))) {
    const joiners = arrivals.filter(({ contribution }) => contribution.number === number);
    teams.push(newTeam(teams.length, number, seat(number, joiners), currentTeam(image), formed));
  }
  return formed;
}

export const formTeam: ParallelRule<'form-team', Attendance<Wish> & { readonly number: number }> = {
  name: 'form-team',
  clause: '11.6.9',
  control: true,
  wait: untilAllAttend,
  prepare(instruction) {
    const teamNumber = prepareInteger(instruction.number);
    const newIndex = prepareOptionalInteger(instruction.newIndex);
    const variable = prepareDesignator(instruction.team);
    return {
      begin(frame) {
        const { image } = frame;
        const number = teamNumber(frame);
        if (number < 1) throw new Violation(`the team number is ${number}`, '11.6.9', 'a team number must be positive');
        const contribution = { number, newIndex: newIndex?.(frame) };
        const agenda = { statement: 'FORM TEAM', clause: '11.6.9', ordersSegments: true, contribution };
        return { ...attend(image, currentTeam(image), agenda), number };
      },
      complete(frame, attendance) {
        const { image } = frame;
        const { result, trouble } = adjourn(image, attendance, (arrivals) => formTeams(image, arrivals));
        const team = result?.get(attendance.number);
        const target = variable(frame);
        const definition = definitionOf(target.type) as DerivedType;
        store(image, target, { definition, components: [team && teamValue(image, team)] });
        return trouble;
      },
    };
  },
};

/** The variable that names a team may not change until END TEAM (11.1.5.2). */
function pin(image: Image, variable: Reference | undefined): void {
  image.sync.teamVariables.push(variable?.storage);
  if (variable)
    variable.storage.pinned = [...(variable.storage.pinned ?? []), { cell: variable.offset, by: image.instruction }];
}

export const changeTeam: ParallelRule<'change-team', Attendance> = {
  name: 'change-team',
  clause: '11.1.5',
  control: true,
  wait: untilAllAttend,
  prepare(instruction) {
    const value = prepareTeam(instruction.team);
    const variable = instruction.team.kind === 'designator' ? prepareDesignator(instruction.team) : undefined;
    return {
      begin(frame) {
        const { image } = frame;
        const team = value(frame);
        if (team.parent !== currentTeam(image)) {
          const hint = 'execute FORM TEAM in the team from which CHANGE TEAM starts';
          throw new Violation('CHANGE TEAM names a team that the current team did not form', '11.1.5', hint);
        }
        pin(image, variable?.(frame));
        return attendBarrier(image, team, 'CHANGE TEAM', '11.1.5');
      },
      complete(frame, attendance) {
        const trouble = leaveBarrier(frame, attendance);
        frame.image.sync.teams.push(attendance.team);
        return trouble;
      },
    };
  },
};

export const endTeam: ParallelRule<'end-team', Attendance> = {
  name: 'end-team',
  clause: '11.1.5',
  control: true,
  wait: untilAllAttend,
  prepare: () => ({
    begin: ({ image }) => attendBarrier(image, currentTeam(image), 'END TEAM', '11.1.5'),
    complete(frame, attendance) {
      const { image } = frame;
      const trouble = leaveBarrier(frame, attendance);
      for (const [storage, { team }] of image.sync.coarrays) {
        if (team === attendance.team) releaseCoarray(image, storage);
      }
      image.sync.teams.pop();
      const storage = image.sync.teamVariables.pop();
      if (storage) storage.pinned = storage.pinned?.slice(0, -1);
      return trouble;
    },
  }),
};

export const syncTeam: ParallelRule<'sync-team', Attendance> = {
  name: 'sync-team',
  clause: '11.6.6',
  control: true,
  wait: untilAllAttend,
  prepare(instruction) {
    const value = prepareTeam(instruction.team);
    return {
      begin(frame) {
        const { image } = frame;
        const team = value(frame);
        if (!isCurrentOrAncestor(image, team) && team.parent !== currentTeam(image)) {
          const hint = 'name the current team, one of its ancestors, or a team that it formed';
          throw new Violation('SYNC TEAM names a team that is out of reach', '11.6.6', hint);
        }
        return attendBarrier(image, team, 'SYNC TEAM', '11.6.6');
      },
      complete: leaveBarrier,
    };
  },
};
