appId: org.sootline.desktop
directories:
  output: release
  buildResources: build
files:
  - dist/**
  - '!dist/cli.cjs'
  - '!dist/bytecode/**'
  - '!dist/index.*'
  # SQLite's sources: only its prebuilt binaries are used.
  - '!node_modules/@photostructure/sqlite/src/**'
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
# Not beside the program: macOS signs no bundle that has other files than code there.
extraResources:
  - { from: LICENSE, to: LICENSE.sootline.txt }
  - { from: dist/licences, to: third-party-licences }
extraMetadata:
  # A deb must name a home page. Until a build names a site, it is the README that the deb installs.
  homepage: file:///usr/share/doc/sootline/README.md
toolsets:
  # The default runtime needs libfuse2, and its desktop entry always turns the sandbox off.
  appimage: 1.0.3
linux:
  target: [AppImage, deb]
  # Desktops look for no icon over 512 px.
  icon: build/icons
  syncDesktopName: true
  synopsis: Offline workbench for field seismologists
  executableName: sootline-desktop
  category: Science
  maintainer: The Sootline project
deb:
  packageCategory: science
  depends:
    # Where libasound2 is only a virtual name, apt may choose a stand-in that lacks what Electron calls.
    - libasound2t64 | libasound2
    - libatspi2.0-0
    - libc6 (>= 2.29)
    - libgbm1
    - libgtk-3-0
    - libnotify4
    - libnss3
    - libsecret-1-0
    - libuuid1
    - libxss1
    - libxtst6
    - xdg-utils
  recommends: []
  fpm:
    - README.md=/usr/share/doc/sootline/README.md
    - LICENSE=/usr/share/doc/sootline/copyright
win:
  icon: build/icon.png
  target: [nsis, zip]
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
mac:
  target: [{ target: dmg, arch: [arm64, x64] }]
  artifactName: ${productName}-${version}-${arch}.${ext}
  icon: build/icon.png
  minimumSystemVersion: '13.0'
  category: public.app-category.education
