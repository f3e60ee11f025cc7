# shellcheck shell=bash
# Bash completion for avm2. It reads the help texts, so it always matches the executable.

# Prints the words that may come next, or nothing where a file name goes.
_avm2_words() {
  local avm2=$1 current=$2 previous=$3
  if ((COMP_CWORD == 1)); then
    "$avm2" --help | sed -nE '/^Commands:/,/^$/s/^  ([a-z]+) .*/\1/p'
    echo --help --version
  elif [[ $current == -* ]]; then
    "$avm2" "${COMP_WORDS[1]}" --help | sed -nE 's/^  (-.,)?(--[a-z-]+).*/\2/p'
  elif [[ $previous =~ ^--[a-z-]+$ ]]; then
    "$avm2" "${COMP_WORDS[1]}" --help | sed -nE "s/^  (-.,)?$previous ([^ ]+\|[^ ]+).*/\2/p" | tr '|' ' '
  fi
}

_avm2() {
  local words=
  # Without a command first, asking for help would run the files on the line.
  if ((COMP_CWORD == 1)) || "$1" --help 2>/dev/null | grep -q "^  ${COMP_WORDS[1]//[^a-z]/_} "; then
    words=$(_avm2_words "$@" 2>/dev/null)
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}

complete -o default -F _avm2 avm2
