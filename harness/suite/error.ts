/** A fault in the suite or in how it was asked for. Its message is all that the user needs. */
export class SuiteError extends Error {}
