#!/usr/bin/env bash
# Builds and runs the benchmark that docs/speed.md describes. --help lists its parts and options.
source "$(dirname "$0")/setup.sh"

dotnet build tests/benchmarks/Benchmarks.slnx -c Release -v quiet
exec dotnet tests/benchmarks/Runner/bin/Release/net10.0/Runner.dll "$@"
