#!/usr/bin/env bash
# Builds target/site on a Linux x64 machine that may lack JDK 17 and Maven.
# Each variable below can be set from outside, to use a mirror or another version.
set -euo pipefail
cd "$(dirname "$0")/../.."

# Netlify keeps this folder between builds, and names it in no variable.
: "${CACHE_DIR:=/opt/build/cache}"
maven_options=(-B -q)
if [ -d "$CACHE_DIR" ] && [ -w "$CACHE_DIR" ]; then
  maven_options+=("-Dmaven.repo.local=$CACHE_DIR/markov-words-repository")
else
  CACHE_DIR=$PWD/target
fi
: "${TOOLS_DIR:=$CACHE_DIR/markov-words-tools}"
: "${RETRY_SECONDS:=10}"
: "${JDK_URL:=https://github.com/adoptium/temurin17-binaries/releases/download/jdk-17.0.13%2B11/OpenJDK17U-jdk_x64_linux_hotspot_17.0.13_11.tar.gz}"
: "${JDK_SHA256:=8682892fc02965930b9022c066fa164dd6f458ef4a5dc262016aa28333b30f49}"
: "${MAVEN_URL:=https://archive.apache.org/dist/maven/maven-3/3.9.9/binaries/apache-maven-3.9.9-bin.tar.gz}"
: "${MAVEN_SHA512:=a555254d6b53d267965a3404ecb14e53c3827c09c3b94b5678835887ab404556bfaf78dcfe03ba76fa2508649dca8531c74bca4d5846513522404d48e8c4ac8b}"

# download URL FILE: tries four times with growing pauses, since the archives throttle.
# curl's own --retry would give up on a refusal or a connection that is cut.
download() {
  for attempt in 1 2 3 4; do
    curl --fail --silent --show-error --location --connect-timeout 30 --speed-limit 1000 \
      --speed-time 60 --output "$2" "$1" && return
    [ "$attempt" = 4 ] || sleep $((attempt * RETRY_SECONDS))
  done
  echo "$1 could not be fetched." >&2
  return 1
}

# provide URL CHECKER SUM: sets $home to the unpacked archive. The folder is named after
# the checksum, so a cached copy is used only for the same download.
provide() {
  home="$TOOLS_DIR/${3:0:16}"
  if [ ! -d "$home" ]; then
    echo "Fetching $1"
    rm -rf "$home.part"
    mkdir -p "$home.part"
    download "$1" "$home.tgz"
    if ! echo "$3  $home.tgz" | "$2" --check --status; then
      echo "The checksum of $1 is wrong." >&2
      exit 1
    fi
    tar -xzf "$home.tgz" -C "$home.part" --strip-components=1
    rm "$home.tgz"
    mv "$home.part" "$home"
  fi
  PATH="$home/bin:$PATH"
}

is_17() {
  [[ "$("$1" -version 2>&1 || true)" == *"javac 17"* ]]
}

if ! is_17 "${JAVA_HOME:-/nonexistent}/bin/javac"; then
  unset JAVA_HOME
  if ! is_17 javac; then
    provide "$JDK_URL" sha256sum "$JDK_SHA256"
    export JAVA_HOME="$home"
  fi
fi
command -v mvn >/dev/null || provide "$MAVEN_URL" sha512sum "$MAVEN_SHA512"

mvn "${maven_options[@]}" package -DskipTests
