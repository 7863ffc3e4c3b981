// Counting with events. Their use for ordering is in handshakes.ts.
import { dawdle, declare, emit, mayCompete, neighbour, show, statement, type Episode } from './scope.js';
import { newSyncVariable } from './sync-variables.js';

const eventType = 'type(event_type)';

/** Each image takes its neighbour's posts in several helpings, and sees how many are left. */
const helpings: Episode = (scope) => {
  const { random } = scope;
  const at = newSyncVariable(scope, eventType, 'event');
  let left = random.integer(1, 5);
  emit(scope, `p = ${neighbour(scope.team, random.integer(0, 2))}`);
  emit(scope, `do k = 1, ${left}`, [`event post (${at('p')})`], 'end do', 'sync all');
  while (left > 0) {
    const threshold = random.integer(-1, left);
    const until = threshold === 1 && random.chance(0.5) ? [] : [`until_count=${threshold}`];
    emit(
      scope,
      ...statement(scope, 'event wait', at(), ...until),
      `call event_query(${at()}, k)`,
      show('event_query', 'k'),
    );
    left -= Math.max(threshold, 1);
  }
  emit(scope, 'sync all');
};

/** The last image waits once for the first two, one of which is late. */
const gather: Episode = (scope) => {
  const { me, size } = scope.team;
  const at = newSyncVariable(scope, eventType, 'event');
  const data = declare(scope, 'integer', 'a', '(2)[*]');
  const send = [`if (${me} == 1) ${dawdle(scope)}`, `${data}(${me})[${size}] = id`, `event post (${at(size)})`];
  const receive = [`event wait (${at()}, until_count=min(${size}, 2))`, show('event-gather', data)];
  emit(scope, `${data} = 0`, 'sync all', `if (${me} <= 2) then`, send, 'end if');
  emit(scope, `if (${me} == ${size}) then`, receive, 'end if');
};

export const events: Episode = (scope) => (scope.random.chance(0.4) && mayCompete(scope, 2) ? gather : helpings)(scope);
