# shellcheck shell=bash
# Bash completion for avm2. It reads the help texts, so it always matches the executable.

# Prints the words that may come next, or nothing where a file name goes.
_avm2_words() {
  local avm2=${1/#\~\//$HOME/} current=$2 option=$3 word
  if ((COMP_CWORD == 1)); then
    "$avm2" --help | sed -nE '/^Commands:/,/^$/s/^  ([a-z]+) .*/\1/p'
    echo --help --version
    return
  fi
  # Without a command first, asking for help would run the files on the line.
  "$avm2" --help | grep -q "^  ${COMP_WORDS[1]//[^a-z]/_} " || return
  for word in "${COMP_WORDS[@]:0:COMP_CWORD}"; do [[ $word != -- ]] || return; done
  # Bash splits --engine=typed into three words.
  [[ $option != = ]] || option=${COMP_WORDS[COMP_CWORD - 2]}
  if [[ $current == -* ]]; then
    "$avm2" "${COMP_WORDS[1]}" --help | sed -nE 's/^  (-.,)?(--[a-z0-9-]+).*/\2/p'
  elif [[ $option =~ ^--[a-z0-9-]+$ ]]; then
    "$avm2" "${COMP_WORDS[1]}" --help | sed -nE "s/^  (-.,)?$option ([^ ]+\|[^ ]+).*/\2/p" | tr '|' ' '
  fi
}

_avm2() {
  mapfile -t COMPREPLY < <(compgen -W "$(_avm2_words "$@" 2>/dev/null)" -- "$2")
}

complete -o default -F _avm2 avm2
