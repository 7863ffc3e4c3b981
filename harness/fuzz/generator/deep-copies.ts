// Copies of structures with nested allocatable components: within an image, from another, and by broadcast.
import type { Code } from '../layout.js';
import { someImage } from './collectives.js';
import { withNeighbour } from './handshakes.js';
import { checked, choose, declare, emit, show, uses, type Choices, type Episode, type Scope } from './scope.js';
import { deferredCobounds, explicitCobounds, randomCobounds, selectorFor } from './shapes.js';
import { newTree, type Tree } from './trees.js';

/** A coarray and a plain variable of one type, both scalars or both arrays of two elements. */
interface Pair {
  readonly tree: Tree;
  readonly coarray: string;
  readonly plain: string;
  /** The subscripts of each element. */
  readonly elements: readonly string[];
  /** The image selector for image `p`. */
  readonly at: string;
}

/** Gives the label under which the result is shown. */
type Step = (scope: Scope, pair: Pair) => string;

function grow({ random }: Scope, { tree, elements }: Pair, variable: string): Code {
  return elements.map(
    (one) => `call grow_${tree.name}(${variable}${one}, ${random.pick([1, 7, 11])}*id + ${random.integer(0, 59)})`,
  );
}

/** Changes one of the two first, so that memory which they wrongly share shows in the other. */
function report(scope: Scope, { tree, coarray, plain, elements }: Pair, label: string): void {
  const altered = scope.random.pick([coarray, plain]);
  const digests = [coarray, plain].flatMap((name) => elements.map((one) => `digest_${tree.name}(${name}${one})`));
  emit(scope, ...elements.map((one) => `call alter_${tree.name}(${altered}${one})`), show(label, ...digests));
}

function newPair(scope: Scope): Pair {
  const { random } = scope;
  const tree = newTree(scope, random.pick([0, 1, 1, 2]));
  const [type, cobounds] = [`type(${tree.name})`, randomCobounds(scope)];
  const elements = random.chance(0.3) ? ['(1)', '(2)'] : [''];
  const bounds = elements[elements.length - 1];
  const isAllocatable = uses(scope, 'allocation', 0.4);
  const coarray = isAllocatable
    ? declare(scope, `${type}, allocatable`, 'a', (bounds && '(:)') + deferredCobounds(cobounds))
    : declare(scope, type, 'a', bounds + explicitCobounds(cobounds));
  const pair = { tree, coarray, plain: declare(scope, type, 'w', bounds), elements, at: selectorFor(cobounds, 'p') };
  emit(scope, ...grow(scope, pair, pair.plain));
  const isSourced = isAllocatable && random.chance(0.6);
  if (isAllocatable) {
    emit(
      scope,
      `allocate (${coarray}${bounds}${explicitCobounds(cobounds)}${isSourced ? `, source=${pair.plain}` : ''})`,
    );
    scope.allocated.push(coarray);
  }
  if (isSourced) report(scope, pair, 'deep-source');
  else emit(scope, ...grow(scope, pair, coarray));
  return pair;
}

/** It is no image control statement, so some images may leave it out. */
const localCopy: Step = ({ random, team, code }, { coarray, plain, elements }) => {
  const copy = random.pick([
    `${coarray} = ${plain}`,
    `${coarray} = ${plain}${random.pick(elements)}`,
    `${plain} = ${coarray}`,
  ]);
  code.push(random.pick(['', `if (mod(${team.me}, 2) == 1) `]) + copy);
  return 'deep-local';
};

const getWhole: Step = (scope, { tree, coarray, plain, elements, at }) => {
  const { random } = scope;
  const [one, other] = [random.pick(elements), random.pick(elements)];
  const part = random.pick(['', ...tree.branches]);
  const isArray = elements.length > 1;
  const code = choose<string>(scope, [
    [`${plain}${one}${part} = ${coarray}${other}${at}${part}`],
    [`${plain} = ${coarray}${isArray ? '(:)' : ''}${at}`],
    [`${plain} = ${coarray}${isArray ? '(2:1:-1)' : ''}${at}`, 'strides'],
    [show('deep-argument', `digest_${tree.name}(${coarray}${one}${at})`)],
  ]);
  withNeighbour(scope, [code]);
  return 'deep-get';
};

/** The copy's components must be where other images can reach them. */
const getIntoCoarray: Step = (scope, { tree, coarray, plain, elements, at }) => {
  const one = scope.random.pick(elements);
  const second = declare(scope, `type(${tree.name})`, 'a', '[*]');
  withNeighbour(scope, [`${second} = ${coarray}${one}${at}`]);
  withNeighbour(scope, [`${plain}${one} = ${second}[p]`]);
  return 'deep-relay';
};

const useLeaf: Step = (scope, { tree, coarray, elements, at }) => {
  const { random } = scope;
  const object = coarray + random.pick(elements) + at;
  const { guards, path } = random.pick(tree.leaves);
  const use = [show('deep-leaf', object + path), `${object}${path} = 3*id`];
  withNeighbour(
    scope,
    guards.reduceRight<Code>((code, guard) => [`if (allocated(${object}${guard})) then`, code, 'end if'], use),
  );
  return 'deep-put';
};

const broadcast: Step = (scope, { tree, coarray, plain, elements }) => {
  const { random } = scope;
  const parts = elements.flatMap((one) => ['', ...tree.branches].map((branch) => one + branch));
  const operands = [random.pick([coarray, plain]) + random.pick(['', ...parts]), someImage(scope)];
  emit(scope, ...checked(scope, (specifiers) => `call co_broadcast(${[...operands, ...specifiers].join(', ')})`));
  return 'deep-broadcast';
};

const anyTree: Choices<Step> = [[localCopy], [useLeaf], [broadcast, 'collectives'], [broadcast, 'collectives']];
const wholeTrees: Choices<Step> = [[getWhole], [getWhole], [getWhole], [getIntoCoarray]];

export const deepCopies: Episode = (scope) => {
  const pair = newPair(scope);
  const steps = pair.tree.isPolymorphic ? anyTree : [...anyTree, ...wholeTrees];
  for (let left = scope.random.integer(1, 3); left > 0; left--) report(scope, pair, choose(scope, steps)(scope, pair));
};
