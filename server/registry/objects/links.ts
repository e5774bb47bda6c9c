import { can, type Call } from '../../access/viewer.ts'
import { refuse } from '../../platform/refusal.ts'
import { objectPaths } from '../ownership.ts'
import type { Fields } from './fields.ts'
import { pathOf } from './kinds.ts'
import { readObjects } from './read.ts'

/** A contact's first link makes it public, so only whoever may read it already can make that link. */
export async function authoriseLinks({ db, viewer }: Call, fields: Fields): Promise<void> {
  if (can(viewer, 'read', pathOf('contact'))) return
  for (const field of ['registrant', 'admins', 'techContacts'].filter((each) => fields[each])) {
    for (const contact of await readObjects(db, 'contact', [fields[field] as string | string[]].flat())) {
      if (contact && !contact.derived.includes('linked') && !can(viewer, 'read', objectPaths(contact)))
        refuse('FORBIDDEN', `Only its own registrar can be the first to use ${contact.handle}`, field)
    }
  }
}
