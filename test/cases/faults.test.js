// An edit to the runtime must not leave a fault of `npm run strength` without its place.
import t from 'tap';
import { tsImport } from 'tsx/esm/api';

const { faults } = await tsImport('../../scripts/strength/faults.ts', import.meta.url);
const { faultySource } = await tsImport('../../scripts/strength/plant.ts', import.meta.url);

for (const fault of faults) t.doesNotThrow(() => faultySource(fault), fault.name);
t.equal(new Set(faults.map(({ name }) => name)).size, faults.length, 'names are distinct');
t.throws(() => faultySource({ ...faults[0], from: 'no such text' }), /fits 0 places/);
t.throws(() => faultySource({ ...faults[0], from: '#include' }), /fits [2-9] places/);
