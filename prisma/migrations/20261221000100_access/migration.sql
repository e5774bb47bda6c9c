CREATE TYPE user_kind AS ENUM ('PERSON', 'SERVICE', 'SYSTEM');
CREATE TYPE role AS ENUM ('viewer', 'accountant', 'support', 'admin');
CREATE TYPE action AS ENUM ('read', 'create', 'update', 'delete', 'run');
CREATE TYPE change_action AS ENUM ('CREATE', 'UPDATE', 'DELETE');

CREATE TABLE users (
  id serial PRIMARY KEY,
  kind user_kind NOT NULL,
  name text NOT NULL,
  email text UNIQUE CHECK (email = lower(email)),
  password_hash text,
  roles role[] NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  CONSTRAINT only_people_sign_in CHECK (kind = 'PERSON' OR password_hash IS NULL)
);
CREATE UNIQUE INDEX one_system_user ON users (kind) WHERE kind = 'SYSTEM';
INSERT INTO users (kind, name, roles) VALUES ('SYSTEM', 'regdesk', '{admin}');

CREATE TABLE grants (
  id serial PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  path text NOT NULL,
  actions action[] NOT NULL,
  UNIQUE (user_id, path)
);

CREATE TABLE sessions (
  token_hash text PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  expires_at timestamptz(3) NOT NULL
);

CREATE TABLE api_keys (
  id serial PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  name text NOT NULL,
  token_hash text NOT NULL UNIQUE,
  created_at timestamptz(3) NOT NULL DEFAULT now()
);

CREATE TABLE sign_in_counters (
  key text PRIMARY KEY,
  tries integer NOT NULL,
  resets_at timestamptz(3) NOT NULL
);

CREATE TABLE idempotency_keys (
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  key text NOT NULL,
  input_hash text NOT NULL,
  result jsonb,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  PRIMARY KEY (user_id, key)
);

CREATE TABLE markers (name text PRIMARY KEY);

CREATE TABLE changes (
  id bigserial PRIMARY KEY,
  at timestamptz(3) NOT NULL DEFAULT now(),
  actor_id integer REFERENCES users,
  via text,
  entity text NOT NULL,
  entity_id text NOT NULL,
  action change_action NOT NULL,
  before jsonb,
  after jsonb
);
CREATE INDEX ON changes (entity, entity_id, id);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is not allowed', TG_OP, TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON changes EXECUTE FUNCTION refuse_change();

-- Arguments: the column that identifies the record, then the columns to leave out.
-- An update keeps only the columns that changed.
CREATE FUNCTION record_change() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  old_row jsonb := to_jsonb(OLD) - TG_ARGV[1:];
  new_row jsonb := to_jsonb(NEW) - TG_ARGV[1:];
  row_id text := coalesce(new_row, old_row) ->> TG_ARGV[0];
BEGIN
  IF TG_OP = 'UPDATE' THEN
    SELECT jsonb_object_agg(key, old_row -> key), jsonb_object_agg(key, value) INTO old_row, new_row
    FROM jsonb_each(new_row) WHERE value IS DISTINCT FROM old_row -> key;
    IF new_row IS NULL THEN RETURN NULL; END IF;
  END IF;
  INSERT INTO changes (actor_id, via, entity, entity_id, action, before, after) VALUES (
    nullif(current_setting('regdesk.actor', true), '')::integer,
    nullif(current_setting('regdesk.via', true), ''),
    TG_TABLE_NAME, row_id, replace(TG_OP, 'INSERT', 'CREATE')::change_action, old_row, new_row);
  RETURN NULL;
END $$;

CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON users
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'password_hash');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON grants
  FOR EACH ROW EXECUTE FUNCTION record_change('id');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON api_keys
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'token_hash');
