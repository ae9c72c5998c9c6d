appId: app.trayplan.desktop
productName: trayplan
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: assets/icons
# There are no automatic updates, so there is nowhere to publish to.
publish: null

# better-sqlite3 ships Node-API binaries, which suit every Electron.
npmRebuild: false
files:
  - dist/{electron-main,preload,service-worker,reader-worker}.cjs
  - dist/renderer/**
  # All other packages are in the bundles. `node` serves only the command line.
  - "!node_modules/!(better-sqlite3){,/**}"
  - "!node_modules/better-sqlite3/{build,deps,src,node_modules}{,/**}"
extraResources:
  - { from: dist/licenses.txt, to: licenses.txt }
# A native module cannot be loaded from an archive, and the workers run beside it.
asarUnpack:
  - dist/*-worker.cjs
  - node_modules/better-sqlite3/**

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  # The app has no cookies, and an unsigned macOS build would ask for the Keychain after every upgrade.
  enableCookieEncryption: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # Changing a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

# Each system keeps only its own SQLite binary. A list of nothing but exclusions would take in the whole checkout.
win:
  files: [package.json, "!node_modules/better-sqlite3/prebuilds/!(win32-${arch}.node)"]
  target: [nsis, portable]
nsis:
  artifactName: ${productName}-${version}-setup-${arch}.${ext}
  # The one-click installer ignores /allusers.
  oneClick: false
  perMachine: false
  deleteAppDataOnUninstall: false
  differentialPackage: false
portable:
  artifactName: ${productName}-${version}-portable-${arch}.${ext}
  # Each launch unpacks into a folder of its own. Otherwise the first to close deletes the files of the second.
  unpackDirName: true

mac:
  files: [package.json, "!node_modules/better-sqlite3/prebuilds/!(darwin-${arch}.node)"]
  target: [dmg]
  category: public.app-category.medical

linux:
  files: [package.json, "!node_modules/better-sqlite3/prebuilds/!(linux-${arch}.node)"]
  # No AppImage: it switches Chromium's sandbox off wherever it cannot set it up.
  target: [deb, tar.gz]
  category: Office
  maintainer: The trayplan maintainers
