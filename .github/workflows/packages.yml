name: Tests and packages

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci --ignore-scripts
      - run: node node_modules/electron/install.js
      - name: Let an Electron that is not installed have its sandbox
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm run lint
        if: runner.os == 'Linux'
      - run: npm test
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ matrix.os }}
          path: test-results

  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci --ignore-scripts
      - run: node node_modules/electron/install.js
      - run: npm run package -- "-c.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        env:
          # The packages are not signed.
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'

      - name: Install the deb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./release/*.deb
          echo "SOOTLINE_PACKAGED_APP=/usr/bin/sootline-desktop" >> "$GITHUB_ENV"
      - name: Run the installer
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $folder = Join-Path $env:RUNNER_TEMP 'Sootline'
          Start-Process (Get-Item release/*.exe).FullName -ArgumentList '/S', "/D=$folder" -Wait
          Add-Content $env:GITHUB_ENV "SOOTLINE_PACKAGED_APP=$folder\Sootline.exe"
      - name: Copy the app out of the dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/*-"$(node -p process.arch)".dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg"
          ditto "$RUNNER_TEMP/dmg/Sootline.app" "$RUNNER_TEMP/Sootline.app"
          codesign --verify --deep --strict "$RUNNER_TEMP/Sootline.app"
          echo "SOOTLINE_PACKAGED_APP=$RUNNER_TEMP/Sootline.app/Contents/MacOS/Sootline" >> "$GITHUB_ENV"
      - name: Start what was installed, and run a job of every workspace
        run: npm run e2e -- packaged.spec.ts --no-build
      - name: Do the same with the AppImage
        if: runner.os == 'Linux'
        run: SOOTLINE_PACKAGED_APP=$(realpath release/*.AppImage) npm run e2e -- packaged.spec.ts --no-build

      - uses: actions/upload-artifact@v4
        with:
          name: sootline-${{ matrix.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/*.exe
            release/*.zip
            release/*.dmg
