const VALUE_WITHOUT_TYPE = 0x7fffff00

/** Writes big-endian CDR. The sender picks the byte order, so one is enough. */
export class CdrWriter {
  private readonly parts: Buffer[] = []
  private length = 0

  raw(bytes: Buffer): this {
    this.parts.push(bytes)
    this.length += bytes.length
    return this
  }

  align(size: number): this {
    return this.raw(Buffer.alloc((size - (this.length % size)) % size))
  }

  octet(value: number): this {
    return this.number(value, 1)
  }

  ushort(value: number): this {
    return this.number(value, 2)
  }

  ulong(value: number): this {
    return this.number(value, 4)
  }

  octets(bytes: Buffer): this {
    return this.ulong(bytes.length).raw(bytes)
  }

  string(text: string): this {
    if (text.includes('\0')) throw new Error('A CDR string cannot hold a zero')
    return this.octets(Buffer.from(`${text}\0`))
  }

  /** A value box of a string, or of a struct of one. */
  boxedString(text: string | null): this {
    return text === null ? this.ulong(0) : this.ulong(VALUE_WITHOUT_TYPE).string(text)
  }

  toBuffer(): Buffer {
    return Buffer.concat(this.parts)
  }

  private number(value: number, size: number): this {
    const bytes = Buffer.alloc(size)
    bytes.writeUIntBE(value, 0, size)
    return this.align(size).raw(bytes)
  }
}
