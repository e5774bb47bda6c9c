import adapter from '@sveltejs/adapter-static'

export default {
  compilerOptions: { runes: true },
  kit: { adapter: adapter({ pages: '../dist/app', assets: '../dist/app', fallback: 'index.html' }) },
}
