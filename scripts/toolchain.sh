# shellcheck shell=bash
# Sourced by the other scripts: finds or installs the tools, and picks the route to WebAssembly.
# Each need_* function says what it installs before it does, and is instant when nothing is missing.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit

readonly WASM_TARGET=wasm32-unknown-unknown
readonly TRUNK_VERSION=0.21.14
readonly TARGET_ADVICE="this Rust cannot build for $WASM_TARGET. Install Rust with rustup (https://rustup.rs), put it \
first on PATH and run \"rustup target add $WASM_TARGET\", or install your system's package of that target. Then run \
this again"
readonly TOOLS="${MINFLOW_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/minflow}/tools"
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH"

# Set by need_wasm_compiler: the variables that wasm commands, and only they, run with.
wasm_variables=()

say() { printf 'minflow: %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null; }

install_debian() {
  have apt-get || fail "please install these, then run this again: $*"
  local as_root=()
  [[ $EUID -eq 0 ]] || as_root=(sudo)
  say "installing Debian packages: $*"
  "${as_root[@]}" apt-get update -qq
  # --no-remove: stop rather than displace a toolchain that conflicts with these packages.
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq --no-remove --no-install-recommends "$@" >/dev/null
}

has_wasm_target() { [[ -d "$(rustc --print target-libdir --target "$WASM_TARGET" 2>/dev/null)" ]]; }

# Debian's compiler ships the standard library's source, from which cargo can build the wasm target.
use_debian_compiler() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy rust-web-llvm lld-22)
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || install_debian "${packages[@]}" || fail "$TARGET_ADVICE"
  mkdir -p "$TOOLS/debian"
  ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$TOOLS/debian"
  wasm_variables=(
    "PATH=$TOOLS/debian:$PATH"
    RUSTC_BOOTSTRAP=1
    "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
    "CARGO_TARGET_DIR=$PWD/target/debian"
  )
}

need_wasm_compiler() {
  case "${MINFLOW_COMPILER:-}" in
    "") ;;
    debian)
      have apt-get || fail "MINFLOW_COMPILER=debian needs Debian's packages, and there is no apt-get here: unset it"
      use_debian_compiler
      return
      ;;
    *) fail "MINFLOW_COMPILER is \"$MINFLOW_COMPILER\": set it to \"debian\", or unset it" ;;
  esac
  have cargo || fail "Rust is missing: install it with rustup, then run this again"
  has_wasm_target && return
  if [[ ! -d "$TOOLS/debian" ]] && have rustup; then
    say "adding the $WASM_TARGET target with rustup"
    rustup target add "$WASM_TARGET" && has_wasm_target && return
    have apt-get && say "rustup could not add it, so Debian's compiler will build it from source"
  fi
  have apt-get || fail "$TARGET_ADVICE"
  use_debian_compiler
}

for_wasm() { env ${wasm_variables[@]+"${wasm_variables[@]}"} "$@"; }

# trunk_release build|serve [options]
trunk_release() {
  # Panic messages name source files, and should not name the builder's home folder with them.
  local crates="--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates" library
  library="--remap-path-prefix=$(for_wasm rustc --print sysroot)/lib/rustlib/src/rust=rust"
  # Cargo splits RUSTFLAGS at spaces, which a path may hold. It splits this variable at the unit separator.
  for_wasm "CARGO_ENCODED_RUSTFLAGS=$crates"$'\x1f'"$library" trunk "$1" --release --offline --locked "${@:2}"
}

# need_crate COMMAND CRATE VERSION [cargo install options]
need_crate() {
  [[ "$("$1" --version 2>/dev/null)" == *" $3"* ]] && return
  say "installing $2 $3 into $TOOLS (a few minutes, once)"
  # These tools need no optimising and no debugging information, which are most of the time to build them.
  CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0 \
    cargo install --quiet --debug --force --root "$TOOLS" --bin "$1" --version "$3" "${@:4}" "$2"
}

need_node_packages() {
  have npm || fail "Node.js 20 or later is missing: install it, then run this again"
  cmp -s package-lock.json node_modules/.installed && return
  say "installing the npm packages of package.json into node_modules"
  npm ci --silent --no-audit --no-fund
  cp package-lock.json node_modules/.installed
}

need_page_tools() {
  need_wasm_compiler
  need_node_packages
  local bindgen
  bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  need_crate wasm-bindgen wasm-bindgen-cli "$bindgen"
  need_crate trunk trunk "$TRUNK_VERSION" --locked
  # Trunk runs offline, so that it takes its helpers from PATH; the crates must be here first.
  for_wasm cargo fetch --quiet --locked
  # Where the standard library is built too, its own crates are fetched only for a named target.
  for_wasm cargo fetch --quiet --locked --target "$WASM_TARGET"
}

need_browser() {
  [[ -n "${CHROMIUM:-}" ]] || have chromium || have chromium-browser || have google-chrome || install_debian chromium
}

# Firefox and WebKit, for the tests. One that is missing stops them, unless MINFLOW_SKIP_BROWSERS names it.
need_other_browsers() {
  local skipped="${MINFLOW_SKIP_BROWSERS:-}" names=() packages=()
  [[ -z $skipped ]] || say "not testing in: $skipped"
  if [[ $skipped != *firefox* && -z "${FIREFOX:-}" ]] && ! have firefox-esr && ! have firefox; then
    names+=(firefox) packages+=(firefox-esr)
  fi
  if [[ $skipped != *webkit* ]] && ! { have WebKitWebDriver && have Xvfb; }; then
    names+=(webkit) packages+=(webkit2gtk-driver xvfb)
  fi
  [[ ${#names[@]} -gt 0 ]] || return 0
  have apt-get && install_debian "${packages[@]}" && return
  fail "please install ${packages[*]}, or test without them: MINFLOW_SKIP_BROWSERS=\"${skipped:+$skipped }${names[*]}\""
}

# need_python NAME PACKAGE...: a virtual environment in the tool cache, put first on PATH.
need_python() {
  local home="$TOOLS/$1" wanted="${*:2}"
  if [[ "$(cat "$home/.installed" 2>/dev/null)" != "$wanted" ]]; then
    say "installing Python packages into $home: $wanted"
    python3 -c 'import ensurepip' 2>/dev/null || install_debian python3 python3-venv
    python3 -m venv --clear "$home"
    "$home/bin/pip" install --quiet --disable-pip-version-check "${@:2}"
    echo "$wanted" >"$home/.installed"
  fi
  export PATH="$home/bin:$PATH"
}
