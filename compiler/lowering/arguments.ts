// Actual arguments. A coarray is never copied in and out, but gfortran copies any component of an array section, as in
// `call s(a(:)%x)`. So a coarray dummy argument gets a pointer to that, whose strides the runtime has adjusted.
import { reject } from '../../reference/problems.js';
import type { Argument, Expression, Reference } from '../../reference/syntax/ast.js';
import { innerScope } from '../names/declarations.js';
import { coarrayIn, rankOf, rankOfStep, typeOfDesignator, type Designator, type Step } from '../names/designators.js';
import type { Scope } from '../names/scope.js';
import { argumentsOf, headOf, nameIn } from '../source/tree.js';
import { modelOf, requireHolder } from './holders.js';
import type { Site } from './site.js';
import { aim, holderOfCoarray, routeOf, type Route } from './views.js';

/** The actual arguments of an intrinsic procedure, by the names of its dummy arguments. */
export function byKeyword<Name extends string>(
  reference: Reference,
  names: readonly Name[],
): Partial<Record<Name, Expression>> {
  const entries = (argumentsOf(reference) ?? []).map((argument, position) => {
    const name = names.find((one, at) => (argument.keyword ? one === argument.keyword : at === position));
    return name && !argument.range
      ? [name, argument.value]
      : reject(argument, `${reference.name.toUpperCase()} takes no such argument`);
  });
  return Object.fromEntries(entries);
}

export const required = (value: Expression | undefined, name: string, reference: Reference): Expression =>
  value ?? reject(reference, `${reference.name.toUpperCase()} needs the argument ${name.toUpperCase()}`);

/** Of a procedure that is called by its specific name, or of a dummy procedure or procedure pointer. */
function interfaceNamed(scope: Scope, name: string | undefined): Scope | undefined {
  const meaning = name ? scope.lookUp(name) : undefined;
  if (meaning?.kind === 'procedure')
    return meaning.host && meaning.construct && innerScope(meaning.host, meaning.construct);
  const model = meaning?.kind === 'object' ? nameIn(meaning.entity.spec?.arguments[0]?.value) : undefined;
  return meaning?.kind === 'object' && model !== name ? interfaceNamed(meaning.entity.scope, model) : undefined;
}

function takesCoarray(callee: Scope | undefined, { keyword }: Argument, position: number): boolean {
  const head = callee && headOf(callee.construct);
  const name = keyword ?? (head?.kind === 'procedure' ? nameIn(head.dummies[position]?.value) : undefined);
  return !!name && !!callee?.entityNamed(name)?.cobounds;
}

function pointerTo(site: Site, route: Route, rank: number): string {
  const { designator } = route;
  const { last, steps, reference } = designator;
  const whole = holderOfCoarray(site, route, false);
  const holder = requireHolder(
    site,
    { entity: last.entity, type: typeOfDesignator(designator), rank, model: modelOf(site, steps) },
    reference,
  );
  const [view, spread, passed] = [whole, holder, holder].map(({ type }) => site.local(`type(${type})`, 'view'));
  // Without the colons, gfortran gives the pointer the element size of the whole structure.
  const spelled = ({ entity, subscripts }: Step): string =>
    subscripts
      ? `(${subscripts.map((one) => site.text(one)).join(', ')})`
      : entity.rank
        ? `(${Array(entity.rank).fill(':').join(',')})`
        : '';
  const tail = spelled(route.root) + route.far.map((step) => `%${step.name}${spelled(step)}`).join('');
  site.before.push(
    ...aim(site, route, false, whole, view, site.invoke('own_image')),
    `${spread}%p => ${view}%p${tail}`,
    `${passed} = ${spread}`,
    site.call('for_passing', passed),
  );
  return `${passed}%p`;
}

const sectionOf = ({ steps, last }: Designator): number =>
  Math.max(0, ...steps.map((step) => (step === last ? 0 : (rankOfStep(step) ?? 0))));

/** Through a generic name or a binding, the dummy argument is not known. */
function mayHideCallee(site: Site, call: Reference): boolean {
  const [meaning, designator] = [site.scope.lookUp(call.name), site.designator(call)];
  if (designator) return typeOfDesignator(designator).base === 'unknown';
  return meaning?.kind === 'procedure'
    ? !meaning.construct
    : !!site.scope.entityNamed(call.name)?.attributes.has('external');
}

/** Their sizes divide that of any structure, so a pointer to them suits every dummy argument. */
const alignedTypes = ['integer', 'real', 'logical'];

export function forCoarrayDummy(site: Site, call: Reference): void {
  const list = call.parts.at(-1);
  if (site.file.settings.vendor !== 'gfortran' || site.controls || site.isSpecification || list?.kind !== 'parentheses')
    return;
  list.arguments.forEach((argument, position) => {
    const designator = site.designator(argument.value);
    const root = designator && coarrayIn(designator);
    if (!root || designator.rest.length > 0 || sectionOf(designator) === 0) return;
    const callee = call.parts.length === 1 ? interfaceNamed(site.scope, call.name) : undefined;
    const isNeeded = callee
      ? takesCoarray(callee, argument, position)
      : mayHideCallee(site, call) &&
        alignedTypes.includes(typeOfDesignator(designator).base) &&
        rankOf(site.scope, designator) !== undefined;
    if (isNeeded)
      site.texts.set(designator.reference, pointerTo(site, routeOf(designator, root), sectionOf(designator)));
  });
}

/**
 * In a MODULE PROCEDURE body, gfortran forgets the interface of a dummy procedure, and so passes a coarray to it
 * wrongly. A procedure pointer can have that interface. Gives the name to call.
 */
export function calleeFor(site: Site, call: Reference): string | undefined {
  const dummy = site.scope.entityNamed(call.name);
  const isAtRisk =
    site.file.settings.vendor === 'gfortran' &&
    dummy?.role === 'dummy' &&
    dummy.scope.construct.keyword === 'procedure';
  const model = isAtRisk && dummy.spec?.keyword === 'procedure' ? nameIn(dummy.spec.arguments[0]?.value) : undefined;
  const hasCoarray = argumentsOf(call)?.some(({ value }) =>
    site.designator(value)?.steps.some(({ entity }) => entity.cobounds),
  );
  if (!model || !hasCoarray || site.isSpecification) return undefined;
  const pointer = site.local(`procedure(${model}), pointer`, 'callee');
  site.uses.add(
    'use, intrinsic :: iso_c_binding, only: coracle_c_funloc => c_funloc, coracle_c_f_procpointer => c_f_procpointer',
  );
  site.before.push(`call coracle_c_f_procpointer(coracle_c_funloc(${call.name}), ${pointer})`);
  return pointer;
}
