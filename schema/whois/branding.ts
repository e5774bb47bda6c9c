import type { Language } from '../../server/platform/language.ts'
import { whoisTexts } from '../../server/whois/wording.ts'
import { builder, PUBLIC } from '../builder.ts'
import { languageArgument } from '../language.ts'

const Link = builder.objectRef<{ label: string; url: string }>('Link').implement({
  description: "A link of the operator's.",
  authScopes: PUBLIC,
  fields: (t) => ({
    label: t.exposeString('label', { description: 'Its text.' }),
    url: t.exposeString('url', { description: 'Where it leads.' }),
  }),
})

const Setting = builder.objectRef<[string, string]>('BrandingSetting').implement({
  description: 'A colour or text that the operator has replaced.',
  authScopes: PUBLIC,
  fields: (t) => ({
    key: t.string({ description: 'Which one.', resolve: ([key]) => key }),
    value: t.string({ description: 'Its replacement.', resolve: ([, value]) => value }),
  }),
})

const Branding = builder.objectRef<{ language: Language }>('Branding').implement({
  description: 'How the public pages look and speak, in one language.',
  authScopes: PUBLIC,
  fields(t) {
    const links = (name: 'headerLinks' | 'footerLinks', description: string): ReturnType<typeof t.field> =>
      t.field({
        type: [Link],
        description,
        resolve: ({ language }, _args, { config }) =>
          config.branding[name].map(({ label, url }) => ({ label: label[language], url: url[language] })),
      })
    const colors = (scheme: 'light' | 'dark'): ReturnType<typeof t.field> =>
      t.field({
        type: [Setting],
        description: `For the ${scheme} scheme: any of \`accent\`, \`onAccent\`, \`page\`, \`surface\` and \`text\`.`,
        resolve: (_parent, _args, { config }) => Object.entries(config.branding.colors[scheme]),
      })
    return {
      name: t.string({
        description: "The registry's name.",
        resolve: ({ language }, _args, { config }) => config.branding.name[language],
      }),
      logoUrl: t.string({
        nullable: true,
        description: 'The path of its logo.',
        resolve: (_parent, _args, { config }) => config.branding.logo && '/files/logo',
      }),
      lightColors: colors('light'),
      darkColors: colors('dark'),
      headerLinks: links('headerLinks', 'For the top of each page.'),
      footerLinks: links('footerLinks', 'For the bottom of each page.'),
      dnssecHelpUrl: t.string({
        nullable: true,
        description: 'Where DNSSEC is explained.',
        resolve: (_parent, _args, { config }) => config.whois.dnssecHelpUrl,
      }),
      terms: t.string({
        description: 'What the data may be used for.',
        resolve: ({ language }, _args, { config }) => whoisTexts(config.branding, language)('terms'),
      }),
      texts: t.field({
        type: [Setting],
        description: 'The texts of pages, whose keys start with `page.`.',
        resolve: ({ language }, _args, { config }) =>
          Object.entries(config.branding.texts[language]).filter(([key]) => key.startsWith('page.')),
      }),
    }
  },
})

builder.queryField('branding', (t) =>
  t.field({
    type: Branding,
    description: 'How the public pages look and speak.',
    authScopes: PUBLIC,
    args: languageArgument(t.arg),
    resolve: (_root, args) => args,
  }),
)
