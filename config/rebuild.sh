# shellcheck shell=bash
# rebuild ROOT MODULE: packages a module, and those that it needs, if any source has changed.
rebuild() {
  local root=$1 module=$2
  local stamp="$root/$module/target/launcher.stamp"
  local sources=("$root/pom.xml" "$root"/{query-runtime,io,osrm,server,pipeline,"$module"}/{pom.xml,src/main})
  if [[ -f $stamp && -z $(find "${sources[@]}" -newer "$stamp" -print -quit) ]]; then
    return
  fi
  echo "cairn: compiling; the first time, this also fetches the libraries" >&2
  local log started
  log=$(mktemp) started=$(mktemp)
  if ! (cd "$root" && mvn -B -q -Dmaven.test.skip -Dcairn.quick -pl "$module" -am package) >"$log" 2>&1 </dev/null; then
    cat "$log" >&2
    rm -f "$log" "$started"
    echo "cairn: compiling failed; it needs a JDK 17 or later and Maven" >&2
    exit 4
  fi
  touch -r "$started" "$stamp" # An edit made meanwhile is then newer.
  rm -f "$log" "$started"
}
