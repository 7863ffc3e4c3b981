// What a module says about its coarrays, which the compiler no longer knows. It travels in the compiler's own module
// file, as named constants and types that lowering adds: the module's companions. Each lowered module also passes on
// the companions of the modules that it uses.
import { digestOf } from '../../platform/digest.js';

/** The coarray-spec of each coarray, by its path: the module, any type or procedure, and the name, between slashes. */
export type Facts = Record<string, string>;

export const companionPrefix = 'coracle_shared_';
export const factsPrefix = `${companionPrefix}facts_`;

export const companionName = (purpose: 'facts' | 'cobounds' | 'holder', path: string): string =>
  `${companionPrefix}${purpose}_${digestOf(path, 16)}`;

/** No character of this needs quoting, in Fortran or in any module file. */
export const encodeFacts = (facts: Facts): string => Buffer.from(JSON.stringify(facts)).toString('base64url');
export const decodeFacts = (text: string): Facts => JSON.parse(Buffer.from(text, 'base64url').toString());
