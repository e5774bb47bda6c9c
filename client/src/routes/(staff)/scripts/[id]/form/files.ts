import type { Problem } from '$lib/api/client.ts'
import type { Data } from '../runs.ts'
import { t } from './texts.ts'

const MOST_BYTES = 10 * 1024 * 1024

/** Stands in for a file as it was when a run took it. */
export class FileCopy extends File {
  readonly original: File

  constructor(bytes: ArrayBuffer, original: File) {
    super([bytes], original.name)
    this.original = original
  }
}

/** Copies the files into memory, so that a commit gets the very bytes that its dry run had. */
export async function withFilesRead(given: Data): Promise<{ data: Data; problems: Problem[] }> {
  const data = { ...given }
  const problems: Problem[] = []
  for (const [name, file] of Object.entries(given)) {
    if (!(file instanceof File)) continue
    const fits = file.size <= MOST_BYTES
    // A browser will not read a file that has changed since it was chosen.
    const bytes = fits && (await file.arrayBuffer().catch(() => null))
    if (bytes) data[name] = new FileCopy(bytes, file)
    else
      problems.push({
        code: 'UNSENT_FILE',
        field: `data.${name}`,
        message: fits ? t.fileChanged : t.fileTooLarge,
      })
  }
  return { data, problems }
}
