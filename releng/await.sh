# shellcheck shell=bash
# For the tests that watch a workbench from outside. Both logs lie in the current folder.

passed=0

# await DESCRIPTION TEST...
await() {
  local deadline=$((SECONDS + 90))
  while ((SECONDS < deadline)); do
    if "${@:2}" >/dev/null 2>&1; then
      echo "ok   $1"
      passed=$((passed + 1))
      return
    fi
    sleep 0.2
  done
  cat workbench.log workspace/.metadata/.log >&2 || true
  fail "FAIL $1"
}

active_window_is() { [[ $(xdotool getactivewindow getwindowname) == "$1"* ]]; }

# The pixels of the screen that have about the colour of a plot's lines.
green_pixels() {
  xwd -root -silent | xwdtopnm 2>/dev/null | pnmdepth 255 | ppmhist -noheader |
    awk '$2 > 150 && $2 - $1 > 90 && $2 - $3 > 60 { count += $5 } END { print count + 0 }'
}
