name: packages

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - run: bash .ci/run
      - run: make package-linux
      - name: Smoke-test the archive
        run: |
          tar -C "$RUNNER_TEMP" -xzf dist/*-linux-*.tar.gz
          bash resources/packaging/smoke-test.sh "$RUNNER_TEMP/eisaku/eisaku"
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: dist/*

  windows-build:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - run: make package-windows
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: dist/*
      - uses: actions/upload-artifact@v4
        with:
          name: pdfium-notices
          path: .work/pdfium-notices.txt
          include-hidden-files: true

  windows-test:
    needs: windows-build
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: windows
          path: dist
      - name: Install
        shell: pwsh
        run: Start-Process -Wait (Get-Item dist/*-setup.exe).FullName /S
      - name: Smoke-test the installed program
        shell: bash
        run: bash resources/packaging/smoke-test.sh "$LOCALAPPDATA/Programs/Eisaku/eisaku-cli.exe"

  macos:
    needs: windows-build # for the licences that only apt can fetch
    runs-on: macos-latest
    env:
      SIGN_IDENTITY: ${{ secrets.MACOS_SIGN_IDENTITY }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - name: Unlock the signing identity
        if: env.SIGN_IDENTITY != ''
        env:
          CERTIFICATE: ${{ secrets.MACOS_CERTIFICATE_P12_BASE64 }}
          CERTIFICATE_PASSWORD: ${{ secrets.MACOS_CERTIFICATE_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
          APPLE_APP_PASSWORD: ${{ secrets.APPLE_APP_PASSWORD }}
        run: |
          password=$(uuidgen)
          security create-keychain -p "$password" build.keychain
          security default-keychain -s build.keychain
          security set-keychain-settings -t 7200 build.keychain
          security unlock-keychain -p "$password" build.keychain
          echo "$CERTIFICATE" | base64 --decode >"$RUNNER_TEMP/identity.p12"
          security import "$RUNNER_TEMP/identity.p12" -k build.keychain -P "$CERTIFICATE_PASSWORD" -T /usr/bin/codesign
          security set-key-partition-list -S apple-tool:,apple: -s -k "$password" build.keychain
          xcrun notarytool store-credentials eisaku --apple-id "$APPLE_ID" --team-id "$APPLE_TEAM_ID" --password "$APPLE_APP_PASSWORD"
          echo NOTARY_PROFILE=eisaku >>"$GITHUB_ENV"
      - uses: actions/download-artifact@v4
        with:
          name: pdfium-notices
          path: .work
      - run: make package-macos
      - name: Smoke-test the disk image
        run: |
          hdiutil attach -nobrowse -mountpoint "$RUNNER_TEMP/image" dist/*.dmg
          bash resources/packaging/smoke-test.sh "$RUNNER_TEMP/image/Eisaku.app/Contents/MacOS/eisaku"
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: dist/*
