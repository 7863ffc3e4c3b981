import type { Place } from '../../library/faults.js';
import type { Image } from '../../machine/state/configuration.js';
import type { Finding } from '../../reports.js';

/** Is told what a run does, and changes nothing. It may end the run by throwing `BudgetSpent`. */
export interface Observer {
  started(images: readonly Image[]): void;
  /** After the first of a parallel statement's two steps. */
  began(image: Image): void;
  completed(image: Image): void;
  wrote(image: Image, text: string): void;
  found(finding: Finding, places: readonly Place[]): void;
}
