import { writeFileSync } from 'node:fs'
import { printSchema } from 'graphql'
import { schema } from '../schema/index.ts'

writeFileSync('schema/schema.graphql', `${printSchema(schema)}\n`)
