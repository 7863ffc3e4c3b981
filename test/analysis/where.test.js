import t from 'tap';
import { runSource } from '../programs.js';

const valuesAfter = (statements) =>
  runSource(`integer :: a(4) = [1, 0, 2, 8]\n${statements}\nprint '(*(i2))', a\nend`, { images: 1 }).stdout;

t.equal(valuesAfter('where (a /= 0)\nwhere (4 / a > 1) a = 9\nend where'), ' 9 0 9 8\n', 'an inner mask is masked');
t.equal(
  valuesAfter('where (a == 0)\na = 5\nelsewhere (4 / a > 2)\na = 6\nelsewhere\na = 7\nend where'),
  ' 6 5 7 7\n',
  'each element takes the first branch that selects it',
);
t.equal(
  valuesAfter('where (a == 8)\na = 0\nelsewhere (4 / (a + 1) > 1)\na = 3\nend where'),
  ' 3 3 2 0\n',
  'a later mask leaves out elements that an earlier branch has changed',
);
t.equal(
  valuesAfter('where (a == 0)\nelsewhere (4 / a == 2)\na = 3\nend where'),
  ' 1 0 3 8\n',
  'and does not divide there',
);
