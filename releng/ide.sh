# shellcheck shell=bash disable=SC2154,SC2034 # common.sh sets root, and the tests use the rest.
# For the tests in an Eclipse IDE, which lies in the current folder. Its plug-in Neighbour takes orders.

ide=
ide_java=${AFTERGLOW_IDE_JAVA:-${JAVA_HOME:+$JAVA_HOME/bin/}java}
bundle_list=configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
profiles=workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings/org.afterglow.ui.setup.prefs

copy_ide() {
  cp -R "${AFTERGLOW_IDE:-$root/releng/org.afterglow.plainide/target/products/org.afterglow.plainide/linux/gtk/x86_64}" eclipse
  cp "eclipse/$bundle_list" bundles-before
}

# install_feature SITE [OPTION...]: has the p2 director install the feature.
install_feature() {
  local here=$PWD
  (cd "$root" && ./mvnw -B -N -Dquick tycho-p2-director:director -Ddestination="$here/eclipse" -Dprofile=DefaultProfile \
    -Drepositories="file:$1" -DinstallIUs=org.afterglow.feature.feature.group "${@:2}") >director.log 2>&1 ||
    { cat director.log >&2 && fail "the feature does not install"; }
}

# Whether the IDE has all that it had, and beside that only Afterglow and TM Terminal's API.
only_ours_is_added() {
  comm -3 <(sort bundles-before) <(sort "eclipse/$bundle_list") >changes
  ! grep -Ev $'^\t(org.afterglow.|org.eclipse.tm.terminal.control,)' changes
}

ide_is_active() { [[ $(xdotool getactivewindow getwindowname) == *'Eclipse Platform'* ]]; }

start_ide() {
  rm -f orders
  mkfifo orders
  HOME=$PWD SHELL=/bin/sh "$ide_java" -XX:TieredStopAtLevel=1 -Duser.home="$PWD" -Dafterglow.ssh=none \
    -jar eclipse/plugins/org.eclipse.equinox.launcher_*.jar -data workspace <orders >>workbench.log 2>&1 &
  ide=$!
  exec 8>orders
  await "the IDE opens" ide_is_active
}

order() { echo "$*" >&8; }

kill_ide() {
  { kill -9 "$ide" && wait "$ide"; } 2>/dev/null || true
  ide=
}

show_terminal() { order show org.afterglow.ui.terminal.view; }

# plot_in_shell: types in the terminal that has the focus.
plot_in_shell() {
  local before
  before=$(green_pixels)
  xdotool sleep 1 type "gnuplot -e 'set term xterm; plot sin(x)' && touch plotted"
  xdotool key Return
  await "the shell runs gnuplot" test -e plotted
  await "the plot view opens and shows the plot" has_more_green_than "$before"
}
