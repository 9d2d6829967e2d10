# shellcheck shell=bash
# Bash completion for paratab. It takes commands, options and their choices from --help.
_paratab() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words=
  local program=${COMP_WORDS[0]}
  if ((COMP_CWORD == 1)); then
    words="--help --version $("$program" --help | sed -n '/^Commands/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p')"
  elif [[ $current == -* ]]; then
    words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -o '^  -[a-z,-]*' | grep -o -e '--[a-z-]*')
  elif [[ $previous == --logic ]]; then
    words="C2 C3 $("$program" logics | cut -d ' ' -f 1)"
  elif [[ $previous =~ ^--[a-z-]+$ ]]; then
    words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n "s/^  $previous [^{ ]*{\([^}]*\)}.*/\1/p" | tr , ' ')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _paratab paratab
