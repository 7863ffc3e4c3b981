// The configuration in which a program begins.
import type { Program } from '../core/program.js';
import { newFileSystem } from '../library/io/files.js';
import type { Outside } from '../library/io/outside.js';
import { newUnits } from '../library/io/units.js';
import { newSeed } from '../library/subroutines/random.js';
import { newShadow, type Shadow } from './state/accesses.js';
import type { Configuration, Engine, Image } from './state/configuration.js';
import { enter } from './state/frames.js';
import type { Storage } from './state/store.js';
import { newImageSync, newSharedSync } from './state/synchronisation.js';
import { runUntilReturn } from './step.js';

export interface Launch {
  readonly images: number;
  readonly arguments?: readonly string[];
  readonly listener: Pick<Engine, 'report' | 'reserve' | 'observe'>;
  readonly outside: Outside;
}

export function initialConfiguration(program: Program, launch: Launch): Configuration {
  const images: Image[] = [];
  const configuration: Configuration = {
    engine: { runUntilReturn, ...launch.listener },
    images,
    savedCoarrays: new Map(),
    largeObjects: new Set(),
    sync: newSharedSync(launch.images),
    parks: true,
    sharesUnits: false,
    unitsDigest: undefined,
    isRehearsal: false,
  };
  const files = newFileSystem(launch.outside);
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
      storagesExposed: 0,
      cause: undefined,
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
    storage.shadow = newShadow(storage.cells, (storage.shadow as Shadow).serial);
  }
  configuration.savedCoarrays.clear();
  return configuration;
}
