/** Each has a colour and a wash among the design tokens. */
export type Tone = 'accent' | 'good' | 'warn' | 'bad'
