// Inquiries about a coarray's cobounds.
import { coarrayOf, coboundsOf, newCoarray } from './places.js';
import { emit, show, uses, type Episode } from './scope.js';
import { randomType } from './types.js';

export const inquiries: Episode = (scope) => {
  const { random, places } = scope;
  const place = places.length > 0 ? random.pick(places.slice(-3)) : newCoarray(scope, randomType(scope), []);
  const coarray = coarrayOf(place);
  const cobounds = coboundsOf(place);
  const dimension = random.integer(1, cobounds.length);
  const kind = uses(scope, 'kinds', 0.2) ? ', kind=8' : '';
  const cosubscripts = cobounds.map(({ lower }) => lower + random.integer(-1, 3));
  const questions = [
    `this_image(${coarray})`,
    `this_image(${coarray}, ${dimension})`,
    `lcobound(${coarray}${kind})`,
    `ucobound(${coarray}${kind})`,
    `ucobound(${coarray}, ${dimension}${kind})`,
    `image_index(${coarray}, [${cosubscripts.join(', ')}])`,
    `image_index(${coarray}, this_image(${coarray}))`,
  ];
  for (const question of random.shuffled(questions).slice(0, 2)) emit(scope, show(question.split('(')[0], question));
};
