# shellcheck shell=bash
# Completion for panelscope and panelscope-cli. Commands, options and values are read from --help.

_panelscope_help() {
  LC_ALL=C.UTF-8 LANGUAGE=C "$@" --help 2> /dev/null
}

# The first column of the lists in a help text: commands, or patterns.
_panelscope_names() {
  sed -n 's/^  \([a-z][a-z-]*\)  .*/\1/p'
}

# _panelscope_values PROGRAM HELP OPTION fails where the option takes no value, or takes a file.
_panelscope_values() {
  local line placeholder meaning

  [[ $3 =~ ^--[a-z-]+$ ]] && line=$(grep -m 1 -e "^  .\{0,4\}$3=" <<< "$2") || return
  read -r placeholder meaning <<< "${line#*=}"
  if [[ $placeholder == FILE* ]]; then
    return 1
  elif [[ $3 == --panel ]]; then
    "$1" panels --json 2> /dev/null | sed -n 's/^ *{ "id": "\([[:alnum:]._+-]*\)".*/\1/p'
  elif [[ $3 == --pattern ]]; then
    _panelscope_help "$1" render | _panelscope_names
  elif [[ $placeholder == *'|'* ]]; then
    tr '|' '\n' <<< "$placeholder" | grep -v '[A-Z]'
  elif [[ $meaning =~ (([a-z0-9-]+, )+[a-z0-9-]+)\ or\ ([a-z0-9-]+)$ ]]; then
    echo "${BASH_REMATCH[1]//,/} ${BASH_REMATCH[3]}"
  fi
  return 0
}

# With nothing in COMPREPLY, bash completes a file name.
_panelscope() {
  local program=${1/#\~\//$HOME/} word=$2 option=${COMP_WORDS[COMP_CWORD - 1]} command=() help words

  if [[ $program == *-cli ]] && ((COMP_CWORD > 1)); then
    command=("${COMP_WORDS[1]}")
  fi
  help=$(_panelscope_help "$program" "${command[@]}")
  # Bash makes three words of --option=value.
  [[ $option == = ]] && option=${COMP_WORDS[COMP_CWORD - 2]}

  if [[ $program == *-cli ]] && ((COMP_CWORD == 1)); then
    words="$(_panelscope_names <<< "$help") --help --version"
  elif ! words=$(_panelscope_values "$program" "$help" "$option") && [[ $word == -* ]]; then
    words=$(sed -n 's/^  \(-., \)\{0,1\}\(--[a-z0-9-]*\).*/\2/p' <<< "$help")
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _panelscope panelscope panelscope-cli
