#!/usr/bin/env bash
# Builds everything and runs every test.
source "$(dirname "$0")/setup.sh"

# For the React sample.
need node nodejs
need npm npm

# For videos.
need ffmpeg ffmpeg

# In CI every test would record a trace, which these suites are too large for.
export SAFETEST_TRACE=off

dotnet build SafeTest.Generators.sln

# One project at a time, since each browser suite uses all cores by itself.
dotnet test SafeTest.Generators.sln --no-build -m:1 "$@"
