#!/usr/bin/env bash
# Writes dist/eisaku-VERSION-linux-ARCH.tar.gz.
. resources/packaging/common.sh

fresh_stage linux
app=$stage/eisaku
mkdir "$app"
sh .ci/need window
go build -ldflags '-s -w' -o "$app/eisaku" ./app
CGO_ENABLED=0 go build -tags ci -ldflags '-s -w' -o "$app/eisaku-cli" ./app
cp resources/icon.png "$here/eisaku.desktop" "$here/add-to-menu.sh" "$app/"
write_notices "$app/NOTICES.txt"
bundle_examples "$app"
tar -C "$stage" -czf "dist/eisaku-$version-linux-$(go env GOARCH).tar.gz" eisaku
