import t from 'tap';
import { testEachCase } from './each-case.js';

testEachCase(t, 'native', ({ verdict }) => verdict === undefined || verdict === 'rejected');
