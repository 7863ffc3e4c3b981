// The build also bundles these commands, each with all that it imports, so that they start sooner.
import type * as check from './check.js';
import type * as fc from './fc.js';
import type * as run from './run.js';

interface Commands {
  check: typeof check;
  fc: typeof fc;
  run: typeof run;
}

/** Coverage is counted on the separate modules. */
export function loadCommand<Name extends keyof Commands>(name: Name): Promise<Commands[Name]> {
  return import(process.env.NODE_V8_COVERAGE ? `./${name}.js` : `../../bundles/${name}.js`);
}
