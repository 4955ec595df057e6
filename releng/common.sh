# shellcheck shell=bash
# What the scripts in this folder share: finding the checkout, installing packages, and building.

root=$(CDPATH='' cd -- "${BASH_SOURCE[0]%/*}/.." && pwd)
state=$root/releng/.build
# shellcheck disable=SC2034 # The tests use it.
packages=$root/releng/org.afterglow.packages/target

fail() {
  echo "afterglow: $*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

has_library() { PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -F "$1" >/dev/null; }

has_font() { has fc-list && [[ -n $(fc-list :spacing=mono family) ]]; }

# has_java [VERSION]
has_java() {
  local version
  version=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  ((${version:-0} >= ${1:-17}))
}

# find_java VERSION: prints the home of a JDK of that version or later.
find_java() {
  local home
  for home in "${JAVA_HOME:-}" /usr/lib/jvm/*; do
    if [[ -x $home/bin/javac ]] && JAVA_HOME=$home has_java "$1"; then echo "$home" && return; fi
  done
  false
}

# Tests that move the real pointer and read real pixels need a display of their own. This starts the script again on one.
use_own_display() {
  [[ -z ${AFTERGLOW_TEST_DISPLAY:-} ]] || return 0
  export AFTERGLOW_TEST_DISPLAY=1 LC_ALL=C.UTF-8 GDK_BACKEND=x11 NO_AT_BRIDGE=1
  unset WAYLAND_DISPLAY GDK_SCALE GTK_THEME
  exec xvfb-run -a -s '-screen 0 1600x900x24 -dpi 96 -noreset' sh -c 'openbox >/dev/null 2>&1 & exec "$@"' sh "$root/releng/${0##*/}" "$@"
}

missing=()

# need PACKAGE TEST...: notes the Debian package as missing unless the test passes.
need() { "${@:2}" || missing+=("$1"); }

need_desktop() {
  [[ $(uname) == Linux ]] || return 0
  need libgtk-3-0 has_library libgtk-3.so.0
  need fontconfig has fc-list
  need fonts-dejavu-core has_font
}

install_missing() {
  ((${#missing[@]})) || return 0
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  has apt-get || fail "please install these (named as in Debian): ${missing[*]}"
  if ((EUID != 0)); then
    sudo -n true 2>/dev/null || fail "packages are missing; install them with: sudo apt-get install ${missing[*]}"
    apt=(sudo -n "${apt[@]}")
  fi
  echo "afterglow: installing ${missing[*]}" >&2
  mkdir -p "$state"
  { "${apt[@]}" update || true; "${apt[@]}" install -y --no-install-recommends "${missing[@]}"; } </dev/null >"$state/install.log" 2>&1 ||
    fail "could not install ${missing[*]}; see $state/install.log"
  missing=()
}

need_build_tools() {
  need default-jdk-headless has_java
  need unzip has unzip
  has wget || need curl has curl
}

# Runs find, with the given tests, on all that the product is built from.
find_sources() {
  (cd "$root" && exec find pom.xml bundles features targetplatform releng/org.afterglow.product releng/lint \
    \( -name target -o -name '*.jar' -o -name '.tycho-*' -o -name '*.tests' \) -prune -o "$@")
}

fingerprint() { find_sources -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -; }

# Sets version to the fingerprint. Reading every file would slow each command, so the last result stands
# until a file or folder is touched.
find_version() {
  local memo=$state/fingerprint
  if [[ -s $memo && -z $(find_sources -cnewer "$memo" -print) ]]; then
    read -r version <"$memo"
  elif { mkdir -p "$state" && : >"$memo.began$$"; } 2>/dev/null; then
    version=$(fingerprint)
    # The memo is dated before the reading, so that an edit made meanwhile is noticed.
    echo "$version" >"$memo.$$"
    touch -r "$memo.began$$" "$memo.$$"
    mv -f "$memo.$$" "$memo"
    rm "$memo.began$$"
  else
    version=$(fingerprint)
  fi
}

# One build at a time in a checkout. Without flock, as on macOS, builds are not guarded.
lock_build() {
  mkdir -p "$state" 2>/dev/null || fail "cannot write to $state"
  if has flock; then
    exec 9>"$state/lock"
    flock 9
  fi
}

unlock_build() { exec 9>&-; }

# Keeps the built product for this machine outside Maven's folders, so that a rebuild does not pull it
# from under a running workbench. The product before it is kept for the same reason.
keep_product() {
  local products=$root/releng/org.afterglow.product/target/products/org.afterglow.product built arch
  arch=$(uname -m)
  case $(uname) in
    Darwin) built=$products/macosx/cocoa/${arch/arm64/aarch64}/Afterglow.app/Contents/Eclipse ;;
    *) built=$products/linux/gtk/$arch/afterglow ;;
  esac
  rm -rf "$state/new" "$state/product-$1"
  cp -R "$built" "$state/new"
  mv "$state/new" "$state/product-$1"
  # shellcheck disable=SC2012 # The names are checksums.
  ls -dt "$state"/product-* | tail -n +3 | while read -r old; do rm -rf "$old"; done
}
