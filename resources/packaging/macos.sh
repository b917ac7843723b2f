#!/usr/bin/env bash
# Writes dist/eisaku-VERSION-macos.dmg with a universal app. Needs a Mac.
# SIGN_IDENTITY names a Developer ID Application certificate in the keychain;
# NOTARY_PROFILE names credentials stored with `xcrun notarytool store-credentials`.
. resources/packaging/common.sh

[ "$(uname)" = Darwin ] || { echo "The Mac package can only be built on a Mac." >&2; exit 1; }

fresh_stage macos
app=$stage/image/Eisaku.app
mkdir -p "$app/Contents/MacOS" "$app/Contents/Resources" "$stage/eisaku.iconset"

export MACOSX_DEPLOYMENT_TARGET=12.0
for arch in arm64 amd64; do
	CGO_ENABLED=1 GOARCH=$arch go build -trimpath -ldflags '-s -w' -o "$stage/eisaku-$arch" ./app
done
lipo -create -output "$app/Contents/MacOS/eisaku" "$stage/eisaku-arm64" "$stage/eisaku-amd64"

for size in 16 32 128 256 512; do
	sips -z $size $size resources/icon.png --out "$stage/eisaku.iconset/icon_${size}x$size.png" >/dev/null
done
iconutil -c icns -o "$app/Contents/Resources/eisaku.icns" "$stage/eisaku.iconset"
fill Info.plist >"$app/Contents/Info.plist"
write_notices "$app/Contents/Resources/NOTICES.txt"
bundle_examples "$app/Contents/Resources"

if [ -n "${SIGN_IDENTITY:-}" ]; then
	codesign --force --options runtime --timestamp --entitlements "$here/entitlements.plist" --sign "$SIGN_IDENTITY" "$app"
else
	codesign --force --sign - "$app" # Apple silicon runs nothing unsigned
fi

image=dist/eisaku-$version-macos.dmg
ln -s /Applications "$stage/image/Applications"
hdiutil create -ov -volname Eisaku -srcfolder "$stage/image" -format UDZO "$image"

if [ -n "${SIGN_IDENTITY:-}" ]; then
	codesign --timestamp --sign "$SIGN_IDENTITY" "$image"
	if [ -n "${NOTARY_PROFILE:-}" ]; then
		xcrun notarytool submit "$image" --keychain-profile "$NOTARY_PROFILE" --wait
		xcrun stapler staple "$image"
	fi
fi
