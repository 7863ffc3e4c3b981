// The bridge is known to refuse or miscompile these features, so a target that builds through it gets none of them.
import type { Target, Toolchain } from '../targets/index.js';
import { featureNames, type Feature } from './features.js';

export const beyondTheBridge = (toolchain: Toolchain & Partial<Target>): Feature[] =>
  toolchain.definition?.driver ? featureNames.slice(featureNames.indexOf('polymorphism')) : [];
