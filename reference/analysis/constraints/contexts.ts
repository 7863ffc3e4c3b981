// What pure procedures, DO CONCURRENT and CRITICAL may not hold.
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import type { Scope } from '../names/scope.js';

/** An image control statement may not stand just anywhere (11.1.6, 11.1.7.5, 15.7). */
export function requireImageControl({ unit }: Scope, what: string, place: Placed): void {
  const refuse = (where: string, clause: string): never =>
    reject(place, `${what} is an image control statement, so it cannot appear in ${where}`, clause);
  if (unit.pure) refuse('a pure procedure', '15.7');
  if (unit.enclosing.some(({ keyword }) => keyword === 'critical')) refuse('a CRITICAL construct', '11.1.6');
  if (unit.enclosing.some(({ keyword }) => keyword === 'concurrent')) refuse('a DO CONCURRENT construct', '11.1.7.5');
}

export function requireImpure({ unit }: Scope, what: string, place: Placed): void {
  if (unit.pure) reject(place, `${what} is not pure, so a pure procedure cannot use it`, '15.7');
  if (unit.enclosing.some(({ keyword }) => keyword === 'concurrent')) {
    reject(place, `${what} is not pure, so it cannot be used in a DO CONCURRENT construct`, '11.1.7.5');
  }
}
