import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const coracle = fileURLToPath(new URL('../../dist/harness/cli/main.js', import.meta.url));

/** Runs `coracle playground` until the test ends, and gives its address. */
export async function servePlayground(t) {
  const server = spawn(process.execPath, [coracle, 'playground', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  t.teardown(() => (server.kill(), ended));
  const [said] = await Promise.race([once(server.stdout, 'data'), ended]);
  return /http:\S+/.exec(said)[0];
}
