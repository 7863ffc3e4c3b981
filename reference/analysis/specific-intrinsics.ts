// Intrinsic functions as actual arguments and pointer targets (16.8), each wrapped in a procedure of its own.
import type { Expression } from '../core/expressions.js';
import type { Procedure } from '../core/program.js';
import type { Type } from '../core/types.js';
import { reject, type Placed } from '../problems.js';
import { Code } from './code.js';
import { lowerIntrinsicFunction } from './intrinsic-functions.js';
import { whole } from './nodes.js';
import type { ProcedureMeaning, Scope } from './scope.js';
import { CHARACTER, DOUBLE, INTEGER, REAL } from './types.js';

const COMPLEX: Type = { base: 'complex', kind: 4 };
const REAL_FUNCTIONS = 'abs acos asin atan cos cosh exp sin sinh sqrt tan tanh';

/** An entry is `specific` or `specific=generic`. */
const families: readonly { result: Type; takes: readonly Type[]; entries: string }[] = [
  { result: REAL, takes: [REAL], entries: `${REAL_FUNCTIONS} aint anint alog=log alog10=log10` },
  { result: REAL, takes: [REAL, REAL], entries: 'atan2 dim sign amod=mod' },
  {
    result: DOUBLE,
    takes: [DOUBLE],
    entries: `${`${REAL_FUNCTIONS} log log10`.replace(/\w+/g, 'd$&=$&')} dint=aint dnint=anint`,
  },
  { result: DOUBLE, takes: [DOUBLE, DOUBLE], entries: 'datan2=atan2 ddim=dim dmod=mod dsign=sign' },
  { result: DOUBLE, takes: [REAL, REAL], entries: 'dprod' },
  { result: COMPLEX, takes: [COMPLEX], entries: 'conjg ccos=cos cexp=exp clog=log csin=sin csqrt=sqrt' },
  { result: REAL, takes: [COMPLEX], entries: 'aimag cabs=abs' },
  { result: INTEGER, takes: [INTEGER], entries: 'iabs=abs' },
  { result: INTEGER, takes: [INTEGER, INTEGER], entries: 'mod idim=dim isign=sign' },
  { result: INTEGER, takes: [REAL], entries: 'nint' },
  { result: INTEGER, takes: [DOUBLE], entries: 'idnint=nint' },
  { result: INTEGER, takes: [CHARACTER], entries: 'len' },
  { result: INTEGER, takes: [CHARACTER, CHARACTER], entries: 'index' },
];

const specifics = new Map(
  families.flatMap(({ entries, ...types }) =>
    entries.split(' ').map((entry) => {
      const [name, generic = name] = entry.split('=');
      return [name, { generic, ...types }] as const;
    }),
  ),
);

export function specificIntrinsicType(name: string): Type | undefined {
  return specifics.get(name)?.result;
}

function wrap(scope: Scope, name: string, place: Placed): Procedure {
  const {
    generic,
    takes,
    result: type,
  } = specifics.get(name) ??
  reject(place, `the intrinsic ${name.toUpperCase()} cannot be passed or pointed to`, '16.8');
  const procedure: Procedure = { name, level: 0, dummies: [], instructions: [] };
  const code = new Code(procedure, place.span);
  procedure.dummies.push(...takes.map((each) => code.temporary(`the argument of ${name}`, { type: each, rank: 0 })));
  const actuals = procedure.dummies.map((dummy) => ({ value: whole(dummy), span: place.span }));
  const target = code.declared(name, { type, rank: 0 });
  procedure.result = target.variable;
  code.emit({ op: 'assign', target, value: lowerIntrinsicFunction(scope, generic, actuals, place) as Expression });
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
