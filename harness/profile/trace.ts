// A recording in the Trace Event Format, which Perfetto opens: a track for each image, and a slice for each call.
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { UsageError } from '../../platform/errors.js';
import type { SiteName } from './naming.js';
import type { Recording, Site } from './recording.js';

const microseconds = (nanoseconds: number): number => nanoseconds / 1000;

function eventsOf(
  { sites, spans }: Recording['images'][number],
  tid: number,
  nameOf: (site: Site) => SiteName,
): object[] {
  const names = new Map(sites.map((site) => [site.id, nameOf(site)]));
  const track = { pid: 0, tid };
  const slices = spans.map(([id, start, time, waited, bytes]) => {
    const { operation, place } = names.get(id) as SiteName;
    const args = { place, bytes, waited_us: microseconds(waited) };
    return { ...track, ph: 'X', name: operation, ts: microseconds(start), dur: microseconds(time), args };
  });
  return [{ ...track, ph: 'M', name: 'thread_name', args: { name: `image ${tid}` } }, ...slices];
}

/** Gives the number of calls that came after an image's room for them was full. */
export function writeTrace({ images }: Recording, nameOf: (site: Site) => SiteName, file: string): number {
  try {
    const descriptor = openSync(file, 'w');
    // Image by image, because the whole may be longer than a string can be.
    images.forEach((image, at) => {
      const events = eventsOf(image, at + 1, nameOf).map((event) => JSON.stringify(event));
      writeFileSync(descriptor, `${at === 0 ? '{"displayTimeUnit":"ns","traceEvents":[' : ','}\n${events.join(',\n')}`);
    });
    writeFileSync(descriptor, '\n]}\n');
    closeSync(descriptor);
  } catch (error) {
    throw new UsageError(`cannot write the trace: ${(error as Error).message}`);
  }
  const made = images.flatMap(({ sites }) => sites).reduce((total, { calls }) => total + calls, 0);
  return images.reduce((left, { spans }) => left - spans.length, made);
}
