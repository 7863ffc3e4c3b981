// How a team's images may end early: stopped, failed, or by error termination. `p` is the image that goes first.
import type { Code } from '../layout.js';
import { withStraggler } from './handshakes.js';
import { choose, dawdle, declare, emit, has, mayCompete, show, uses, type Episode, type Scope } from './scope.js';
import { newSyncVariable } from './sync-variables.js';
import { amongSurvivors, canFormTeams, inTeams } from './teams.js';
import { transfers } from './transfers.js';

/** Statements that must give the named STAT_ constant. */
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

const syncImages: Probe = ({ random, team }, code) =>
  reporting('sync-images', `sync images (${random.pick(['*', 'p', `[${team.me}, p]`])}, stat=stat)`, code);

const collective: Probe = ({ random }, code) => [
  'k = id',
  ...reporting('collective', random.pick(['call co_sum(k, stat=stat)', 'call co_broadcast(k, p, stat=stat)']), code),
];

const status: Probe = (_, code) => [show('image_status', `image_status(p) == ${code}`)];

const someProbe: Probe = (scope, code) =>
  choose<Probe>(scope, [[syncAll], [withMessage], [status], [syncImages, 'sync-images'], [collective, 'collectives']])(
    scope,
    code,
  );

/** Also sets `q`, the next image round the team. */
function chooseVictim(scope: Scope): void {
  const { size } = scope.team;
  emit(scope, `p = ${scope.random.pick(['1', size, `(${size} + 1)/2`])}`, `q = mod(p, ${size}) + 1`);
}

/** What a stopped image wrote stays readable. */
const stopping: Episode = (scope) => {
  const { random, team } = scope;
  const data = declare(scope, 'integer', 'a', '[*]');
  const code = 'stat_stopped_image';
  const stop = uses(scope, 'error-termination', 0.3) ? `stop ${random.integer(1, 99)}` : 'stop';
  chooseVictim(scope);
  emit(scope, `${data} = 9*id`, 'sync all', ...withStraggler(scope, [`if (${team.me} == p) ${stop}`]));
  emit(scope, ...syncAll(scope, code), show('get-stopped', `${data}[p]`), ...someProbe(scope, code));
  if (random.chance(0.3) && mayCompete(scope, 16)) {
    emit(scope, `if (${team.me} == q) ${show('stopped_images', 'any(stopped_images() == p)')}`);
  }
};

/** A statement that names a variable on the failed image, which must exist before the failure. */
const onFailedImage: Probe = (scope, code) => {
  const remote = (type: string, prefix: string): string => newSyncVariable(scope, type, prefix)('p');
  const [label, attempt] = choose<[string, () => string]>(scope, [
    [['get', () => `k = ${declare(scope, 'integer', 'a', '[*] = 0')}[p, stat=stat]`]],
    [['post', () => `event post (${remote('type(event_type)', 'event')}, stat=stat)`], 'events'],
    [['lock', () => `lock (${remote('type(lock_type)', 'guard')}, stat=stat)`], 'locks'],
    [['atomic', () => `call atomic_add(${remote('integer(atomic_int_kind)', 'atom')}, 1, stat)`], 'atomics'],
  ]);
  return reporting(label, attempt(), code);
};

/** The survivors still synchronise, and none ends before the others have finished asking. */
const failing: Episode = (scope) => {
  const { me } = scope.team;
  const code = 'stat_failed_image';
  const data = declare(scope, 'integer', 'a', '[*]');
  const asking = onFailedImage(scope, code);
  chooseVictim(scope);
  if (uses(scope, 'locks', 0.3)) {
    const held = newSyncVariable(scope, 'type(lock_type)', 'guard')('q');
    emit(scope, `if (${me} == p) lock (${held})`);
    asking.push(...reporting('lock', `lock (${held}, stat=stat)`, 'stat_unlocked_failed_image'));
  }
  emit(scope, `${data} = 0`, 'sync all', ...withStraggler(scope, [`if (${me} == p) fail image`]));
  emit(scope, `if (${me} == q) ${dawdle(scope)}`, `${data} = 9*id`, ...syncAll(scope, code));
  emit(scope, show('failed_images', `${data}[q]`, scope.random.pick(['failed_images()', 'failed_images(kind=8)'])));
  emit(scope, `if (${me} == q) then`, asking, 'end if', ...someProbe(scope, code), 'sync all (stat=stat)');
  if (has(scope, 'teams') && uses(scope, 'team-arguments', 0.5)) amongSurvivors(scope, transfers);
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
  const wait = uses(scope, 'sync-images', 0.5) ? 'sync images (p)' : 'sync all';
  chooseVictim(scope);
  emit(scope, 'sync all', `if (${scope.team.me} == p) ${cause}`, wait, show('after-error'));
};

export const ending: Episode = (scope) => {
  if (scope.random.chance(0.55)) return;
  const chosen = choose<Episode | undefined>(scope, [
    [undefined],
    [stopping, 'stopped-images'],
    [stopping, 'stopped-images'],
    [failing, 'failed-images'],
    [failing, 'failed-images'],
    [erring, 'error-termination'],
  ]);
  if (!chosen) return;
  if (!canFormTeams(scope) || !uses(scope, 'stopped-images', 0.3)) return chosen(scope);
  // END TEAM would report the image that is gone.
  inTeams(scope, (inner) => {
    chosen(inner);
    emit(inner, 'stop');
  });
};
