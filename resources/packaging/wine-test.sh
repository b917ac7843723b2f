#!/usr/bin/env bash
# Installs the Windows package under Wine, uses it and uninstalls it. Run make package-windows first.
. resources/packaging/common.sh

sh .ci/need wine
fresh_stage wine
export WINEPREFIX=$stage/prefix WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LC_ALL=C.UTF-8
unset EISAKU_HOME

fail() { echo "$1" >&2 && exit 1; }

Xvfb -displayfd 3 -screen 0 1366x768x24 -nolisten tcp 3>"$stage/display" 2>/dev/null &
server=$!
trap 'wineserver -k || true; kill $server' EXIT
until [ -s "$stage/display" ]; do kill -0 $server && sleep 0.2; done
DISPLAY=:$(cat "$stage/display")
export DISPLAY

wineboot -i >/dev/null 2>&1
# Wine 8 lacks the library from which Go takes random numbers.
random=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
[ -f "$random" ] || x86_64-w64-mingw32-gcc -shared -o "$random" -x c - -ladvapi32 <<'SOURCE'
#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID, ULONG);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) { return SystemFunction036(data, size); }
SOURCE

profile=$WINEPREFIX/drive_c/users/$(id -un)
installed=$profile/AppData/Local/Programs/Eisaku
shortcut="$profile/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Eisaku（英作）.lnk"
wine "dist/eisaku-$version-windows-setup.exe" /S
[ -f "$shortcut" ] || fail "There is no Start menu entry."
wine reg query 'HKCU\Software\Classes\Eisaku.Lesson\shell\open\command' | grep -F eisaku.exe >/dev/null || fail "Lessons would not open by double-click."
bash "$here/smoke-test.sh" wine "$installed/eisaku-cli.exe"

wine "$installed/eisaku.exe" &
timeout 90 xdotool search --sync --onlyvisible --name Eisaku >/dev/null || fail "The window did not open."
sleep 10
xdotool search --onlyvisible --name Eisaku >/dev/null || fail "The window closed by itself."
if command -v import >/dev/null; then import -window root "$stage/window.png"; fi
echo "the window opens"
wineserver -k
wait $! || true

echo kept >"$installed/my lesson.eisaku"
wine "$installed/uninstall.exe" /S
wineserver -w
if [ -e "$installed/eisaku.exe" ] || [ -e "$shortcut" ]; then fail "The uninstaller left the program."; fi
if [ ! -f "$installed/my lesson.eisaku" ] || [ ! -d "$profile/AppData/Local/Eisaku" ]; then fail "The uninstaller removed the user's work."; fi
echo "the uninstaller keeps the user's work"

unzip -q "dist/eisaku-$version-windows-portable.zip" -d "$stage/持ち運び 用"
bash "$here/smoke-test.sh" wine "$stage/持ち運び 用/Eisaku/eisaku-cli.exe"
