// References to the procedures on C_PTR and C_FUNPTR (18.2.3).
import { holderOf, isCoindexed, whole, type Expression } from '../../core/expressions.js';
import { INTEGER, LOGICAL, sameType, type DerivedType, type Holder, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import type { Actual, Scope } from '../names/scope.js';
import { arrange, parameters } from '../reading/arguments.js';

/** The component is polymorphic, so its target keeps its own type. */
function pointerType(name: string, holder: Holder): Type & { definition: DerivedType } {
  const target = {
    name: ' target',
    type: INTEGER,
    holder,
    polymorphic: true,
    rank: 0,
    corank: 0,
    lower: [],
    shape: [],
  };
  return {
    base: 'derived',
    definition: { name, components: [target], bindings: new Map(), finalizers: [], isCPointer: true },
  };
}

export const C_PTR = pointerType('c_ptr', 'pointer');
export const C_FUNPTR = pointerType('c_funptr', 'procedure-pointer');

interface Form {
  readonly list: string;
  readonly result?: Type;
  readonly needs: string;
  readonly fits: (first: Actual, second: Actual) => boolean;
}

const holds = ({ value }: Actual, type: Type): boolean => value.rank === 0 && sameType(value.type, type);

const forms: Record<string, Form> = {
  c_loc: {
    list: 'x',
    result: C_PTR,
    needs: 'a variable of this image',
    fits: ({ value }) => value.kind === 'designator' && !isCoindexed(value),
  },
  c_funloc: { list: 'x', result: C_FUNPTR, needs: 'a procedure', fits: ({ procedure }) => procedure !== undefined },
  c_associated: {
    list: 'c_ptr_1 c_ptr_2?',
    result: LOGICAL,
    needs: 'C pointers of one type',
    fits: (first, second = first) => [C_PTR, C_FUNPTR].some((type) => holds(first, type) && holds(second, type)),
  },
  c_f_pointer: {
    list: 'cptr fptr shape?',
    needs: 'a C_PTR and a pointer of this image',
    fits: (address, { value }) => holds(address, C_PTR) && holderOf(value) === 'pointer' && !isCoindexed(value),
  },
  c_f_procpointer: {
    list: 'cptr fptr',
    needs: 'a C_FUNPTR and a procedure pointer',
    fits: (address, { value }) => holds(address, C_FUNPTR) && holderOf(value) === 'procedure-pointer',
  },
};

export const C_POINTER_PROCEDURES = Object.keys(forms);

/** Whether the name is one of these functions or, if not `isFunction`, subroutines. */
export const isOnCPointers = (name: string, isFunction: boolean): boolean =>
  Object.hasOwn(forms, name) && (forms[name].result !== undefined) === isFunction;

export function callOnCPointers(
  { code }: Scope,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): Expression | undefined {
  const { list, result: type, needs, fits } = forms[name];
  const given = arrange(actuals, parameters(name.toUpperCase(), list), place);
  if (!fits(...(given as [Actual, Actual]))) reject(place, `${name.toUpperCase()} needs ${needs}`, '18.2.3');
  const result = type && code.temporary(name, { type, rank: 0 });
  code.emit({ op: 'call-intrinsic', name, arguments: given.map((actual) => actual?.value), result });
  return result && whole(result);
}
