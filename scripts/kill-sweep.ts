// Kills an image, or now and then the supervisor, at a random moment, and checks that the program ends cleanly.
// Usage: npx tsx scripts/kill-sweep.ts [RUNS] [SEED]
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { exitOnSignals, newScratch } from '../platform/scratch.js';
import { root } from './checkout.js';
import { runGroup, type GroupResult } from './process-group.js';
import { buildNative } from './build-native.js';

const [runs = 1000, seed = 1] = process.argv.slice(2).map(Number);
if (!Number.isInteger(runs) || runs < 1 || !Number.isInteger(seed)) {
  console.error('usage: kill-sweep.ts [RUNS] [SEED]');
  process.exit(2);
}

const trial = fc.record({
  // Large teams meet by another protocol.
  images: fc.oneof(fc.integer({ min: 2, max: 6 }), fc.integer({ min: 9, max: 20 })),
  victim: fc.nat(59),
  delay: fc.nat(8),
  killsSupervisor: fc.nat(9).map((tenth) => tenth === 0),
});

function faultOf(result: GroupResult, images: number, killsSupervisor: boolean): string | undefined {
  if (result.hung) return 'hung';
  if (result.leftovers.length > 0) return `left ${result.leftovers.length} processes`;
  if (killsSupervisor) return result.signal === 'SIGKILL' ? undefined : 'ended before the kill';
  if (result.status !== 137) return `status ${result.status}`;
  const survivors = result.stdout.match(/^survived$/gm)?.length ?? 0;
  return survivors === images - 1 ? undefined : `${survivors} survivors`;
}

const folder = newScratch();
exitOnSignals();
const executable = await buildNative(join(root, 'scripts/programs/churn.f90'), folder);

/** Other programs make objects in /dev/shm too, so only those that the program maps are held against it. */
const mappedObjects = new Set<string>();
function noteMappedObjects(pid: number): void {
  for (const [name] of readFileSync(`/proc/${pid}/maps`, 'utf8').matchAll(/\/dev\/shm\/\S+/g)) mappedObjects.add(name);
}

let faults = 0;
for (const [run, plan] of fc.sample(fc.noBias(trial), { numRuns: runs, seed }).entries()) {
  const result = await runGroup(executable, {
    images: plan.images,
    async onReady(pids, supervisor) {
      [supervisor, ...pids].forEach(noteMappedObjects);
      await sleep(plan.delay);
      process.kill(plan.killsSupervisor ? supervisor : pids[plan.victim % plan.images], 'SIGKILL');
    },
  });
  const fault = faultOf(result, plan.images, plan.killsSupervisor);
  if (!fault) continue;
  faults++;
  console.log(`run ${run + 1} ${JSON.stringify(plan)}: ${fault}\n${result.stderr}`);
}
const newObjects = [...mappedObjects].filter((name) => existsSync(name));
console.log(`${runs} runs, ${faults} faults, ${newObjects.length} new objects in /dev/shm ${newObjects.join(' ')}`);
process.exitCode = faults + newObjects.length > 0 ? 1 : 0;
