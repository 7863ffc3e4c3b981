import t from 'tap';
import { testEachCase } from './each-case.js';

await testEachCase(t, 'native', ({ verdict }) => verdict === undefined || verdict === 'rejected');
