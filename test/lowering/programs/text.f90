! Substrings and character expressions on either side of a coindexed assignment.
program text
  implicit none
  type record
    integer :: id
    character(5) :: tag
  end type
  character(6) :: word[*], words(3)[*], local
  character(4, kind=4) :: wide[*]
  character(:), allocatable :: any_length
  type(record) :: row(2)[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  word = '......'
  words = 'abcdef'
  wide = 4_'wxyz'
  row = record(7, '-----')
  local = 'pq'
  sync all
  word[1](me:me) = achar(48 + me)
  words(1)[right] = trim(local)//'r'
  if (n > 0) words(2:3)[right](5:) = &
    ! a comment inside the statement
    local(2:2)
  wide[right](2:3) = 4_'A'
  row(:)[right]%tag = ['one', 'two']
  row(2)[right]%tag(5:5) = '!'
  sync all
  if (word[1] /= '123...') error stop 1
  if (any(words /= ['pqr   ', 'abcdq ', 'abcdq '])) error stop 2
  if (wide[left](:3) /= 4_'wA ' .or. wide(4:) /= 4_'z') error stop 3
  if (any(row(:)[left]%tag /= ['one  ', 'two !']) .or. any(row%id /= 7)) error stop 4
  local = '######'
  local(2:4) = word[1]
  if (local /= '#123##') error stop 5
  any_length = words(2)[left](3:5)
  if (len(any_length) /= 3 .or. any_length /= 'cdq') error stop 6
  if (any(words(:)[left](2:3) /= ['qr', 'bc', 'bc'])) error stop 7
  any_length = word[1]
  if (len(any_length) /= 6) error stop 8
  sync all
  words(:)[right] = repeat('z', 2)
  sync all
  if (any(words /= 'zz')) error stop 9
  word(2:3) = 'xyz'
  if (word(2:4) /= 'xy.') error stop 10
  call from_host()
contains
  subroutine from_host()
    character(0) :: nothing
    character(8) :: line
    nothing = words(1)[1]
    write (line, '(3a)') trim(words(1)[1]), nothing, '|'
    if (line /= 'zz|') error stop 11
  end subroutine
end program
