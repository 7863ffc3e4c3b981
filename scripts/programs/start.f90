! The least that a coarray program can do, to time starting and ending.
program start
  sync all
end program
