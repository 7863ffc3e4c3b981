# Reads a case's .expected file, then the output of a run with `images` images that ended with `status`.
# Prints "pass", "only-status" if nothing but a recommended exit status is missing, or the fault.

function trimmed(text) {
  sub(/[ \t\r\f\v]+$/, "", text)
  return text ""
}

# Whether the output merges the images' lines, each in its own order and as far as it is guaranteed. A position says
# how many lines each image has given. Images may print equal lines, so every position that fits is followed.
function interleaves(outcome, positions, advanced, position, taken, line, image, other, key) {
  key = ""
  for (image = 1; image <= imagesOf[outcome]; image++) key = key " 0"
  positions[key]
  for (line = 1; line <= printed; line++) {
    split("", advanced)
    for (position in positions) {
      split(position, taken, " ")
      for (image = 1; image <= imagesOf[outcome]; image++) {
        if (taken[image] + 0 >= lineCount[outcome, image]) continue
        if (wanted[outcome, image, taken[image] + 1] != output[line]) continue
        key = ""
        for (other = 1; other <= imagesOf[outcome]; other++) key = key " " (taken[other] + (other == image))
        advanced[key]
      }
    }
    split("", positions)
    for (position in advanced) positions[position]
  }
  for (position in positions) {
    split(position, taken, " ")
    image = 1
    while (image <= imagesOf[outcome] && taken[image] + 0 >= guaranteed[outcome, image]) image++
    if (image > imagesOf[outcome]) return 1
  }
  return 0
}

function finding(outcome, fits, anyFits, isListed) {
  for (outcome = 1; outcome <= outcomes; outcome++) if (statusOf[outcome] == status) isListed = 1
  # Shells and launchers report a process killed by signal N as status 128 + N.
  if (status > 128 && status <= 192 && !isListed) return "crash"
  for (outcome = 1; outcome <= outcomes; outcome++) {
    if (statusOf[outcome] != 0 && (isAny[outcome] || exact != "yes")) fits = status != 0
    else fits = status == statusOf[outcome]
    if (fits && interleaves(outcome)) return "pass"
    if (fits) anyFits = 1
  }
  if (anyFits) return "wrong-output"
  for (outcome = 1; outcome <= outcomes; outcome++) {
    if (exact != "yes" && statusOf[outcome] != 0 && interleaves(outcome)) return "only-status"
  }
  return "wrong-status"
}

FILENAME == ARGV[1] {
  if ($1 == "images") isChosen = $2 == images
  if (!isChosen) next
  if ($1 == "outcome") {
    statusOf[++outcomes] = $2 + 0
    isAny[outcomes] = $3 == "any"
  } else if ($1 == "image") {
    current = ++imagesOf[outcomes]
    guaranteed[outcomes, current] = $4 + 0
    lineCount[outcomes, current] = 0
  } else if ($1 == "line") {
    wanted[outcomes, current, ++lineCount[outcomes, current]] = trimmed(substr($0, 6))
  }
  next
}

{ output[++printed] = trimmed($0) }

END { print finding() }
