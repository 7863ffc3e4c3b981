// Seeded numerical programs in the styles that the fast path covers. Many break a rule on purpose: they race, overflow,
// leave their bounds or use what is undefined.
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { uniformInt } from 'pure-rand/distribution/uniformInt';

const TYPES = { i: 'integer', k: 'integer(8)', r: 'real', d: 'real(8)', z: 'complex', w: 'complex(8)', l: 'logical' };
const NUMBERS = [...'ikrdzw'];
const converted = { i: 'int(@)', k: 'int(@, 8)', r: 'real(@, 4)', d: 'dble(@)', z: 'cmplx(@)', w: 'cmplx(@, kind=8)' };

const procedures = (t, type) => `
  elemental function twice_${t}(x) result(y)
    ${type}, intent(in) :: x
    ${type} :: y
    y = x
    if (abs(x) > 40) return
    y = x + x
  end function
  ${type} function total_${t}(x, start)
    ${type}, intent(in) :: x(2:)
    ${type}, optional, value :: start
    ${type} :: work(size(x))
    integer :: n
    total_${t} = 0
    if (present(start)) total_${t} = start
    work = x
    do n = ubound(x, 1), lbound(x, 1), -1
      total_${t} = total_${t} + work(n - 1)
    end do
  end function
  subroutine swap_${t}(x, y)
    ${type} :: x, y, kept
    kept = x
    x = y
    y = kept
  end subroutine
  subroutine fill_${t}(x, m, n, value)
    integer, intent(in) :: m, n
    ${type}, intent(out) :: x(m)
    ${type}, value :: value
    x(:n) = value
  end subroutine
  subroutine add_${t}(n, x, y)
    ${type} :: x(2, *), y(*)
    integer :: n, at
    do at = 1, n
      y(at) = y(at) + x(2 - mod(at, 2), (at + 1)/2)
    end do
  end subroutine
  subroutine perhaps_${t}(x, y)
    ${type}, intent(out) :: x
    ${type}, value :: y
    if (abs(y) > 1) x = y
  end subroutine`;

const library = `module parts
  implicit none
  type pair
    real(8) :: d = 1
    integer :: i
  contains
    procedure :: scaled
  end type
  type, extends(pair) :: triple
  contains
    procedure :: scaled => negated
  end type
  type box
    type(pair) :: p(2)
    real(8), allocatable :: held(:)
    integer, pointer :: aim => null()
  end type
  integer :: calls = 0
contains
  type(pair) function scaled(self, by)
    class(pair), intent(in) :: self
    real(8), intent(in) :: by
    calls = calls + 1
    scaled = pair(self%d*by, self%i + 1)
  end function
  type(pair) function negated(self, by)
    class(triple), intent(in) :: self
    real(8), intent(in) :: by
    negated%d = -self%d
    if (by > 0) negated%i = self%i
    if (by > 5) print *, 'by', by
  end function
  subroutine renew(p, i)
    type(pair), intent(out) :: p
    integer, value :: i
    if (i /= 2) p%i = i
  end subroutine
  ${NUMBERS.map((t) => procedures(t, TYPES[t])).join('')}
end module`;

export function numericalProgram(seed) {
  const random = xoroshiro128plus(seed);
  const between = (least, most) => uniformInt(random, least, most);
  const pick = (list) => list[between(0, list.length - 1)];
  const choose = (...ways) => pick(ways)();
  const rarely = (rare, usual) => (between(0, seed % 2 ? 60 : 400) === 0 ? rare : usual);
  const indices = [];

  const index = () => rarely('7', pick([`${between(1, 6)}`, `1 + modulo(${pick(['i1', ...indices])}, 6)`, ...indices]));
  const constant = (t) =>
    t === 'l'
      ? pick(['.true.', '.false.'])
      : converted[t].replace('@', rarely('2000000000', pick(['2', '-3', '1', '7', '2.5', t === 'i' ? '50000' : '9'])));
  const variable = (t) =>
    pick([
      ...[`${t}1`, `${t}2`, `${t}s`, `${t}a(${index()})`, `${t}c(${index()})`, `${t}m(${index()}, ${index()} - 1)`],
      ...({ d: ['p%d', `b%held(${index()})`, 'b%p(2)%d', 'w1%im'], i: ['p%i', 'b%aim', 'either%i'] }[t] ?? []),
    ]);
  const section = (t) =>
    pick([
      `${t}a(1:3)`,
      `${t}a(6:1:-2)`,
      `${t}c(2:4)`,
      `${t}c(4:)`,
      `${t}m(${index()}, ::2)`,
      `${t}m(:3, 1)`,
      rarely(`${t}a(aimed:5)`, `${t}a(4:)`),
    ]);

  function expression(t, depth, isArray = false) {
    const same = () => expression(t, depth - 1, isArray);
    const scalar = (of = t) => expression(of, depth - 1);
    const array = (of = t) => expression(of, depth - 1, true);
    const like = (of) => expression(of, depth - 1, isArray);
    if (depth <= 0) return isArray ? section(t) : pick([variable(t), variable(t), constant(t)]);
    const general = [same, () => `merge(${same()}, ${scalar()}, ${like('l')})`];
    if (isArray)
      general.push(
        () => `cshift(${same()}, ${between(-4, 4)})`,
        () => `[${scalar()}, ${scalar()}, ${scalar()}]`,
        () => `eoshift(${same()}, 1)`,
      );
    if (t === 'l') {
      const of = pick([...'ikrd']);
      return choose(
        ...general,
        () => `(${like(of)} ${pick(['<', '>=', '==', '/='])} ${scalar(of)})`,
        () => `(${same()} ${pick(['.and.', '.or.', '.neqv.'])} (.not. ${same()}))`,
        () => (isArray ? same() : `${pick(['any', 'all'])}(${array()})`),
      );
    }
    const ways = [
      ...general,
      () => `(${same()} ${pick([...'+-*'])} ${scalar()})`,
      () => `(${scalar()} ${pick([...'+-'])} ${same()})`,
      () => `(${same()}/${rarely(scalar(), constant(t))})`,
      () => `(-${same()}**${pick(['2', '3', '0'])})`,
      () => converted[t].replace('@', like(pick(NUMBERS))),
      () => `twice_${t}(${same()})`,
    ];
    if (!isArray) {
      ways.push(
        () => `sum(${array()}${pick(['', `, mask=${array('l')}`])})`,
        () => `dot_product(${array()}, ${array()})`,
        () => `total_${t}(${array()}${pick(['', `, ${scalar()}`])})`,
      );
    }
    if ('ikrd'.includes(t)) {
      ways.push(
        () => `${pick(['max', 'min', 'sign', 'dim'])}(${same()}, ${scalar()})`,
        () => `${pick(['mod', 'modulo'])}(${same()}, ${constant(t)})`,
        () => (isArray ? `abs(${same()})` : `${pick(['maxval', 'minval'])}(${array()})`),
      );
    }
    if ('ik'.includes(t))
      ways.push(() => `${pick(['iand', 'ieor'])}(${same()}, ishft(${scalar()}, ${between(-3, 3)}))`);
    else ways.push(() => `${pick(['sqrt', 'sin'])}(${same()})`);
    if (t === 'i' && !isArray)
      ways.push(
        () => `count(${array('l')})`,
        () => `size(${section('r')})`,
        () => 'this_image()',
      );
    return choose(...ways);
  }

  /** Keeps the numbers small, so that most programs get to their ends. */
  const tamed = (t, value) =>
    'ikrd'.includes(t) ? (between(0, 9) === 0 ? value : `mod(${value}, ${converted[t].replace('@', '97')})`) : value;
  const block = (depth) => Array.from({ length: between(1, 4) }, () => statement(depth)).join('\n');

  function loop(depth) {
    const name = `n${indices.length + 1}`;
    const control = pick(['1, 6', '5, 2, -2', `${index()}, 4`]);
    indices.push(name);
    const body = `${block(depth - 1)}\nif (${expression('l', 1)}) ${pick(['cycle', 'cycle', 'exit'])}\n${block(depth - 1)}`;
    indices.pop();
    return `do ${name} = ${control}\n${body}\nend do`;
  }

  /** Its statements may call only pure procedures. */
  function concurrent(t) {
    const pure = (value) => (value.includes('total_') ? constant(t) : value);
    const target = () => pick([`${t}a(m1)`, `${t}c(m1)`, `${t}m(m1, m2)`, `${t}m(m1, :)`, `${t}m(m1, m2)`, `${t}2`]);
    const assignment = () => `${target()} = twice_${t}(${pick([`${t}m(m1, m2)`, pure(expression(t, 1))])})`;
    if (between(0, 1)) return `do concurrent (m1 = 1:6, m2 = 0:1)\n${assignment()}\n${assignment()}\nend do`;
    return `do concurrent (m1 = 2:5)\ndo concurrent (m2 = 0:3, m2 /= m1)\n${assignment()}\nend do\nend do`;
  }

  function statement(depth) {
    const [t, number] = [pick(Object.keys(TYPES)), pick(NUMBERS)];
    const value = (of, isArray) => tamed(of, expression(of, between(0, 3), isArray));
    const simple = [
      () => `${variable(t)} = ${value(t)}`,
      () => `${variable(t)} = ${value(t)}`,
      () => `${section(t)} = ${value(t, between(0, 3) > 0)}`,
      () => `where (${value('l', true)}) ${section(t)} = ${value(t, true)}`,
      () => `call swap_${number}(${variable(number)}, ${variable(number)})`,
      () => `call perhaps_${number}(${variable(number)}, ${value(number)})`,
      () => `call fill_${number}(${section(number)}, 3, ${rarely(2, 3)}, ${value(number)})`,
      () =>
        `call add_${number}(${rarely(5, 3)}, ${number}m(${index()}, ${rarely(5, 1)}), ${number}${pick([...'ac'])}(3))`,
      () => `${pick(['p', 'b%p(1)'])} = ${pick(['p', 'either', 'b%p(2)'])}%scaled(${value('d')})`,
      () => `call renew(${pick(['p', 'b%p(2)'])}, ${index()})`,
      () => `if (${value('l')}) print *, ${variable(t)}`,
      () => rarely(`${variable(t)} = ${t}c(${index()})[1]`, `${t}1 = ${value(t)}`),
    ];
    if (depth === 0) return choose(...simple);
    return choose(
      () => choose(...simple),
      () => loop(depth),
      () => loop(depth),
      () => concurrent(number),
      () => `if (${value('l')}) then\n${block(depth - 1)}\nelse\n${block(depth - 1)}\nend if`,
      () => `select case (${index()})\ncase (2:3)\n${block(depth - 1)}\ncase default\n${block(depth - 1)}\nend select`,
      () => `associate (x => ${variable(t)}, y => ${value(t, true)})\n${block(depth - 1)}\nx = y(2)\nend associate`,
      () => `block\n${TYPES[t]} :: own\nown = ${value(t)}\n${block(depth - 1)}\n${variable(t)} = own\nend block`,
    );
  }

  const each = (line) => Object.keys(TYPES).map(line).join('\n');
  const exchange = () => `${pick(NUMBERS).replace(/./, '$&c(5:6)[3 - this_image()] = $&a(1:2)')}`;
  const barrier = () => (between(0, 9) === 0 ? '' : 'sync all');
  const text = `${library}
use parts
implicit none
${each((t) => `${TYPES[t]} :: ${t}1, ${t}2, ${t}s[*], ${t}a(6), ${t}c(6)[*], ${t}m(6, 0:5)`)}
type(pair) :: p
type(box) :: b
class(pair), allocatable :: either
integer, target :: aimed = 4
integer :: round, n1, n2, n3, m1, m2
${each((t) => ['1', '2', 's', 'a', 'c', 'm'].map((name) => rarely('', `${t}${name} = ${constant(t)}`)).join('\n'))}
p%i = 1
b%p%i = 2
b%held = da
b%aim => aimed
allocate (either, source=${pick(['pair', 'triple'])}(3, 4))
do round = 1, 3
${block(2)}
${barrier()}
${exchange()}
${barrier()}
${block(2)}
end do
${each((t) => `print *, ${t}1, ${t}2, ${t}s, ${t}a, ${t}c, ${t}m`)}
print *, p, b%p, b%held, aimed, either%i, calls, round
end`;
  return text.replace(/(.{100,}?,)(?=.)/g, '$1 &\n');
}
