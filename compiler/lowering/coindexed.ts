// A coindexed object becomes an ordinary variable behind a pointer.
//
//   y = x(i)[k]%v(j)       image = coracle_image(k); call coracle_view_scalar(view, x(i), image); y = view%p%v(j)
import type { Expression, Reference } from '../../reference/syntax/ast.js';
import { isIndirect, isRepeatable, isWhole, rankOf, typeOfDesignator } from '../names/designators.js';
import { isNumberOrLogical, isPointer, typeOf } from '../names/types.js';
import { isCoindexed, isReference } from '../source/tree.js';
import { coboundsOf, selectedImage } from './cobounds.js';
import { isTarget } from './declarations.js';
import { cannotLower } from './file.js';
import { setInteger } from './outcomes.js';
import { shifted } from './shifts.js';
import { forType, when, type Site } from './site.js';
import { fromTable, inEachIteration } from './tables.js';
import {
  boundChecks,
  coarrayText,
  isUnguardedElement,
  namesElement,
  pathText,
  requireCoarray,
  restText,
  textOf,
  viewOf,
  type Route,
} from './views.js';

/** An object for the runtime, and a `Where` as runtime/lowered/face.h defines that. */
export type Located = readonly [object: string, where: string];

/** These ask about a variable without reading its value. */
const inquiries = ['allocated', 'associated', 'kind', 'lbound', 'len', 'shape', 'size', 'storage_size', 'ubound'];

function imageOf(site: Site, route: Route): string {
  const { root, near, designator } = route;
  // An element is passed sooner than a whole array.
  const isElement = !site.controls && namesElement(site, route) && isRepeatable(site.scope, root.subscripts ?? []);
  const cobounds = coboundsOf(
    site,
    root.entity,
    isElement ? pathText(site, near) : coarrayText(site, route),
    typeOf(root.entity),
  );
  return root.selector
    ? selectedImage(site, root.selector, cobounds)
    : cannotLower(designator.reference, 'this image selector');
}

function selectorStat(site: Site, { root: { selector } }: Route, image: string): string[] {
  return selector?.stat ? [setInteger(site, selector.stat.value, site.invoke('selector_stat', image))] : [];
}

/** Evaluates the image selector before the statement. */
function namedImage(site: Site, route: Route): string {
  const [selected, image] = [imageOf(site, route), site.local('integer(8)', 'image')];
  site.before.push(`${image} = ${selected}`, ...selectorStat(site, route, image));
  const notify = route.root.selector?.notify?.value;
  if (notify) site.after.push(site.call('notify', site.text(notify), image));
  return image;
}

function counted(site: Site, { designator }: Route, text: string, image: string): string[] {
  const { reference, last } = designator;
  if (!site.file.settings.profile || inquiries.includes(site.actuals.get(reference) ?? '')) return [];
  if (typeOfDesignator(designator).base === 'unknown') return [];
  const mayBeAbsent = isWhole(designator) && isIndirect(last) && !last.selector;
  const count = site.call(
    forType(site.defined.has(reference) ? 'count_put' : 'count_get', typeOfDesignator(designator)),
    text,
    image,
  );
  return when(mayBeAbsent ? site.intrinsic(isPointer(last.entity) ? 'associated' : 'allocated', text) : undefined, [
    count,
  ]);
}

/** Without TARGET, the optimiser takes a variable and a pointer to be apart, though the image may be this one. */
export function fence(site: Site, { root }: Route): void {
  const call = isTarget(site.file, root.entity) ? undefined : site.call('fence');
  if (call && !site.after.includes(call)) site.after.push(call);
}

const localText = (site: Site, { designator }: Route): string =>
  pathText(site, designator.steps) + restText(site, designator);

/** A specification expression or statement function can only call a function. */
function fetched(site: Site, route: Route): string {
  const { designator, far } = route;
  const isSimple = !far.some(isIndirect) && rankOf(site.scope, designator) === 0;
  if (!isSimple || !isNumberOrLogical(typeOfDesignator(designator))) {
    cannotLower(
      designator.reference,
      'a coindexed object here, unless it is a number or logical within the coarray itself',
    );
  }
  const text = localText(site, route);
  return site.intrinsic('transfer', site.invoke('value_on', text, imageOf(site, route)), text);
}

function routeTo(site: Site, reference: Reference): Route {
  const route = requireCoarray(site, site.designator(reference), reference);
  site.evaluateOnce({
    ...route.designator,
    steps: site.file.settings.profile ? route.designator.steps : route.near.slice(0, -1),
  });
  return route;
}

export function coindexed(site: Site, reference: Reference): string {
  const route = routeTo(site, reference);
  if (site.isSpecification) return fetched(site, route);
  // Corresponding coarrays are allocated together.
  if (site.actuals.get(reference) === 'allocated' && route.far.length === 0) return coarrayText(site, route);
  fence(site, route);
  if (site.controls) {
    const image = imageOf(site, route);
    const text = fromTable(site, route, image);
    const extras = [...selectorStat(site, route, image), ...counted(site, route, text, image)];
    if (extras.length > 0) site.before.push(...inEachIteration(site, extras));
    return text;
  }
  const element = shifted(site, route);
  if (element) return element;
  const [image, setUp] = [namedImage(site, route), [] as string[]];
  const text = textOf(viewOf(site, route, image, setUp));
  site.before.push(...setUp, ...counted(site, route, text, image));
  return text;
}

/** For an operand that only the runtime touches. Unless a component leads elsewhere, that needs no view. */
export function located(site: Site, operand: Expression): Located {
  if (!isReference(operand) || !isCoindexed(operand)) return [site.text(operand), site.integer(0)];
  const route = routeTo(site, operand);
  const { stat, notify } = route.root.selector ?? {};
  if (route.far.some(isIndirect)) {
    const [image, setUp] = [namedImage(site, route), [] as string[]];
    const text = textOf(viewOf(site, route, image, setUp));
    site.before.push(...setUp);
    return [text, `-${image}`];
  }
  const isUnguarded = isUnguardedElement(site, route);
  const image = stat || notify || isUnguarded ? namedImage(site, route) : imageOf(site, route);
  if (isUnguarded) site.before.push(...boundChecks(site, coarrayText(site, route), route.root, image));
  return [localText(site, route), image];
}
