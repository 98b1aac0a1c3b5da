# shellcheck shell=bash
# is_small ARGUMENTS...: tells whether a build reads only local files, of under 8 MB in all.
is_small() {
  local bytes=0
  while (($# > 0)); do
    case $1 in
      --out | --release | --previous | --work | --sign) shift || true ;;
      *://* | *[*?\{]*) return 1 ;;
      *) if [[ -d $1 ]]; then return 1; elif [[ -f $1 && -r $1 ]]; then bytes=$((bytes + $(wc -c <"$1"))); fi ;;
    esac
    shift || true
  done
  ((bytes < 8000000))
}

# launch ROOT QUERY_CLASS_PATH BUILD_CLASS_PATH ARGUMENTS...: becomes the JVM that runs a command,
# with any extra_flags.
launch() {
  local java=${JAVA_HOME:+$JAVA_HOME/bin/}java class_path=$2 collector=-XX:+UseSerialGC
  local flags=(-Djava.awt.headless=true ${extra_flags[@]+"${extra_flags[@]}"}) user_flags
  if ! command -v "$java" >/dev/null; then
    echo "cairn: '$java' is not there; install Java 17 or later, or set JAVA_HOME" >&2
    exit 4
  fi
  if [[ ${4:-} == build ]]; then
    class_path=$3 collector=-XX:+UseParallelGC
    # A large young generation costs more to touch than it saves in collections.
    flags+=("@$1/config/spark.jvm-options" -XX:MaxRAMPercentage=60 -XX:NewRatio=7)
    # Deep inlining of Spark's code costs the compiler more time than it saves.
    flags+=(-XX:MaxInlineLevel=4 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000)
    # A small build is over before the optimising compiler would pay for itself.
    if is_small "${@:5}"; then flags+=(-XX:TieredStopAtLevel=1); fi
    local entries entry jar connectors=
    IFS=: read -r -a entries <<<"${CAIRN_CLASSPATH:-}"
    for entry in ${entries[@]+"${entries[@]}"}; do
      entry=${entry%/\*}
      if [[ ! -e $entry ]]; then
        echo "cairn: CAIRN_CLASSPATH names '$entry', which is not there" >&2
        exit 2
      fi
      for jar in "$entry" "$entry"/*.jar; do
        if [[ -e $jar ]]; then connectors+=:$jar; fi
      done
    done
    class_path+=$connectors${HADOOP_CONF_DIR:+:$HADOOP_CONF_DIR}
    # A plain path is a local one, whatever default HADOOP_CONF_DIR names.
    flags+=("-Dcairn.connectors=$connectors" -Dspark.hadoop.fs.defaultFS=file:///)
  else
    # With too many targets, the parallel collector gives up, where the serial one toils for minutes.
    if [[ ${4:-} == matrix ]]; then collector=-XX:+UseParallelGC; fi
    # Only a build has a logger on its class path. The server reports its own faults.
    flags+=(-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider -Dslf4j.internal.verbosity=WARN)
  fi
  [[ "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" =~ -XX:\+Use[A-Za-z0-9]+GC ]] || flags+=("$collector")
  read -r -a user_flags <<<"${JAVA_OPTS:-}"
  exec "$java" "${flags[@]}" ${user_flags[@]+"${user_flags[@]}"} -cp "$class_path" cairn.cli.Main "${@:4}"
}
