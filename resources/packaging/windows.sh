#!/usr/bin/env bash
# Writes the Windows installer and portable zip to dist/, from Debian or Ubuntu.
. resources/packaging/common.sh

fresh_stage windows
app=$stage/Eisaku
mkdir "$app"
sh .ci/need windows
bundle_examples "$app"

# Go links any .syso beside a main package: here the icon, version and manifest.
trap 'rm -f app/*.syso app/console/*.syso' EXIT
convert resources/icon.png -define icon:auto-resize=256,64,48,32,16 "$stage/eisaku.ico"
fill eisaku.rc >"$stage/eisaku.rc"
cp "$here/eisaku.manifest" "$stage/"
x86_64-w64-mingw32-windres --codepage 65001 -I "$stage" "$stage/eisaku.rc" -O coff -o app/eisaku_windows_amd64.syso
cp app/eisaku_windows_amd64.syso app/console/

export GOOS=windows GOARCH=amd64
# The C code is only thin OpenGL bindings, which take minutes longer at -O2.
CGO_ENABLED=1 CC=x86_64-w64-mingw32-gcc CGO_CFLAGS=-O1 go build -trimpath -ldflags '-s -w -H windowsgui' -o "$app/eisaku.exe" ./app
CGO_ENABLED=0 go build -trimpath -ldflags '-s -w' -o "$app/eisaku-cli.exe" ./app/console
write_notices "$app/NOTICES.txt"
# The installer's licence page needs a byte-order mark to read UTF-8.
{ printf '\xef\xbb\xbf'; cat LICENSE resources/notices/credits.md resources/notices/terms.md; } >"$stage/licence.txt"

zip=$PWD/dist/eisaku-$version-windows-portable.zip
setup=$PWD/dist/eisaku-$version-windows-setup.exe
rm -f "$zip"
(cd "$stage" && zip -qr "$zip" Eisaku)
makensis -V2 -INPUTCHARSET UTF8 "-DVERSION=$version" "-DSTAGE=$stage" "-DOUT=$setup" "$here/installer.nsi"

for package in "$zip" "$setup"; do
	size=$(wc -c <"$package")
	echo "$package: $size bytes"
	[ "$size" -le 130000000 ] || { echo "That is over the limit of 130 MB." >&2; exit 1; }
done
