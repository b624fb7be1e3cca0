#!/usr/bin/env bash
# Builds everything and runs every test.
source "$(dirname "$0")/setup.sh"

# For the React sample.
need node nodejs
need npm npm

dotnet build SafeTest.Generators.sln

# One project at a time, since each browser suite uses all cores by itself.
dotnet test SafeTest.Generators.sln --no-build -m:1 "$@"
