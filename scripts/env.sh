# Sourced by the other scripts: finds or installs what they need.
# shellcheck shell=bash

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit
cache="${PUSCH_GRID_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/pusch-grid}"
export PATH="$cache/tools/bin:$PWD/node_modules/.bin:$PATH"
trunk_version=0.21.14
splitter_version=0.2.4

say() { echo "==> $*" >&2; }
has() { command -v "$1" >/dev/null; }
fail() {
  echo "$*" >&2
  exit 1
}

# How to install a Debian package's program on a system that has no apt-get.
advice_for() {
  local name=$1 command="brew install $1"
  case $1 in
    build-essential) name="a C compiler" command="xcode-select --install" ;;
    nodejs) name="Node 20 or later" command="brew install node" ;;
    chromium) name="Chrome or Chromium" command="brew install --cask google-chrome" ;;
    firefox-esr) name="Firefox (and name it in FIREFOX)" command="brew install --cask firefox" ;;
    mkdocs) name="MkDocs with its Material theme" command="pipx install --include-deps mkdocs-material" ;;
    poppler-utils) name=Poppler command="brew install poppler" ;;
    libreoffice-*) name=LibreOffice command="brew install --cask libreoffice" ;;
    fonts-liberation) name="the Liberation fonts" command="brew install --cask font-liberation" ;;
    fonts-noto-cjk) name="the Noto Sans CJK fonts" command="brew install --cask font-noto-sans-cjk" ;;
  esac
  case $(uname -s) in
    Darwin) echo "Install $name, as with \`$command\`. Then run this again." ;;
    MINGW* | MSYS* | CYGWIN*) echo "Run this in WSL (wsl --install), where it installs $name itself." ;;
    *) echo "Install $name with your package manager. Then run this again." ;;
  esac
}

install_packages() {
  has apt-get || fail "$(advice_for "$1")"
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
    has apt-get || fail "Add Rust's wasm32-unknown-unknown target, as with rustup. Then run this again."
    say "rustup cannot add it; using Debian's Rust for the wasm instead"
  fi
  use_debian_rust
}

# The fallback where rustup cannot add the wasm target: from here on, `cargo` is Debian's.
use_debian_rust() {
  dpkg -s rustc-web cargo-web rust-web-src >/dev/null 2>&1 ||
    install_packages rustc-web cargo-web rust-web-src
  # It links with the lld of its own LLVM.
  local lld
  lld=lld-$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  need "$lld" "$lld"
  mkdir -p "$cache/debian-rust"
  ln -sf /usr/bin/cargo /usr/bin/rustc "$cache/debian-rust"
  ln -sf "$(command -v "$lld")" "$cache/debian-rust/rust-lld"
  export PATH="$cache/debian-rust:$PATH"
  # Debian has no wasm build of this Rust's standard library, and compiling one is an unstable feature of
  # Cargo.
  export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
  # Two compilers cannot share a build folder.
  export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}/debian-rust"
}

# has_version COMMAND PATTERN
has_version() {
  # shellcheck disable=SC2053 # The right side is a pattern.
  [[ "$("$1" --version 2>/dev/null)" == "$1 "$2 ]]
}

# install_crate COMMAND CRATE VERSION [FLAG...]: prebuilt where cargo-binstall can get it, else from its
# source.
install_crate() {
  if has cargo-binstall; then
    say "Fetching $2 $3"
    cargo binstall --no-confirm --force --disable-strategies compile --root "$cache/tools" "$2@$3" &&
      has_version "$1" "$3" && return
  fi
  say "Building $2 $3, once. With cargo-binstall installed, it is fetched instead"
  # A debug build takes minutes less and is fast enough. The default features are for TLS, which neither uses
  # here.
  CARGO_PROFILE_DEV_DEBUG=false cargo install --debug --force --no-default-features --root "$cache/tools" \
    --bin "$1" --version "$3" "${@:4}" "$2"
}

need_wasm_tools() {
  need_rust
  need_node_modules
  has_version trunk "${trunk_version%.*}.*" || install_crate trunk trunk "$trunk_version" --locked
  # The command must be of the same version as the crate.
  local bindgen
  bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/[^0-9.]//gp;}' Cargo.lock)
  has_version wasm-bindgen "$bindgen" || install_crate wasm-bindgen wasm-bindgen-cli "$bindgen"
  need_wasm_compiler
  # Trunk runs offline, so that it takes the tools above; the crates must be there by then.
  cargo fetch --quiet --locked
}

# The tool that cuts a release of the page into files. It cannot tell its version, so a file notes that.
need_splitter() {
  local installed="$cache/tools/wasm-split-cli-$splitter_version"
  [ -e "$installed" ] && return
  say "Building wasm-split-cli $splitter_version, once"
  CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_DEV_DEBUG_ASSERTIONS=false cargo install --debug --force \
    --locked --features build-binary --root "$cache/tools" --version "$splitter_version" \
    wasm_split_cli_support
  touch "$installed"
}

# Finds Chromium or Chrome, unless CHROMIUM names it.
need_browser() {
  local name
  for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome \
    {,"$HOME"}/"Applications/Google Chrome.app/Contents/MacOS/Google Chrome" \
    {,"$HOME"}/Applications/Chromium.app/Contents/MacOS/Chromium; do
    has "$name" && break
    name=
  done
  [ -n "$name" ] || install_packages chromium fonts-liberation
  CHROMIUM=$(command -v "${name:-chromium}")
  export CHROMIUM
}

# The tests measure labels in Arial's metrics and in Chinese and Korean. A system with no fontconfig comes
# with both.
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
  # On macOS the suite is one application, which is not on the path.
  if [ -d /Applications/LibreOffice.app ]; then
    export PATH="$PATH:/Applications/LibreOffice.app/Contents/MacOS"
    return
  fi
  need lowriter libreoffice-writer
  need loimpress libreoffice-impress
}
