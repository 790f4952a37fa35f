import { defineConfig } from 'vite';

export default defineConfig({
  root: 'client',
  logLevel: 'error',
  // Inlined assets would need a looser content security policy.
  build: { outDir: '../dist/client', emptyOutDir: true, assetsInlineLimit: 0 },
});
