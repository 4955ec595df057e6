# shellcheck shell=bash
# Builds the product, and the benchmarks and fuzz targets against it. Sets lab to their folder, and classes.
# shellcheck source=releng/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

"$root/releng/afterglow" --help >/dev/null
find_version
lab=$state/lab
if [[ ! $lab/jars -nt $root/releng/lab/pom.xml ]]; then
  rm -rf "$lab/jars"
  (cd "$root" && ./mvnw -q -B -f releng/lab/pom.xml dependency:copy-dependencies -DoutputDirectory="$lab/jars") >&2
fi
classes=$lab/classes$(printf ':%s' "$lab"/jars/*.jar \
  "$state/product-$version"/plugins/org.afterglow.{support_*,emulation_*,hardcopy_*/{,lib/}*.jar})
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
rm -rf "$lab/classes"
"${java}c" -encoding UTF-8 -d "$lab/classes" -cp "$classes" -implicit:class \
  -processor org.openjdk.jmh.generators.BenchmarkProcessor \
  -sourcepath "$root/bundles/org.afterglow.emulation.tests/src" "$root"/releng/lab/src/org/afterglow/*/*.java
