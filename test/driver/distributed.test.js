import { spawnSync } from 'node:child_process';
import t from 'tap';
import { isInstalled, project } from './project.js';

const files = {
  'where.f90': `program where
  character :: name, argument
  integer :: site[*], i
  call get_environment_variable('SITE', name)
  call get_command_argument(1, argument)
  site = iachar(name)
  sync all
  if (this_image() == 1) print '(*(a, :, 1x))', argument, (achar(site[i]), i = 1, num_images())
  sync all
end program
`,
};
const asRoot = { OMPI_ALLOW_RUN_AS_ROOT: '1', OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1' };

for (const mpi of ['mpich', 'openmpi']) {
  t.test(`the executable launches itself on ${mpi}`, { skip: !isInstalled(`caf.${mpi}`) }, async (t) => {
    const { run, build } = project(t, {
      ...files,
      'two.cfg': '-genv FOR_ICAF_STATUS launched -genv SITE b\n-n 2 ./where\n',
    });
    build('-coarray=distributed -coarray-num-images=3 where.f90 -o where', { CORACLE_MPI: mpi });
    const output = (env) => run('./where', ['x'], { ...asRoot, SITE: 'a', ...env }).stdout;
    t.equal(output(), 'x a a a\n');
    t.equal(output({ FOR_COARRAY_NUM_IMAGES: '1' }), 'x a\n');
    t.equal(output({ FOR_COARRAY_CONFIG_FILE: 'two.cfg' }), 'x b b\n');
  });
}

// Two hosts joined by a virtual cable. The namespaces are private, and vanish with the process namespace.
const cluster = `set -e
mount -t tmpfs none /run
mount -t sysfs none /sys
ip netns add far
ip link add near0 type veth peer name far0 netns far
ip address add 10.77.0.1/24 dev near0
ip -n far address add 10.77.0.2/24 dev far0
for link in lo near0; do ip link set $link up; done
for link in lo far0; do ip -n far link set $link up; done
until ip link show near0 | grep -q "state UP" && ip -n far link show far0 | grep -q "state UP"; do sleep 0.1; done
chmod +x remote-shell
SITE=near UCX_NET_DEVICES=near0 ./where x
ip -n far -json -stats link show far0
`;
const remoteShell = `#!/bin/sh
while [ "\${1#-}" != "$1" ]; do shift; done
shift
exec ip netns exec far env SITE=far UCX_NET_DEVICES=far0 sh -c "$*"
`;
const isolate = ['--user', '--map-root-user', '--net', '--mount', '--pid', '--fork', '--kill-child', '--mount-proc'];
const canIsolate = spawnSync('unshare', [...isolate, 'ip', 'link', 'add', 'near0', 'type', 'veth']).status === 0;

t.test('images in two network namespaces', { skip: !canIsolate || !isInstalled('caf.mpich') }, async (t) => {
  const { run, build } = project(t, {
    ...files,
    'cluster.sh': cluster,
    'remote-shell': remoteShell,
    'cluster.cfg': `-launcher ssh -launcher-exec ./remote-shell -localhost 10.77.0.1 -hosts 10.77.0.1,10.77.0.2
-genvnone -genv FOR_ICAF_STATUS launched -genv UCX_TLS tcp,self -genv UCX_LOG_LEVEL error -n 2 ./where
`,
  });
  build('-coarray=distributed -coarray-config-file=cluster.cfg where.f90 -o where', { CORACLE_MPI: 'mpich' });
  const { stdout, stderr, status } = run('unshare', [...isolate, 'sh', 'cluster.sh']);
  t.equal(status, 0, stderr);
  const [output, statistics] = stdout.split('\n');
  t.equal(output, 'x n f');
  t.ok(JSON.parse(statistics)[0].stats64.rx.bytes > 1000, 'data crossed the cable');
});
