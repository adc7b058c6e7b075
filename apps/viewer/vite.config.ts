import { defineConfig, type Plugin } from 'vite';
import { phantoms } from './phantoms-plugin.ts';

/** Images may come from any server that the reader names. Code and styles come from the site alone. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  'connect-src *',
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only in a build: the development server needs inline scripts and styles. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [{ tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } }],
};

export default defineConfig({
  // The site works from any folder of any server.
  base: './',
  plugins: [contentSecurityPolicy, phantoms],
  preview: { port: Number(process.env.PORT) || undefined, strictPort: !!process.env.PORT },
  build: {
    assetsInlineLimit: 0,
    // The page uses nearly all of the library, and React.
    chunkSizeWarningLimit: 700,
    rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
  },
});
