// The atomic subroutines, and EVENT_QUERY. To the runtime a logical atom is 1 or 0.
//
//   call atomic_fetch_add(a[k], 1, old)      old = coracle_atomic_fetch_add(a, coracle_image(k), 1)
import type { Expression, Reference } from '../../reference/syntax/ast.js';
import { typeOfDesignator } from '../names/designators.js';
import { byKeyword, required } from './arguments.js';
import { located } from './coindexed.js';
import { outcomeOfCall, reporting, setInteger } from './outcomes.js';
import type { Site } from './site.js';

type Name = 'atom' | 'value' | 'old' | 'compare' | 'new' | 'stat';

/** The dummy arguments in order, and the one that gets the result. */
function signatureOf(name: string): { names: Name[]; result?: Name } {
  if (name === 'atomic_ref') return { names: ['value', 'atom', 'stat'], result: 'value' };
  if (name === 'atomic_cas') return { names: ['atom', 'old', 'compare', 'new', 'stat'], result: 'old' };
  return name.startsWith('atomic_fetch')
    ? { names: ['atom', 'value', 'old', 'stat'], result: 'old' }
    : { names: ['atom', 'value', 'stat'] };
}

export function atomic(site: Site, call: Reference): string[] {
  const { names, result } = signatureOf(call.name);
  const given = byKeyword(call, names);
  const argument = (name: Name): Expression => required(given[name], name, call);
  const atom = site.designator(argument('atom'));
  const isLogical = !!atom && typeOfDesignator(atom).base === 'logical';
  const values = names
    .filter((name) => !['atom', 'stat', result].includes(name))
    .map((name) => site.text(argument(name)))
    .map((text) => (isLogical ? site.intrinsic('merge', '1_4', '0_4', text) : site.intrinsic('int', text, '4')));
  const [operands, outcome] = [[...located(site, argument('atom')), ...values], outcomeOfCall(site, given)];
  if (!result) return reporting(site, outcome, call.name, ...operands);
  // A processor need not call a function in an expression whose value it does not need.
  const seen = site.local('integer(4)', 'seen');
  const store = isLogical ? `${site.text(argument(result))} = ${seen} /= 0` : setInteger(site, argument(result), seen);
  return [`${seen} = ${site.invoke(call.name, ...operands, outcome.hasStat)}`, store, ...outcome.fetch];
}

export function eventQuery(site: Site, call: Reference): string[] {
  const { event, count, stat } = byKeyword(call, ['event', 'count', 'stat']);
  const { hasStat, fetch } = outcomeOfCall(site, { stat });
  return [
    setInteger(
      site,
      required(count, 'count', call),
      site.invoke('event_query', site.text(required(event, 'event', call)), hasStat),
    ),
    ...fetch,
  ];
}
