import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible'
import { networkOf } from '../platform/addresses.ts'
import { Refusal } from '../platform/refusal.ts'

export class RateLimited extends Refusal {
  constructor(readonly seconds: number) {
    super([{ code: 'RATE_LIMITED', field: null, message: `Too many lookups. Try again in ${seconds} s` }])
  }
}

/** Counts one lookup from an address, and refuses it when that is one too many. */
export type RateLimit = (address: string) => Promise<void>

/** One allowance for all faces of this process. Zero turns it off. */
export function createRateLimit(perMinute: number): RateLimit | null {
  if (perMinute === 0) return null
  const limiter = new RateLimiterMemory({ points: perMinute, duration: 60 })
  return async (address) => {
    await limiter.consume(networkOf(address)).catch((error: unknown) => {
      throw error instanceof RateLimiterRes
        ? new RateLimited(Math.ceil(error.msBeforeNext / 1000) || 1)
        : error
    })
  }
}
