! Coindexed references in the heads of constructs, and labels and names on statements that become several.
module others
contains
  subroutine implicitly_typed(m)
    implicit real(8) (x)
    codimension x[*]
    save x
    twice(i) = 2*x[i]
    x = m
    sync all
    fresh = x[2]
    if (fresh /= 2 .or. twice(3) /= 6) error stop 9
  end subroutine

  subroutine sized(me, rows)
    integer, value :: rows
    integer, save :: length[*]
    length = me
    sync all
    call inner(length, rows)
  contains
    subroutine inner(c, k)
      integer :: k, c[k, 0:*]
      integer :: work(c[1, 1] + ucobound(c, 1))
      k = 7
      if (size(work) /= 5 .or. c[2, 0] /= 2 .or. any(ucobound(c) /= [2, 1])) error stop 10
      if (any(this_image(c) /= [mod(me - 1, 2) + 1, (me - 1)/2]) .or. image_index(c, [1, 1]) /= 3) error stop 11
    end subroutine
  end subroutine
end module

program control
  use others
  implicit none
  integer :: n[*], a(3)[*], i, j, turns
  n = this_image()
  a = 0
  sync all
  turns = 0
  counting: do while (turns < n[3])
    turns = turns + 1
    if (turns == n[1]) cycle counting
  end do counting
  if (turns /= 3) error stop 1
  choice: if (n[1] == 2) then
    error stop 2
  else if (turns == 3) then choice
    goto 10
  else if (n[0] == 1) then choice
    error stop 3
  else if (turns == 4) then choice
    error stop 4
  else choice
    error stop 5
10 end if choice
  do 20 i = 1, n[2]
    do 20 j = 1, n[3]
      if (j == 1) goto 20
      turns = turns + 1
20 a(j)[n] = a(j)[n] + i
  if (any(a /= 3) .or. turns /= 7) error stop 6
  do 30, i = 1, 2
30 if (n[i] == 2) turns = 0
  if (turns /= 0) error stop 7
  sync all
  guarded: critical
    if (n == 2) exit guarded
    a(1)[1] = a(1)[1] + 1
  end critical guarded
  sync all
  if (a(1)[1] /= 5) error stop 8
  call implicitly_typed(n)
  call sized(n, 2)
end program
