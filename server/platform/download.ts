/** A file for the browser to save, streamed. */
export interface Download {
  name: string
  type: string
  content: AsyncIterable<Uint8Array | string>
}
