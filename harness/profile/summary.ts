// A recording's totals, as `coracle profile --json` prints them. Times are in nanoseconds.
import { groupBy } from '../grouping.js';
import type { SiteName } from './naming.js';
import type { Recording, Site } from './recording.js';

export interface Totals {
  readonly calls: number;
  readonly bytes: number;
  readonly time: number;
  readonly waited: number;
}

/** One operation on one line, on one image. */
export interface Row extends SiteName, Totals {
  readonly image: number;
}

export interface Summary {
  readonly version: 1;
  readonly images: readonly { readonly image: number; readonly runTime: number; readonly callsLeftOut: number }[];
  readonly rows: readonly Row[];
  /** Bytes, by source image and then by destination. */
  readonly traffic: readonly (readonly number[])[];
}

export function totalOf(parts: readonly Totals[]): Totals {
  const sum = (field: keyof Totals): number => parts.reduce((total, part) => total + part[field], 0);
  return { calls: sum('calls'), bytes: sum('bytes'), time: sum('time'), waited: sum('waited') };
}

export function byStatement<Part extends SiteName>(parts: readonly Part[]): Part[][] {
  return [...groupBy(parts, ({ operation, place }) => `${operation} ${place}`).values()];
}

export function summarise({ images }: Recording, nameOf: (site: Site) => SiteName): Summary {
  return {
    version: 1,
    images: images.map(({ time, callsWithoutSite }, at) => ({
      image: at + 1,
      runTime: time,
      callsLeftOut: callsWithoutSite,
    })),
    // An optimiser may copy a call, so one statement can have several sites.
    rows: images.flatMap(({ sites }, at) =>
      byStatement(sites.map((site) => ({ ...site, ...nameOf(site) }))).map((same) => ({
        image: at + 1,
        operation: same[0].operation,
        place: same[0].place,
        ...totalOf(same),
      })),
    ),
    traffic: images.map(({ sent }) => sent),
  };
}
