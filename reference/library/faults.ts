import type { Span } from '../diagnostics.js';

/** The program broke a rule of the standard. `step` fills in the place and the image. */
export class Violation extends Error {
  span: Span | undefined;
  image: number | undefined;

  constructor(
    message: string,
    readonly clause: string,
    readonly hint = '',
  ) {
    super(message);
  }
}

/** The program needs something that the reference does not model, or passes one of its limits. */
export class Unsupported extends Error {
  span: Span | undefined;
}

/** An error condition that the statement does not handle, which begins error termination (5.3.7). */
export class ErrorCondition extends Error {
  span: Span | undefined;
}
