import { sveltekit } from '@sveltejs/kit/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [sveltekit()],
  build: { rolldownOptions: { checks: { pluginTimings: false } } },
  cacheDir: '../node_modules/.vite',
  server: { proxy: { '^/(graphql|files/|rdap/)': 'http://127.0.0.1:4000' } },
})
