// Coindexed variables in input/output statements. Every file is internal.
import type { Code } from '../layout.js';
import { withNeighbour } from './handshakes.js';
import { fill, newLocal } from './places.js';
import { section, takeCoarray, transferShape, type Form } from './rounds.js';
import { choose, declare, emit, show, type Episode } from './scope.js';
import { boundsAround, explicitCobounds, randomCobounds, selectorFor } from './shapes.js';

/** Values are exact, so they survive any processor's list-directed editing. The last item keeps a record from being empty. */
export const readIntoCoindexed: Form = (round) => {
  const { scope } = round;
  const shape = transferShape(scope);
  const to = takeCoarray(round, shape);
  const isText = to.type.base === 'character';
  const from = newLocal(scope, to.type, boundsAround(scope, shape));
  const buffer = declare(
    scope,
    `character(2000${isText && to.type.kind !== 1 ? `, kind=${to.type.kind}` : ''})`,
    'buffer',
  );
  const [format, last] = isText ? ["'(*(a))'", ''] : ['*', ', k'];
  emit(scope, fill(scope, from), 'k = 0', `write (${buffer}, ${format}) ${section(round, from, shape)}${last}`);
  return { label: 'read', code: [`read (${buffer}, ${format}) ${section(round, to, shape, 'p')}${last}`], written: to };
};

/** A coindexed variable as the file, the format, a specifier or an item of an implied DO. */
export const coindexedControl: Episode = (scope) => {
  const { random, team } = scope;
  const cobounds = randomCobounds(scope);
  const at = selectorFor(cobounds, 'p');
  const lines = declare(scope, 'character(12)', 'lines', `(2)${explicitCobounds(cobounds)}`);
  const numbers = declare(scope, 'integer', 'numbers', `(3)${explicitCobounds(cobounds)}`);
  const which = random.integer(1, 2);
  const [label, code] = choose<[string, Code]>(scope, [
    [['write-file', [`write (${lines}(${which})${at}, '(a,i0)') 'from ', id`]]],
    [['write-records', [`write (${lines}(:)${at}, '(i0)') id, -id`]]],
    [['write-substring', [`write (${lines}(${which})${at}(4:8), '(i0)') 100*id`]], 'substrings'],
    [['read-file', [`read (${lines}(${which})${at}, *) k`, show('read-file', 'k')]]],
    [['read-records', [`read (${lines}(:)${at}, '(i12)') k, q`, show('read-records', 'k', 'q')]]],
    [['read-both', [`read (${lines}(${which})${at}, *) ${numbers}(2)${at}`]]],
    [['read-implied-do', ["message = '4 5 6'", `read (message, *) (${numbers}(i)${at}, i = 3, 1, -1)`]]],
    [['read-subscript', ["message = '2 77'", `read (message, *) k, ${numbers}(k)${at}`]]],
    [['iostat', ["message = '8'", `read (message, *, iostat=${numbers}(1)${at}) k`]]],
    [
      [
        'format',
        [`${lines}(1)${at} = '(a,i3.3)'`, `write (message, ${lines}(1)${at}) 'id', id`, show('format', 'message')],
      ],
    ],
  ]);
  emit(scope, `write (${lines}, '(i0)') 11*id, 13*id`, `${numbers} = [1, 2, 3]*id`);
  withNeighbour(scope, code);
  emit(scope, show(label, numbers, lines, "'|'"));
  if (random.chance(0.3)) {
    const everyone = `(${numbers}(2)${selectorFor(cobounds, 'i')}, i = 1, ${team.size})`;
    emit(scope, 'sync all', show('output-implied-do', everyone), 'sync all');
  }
};
