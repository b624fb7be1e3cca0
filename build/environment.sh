# Sourced by the other scripts. Checks for the .NET SDK, and has what they need to install the rest.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 TESTINGPLATFORM_TELEMETRY_OPTOUT=1

# A build node that stays alive would go on using the MSBuild task that it loaded first.
export MSBUILDDISABLENODEREUSE=1

if ! dotnet --version >/dev/null 2>&1; then
  echo "This needs the .NET 10 SDK on PATH: https://dotnet.microsoft.com/download" >&2
  exit 1
fi

# need COMMAND:PACKAGE...: installs the Debian packages whose commands are not there.
need() {
  local pair package missing=() known=()
  for pair in "$@"; do
    command -v "${pair%:*}" >/dev/null || missing+=("${pair#*:}")
  done
  if [ ${#missing[@]} = 0 ] || ! command -v apt-get >/dev/null; then
    return
  fi

  local root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || root=(sudo "${root[@]}")
  "${root[@]}" apt-get update -qq
  for package in "${missing[@]}"; do
    if apt-cache show "$package" >/dev/null 2>&1; then
      known+=("$package")
    fi
  done
  if [ ${#known[@]} != 0 ]; then
    echo "Installing ${known[*]}"
    "${root[@]}" apt-get install -y -qq --no-install-recommends "${known[@]}" >/dev/null
  fi
}

# need_browser [COMMAND:PACKAGE...]: on other systems SafeTest finds an installed browser, or has Playwright download one.
need_browser() {
  if [ -z "${SAFETEST_BROWSER_PATH:-}" ]; then
    need chromium-headless-shell:chromium-headless-shell fc-list:fontconfig "$@"
  else
    need "$@"
  fi
}
