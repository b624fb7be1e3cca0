# Sourced by scripts that need a browser at once. Checks for the .NET SDK and, on Debian, installs what is missing.
source "$(dirname "${BASH_SOURCE[0]}")/environment.sh"

need_browser
