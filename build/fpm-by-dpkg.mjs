#!/usr/bin/env node
// Makes the deb with Debian's dpkg-deb, where electron-builder cannot download fpm. Name this file
// in CUSTOM_FPM_PATH. It knows the options that electron-builder gives, and refuses any other.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const FIELDS = {
  name: 'Package',
  version: 'Version',
  architecture: 'Architecture',
  maintainer: 'Maintainer',
  depends: 'Depends',
  'deb-recommends': 'Recommends',
  category: 'Section',
  'deb-priority': 'Priority',
  url: 'Homepage',
  license: 'License',
  vendor: 'Vendor',
  description: 'Description',
};
const SCRIPTS = { 'after-install': 'postinst', 'after-remove': 'postrm' };
const OTHERS = ['package', 'deb-compression', 'iteration'];

const listed = { type: 'string', multiple: true };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...Object.fromEntries(
      [...Object.keys({ ...FIELDS, ...SCRIPTS }), ...OTHERS].map((name) => [name, listed]),
    ),
    depends: { ...listed, short: 'd' },
    source: { ...listed, short: 's' },
    target: { ...listed, short: 't' },
    force: { type: 'boolean' },
  },
});

const root = mkdtempSync(join(tmpdir(), 'sootline-deb-'));
try {
  for (const pair of positionals) {
    const [, from, to] = /^(.*)=(\/.*)$/.exec(pair);
    cpSync(from, join(root, to), { recursive: true, verbatimSymlinks: true });
  }
  const sizeKib = parseInt(execFileSync('du', ['-sk', root]).toString());
  const fields = Object.entries(FIELDS).flatMap(([option, field]) =>
    values[option] ? `${field}: ${values[option].join(', ')}\n` : [],
  );
  mkdirSync(join(root, 'DEBIAN'));
  writeFileSync(join(root, 'DEBIAN/control'), `${fields.join('')}Installed-Size: ${sizeKib}\n`);
  for (const [option, name] of Object.entries(SCRIPTS)) {
    cpSync(values[option][0], join(root, 'DEBIAN', name));
    chmodSync(join(root, 'DEBIAN', name), 0o755);
  }
  execFileSync('chmod', ['-R', 'u+w,go+rX,go-w', root]);
  // electron-builder's settings have no such choice, and a test should not wait for xz.
  const compression = process.env.SOOTLINE_DEB_UNCOMPRESSED ? 'none' : values['deb-compression'][0];
  const packing = `-Z${{ gz: 'gzip', zst: 'zstd' }[compression] ?? compression}`;
  execFileSync('dpkg-deb', ['--root-owner-group', packing, '--build', root, values.package[0]]);
} finally {
  rmSync(root, { recursive: true, force: true });
}
