export const TABS = ['run', 'output', 'history', 'source'] as const

type Tab = (typeof TABS)[number]

export function scriptPath(id: string, tab: Tab = 'run', params: Record<string, string> = {}): string {
  const query = String(new URLSearchParams({ ...(tab !== 'run' && { tab }), ...params }))
  return `/scripts/${encodeURIComponent(id)}${query && `?${query}`}`
}

export const runPath = (scriptId: string, run: string): string => scriptPath(scriptId, 'output', { run })
