#!/bin/sh
# Builds one case, runs it at each of its image counts, and judges it as `coracle conform` does.
# The status is 0 for a pass, 1 for a failure, 2 for a fault in the set-up, and 77 for a case that is neither a pass nor
# a failure: unsupported, skipped or advisory. The last line says which.
set -u

give_up() {
  echo "error: $1"
  exit 2
}

[ $# = 1 ] || give_up "usage: sh judge.sh CASE.f90"
[ -f "$1" ] || give_up "there is no case $1"
here=$(CDPATH='' cd "$(dirname "$0")" && pwd)
source=$(CDPATH='' cd "$(dirname "$1")" && pwd)/$(basename "$1")
expected=${source%.*}.expected
[ -f "$expected" ] || give_up "there is no file $expected"

. "$here/settings.sh"
toolchain=${COARRAY_TOOLCHAIN:-$default_toolchain}
case $toolchain in
*/*) ;;
*) toolchain=$here/toolchains/$toolchain.sh ;;
esac
[ -f "$toolchain" ] || give_up "there is no toolchain file $toolchain"
most_images='' features='' exact_status=no
. "$toolchain"
timer=$(command -v timeout || command -v gtimeout) || give_up "the command timeout, from GNU coreutils, is missing"

scratch=$(mktemp -d) || give_up "cannot make a scratch folder"
group=''
end_group() {
  [ -z "$group" ] || kill -s KILL -- "-$group" 2>/dev/null
  group=''
}
trap 'end_group; cd /; rm -rf "$scratch"' EXIT
trap 'exit 2' HUP INT TERM
cd "$scratch" || exit 2
export TMPDIR="$scratch"

# Runs a command in a process group of its own, for at most $seconds. Sets $status, to "hang" if time ran out.
limited() {
  rm -f status
  "$timer" "$seconds" sh -c '"$@" >stdout 2>stderr; echo $? >status' sh "$@" </dev/null 2>/dev/null &
  group=$!
  wait "$group"
  # A launcher needs a moment to end the images that it started in other groups.
  if [ -s status ]; then status=$(cat status); else status=hang && sleep 1; fi
  end_group
}

build() {
  seconds=300
  compile "$1" "$scratch/case"
  cat stdout stderr >messages
}

run() {
  seconds=${COARRAY_TIMEOUT:-20}
  launch "$scratch/case" "$1"
}

field() { sed -n "s/^$1 //p" "$expected"; }

# Ends with a result and its cause. A case that is only recommended cannot be failed in most ways.
conclude() {
  result=$1
  if [ "$result" = fail ] && [ "$(field level)" = recommended ]; then
    case $2/$exact_status in
    does-not-compile/* | wrong-status/yes) ;;
    *) result=advisory ;;
    esac
  fi
  echo "$result: $2"
  case $result in
  pass) exit 0 ;;
  fail) exit 1 ;;
  *) exit 77 ;;
  esac
}

# A failure is none if the toolchain itself says, in the file $1, that it lacks the feature.
admits() { LC_ALL=C grep -Eiq "$not_implemented" "$1"; }
unsupported() { conclude unsupported "the toolchain says that it lacks a feature"; }

judge_diagnosis() {
  build "$source"
  cat messages
  if [ "$status" != hang ] && { [ "$status" -le 128 ] || [ "$status" -gt 192 ]; } &&
    ! grep -qi 'internal compiler error' messages &&
    LC_ALL=C name=$(basename "$source") awk -v status="$status" -f "$here/diagnosis.awk" "$expected" messages; then
    conclude pass diagnosed
  fi
  [ "$status" != 0 ] && admits messages && unsupported
  conclude fail not-rejected
}

# A launcher that cannot start so many images would pass every case that is meant to end in error.
require_working_launcher() {
  printf '%s\n' "if (this_image() == 1) print '(i0)', num_images()" end >trivial.f90
  build "$scratch/trivial.f90"
  for images in $counts; do
    [ "$status" != 0 ] || run "$images"
    [ "$status" = 0 ] && [ "$(tr -d ' \r' <stdout)" = "$images" ] && continue
    cat stdout stderr
    give_up "a trivial program fails with $images images; suspect $toolchain"
  done
}

counts=''
for images in $(field images); do
  [ "$images" -gt "${most_images:-$images}" ] || counts="$counts $images"
done
rejected=$(field rejected)
[ -n "$counts$rejected" ] || conclude skipped "the toolchain cannot run so many images"
for optional in $(field optional); do
  case " $features " in
  *" $optional "*) ;;
  *) conclude unsupported "the toolchain does not claim the optional feature $optional" ;;
  esac
done
[ -z "$rejected" ] || judge_diagnosis

build "$source"
if [ "$status" != 0 ]; then
  cat messages
  admits messages && unsupported
  conclude fail does-not-compile
fi

worst=pass
for images in $counts; do
  run "$images"
  if [ "$status" = hang ]; then
    finding=hang
  elif LC_ALL=C grep -Eq "$crash_report" stderr; then
    finding=crash
  else
    finding=$(LC_ALL=C awk -v images="$images" -v status="$status" -v exact="$exact_status" \
      -f "$here/outcome.awk" "$expected" stdout) || give_up "awk failed"
  fi
  [ "$finding" != pass ] || continue
  echo "With $images images: status $status. $expected lists what is allowed. The output was:"
  head -n 40 stdout stderr
  if [ "$finding" = only-status ]; then
    [ "$worst" = unsupported ] || worst=advisory
  elif admits stderr; then
    worst=unsupported
  else
    conclude fail "$finding"
  fi
done
[ "$worst" != unsupported ] || unsupported
! grep -q '^outcome [^0]' "$expected" || require_working_launcher
[ "$worst" = pass ] || conclude advisory wrong-status
conclude pass "images$counts"
