// Tells machines apart by their hardware. A host name would not do: a container gets a new one every time.
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { digestOf } from '../../platform/digest.js';
import type { Machine } from './formats.js';

export const slug = (text: string): string => (text.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('-');

/** A virtual machine may give every generation of a processor the same name. */
function processorGeneration(): string[] {
  if (!existsSync('/proc/cpuinfo')) return [];
  const [first] = readFileSync('/proc/cpuinfo', 'utf8').split('\n\n');
  return first.match(/^(cpu family|model|stepping|CPU part)\s*:.*$/gm) ?? [];
}

export function thisMachine(): Machine {
  const processor = cpus()[0]?.model.trim() || process.arch;
  const cores = availableParallelism();
  const gibibytes = Math.round(totalmem() / 2 ** 30);
  const details = [process.platform, process.arch, processor, processorGeneration(), gibibytes];
  const hash = digestOf(JSON.stringify(details), 6);
  const key = slug(process.env.CORACLE_MACHINE ?? '') || slug(`${processor} ${cores} cores ${hash}`);
  return { key, processor, cores };
}
