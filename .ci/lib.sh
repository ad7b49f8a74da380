# shellcheck shell=bash
# Sourced by every script here. Moves to the repository's root and puts the pinned Node tools on PATH.
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit
PATH=$PWD/.ci/node_modules/.bin:$PATH
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_CLI_UI_LANGUAGE=en
# A build node that stays behind would hold open the pipe from which its command is read.
export MSBUILDDISABLENODEREUSE=1

fail() {
  echo "$*" >&2
  exit 1
}

# Ends a step that cannot be run here. .ci/run shows the reason.
skipped=77
skip() {
  echo "$*"
  exit $skipped
}

# For commands that need the network.
retry() {
  "$@" || { sleep 5 && "$@"; } || { sleep 20 && "$@"; }
}

# Sets $scratch to a folder outside the repository. It goes when the script ends, and so does start_server's server.
make_scratch() {
  scratch=$(mktemp -d)
  trap clean_up EXIT
}

clean_up() {
  if [[ -n ${server_id:-} ]] && kill "$server_id"; then
    wait "$server_id" || true
  fi
  rm -rf "$scratch"
}

# Starts the server that steps/build.sh built, on free loopback ports, and sets $server_url, $json_url and $server_key.
start_server() {
  export server_url json_url server_key=key-of-the-checks
  touch "$scratch/server.log"
  dotnet src/CrewRoster.Server/bin/Debug/net10.0/CrewRoster.Server.dll \
    --urls http://127.0.0.1:0 --Http:Port 0 --Pool:WarmUp false \
    --Jobs:Database "$scratch/jobs.db" --Access:ApiKeys:checks "$server_key" >"$scratch/server.log" 2>&1 &
  server_id=$!
  local deadline=$((SECONDS + 120))
  until json_url=$(grep -Pom1 'Serving JSON at \Khttp://[0-9.:]+' "$scratch/server.log"); do
    if ! kill -0 "$server_id" || ((SECONDS > deadline)); then
      fail "The server did not start: $(cat "$scratch/server.log")"
    fi
    sleep 0.2
  done
  server_url=$(grep -Eo 'http://127\.0\.0\.1:[0-9]+' "$scratch/server.log" | grep -Fxvm1 "$json_url")
}

# Runs a command, shows its output, and fails unless the command succeeds and a line matches the pattern.
expect_output() {
  local pattern=$1 output
  shift
  output=$("$@") || fail "$output"$'\n'"Exit code $? from: $*"
  echo "$output"
  grep -Eq -- "$pattern" <<<"$output" || fail "Nothing matches /$pattern/ in the output of: $*"
}
