# shellcheck shell=bash
# Completion for trimem. Source this file from ~/.bashrc or, after compinit, from ~/.zshrc.
# It asks trimem itself, so it also knows the plugins that were dropped in.

if [ -n "${ZSH_VERSION:-}" ]; then autoload -U +X bashcompinit && bashcompinit; fi

_trimem() {
    local program=${COMP_WORDS[0]/#\~/$HOME} word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} known=
    if [[ $before == --model || $before == --aggregator || $before == --threshold ]]; then
        known=$("$program" plugins 2>/dev/null | awk -v flag="$before" '/^--/ { role = $1 } role == flag && /^  [^ ]/ { print $1 }')
    elif [[ $word == -* ]]; then
        known=$("$program" "${COMP_WORDS[@]:1:$((COMP_CWORD > 1))}" --help 2>/dev/null |
            sed -n -E 's/^ {2,6}(-., )?(--[a-z-]+).*/\2/p')
    elif [ "$COMP_CWORD" -eq 1 ]; then
        known=$("$program" --help 2>/dev/null | awk '/^Commands:/ { listed = 1 } listed && /^  [a-z]/ { print $1 }')
    fi

    # Not compgen -W, which would expand whatever a plugin calls itself.
    COMPREPLY=()
    local name
    while IFS= read -r name; do
        if [[ -n $name && $name == "$word"* ]]; then COMPREPLY+=("$name"); fi
    done <<<"$known"
}

# With no match, file names are completed.
complete -o default -F _trimem trimem
