// gfortran makes an implicitly typed variable local to the BLOCK in which it first appears, and lowering puts BLOCKs round
// statements. So the procedure's specification part mentions each such variable first, in a type that nothing uses.
import type { Construct, Reference } from '../../reference/syntax/ast.js';
import type { Scope } from '../names/scope.js';
import type { Line } from '../source/files.js';
import type { File } from './file.js';
import { Site } from './site.js';

const isProcedure = ({ construct }: Scope): boolean =>
  ['program', 'subroutine', 'function', 'procedure'].includes(construct.keyword);

export function noteIfImplicit({ file, scope, isSpecification }: Site, { name, parts }: Reference): void {
  const [first] = parts;
  const isCall = first?.kind === 'parentheses' && !first.arguments[0]?.range;
  const procedure = scope.chain.find(isProcedure);
  if (!procedure || isCall || isSpecification || scope.lookUp(name) || !scope.hasImplicitTyping) return;
  file.implicitNames.set(procedure, (file.implicitNames.get(procedure) ?? new Set<string>()).add(name));
}

function linesIn(file: File, { sections }: Construct): Line[] {
  return sections.flatMap(({ head, body }) => [
    file.lineOf(head),
    ...body.flatMap((node) => (node.kind === 'construct' ? linesIn(file, node) : file.lineOf(node))),
  ]);
}

export function mentionImplicitNames(file: File, scope: Scope): void {
  const names = file.settings.vendor === 'gfortran' ? file.implicitNames.get(scope) : undefined;
  if (
    !names ||
    !linesIn(file, scope.construct).some(({ replacement }) => replacement?.some((text) => text.endsWith('block')))
  )
    return;
  const site = new Site({ file, scope, isPure: true }, true);
  const components = [...names].map((name) => `character(${site.intrinsic('storage_size', name)}) :: ${name}`);
  file.declare(scope, [`type ${file.newName('implicit')}`, ...components, 'end type'].join('\n'));
}
