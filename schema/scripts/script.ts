import type { FieldMap } from '@pothos/core'
import { can } from '../../server/access/viewer.ts'
import { Upload } from '../../server/http/uploads.ts'
import type { ModuleInfo, ScriptInfo } from '../../server/scripts/description.ts'
import { cancelRun, createRun, problemsAsScheduled } from '../../server/scripts/runs.ts'
import {
  mayRun,
  maySeeSome,
  sourceOf,
  visibleModules,
  visibleRuns,
  visibleScript,
  WITHOUT_SECRETS,
  type Run,
} from '../../server/scripts/visible.ts'
import { builder, PUBLIC, SIGNED_IN, type SchemaTypes } from '../builder.ts'
import { connectionOf, newestFirst, pageArguments } from '../connection.ts'
import { defineMutation, idempotencyKey, type Payload } from '../mutation.ts'
import { RunType } from './run.ts'
import { VariableType } from './variable.ts'

const RunConnection = connectionOf(RunType)

const ScriptType = builder.objectRef<ScriptInfo>('Script').implement({
  description: "An operator's script.",
  authScopes: SIGNED_IN,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its file and export, such as `zones.addZone`.' }),
    name: t.exposeString('name', { description: 'What to call it.' }),
    description: t.exposeString('description', { nullable: true, description: 'Markdown.' }),
    variables: t.field({
      type: [VariableType],
      description: 'In the order of the form.',
      resolve: ({ variables }) => variables,
    }),
    commitDefault: t.exposeBoolean('commitDefault', {
      description: 'Whether it commits unless told otherwise.',
    }),
    timeLimitSeconds: t.exposeInt('timeLimitSeconds', {
      description: 'After this it is stopped and rolled back.',
    }),
    canRun: t.boolean({
      description: 'Whether the viewer has the grant to run `scripts.` and its id.',
      resolve: ({ id }, _args, { viewer }) => mayRun(viewer, id),
    }),
    source: t.string({
      nullable: true,
      description: 'Its whole file; null without a grant on the whole module.',
      resolve: (script, _args, context) => sourceOf(context, script),
    }),
    runs: t.field({
      type: RunConnection,
      description: "Newest first. Other people's take the grant to read `scriptRuns`.",
      args: pageArguments(t.arg),
      resolve: ({ id }, page, { db, viewer }) =>
        newestFirst(db.scriptRun, visibleRuns(viewer, id), page, { omit: WITHOUT_SECRETS }),
    }),
  }),
})

const ModuleType = builder.objectRef<ModuleInfo>('ScriptModule').implement({
  description: 'A file of the scripts folder.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    id: t.exposeID('id', { description: "The file's name without its ending." }),
    file: t.exposeString('file', { description: "The file's name." }),
    name: t.exposeString('name', { description: 'What to call it.' }),
    error: t.exposeString('error', { nullable: true, description: 'Why it could not be loaded.' }),
    scripts: t.field({
      type: [ScriptType],
      description: 'Those that the viewer may see.',
      resolve: ({ scripts }) => scripts,
    }),
  }),
})

builder.queryFields((t) => ({
  scriptModules: t.field({
    type: [ModuleType],
    description: 'The files that have scripts for the viewer, and those that are broken.',
    authScopes: SIGNED_IN,
    resolve: (_root, _args, context) => visibleModules(context),
  }),
  scripts: t.field({
    type: [ScriptType],
    description: 'All scripts that the viewer may see.',
    authScopes: SIGNED_IN,
    resolve: async (_root, _args, context) =>
      (await visibleModules(context)).flatMap(({ scripts }) => scripts),
  }),
  script: t.field({
    type: ScriptType,
    description: 'One script. The error `NOT_FOUND` or `BROKEN_SCRIPT` says why there is none.',
    authScopes: SIGNED_IN,
    args: { id: t.arg.id({ required: true, description: 'Such as `zones.addZone`.' }) },
    resolve: (_root, { id }, context) => visibleScript(context, id),
  }),
  canSeeScripts: t.boolean({
    description: 'Whether the viewer has a grant on any script.',
    authScopes: PUBLIC,
    resolve: (_root, _args, { viewer }) => maySeeSome(viewer),
  }),
  scriptsFolder: t.string({
    nullable: true,
    description: 'Where script files go, for administrators.',
    authScopes: SIGNED_IN,
    resolve: (_root, _args, { viewer, config }) =>
      can(viewer, 'read', 'admin.scripts') ? config.scripts.folder : null,
  }),
}))

const payload = (t: PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, Payload<Run>>): FieldMap => ({
  run: t.expose('result', { type: RunType, nullable: true, description: 'As it is now.' }),
})

const withFiles = (data: unknown): unknown =>
  typeof data === 'object' && data && !Array.isArray(data)
    ? Object.fromEntries(
        Object.entries(data).map(([name, value]: [string, unknown]) => [
          name,
          value instanceof Upload ? value.file : value,
        ]),
      )
    : data

defineMutation('runScript', {
  description: "Checks the inputs, and queues a run. An error's `field` is `data.` and a variable's name.",
  schedulable: problemsAsScheduled,
  input: (t) => ({
    script: t.id({ required: true, description: 'Such as `zones.addZone`.' }),
    data: t.field({
      type: 'JSON',
      description: 'A value for each variable. A file is an upload in its place.',
    }),
    commit: t.boolean({ description: "False makes it a dry run. By default, the script's `commitDefault`." }),
    idempotencyKey: idempotencyKey(t),
  }),
  perform: (context, input) =>
    createRun(context, { ...input, data: withFiles(input.data) }, { address: context.peer?.address }),
  payload,
})

defineMutation('cancelScriptRun', {
  description: 'Stops a run and rolls it back.',
  input: (t) => ({ id: t.id({ required: true, description: "The run's number." }) }),
  perform: cancelRun,
  payload,
})
