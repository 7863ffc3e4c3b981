// From a recording's addresses to operations and source lines.
import { isAbsolute, relative } from 'node:path';
import { requireTool } from '../../compiler/driver/tools.js';
import { UsageError } from '../../platform/errors.js';
import { statsOf } from '../../platform/files.js';
import type { Place, Recording, Site } from './recording.js';

export interface SiteName {
  readonly operation: string;
  /** FILE:LINE, or the procedure where there is no debug information. */
  readonly place: string;
}

/** By the runtime's entry point, without its prefix. The others read well in capitals. */
const operations: readonly (readonly [RegExp, string])[] = [
  [/^(sendget|transfer_between|remote_copy)/, 'remote copy'],
  [/^(send|put$|count_put)/, 'put'],
  [/^(get(_by_ref|_from_remote|_value)?$|is_present|count_get)/, 'get'],
  [/^init$/, 'start'],
  [/^(finalize|stop_)/, 'STOP or END'],
  [/^register$/, 'ALLOCATE'],
  [/^(deregister|leave_scope|may_free_coarray)$/, 'DEALLOCATE'],
  [/^form/, 'FORM TEAM'],
  [/^atomic_(op$|fetch|add|and|or|xor)/, 'atomic update'],
  [/^sync_all_images$/, 'SYNC IMAGES'],
  [/^try_lock$/, 'LOCK'],
  [/^co_reduce/, 'CO_REDUCE'],
  [/^co_broadcast/, 'CO_BROADCAST'],
];

function operationOf(symbol: string): string {
  const entry = symbol.replace(/^(_gfortran_caf_|coracle_)/, '').replace(/(_class|_scalar)?_*(\..*)?$/, '');
  const listed = operations.find(([pattern]) => pattern.test(entry));
  if (listed) return listed[1];
  return (/^(co_|atomic_|event_query|move_alloc)/.test(entry) ? entry : entry.replaceAll('_', ' ')).toUpperCase();
}

function requireUnchanged({ file, size, modified }: Place): void {
  const now = statsOf(file);
  if (now?.size !== size || Math.floor(now.mtimeMs / 1000) !== modified) {
    throw new UsageError(`${file} has ${now ? 'changed' : 'gone'} since the profile was recorded; record it again`);
  }
}

function shortened(path: string): string {
  const local = relative('.', path);
  return isAbsolute(path) && !local.startsWith('..') ? local : path;
}

const keyOf = ({ file, address }: Place): string => `${address} ${file}`;

async function lookUp(places: readonly Place[]): Promise<Map<string, { symbol: string; line?: string }>> {
  const found = new Map<string, { symbol: string; line?: string }>();
  for (const file of new Set(places.map((place) => place.file))) {
    const own = [...new Map(places.filter((one) => one.file === file).map((one) => [one.address, one])).values()];
    requireUnchanged(own[0]);
    const addresses = own.map(({ address }) => address.toString(16));
    const lines = (await requireTool('addr2line', ['-f', '-e', file, ...addresses], '.')).split('\n');
    own.forEach((place, position) => {
      const [, path, line] = /^(.*):([1-9]\d*)(?: \(.*\))?$/.exec(lines[2 * position + 1]) ?? [];
      found.set(keyOf(place), { symbol: lines[2 * position], line: path && `${shortened(path)}:${line}` });
    });
  }
  return found;
}

export async function siteNamer({ images }: Recording): Promise<(site: Site) => SiteName> {
  const found = await lookUp(images.flatMap(({ sites }) => sites.flatMap(({ entry, caller }) => [entry, caller])));
  return ({ entry, caller }) => {
    const from = found.get(keyOf(caller));
    return { operation: operationOf(found.get(keyOf(entry))?.symbol ?? ''), place: from?.line ?? `${from?.symbol}` };
  };
}
