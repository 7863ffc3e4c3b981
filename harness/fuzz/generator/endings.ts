// How a program may end early: stopped images, failed images and error termination. `p` is the image that goes first.
import type { Code } from '../layout.js';
import { withStraggler } from './handshakes.js';
import { newSyncVariable } from './places.js';
import { choose, dawdle, declare, emit, has, mayCompete, show, uses, type Episode, type Scope } from './scope.js';

type Probe = (scope: Scope, code: string) => Code;

const reporting = (label: string, attempt: string, code: string): Code => [
  'stat = 0',
  attempt,
  show(`${label}-${code}`, `stat == ${code}`),
];

const syncAll: Probe = (_, code) => reporting('sync-all', 'sync all (stat=stat)', code);

const withMessage: Probe = (_, code) => [
  "message = ''",
  ...reporting('sync-all', 'sync all (stat=stat, errmsg=message)', code),
  show('errmsg', "message /= ''"),
];

const syncImages: Probe = ({ random }, code) =>
  reporting('sync-images', `sync images (${random.pick(['*', 'p', '[id, p]'])}, stat=stat)`, code);

const collective: Probe = ({ random }, code) => [
  'k = id',
  ...reporting('collective', random.pick(['call co_sum(k, stat=stat)', 'call co_broadcast(k, p, stat=stat)']), code),
];

const status: Probe = (_, code) => [show('image_status', `image_status(p) == ${code}`)];

const commonProbes = [
  [syncAll],
  [withMessage],
  [status],
  [syncImages, 'sync-images'],
  [collective, 'collectives'],
] as const;

function chooseVictim(scope: Scope): void {
  emit(scope, `p = ${scope.random.pick(['1', 'n', '(n + 1)/2'])}`);
}

/** What a stopped image wrote stays readable. */
const stopping: Episode = (scope) => {
  const { random } = scope;
  const data = declare(scope, 'integer', 'a', '[*]');
  const code = 'stat_stopped_image';
  const stop = uses(scope, 'error-termination', 0.3) ? `stop ${random.integer(1, 99)}` : 'stop';
  chooseVictim(scope);
  emit(scope, `${data} = 9*id`, 'sync all', ...withStraggler(scope, [`if (id == p) ${stop}`]));
  emit(scope, ...syncAll(scope, code), show('get-stopped', `${data}[p]`));
  for (let count = random.integer(1, 2); count > 0; count--)
    emit(scope, ...choose<Probe>(scope, commonProbes)(scope, code));
  if (random.chance(0.3) && mayCompete(scope, 16)) {
    emit(scope, `if (id == mod(p, n) + 1) ${show('stopped_images', 'any(stopped_images() == p)')}`);
  }
};

/** Statements that name a variable on the failed image. The variable must exist before the failure. */
const remoteProbes = [
  [(scope: Scope) => ['get', `k = ${declare(scope, 'integer', 'a', '[*] = 0')}[p, stat=stat]`]],
  [
    (scope: Scope) => ['post', `event post (${newSyncVariable(scope, 'type(event_type)', 'event')('p')}, stat=stat)`],
    'events',
  ],
  [(scope: Scope) => ['lock', `lock (${newSyncVariable(scope, 'type(lock_type)', 'guard')('p')}, stat=stat)`], 'locks'],
  [
    (scope: Scope) => [
      'atomic',
      `call atomic_add(${newSyncVariable(scope, 'integer(atomic_int_kind)', 'atom')('p')}, 1, stat)`,
    ],
    'atomics',
  ],
] as const;

/** The survivors still synchronise, and none ends before the others have finished asking. */
const failing: Episode = (scope) => {
  const { random } = scope;
  const code = 'stat_failed_image';
  const data = declare(scope, 'integer', 'a', '[*]');
  const [label, attempt] = choose<(scope: Scope) => string[]>(scope, remoteProbes)(scope);
  const held = uses(scope, 'locks', 0.3) ? newSyncVariable(scope, 'type(lock_type)', 'guard')('q') : undefined;
  chooseVictim(scope);
  emit(scope, 'q = mod(p, n) + 1', `${data} = 0`, ...(held ? [`if (id == p) lock (${held})`] : []), 'sync all');
  emit(scope, ...withStraggler(scope, ['if (id == p) fail image']));
  emit(
    scope,
    `if (id == q) ${dawdle(scope)}`,
    `${data} = 9*id`,
    ...syncAll(scope, code),
    show('get-survivor', `${data}[q]`),
  );
  emit(scope, show('failed_images', random.pick(['failed_images()', 'failed_images(kind=8)'])));
  emit(scope, `if (id == q) then`, reporting(label, attempt, code), 'end if');
  if (held)
    emit(
      scope,
      'if (id == q) then',
      reporting('lock', `lock (${held}, stat=stat)`, 'stat_unlocked_failed_image'),
      'end if',
    );
  emit(scope, ...choose<Probe>(scope, commonProbes)(scope, code), 'sync all (stat=stat)');
};

/** No image may get past the last statement, and the exit status tells of the error. */
const erring: Episode = (scope) => {
  const cause = choose(scope, [
    ['error stop'],
    [`error stop ${scope.random.integer(1, 99)}`],
    ["error stop 'on purpose'"],
    ['stop', 'stopped-images'],
    ['fail image', 'failed-images'],
  ]);
  const wait = has(scope, 'sync-images') ? scope.random.pick(['sync all', 'sync images (p)']) : 'sync all';
  chooseVictim(scope);
  emit(scope, 'sync all', `if (id == p) ${cause}`, wait, show('after-error'));
};

export const ending: Episode = (scope) => {
  if (scope.random.chance(0.55)) return;
  choose<Episode | undefined>(scope, [
    [undefined],
    [stopping, 'stopped-images'],
    [stopping, 'stopped-images'],
    [failing, 'failed-images'],
    [failing, 'failed-images'],
    [erring, 'error-termination'],
  ])?.(scope);
};
