# Sourced by the other scripts: finds or installs what they need.
# shellcheck shell=bash

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit
cache="${PUSCH_GRID_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/pusch-grid}"
export PATH="$cache/tools/bin:$PWD/node_modules/.bin:$PATH"
trunk_version=0.21.14

say() { echo "==> $*" >&2; }
has() { command -v "$1" >/dev/null; }
fail() {
  echo "$*" >&2
  exit 1
}

install_packages() {
  has apt-get || fail "Install these with your package manager, then run this again: $*"
  [ "$(id -u)" = 0 ] || fail "Run this, then try again: sudo apt-get install $*"
  say "Installing $*"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# need COMMAND PACKAGE...
need() { has "$1" || install_packages "${@:2}"; }

need_rust() {
  has cargo || fail "Install Rust first: https://rustup.rs"
  need cc build-essential
}

need_node_modules() {
  need npm nodejs npm
  if ! cmp -s package-lock.json node_modules/.installed; then
    say "Installing the npm packages"
    npm ci --prefer-offline --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed
  fi
}

need_wasm_compiler() {
  [ -d "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown" ] && return
  if [ ! -e "$cache/debian-rust" ]; then
    say "Adding Rust's wasm target"
    RUSTUP_MAX_RETRIES=0 rustup target add wasm32-unknown-unknown && return
    say "rustup cannot add it; using Debian's Rust for the wasm instead"
  fi
  use_debian_rust
}

# The fallback where rustup cannot add the wasm target: from here on, `cargo` is Debian's.
use_debian_rust() {
  dpkg -s rustc-web cargo-web rust-web-src >/dev/null 2>&1 || install_packages rustc-web cargo-web rust-web-src
  # It links with the lld of its own LLVM.
  local lld
  lld=lld-$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  need "$lld" "$lld"
  mkdir -p "$cache/debian-rust"
  ln -sf /usr/bin/cargo /usr/bin/rustc "$cache/debian-rust"
  ln -sf "$(command -v "$lld")" "$cache/debian-rust/rust-lld"
  export PATH="$cache/debian-rust:$PATH"
  # Debian has no wasm build of this Rust's standard library, and compiling one is an unstable feature of Cargo.
  export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
  # Two compilers cannot share a build folder.
  export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}/debian-rust"
}

# need_crate COMMAND CRATE VERSION [FLAG...]. A debug build, which takes minutes less and is fast enough.
need_crate() {
  [ "$("$1" --version 2>/dev/null)" = "$1 $3" ] && return
  say "Building $2 $3; this takes a few minutes, once"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug --root "$cache/tools" "$2" --version "$3" "${@:4}"
}

need_wasm_tools() {
  need_rust
  need_node_modules
  need_crate trunk trunk "$trunk_version" --locked
  need_crate wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/[^0-9.]//gp;}' Cargo.lock)"
  need_wasm_compiler
  # Trunk runs offline, so that it takes the tools above; the crates must be there by then.
  cargo fetch --quiet --locked
}

# Finds Chromium, unless CHROMIUM names it.
need_browser() {
  local name
  for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome; do
    has "$name" && break
    name=
  done
  [ -n "$name" ] || install_packages chromium fonts-liberation
  CHROMIUM=$(command -v "${name:-chromium}")
  export CHROMIUM
}

# The tests measure labels in Arial's metrics and in Chinese and Korean. A system with no fontconfig comes with both.
need_fonts() {
  has fc-list || return 0
  [ -n "$(fc-list Arial)$(fc-list 'Liberation Sans')" ] || install_packages fonts-liberation
  [ -n "$(fc-list 'Noto Sans CJK SC')" ] || install_packages fonts-noto-cjk
}

# The other two browser engines, for the main flow. FIREFOX may name another Firefox.
need_other_browsers() {
  need "${FIREFOX:-firefox-esr}" firefox-esr
  need WebKitWebDriver webkit2gtk-driver
  need Xvfb xvfb
}

# The programs that the tests read exported files with.
need_readers() {
  need pdftotext poppler-utils
  need lowriter libreoffice-writer
  need loimpress libreoffice-impress
}
