// A CRITICAL construct has a saved lock of its own. The construct that takes its name lets EXIT reach the unlocking.
//
//   block; type(coracle_lock_type), save :: lock; call coracle_critical(lock)
//   name: if (.true.) then; …; end if name; call coracle_end_critical(lock); end block
import type { Construct, StatementOf } from '../../reference/syntax/ast.js';
import { outcomeOf, reporting } from './outcomes.js';
import { Site, type Context } from './site.js';

export function critical(context: Context, head: StatementOf<'critical'>, { end }: Construct): void {
  const site = new Site(context);
  const lock = site.local(`type(${site.runtime('lock_type')}), save, target`, 'lock');
  const enter = reporting(site, outcomeOf(site, head), 'critical', lock);
  site.file.replace(head, [...site.opening, ...enter, ...site.after, 'if (.true.) then']);
  site.file.replace(end, [`end if ${head.constructName ?? ''}`, site.call('end_critical', lock), ...site.closing]);
}
