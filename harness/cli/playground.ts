// Serves the playground's static files on loopback, until it is interrupted.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import { packageRoot } from '../../platform/package-root.js';

const loopback = '127.0.0.1';
const mediaTypes: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

export async function playgroundCommand(port: number): Promise<void> {
  const folder = join(packageRoot, 'dist', 'playground');
  // A request only ever picks from this table, so no path in one reaches the disk.
  const files = new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));
  const server = createServer(({ url = '/' }, response) => {
    const path = url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    const content = files.get(path);
    const type = (content && mediaTypes[extname(path)]) ?? 'text/plain';
    response.writeHead(content ? 200 : 404, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-cache' });
    response.end(content ?? 'The playground has no such file.\n');
  });
  try {
    await once(server.listen(port, loopback), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(`${code === 'EADDRINUSE' ? `port ${port} is in use` : message}; choose another with --port`);
  }
  console.log(`The playground is at http://${loopback}:${(server.address() as AddressInfo).port}/ (Ctrl-C ends it).`);
  console.log(`It also works with no server: open ${join(folder, 'index.html')}`);
}
