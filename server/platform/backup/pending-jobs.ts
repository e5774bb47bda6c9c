import type pg from 'pg'

// A backup holds jobs in columns of our own, and a restore adds them through graphile-worker's public functions.
// So the release that restores may have any version of it.

/** The public view lacks the payload. A job under way gets its attempt back, and one that was given up on is left out. */
export const PENDING_JOBS = `
  SELECT job.task_identifier, stored.payload, job.queue_name, job.run_at,
         greatest(job.attempts - (job.locked_at IS NOT NULL)::int, 0), job.max_attempts, job.key, job.priority,
         ARRAY(SELECT jsonb_object_keys(job.flags))
  FROM graphile_worker.jobs job JOIN graphile_worker._private_jobs stored USING (id)
  WHERE job.attempts < job.max_attempts OR job.locked_at IS NOT NULL
  ORDER BY id`

/** Replaces the queue with the rows of `PENDING_JOBS` that `fill` puts in a table. Needs a transaction. */
export async function replaceJobs(
  client: pg.ClientBase,
  fill: (table: string) => Promise<void>,
): Promise<void> {
  await client.query(`
    CREATE TEMPORARY TABLE restored_jobs (
      task text, payload json, queue text, run_at timestamptz,
      attempts integer, max_attempts integer, key text, priority integer, flags text[]
    ) ON COMMIT DROP`)
  await fill('restored_jobs')
  await client.query(`
    SELECT count(*) FROM graphile_worker.complete_jobs(ARRAY(SELECT id FROM graphile_worker.jobs));
    SELECT count(*) FROM restored_jobs job,
      graphile_worker.add_job(job.task, job.payload, queue_name => job.queue, run_at => job.run_at,
        max_attempts => job.max_attempts, job_key => job.key, priority => job.priority, flags => job.flags) added,
      graphile_worker.reschedule_jobs(ARRAY[added.id], attempts => job.attempts)`)
}
