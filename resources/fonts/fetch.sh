#!/bin/sh
# Takes Noto Sans JP and its licence from a pinned npm package into files/,
# where the build embeds them. Does nothing when they are already there.
set -eu

package=@expo-google-fonts/noto-sans-jp@0.4.3
sums='d930d5d52d15231c283089760f84584272ad5e37e14607ba0d19c798e7a9caec  400Regular/NotoSansJP_400Regular.ttf
c5b7b9d6a6eb682b0d4e6bbb38509575fd2759a28f147daa74714d1359a7909e  700Bold/NotoSansJP_700Bold.ttf
1c05c68c34f9708415aada51f17e1b0092d2cea709bf4a94cd38114f9e73d7d9  LICENSE_FONT'
files=$(cd "$(dirname "$0")/files" && pwd)

if [ -s "$files/regular.ttf" ] && [ -s "$files/bold.ttf" ] && [ -s "$files/licence.txt" ]; then
	exit 0
fi

has() { command -v "$1" >/dev/null 2>&1; }

if ! has npm; then
	if has apt-get; then
		sudo=
		[ "$(id -u)" = 0 ] || sudo=sudo
		$sudo apt-get update
		$sudo apt-get install -y --no-install-recommends ca-certificates npm
	elif has brew; then
		brew install node
	else
		echo "The Japanese font comes from an npm package. Install Node.js, then try again." >&2
		exit 1
	fi
fi

# Beside the destination, so that each file arrives whole by a rename.
work=$(mktemp -d "$files/.fetch.XXXXXX")
trap 'rm -rf "$work"' EXIT
cd "$work"
npm pack --silent --prefer-offline "$package" >/dev/null
tar xzf ./*.tgz package/400Regular package/700Bold package/LICENSE_FONT
cd package
if has sha256sum; then checksum=sha256sum; else checksum='shasum -a 256'; fi
echo "$sums" | $checksum -c - >/dev/null
mv 400Regular/NotoSansJP_400Regular.ttf "$files/regular.ttf"
mv 700Bold/NotoSansJP_700Bold.ttf "$files/bold.ttf"
mv LICENSE_FONT "$files/licence.txt"
