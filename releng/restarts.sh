# shellcheck shell=bash disable=SC2016
# The part of test-product that checks what comes back after a kill, a restart and a quit.

rm -rf workspace
export SHELL=/bin/sh
terminals=workspace/.metadata/.plugins/org.afterglow.ui.terminal/terminals

enter() { xdotool type "$1" && xdotool key Return; }
shells_are() { [[ $(pgrep -c -P "$workbench" -x sh) == "$1" ]]; }
plot_shows() { (($(green_pixels) > 3000)); }

# The text is stored anew from what the terminal holds, so it has both only if the old came back.
text_has() { grep -lZ "$1" "$terminals"/*.text | xargs -0r grep -c "$2" | grep -q '[1-9]'; }

all_is_stored() {
  local state=workspace/.metadata/.plugins
  [[ -n $(find $state/org.afterglow.ui.plot -name '*.page' -size +400c) ]] && text_has '^before the kill' kill &&
    (($(grep -c 'key="org.afterglow.terminal"' $state/org.eclipse.e4.workbench/workbench.xmi) == 2))
}

# menu X KEY...: opens the menu that lies X pixels along the bar.
menu() { xdotool getactivewindow mousemove --window %1 "$1" 12 && xdotool click 1 sleep 0.7 key "${@:2}" Return; }

# all_is_back WORD: checks the split, and types in the terminal that had the focus.
all_is_back() {
  await "$1: both shells run" shells_are 2
  await "$1: the plot shows" plot_shows
  enter "stty size >$1; echo $1-$((1 + 1))"
  await "$1: the terminal has its folder and its half of the pane" grep -qE ' [34].$' "lab/$1"
  await "$1: it has its text" text_has 'before the kill' "$1-2"
}

open_workbench
await "a shell starts" shells_are 1
enter 'mkdir lab; cd lab; stty size >first'
await "the first terminal has 80 columns" awk '{ exit $2 < 80 }' lab/first
xdotool sleep 0.5 key ctrl+shift+d
await "Split Right starts another" shells_are 2
enter "echo before the kill; gnuplot -e 'set term xterm; plot sin(x)'"
await "the plot is drawn" plot_shows
await "it is stored, with the text and the layout" all_is_stored
crash

open_workbench
all_is_back killed
enter 'sleep 600'
await "a program runs" pgrep -x sleep -P "$(pgrep -d, -P "$workbench")"
menu 20 Up Up
await "Restart asks about it" active_window_is Quit
xdotool key alt+q
await "the old process ends" has_ended "$workbench"
workbench=$(pgrep -f "open --workspace $PWD/workspace")
await "the workbench opens again" active_window_is Afterglow
all_is_back restarted
menu 245 Down
await "Help > Manual opens" active_window_is 'Afterglow Manual'
await "the manual is in the product" grep -rqa -e 'manual/history.md' afterglow/plugins/org.afterglow.rcp_*
xdotool key alt+F4
await "the manual closes" eval "! active_window_is 'Afterglow Manual'"
menu 20 Up
await "Exit ends the process without a question" has_ended "$workbench"

open_workbench
all_is_back reopened
await "the start uses the class archive that the quit left" grep -q 'afterglow/workbench/.*jsa$' "/proc/$workbench/maps"
crash
await "the error log is empty" test ! -s workspace/.metadata/.log
