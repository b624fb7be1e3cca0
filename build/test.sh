#!/usr/bin/env bash
# Builds everything and tests every feature once.
#   --full    also runs the tests that repeat features on other runtimes, runners and hosts or under load, and does what --format does
#   --format  also checks formatting, and runs ESLint and tsc
# Later arguments go to dotnet test.
source "$(dirname "$0")/environment.sh"
trap wait EXIT

solution=SafeTest.Generators.sln
without_browser='SafeTest\.(Analyzers|Members|Weaving)\.Tests'

# In CI every test would record a trace, which these suites are too large for.
export SAFETEST_TRACE=off

# No process here lives long enough to gain from profiling itself, or has a core to spare for collecting garbage. The size is 64 MB, in hex.
export DOTNET_TieredPGO=0 DOTNET_gcServer=0 DOTNET_gcConcurrent=0 DOTNET_GCgen0size=4000000

# part_of_solution NAME GREP_ARGUMENTS...: writes artifacts/NAME.slnf, with the projects that match.
part_of_solution() {
  local projects
  projects=$(grep -o '"[^"]*\.csproj"' $solution | grep -E "${@:2}" | sed 's/\\/\\\\/g' | paste -s -d , -)
  mkdir -p artifacts
  echo "{ \"solution\": { \"path\": \"../$solution\", \"projects\": [$projects] } }" > "artifacts/$1.slnf"
}

check_format() {
  dotnet format $solution --verify-no-changes --no-restore
  dotnet format whitespace tests/benchmarks --folder --verify-no-changes --exclude '**/obj/**'
  (cd node && npx eslint . && npx tsc)
}

full=
format=
while [[ "${1:-}" =~ ^--(full|format)$ ]]; do
  [ "$1" = --format ] || full=1
  format=1
  shift
done

# A test that hangs ends its project's run, and is named.
options=(--no-build -m:1 --blame-hang-timeout 6m --blame-hang-dump-type none)
if [ -z "$full" ] && [[ " $* " != *" --filter"* ]]; then
  # A project's own test classes end in Tests, and the shared ones in Scenarios.
  options+=(--filter 'TestCategory!=Full&(TestCategory!=RepeatsScenarios|FullyQualifiedName~Tests.|FullyQualifiedName~.MountScenarios.)')
fi

# The Node tools and the front ends need it to build.
need_node

# Only the tests need these, ffmpeg for videos.
need_browser ffmpeg:ffmpeg &
installing=$!
dotnet build $solution
wait $installing

formatting=
if [ -n "$format" ]; then
  check_format &
  formatting=$!
fi

part_of_solution without-browser "$without_browser"
part_of_solution with-browser -v "$without_browser"

status=0
dotnet test artifacts/without-browser.slnf "${options[@]}" "$@" || status=$?
(cd node && npx vitest run) || status=$?
[ -z "$formatting" ] || wait $formatting || status=$?

# One project at a time, since each browser suite uses all cores by itself.
dotnet test artifacts/with-browser.slnf "${options[@]}" "$@" || status=$?
exit $status
