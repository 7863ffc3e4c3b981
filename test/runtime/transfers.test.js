import t from 'tap';
import { builds, runGroup } from './builds.js';

t.setTimeout(300_000);
for (const [build, compile] of Object.entries(builds)) {
  const executable = await compile('transfers');
  for (const images of [1, 2, 3])
    t.has(
      await runGroup(executable, { images }),
      { status: 0, stdout: 'agreed\n', stderr: '' },
      `${build} on ${images}`,
    );
}
