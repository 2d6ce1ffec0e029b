appId: org.sootline.desktop
directories:
  output: release
  buildResources: build
files:
  - dist/**
  - '!dist/cli.cjs'
  - '!dist/index.*'
  # SQLite's sources: only its prebuilt binaries are used.
  - '!node_modules/@photostructure/sqlite/{src,vendor,doc}/**'
  # PDFium's builds for browsers and ES modules: only the CommonJS one is used.
  - '!node_modules/@embedpdf/pdfium/dist/{*.js,*.map,*.d.*,vendor/**}'
asar: true
# Binaries, and the scripts that wasm-vips starts threads from, must be real files.
asarUnpack:
  - '**/*.node'
  - node_modules/wasm-vips/**
# SQLite's one Node-API binary serves both Node and Electron.
npmRebuild: false
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true
fileAssociations:
  - { ext: sootline, name: Sootline campaign, mimeType: application/x-sootline, role: Editor }
  - { ext: sootpack, name: Sootline pack, mimeType: application/x-sootpack, role: Editor }
extraFiles:
  - { from: LICENSE, to: LICENSE.sootline.txt }
  - { from: dist/licences, to: third-party-licences }
linux:
  target: [AppImage, deb]
  executableName: sootline-desktop
  category: Science
  maintainer: The Sootline project
win:
  target: [nsis, zip]
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
mac:
  target: [dmg]
  category: public.app-category.education
