# shellcheck shell=bash disable=SC2154 # common.sh sets root and state.

# The commit of the last release.
release_commit=e292f7ee9faff847062671f394df25435b1cb061
release=$state/release-$release_commit

# Builds that commit once, for Linux alone, and keeps its product and its p2 site as $release/afterglow and $release/site.
build_release() {
  [[ ! -d $release ]] || return 0
  local source=$release.source built
  git -C "$root" cat-file -e "$release_commit" 2>/dev/null || fail "the last release is not in this clone; try git fetch --unshallow"
  rm -rf "$source"
  mkdir -p "$source/kept"
  git -C "$root" archive "$release_commit" | tar -x -C "$source"
  sed -i '/<environment><os>\(win32\|macosx\)/d' "$source/pom.xml"
  # Its version must be older than today's build's.
  built=$(TZ=UTC git -C "$root" log -1 --format=%cd --date=format-local:%Y%m%d%H%M "$release_commit")
  echo "afterglow: building the last release" >&2
  (cd "$source" && MAVEN_OPTS=-XX:TieredStopAtLevel=1 ./mvnw -B package -DforceContextQualifier="$built" -Dspotless.check.skip -Dcheckstyle.skip \
    -P '!archives' -pl '!:org.afterglow.emulation.tests,!:org.afterglow.cli.tests,!:org.afterglow.ui.tests,!:org.afterglow.plainide') \
    >"$state/release.log" 2>&1 || fail "the last release does not build; see $state/release.log"
  mv "$source/releng/org.afterglow.product/target/products/org.afterglow.product/linux/gtk/x86_64/afterglow" "$source/kept"
  mv "$source/releng/org.afterglow.site/target/repository" "$source/kept/site"
  mv "$source/kept" "$release"
  rm -rf "$source"
}
