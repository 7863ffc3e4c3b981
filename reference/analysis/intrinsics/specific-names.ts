// Intrinsic functions as actual arguments and pointer targets (16.8), each wrapped in a procedure of its own.
import { whole, type Expression } from '../../core/expressions.js';
import type { Procedure } from '../../core/program.js';
import { CHARACTER, DOUBLE, INTEGER, REAL, type IntrinsicType, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { Code } from '../building/code.js';
import { defaultType, doubleType } from '../building/default-kinds.js';
import type { ProcedureMeaning, Scope } from '../names/scope.js';
import { lowerIntrinsicFunction } from './functions.js';

const COMPLEX: IntrinsicType = { base: 'complex', kind: 4 };
const REAL_FUNCTIONS = 'abs acos asin atan cos cosh exp sin sinh sqrt tan tanh';

const families: readonly { result: IntrinsicType; takes: readonly IntrinsicType[]; names: string }[] = [
  { result: REAL, takes: [REAL], names: `${REAL_FUNCTIONS} aint anint alog alog10` },
  { result: REAL, takes: [REAL, REAL], names: 'atan2 dim sign amod' },
  {
    result: DOUBLE,
    takes: [DOUBLE],
    names: `${REAL_FUNCTIONS.replace(/\w+/g, 'd$&')} dlog dlog10 dint dnint`,
  },
  { result: DOUBLE, takes: [DOUBLE, DOUBLE], names: 'datan2 ddim dmod dsign' },
  { result: DOUBLE, takes: [REAL, REAL], names: 'dprod' },
  { result: COMPLEX, takes: [COMPLEX], names: 'conjg ccos cexp clog csin csqrt' },
  { result: REAL, takes: [COMPLEX], names: 'aimag cabs' },
  { result: INTEGER, takes: [INTEGER], names: 'iabs' },
  { result: INTEGER, takes: [INTEGER, INTEGER], names: 'mod idim isign' },
  { result: INTEGER, takes: [REAL], names: 'nint' },
  { result: INTEGER, takes: [DOUBLE], names: 'idnint' },
  { result: INTEGER, takes: [CHARACTER], names: 'len' },
  { result: INTEGER, takes: [CHARACTER, CHARACTER], names: 'index' },
];

const specifics = new Map(
  families.flatMap(({ names, ...types }) => names.split(' ').map((name) => [name, types] as const)),
);

const typeUnder = ({ kinds }: Scope, type: IntrinsicType): Type =>
  (type === DOUBLE ? doubleType : defaultType)(kinds, type.base);

export function specificIntrinsicType(scope: Scope, name: string): Type | undefined {
  const type = specifics.get(name)?.result;
  return type && typeUnder(scope, type);
}

function wrap(scope: Scope, name: string, place: Placed): Procedure {
  const usual =
    specifics.get(name) ?? reject(place, `the intrinsic ${name.toUpperCase()} cannot be passed or pointed to`, '16.8');
  const [type, ...takes] = [usual.result, ...usual.takes].map((each) => typeUnder(scope, each));
  const procedure: Procedure = { name, level: 0, dummies: [], instructions: [] };
  const code = new Code(procedure, place.span);
  procedure.dummies.push(...takes.map((each) => code.temporary(`the argument of ${name}`, { type: each, rank: 0 })));
  const actuals = procedure.dummies.map((dummy) => ({ value: whole(dummy), span: place.span }));
  const target = code.declared(name, { type, rank: 0 });
  procedure.result = target.variable;
  code.emit({ op: 'assign', target, value: lowerIntrinsicFunction(scope, name, actuals, place) as Expression });
  code.emit({ op: 'return' });
  code.finish();
  return procedure;
}

export function specificIntrinsic(scope: Scope, name: string, place: Placed): ProcedureMeaning {
  const { world } = scope;
  const procedure = world.intrinsicWrappers.get(name) ?? wrap(scope, name, place);
  world.intrinsicWrappers.set(name, procedure);
  return { kind: 'procedure', name, reference: { kind: 'direct', procedure } };
}
