// The configuration in which a program begins.
import type { Program } from '../core/program.js';
import type { Host } from '../host.js';
import { newFileSystem } from '../library/io/files.js';
import type { Stream } from '../library/io/outside.js';
import { newUnits } from '../library/io/units.js';
import { newSeed } from '../library/subroutines/random.js';
import { newShadow } from './state/accesses.js';
import type { Configuration, Image } from './state/configuration.js';
import { enter } from './state/frames.js';
import type { Storage } from './state/store.js';
import { newImageSync, newSharedSync } from './state/synchronisation.js';
import { runUntilReturn } from './step.js';

export interface Launch {
  readonly images: number;
  readonly arguments?: readonly string[];
  readonly host: Host;
  readonly write: (stream: Stream, image: number, text: string) => void;
}

export function initialConfiguration(program: Program, launch: Launch): Configuration {
  const { host, write } = launch;
  const images: Image[] = [];
  const configuration: Configuration = {
    engine: { runUntilReturn },
    images,
    savedCoarrays: new Map(),
    largeObjects: new Set(),
    sync: newSharedSync(launch.images),
  };
  const files = newFileSystem({ host, input: () => host.readInput(), write });
  for (let index = 1; index <= launch.images; index++) {
    const image: Image = {
      index,
      configuration,
      statics: [],
      frame: undefined as never,
      instruction: program.main.instructions[0],
      status: 'active',
      sync: newImageSync(index, launch.images),
      storagesMade: 0,
      iterations: undefined,
      surroundings: {
        image: index,
        arguments: launch.arguments ?? [],
        milliseconds: 0,
        clockReadings: 0,
        seed: newSeed(index),
      },
      units: newUnits(files, index),
      statements: [],
    };
    images.push(image);
    enter(image, { procedure: program.main, host: undefined }, []);
    runUntilReturn(enter(image, { procedure: program.setUp, host: undefined }, []));
  }
  // Initial values come before every segment of every image, so they leave no record.
  for (const storage of [...configuration.savedCoarrays.values()].flat() as Storage[]) {
    storage.shadow = newShadow(storage.cells);
  }
  return configuration;
}
