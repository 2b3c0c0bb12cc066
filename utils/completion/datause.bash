# shellcheck shell=bash
# Completes datause in bash. It works with or without the bash-completion package.

_datause_words() {
  mapfile -t COMPREPLY < <(compgen -W "$1" -- "$current")
}

# _datause_paths file|directory
_datause_paths() {
  # This fails when the function is called other than by the Tab key.
  compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen -A "$1" -- "$current")
}

# Fails unless the option takes a value.
_datause_value_of() {
  case $command:$1 in
  explain:--format | slice:--format | flows:--format) _datause_words "text json" ;;
  contracts:--format) _datause_words "text json acsl" ;;
  *:--format) _datause_words "text json sarif html" ;;
  *:--mode) _datause_words "flow-insensitive flow-sensitive context-sensitive" ;;
  *:-p | *:--cache | capture:-o) _datause_paths directory ;;
  *:-o | *:--baseline | *:--clangd) _datause_paths file ;;
  *:-j | *:--from | *:--to | *:--call-depth) ;;
  *) return 1 ;;
  esac
}

_datause_option() {
  local report="--all --format -o --baseline" compile="-j --cache --no-cache" options
  case $command in
  check) options="-p $report $compile" ;;
  scan) options="$report $compile" ;;
  capture) options="-p -o --print-jobs $compile" ;;
  analyze) options=$report ;;
  explain) options="-p --format -o $compile" ;;
  slice) options="-p --format -o --forward $compile" ;;
  flows) options="-p --format -o --program --from --to --expect-none $compile" ;;
  contracts) options="-p --format -o --call-depth $compile" ;;
  clangd) options="--clangd=" ;;
  dump) options="--mode --call-depth" ;;
  config) options="--plugin --clang" ;;
  *) return ;;
  esac
  _datause_words "$options --help"
  [[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null
}

_datause_operand() {
  local stages="sil cfg states ranges points-to callgraph"
  case $command in
  check | capture | explain | slice | flows | contracts) _datause_paths file ;;
  analyze) _datause_paths directory ;;
  scan) _datause_words "--" ;;
  config | clangd) _datause_option ;;
  dump)
    if [[ $before =~ \ (${stages// /|})\  ]]; then
      _datause_paths file
    else
      _datause_words "$stages"
    fi
    ;;
  esac
}

_datause() {
  local command=${COMP_WORDS[1]} current=$2 previous=$3
  local before=" ${COMP_WORDS[*]:1:COMP_CWORD-1} "
  COMPREPLY=()
  # Bash splits --format=json into three words.
  if [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  if ((COMP_CWORD == 1)); then
    _datause_words "check scan capture analyze explain slice flows contracts clangd dump config
      --help --version"
  elif [[ $command == scan && $previous == -- ]]; then
    mapfile -t COMPREPLY < <(compgen -A command -- "$current")
  elif [[ $before == *" -- "* ]]; then
    _datause_paths file
  elif _datause_value_of "$previous"; then
    return
  elif [[ $current == -* ]]; then
    _datause_option
  else
    _datause_operand
  fi
}

complete -F _datause datause
