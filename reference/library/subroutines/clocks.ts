// Clocks. Each image has its own, which starts with the year 2000 and gains a millisecond whenever it is read.
import { CHARACTER, INTEGER, REAL, WIDE_INTEGER, type IntrinsicType } from '../../core/types.js';
import { hugeOf } from '../intrinsics/model.js';
import { fill, type Definitions, type Output, type Surroundings } from './definition.js';

const START = Date.UTC(2000, 0, 1);

function readClock(world: Surroundings): number {
  world.clockReadings++;
  return ++world.milliseconds;
}

const seconds = (world: Surroundings): number => readClock(world) / 1000;
const now = (world: Surroundings): Date => new Date(START + readClock(world));
const epochSeconds = (world: Surroundings): number => Math.floor(now(world).getTime() / 1000);
/** The year, month, day, hour, minute, second and millisecond. */
const fieldsOf = (world: Surroundings): string[] => now(world).toISOString().split(/\D/, 7);

function dateAndTime(world: Surroundings, date?: Output, time?: Output, zone?: Output, values?: Output): void {
  const [year, month, day, ...clock] = fieldsOf(world);
  date?.define(year + month + day);
  time?.define(`${clock.slice(0, 3).join('')}.${clock[3]}`);
  zone?.define('+0000');
  fill('VALUES', values, [year, month, day, 0, ...clock].map(Number));
}

function systemClock(world: Surroundings, count?: Output, rate?: Output, most?: Output): void {
  const limits = [count, most].flatMap((output) =>
    output ? [hugeOf(output.type as IntrinsicType) as number | bigint] : [],
  );
  const limit = limits.reduce((least, each) => (each < least ? each : least), limits[0]);
  count?.define(readClock(world) % (Number(limit) + 1));
  rate?.define(1000);
  most?.define(limit);
}

export const clockProcedures: Definitions = {
  cpu_time: { signature: 'time:>r', run: (world, time: Output) => time.define(seconds(world)) },
  system_clock: { signature: 'count?:>i count_rate?:>ir count_max?:>i', run: systemClock },
  date_and_time: { signature: 'date?:>c time?:>c zone?:>c values?:>[i', run: dateAndTime },
};

function elapsedTime(world: Surroundings, values: Output): number {
  const total = seconds(world);
  fill('VALUES', values, [total, 0]);
  return total;
}

function dateInWords(world: Surroundings): string {
  const [weekday, day, month, year, time] = now(world).toUTCString().split(/,? /);
  return [weekday, month, day.replace(/^0/, ' '), time, year].join(' ');
}

export const clockExtensions: Definitions = {
  sleep: {
    signature: 'seconds:i',
    run: (world, count: number) => void (world.milliseconds += 1000 * Math.max(0, Number(count))),
  },
  second: { signature: '', result: REAL, resultKeyword: 'time', run: seconds },
  etime: { signature: 'values:>[r', result: REAL, resultKeyword: 'time', run: elapsedTime },
  time: { signature: '', result: INTEGER, run: epochSeconds },
  time8: { signature: '', result: WIDE_INTEGER, run: epochSeconds },
  fdate: { signature: '', result: CHARACTER, resultKeyword: 'date', run: dateInWords },
  itime: {
    signature: 'values:>[i',
    run: (world, values: Output) => fill('VALUES', values, fieldsOf(world).slice(3, 6).map(Number)),
  },
  idate: {
    signature: 'values:>[i',
    run: (world, values: Output) => fill('VALUES', values, fieldsOf(world).slice(0, 3).map(Number).reverse()),
  },
};
