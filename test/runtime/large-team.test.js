import t from 'tap';
import { builds, runGroup } from './builds.js';

const executable = await builds.optimised('large_team');
for (const images of [9, 10, 18, 38, 67]) {
  for (const leaving of ['', 'stop', 'fail']) {
    const { stdout, stderr, hung } = await runGroup(executable, { images, args: [leaving] });
    t.same(
      { stdout, stderr, hung },
      { stdout: 'survived\n'.repeat(images - 2), stderr: '', hung: false },
      `${images} images ${leaving}`,
    );
  }
}
