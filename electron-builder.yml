appId: app.lightkeep.desktop
productName: Lightkeep
copyright: Copyright © The Lightkeep contributors
directories:
  output: dist
  buildResources: resources
icon: resources/icon.png

# ExifTool runs under Perl and the decoders under a plain Node. Neither can read an asar archive, and
# between them they need most of the app, so it is shipped as ordinary files.
asar: false
# The native modules are Node-API builds, which Electron and plain Node both load.
npmRebuild: false
files:
  - out/**
  - resources/icon.png
  - LICENSE
  - docs/credits.md
  # Electron's own package, and what it downloads its binary with.
  - '!node_modules/{electron,@electron,@electron-internal,undici}/**'
  - '!node_modules/{@types,undici-types}/**'
  - '!node_modules/better-sqlite3/{deps,src}/**'
  # The decoders' Node is node_modules/node/bin/node; this is the package that it was linked from.
  - '!node_modules/node/node_modules/**'
# Linux desktops match the window to its launcher by this name.
extraMetadata:
  desktopName: lightkeep.desktop
afterPack: scripts/check-packed.js

# Cookie encryption stays off: the window has no cookies, and macOS would ask for the keychain.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature without which Apple silicon starts nothing.
  resetAdHocDarwinSignature: true

linux:
  target: [AppImage, deb]
  category: Graphics
  syncDesktopName: true
  maintainer: The Lightkeep contributors
  synopsis: Photo-library manager
# A deb must name a home page: package.json's, or else the checkout's GitHub remote.
deb:
  recommends: [ffmpeg]
  fpm: [--depends, perl]
mac:
  target: dmg
  category: public.app-category.photography
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
publish: null
