import t from 'tap';
import { testEachCase } from './each-case.js';

// Cases are in the order of their names, so a sample takes its share of every feature.
const every = Number(process.env.CORACLE_SAMPLE ?? 1);
let position = 0;

await testEachCase(
  t,
  'native',
  ({ verdict }) => (verdict === undefined || verdict === 'rejected') && position++ % every === 0,
);
