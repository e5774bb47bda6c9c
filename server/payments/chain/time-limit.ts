export class TimeLimitPassed extends Error {
  constructor(limitMs: number) {
    super(`No answer within ${limitMs / 1000} s`)
  }
}

/** Stops waiting for `work` once the limit passes, whether or not it heeds the signal. */
export async function withinTimeLimit<Result>(
  limitMs: number,
  work: (signal: AbortSignal) => Result | Promise<Result>,
): Promise<Result> {
  const controller = new AbortController()
  let timer: NodeJS.Timeout | undefined
  const passed = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const error = new TimeLimitPassed(limitMs)
      reject(error)
      controller.abort(error)
    }, limitMs)
  })
  try {
    return await Promise.race([work(controller.signal), passed])
  } finally {
    clearTimeout(timer)
  }
}
