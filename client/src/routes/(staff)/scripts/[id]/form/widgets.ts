import type { ScriptVariableFragment, ScriptVariableKind } from '$lib/api/generated.ts'

/** The widgets that fit each kind. The first is its usual one. */
const WIDGETS = {
  string: ['text', 'textarea', 'password', 'email', 'url'],
  text: ['textarea', 'password'],
  integer: ['text', 'slider'],
  decimal: ['text', 'slider'],
  date: ['date'],
  boolean: ['checkbox'],
  choice: ['select', 'radio'],
  multiChoice: ['checkboxes', 'select'],
  object: ['picker'],
  multiObject: ['picker'],
  file: ['file'],
  ipAddress: ['text'],
  ipAddressWithMask: ['text'],
  ipNetwork: ['text'],
} as const satisfies Record<ScriptVariableKind, string[]>

export type Widget = (typeof WIDGETS)[ScriptVariableKind][number]

export function widgetOf({ kind, widget, min, max }: ScriptVariableFragment): Widget {
  const lacksEnds = widget === 'slider' && (min === null || max === null)
  return WIDGETS[kind].find((each) => each === widget && !lacksEnds) ?? WIDGETS[kind][0]
}
