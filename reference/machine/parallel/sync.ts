// SYNC ALL, SYNC IMAGES and SYNC MEMORY.
import { Violation } from '../../library/faults.js';
import { STAT } from '../../library/status-codes.js';
import { elementsOf } from '../../library/values.js';
import { prepareExpression } from '../evaluation/expressions.js';
import type { Trouble } from '../serial/status.js';
import type { Clock } from '../state/clocks.js';
import type { Image } from '../state/configuration.js';
import { endSegment, orderAfter } from '../state/segments.js';
import { currentTeam, imageAt, memberOf } from '../state/teams.js';
import { attendBarrier, leaveBarrier, untilAllAttend, waitFor, type Attendance } from './meetings.js';
import { noOperands, type ParallelRule } from './requests.js';
import { troubleWith } from './status.js';

export const syncAll: ParallelRule<'sync-all', Attendance> = {
  name: 'sync-all',
  clause: '11.6.3',
  control: true,
  wait: untilAllAttend,
  prepare: () => ({
    begin: ({ image }) => attendBarrier(image, currentTeam(image), 'SYNC ALL', '11.6.3'),
    complete: leaveBarrier,
  }),
};

export const syncMemory: ParallelRule<'sync-memory'> = {
  name: 'sync-memory',
  clause: '11.6.5',
  control: true,
  prepare: () => ({ begin: noOperands, complete: ({ image }) => void endSegment(image) }),
};

export const syncImages: ParallelRule<'sync-images', readonly Pair[]> = {
  name: 'sync-images',
  clause: '11.6.4',
  control: true,
  wait: waitFor(silentPartners),
  prepare(instruction) {
    const imageSet = instruction.images && prepareExpression(instruction.images);
    return {
      begin(frame) {
        const { image } = frame;
        const named = imageSet
          ? checkedImageSet(image, elementsOf(imageSet(frame)).map(Number))
          : currentTeam(image).members.map((member) => imageAt(image, member));
        return makeOffers(
          image,
          named.filter((other) => other !== image),
        );
      },
      complete: ({ image }, pairs) => takeAnswers(image, pairs),
    };
  },
};

function checkedImageSet(image: Image, indices: readonly number[]): Image[] {
  const repeated = indices.find((index, position) => indices.indexOf(index) < position);
  if (repeated !== undefined) {
    throw new Violation(`the image set names image ${repeated} twice`, '11.6.4', 'name each image once');
  }
  return indices.map((index) => memberOf(image, currentTeam(image), index, 'an index in the image set', '11.6.4'));
}

/** Statements correspond by counting, pair by pair, so each pair has a queue in each direction. */
function offers(from: Image, to: Image): Clock[] {
  const all = from.configuration.sync.offers;
  const key = `${from.index}>${to.index}`;
  const queue = all.get(key) ?? [];
  all.set(key, queue);
  return queue;
}

interface Pair {
  readonly partner: Image;
  /** The answers that belong to earlier statements, which ended without them. */
  readonly owed: number;
  readonly answers: Clock[];
}

function makeOffers(image: Image, partners: readonly Image[]): Pair[] {
  const clock = endSegment(image);
  image.sync.effects++;
  for (const partner of partners) offers(image, partner).push(clock);
  return partners.map((partner) => {
    const owed = image.sync.unanswered?.get(partner.index) ?? 0;
    return { partner, owed, answers: offers(partner, image) };
  });
}

function silentPartners(_: Image, pairs: readonly Pair[]): Image[] {
  return pairs.filter(({ owed, answers }) => answers.length <= owed).map(({ partner }) => partner);
}

function takeAnswers(image: Image, pairs: readonly Pair[]): Trouble | undefined {
  const trouble = troubleWith(silentPartners(image, pairs));
  // With a stopped image the statement orders nothing, but it still counts.
  const gaveUp = trouble?.stat === STAT.stoppedImage;
  for (const { partner, owed, answers } of pairs) {
    if (gaveUp || owed > 0)
      image.sync.unanswered = new Map(image.sync.unanswered).set(partner.index, gaveUp ? owed + 1 : 0);
    if (!gaveUp) orderAfter(image, answers.splice(0, owed + 1).at(owed));
  }
  return trouble;
}
