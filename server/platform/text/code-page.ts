import iconv from 'iconv-lite'

// The accented letters of the languages written in each code page.
const ALPHABETS = {
  'windows-1250': ['áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'ąćęłńóśźż', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'],
  'windows-1252': ['äöüßé', 'àâçèéêëîïôùûœ', 'áéíñóúü', 'àèéìòù', 'áâãàçéêíóôõú', 'æøåé', 'åäöé'],
}

// Spellings that give away the wrong page: Czech č, ě, ř and ů read as è, ì, ø and ù, and the other way round.
const UNLIKELY = {
  'windows-1250':
    /ń[aeiou]|ăo|[^\p{L}][ŕĺ]|ŕ[^\p{L}]|[^aeiouyáéíóúýěů]č[^aeiouyáéíóúýěů\P{L}]e|[^aeiouyáéíóúýěů]ř[^aeiouyáéíóúýěů\P{L}]/gu,
  'windows-1252': /[^\p{L}]è\p{L}|[aeiouyáíúý]è|è[aeiouáí]|[ìù]\p{L}|ø[aeiouáí]|[aeiouáíú]ø|[aeiou]æ/gu,
}

/** Tells windows-1250 from -1252 by which gives the more likely words. A tie goes to 1250. */
export function guessCodePage(bytes: Buffer): string {
  return likelihood(bytes, 'windows-1252') > likelihood(bytes, 'windows-1250')
    ? 'windows-1252'
    : 'windows-1250'
}

function likelihood(bytes: Buffer, page: keyof typeof ALPHABETS): number {
  const text = ` ${iconv.decode(bytes, page).toLowerCase()} `
  const words = text.match(/\p{L}+/gu)?.filter((word) => /[^a-z]/.test(word)) ?? []
  const inOneLanguage = (word: string): boolean =>
    ALPHABETS[page].some((alphabet) =>
      [...word].every((letter) => letter <= 'z' || alphabet.includes(letter)),
    )
  const strangeWords = words.filter((word) => !inOneLanguage(word)).length
  const symbolsInWords = text.match(/\p{L}[^\p{L}\p{ASCII}\s´’–—“”„]\p{L}|\uFFFD/gu)?.length ?? 0
  return -(strangeWords + symbolsInWords + (text.match(UNLIKELY[page])?.length ?? 0))
}
