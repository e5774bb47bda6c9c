import type { BrandingSettingFragment } from '$lib/api/generated.ts'

const tint = (token: string, percent: number): string =>
  `color-mix(in srgb, var(--${token}) ${percent}%, var(--surface))`

/** The operator's colours as design tokens, with the shades that must follow them to stay readable. */
function tokensOf(colors: BrandingSettingFragment[]): Partial<Record<string, string>> {
  const { accent, onAccent, page, surface, text } = Object.fromEntries(
    colors.map(({ key, value }) => [key, value]),
  )
  // White on an accent darker than middle grey, and black on a lighter one.
  const contrasting = accent && `lch(from ${accent} clamp(0, (49.5 - l) * 1000, 100) 0 0)`
  return {
    '--accent': accent,
    '--on-accent': onAccent ?? contrasting,
    '--page': page,
    '--surface': surface,
    '--text': text,
    ...((accent ?? surface) && { '--accent-wash': tint('accent', 10) }),
    ...((text ?? surface) && {
      '--surface-raised': tint('text', 6),
      '--line': tint('text', 15),
      '--line-strong': tint('text', 55),
      '--text-quiet': tint('text', 78),
    }),
  }
}

/** Colours the page, and returns how to undo that. Sets properties, which a content security policy allows. */
export function applyPalette(colors: BrandingSettingFragment[]): () => void {
  const { style } = document.documentElement
  const tokens = Object.entries(tokensOf(colors))
  for (const [token, value] of tokens) style.setProperty(token, value ?? null)
  return () => tokens.forEach(([token]) => style.removeProperty(token))
}
