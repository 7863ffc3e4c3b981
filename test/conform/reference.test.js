// The reference agrees with each case's header, and with its golden file.
import t from 'tap';
import { testEachCase } from './each-case.js';

await testEachCase(t, 'reference');
