! A WHERE inside FORALL gets all of its values from the neighbour before it assigns any.
! standard: 2008
! requires: transfer.expression
! images: 1 2 3
! out: done
program forall_under_where
  implicit none
  integer :: source(3)[*], table(3, 2), right, i
  right = mod(this_image(), num_images()) + 1
  source = [1, 2, 3]*this_image()
  table = reshape([0, 10, 0, 20, 0, 30], [3, 2])
  sync all
  forall (i = 1:2)
    where (table(:, i) == 0) table(:, i) = table(:, 3 - i) + source(i)[right]
  end forall
  if (any(table(:, 1) /= [20 + right, 10, 30 + right])) error stop 1
  if (any(table(:, 2) /= [20, 10 + 2*right, 30])) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
