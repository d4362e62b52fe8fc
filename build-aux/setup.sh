# shellcheck shell=bash
# Shared by the other scripts: the package lists, and how to install them and build.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck disable=SC2034 # the scripts that source this one use it
build=$root/_build app_id=org.panelscope.Panelscope

# Debian and Ubuntu names.
packages_for() {
  case $1 in
    run)
      echo gcc libc6-dev meson pkgconf gettext libgtk-4-dev libadwaita-1-dev libjson-glib-dev \
        libepoxy-dev libarchive-dev libfdt-dev libegl1 libegl-mesa0 libgl1-mesa-dri libgles2 \
        hwdata adwaita-icon-theme librsvg2-common fonts-cantarell libxml2-utils \
        desktop-file-utils shared-mime-info libpng-dev
      ;;
    test)
      echo xvfb xauth dbus locales edid-decode device-tree-compiler iverilog sigrok-cli \
        poppler-utils python3-jsonschema appstream
      echo groff-base weston
      ;;
    benchmark) echo gtkwave imagemagick sigrok-cli ;;
    screenshots) echo xvfb xdotool imagemagick ;;
    flatpak) echo flatpak flatpak-builder jq ;;
    trial) echo mmdebstrap git ostree dbus xvfb xdotool imagemagick ;;
    lint) echo clang-format clang-tidy shellcheck ;;
    fuzz) echo clang libclang-rt-dev llvm ;;
  esac
}

say() {
  printf '%s\n' "$*" >&2
}

have() {
  command -v "$1" > /dev/null
}

# Installs whatever is missing for the named jobs of packages_for.
install_packages() {
  local job package wanted=() missing=() as_root=()

  for job in "$@"; do
    for package in $(packages_for "$job"); do
      wanted+=("$package")
    done
  done
  if ! have apt-get || ! have dpkg-query; then
    say "This is not Debian or Ubuntu, so nothing is installed for you."
    say "You need your system's equivalents of: ${wanted[*]}"
    return
  fi

  for package in "${wanted[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2> /dev/null) =~ (^| )installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  say "Installing: ${missing[*]}"
  if ((EUID != 0)); then
    if ! have sudo; then
      say "There is no sudo here. As root, run: apt-get install ${missing[*]}"
      return 1
    fi
    as_root=(sudo)
  fi
  # One unreachable source fails the update, though the packages may come from another.
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# configure FOLDER [MESON OPTION...] sets a build folder up, unless that has been done.
configure() {
  [[ -f $1/build.ninja ]] || meson setup "${@:2}" "$1" "$root" >&2
}
