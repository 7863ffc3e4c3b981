// The expected values follow from the clauses named, or else are gfortran's.
import t from 'tap';
import { printed } from '../programs.js';

const withFile = (records, statements) =>
  printed(`character(9) s; integer a(2); namelist /g/ a
    open (1, status='scratch'); write (1, '(a)') ${records.map((record) => `'${record}'`)}; rewind 1
    ${statements}
    end`);

t.test('a READ that fails passes its record', async (t) => {
  for (const control of ["'(i3)'", '*']) {
    const reading = `read (1, ${control}, iostat=i) k; read (1, ${control}) k; print *, i > 0, k`;
    t.equal(withFile(['age x', '12'], reading), 'T 12');
  }
  t.equal(withFile(['&g b=1 /', '&g a=2*3 /'], 'read (1, g, iostat=i); read (1, g); print *, i > 0, a'), 'T 3 3');
  t.equal(withFile(['x7'], "read (1, '(i1)', advance='no', iostat=i) k; read (1, *) k; print *, k"), '7');
});

t.test('non-advancing output goes on from its position, not from its end (12.3.4.2)', async (t) => {
  const writing = (next) =>
    `write (1, '(a,t1,a)', advance='no') 'xxxxx', 'a'; ${next}; rewind 1; read (1, *) s; print *, s`;
  t.equal(withFile([''], writing("write (1, '(a)') 'bc'")), 'abcxx');
  t.equal(withFile([''], writing('continue')), 'axxxx');
});

t.test('$ keeps the record when the format reverts', async (t) => {
  t.equal(printed("print '(i1,$)', 1, 2; print '(i1)', 3; end"), '123');
});

t.test('only what is read of a format or an internal file need be defined (12.4, 13.2.2)', async (t) => {
  t.equal(printed("character(9) f(2); f(1)(:6) = '(i2.2)'; print f, 1; end"), '01');
  t.match(printed('character(9) f; f(:6) = \'(")"\'; print f; end'), /undefined/);
  t.equal(printed("character s(2); s(1) = '4'; read (s, *) k; print *, k; end"), '4');
  t.match(printed("character s(2); s(1) = '4'; read (s, *) k, j; end"), /record 2 .* undefined/);
});

t.test('input follows the rounding mode (13.7.2.3.8)', async (t) => {
  const gap = (text, type) =>
    printed(`${type} u, d, z; character(9) :: s = '${text}'
      read (s, '(ru,f9.0)') u; read (s, '(rd,f9.0)') d; read (s, *, round='zero') z
      print *, u == d, u == nearest(d, 1.), z == d; end`);
  for (const type of ['real', 'real(8)']) {
    t.equal(gap('0.1', type), 'F T T');
    t.equal(gap('-.7e3', type), 'T F T');
    t.equal(gap('-0.007', type), 'F T F');
    t.equal(gap('1e-999', type), 'F T T');
  }
});

t.test('specifiers of OPEN that conflict, and records that are too long (12.5.6)', async (t) => {
  const fails = (statements) => printed(`${statements}; print *, i /= 0; end`);
  for (const specifiers of ["form='unformatted', pad='no'", "access='direct', recl=4, position='append'"])
    t.equal(fails(`open (1, status='scratch', ${specifiers}, iostat=i)`), 'T', specifiers);
  t.equal(fails('open (2_8**32 + 1, iostat=i)'), 'T');
  t.equal(fails("open (1, file='a'); open (1, recl=5, iostat=i)"), 'T');
  t.equal(fails("open (1, file='a'); open (1, pad='no', iostat=i)"), 'F');
  t.equal(fails("open (1, file='a', form='unformatted', recl=4); write (1, iostat=i) 1, 2"), 'T');
});

t.test('ENDFILE leaves the form of a new file open', async (t) => {
  t.equal(printed('endfile 8; rewind 8; read (8, iostat=i) k; print *, i; end'), '-1');
});

t.test('namelist input: a name apart from its =, a parent component, and a group in one string', async (t) => {
  t.equal(withFile(['&g a ! note', '', '= 1', '2/'], 'read (1, g); print *, a'), '1 2');
  const source = `type a; integer i; end type; type, extends(a) :: b; integer j; end type
    type(b) x; character(80) s; namelist /g/ x
    s = '&g x%a%i=1 x%j=2 /'; read (s, g); write (s, g); x = b(0, 0); read (s, g); print *, x; end`;
  t.equal(printed(source), '1 2');
});

const tagged = (reading, main) =>
  printed(`module m
    private; public :: t, read(formatted), write(formatted)
    type t; integer i; end type
    interface read(formatted); module procedure get; end interface
    interface write(formatted); module procedure put; end interface
    contains
    ${[
      ['get', 'inout', reading],
      ['put', 'in', "write (unit, '(a,i2)', iostat=status) kind(:1), x%i"],
    ]
      .map(
        ([name, intent, body]) => `subroutine ${name}(x, unit, kind, v, status, message)
      class(t), intent(${intent}) :: x; integer, intent(in) :: unit, v(:); character(*), intent(in) :: kind
      integer, intent(out) :: status; character(*), intent(inout) :: message; character c
      ${body}
      end subroutine`,
      )
      .join('\n')}
    end module
    use m
    type pair; integer k; type(t) p(2); end type
    type(t) x; type(pair) y; character(99) s; namelist /g/ x, y
    ${main}
    end`);

t.test('defined input and output (12.6.4.8)', async (t) => {
  const field = "read (unit, '(1x,i2)', iostat=status) x%i";
  t.equal(tagged(field, "print '(dt)', t(3)"), 'D 3');
  t.equal(tagged(field, 'x = t(1); y = pair(2, [t(3), t(4)]); print g'), '&G X=N 1 Y%K=2 , Y%P=N 3,N 4 /');
  t.equal(tagged(field, "s = '&g y=5,N 6,N17 x=N 8/'; read (s, g); print *, x%i, y%k, y%p%i"), '8 5 6 17');
  const sized = "open (1, status='scratch'); write (1, '(a)') '1234567', '8'; rewind 1";
  t.equal(
    tagged(
      "read (unit, '(i3)', iostat=status) x%i",
      `${sized}; read (1, '(i2,dt)', advance='no', size=n) k, x; print *, x%i, n`,
    ),
    '345 5',
  );
  const counting =
    "do n = 0, 20; read (unit, '(a)', iostat=status) c; if (status /= 0) exit; end do; x%i = n; status = 0";
  t.equal(tagged(counting, `${sized}; read (1, '(dt)') x; read (1, *) k; print *, x%i, k`), '7 8');
  t.equal(tagged('inquire (unit, size=n, iostat=status)', "s = ''; read (s, '(dt)', iostat=i) x; print *, i"), '5018');
});

t.test('seeds that are close give unrelated draws, and GET gives back what was PUT', async (t) => {
  const source = `real x(8, 200); integer got(4)
    do k = 1, 200; call random_seed(put=[0, 0, 0, k]); call random_number(x(:, k)); end do
    print *, all(abs(sum(x, 2) / 200 - 0.5) < 0.1), all(abs(count(x(:, 2:) > x(:, :199), 2) - 100) < 20)
    call random_seed(put=[1, -2, 3, 4]); call random_seed(get=got); print *, got
    do k = 1, 2; call random_init(.false., .false.); call random_number(x(:, k)); end do
    print *, count(x(:, 1) == x(:, 2))
    end`;
  t.equal(printed(source), 'T T 1 -2 3 4 0');
});
