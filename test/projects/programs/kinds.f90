! Prints kinds and values that gfortran's options for default kinds change.
module boxes
  type box
    integer :: n = 7
  end type
  interface write(formatted)
    module procedure show
  end interface
contains
  subroutine show(b, unit, iotype, v_list, iostat, iomsg)
    class(box), intent(in) :: b
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    write (unit, '(i0)', iostat=iostat) b%n
  end subroutine
  subroutine take(i, r, l)
    integer, intent(in) :: i
    real, intent(in) :: r
    logical, intent(in) :: l
    print '(i0,1x,f0.6,1x,l1)', i, r, l
  end subroutine
  real function applied(f)
    real, external :: f
    applied = f(2.0)
  end function
end module

use iso_fortran_env
use boxes
intrinsic sqrt
integer i, status, grid(2, 3), total[*]
integer(4) i4
real r
real(4) r4
real*8 r8
double precision d
logical l
complex z
real, allocatable :: list(:)
character(5) :: word = 'abcde'
enum, bind(c)
  enumerator :: first
end enum
i = 3; i4 = 2; r = 1; r4 = 1; d = 1; grid = 1
print '(*(i3))', kind(i), kind(i4), kind(r), kind(r4), kind(r8), kind(d), kind(l), kind(z), kind(k), kind(x)
print '(*(i3))', kind(1), kind(1_4), kind(1.), kind(1._4), kind(1d0), kind(.true.), kind((1, 2)), kind(i4 < i4)
print '(*(i3))', kind(size(grid)), kind(size(grid, kind=4)), kind(real(i)), kind(real(i, 4)), kind(dble(i)), kind(int(r))
print '(*(i3))', kind(abs(i4)), kind(sqrt(r4)), kind(nint(r4)), kind(cmplx(r4)), kind(real(z)), kind(exponent(r))
print '(*(i3))', kind(this_image()), kind(len(word)), kind(kind(i)), kind(btest(i4, 1)), kind(allocated(list))
print '(*(i3))', kind(maxloc(grid)), kind(sum([i4])), kind(count(grid > 0)), kind(output_unit), kind(i%kind)
print '(i0,1x,i0,1x,i0)', huge(i), digits(r), selected_real_kind(10) + index(word, 'c') + ichar('a') + exponent(8.0)
print '(es22.14)', 1.0/3, real(1d0/3), float(i)/7, applied(sqrt), aimag(cmplx(0, 1d0/3))
print '(i0,1x,l1)', int(z'FFFFFFFF'), real(z'3FC00000') == 1.5
allocate (list(size(grid)), stat=status)
list = [(real(j), j=1, 6)]
call take(status + lbound(list, 1), sum(list), allocated(list))
call take(num_images(), real(first), i > 2 .and. lge(word, 'a'))
call take(command_argument_count(), maxval(reshape(list, shape(grid))), any(grid == 2))
total = 5
call co_sum(total)
sync all (stat=status)
write (output_unit, '(i0,1x,a,1x,dt)', iostat=status) total[1], word(i:len_trim(word)), box()
select case (i)
case (1:3)
  print '(*(i2))', cshift([1, 2, 3], 1), findloc([4, 5], 5), ubound(grid)
end select
end
