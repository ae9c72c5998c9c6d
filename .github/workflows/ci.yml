name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    env:
      # Ubuntu grants a sandbox only to a browser that is installed.
      TRAYPLAN_CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
      # The oldest Node supported. The project brings its own Node 24.
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - run: .ci/run
      - run: npm run test:install

  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            app: release/win-unpacked/trayplan.exe
          - os: macos-latest
            app: release/mac-arm64/trayplan.app/Contents/MacOS/trayplan
          # Installed, since only then does Ubuntu grant it a sandbox.
          - os: ubuntu-latest
            app: /opt/trayplan/trayplan
            display: xvfb-run
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm ci
      # A .deb must name a home page.
      - run: npm run package -- --config.extraMetadata.homepage=${{ github.server_url }}/${{ github.repository }}
        shell: bash
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes xvfb ./release/*.deb
      - name: Smoke test the packaged app in real Electron
        run: ${{ matrix.display }} npx vitest run test/shells/electron-smoke.test.js
        env:
          TRAYPLAN_ELECTRON: ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: trayplan-${{ runner.os }}
          path: release/trayplan-*
          if-no-files-found: error
