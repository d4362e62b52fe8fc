# shellcheck shell=bash
# Shared by try-flatpak and try-install: Debian roots, a copy of the tree, and what must work.

# shellcheck source=build-aux/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

# enter_work_folder ARGUMENT... takes the one argument of either script and sets $work.
enter_work_folder() {
  if (($# != 1)) || [[ $1 == -* ]] || ((EUID != 0)); then
    say "Usage, as root on Debian: $0 WORK-FOLDER"
    exit 2
  fi
  mkdir -p "$1"
  cd "$1" || exit
  work=$PWD
}

debian_mirror() {
  # shellcheck disable=SC2016 # apt expands the field
  apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1 | grep . ||
    { say "apt knows no Debian mirror: run apt-get update" && return 1; }
}

# This machine's proxy and date settings, which the mirror may depend on.
apt_settings() {
  apt-config dump | grep -E '^Acquire::(https?::Proxy|Check-Valid-Until|Check-Date)' || true
}

# debian_root FOLDER SUITE [MMDEBSTRAP OPTION...] makes a root, unless the same one is there.
debian_root() {
  local mirror recipe="${*:2}"

  [[ -f $1.recipe && $(< "$1.recipe") == "$recipe" ]] && return
  mirror=$(debian_mirror)
  rm -rf --one-file-system "$1" "$1.recipe"
  apt_settings > "$work/apt.conf"
  mmdebstrap --variant=apt --aptopt="$work/apt.conf" "${@:3}" "$2" "$1" "$mirror" >&2
  echo "$recipe" > "$1.recipe"
}

step() {
  say "== $((SECONDS / 60)) min $((SECONDS % 60)) s: $*"
}

# copy_tree FOLDER makes a git repository of the working tree, with what is not yet committed.
copy_tree() {
  rm -rf "$1"
  mkdir -p "$1"
  git -C "$root" ls-files -z --cached --others --exclude-standard |
    tar -C "$root" --null --ignore-failed-read -cf - -T - | tar -C "$1" -xf -
  git -C "$1" init -q
  git -C "$1" add -A -f
  git -C "$1" -c user.name=trial -c user.email=trial@localhost commit -q -m "Trial"
}

# expect STATUS TEXT COMMAND... requires that exit status, and TEXT in either output.
expect() {
  local output status=0

  output=$("${@:3}" 2>&1) || status=$?
  [[ $status == "$1" && $output == *"$2"* ]] && return
  say "$output"
  say "FAILED: wanted status $1 and '$2', but got status $status from: ${*:3}"
  return 1
}

# try_cli COMMAND... needs no file system of the command: all goes through pipes.
try_cli() {
  local examples=$root/data/examples

  expect 0 "G101STN01.C" "$@" panels
  expect 0 '"pass"' "$@" check --json - < "$examples/good-b101ew01-v0.panelscope"
  expect 1 "T3" "$@" check - < "$examples/fault-boot-flash.panelscope"
  "$@" render - --pattern color-bars -o - < "$examples/good-b101ew01-v0.panelscope" > "$work/render.png"
  expect 0 "PNG 1280x720" identify "$work/render.png"
}

# try_window PICTURE COMMAND... requires a window, and no complaint from it, and photographs it.
try_window() {
  "$root/tests/support/with-display" "$root/build-aux/photograph" "$@" 2>&1 | tee "$work/window.log" >&2
  if grep -E 'CRITICAL|(Panelscope|Gtk|Adwaita|GLib[A-Za-z-]*)-WARNING' "$work/window.log" > /dev/null; then
    say "FAILED: the window complained"
    return 1
  fi
  say "The window is in $1"
}
