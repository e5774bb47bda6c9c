CREATE TYPE schedule_run_status AS ENUM ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED');

CREATE TABLE schedules (
  id serial PRIMARY KEY,
  name text NOT NULL UNIQUE,
  cron text NOT NULL,
  time_zone text NOT NULL,
  document text NOT NULL,
  variables jsonb NOT NULL DEFAULT '{}',
  paused boolean NOT NULL DEFAULT false,
  owner_id integer NOT NULL REFERENCES users,
  next_run_at timestamptz(3) NOT NULL
);

CREATE TABLE schedule_runs (
  id serial PRIMARY KEY,
  schedule_id integer NOT NULL REFERENCES schedules ON DELETE CASCADE,
  owner_id integer NOT NULL REFERENCES users,
  document text NOT NULL,
  variables jsonb NOT NULL,
  tick timestamptz(3),
  status schedule_run_status NOT NULL DEFAULT 'QUEUED',
  result json,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  heartbeat_at timestamptz(3) NOT NULL DEFAULT now(),
  finished_at timestamptz(3),
  UNIQUE (schedule_id, tick)
);
CREATE INDEX ON schedule_runs (schedule_id, id);
CREATE UNIQUE INDEX one_open_run_per_schedule ON schedule_runs (schedule_id) WHERE finished_at IS NULL;

INSERT INTO schedules (name, cron, time_zone, document, owner_id, next_run_at)
SELECT standing.name, '* * * * *', 'UTC', document, users.id, date_trunc('minute', now()) + interval '1 minute'
FROM users, (VALUES
  ('Process payments', 'mutation {
  processPayments(input: {}) {
    run { processed deferred failed }
    errors { code message }
  }
}'),
  ('Read the inbox', 'mutation {
  importInbox {
    imports { fileName imported duplicates refusal }
    errors { code message }
  }
}')
) standing (name, document)
WHERE kind = 'SYSTEM';

CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON schedules
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'next_run_at');
