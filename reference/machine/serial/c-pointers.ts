// The procedures on C_PTR and C_FUNPTR (18.2.3). Such a value holds a pointer and not a number, so its target may be
// seen only as a type with the same cells, as a complex array may be seen as reals.
import type { Designator, Expression } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import {
  definitionOf,
  extendsType,
  pieceOf,
  sameType,
  type DerivedType,
  type Structure,
  type Type,
  type Value,
} from '../../core/types.js';
import { Unsupported, Violation } from '../../library/faults.js';
import { elementsOf, sizeOf } from '../../library/values.js';
import { prepareDescriptor } from '../evaluation/designators.js';
import { prepareExpression, prepareOptional } from '../evaluation/expressions.js';
import { prepareTarget } from '../evaluation/targets.js';
import { writeLink } from '../memory/cells.js';
import type { Frame } from '../state/configuration.js';
import { cellsOf, DEFERRED, isContiguous } from '../state/layout.js';
import { arrayAt, contiguousStrides, ones, type Link, type Reference } from '../state/store.js';

type Call = SerialInstructionOf<'call-intrinsic'>;
type Prepare = (call: Call) => (frame: Frame) => Value | undefined;

function linkIn(pointer: Value | undefined): Link {
  const [held] = (pointer as Structure).components;
  if (held === undefined) throw new Violation('the C pointer is undefined', '18.2.3');
  return held === null ? null : (held as { target: Link }).target;
}

const addressOf: Prepare = ({ name, arguments: [subject], result }) => {
  const targetOf = prepareTarget(subject as Expression, name === 'c_loc' ? 'pointer' : 'procedure-pointer');
  const { definition } = result?.type as { definition: DerivedType };
  return (frame) => {
    const target = targetOf(frame);
    if (!target) throw new Violation(`the argument of ${name.toUpperCase()} is not associated`, '18.2.3');
    if ('storage' in target && !isContiguous(target)) throw new Violation('C_LOC needs a contiguous array', '18.2.3.6');
    return { definition, components: [{ target }] };
  };
};

function isSame(one: NonNullable<Link>, other: Link): boolean {
  if (other === null) return false;
  if ('storage' in one) return 'storage' in other && one.storage === other.storage && one.offset === other.offset;
  return 'procedure' in other && one.procedure === other.procedure;
}

const associated: Prepare = ({ arguments: [pointer, another] }) => {
  const [first, second] = [prepareExpression(pointer as Expression), prepareOptional(another)];
  return (frame) => {
    const [link, other] = [linkIn(first(frame)), second(frame)];
    return link !== null && (other === undefined || isSame(link, linkIn(other)));
  };
};

/** A structure has the address of its first component. */
function beginsWith(outer: Type, inner: Type): boolean {
  const first = definitionOf(outer)?.components[0];
  return extendsType(outer, inner) || (first?.holder === 'value' && beginsWith(first.type, inner));
}

function haveLikeCells(type: Type, other: Type, count: number): boolean {
  const [piece, otherPiece] = [type, other].map(pieceOf);
  if (sameType(type, other) || (piece && otherPiece && sameType(piece, otherPiece))) return true;
  return count === 1 && beginsWith(other, type);
}

function seenAs({ type, length }: Reference, target: Reference, shape: number[]): Reference {
  const { storage, offset } = target;
  if (!haveLikeCells(type, target.type, sizeOf(shape)))
    throw new Unsupported('the reference does not support C_F_POINTER to another type');
  const seenLength = length === DEFERRED ? target.length : length;
  const cells = cellsOf(type, seenLength);
  if (offset + sizeOf(shape) * cells > storage.cells)
    throw new Violation('C_F_POINTER gives the pointer more elements than its target has', '18.2.3.3');
  return arrayAt(storage, offset, type, seenLength, ones(shape.length), shape, contiguousStrides(shape, cells));
}

const toFortran: Prepare = ({ arguments: [address, pointer, extents] }) => {
  const [valueOf, shapeOf] = [prepareExpression(address as Expression), prepareOptional(extents)];
  const locate = prepareDescriptor(pointer as Designator);
  return (frame) => {
    const [link, descriptor, given] = [linkIn(valueOf(frame)), locate(frame), shapeOf(frame)];
    const shape = given === undefined ? [] : elementsOf(given).map((extent) => Math.max(0, Number(extent)));
    if (shape.length !== pointer?.rank) throw new Violation('SHAPE must have an extent for each dimension', '18.2.3.3');
    writeLink(frame.image, descriptor, link && 'storage' in link ? seenAs(descriptor, link, shape) : link);
    return undefined;
  };
};

export const cPointerProcedures: Partial<Record<string, Prepare>> = {
  c_loc: addressOf,
  c_funloc: addressOf,
  c_associated: associated,
  c_f_pointer: toFortran,
  c_f_procpointer: toFortran,
};
