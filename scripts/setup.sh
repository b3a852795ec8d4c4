# Sourced by the other scripts: installs whatever is missing, and puts it on PATH.
# shellcheck shell=bash

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit

TRUNK_VERSION=0.21.14
BINDGEN_VERSION=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
WASM=wasm32-unknown-unknown
# Outside the checkout, so that a fresh clone does not build the tools again.
TOOLS=${LONGHAND_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/longhand}

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }

# Fails quietly where there is no apt or no right to use it.
apt_install() {
  has apt-get || return 1
  local as_root=()
  if [ "$(id -u)" != 0 ]; then
    has sudo || return 1
    as_root=(sudo)
  fi
  say "Installing the Debian packages $*"
  "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Debian's Rust comes with its library's source, from which Cargo builds the target itself.
use_debian_rust() {
  export PATH="$TOOLS/debian-rust:$PATH" RUSTC_BOOTSTRAP=1
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
}

install_debian_rust() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22 || return 1
  mkdir -p "$TOOLS/debian-rust"
  for tool in rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver; do
    ln -sf "/usr/bin/$tool" "$TOOLS/debian-rust/"
  done
  cat >"$TOOLS/debian-rust/cargo" <<'WRAPPER'
#!/bin/sh
case "$*" in *wasm32*) export CARGO_UNSTABLE_BUILD_STD=std,panic_abort ;; esac
exec /usr/bin/cargo "$@"
WRAPPER
  chmod +x "$TOOLS/debian-rust/cargo"
}

need_wasm_target() {
  has cargo || fail "Longhand needs Rust 1.95 or later: see https://rustup.rs"
  [ -d "$(rustc --print target-libdir --target $WASM)" ] && return
  if [ ! -x "$TOOLS/debian-rust/cargo" ]; then
    say "Adding the $WASM target"
    has rustup && rustup target add $WASM && return
    install_debian_rust || fail "install Rust's $WASM target, with 'rustup target add $WASM' or from your system's packages"
  fi
  use_debian_rust
}

# need_crate CRATE VERSION PROGRAM [option of cargo install ...]
need_crate() {
  local crate=$1 version=$2 program=$3 root=$TOOLS/$1-$2
  shift 3
  export PATH="$root/bin:$PATH"
  case $("$program" --version 2>/dev/null) in "$program $version" | "$program v$version") return ;; esac
  say "Building $crate $version into $root (a few minutes, once)"
  cargo install "$crate" --version "$version" --root "$root" --debug --quiet "$@"
}

# need_python_packages VARIABLE PACKAGE==VERSION ...
# Names the folder of their programs in VARIABLE, not on PATH, where two versions would clash.
need_python_packages() {
  local variable=$1 root
  shift
  root=$TOOLS/$(IFS=_ && echo "${*//==/-}")
  export "$variable=$root/bin"
  [ -e "$root/installed" ] && return
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv || fail "the tests need Python 3 with its module venv"
  say "Installing $* into $root"
  python3 -m venv --clear "$root"
  "$root/bin/pip" install --quiet --disable-pip-version-check "$@" || fail "pip could not install $*"
  touch "$root/installed"
}

need_book_tools() {
  need_crate mdbook 0.5.4 mdbook --locked --no-default-features --features search
  need_python_packages MKDOCS_BIN mkdocs==1.6.1 mkdocs-material==9.8.3
  need_python_packages JUPYTER_BOOK_1_BIN jupyter-book==1.0.4.post1
  # Later ones refuse Node.js 20.
  need_python_packages JUPYTER_BOOK_2_BIN jupyter-book==2.1.7
}

need_node_packages() {
  has npm || fail "Longhand needs Node.js 20 or later with npm: see https://nodejs.org"
  export PATH="$PWD/node_modules/.bin:$PATH"
  [ node_modules/.package-lock.json -nt package-lock.json ] && return
  say "Installing wasm-opt and the other npm packages"
  npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
}

need_build_tools() {
  need_wasm_target
  need_node_packages
  need_crate trunk $TRUNK_VERSION trunk --locked
  # Its own lock file does not resolve.
  need_crate wasm-bindgen-cli "$BINDGEN_VERSION" wasm-bindgen
}

find_browser() {
  CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome || true)}
  CHROMEDRIVER=${CHROMEDRIVER:-$(command -v chromedriver || true)}
  export CHROMIUM CHROMEDRIVER
  [ -n "$CHROMIUM" ] && [ -n "$CHROMEDRIVER" ]
}

need_browser() {
  find_browser && return
  apt_install chromium chromium-driver && find_browser && return
  fail "the tests need Chromium or Chrome, and a chromedriver of the same version.
  Fedora: dnf install chromium chromedriver
  Arch:   pacman -S chromium
  macOS:  brew install --cask google-chrome chromedriver
If they are not on PATH, name the two programs in CHROMIUM and CHROMEDRIVER."
}

find_firefox() {
  FIREFOX=${FIREFOX:-$(command -v firefox-esr || command -v firefox || true)}
  export FIREFOX
  [ -n "$FIREFOX" ]
}

need_firefox() {
  find_firefox && return
  apt_install firefox-esr && find_firefox && return
  fail "the tests need Firefox. Install it, and if it is not on PATH, name the program in FIREFOX."
}

need_webkit() {
  # Only Linux has WebKit's driver. Safari's needs an administrator's consent, and takes over the screen.
  if [ "$(uname)" = Darwin ]; then
    say "The tests in WebKit will be skipped: they run on Linux only"
    return
  fi
  has WebKitWebDriver && has Xvfb && return
  apt_install webkit2gtk-driver xvfb && return
  fail "the tests need WebKitGTK's driver and a virtual X server, on PATH as WebKitWebDriver and Xvfb.
  Debian, Ubuntu: apt install webkit2gtk-driver xvfb
Elsewhere, ask your package manager which packages hold those two programs."
}

need_xmllint() {
  has xmllint || apt_install libxml2-utils || fail "the tests need xmllint, which comes with libxml2."
}

need_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "Adding rustfmt and clippy"
  rustup component add rustfmt clippy || fail "install rustfmt and clippy for your Rust"
}
