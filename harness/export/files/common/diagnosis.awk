# Reads a case's .expected file, then the compiler's messages. Succeeds if they name the lines at fault.

FILENAME == ARGV[1] {
  if ($1 == "marked") marked[$2]
  if ($1 == "alternative") alternative[$2]
  next
}

{
  rest = $0
  while ((at = index(rest, ENVIRON["name"])) > 0) {
    rest = substr(rest, at + length(ENVIRON["name"]))
    # How gfortran and Flang, Intel, NAG and Cray go from a file's name to a line's number.
    if (!match(rest, /^(:|\(|, line |, Line = )[0-9]+/)) continue
    line = substr(rest, 1, RLENGTH)
    gsub(/[^0-9]/, "", line)
    named[line + 0]
  }
}

END {
  for (line in alternative) if (line in named) exit 0
  for (line in marked) {
    if (!(line in named)) exit 1
    any = 1
  }
  exit !(any || status != 0)
}
