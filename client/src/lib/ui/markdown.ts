import DOMPurify from 'dompurify'
import { Marked } from 'marked'

const marked = new Marked({
  breaks: true,
  // HTML that someone typed stays text.
  tokenizer: { html: () => undefined, tag: () => undefined },
  renderer: {
    // An image would tell its host who reads the page.
    image({ tokens }) {
      return this.parser.parseInline(tokens)
    },
    // The page's outline is not the writer's to change.
    heading({ tokens }) {
      return `<p><strong>${this.parser.parseInline(tokens)}</strong></p>`
    },
    checkbox: ({ checked }) => (checked ? '☑ ' : '☐ '),
  },
})

const TAGS = 'p br hr a strong em del code pre blockquote ul ol li table thead tbody tr th td'.split(' ')
const LAYOUT_ATTRIBUTES = ['start', 'align']

export function renderMarkdown(source: string): DocumentFragment {
  const fragment =
    DOMPurify.sanitize(marked.parse(source, { async: false }), {
      ALLOWED_TAGS: TAGS,
      ALLOWED_ATTR: ['href', ...LAYOUT_ATTRIBUTES],
      ADD_URI_SAFE_ATTR: LAYOUT_ATTRIBUTES,
      ALLOWED_URI_REGEXP: /^(https?:|mailto:|\/)/i,
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? new DocumentFragment()
  for (const link of fragment.querySelectorAll('a')) {
    if (link.hasAttribute('href')) link.rel = 'nofollow noopener noreferrer'
    else link.replaceWith(...link.childNodes)
  }
  return fragment
}
