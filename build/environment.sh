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

# Vite 8 sets these versions.
has_node() {
  command -v npm >/dev/null && node -e '
    const [major, minor] = process.versions.node.split(".").map(Number);
    process.exit((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22 ? 0 : 1);' 2>/dev/null
}

# need_node: Debian 12's Node is too old, so conda-forge's is preferred where micromamba is there. Debian 13's will do.
need_node() {
  local folder=$PWD/artifacts/node
  if has_node; then
    return
  fi

  if command -v micromamba >/dev/null; then
    [ -x "$folder/bin/node" ] || micromamba create -y -q -p "$folder" -c conda-forge nodejs=24
    export PATH="$folder/bin:$PATH"
  else
    need node:nodejs npm:npm
  fi

  if ! has_node; then
    echo "This needs Node.js 20.19, or 22.12 or later, with npm on PATH: https://nodejs.org" >&2
    exit 1
  fi
}
