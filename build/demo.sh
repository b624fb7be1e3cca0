#!/usr/bin/env bash
# Runs the sample's tests in a real browser.
source "$(dirname "$0")/setup.sh"

dotnet test samples/Crew.Tests --logger 'console;verbosity=normal' "$@"
