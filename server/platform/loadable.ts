/** One `kind` of the load format. Both writes go through the functions that the mutations call. */
export interface Loadable<Call> {
  kind: string
  /** The stored record that the line is about, or null. Equal before and after means unchanged. */
  find(call: Call, line: Record<string, unknown>): Promise<object | null>
  create(call: Call, line: Record<string, unknown>): Promise<unknown>
  update(call: Call, line: Record<string, unknown>): Promise<unknown>
  /** A line for each stored record, without its `kind`. */
  dump(call: Call): Promise<object[]>
}
