#!/usr/bin/env bash
# Runs the four analyses with the command line given as arguments, and fails unless each answers rightly.
set -euo pipefail

program=("$@")

expect() {
	local command=$1 text=$2 wanted=$3 answer
	answer=$(printf '{"id":"1","text":"%s"}\n' "$text" | "${program[@]}" "$command" --jsonl)
	case $answer in
	*"$wanted"*) echo "$command works" ;;
	*) echo "$command: wanted $wanted in $answer" >&2 && exit 1 ;;
	esac
}

expect check 'My uncle is engineer.' '"replacement":"an '
expect slash 'After the long rain stopped, we walked to the station.' '"After the long rain stopped,"'
expect no '長い北国の夜' '"head":"B"'
expect lookup 'We must 環境を守る.' '"english":"protect the environment"'
