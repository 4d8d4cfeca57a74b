# shellcheck shell=bash
# Sourced by the other scripts. It moves to the project's root, installs what a build needs, and puts
# it on PATH. Whatever already works is left alone.
#
# A missing wasm32 target comes from rustup. With WASM_STD=debian, or where rustup fails, Debian 12's
# rustc-web compiles it from Debian's sources. Tools go to WASM_TOOLS, by default ~/.cache/wasm-tools.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

TARGET=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14 # 0.22 needs a newer compiler than rustc-web 1.96.0
BINARYEN_VERSION=132.0.0
TOOLS=${WASM_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/wasm-tools}
export PATH_WITHOUT_TOOLS=${PATH_WITHOUT_TOOLS:-$PATH}
export PATH=$TOOLS/bin:$TOOLS/node_modules/.bin:$PATH

say() { echo "set-up: $*" >&2; }

give_up() {
  say "$*"
  exit 1
}

has() { command -v "$1" >/dev/null; }

# Asks once, and only if a person is there to answer. The first argument says what root is needed for.
agree_to_sudo() {
  [[ $EUID != 0 && -z ${AGREED_TO_SUDO:-} && -t 0 ]] || return 0
  local answer
  read -r -p "set-up: $1 needs sudo. Go on? [y/N] " answer
  [[ $answer == [yY]* ]] || give_up "stopped before $1. Do that yourself, or run this again and answer y."
  export AGREED_TO_SUDO=1
}

as_root() { if [[ $EUID == 0 ]]; then "$@"; else sudo "$@"; fi; }

apt_install() {
  has apt-get || give_up "this system has no apt-get. Install its equivalents of these Debian packages, then run this again: $*"
  agree_to_sudo "installing $* with apt-get"
  say "installing $* (a minute or two)"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Takes command=package pairs, and installs the packages of the missing commands.
need() {
  local pair missing=()
  for pair in "$@"; do has "${pair%%=*}" || missing+=("${pair#*=}"); done
  [[ ${#missing[@]} == 0 ]] || apt_install "${missing[@]}"
}

need_chromium() { [[ -n ${CHROMIUM:-} ]] || has google-chrome || has chromium || apt_install chromium fonts-dejavu-core; }

has_target() { compgen -G "$(rustc --print target-libdir --target $TARGET)/libstd-*.rlib" >/dev/null; }

add_target_with_rustup() {
  [[ ${WASM_STD:-} != debian ]] && has rustup && say "adding $TARGET with rustup (under a minute)" &&
    rustup target add $TARGET
}

build_target_from_debian() {
  has apt-get || give_up "install Rust from rustup.rs, run 'rustup target add $TARGET', then run this again."
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
  local llvm work libdir
  llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  apt_install "lld-$llvm"
  ln -sf /usr/bin/{cargo,rustc,rustdoc,cargo-clippy,clippy-driver,cargo-fmt,rustfmt} "$TOOLS/bin/"
  ln -sf "/usr/lib/llvm-$llvm/bin/lld" "$TOOLS/bin/rust-lld"
  hash -r
  say "building the $TARGET standard library with Debian's Rust (about two minutes)"
  work=$(mktemp -d)
  (
    cd "$work"
    cargo init -q --lib --vcs none --name seedling
    RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=target CARGO_PROFILE_RELEASE_PANIC=abort \
      RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked' \
      cargo build -q --release --target $TARGET -Zbuild-std=std,panic_abort,test
    rm "target/$TARGET/release/deps/"*seedling*
  )
  libdir=$(rustc --print target-libdir --target $TARGET)
  as_root install -D -m 644 -t "$libdir" "$work/target/$TARGET/release/deps/"*.{rlib,rmeta}
  rm -r "$work"
}

# Takes the minutes that it needs on two cores, then the arguments of `cargo install`.
# Debug builds of the tools compile sooner. A crate's own lock file can name a version that a
# registry mirror does not have yet, hence the second try.
cargo_tool() (
  say "building $2 (about $1 minutes)"
  shift
  export CARGO_PROFILE_DEV_DEBUG=false
  cargo install -q --debug --root "$TOOLS" --locked "$@" 2>/dev/null || cargo install -q --debug --root "$TOOLS" "$@"
)

# Offline, Trunk takes its tools from PATH and downloads none.
run_trunk() {
  [[ -d target/$TARGET/release ]] || say "compiling Septet and its dependencies (about three minutes the first time)"
  cargo fetch -q --locked
  trunk "$@" --release --offline --skip-version-check
}

has cargo || give_up "Rust is missing. Install it from rustup.rs, then run this again."
has npm || give_up "Node.js is missing. Install version 20.16 or later from nodejs.org, then run this again."
mkdir -p "$TOOLS/bin"
has_target || add_target_with_rustup || build_target_from_debian

has trunk || cargo_tool 5 "trunk@$TRUNK_VERSION" --no-default-features

# The command-line tool must be the very version of the library.
BINDGEN_VERSION=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
[[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $BINDGEN_VERSION" ]] ||
  cargo_tool 3 "wasm-bindgen-cli@$BINDGEN_VERSION" --config 'profile.dev.opt-level=1'

# Debian 12's binaryen (108) is too old for today's rustc output.
[[ -x $TOOLS/node_modules/.bin/wasm-opt ]] || {
  say "installing binaryen $BINARYEN_VERSION (under a minute)"
  npm install --silent --prefix "$TOOLS" "binaryen@$BINARYEN_VERSION"
}

[[ node_modules/.package-lock.json -nt package-lock.json ]] || {
  say "installing the npm packages (under a minute)"
  npm ci --silent --ignore-scripts --include=dev
}
