CREATE TABLE organizations (
  id serial PRIMARY KEY,
  name text NOT NULL UNIQUE,
  other_names text,
  website text,
  street text[] NOT NULL DEFAULT '{}',
  city text,
  region text,
  postal_code text,
  country text,
  notes text
);

ALTER TABLE registrars ADD owner_id integer REFERENCES organizations, ADD notes text;
CREATE INDEX ON registrars (owner_id);

CREATE TABLE memberships (
  id serial PRIMARY KEY,
  organization_id integer NOT NULL REFERENCES organizations ON DELETE CASCADE,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  is_admin boolean NOT NULL DEFAULT false,
  grants jsonb NOT NULL DEFAULT '[]' CHECK (jsonb_typeof(grants) = 'array'),
  UNIQUE (organization_id, user_id)
);
CREATE INDEX ON memberships (user_id);

CREATE TABLE join_requests (
  id serial PRIMARY KEY,
  organization_id integer NOT NULL REFERENCES organizations ON DELETE CASCADE,
  user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
  message text,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (organization_id, user_id)
);

CREATE TYPE link_purpose AS ENUM ('SIGN_UP', 'PASSWORD', 'INVITATION');
CREATE TABLE account_links (
  id serial PRIMARY KEY,
  purpose link_purpose NOT NULL,
  email text NOT NULL CHECK (email = lower(email)),
  token_hash text UNIQUE,
  expires_at timestamptz(3) NOT NULL,
  organization_id integer REFERENCES organizations ON DELETE CASCADE,
  as_admin boolean NOT NULL DEFAULT false,
  inviter_id integer REFERENCES users,
  CONSTRAINT invitations_lead_somewhere CHECK ((purpose = 'INVITATION') = (organization_id IS NOT NULL))
);
CREATE INDEX ON account_links (email);

ALTER TABLE users
  ADD disabled boolean NOT NULL DEFAULT false,
  ADD language language NOT NULL DEFAULT 'en',
  ADD totp_secret text,
  ADD totp_enabled boolean NOT NULL DEFAULT false,
  ADD totp_step integer NOT NULL DEFAULT 0,
  ADD recovery_hashes text[] NOT NULL DEFAULT '{}',
  ADD CONSTRAINT codes_need_a_secret CHECK (totp_secret IS NOT NULL OR NOT totp_enabled);

ALTER TABLE sessions ADD id serial UNIQUE, ADD address text, ADD browser text;
CREATE INDEX ON sessions (user_id);

ALTER TABLE api_keys
  ADD organization_id integer REFERENCES organizations ON DELETE CASCADE,
  ADD grants jsonb CHECK (jsonb_typeof(grants) = 'array'),
  ADD read_only boolean NOT NULL DEFAULT false,
  ADD expires_at timestamptz(3),
  ADD last_used_at timestamptz(3),
  ADD revoked_at timestamptz(3);

-- Lower case and without accents.
CREATE FUNCTION fold(text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN
  replace(replace(replace(translate(
    lower(regexp_replace(normalize($1, NFKD), '[\u0300-\u036f]', '', 'g')),
    'łøđŁØĐÆŒ', 'lodlodæœ'), 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe');

CREATE EXTENSION IF NOT EXISTS pg_trgm;
ALTER TABLE contacts ADD search text GENERATED ALWAYS AS (
  fold(E'\n' || name || E'\n' || coalesce(organization, '') || E'\n' || coalesce(email, '') || E'\n')) STORED;
CREATE INDEX contacts_by_text ON contacts USING gin (search gin_trgm_ops);

ALTER TABLE domains ADD folded text COLLATE "C";
CREATE INDEX domains_by_folded ON domains (folded) WHERE folded IS NOT NULL;

CREATE OR REPLACE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON contacts
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'unlinked_at', 'search');
CREATE OR REPLACE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON domains
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'folded');
CREATE OR REPLACE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON users
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'password_hash', 'totp_secret', 'totp_step', 'recovery_hashes');
CREATE OR REPLACE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON api_keys
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'token_hash', 'last_used_at');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON organizations
  FOR EACH ROW EXECUTE FUNCTION record_change('id');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON memberships
  FOR EACH ROW EXECUTE FUNCTION record_change('id');
