// COMMON and EQUIVALENCE (8.10). Each variable gets a range of bytes in an area, as a compiler would give it. At the
// end, variables whose ranges overlap become views of one object. Memory holds values and not bytes, so unlike types
// get an object each, and to define one undefines the others (19.6.6). A complex value counts as two reals.
import type { Designator, Expression } from '../../core/expressions.js';
import type { Specification } from '../../core/instructions.js';
import type { Variable } from '../../core/program.js';
import { pieceOf, sameType, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { storageBytes } from '../../library/representation.js';
import { sizeOf } from '../../library/values.js';
import { reject, unsupported } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { integer } from '../building/nodes.js';
import { hasComponent } from '../building/types.js';
import { constantValue } from '../constants/folding.js';
import { lowerVariable } from '../expressions/designators.js';
import type { Declaration, Scope, SharedStorage, World } from '../names/scope.js';
import { referenceTo, valueOf } from '../reading/arguments.js';
import { declarationOf } from './attributes.js';

interface Member {
  readonly specification: Specification;
  readonly place: Placed;
  /** The type and size in bytes of the pieces that another variable may share. */
  readonly piece: Type;
  readonly pieceBytes: number;
  readonly bytes: number;
  area: Area;
  start: number;
}

interface Area {
  /** Set for a common block, whose members cannot be moved. */
  readonly name?: string;
  readonly members: Member[];
}

export function collectCommon(scope: Scope, { groups }: ast.Statement & { kind: 'common' | 'namelist' }): void {
  for (const { name, members } of groups) {
    scope.commonBlocks.set(name, [...(scope.commonBlocks.get(name) ?? []), ...members]);
    for (const member of members) {
      const declaration = shared(scope, member);
      declaration.bounds ??= member.bounds;
    }
  }
}

function referenceIn(argument: ast.Argument): ast.Reference {
  const value = valueOf(argument);
  return value.kind === 'reference' ? value : reject(argument, 'EQUIVALENCE needs a variable here', '8.10.1');
}

export function collectEquivalence(scope: Scope, statement: ast.StatementOf<'equivalence'>): void {
  if (scope.unit.header?.prefixes.includes('recursive')) unsupported(statement, 'EQUIVALENCE in a recursive procedure');
  for (const set of statement.sets) {
    for (const argument of set) shared(scope, referenceIn(argument));
    scope.equivalences.push(set);
  }
}

function shared(scope: Scope, named: Placed & { readonly name: string }): Declaration {
  const declaration = declarationOf(scope, named.name, named);
  if (declaration.role) unsupported(named, 'an argument or result in COMMON or EQUIVALENCE');
  declaration.sharesStorage = true;
  return declaration;
}

const numberIn = (expression: Expression | undefined, place: Placed, otherwise: number): number =>
  expression ? Number(constantValue(expression, place)) : otherwise;

function extentsOf({ bounds }: Specification, place: Placed): number[] {
  return bounds.map(({ lower, upper }) => Math.max(0, numberIn(upper, place, 0) - numberIn(lower, place, 1) + 1));
}

/** Where an element or substring begins, in bytes from the start of its variable. */
function offsetOf({ selectors }: Designator, member: Member, place: Placed): number {
  const { specification, bytes, pieceBytes } = member;
  const extents = extentsOf(specification, place);
  let offset = 0;
  for (const selector of selectors) {
    if (selector.kind === 'substring') offset += (numberIn(selector.from, place, 1) - 1) * pieceBytes;
    else if (selector.kind !== 'subscripts') reject(place, 'EQUIVALENCE takes only elements and substrings', '8.10.1');
    else {
      let stride = bytes / sizeOf(extents);
      selector.subscripts.forEach((subscript, at) => {
        if (subscript.kind !== 'index' || subscript.value.rank > 0)
          reject(place, 'EQUIVALENCE cannot take a section', '8.10.1');
        offset += (numberIn(subscript.value, place, 1) - numberIn(specification.bounds[at].lower, place, 1)) * stride;
        stride *= extents[at];
      });
    }
  }
  return offset;
}

function moveTo(area: Area, { members }: Area, distance: number): void {
  for (const member of members.splice(0))
    area.members.push(Object.assign(member, { area, start: member.start + distance }));
}

/** Groups of members that overlap, directly or through others. */
function runsOf({ members }: Area): Member[][] {
  const runs: Member[][] = [];
  let end = -Infinity;
  for (const member of members.toSorted((first, second) => first.start - second.start || second.bytes - first.bytes)) {
    if (member.start >= end) runs.push([]);
    runs[runs.length - 1].push(member);
    end = Math.max(end, member.start + member.bytes);
  }
  return runs;
}

function areAlike(first: Member, second: Member): boolean {
  const isAligned = (second.start - first.start) % first.pieceBytes === 0;
  return (
    sameType(first.piece, second.piece) &&
    isAligned &&
    first.specification.variable.holder === second.specification.variable.holder
  );
}

/** Gives the variable that holds them all. */
function declareAlike(world: World, run: readonly Member[]): Variable {
  const [first] = run;
  const { piece, pieceBytes, start } = first;
  const { prologue } = world.setUp;
  const bytes = run.reduce((most, member) => Math.max(most, member.start + member.bytes - start), 0);
  let host = first.specification;
  if (first.bytes < bytes) {
    const name = `the storage that begins with ${host.variable.name}`;
    const variable = { ...host.variable, name, type: piece, rank: 1, slot: world.staticSlots++ };
    const length = piece.base === 'character' ? integer(1) : undefined;
    host = { variable, bounds: [{ upper: integer(bytes / pieceBytes) }], cobounds: [], length };
  }
  prologue.push({ op: 'declare', ...host, span: first.place.span });
  for (const member of run) {
    const { specification, place } = member;
    const pieces = (member.start - start) / pieceBytes;
    if (specification !== host)
      prologue.push({ op: 'overlay', ...specification, host: host.variable, piece, pieces, span: place.span });
  }
  return host.variable;
}

function declareRun(world: World, run: readonly Member[]): void {
  const groups: Member[][] = [];
  for (const member of run) {
    const group = groups.find(([first]) => areAlike(first, member));
    if (group) group.push(member);
    else groups.push([member]);
  }
  const parts = groups.map((group) => ({
    host: declareAlike(world, group),
    start: group[0].start,
    piece: group[0].piece,
  }));
  if (groups.length === 1) return;
  const [[first], [second]] = groups;
  // Some components of a structure might be like the variables that overlap them.
  if (
    groups.some(([{ piece, specification }]) => piece.base === 'derived' || specification.variable.holder !== 'value')
  ) {
    const [one, other] = [first, second].map(({ specification }) => specification.variable.name);
    unsupported(
      second.place,
      `storage that a pointer or a mixed structure shares with another type, as ${one} and ${other} do`,
    );
  }
  world.setUp.prologue.push({ op: 'overlap', parts, span: first.place.span });
}

const isInitialized = (type: Type): boolean => hasComponent(type, ({ initial }) => initial !== undefined);

const POINTER_BYTES = 8;

export class StorageAreas implements SharedStorage {
  private readonly members = new Map<Variable, Member>();
  private readonly blocks = new Map<string, Area>();

  add(specification: Specification, place: Placed): void {
    const { type, holder, corank, name } = specification.variable;
    if (holder === 'allocatable' || corank > 0)
      reject(place, `${name} is allocatable or a coarray, so it cannot be in COMMON or EQUIVALENCE`, '8.10');
    const piece = (isInitialized(type) ? undefined : pieceOf(type)) ?? type;
    const isPointer = holder !== 'value';
    const elementBytes = storageBytes(type, numberIn(specification.length, place, 0));
    const bytes = isPointer ? POINTER_BYTES : elementBytes * sizeOf(extentsOf(specification, place));
    const area: Area = { members: [] };
    const pieceBytes = isPointer ? POINTER_BYTES : storageBytes(piece, 1) || 1;
    area.members.push({ specification, place, piece, pieceBytes, bytes, area, start: 0 });
    this.members.set(specification.variable, area.members[0]);
  }

  private memberFor({ variable }: Designator, place: Placed): Member {
    return this.members.get(variable) ?? reject(place, `${variable.name} cannot be in COMMON or EQUIVALENCE`, '8.10');
  }

  private fillBlock(scope: Scope, name: string, entities: readonly ast.Entity[]): void {
    const block = this.blocks.get(name) ?? { name, members: [] };
    this.blocks.set(name, block);
    let end = 0;
    for (const entity of entities) {
      const member = this.memberFor(lowerVariable(scope, referenceTo(entity.name, entity)), entity);
      if (member.area.name !== undefined) reject(entity, `${entity.name} is in COMMON twice`, '8.10.2');
      const alignment = Math.min(member.pieceBytes, 8);
      moveTo(block, member.area, Math.ceil(end / alignment) * alignment);
      end = member.start + member.bytes;
    }
  }

  private equate(scope: Scope, set: readonly ast.Argument[]): void {
    const [anchor, ...others] = set.map((argument) => {
      const designator = lowerVariable(scope, valueOf(argument));
      const member = this.memberFor(designator, argument);
      return { member, offset: offsetOf(designator, member, argument), span: argument.span };
    });
    for (const other of others) {
      const [fixed, moved] = other.member.area.name === undefined ? [anchor, other] : [other, anchor];
      const distance = fixed.member.start + fixed.offset - moved.member.start - moved.offset;
      const isTogether = fixed.member.area === moved.member.area;
      if (isTogether ? distance !== 0 : moved.member.area.name !== undefined)
        reject(other, 'this EQUIVALENCE contradicts the rest of the layout', '8.10.1');
      if (!isTogether) moveTo(fixed.member.area, moved.member.area, distance);
    }
  }

  arrange(scope: Scope): void {
    for (const [name, entities] of scope.commonBlocks) scope.attempt(() => this.fillBlock(scope, name, entities));
    for (const set of scope.equivalences) scope.attempt(() => this.equate(scope, set));
  }

  declare(world: World): void {
    for (const area of new Set([...this.members.values()].map((member) => member.area))) {
      for (const run of runsOf(area)) world.reporter.attempt(() => declareRun(world, run));
    }
  }
}
