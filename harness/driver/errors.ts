/** A fault in the command line or the installation. Its message is all that the user needs. */
export class DriverError extends Error {}
