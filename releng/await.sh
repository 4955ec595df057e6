# shellcheck shell=bash
# For the tests that watch a workbench from outside. Both logs lie in the current folder.

passed=0
patience=90
# shellcheck disable=SC2034 # The tests use it.
as_nobody=(setpriv --reuid 65534 --regid 65534 --clear-groups)

# check DESCRIPTION TEST...: for what is true at once or never.
check() {
  "${@:2}" >check.log 2>&1 || { cat check.log >&2; fail "FAIL $1"; }
  echo "ok   $1"
  passed=$((passed + 1))
}

# await DESCRIPTION TEST...
await() {
  local deadline=$((SECONDS + patience))
  while ((SECONDS < deadline)); do
    if "${@:2}" >/dev/null 2>&1; then
      echo "ok   $1"
      passed=$((passed + 1))
      return
    fi
    sleep 0.2
  done
  if kill -QUIT "${workbench:-}" 2>/dev/null; then sleep 2; fi # Java logs its threads.
  cat workbench.log workspace/.metadata/.log >&2 || true
  fail "FAIL $1"
}

active_window_is() { [[ $(xdotool getactivewindow getwindowname) == "$1"* ]]; }

has_ended() { ! ps -o stat= -p "$1" | grep -qv Z; }

# The pixels of the screen that have about the colour of a plot's lines.
green_pixels() {
  xwd -root -silent | xwdtopnm 2>/dev/null | pnmdepth 255 | ppmhist -noheader |
    awk '$2 > 150 && $2 - $1 > 90 && $2 - $3 > 60 { count += $5 } END { print count + 0 }'
}

has_more_green_than() { (($(green_pixels) > $1 + 1000)); }
