import { can } from '../../access/viewer.ts'
import { fold } from '../../platform/text/fold.ts'
import { unicodeName } from '../../registry/names.ts'
import { deleteObject, setStates, updateObject } from '../../registry/objects/change.ts'
import { createObject } from '../../registry/objects/create.ts'
import { KINDS, REGISTRATIONS, type ObjectType } from '../../registry/objects/kinds.ts'
import { readObjects } from '../../registry/objects/read.ts'
import { statesFor, type State } from '../../registry/objects/states.ts'
import { transferObject } from '../../registry/objects/transfer.ts'
import { canOnSome, objectPaths } from '../../registry/ownership.ts'
import { disclose, disclosedFields, seesHidden, type View, type Views } from '../../whois/disclosure.ts'
import { storedKey } from '../../whois/find.ts'
import { listable, mayList } from '../../whois/search.ts'
import { stateLabels } from '../../whois/wording.ts'
import type { Choice, Entity, Field, Filter, Listing, Words } from '../definition.ts'
import { registrarField, registrarFilter, section } from '../fields.ts'

// What domains, contacts, nssets and keysets have in common. Their rows are views, so what is hidden is gone already.

export type ObjectRow<Type extends ObjectType> = Views[Type] & { disclose?: string[] }

const DERIVED: Record<ObjectType, State[]> = {
  domain: ['expired', 'outzone', 'deleteCandidate'],
  contact: ['linked', 'deleteCandidate'],
  nsset: ['linked', 'deleteCandidate'],
  keyset: ['linked', 'deleteCandidate'],
}

export const HANDLE = {
  name: 'handle',
  label: ['Handle', 'Identifikátor'],
  required: true,
  isPublic: true,
  edit: 'once',
} as const

const titleOf = (view: View): string =>
  view.type === 'domain' ? unicodeName(view.handle) : (view.type === 'contact' && view.name) || view.handle

export const choiceOf = (view: View | null): Choice | null =>
  view && {
    value: view.handle,
    label: titleOf(view) === view.handle ? view.handle : `${titleOf(view)} (${view.handle})`,
  }

/** `isOpen` says whether the public sees more of the object than its name. */
export function registrationFields<Row extends View>(
  type: ObjectType,
  isOpen: (row: Row) => boolean,
): Field<Row>[] {
  const states = (name: string, label: Words, codes: State[]): Field<Row> => ({
    name,
    label,
    type: 'flags',
    flags: ({ config }, language) =>
      Object.fromEntries(codes.map((code) => [code, stateLabels(config.branding, language)(code)])),
    read: (row) => codes.filter((code) => row.states.includes(code)),
  })
  const time = (name: 'created' | 'changed' | 'transferred', label: Words): Field<Row> => ({
    name,
    label,
    type: 'date',
    isPublic: isOpen,
    edit: 'never',
    read: (row) => row[name]?.slice(0, 10),
    trail: false,
  })
  return [
    section('registration', ['Registration', 'Registrace']),
    {
      ...registrarField<Row>(),
      help: ['Changing it is a transfer.', 'Změna znamená převod k jinému registrátorovi.'],
      isPublic: type === 'domain' ? isOpen : true,
      needs: ['run', 'registry.transfers.withoutPassword'],
    },
    time('created', ['Created', 'Založeno']),
    time('changed', ['Last changed', 'Poslední změna']),
    time('transferred', ['Last transferred', 'Poslední převod']),
    {
      ...states('status', ['Status', 'Stav'], DERIVED[type]),
      isPublic: type === 'domain' || isOpen,
      edit: 'never',
      trail: false,
    },
    {
      ...states('states', ['Locks and marks', 'Zámky a příznaky'], statesFor(type)),
      isPublic: isOpen,
      edit: 'later',
      needs: ['update', 'registry.states'],
    },
  ]
}

type Own<Type extends ObjectType> = Pick<
  Entity<ObjectRow<Type>>,
  'label' | 'plural' | 'fields' | 'related'
> & {
  listing: Pick<Listing, 'sorts' | 'columns'> &
    Partial<Pick<Listing, 'exact' | 'loose'>> & { filters: Filter[] }
}

export function objectEntity<Type extends ObjectType>(type: Type, own: Own<Type>): Entity<ObjectRow<Type>> {
  const { table, key } = KINDS[type]
  const normalise = (id: string): string | null => storedKey(type, id)
  return {
    ...own,
    table,
    normalise,
    load: async ({ db, viewer }, ids) =>
      (await readObjects(db, type, ids))
        .filter((record) => record !== null)
        .map((record) => {
          const view = disclose<Type>(viewer, record)
          const flags =
            record.type === 'contact' && seesHidden(viewer, record) ? disclosedFields(record) : undefined
          const [id, title] = [view.handle, titleOf(view)]
          return {
            id,
            title,
            detail: title === id ? null : id,
            rowId: record.id,
            paths: objectPaths(record),
            row: { ...view, disclose: flags },
          }
        }),
    listing: {
      alias: type,
      id: `${type}.${key}`,
      isOpen: (call) => mayList(call, type),
      visible: (call) => listable(call, type),
      lookUp: normalise,
      exact: () => false,
      loose: () => false,
      // Matching only the start keeps this to the index, however many there are.
      idPrefix: (text) => (type === 'domain' ? fold(text) : text.toUpperCase()),
      ...own.listing,
      filters: [registrarFilter(type), ...own.listing.filters],
    },

    mayCreate: ({ viewer }) =>
      type === 'domain' ? can(viewer, 'create', REGISTRATIONS) : canOnSome(viewer, 'create', type),
    create: async (call, input) => (await createObject(call, type, input)).handle,
    async update(call, { id, row }, { registrar, states, ...fields }) {
      const about = { [key]: id }
      const wanted: unknown[] | undefined = Array.isArray(states) ? states : undefined
      // Locks come off first and go on last, so that one save can also make the change that they prohibit.
      const remove = statesFor(type).filter(
        (state) => wanted && row.states.includes(state) && !wanted.includes(state),
      )
      if (remove.length > 0) await setStates(call, type, { ...about, remove })
      if (Object.keys(fields).length > 0) await updateObject(call, type, { ...fields, ...about })
      if (registrar !== undefined) await transferObject(call, type, { ...about, registrar })
      if (wanted) await setStates(call, type, { ...about, add: wanted })
      return id
    },
    remove: (call, { id }) => deleteObject(call, type, { [key]: id }),
  }
}
