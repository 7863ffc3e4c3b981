// Puts a race into words, with the remedy that fits what the program was trying to do.
import type { Instruction } from '../../core/instructions.js';
import { Violation } from '../../library/faults.js';
import type { Access, Participant } from '../state/accesses.js';
import type { Image } from '../state/configuration.js';
import { report } from '../state/frames.js';
import { subjectAt } from '../state/naming.js';
import type { Storage } from '../state/store.js';

const lineOf = ({ instruction }: Access): string => `line ${instruction.span.line}`;

function verbOf({ access: { argument }, defines, atomic }: Participant): string {
  if (argument) return argument.how === 'defined' ? 'passes' : 'undefines';
  return `${atomic ? 'atomically ' : ''}${defines ? 'defines' : 'references'}`;
}

function manner({ access: { argument } }: Participant): string {
  if (argument === undefined) return '';
  const { name } = argument.dummy;
  return argument.how === 'defined'
    ? ` to a procedure that defines its dummy ${name}`
    : ` through the INTENT(OUT) dummy ${name}`;
}

/** An atomic signal orders segments only with an image control statement on each side of it (11.6.5). */
function signalHint({ sync }: Image, earlier: Access, later: Access): string | undefined {
  const { sent, received } = sync.heard?.get(earlier.image) ?? {};
  if (!sent || !received || sent.segment < earlier.segment) return undefined;
  const remedies = [
    ...(sent.segment === earlier.segment ? [`before the signal is sent on ${lineOf(sent)}`] : []),
    ...(received.segment === later.segment ? [`after it is seen on ${lineOf(received)}`] : []),
  ];
  return remedies.length > 0
    ? `an atomic signal orders nothing by itself; put SYNC MEMORY ${remedies.join(', and ')}`
    : undefined;
}

const lookalikeHints: Partial<Record<Instruction['op'], (line: string) => string>> = {
  collective: (line) => `the collective on ${line} orders no segments; put SYNC ALL beside it`,
  'event-query': (line) => `EVENT_QUERY on ${line} orders no segments; execute EVENT WAIT before using the data`,
  'notify-wait': (line) =>
    `NOTIFY WAIT on ${line} orders only what the notifying assignments defined; give this one NOTIFY= too, or use an event`,
};

function hintFor(image: Image, earlier: Access, later: Access): string {
  const argument = earlier.argument ?? later.argument;
  if (argument?.how === 'intent-out') {
    return `INTENT(OUT) makes all of the actual argument undefined; give ${argument.dummy.name} INTENT(INOUT), or pass only the part that is to be defined`;
  }
  if (argument) {
    return `a compiler may copy all of ${argument.dummy.name} in and out; make it a coarray, pass only the part that it needs, or synchronise outside the call`;
  }
  const { lookalike } = image.sync;
  return (
    signalHint(image, earlier, later) ??
    (lookalike?.segment === later.segment
      ? lookalikeHints[lookalike.instruction.op]?.(lineOf(lookalike))
      : undefined) ??
    `nothing orders segment ${earlier.segment} of image ${earlier.image} with segment ${later.segment} of image ` +
      `${later.image}; put SYNC ALL, SYNC IMAGES, an event or a lock between the two statements`
  );
}

export function reportRace(
  image: Image,
  storage: Storage,
  cell: number,
  earlier: Participant,
  later: Participant,
): void {
  const both = [earlier, later];
  const isOfArgument = both.some(({ access }) => access.argument?.how === 'defined');
  const rule = isOfArgument ? 'argument-race' : 'race';
  const describe = (): Violation => {
    const subject = subjectAt(storage, cell, ...both.map(({ access }) => access.instruction.span));
    const deed = (one: Participant, object: string): string => `${verbOf(one)} ${object}${manner(one)}`;
    const message =
      `image ${earlier.access.image} ${deed(earlier, subject.element)}, and image ${later.access.image} ${deed(later, 'it')}, ` +
      (isOfArgument ? 'in a segment that neither precedes nor follows that call' : 'in unordered segments');
    const places = both.map((one) => ({
      span: one.access.instruction.span,
      image: one.access.image,
      segment: one.access.segment,
      note: deed(one, subject.element),
    }));
    return new Violation(message, '11.6.2', hintFor(image, earlier.access, later.access), { rule, places, subject });
  };
  report(image, rule, describe, earlier.access.instruction);
}
