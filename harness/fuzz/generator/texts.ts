// Character data of deferred length. An assignment never changes the length of a coarray or of a coindexed variable.
import type { Code } from '../layout.js';
import { someImage } from './collectives.js';
import { withNeighbour } from './handshakes.js';
import { padding } from './places.js';
import { choose, declare, emit, freshName, show, subroutine, uses, type Episode, type Scope } from './scope.js';
import { explicitCobounds, deferredCobounds, randomCobounds, selectorFor } from './shapes.js';

/** A scalar of at least three characters, on this image and on image `p`. */
interface Text {
  readonly own: string;
  readonly remote: string;
}

const deferred = 'character(:), allocatable';

const letters = ({ random }: Scope, length: string): string =>
  `repeat(achar(${random.pick([65, 97])} + mod(${random.integer(1, 9)}*id, 26)), ${length} - 2)//'<>'`;

/** The text must have one length on all images of the team. */
function inCollective(scope: Scope, text: string, probability: number): void {
  if (!uses(scope, 'collectives', probability)) return;
  emit(scope, scope.random.pick([`call co_max(${text})`, `call co_broadcast(${text}, ${someImage(scope)})`]));
}

/** Its length differs between images. */
const inComponent = (scope: Scope): Text => {
  const { draft, random } = scope;
  const [type, cobounds] = [freshName(scope, 'note'), randomCobounds(scope)];
  random
    .pick([draft.declarations, draft.moduleDeclarations])
    .push(`type :: ${type}`, [...padding(scope), `${deferred} :: text`], 'end type');
  const element = random.pick(['', '(2)']);
  const holder = declare(scope, `type(${type})`, 'a', element + explicitCobounds(cobounds)) + element;
  emit(scope, `${holder}%text = ${letters(scope, '3 + mod(id, 4)')}`);
  return { own: `${holder}%text`, remote: `${holder}${selectorFor(cobounds, 'p')}%text` };
};

/** Its length differs between teams. */
const asCoarray = (scope: Scope): Text => {
  const { random, team } = scope;
  const cobounds = randomCobounds(scope);
  const element = random.pick(['', '', '(2)']);
  const name = declare(scope, deferred, 'a', (element && '(:)') + deferredCobounds(cobounds));
  const length = `${random.integer(3, 5)} + mod(${team.size}, 3)`;
  emit(scope, `allocate (character(${length}) :: ${name}${element}${explicitCobounds(cobounds)})`);
  emit(scope, `${name}${element} = ${letters(scope, length)}`);
  scope.allocated.push(name);
  if (uses(scope, 'dummies', 0.4)) sendThroughDummy(scope, name + element);
  inCollective(scope, name + element, 0.3);
  return { own: name + element, remote: name + element + selectorFor(cobounds, 'p') };
};

function sendThroughDummy(scope: Scope, actual: string): void {
  const [name, cobounds] = [freshName(scope, 'send'), randomCobounds(scope)];
  const characteristics = [`character(*) :: slot${explicitCobounds(cobounds)}`];
  const body = [`slot${selectorFor(cobounds, 'p')} = repeat(achar(64 + id), id)`];
  scope.draft.procedures.push(subroutine(name, 'slot', characteristics, body));
  withNeighbour(scope, [`call ${name}(${actual})`]);
}

const asLocal = (scope: Scope): Text => {
  const own = declare(scope, deferred, 'w');
  emit(scope, `${own} = ${letters(scope, '5')}`);
  inCollective(scope, own, 1);
  return { own, remote: own };
};

export const deferredLengths: Episode = (scope) => {
  const { own, remote } = choose(scope, [
    [inComponent, 'allocatable-components'],
    [inComponent, 'allocatable-components'],
    [asCoarray, 'allocation'],
    [asCoarray, 'allocation'],
    [asLocal],
  ])(scope);
  const copy = declare(scope, deferred, 'w');
  const getting = (value: string): Code => [`${copy} = ${value}`, show('text-get', `len(${copy})`, copy)];
  const [label, code] = choose<[string, Code]>(scope, [
    [['get', getting(remote)]],
    [['get', getting(`${own}//'+'//trim(${remote})`)]],
    [['get', getting(`${remote}(2:)`)], 'substrings'],
    [['inquiry', [show('text-inquiry', `len(${remote})`, `index(${remote}, '<')`, `${remote} == ${own}`, remote)]]],
    [['put', [`${copy} = repeat(achar(48 + mod(id, 10)), len(${remote}))`, `${remote} = ${copy}`]]],
    [['put-substring', [`${remote}(${scope.random.pick([':', '2:3', '2:'])}) = achar(64 + id)//'#'`]], 'substrings'],
  ]);
  withNeighbour(scope, code);
  emit(scope, show(`text-${label}`, `len(${own})`, own, "'|'"));
};
