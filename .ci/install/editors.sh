#!/usr/bin/env bash
# Neovim, which tests drive as a real client, and Node.js, which builds the VS Code extension.
set -euo pipefail

packages=()
command -v nvim >/dev/null || packages+=(neovim)
command -v npm >/dev/null || packages+=(nodejs npm)
if ((${#packages[@]})); then
  apt-get -o DPkg::Lock::Timeout=600 install -y -qq --no-install-recommends "${packages[@]}"
fi
