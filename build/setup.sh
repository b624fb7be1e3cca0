# Sourced by demo.sh and test.sh. Checks for the .NET SDK and, on Debian, installs what is missing.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 TESTINGPLATFORM_TELEMETRY_OPTOUT=1

# A build node that stays alive would go on using the MSBuild task that it loaded first.
export MSBUILDDISABLENODEREUSE=1

if ! dotnet --version >/dev/null 2>&1; then
  echo "This needs the .NET 10 SDK on PATH: https://dotnet.microsoft.com/download" >&2
  exit 1
fi

# need COMMAND PACKAGE: installs the Debian package unless the command is there.
need() {
  if command -v "$1" >/dev/null || ! command -v apt-get >/dev/null; then
    return
  fi

  local root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || root=(sudo "${root[@]}")
  "${root[@]}" apt-get update -qq
  if apt-cache show "$2" >/dev/null 2>&1; then
    echo "Installing $2"
    "${root[@]}" apt-get install -y -qq --no-install-recommends "$2" >/dev/null
  fi
}

# On other systems SafeTest finds an installed browser, or has Playwright download one.
if [ -z "${SAFETEST_BROWSER_PATH:-}" ]; then
  need chromium-headless-shell chromium-headless-shell
  need fc-list fontconfig
fi
