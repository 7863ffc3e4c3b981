// STAT= and ERRMSG=. The runtime is told whether the statement has them, and keeps the outcome for it to fetch.
//
//   sync all (stat=s)      call coracle_sync_all(.true.); s = coracle_stat()
import type { Expression, SyncStats } from '../../reference/syntax/ast.js';
import { isWhole } from '../names/designators.js';
import { isAllocatable, isPointer } from '../names/types.js';
import { flag, when, type Site } from './site.js';

export interface Outcome {
  readonly hasStat: string;
  /** These follow the call. */
  readonly fetch: readonly string[];
}

/** The condition on which an actual argument is present, if it may be absent. */
export function presenceOf(site: Site, argument: Expression | undefined): string | undefined {
  const designator = site.designator(argument);
  if (!argument || !designator || !isWhole(designator)) return undefined;
  const { entity } = designator.last;
  const inquiry = entity.attributes.has('optional')
    ? 'present'
    : isPointer(entity)
      ? 'associated'
      : isAllocatable(entity)
        ? 'allocated'
        : undefined;
  return inquiry && site.intrinsic(inquiry, site.text(argument));
}

export function presenceFlag(site: Site, argument: Expression | undefined): string {
  const presence = presenceOf(site, argument);
  return presence ? site.intrinsic('logical', presence, '1') : flag(!!argument);
}

/** The conversion is spelled out, or -Wconversion would warn of it. */
export function setInteger(site: Site, variable: Expression, value: string): string {
  site.defined.add(variable);
  const text = site.text(variable);
  return `${text} = ${site.intrinsic('int', value, site.intrinsic('kind', text))}`;
}

function message(site: Site, errmsg: Expression | undefined): string[] {
  return errmsg
    ? when(`${site.invoke('stat')} /= 0`, [`${site.text(errmsg)} = ${site.intrinsic('trim', site.invoke('message'))}`])
    : [];
}

export function outcomeOf(site: Site, { stat, errmsg }: SyncStats): Outcome {
  return {
    hasStat: flag(!!stat),
    fetch: stat ? [setInteger(site, stat.value, site.invoke('stat')), ...message(site, errmsg?.value)] : [],
  };
}

/** For the arguments of an intrinsic subroutine. */
export function outcomeOfCall(site: Site, { stat, errmsg }: { stat?: Expression; errmsg?: Expression }): Outcome {
  const statements = stat
    ? [setInteger(site, stat, site.invoke('stat')), ...when(presenceOf(site, errmsg), message(site, errmsg))]
    : [];
  return { hasStat: presenceFlag(site, stat), fetch: when(presenceOf(site, stat), statements) };
}

/** A call whose last argument tells whether there is a STAT=, and what follows it. */
export const reporting = (
  site: Site,
  { hasStat, fetch }: Outcome,
  name: string,
  ...operands: readonly string[]
): string[] => [site.call(name, ...operands, hasStat), ...fetch];
