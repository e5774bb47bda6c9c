const utf8 = new TextDecoder('utf-8', { ignoreBOM: true })

/** Reads CDR, where each number is aligned to its size from the start of `bytes`. */
export class CdrReader {
  constructor(
    private readonly bytes: Buffer,
    private readonly littleEndian: boolean,
    private at = 0,
  ) {}

  /** Nested data, which opens with a byte order of its own. */
  static encapsulated(bytes: Buffer): CdrReader {
    return new CdrReader(bytes, bytes[0] === 1, 1)
  }

  align(size: number): void {
    this.at = Math.ceil(this.at / size) * size
  }

  octet(): number {
    return this.take(1).readUInt8()
  }

  ushort(): number {
    return this.number(2).readUInt16BE()
  }

  ulong(): number {
    return this.number(4).readUInt32BE()
  }

  ulonglong(): bigint {
    return this.number(8).readBigUInt64BE()
  }

  octets(): Buffer {
    return this.take(this.ulong())
  }

  string(): string {
    const bytes = this.octets()
    if (bytes.indexOf(0) !== bytes.length - 1) throw new Error('A CDR string does not end at its first zero')
    return utf8.decode(bytes.subarray(0, -1))
  }

  sequence<Item>(read: () => Item): Item[] {
    const length = this.ulong()
    if (length > this.bytes.length - this.at) throw new Error('The CDR data ends too soon')
    return Array.from({ length }, read)
  }

  /** The shape that profiles, their components and service contexts share. */
  tagged(): { tag: number; data: Buffer }[] {
    return this.sequence(() => ({ tag: this.ulong(), data: this.octets() }))
  }

  private number(size: number): Buffer {
    this.align(size)
    const bytes = this.take(size)
    return this.littleEndian ? Buffer.from(bytes).reverse() : bytes
  }

  private take(length: number): Buffer {
    if (this.at + length > this.bytes.length) throw new Error('The CDR data ends too soon')
    return this.bytes.subarray(this.at, (this.at += length))
  }
}
