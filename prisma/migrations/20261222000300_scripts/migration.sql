CREATE TYPE script_status AS ENUM ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED', 'TIMED_OUT');
CREATE TYPE log_level AS ENUM ('debug', 'info', 'success', 'warning', 'failure');

CREATE TABLE secrets (
  name text PRIMARY KEY,
  value text NOT NULL
);

CREATE TABLE script_runs (
  id serial PRIMARY KEY,
  script text NOT NULL,
  user_id integer NOT NULL REFERENCES users,
  via text NOT NULL,
  key_bounds jsonb,
  address text,
  commit boolean NOT NULL,
  inputs jsonb NOT NULL,
  sealed bytea,
  time_limit integer NOT NULL,
  status script_status NOT NULL DEFAULT 'QUEUED',
  cancel_requested boolean NOT NULL DEFAULT false,
  committed boolean NOT NULL DEFAULT false,
  progress double precision,
  progress_label text,
  output text,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  started_at timestamptz(3),
  heartbeat_at timestamptz(3) NOT NULL DEFAULT now(),
  finished_at timestamptz(3),
  CONSTRAINT secrets_end_with_the_run CHECK (finished_at IS NULL OR sealed IS NULL),
  CONSTRAINT dry_runs_keep_nothing CHECK (commit OR NOT committed)
);
CREATE INDEX ON script_runs (script, id);
CREATE INDEX open_script_runs ON script_runs (heartbeat_at) WHERE finished_at IS NULL;

CREATE TABLE script_lines (
  run_id integer NOT NULL REFERENCES script_runs ON DELETE CASCADE,
  number integer NOT NULL,
  at timestamptz(3) NOT NULL,
  level log_level NOT NULL,
  message text NOT NULL,
  PRIMARY KEY (run_id, number)
);

CREATE TABLE script_changes (
  run_id integer NOT NULL REFERENCES script_runs ON DELETE CASCADE,
  number integer NOT NULL,
  action change_action NOT NULL,
  entity text NOT NULL,
  entity_id text NOT NULL,
  title text,
  fields jsonb NOT NULL,
  PRIMARY KEY (run_id, number)
);

-- These tables are their own history, except that a script's run must list what it did to them.
DO $$
DECLARE name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['statement_imports', 'credits', 'postings', 'invoices', 'mails', 'join_requests'] LOOP
    EXECUTE format($trigger$
      CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON %I
      FOR EACH ROW WHEN (current_setting('regdesk.script', true) = 'on') EXECUTE FUNCTION record_change('id')
    $trigger$, name);
  END LOOP;
END $$;
