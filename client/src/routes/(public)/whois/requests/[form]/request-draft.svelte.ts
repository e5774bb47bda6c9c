import type {
  ConfirmationMethod,
  ObjectType,
  PublicRequestType,
  SubmitPublicRequestInput,
} from '$lib/api/generated.ts'
import { apiLanguage } from '$lib/language.ts'
import { param } from '$lib/url-state.ts'
import { FORMS, OBJECT_TYPES, SLUGS, type FormName } from '../forms.ts'

const BY_STAFF = ['SIGNED_EMAIL', 'NOTARIZED_LETTER'] as const

/** What a visitor has entered. It starts from what the link to the form filled in. */
export class RequestDraft {
  /** The kinds of lock to choose from; null when the form asks for something to be sent. */
  readonly locks
  readonly methods: readonly ConfirmationMethod[]
  type: PublicRequestType
  objectType: ObjectType
  confirmationMethod: ConfirmationMethod
  handle = $state(param('handle') ?? '')
  replyEmail = $state('')

  constructor(form: FormName) {
    const isLock = form === 'lock' || form === 'unlock'
    const linkedType = OBJECT_TYPES.find((type) => SLUGS[type] === param('type'))
    this.locks = isLock ? FORMS[form] : null
    this.methods = isLock ? BY_STAFF : ['EMAIL_IN_REGISTRY', ...BY_STAFF]
    this.type = $state(isLock && param('scope') === 'all' ? FORMS[form][1] : FORMS[form][0])
    this.objectType = $state(form === 'personal-data' ? 'CONTACT' : (linkedType ?? 'DOMAIN'))
    this.confirmationMethod = $state(isLock ? 'SIGNED_EMAIL' : 'EMAIL_IN_REGISTRY')
  }

  get takesReplyEmail(): boolean {
    return this.confirmationMethod !== 'EMAIL_IN_REGISTRY'
  }

  get input(): SubmitPublicRequestInput {
    const { type, objectType, handle, confirmationMethod } = this
    const replyEmail = (this.takesReplyEmail && this.replyEmail.trim()) || null
    return { type, objectType, handle, confirmationMethod, replyEmail, language: apiLanguage }
  }
}
