#!/usr/bin/env bash
# Runs the sample's tests in a real browser, with traces, and points at their report.
source "$(dirname "$0")/setup.sh"

export SAFETEST_ARTIFACTS="${SAFETEST_ARTIFACTS:-$PWD/TestResults/safetest}" SAFETEST_TRACE="${SAFETEST_TRACE:-on}"

status=0
dotnet test samples/Crew.Tests --logger 'console;verbosity=normal' "$@" || status=$?

if [ -f "$SAFETEST_ARTIFACTS/index.html" ]; then
  echo
  echo "Open the report:  $SAFETEST_ARTIFACTS/index.html"
  echo "With its traces:  dotnet run --project \"$PWD/src/SafeTest.Tool\" -- report \"$SAFETEST_ARTIFACTS\""
fi
exit $status
