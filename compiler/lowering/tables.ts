// Views for a reference that its statement evaluates later, or many times: in an implied DO, under FORALL, in the body
// of WHERE, or in an input list. They are made beforehand, and the reference picks one from a table.
//
//   (a(i)[k], k = 1, n)        (table(coracle_pure_image(k))%p(i), k = 1, n)
import { isPointer, mayLeadElsewhere, typeOf, isAllocatable } from '../names/types.js';
import { referencesIn } from '../source/tree.js';
import { when, type Control, type Site } from './site.js';
import { aim, coarrayText, declareView, holderOfCoarray, tailText, textOf, viewOf, type Route } from './views.js';

const loopsOf = (controls: readonly Control[] = []): Extract<Control, { variable: string }>[] =>
  controls.filter((control) => 'variable' in control);

/** Whether the coarray itself differs from one iteration to the next. */
export function variesByIteration(site: Site, { near }: Route): boolean {
  const names = near.slice(0, -1).flatMap(({ subscripts = [] }) => referencesIn(subscripts).map(({ name }) => name));
  return loopsOf(site.controls).some(({ variable }) => names.includes(variable));
}

/** Repeats the statements under the statement's own loops and conditions, with indices of their own. */
export function inEachIteration(site: Site, statements: readonly string[], controls = site.controls ?? []): string[] {
  return controls.reduceRight<string[]>(
    (inner, control) => {
      if ('mask' in control) return when(control.mask, inner);
      const { variable, limits, type } = control;
      const spec = type && site.text(type);
      const kind = !spec && site.scope.entityNamed(variable) ? site.file.newName('kind') : undefined;
      const limit = site.file.newName('limits');
      // The limits are evaluated where the index does not yet hide a variable of its name.
      return [
        'block',
        ...(kind ? [`integer, parameter :: ${kind} = ${site.intrinsic('kind', variable)}`] : []),
        `integer(8) :: ${limit}(3)`,
        `${limit} = [${[...limits, '1']
          .slice(0, 3)
          .map((one) => site.integer(one))
          .join(', ')}]`,
        'block',
        `${spec ?? (kind ? `integer(${kind})` : 'integer')} :: ${variable}`,
        `do ${variable} = ${[1, 2, 3].map((at) => site.intrinsic('int', `${limit}(${at})`, site.intrinsic('kind', variable))).join(', ')}`,
        ...inner,
        'end do',
        'end block',
        'end block',
      ];
    },
    [...statements],
  );
}

export const ifAllocated = (site: Site, route: Route): string | undefined =>
  isAllocatable(route.root.entity) ? site.intrinsic('allocated', coarrayText(site, route)) : undefined;

/** The cosubscripts and subscripts stay where they are, and so are evaluated just as the program says. */
function byImage(site: Site, route: Route, image: string): string {
  const holder = holderOfCoarray(site, route, false);
  const table = declareView(site, holder, site.invoke('all_images'));
  const each = site.local('integer(8)', 'image');
  const attach = mayLeadElsewhere(typeOf(route.root.entity)) ? [site.call('attach', each)] : [];
  const loop = [
    `do ${each} = 1, ${site.invoke('all_images')}`,
    ...aim(site, route, false, holder, `${table}(${each})`, `-${each}`),
    ...attach,
    'end do',
  ];
  site.before.push(...when(ifAllocated(site, route), loop));
  return `${table}(${image})%p${tailText(site, route)}`;
}

/** Only the way to the data in each iteration shows which pointer must be followed. */
function byIteration(site: Site, route: Route, selected: string): string {
  const image = site.local('integer(8)', 'image');
  const setUp = [`${image} = ${selected}`];
  const view = viewOf(site, route, image, setUp);
  const indices = loopsOf(site.controls).map(({ variable }) => variable);
  if (indices.length === 0) {
    site.before.push(...inEachIteration(site, setUp));
    return textOf(view);
  }
  const [least, most] = ['least', 'most'].map((name) => site.local('integer(8)', name, `(${indices.length})`));
  const table = site.local(`type(${view.holder.type}), allocatable`, 'views', `(${indices.map(() => ':').join(',')})`);
  const [list, entry] = [
    `[${indices.map((index) => site.integer(index)).join(', ')}]`,
    `${table}(${indices.join(', ')})`,
  ];
  site.before.push(
    `${least} = 2_8**60`,
    `${most} = -${least}`,
    ...inEachIteration(site, [
      `${least} = ${site.intrinsic('min', least, list)}`,
      `${most} = ${site.intrinsic('max', most, list)}`,
    ]),
    `allocate (${table}(${indices.map((_, at) => `${least}(${at + 1}):${most}(${at + 1})`).join(', ')}))`,
    ...inEachIteration(site, [...setUp, `${entry} = ${view.variable}`]),
  );
  return textOf({ ...view, variable: entry });
}

export function fromTable(site: Site, route: Route, image: string): string {
  const followsPointer = route.far.some(({ entity }) => isPointer(entity));
  return followsPointer || variesByIteration(site, route)
    ? byIteration(site, route, image)
    : byImage(site, route, image);
}
