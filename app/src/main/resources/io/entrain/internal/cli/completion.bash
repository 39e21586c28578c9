# Completion of the entrain command for Bash and Zsh. Source this file from ~/.bashrc or ~/.zshrc.

# Takes the command, the word before the cursor's and the cursor's own. Sets `offered` to the words
# that may stand there, and `paths` to `files` or `folders` if those may too.
_entrain_offer() {
  offered='' paths=''
  case "$1 $2" in
@VALUES@
    *)
      case "$1 $3" in
@WORDS@
      esac
      ;;
  esac
}

_complete_entrain() {
  local offered paths command='' found
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
  [ "$COMP_CWORD" -gt 1 ] && command=${COMP_WORDS[1]}
  # Bash makes three words of --option=value.
  if [ "$word" = = ]; then
    word=''
  elif [ "$before" = = ]; then
    before=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  _entrain_offer "$command" "$before" "$word"
  COMPREPLY=()
  while IFS= read -r found; do
    COMPREPLY+=("$found")
  done < <(
    compgen -W "$offered" -- "$word"
    case $paths in
      files) compgen -f -- "$word" ;;
      folders) compgen -d -- "$word" ;;
    esac
  )
  [ -z "$paths" ] || compopt -o filenames 2>/dev/null
  return 0
}

# shellcheck disable=SC2034,SC2086,SC2154 # Zsh has its own variables, and splits only where told to.
_complete_entrain_zsh() {
  setopt localoptions shwordsplit
  local offered paths command='' word=${words[CURRENT]} before=${words[CURRENT - 1]}
  [ "$CURRENT" -gt 2 ] && command=${words[2]}
  case $word in --*=*)
    before=${word%%=*} word=${word#*=}
    compset -P 1 '*='
    ;;
  esac
  _entrain_offer "$command" "$before" "$word"
  compadd -- $offered
  unsetopt shwordsplit
  case $paths in
    files) _files ;;
    folders) _files -/ ;;
  esac
  return 0
}

if [ -n "${ZSH_VERSION-}" ]; then
  if ! command -v compdef >/dev/null; then
    autoload -Uz compinit && compinit -i
  fi
  compdef _complete_entrain_zsh entrain
else
  complete -F _complete_entrain entrain
fi
