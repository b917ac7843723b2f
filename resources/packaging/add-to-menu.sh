#!/bin/sh
# Adds this copy of Eisaku to the desktop's menu.
set -eu
folder=$(cd "$(dirname "$0")" && pwd)
menu=${XDG_DATA_HOME:-$HOME/.local/share}/applications
mkdir -p "$menu"
{
	grep -v -e '^Exec=' -e '^Icon=' "$folder/eisaku.desktop"
	printf 'Exec="%s/eisaku" %%F\nIcon=%s/icon.png\n' "$folder" "$folder"
} >"$menu/eisaku.desktop"
