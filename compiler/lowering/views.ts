// A view is a holder whose pointer has been aimed at another image's part of a coarray, or at what a pointer component
// there leads to.
import { reject } from '../../reference/problems.js';
import type { Argument } from '../../reference/syntax/ast.js';
import {
  hasScalarSubscripts,
  isIndirect,
  isRepeatable,
  isScalar,
  type Designator,
  type Step,
} from '../names/designators.js';
import { isAllocatable, isOpaque, isPointer, mayLeadElsewhere, needsClass, typeOf } from '../names/types.js';
import { integerValue } from '../source/tree.js';
import { cannotLower } from './file.js';
import { forms, holderFor, modelOf, requireHolder, type Holder } from './holders.js';
import { forType, when, type Site } from './site.js';

/** A designator, taken apart at the coarray. */
export interface Route {
  readonly designator: Designator;
  readonly root: Step;
  /** The steps up to the coarray and with it, and those after. */
  readonly near: readonly Step[];
  readonly far: readonly Step[];
}

/** `pointer` and then `rest` make the designator. */
export interface View {
  readonly holder: Holder;
  readonly variable: string;
  readonly rest: string;
}

export function routeOf(designator: Designator, root: Step): Route {
  const end = designator.steps.indexOf(root) + 1;
  return { designator, root, near: designator.steps.slice(0, end), far: designator.steps.slice(end) };
}

const listOf = (site: Site, list?: readonly Argument[]): string =>
  list ? `(${list.map((one) => site.text(one)).join(', ')})` : '';

export const pathText = (site: Site, steps: readonly Step[]): string =>
  steps.map(({ name, subscripts }) => name + listOf(site, subscripts)).join('%');

/** The whole coarray. */
export const coarrayText = (site: Site, { near, root }: Route): string =>
  pathText(site, [...near.slice(0, -1), { ...root, subscripts: undefined }]);

export const restText = (site: Site, { rest }: Designator): string => rest.map((part) => site.text(part)).join('');

/** What follows the whole coarray in the designator. */
export const tailText = (site: Site, { root, far, designator }: Route): string =>
  listOf(site, root.subscripts) + far.map((step) => `%${pathText(site, [step])}`).join('') + restText(site, designator);

/**
 * Only an element can have an allocatable or pointer component taken from it. A polymorphic array is passed whole, as
 * gfortran may pass an element's first component in place of the element.
 */
export const namesElement = (site: Site, { root, far }: Route): boolean =>
  !!root.subscripts &&
  !typeOf(root.entity).polymorphic &&
  !root.subscripts.some(({ range }) => range) &&
  (far.some(isIndirect) || hasScalarSubscripts(site.scope, root));

/**
 * Declares a holder, or a table of them. gfortran makes no temporary for an array assignment between pointer components
 * that overlap, unless their structures are pointers too.
 */
export function declareView(site: Site, { type }: Holder, extent?: string): string {
  const view = site.local(`type(${type})${site.assignsArray ? ', target' : ''}`, 'view', extent ? `(${extent})` : '');
  if (!site.assignsArray) return view;
  const pointer = site.local(`type(${type}), pointer`, 'view', extent ? '(:)' : '');
  site.before.push(`${pointer} => ${view}`);
  return pointer;
}

export function holderOfCoarray(site: Site, { designator, root, near }: Route, isElement: boolean): Holder {
  const { entity } = root;
  const rank = isElement ? 0 : (entity.rank ?? 0);
  return requireHolder(site, { entity, type: typeOf(entity), rank, model: modelOf(site, near) }, designator.reference);
}

/** The statements that aim the holder at the whole coarray on that image, or at the element that the route names. */
export function aim(
  site: Site,
  route: Route,
  isElement: boolean,
  { form }: Holder,
  variable: string,
  image: string,
): string[] {
  const { entity } = route.root;
  const [type, whole] = [typeOf(entity), coarrayText(site, route)];
  const dimensions = Array.from({ length: isElement ? 0 : (entity.rank ?? 0) }, (_, at) => String(at + 1));
  const lower = dimensions.map((dimension) => site.intrinsic('lbound', whole, dimension, '8'));
  const last = entity.bounds?.at(-1);
  const isEndless = !isElement && entity.role === 'dummy' && (last?.range?.to ?? last?.value)?.kind === 'star';
  const firstSlice = `${whole}(${[...dimensions.slice(1).map(() => ':'), `${lower.at(-1)}:${lower.at(-1)}`].join(', ')})`;
  const object = isElement ? pathText(site, route.near) : isEndless ? firstSlice : whole;
  const isSimple = dimensions.length === 0 && !needsClass(type) && type.base !== 'character';
  const length = form & forms.deferredLength ? site.intrinsic('len', whole, '8') : site.integer(0);
  const details = [
    `[integer(8) :: ${lower.join(', ') || '0'}]`,
    site.integer(form + (isEndless ? forms.assumedSize : 0)),
    length,
  ];
  return [
    `nullify (${variable}%p)`,
    isSimple
      ? site.call('view_scalar', variable, object, image)
      : site.call(forType('view', type), variable, object, image, ...details),
  ];
}

export function boundChecks(site: Site, array: string, { subscripts = [] }: Step, image: string): string[] {
  return subscripts.flatMap((subscript, at) => {
    const { value, range } = subscript;
    if (!isRepeatable(site.scope, subscript) || (range ? !value && !range.to : !isScalar(site.scope, value))) return [];
    const [lower, upper] = ['lbound', 'ubound'].map((name) => site.intrinsic(name, array, String(at + 1), '8'));
    const first = value ? site.integer(value) : lower;
    const last = !range ? first : range.to ? site.integer(range.to) : upper;
    return site.call('check_range', first, last, site.integer(range?.stride ?? 1), lower, upper, image);
  });
}

/** The runtime notices an address outside an allocated coarray, but all static data is alike to it. */
export function isUnguardedElement(site: Site, route: Route): boolean {
  const { entity, subscripts = [] } = route.root;
  return (
    namesElement(site, route) &&
    !entity.role &&
    !isAllocatable(entity) &&
    subscripts.some(({ value }) => integerValue(value) === undefined)
  );
}

function requirePresent(site: Site, step: Step, text: string, image: string): string[] {
  const maySkip = site.maySkip && !site.controls;
  const missing = [site.call('missing', image, `.${maySkip}._1`), ...(maySkip ? [site.skip] : [])];
  return when(`.not. ${site.intrinsic(isPointer(step.entity) ? 'associated' : 'allocated', text)}`, missing);
}

/** A pointer's address means something only on its own image, so it is copied and then aimed. */
function follow(site: Site, route: Route, step: Step, text: string, image: string, setUp: string[]): View | undefined {
  const { entity } = step;
  const [type, rank] = [typeOf(entity), entity.rank ?? 0];
  const model = modelOf(site, route.designator.steps.slice(0, route.designator.steps.indexOf(step) + 1));
  const holder = holderFor(site, { entity, type, rank, model });
  if (!holder) {
    setUp.push(...when(site.intrinsic('associated', text), [site.call('require_allocated_target', text, image)]));
    return undefined;
  }
  const variable = declareView(site, holder);
  const pointer = `${variable}%p`;
  // gfortran may crash on STORAGE_SIZE of a polymorphic array, so a negative size has the runtime look it up.
  const bits = type.polymorphic ? site.integer(-8) : site.intrinsic('storage_size', pointer, '8');
  const call = site.call('follow', variable, site.integer(rank), bits, image, `.${!site.controls}._1`);
  setUp.push(`${pointer} => ${text}`, ...when(site.intrinsic('associated', pointer), [call]));
  if (!site.controls) site.after.push(site.call('let_go', variable));
  return { holder, variable, rest: '' };
}

/** Adds to `setUp` the statements that make a view of the whole designator. */
export function viewOf(site: Site, route: Route, image: string, setUp: string[]): View {
  const { designator, root, far } = route;
  const isElement = namesElement(site, route);
  const holder = holderOfCoarray(site, route, isElement);
  let view: View = {
    holder,
    variable: declareView(site, holder),
    rest: isElement ? '' : listOf(site, root.subscripts),
  };
  if (isUnguardedElement(site, route)) setUp.push(...boundChecks(site, coarrayText(site, route), root, image));
  setUp.push(...aim(site, route, isElement, holder, view.variable, image));
  if (mayLeadElsewhere(typeOf(root.entity))) setUp.push(site.call('attach', image));
  for (const step of far) {
    view = { ...view, rest: `${view.rest}%${step.name}` };
    // An actual argument need not be allocated.
    const mayBeAbsent =
      step === designator.last &&
      !step.subscripts &&
      designator.rest.length === 0 &&
      site.actuals.has(designator.reference);
    if (isIndirect(step) && !mayBeAbsent) setUp.push(...requirePresent(site, step, textOf(view), image));
    if (isPointer(step.entity)) view = follow(site, route, step, textOf(view), image, setUp) ?? view;
    if (isIndirect(step)) setUp.push(...boundChecks(site, textOf(view), step, image));
    view = { ...view, rest: view.rest + listOf(site, step.subscripts) };
  }
  return { ...view, rest: view.rest + restText(site, designator) };
}

export const textOf = ({ variable, rest }: View): string => `${variable}%p${rest}`;

/** Refuses what the reference's rules let through only because they could not see the declarations. */
export function requireCoarray(site: Site, designator: Designator | undefined, place: Designator['reference']): Route {
  const root = designator?.steps.find(({ selector }) => selector);
  if (!designator || !root?.entity.cobounds) {
    const [missing] = site.file.library.missing;
    return reject(
      place,
      `${root?.name ?? place.name} is not known to be a coarray${missing ? `; the module ${missing} is not found` : ''}`,
    );
  }
  const corank = root.entity.cobounds.codimensions.length;
  if (root.selector?.cosubscripts.length !== corank)
    reject(place, `${root.name} has corank ${corank}, and needs as many cosubscripts`);
  if (designator.rest[0]?.kind === 'component' && isOpaque(typeOf(designator.last.entity).derived)) {
    cannotLower(place, `a component of ${designator.last.name} without the definition of its type`);
  }
  return routeOf(designator, root);
}

export function requireAllocatableCoarray(site: Site, object: Designator['reference'], corank: number): Designator {
  const designator = site.designator(object);
  const fits = designator?.last.entity.cobounds?.codimensions.length === corank;
  return designator && fits
    ? designator
    : reject(object, `ALLOCATE must give cobounds to a coarray alone, and as many as its corank`);
}
