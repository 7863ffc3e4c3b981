export { ErrorCondition, Unsupported, Violation } from '../library/faults.js';
