# Bash completion for cubeweb.
# Options, goals and table names are asked of the program itself, so they cannot fall out of date.

# Offers those of the words that begin with the text typed so far, each after a prefix.
_cubeweb_offer() {
  mapfile -t COMPREPLY < <(compgen -P "${3-}" -W "$1" -- "$2")
}

# The same for a list with commas, of which only the last item is completed.
_cubeweb_offer_list() {
  _cubeweb_offer "$1" "${2##*,}" "${2%"${2##*,}"}"
}

_cubeweb_offer_paths() {
  compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen "$1" -- "$2")
}

_cubeweb_offer_goals() {
  _cubeweb_offer "$("$1" solve --help 2>/dev/null | sed -n '/^Goals:/,/^$/s/^  \([^ ]*\).*/\1/p')" "$2"
}

_cubeweb() {
  local program=$1 word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
  local command=${COMP_WORDS[1]} help
  COMPREPLY=()
  if ((COMP_CWORD == 1)); then
    _cubeweb_offer "solve scramble census show moves tables --help --version" "$word"
    return
  fi

  # Bash breaks --goal=cross into three words.
  if [[ $word == = ]]; then
    word=
  elif [[ $before == = ]]; then
    before=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  case $before in
    --goal) _cubeweb_offer_goals "$program" "$word"; return ;;
    --color | --facing) _cubeweb_offer_list "white yellow red orange green blue all" "$word"; return ;;
    --slots) _cubeweb_offer_list "FR FL BL BR adjacent opposite any" "$word"; return ;;
    --metric) _cubeweb_offer "htm qtm stm atm aqtm" "$word"; return ;;
    --sort) _cubeweb_offer "found ease" "$word"; return ;;
    --format) _cubeweb_offer "moves facelets" "$word"; return ;;
    --tables) _cubeweb_offer "auto small large" "$word"; return ;;
    --input) _cubeweb_offer_paths -f "$word"; return ;;
    --table-dir) _cubeweb_offer_paths -d "$word"; return ;;
  esac

  help=$("$program" "$command" --help 2>/dev/null)
  if [[ $before == --* ]] && grep -qe "^  $before [A-Z]" <<<"$help"; then
    return # a number or a cube is due
  elif [[ $word == -* ]]; then
    _cubeweb_offer "$(sed -n 's/^  \(-h,\)\{0,1\}\(--[a-z-]*\).*/\2/p' <<<"$help")" "$word"
  elif [[ $command == census ]]; then
    _cubeweb_offer_goals "$program" "$word"
  elif [[ $command == tables && " ${COMP_WORDS[*]:2:COMP_CWORD-2} " =~ \ (build|verify|remove)\  ]]; then
    _cubeweb_offer "$("$program" tables list --json 2>/dev/null |
      sed -n 's/.*"name": *"\([^"]*\)".*/\1/p')" "$word"
  elif [[ $command == tables ]]; then
    _cubeweb_offer "list build verify remove" "$word"
  fi
}

complete -F _cubeweb cubeweb
