// Installs the compilers that the native runtime needs, if they are missing.
import { $, which } from 'zx';

const packagesOf = { gfortran: ['gfortran'], cc: ['gcc', 'libc6-dev'] };

const isInstalled = async (command: string): Promise<boolean> => (await which(command, { nothrow: true })) !== null;

async function installWithApt(packages: readonly string[]): Promise<boolean> {
  const isRoot = process.getuid?.() === 0;
  if (!(await isInstalled('apt-get')) || !(isRoot || (await isInstalled('sudo')))) return false;
  // Without a terminal, sudo must not wait for a password.
  const elevate = isRoot ? [] : ['sudo', ...(process.stdin.isTTY ? [] : ['-n'])];
  const apt = [...elevate, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  const attempt = $({ stdio: 'inherit', nothrow: true });
  console.log(`Installing ${packages.join(', ')} with apt-get.`);
  // One unreachable source fails the update, though the others may serve.
  await attempt`${apt} update`;
  return (await attempt`${apt} install -y --no-install-recommends ${packages}`).ok;
}

const missing: string[] = [];
for (const [command, packages] of Object.entries(packagesOf)) {
  if (!(await isInstalled(command))) missing.push(...packages);
}

if (missing.length > 0 && !(await installWithApt(missing))) {
  console.error(
    `Could not install ${missing.join(', ')}. On Debian or Ubuntu, type:\n\n` +
      `  sudo apt-get update && sudo apt-get install ${missing.join(' ')}\n\n` +
      '`coracle run` and `coracle check` work without them; `fc`, `conform` and the tests do not.',
  );
  process.exitCode = 1;
} else {
  console.log('Ready. `npm start` runs the conformance suite, and `npm test` the tests.');
}
