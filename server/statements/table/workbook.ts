import { posix } from 'node:path'
import { enforce } from '../../platform/file-limits.ts'
import { openText } from '../../platform/text/encoding.ts'
import { unreadable } from '../../platform/text/unreadable.ts'
import { xmlRecords, type XmlElement } from '../../platform/text/xml.ts'
import { withoutExponent } from '../spelling/amounts.ts'
import { dateOfSerial } from '../spelling/dates.ts'
import type { Zip } from '../zip.ts'
import type { Row, Table } from './table.ts'

const WORKBOOK = 'xl/workbook.xml'
const DAYS_TO_1904 = 1462
const LAST_SERIAL = 2_958_465
const BUILT_IN_DATE_FORMATS = ['14', '15', '16', '17', '22']

interface Shared {
  texts: string[]
  /** Whether each cell style shows a date. */
  dateStyles: boolean[]
  daysOffset: number
}

export const isWorkbook = ({ files }: Zip): boolean => files.some(({ name }) => name === WORKBOOK)

/** The visible sheets of an XLSX workbook. Its shared texts are held in memory; rows stream. */
export async function sheetsOf(zip: Zip): Promise<Table[]> {
  const targets = new Map<string | undefined, string>()
  for await (const {
    attributes: { Id, Target = '' },
  } of partOf(zip, 'xl/_rels/workbook.xml.rels', 'Relationship')) {
    targets.set(Id, posix.resolve('/xl', Target).slice(1))
  }
  const shared: Shared = { texts: await sharedTexts(zip), dateStyles: await dateStyles(zip), daysOffset: 0 }
  const sheets: Table[] = []
  for await (const { name, attributes } of partOf(zip, WORKBOOK, 'workbookPr', 'sheet')) {
    if (name === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? ''))
      shared.daysOffset = DAYS_TO_1904
    if (name !== 'sheet' || /hidden/i.test(attributes.state ?? '')) continue
    const path = targets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]) ?? ''
    if (!zip.files.some((file) => file.name === path))
      unreadable(null, 'The workbook is damaged: a sheet is missing')
    enforce(
      'zipFiles',
      sheets.push({ sheet: attributes.name, rows: () => rowsOf(partOf(zip, path, 'row'), shared) }),
    )
  }
  return sheets
}

async function* partOf(zip: Zip, path: string, ...names: string[]): AsyncIterable<XmlElement> {
  const file = zip.files.find(({ name }) => name === path)
  if (file) yield* xmlRecords((await openText(file))(), names)
}

const richText = (element: XmlElement | undefined): string =>
  [...(element?.all('t') ?? []), ...(element?.all('r', 't') ?? [])]
    .map(({ text }) =>
      text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
    )
    .join('')

async function sharedTexts(zip: Zip): Promise<string[]> {
  const path = 'xl/sharedStrings.xml'
  enforce('heldSize', zip.files.find(({ name }) => name === path)?.size ?? 0)
  const texts: string[] = []
  for await (const item of partOf(zip, path, 'si')) texts.push(richText(item))
  return texts
}

async function dateStyles(zip: Zip): Promise<boolean[]> {
  const dateFormats = new Set<string | undefined>(BUILT_IN_DATE_FORMATS)
  for await (const list of partOf(zip, 'xl/styles.xml', 'numFmts', 'cellXfs')) {
    if (list.name === 'cellXfs')
      return list.children.map(({ attributes }) => dateFormats.has(attributes.numFmtId))
    for (const { numFmtId, formatCode = '' } of list.children.map(({ attributes }) => attributes)) {
      if (/[dy]/i.test(formatCode.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''))) dateFormats.add(numFmtId)
    }
  }
  return []
}

async function* rowsOf(elements: AsyncIterable<XmlElement>, shared: Shared): AsyncIterable<Row[]> {
  let line = 0
  for await (const element of elements) {
    line = Number(element.attributes.r) || line + 1
    const row = { line, cells: [] as string[], numeric: [] as boolean[] }
    for (const cell of element.all('c')) {
      const letters = /^[A-Z]+/.exec(cell.attributes.r ?? '')?.[0] ?? ''
      const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0)
      enforce('columns', column)
      while (row.cells.length < column - 1) row.cells.push('')
      row.numeric[row.cells.length] = (cell.attributes.t ?? 'n') === 'n'
      row.cells.push(valueOf(cell, shared).trim())
    }
    if (row.cells.some(Boolean)) yield [row]
  }
}

function valueOf(cell: XmlElement, { texts, dateStyles, daysOffset }: Shared): string {
  const { t: type = 'n', s: style = '0' } = cell.attributes
  const value = cell.textAt('v') ?? ''
  if (type === 'inlineStr') return richText(cell.at('is'))
  if (type === 's')
    return texts[Number(value)] ?? unreadable(null, 'The workbook is damaged: a text is missing')
  const number = Number(value)
  if (type !== 'n' || !value || !Number.isFinite(number)) return value
  if (dateStyles[Number(style)] && number >= 0 && number <= LAST_SERIAL)
    return dateOfSerial(number + daysOffset)
  // A spreadsheet keeps 15 digits. Beyond them is noise in a fraction, and loss in a whole number.
  return Math.abs(number) >= 1e15
    ? number.toExponential()
    : withoutExponent(String(Number(number.toPrecision(15))))
}
