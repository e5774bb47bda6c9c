const rule = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to })

module.exports = {
  forbidden: [
    rule('no-cycles', '', { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    rule('server-never-imports-schema', '^server/', { path: '^schema/' }),
    rule('platform-imports-only-itself', '^server/platform/', { path: '^server/(?!platform/)' }),
    rule('access-imports-only-platform', '^server/access/', { path: '^server/(?!platform/|access/)' }),
    rule('areas-know-no-entry-point', '^server/(?!cli/|http/)', { path: '^server/(cli|http)/' }),
    rule('http-knows-no-command', '^server/http/', { path: '^server/cli/' }),
    rule('billing-knows-no-payments', '^server/(billing|registry)/', { path: '^server/payments/' }),
    rule('statements-know-no-database', '^server/statements/', {
      path: '^server/(?!statements/|platform/)|^server/platform/(database|open-database|generated)',
    }),
    rule('client-knows-only-the-schema-file', '^client/', { path: '^(server|schema)/' }),
    rule('typed-client-knows-no-app', '^client/typed/', { path: '^client/src/' }),
    rule('server-knows-no-client', '^(server|schema)/', { path: '^client/' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules|/generated/' },
    exclude: { path: '\\.test\\.ts$' },
    tsPreCompilationDeps: true,
  },
}
