! The Leibniz series: pi = 4 - 4/3 + 4/5 - 4/7 + ...
module leibniz
  use iso_fortran_env, only: int64, real64
  implicit none
  private
  public :: term, share_of_sum, check_sum

contains

  pure real(real64) function term(k)
    integer(int64), intent(in) :: k
    term = real(8*iand(k, 1_int64) - 4, real64)/real(2*k - 1, real64)
  end function

  ! The sum of one of `parts` nearly equal runs of the first `terms` terms.
  pure real(real64) function share_of_sum(terms, part, parts) result(total)
    integer(int64), intent(in) :: terms
    integer, intent(in) :: part, parts
    integer(int64) :: k
    total = 0
    do k = terms*(part - 1)/parts + 1, terms*part/parts
      total = total + term(k)
    end do
  end function

  ! The sum of n terms misses pi by 1/n, to within 1/(4 n**3). One lost or repeated term adds at least 2/n to that.
  subroutine check_sum(total, terms)
    real(real64), intent(in) :: total
    integer(int64), intent(in) :: terms
    real(real64) :: expected
    expected = acos(-1.0_real64) + merge(1, -1, mod(terms, 2_int64) == 1)/real(terms, real64)
    if (.not. abs(total - expected) < 0.5_real64/terms) error stop 'the sum is wrong'
  end subroutine
end module
