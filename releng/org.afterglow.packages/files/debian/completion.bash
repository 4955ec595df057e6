# shellcheck shell=bash
# Completion for afterglow. The command itself is asked for its verbs, options, models and settings.

_afterglow() {
  local command=$1 word=$2 previous=$3 verb=${COMP_WORDS[1]} choices model=xterm at
  for ((at = 2; at < COMP_CWORD; at++)); do
    [[ ${COMP_WORDS[at]} == -- ]] && return
    [[ ${COMP_WORDS[at - 1]} == --model ]] && model=${COMP_WORDS[at]}
  done
  if ((COMP_CWORD == 1)); then
    choices="--help $("$command" --help | sed -n 's/^  \([-a-z]*\) .*/\1/p')"
  elif [[ $previous == --model ]]; then
    choices=$("$command" settings | sed -n '1s/.*The models are //p' | tr -d ,.)
  elif [[ $previous == --set ]]; then
    choices=$("$command" settings --model "$model" 2>/dev/null | grep -o '^[a-z][^= ]*=')
    compopt -o nospace 2>/dev/null
  elif [[ $word == -* ]]; then
    choices=$("$command" "$verb" --help 2>/dev/null | grep -Eo '^  (-., )?--[a-z-]+' | grep -o -- '--.*')
  else
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _afterglow afterglow
