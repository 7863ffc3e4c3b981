// Coindexed reads and writes.
import type { Code } from '../layout.js';
import { handshake, withStraggler } from './handshakes.js';
import { readIntoCoindexed } from './input-output.js';
import { boundsOf, coboundsOf, designator, dynamicStorage, showPlace, type Place } from './places.js';
import {
  filledLocal,
  labelled,
  section,
  takeCoarray,
  transferShape,
  type Form,
  type Reach,
  type Round,
} from './rounds.js';
import { choose, declare, emit, neighbour, show, uses, type Episode, type Scope } from './scope.js';
import { deferredBounds, selectorFor } from './shapes.js';
import { newSyncVariable } from './sync-variables.js';
import { assignableType, isNumeric, shown, typeSpec, valueOf, type DataType } from './types.js';

function noteConversion({ traits }: Round, to: Place, from: Place): void {
  if (typeSpec(to.type) !== typeSpec(from.type)) traits.add('conversion');
}

/** An expression with the operand's type and shape. */
function computedFrom({ random }: Scope, type: DataType, operand: string): string {
  if (type.base === 'logical') return `.not. ${operand}`;
  if (type.base === 'character' && type.kind === 1) return `'<'//${operand}`;
  return isNumeric(type) && random.chance(0.7) ? `-${operand}` : `(${operand})`;
}

/** Sometimes adds STAT= to the one selector that `write` makes. */
function withSelectorStat(scope: Scope, write: (...specifiers: string[]) => string): Code {
  return uses(scope, 'stat', 0.1) ? ['stat = -1', write('stat=stat'), show('selector-stat', 'stat')] : [write()];
}

const put: Form = (round) => {
  const { scope } = round;
  const shape = transferShape(scope);
  const to = takeCoarray(round, shape);
  const from = scope.random.chance(0.3) ? takeCoarray(round, shape, to.type) : filledLocal(round, shape, to.type);
  noteConversion(round, to, from);
  const operand = section(round, from, scope.random.chance(0.15) ? [] : shape);
  const value = scope.random.chance(0.2) ? computedFrom(scope, from.type, operand) : operand;
  const code = withSelectorStat(scope, (...stat) => `${section(round, to, shape, 'p', ...stat)} = ${value}`);
  // An image sees its own writes at once.
  if (scope.random.chance(0.15)) code.push(show('read-back', ...shown(to.type, section(round, to, shape, 'p'))));
  return { label: 'put', code, written: to };
};

const putValue: Form = (round) => {
  const { scope } = round;
  const shape = transferShape(scope);
  const to = takeCoarray(round, shape);
  const value = valueOf(scope, assignableType(scope, to.type), `${scope.random.integer(2, 40)}*id`);
  return { label: 'put-scalar', code: [`${section(round, to, shape, 'p')} = ${value}`], written: to };
};

const putAndNotify: Form = (round) => {
  const { scope, reach } = round;
  if (reach.team !== scope.team) return put(round);
  const shape = transferShape(scope);
  const to = takeCoarray(round, shape);
  const from = filledLocal(round, shape, to.type);
  const arrived = newSyncVariable(scope, 'type(notify_type)', 'arrived')();
  const assignment = `${section(round, to, shape, 'p', `notify=${arrived}`)} = ${section(round, from, shape)}`;
  return { label: 'notify', code: [assignment, `notify wait (${arrived})`, showPlace('notify-wait', to)] };
};

const get: Form = (round) => {
  const { scope } = round;
  const shape = transferShape(scope);
  const from = takeCoarray(round, shape);
  const to = scope.random.chance(0.3) ? takeCoarray(round, shape, from.type) : filledLocal(round, shape, from.type);
  noteConversion(round, to, from);
  const code = withSelectorStat(scope, (...stat) => {
    const operand = section(round, from, scope.random.chance(0.1) ? [] : shape, 'p', ...stat);
    return `${section(round, to, shape)} = ${scope.random.chance(0.25) ? computedFrom(scope, from.type, operand) : operand}`;
  });
  return { label: 'get', code, written: to };
};

const getInOutput: Form = (round) => {
  const shape = transferShape(round.scope);
  const from = takeCoarray(round, shape);
  const items = shown(from.type, section(round, from, shape, 'p'));
  return { label: 'output', code: [show(labelled('output', round), ...items)] };
};

/** The variable takes its shape from the other image. */
const getIntoAllocatable: Form = (round) => {
  const { scope, reach } = round;
  const from = takeCoarray(round, transferShape(scope));
  const bounds = boundsOf(from);
  const copy = declare(scope, `${typeSpec(from.type)}, allocatable`, 'w', deferredBounds(bounds));
  const whole = designator(from, [], selectorFor(coboundsOf(from), 'p', ...reach.specifiers));
  const inquiries = bounds.length > 0 ? [`lbound(${copy})`, `shape(${copy})`, `size(${whole})`] : [];
  const last = from.links[from.links.length - 1];
  if (dynamicStorage(from) && last.storage === 'allocatable' && !last.element) inquiries.push(`allocated(${whole})`);
  const code = [`${copy} = ${whole}`, show('get-reallocating', ...inquiries, ...shown(from.type, copy))];
  return { label: 'get-reallocating', code };
};

const copy: Form = (round) => {
  const shape = transferShape(round.scope);
  const to = takeCoarray(round, shape);
  const from = takeCoarray(round, shape, to.type);
  noteConversion(round, to, from);
  const code = [`${section(round, to, shape, 'p')} = ${section(round, from, shape, 'q')}`];
  return { label: 'copy', code, written: to };
};

const overlap: Form = (round) => {
  const { scope, reach } = round;
  const shape = transferShape(scope);
  const place = takeCoarray(round, shape);
  const { me } = reach.team;
  const [to, from] = choose<(string | undefined)[]>(scope, [[[me]], [[undefined, me]], [['p', 'p'], 'copies']]);
  const code = [`${section(round, place, shape, to)} = ${section(round, place, shape, from)}`];
  return { label: 'overlap', code, written: place };
};

export function transfersOver(scope: Scope, reach: Reach): void {
  const { random } = scope;
  const taken = new Set<Place>();
  const [during, after]: Code[] = [[], []];
  for (let count = random.pick([1, 1, 2, 3]); count > 0; count--) {
    const round = { scope, reach, taken, traits: new Set<string>() };
    const form = choose<Form>(scope, [
      ...[put, put, put, putValue, get, get, get, getInOutput, getIntoAllocatable].map((one) => [one] as const),
      [putAndNotify, 'notify'],
      [copy, 'copies'],
      [copy, 'copies'],
      [overlap, 'overlap'],
      [readIntoCoindexed, 'coindexed-io'],
    ]);
    const { label, code, written } = form(round);
    during.push(...code);
    if (written) after.push(showPlace(labelled(label, round), written));
  }
  const names = ['p', 'q'].filter((name) => new RegExp(`\\b${name}\\b`).test(during.join()));
  const shifts = names.map(() => random.pick([1, 1, -1, 2, 0]));
  const { open, close } = reach.synchronise(shifts.length > 0 ? shifts : [0]);
  emit(scope, ...names.map((name, index) => `${name} = ${neighbour(reach.team, shifts[index])}`));
  emit(scope, ...open, ...withStraggler(scope, during), ...close, ...after);
}

export const transfers: Episode = (scope) =>
  transfersOver(scope, { team: scope.team, specifiers: [], synchronise: (shifts) => handshake(scope, shifts) });
