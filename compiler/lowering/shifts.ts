// One number of a saved coarray is reached without a call, by adding the image's shift to its address.
// runtime/lowered/shifts.c keeps the table, and answers for the images and addresses that it does not cover.
//
//   y = x(i)[k]            call c_f_pointer(c_loc(x(i)) + shifts(k), p); y = p
import { isRepeatable } from '../names/designators.js';
import { isAllocatable, isNumberOrLogical, typeOf } from '../names/types.js';
import { coboundsOf, selectedIndex } from './cobounds.js';
import { intrinsicSpec } from './holders.js';
import { when, type Site } from './site.js';
import { namesElement, pathText, restText, type Route } from './views.js';

function isShiftable(site: Site, route: Route): boolean {
  const { root, designator } = route;
  const { entity, selector } = root;
  const { profile, vendor } = site.file.settings;
  // Flang's TRANSFER of a C_PTR is itself a call.
  if (site.isPure || site.controls || site.assignsArray || profile || vendor === 'flang') return false;
  if (!selector || selector.stat || selector.notify || selector.team || selector.teamNumber) return false;
  const isSaved = designator.steps.length === 1 && !entity.role && !isAllocatable(entity);
  const isOne = root.subscripts ? namesElement(site, route) : entity.rank === 0;
  return isSaved && isOne && isNumberOrLogical(typeOf(entity)) && isRepeatable(site.scope, root.subscripts ?? []);
}

/** The runtime only words the message. */
function subscriptChecks(site: Site, { root }: Route, index: string): string[] {
  return (root.subscripts ?? []).flatMap(({ value }, at) => {
    const given = site.integer(value ?? 0);
    const [lower, upper] = ['lbound', 'ubound'].map((name) => site.intrinsic(name, root.name, String(at + 1), '8'));
    return when(`${given} < ${lower} .or. ${given} > ${upper}`, [
      site.call('check_range', given, given, site.integer(1), lower, upper, site.invoke('image', index)),
    ]);
  });
}

/** In the BLOCK, since gfortran lets no submodule have these under a name that its parent has too. */
function fromC(site: Site, name: string): string {
  site.uses.add(`use, intrinsic :: iso_c_binding, only: coracle_c_${name} => c_${name}`);
  return `coracle_c_${name}`;
}

/** Undefined if the designator needs a view. */
export function shifted(site: Site, route: Route): string | undefined {
  const { root, near, designator } = route;
  const { entity, selector, name } = root;
  if (!selector || !isShiftable(site, route)) return undefined;
  const [index, address] = ['index', 'address'].map((purpose) => site.local('integer(8)', purpose));
  const { spec } = intrinsicSpec(site, { entity, type: typeOf(entity), rank: 0, model: name });
  const [pointer, table] = [site.local(`${spec}, pointer`, 'element'), site.runtime('statics')];
  const [selected, element] = [selectedIndex(site, selector, coboundsOf(site, entity, name)), pathText(site, near)];
  site.before.push(
    `${index} = ${selected}`,
    ...subscriptChecks(site, route, index),
    `${address} = ${site.intrinsic('transfer', `${fromC(site, 'loc')}(${element})`, address)}`,
    `if (${site.intrinsic('blt', `${index} - 1`, `${table}%images`)} .and. ${site.intrinsic('blt', `${address} - ${table}%start`, `${table}%size`)}) then`,
    `${address} = ${address} + ${table}%shifts(${index})`,
    'else',
    `${address} = ${site.invoke('shifted', address, index)}`,
    'end if',
    `call ${fromC(site, 'f_pointer')}(${site.intrinsic('transfer', address, fromC(site, 'null_ptr'))}, ${pointer})`,
  );
  return pointer + restText(site, designator);
}
