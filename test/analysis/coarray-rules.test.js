// The static rules on coarrays in the forms that cases/constraints/ leaves out, and on both sides.
import t from 'tap';
import { compile } from '../../dist/reference/index.js';
import { checkSource, hostWith } from '../programs.js';

const shared = `module m; use iso_fortran_env; use iso_c_binding
type plain; integer :: i = 0; contains; procedure :: show; procedure, nopass :: idle; end type
type, extends(plain) :: fancy; end type
type holder; integer, allocatable :: c[:]; end type
type outer; type(holder) :: h; end type
type varied; class(plain), allocatable :: p, ps(:); end type
type nest; type(varied), allocatable :: v; end type
type linked; integer, pointer :: p; end type
type chain; type(linked), allocatable :: l; end type
type calling; procedure(idle), pointer, nopass :: f; end type
type handle; type(c_ptr) :: p; integer :: i; end type
type guarded; type(lock_type), allocatable :: l; end type
type signals; type(event_type), allocatable :: e[:]; end type
type pair; integer :: i, v(3); end type
type(plain) :: pl[*]; type(varied) :: va[*]; type(nest) :: ne[*]; type(linked) :: li[*]; type(chain) :: ch[*]
type(calling) :: ca[*]; type(handle) :: ha[*]; type(pair) :: pa[*], pas(3)[*]; type(holder) :: ho
class(plain), allocatable :: po[:], pos(:)[:]; type(team_type) :: team; type(event_type) :: ev[*]
type(lock_type) :: lo[*]; type(notify_type) :: no[*]; integer :: x[*], y[*], a(4)[*], g[2, *], n, ns(3)
integer, volatile :: vo[*]; character(9) :: text, word[*]
contains
subroutine show(self); class(plain) :: self; end
subroutine idle; end
subroutine explicit(d); integer :: d(2)[*]; end
subroutine unlimited(d); class(*) :: d; end
subroutine wipe(d); class(*), intent(out) :: d; end
subroutine watch(d); integer, volatile :: d; end
end`;

const procedure = (declarations, statements = '') => `contains\n${declarations}\n${statements}\nend`;
const operation = (declarations) =>
  `call co_reduce(n, f) ! OPERATION\n${procedure(`pure function f(p, q); ${declarations}`)}`;

// Each is the body of a main program. A comment holds part of the error on its line; all else conforms.
const programs = {
  declarations: [
    'type(c_funptr), allocatable :: f(:)[:] ! C_FUNPTR',
    'type(c_ptr) :: p ! C_PTR\ncodimension p[*]',
    'type(handle) :: fine[*]',
    'integer, external :: f[*] ! is a procedure',
    'type(holder), external :: f ! coarray component',
    'type(lock_type), external :: f ! LOCK_TYPE',
    'implicit type(event_type) (e)\nevent post (each) ! must be a coarray',
    'type(guarded) :: each ! must be a coarray',
    'type(guarded) :: each[*]\ntype(signals) :: all',
    'type t; type(lock_type), pointer :: l; end type\ntype(t) :: each',
    'type, extends(lock_type) :: t; end type\ntype(t) :: each ! must be a coarray',
    'type, extends(plain) :: t ! parent type\ntype(guarded), allocatable :: g\nend type',
    'type, extends(guarded) :: t; type(event_type) :: e; end type',
    'type, extends(holder) :: t; integer, allocatable :: d[:]; end type',
    'type t\ntype(outer) :: o(2) ! must be a scalar\nend type',
    'type t\ntype(t), allocatable :: next ! must be a scalar\ninteger, allocatable :: c[:]\nend type',
    'type(outer) :: many(2)\ntype(outer), allocatable :: some(:)',
    'block\ntype(outer) :: o ! warning: SAVE\nend block',
    'block\ntype(outer), save :: o\ntype(outer), allocatable :: p\nend block',
    procedure('subroutine s(d)\ntype(guarded), intent(out) :: d[*] ! INTENT(OUT)'),
    procedure('subroutine s(d)\nclass(outer), intent(out) :: d ! INTENT(OUT)'),
    procedure('subroutine s(d)\nclass(*) :: d[*]'),
    'interface\nsubroutine s(d) bind(c)\ninteger :: d[*] ! BIND(C)\nend\nend interface',
    'abstract interface\nfunction f()\ninteger, allocatable :: f[:] ! function result\nend\nend interface',
    'volatile ho ! VOLATILE',
    'volatile n\nasynchronous x',
    'end\nsubmodule (m) child\nvolatile x ! VOLATILE',
    'end\nsubmodule (m) child\ninteger :: own[*]\ntype(holder) :: kept\nvolatile own',
    'end\nmodule parent\ninterface\nmodule subroutine s(d)\ninteger, value :: d[*] ! VALUE\nend\nend interface',
    `integer :: own[*]\n${procedure('subroutine s\nvolatile own ! VOLATILE')}`,
    'block\ninteger, save :: own[*]\nvolatile own\nend block',
    'integer :: own(2)[*]\ndata (own(i)[1], i = 1, 2) /1, 2/ ! DATA',
    'integer :: own[*]\ndata own /1/',
  ],
  'coindexed objects': [
    'print *, c_associated(ha[1]%p) ! C_PTR',
    'n = ha[1]%i\ncall unlimited(ha[1])',
    'type(nest) :: copy\ncopy = ne[1] ! polymorphic component',
    'call unlimited(va[1]%ps(1)) ! polymorphic part',
    'call ne[1]%v%p%idle() ! polymorphic part',
    'n = va[1]%p%i + size(va[1]%ps) + storage_size(va[1])\nprint *, allocated(va[1]%p), same_type_as(va[1]%p, pl)',
    'call pl[1]%show()\ncall po[1]%idle()\npl = po[1]',
    'call po[1]%show() ! polymorphic coindexed',
    'call unlimited(pos(1)[1]) ! polymorphic coindexed',
    'po[1] = pl ! polymorphic variable',
    'select type (p => va[1]%p) ! polymorphic part\nend select',
    'select type (po)\ntype is (fancy)\npo[1] = fancy(1)\ncall unlimited(po[1])\nend select',
    'select type (pos)\nclass is (fancy)\npos(1)[1]%plain = pl\ncall unlimited(pos(1)[1]%plain)\nend select',
    'select type (pos)\ntype is (fancy)\npos(1) = fancy(1)\npos(:)[1] = fancy(2)\nend select',
    'associate (v => va)\ncall unlimited(v[1]%p) ! polymorphic part\nend associate',
    'associate (p => po)\ncall unlimited(p[1]) ! polymorphic coindexed\nend associate',
    'associate (p => pos(1))\ncall unlimited(p[1]) ! polymorphic coindexed\nend associate',
    'call ca[1]%f() ! procedure pointer',
    'print *, associated(ca[1]%f) ! procedure pointer',
    'call ca%f()',
    'call unlimited(ca[1]) ! pointer component',
    'procedure(), pointer :: s\ncall s(li[1]) ! pointer component',
    'print *, transfer(li[1], n) ! pointer component',
    'li = linked(x[1]) ! coindexed',
    'print *, associated(li%p, x[1]) ! coindexed',
    'call c_f_pointer(c_null_ptr, li[1]%p) ! this image',
    'associate (v => vo)\ncall watch(v[1]) ! VOLATILE\nend associate',
    'call watch(vo)\ncall watch(x[1])',
    `call s(word[1]) ! coindexed scalar\n${procedure('subroutine s(d); character :: d(9)')}`,
    procedure('pure subroutine s(d); type(linked), intent(inout) :: d[*]', 'd[1]%p = 1 ! pure procedure'),
    procedure('pure subroutine s(d, e); type(chain), intent(inout) :: d[*], e', 'e = d[1] ! pure procedure'),
    procedure(
      'pure subroutine s(d); type(linked), intent(inout) :: d[*]; type(linked), allocatable :: e',
      'allocate (e, source=d[1]) ! pure procedure',
    ),
    procedure('pure subroutine s(d, e); type(handle), intent(inout) :: d[*], e', 'e = d[1]'),
    'integer, target :: own[*]\ninteger, pointer, volatile :: p\np => own ! VOLATILE',
    'integer, target, volatile :: own(2)[*]\ninteger, pointer, volatile :: p\np => own(1)',
  ],
  'coarray dummies': [
    'call explicit(pas%i) ! simply contiguous',
    'call explicit(pas(:)%v(1)) ! simply contiguous',
    'call explicit(pa%v)\ncall explicit(pas(2)%v(2:))\ncall explicit(a(2))',
    procedure('subroutine s(d); integer :: d(:)[*]', 'call explicit(d) ! simply contiguous'),
    procedure('subroutine s(d); integer, contiguous :: d(:)[*]', 'call explicit(d)'),
    'associate (b => a)\ncall explicit(b)\nend associate',
    'call s(x) ! explicit interface\nend\nsubroutine s(d); integer :: d[*]',
    'call s(x)\nend\nsubroutine s(d); integer :: d',
  ],
  allocation: [
    'class(*), allocatable :: u[:]\nallocate (u[*], mold=team) ! TEAM_TYPE',
    'class(*), allocatable :: u\nallocate (team_type :: u)\nallocate (u, source=c_null_ptr)',
    'class(holder), allocatable :: h\nallocate (holder :: h)\nallocate (h, mold=ho)',
    'type(signals), allocatable :: s\ntype(signals) :: model\nallocate (s, source=model) ! SOURCE=',
    'type(lock_type), allocatable :: l[:]\nallocate (l[*], mold=lo)\ndeallocate (l)',
    'type(outer), allocatable :: o\ncritical\nallocate (o)\ndeallocate (o) ! image control\nend critical',
    'class(plain), allocatable :: from[:]\ntype(plain), allocatable :: to[:]\ncall move_alloc(from, to) ! polymorphic',
    'type(event_type), allocatable :: from[:], to[:]\ncall move_alloc(from, to) ! EVENT_TYPE',
    'integer, allocatable :: c[:, :]\nallocate (c[:2, *]) ! ',
    'integer, allocatable :: c[:, :]\nallocate (c[2, 2]) ! ',
  ],
  'image control': [
    'sync images (ns, stat=ns(2)) ! depend on',
    'sync images ([1, max(1, -n)], stat=n) ! depend on',
    'sync images (len_trim(text), errmsg=text) ! depend on',
    'sync images (ns(1), stat=ns(2))\nsync images (len(text), errmsg=text)\nsync images (kind(n), stat=n)',
    'character(9, 4) :: wide\nsync all (errmsg=wide) ! default character',
    'change team (team, b[*] => x, b[*] => y) ! only once\nend team',
    'change team (team, b[*] => x, c[*] => b) ! only once\nend team',
    'change team (team, b[*] => ho%c) ! warning: name of a coarray\nend team',
    'change team (team, b[*] => n) ! coarray\nend team',
    'change team (team, b[*] => x, c[2, *] => y)\ngo to 1\n1 end team',
    'c: critical\ndo\nexit\nend do\nexit c\ngo to 1\n1 end critical c',
    'critical\nread (*, *, end=1) n ! cannot leave\nend critical\n1 continue',
    'critical\nblock\ncall co_max(n) ! CRITICAL\nend block\nend critical',
    'critical\ncall atomic_add(x, 1)\nnotify wait (no)\nerror stop\nend critical',
    'do concurrent (i = 1:2) local_init(ho) ! coarray\nend do',
    'do concurrent (i = 1:2) shared(x) reduce(+:y)\nend do',
    procedure('subroutine s(l); type(lock_type), intent(in) :: l[*]', 'lock (l[1]) ! INTENT(IN)'),
    procedure('subroutine s(t); type(team_type), intent(in) :: t', 'form team (1, t) ! INTENT(IN)\nsync team (t)'),
    'do\nchange team (team)\ncycle ! cannot leave\nexit ! cannot leave\nend team\nend do',
    'namelist /group/ ev\nread (*, nml=group) ! EVENT_TYPE',
    'call wipe(lo) ! LOCK_TYPE\ncall unlimited(lo)',
    'read *, ev ! EVENT_TYPE',
    'associate (e => ev)\ne = ev ! EVENT_TYPE\nevent post (e[1])\nend associate',
  ],
  intrinsics: [
    operation('integer, intent(in) :: p(1), q; integer :: f'),
    operation('real, intent(in) :: p, q; integer :: f'),
    operation('integer, intent(in), pointer :: p, q; integer :: f'),
    operation('integer, intent(in), optional :: p, q; integer :: f'),
    operation('integer, intent(in) :: p[*], q[*]; integer :: f'),
    operation('integer, intent(in) :: p, q; integer, allocatable :: f'),
    operation('integer, intent(in) :: p, q; integer :: f(1)'),
    operation('integer, intent(in) :: p, q; value p; integer :: f'),
    operation('integer, intent(in) :: p, q; target q; integer :: f'),
    `call co_reduce(ns, f)\n${procedure('pure integer function f(p, q); integer, value :: p, q')}`,
    `call co_reduce(pl, f) ! polymorphic\n${procedure('pure type(plain) function f(p, q); class(plain), intent(in) :: p, q')}`,
    'call co_broadcast(po, 1) ! polymorphic\ncall co_broadcast(po%i, 1)',
    'call co_sum(a([1, 2])) ! vector subscript',
    procedure('subroutine s(d); integer :: d(*)', 'call co_sum(d) ! size\ncall co_sum(d(:2))'),
    'integer(1) :: small\ninteger(2) :: enough\ncall co_sum(n, stat=small) ! range\ncall co_sum(n, stat=enough)',
    'call atomic_ref(n, x, stat=y[1]) ! coindexed',
    'integer(8) :: wide\ncall atomic_fetch_add(x, 1, wide) ! kind of ATOM\ncall atomic_ref(wide, x)\ncall atomic_add(x, wide)',
    'call atomic_cas(x, n, 1_8, 2) ! kind of ATOM\ncall atomic_cas(x, n, 1, 2_2) ! kind of ATOM',
    procedure(
      'subroutine s(d); integer, intent(in) :: d[*]',
      'call atomic_add(d[1], 1) ! INTENT(IN)\ncall atomic_ref(n, d)',
    ),
    'integer(2) :: small\ncall event_query(ev, small) ! range',
    'n = this_image(g, 3) ! corank\nn = this_image(g, 2)\nn = ucobound(x, dim=0) ! corank',
    'n = this_image(dim=1) ! only with a coarray',
    'n = image_index(g, [1]) ! size is the corank\nn = image_index(g, ns(:2))\nn = image_index(g, ns(:n))',
    'n = num_images(team, team_number=1) ! not both',
    'print *, coshape(x[1]) ! must be a coarray\nprint *, coshape(ho%c), lcobound(a(1))',
    'team = get_team(1.0) ! LEVEL',
  ],
};

function fits(comment = '', severity, message) {
  const [, expected = 'error', part] = /^(?:(warning): )?(.*)/.exec(comment);
  return severity === expected && message.includes(part);
}

for (const [topic, bodies] of Object.entries(programs)) {
  t.test(topic, async (t) => {
    for (const body of bodies) {
      const source = `use m\n${body}\nend\n${shared}`;
      const { diagnostics } = compile(['a.f90'], {}, hostWith({ 'a.f90': source }));
      const comments = source.split('\n').map((line) => line.split(' ! ')[1]);
      t.same(
        diagnostics.map(({ severity, span: { line }, message }) =>
          fits(comments[line - 1], severity, message) ? line : `${line}: ${message}`,
        ),
        comments.flatMap((comment, index) => (comment === undefined ? [] : [index + 1])),
        body.replaceAll('\n', '; '),
      );
    }
  });
}

const conforming = {
  'results may be coindexed where no rule forbids it': `use iso_fortran_env
    integer :: s(4)[*] = -1, x[*] = 7; logical :: got[*] = .false.; integer, allocatable :: a(:)
    type(lock_type) :: l[*]; type(event_type) :: e[*]
    if (this_image() == 1) then
      allocate (a(1), stat=s(1)[2]); call atomic_ref(s(2)[2], x); call atomic_fetch_add(x, 1, s(3)[2])
      call event_query(e, s(4)[2]); lock (l, acquired_lock=got[2]); unlock (l)
    end if
    sync all
    if (this_image() == 2 .and. (any(s /= [0, 7, 7, 0]) .or. .not. got)) error stop
    end`,
  'a saved coarray takes its cobounds on each entry': `call s(1); call s(2)
    contains
    subroutine s(n)
      integer, save :: calls[n, 0:*] = 0
      calls = calls + 1
      sync all
      if (ucobound(calls, 1) /= n .or. image_index(calls, [1, 1]) /= merge(2, 0, n == 1)) error stop 1
      if (calls[n, 0] /= n) error stop 2
      sync all
    end
    end`,
};

for (const [behaviour, source] of Object.entries(conforming)) {
  const { verdict, outcomes } = checkSource(source, { images: 2 });
  t.same([verdict, outcomes.map(({ status }) => status)], ['clean', [0]], behaviour);
}
