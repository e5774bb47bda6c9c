ALTER TABLE sign_in_counters RENAME TO counters;
ALTER TABLE counters RENAME CONSTRAINT sign_in_counters_pkey TO counters_pkey;
CREATE INDEX ON counters (resets_at);

CREATE TYPE language AS ENUM ('en', 'cs');
CREATE TYPE object_kind AS ENUM ('domain', 'contact', 'nsset', 'keyset');
CREATE TYPE request_type AS ENUM (
  'SEND_PASSWORD', 'PERSONAL_INFO', 'BLOCK_TRANSFER', 'BLOCK_CHANGES', 'UNBLOCK_TRANSFER', 'UNBLOCK_CHANGES');
CREATE TYPE confirmation_method AS ENUM ('EMAIL_IN_REGISTRY', 'SIGNED_EMAIL', 'NOTARIZED_LETTER');
CREATE TYPE request_state AS ENUM ('OPEN', 'ACCEPTED', 'REJECTED', 'EXPIRED');
CREATE TYPE mail_state AS ENUM ('QUEUED', 'SENT', 'FAILED', 'CANCELLED');

CREATE TABLE public_requests (
  id serial PRIMARY KEY,
  token_hash text NOT NULL UNIQUE,
  type request_type NOT NULL,
  confirmation_method confirmation_method NOT NULL,
  object_type object_kind NOT NULL,
  handle text NOT NULL,
  object_id integer NOT NULL,
  holder_id integer,
  reply_email text,
  language language NOT NULL,
  state request_state NOT NULL DEFAULT 'OPEN',
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  expires_at timestamptz(3) NOT NULL,
  resolved_at timestamptz(3),
  resolver_id integer REFERENCES users,
  reason text,
  CONSTRAINT open_until_resolved CHECK ((state = 'OPEN') = (resolved_at IS NULL)),
  CONSTRAINT blocks_are_signed CHECK (
    confirmation_method <> 'EMAIL_IN_REGISTRY' OR type IN ('SEND_PASSWORD', 'PERSONAL_INFO'))
);
CREATE INDEX ON public_requests (handle, id);
CREATE INDEX ON public_requests (state, id);
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON public_requests
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'token_hash');

CREATE TABLE mails (
  id serial PRIMARY KEY,
  recipient text NOT NULL,
  language language NOT NULL,
  subject text NOT NULL,
  body text NOT NULL,
  secret_kind text,
  secret_id integer,
  request_id integer REFERENCES public_requests,
  state mail_state NOT NULL DEFAULT 'QUEUED',
  attempts integer NOT NULL DEFAULT 0,
  error text,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  sent_at timestamptz(3),
  CONSTRAINT whole_secret CHECK ((secret_kind IS NULL) = (secret_id IS NULL))
);
CREATE INDEX ON mails (request_id);
CREATE INDEX ON mails (state, id);

-- What a migration inserts is not history.
ALTER TABLE schedules DISABLE TRIGGER history;
INSERT INTO schedules (name, cron, time_zone, document, owner_id, next_run_at)
SELECT 'Expire public requests', '0 * * * *', 'UTC', 'mutation {
  expirePublicRequests {
    expired
    errors { code message }
  }
}', id, date_trunc('hour', now()) + interval '1 hour'
FROM users WHERE kind = 'SYSTEM'
ON CONFLICT DO NOTHING;
ALTER TABLE schedules ENABLE TRIGGER history;
