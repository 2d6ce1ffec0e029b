import { svelte } from '@sveltejs/vite-plugin-svelte';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('app/renderer', import.meta.url)),
  // Served on loopback, the page lives under a secret path.
  base: './',
  plugins: [svelte({ configFile: false })],
  // The atlas parses several times faster as one string of JSON than as code.
  json: { stringify: true, namedExports: false },
  build: {
    target: 'chrome114',
    outDir: '../../dist/page',
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4000,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
