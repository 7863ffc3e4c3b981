// Procedure references (15.5) in generated code. The procedure's code stands in place of the call, and no frame is made
// unless the region is left within it.
import type { Designator, Expression } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';
import { extendsType, sameType } from '../../core/types.js';
import { bindingOf } from '../memory/variables.js';
import { latestCallee } from '../serial/calls.js';
import { intentOutCause } from '../serial/dummies.js';
import type { Frame } from '../state/configuration.js';
import { beginCall } from '../state/frames.js';
import { cellsOf } from '../state/layout.js';
import { constantOf, unfit } from './code.js';
import { hasLength, locate } from './designators.js';
import { markFor } from './exits.js';
import { requireShape } from './expressions.js';
import { kindsOf } from './parts.js';
import { contiguous, elementOf, extentsOf, load, newPlace, productOf, put, record, type Place } from './places.js';
import { boundsOf, objectFor, reset } from './statements.js';
import type { Scope, Translation } from './translation.js';

type Call = SerialInstructionOf<'call'>;
type Actuals = readonly (Place | undefined)[];

/** Where only the run tells which procedure is called, it is taken to be the one that was called last. */
function calleeOf(code: Translation, call: Call): Procedure {
  const { callee } = call;
  if (callee.kind === 'direct') return callee.procedure;
  const latest = latestCallee.get(call);
  if (callee.kind === 'indirect') {
    const { variable, selectors } = callee.pointer;
    if (latest?.level !== 0 || selectors.length > 0 || variable.holder !== 'value' || !code.isRoot(variable)) unfit();
    const closure = code.call(bindingOf, 'frame', code.capture(variable));
    code.require(code.invariant(`${closure}?.procedure===${code.capture(latest)}`));
    return latest;
  }
  const { type, dynamicType } = locate(code, callee.object);
  const declared = type.base === 'derived' ? type.definition : unfit();
  if (dynamicType === undefined) return declared.bindings.get(callee.name) ?? unfit();
  const procedure = latest ?? unfit();
  const bound = `${dynamicType}.definition.bindings.get(${code.capture(callee.name)})===${code.capture(procedure)}`;
  const isDeclared = declared.bindings.get(callee.name) === procedure;
  code.require(isDeclared ? `${dynamicType}.definition===${code.capture(declared)}||${bound}` : bound);
  return procedure;
}

function isActive({ scope, frame }: Translation, procedure: Procedure): boolean {
  for (let each: Scope | undefined = scope; each; each = each.caller?.scope)
    if (each.procedure === procedure) return true;
  for (let host: Frame | undefined = frame; host; host = host.host) if (host.procedure === procedure) return true;
  return false;
}

function requireContiguous(code: Translation, place: Place): void {
  const expected = contiguous(code, [], extentsOf(place), cellsOf(place.type, 0));
  place.dimensions.forEach(({ stride, extent }, at) => {
    if (stride !== expected[at].stride) code.require(`${stride}===${expected[at].stride}||${extent}===1`);
  });
}

const sizeOf = (place: Place): string => place.size ?? productOf(extentsOf(place));

/** The elements of an array from one of them to the last (15.5.2.11). */
function sequenceFrom(code: Translation, element: Designator): Place {
  const first = locate(code, element);
  const array = objectFor(code, '', { ...element, selectors: element.selectors.slice(0, -1) });
  const cells = cellsOf(array.type, 0);
  if (array.dynamicType !== undefined || cells === 0) return unfit();
  requireContiguous(code, array);
  const extent = code.value(`${sizeOf(array)}-(${first.offset}-${array.offset})/${cells}|0`);
  return { ...first, dimensions: contiguous(code, [], [extent], cells) };
}

function argumentFor(code: Translation, actual: Expression | undefined, dummy: Variable): Place | undefined {
  if (actual === undefined) return dummy.optional ? undefined : unfit();
  const { type, holder, corank, rank, polymorphic, byValue, name } = dummy;
  // The passed object of an overriding binding is declared with an extension of its own declared type.
  const isRelated = extendsType(actual.type, type) || extendsType(type, actual.type);
  const agrees = polymorphic ? isRelated : sameType(type, actual.type);
  if (!agrees || holder !== 'value' || corank > 0 || rank < 0 || hasLength(type)) return unfit();
  if (actual.kind === 'designator' && dummy.optional && actual.selectors.length === 0) {
    const bound = code.state.bindings.get(actual.variable);
    if (bound && bound.place === undefined) return undefined;
  }
  if (rank === 0 || actual.rank > 0) return objectFor(code, name, actual, byValue);
  const isElement = actual.kind === 'designator' && actual.selectors.at(-1)?.kind === 'subscripts';
  return isElement && !byValue ? sequenceFrom(code, actual) : unfit();
}

function viewOf(
  code: Translation,
  { variable, form, bounds }: SerialInstructionOf<'shape-dummy'>,
  actual: Place,
): Place {
  if (form === 'scalar' || variable.rank === 0) return actual.dimensions.length === 0 ? actual : unfit();
  const { lowers, extents } = boundsOf(code, bounds);
  if (form !== 'assumed-shape' || variable.contiguous) requireContiguous(code, actual);
  if (form === 'assumed-shape' && actual.dimensions.length === variable.rank)
    return { ...actual, dimensions: actual.dimensions.map((dimension, at) => ({ ...dimension, lower: lowers[at] })) };
  if ((form !== 'explicit' && form !== 'assumed-size') || actual.dynamicType !== undefined) return unfit();
  const [size, cells] = [code.value(sizeOf(actual)), cellsOf(actual.type, 0)];
  if (form === 'explicit') {
    code.require(`${productOf(extents)}<=${size}`);
    return { ...actual, dimensions: contiguous(code, lowers, extents, cells), size: undefined };
  }
  const column = code.value(productOf(extents.slice(0, -1)));
  if (constantOf(column) !== 1) code.require(`${column}>0&&${column}<=${2 ** 28}`);
  const last = column === '1' ? size : code.value(`Math.ceil(${size}/${column})|0`);
  return { ...actual, dimensions: contiguous(code, lowers, extents.with(-1, last), cells), size };
}

export function shapeDummy(code: Translation, instruction: SerialInstructionOf<'shape-dummy'>): void {
  const { variable, form } = instruction;
  const { caller, procedure } = code.scope;
  if (caller === undefined) return unfit();
  const actual = code.state.bindings.get(variable)?.place;
  if (actual === undefined) return;
  const narrowed = variable.polymorphic ? actual : { ...actual, type: variable.type, dynamicType: undefined };
  const place = viewOf(code, instruction, narrowed);
  const { home } = place;
  const isLent = !home.cells && home.recorder !== undefined && form !== 'assumed-size';
  if (variable.intent === 'out' && form !== 'assumed-size') {
    if (isLent) code.require(`${home.storage}.shadow===undefined`);
    record(code, place, 'write', kindsOf(place.type).length);
    const cause = -code.causes.push({ ...intentOutCause(procedure, variable), instruction: caller.call });
    const mark = home.cells ? `${cause}` : code.value(code.call(markFor, 'image', home.storage, cause, 'causes'));
    reset(code, place, mark);
  }
  code.bind(variable, { place, isLent });
  if (isLent) code.state = { ...code.state, lent: [...code.state.lent, home.storage] };
}

/** Gives the result of a function. */
function enter(
  code: Translation,
  call: Call,
  procedure: Procedure,
  actuals: Actuals,
  body: () => void,
): Place | undefined {
  const { scope, pc, state } = code;
  const inner: Scope = { procedure, caller: { scope, pc, call }, counters: new Map() };
  code.scope = inner;
  procedure.dummies.forEach((dummy, position) => code.bind(dummy, { place: actuals[position] }));
  body();
  const result = call.result && code.placeOf(procedure.result ?? unfit());
  code.unbind((_, bound) => bound.scope === inner);
  Object.assign(code, { scope, pc, state: { ...code.state, lent: state.lent } });
  return result;
}

/** The function changes nothing but its result, so after a fault in any element the rule can begin again. */
function forEachElement(code: Translation, call: Call, actuals: Actuals, callOnce: (actuals: Actuals) => Place): Place {
  const shapes = actuals.flatMap((actual) => (actual?.dimensions.length ? [extentsOf(actual)] : []));
  for (const extents of shapes) requireShape(code, shapes[0], { extents });
  if (call.result === undefined || code.isAtomic) return unfit();
  const results = newPlace(code, call.result.name, call.result.type, shapes[0]);
  const { steps } = code.state;
  code.do('owed=0');
  code.countSteps(-steps);
  code.isAtomic = true;
  code.forEach(shapes[0], (indices) => {
    const result = callOnce(actuals.map((actual) => actual && elementOf(code, actual, indices)));
    put(code, elementOf(code, results, indices), load(code, result));
    code.settleSteps();
  });
  code.isAtomic = false;
  code.countSteps(steps);
  code.do('left-=owed');
  return results;
}

/** `body` writes the code of the present scope's procedure. */
export function call(code: Translation, instruction: Call, body: () => void): void {
  const { result, mask, arguments: given } = instruction;
  const procedure = calleeOf(code, instruction);
  const { dummies, elemental, resultLength } = procedure;
  if (mask || resultLength || given.length > dummies.length || isActive(code, procedure)) unfit();
  if (result && (result.holder !== 'value' || !procedure.result || !sameType(result.type, procedure.result.type)))
    unfit();
  const actuals = dummies.map((dummy, position) => argumentFor(code, given[position], dummy));
  if (code.scope.caller === undefined)
    code.do(
      `if(${code.invariant('frame.synchronisingCall!==undefined')})${code.call(beginCall, 'frame', code.pc + 1)}`,
    );
  code.isWorthwhile = true;
  const callOnce = (each: Actuals): Place => enter(code, instruction, procedure, each, body) as Place;
  const isOverArrays = elemental && actuals.some((actual) => actual?.dimensions.length);
  const place = isOverArrays ? forEachElement(code, instruction, actuals, callOnce) : callOnce(actuals);
  if (result === undefined) return;
  const dimensions = place.dimensions.map((dimension) => ({ ...dimension, lower: '1' }));
  code.bind(result, { place: { ...place, dimensions }, isOwner: !isOverArrays });
}
