// The file that a profiled executable writes (runtime/profile/writing.c). Times are in nanoseconds.
import { z } from 'zod';
import { readJson } from '../stored.js';

const count = z.number().nonnegative();
const place = z.object({ file: z.string(), size: count, modified: z.number(), address: count });
const site = z.object({
  id: count,
  entry: place,
  caller: place,
  calls: count,
  bytes: count,
  time: count,
  waited: count,
});
const image = z
  .object({
    time: count,
    callsWithoutSite: count,
    sent: z.array(count),
    sites: z.array(site),
    /** Site, start, time, time waited, bytes. */
    spans: z.array(z.tuple([count, count, count, count, count])),
  })
  .refine(({ sites, spans }) => {
    const ids = new Set(sites.map(({ id }) => id));
    return spans.every(([id]) => ids.has(id));
  }, 'a span names no site');
const recording = z.object({ version: z.literal(1), images: z.array(image).min(1) });

export type Place = z.infer<typeof place>;
export type Site = z.infer<typeof site>;
export type Recording = z.infer<typeof recording>;

export function readRecording(file: string): Recording {
  return readJson(recording, file);
}
