CREATE EXTENSION IF NOT EXISTS btree_gist;

CREATE TYPE visibility AS ENUM ('public', 'users', 'private');
CREATE TYPE ixf_action AS ENUM ('ADD', 'CHANGE', 'REMOVE');
CREATE TYPE ixf_state AS ENUM ('APPLIED', 'WAITING', 'SUPERSEDED', 'FAILED', 'ROLLED_BACK');

-- In the directory, `key` names a row in files, and a row with `deleted_at` holds no name or address against others.

CREATE FUNCTION search_text(name text, other_names text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN fold(E'\n' || name || E'\n' || coalesce(other_names, '') || E'\n');

ALTER TABLE organizations
  DROP CONSTRAINT organizations_name_key,
  ADD key text NOT NULL UNIQUE DEFAULT gen_random_uuid(),
  ADD deleted_at timestamptz(3),
  ADD search text GENERATED ALWAYS AS (search_text(name, other_names)) STORED;
CREATE UNIQUE INDEX one_organization_by_name ON organizations (name) WHERE deleted_at IS NULL;

CREATE TABLE networks (
  id serial PRIMARY KEY,
  key text NOT NULL UNIQUE,
  organization_id integer NOT NULL REFERENCES organizations,
  asn bigint NOT NULL CHECK (asn BETWEEN 1 AND 4294967295),
  name text NOT NULL,
  other_names text,
  website text,
  as_set text,
  prefixes4 integer CHECK (prefixes4 >= 0),
  prefixes6 integer CHECK (prefixes6 >= 0),
  protocols text[] NOT NULL,
  type text,
  traffic text,
  policy text,
  policy_url text,
  allow_ixp_update boolean NOT NULL,
  notes text,
  deleted_at timestamptz(3),
  search text GENERATED ALWAYS AS (search_text(name, other_names)) STORED
);
CREATE UNIQUE INDEX one_network_by_asn ON networks (asn) WHERE deleted_at IS NULL;
CREATE INDEX ON networks (organization_id);

CREATE TABLE contact_points (
  id serial PRIMARY KEY,
  key text NOT NULL UNIQUE,
  network_id integer NOT NULL REFERENCES networks,
  role text NOT NULL,
  name text,
  email text,
  phone text CHECK (phone ~ '^\+[1-9]\d{1,14}$'),
  visibility visibility NOT NULL,
  deleted_at timestamptz(3),
  CONSTRAINT reachable CHECK (num_nonnulls(email, phone) > 0)
);
CREATE INDEX ON contact_points (network_id);

CREATE TABLE facilities (
  id serial PRIMARY KEY,
  key text NOT NULL UNIQUE,
  organization_id integer NOT NULL REFERENCES organizations,
  name text NOT NULL,
  other_names text,
  website text,
  street text[] NOT NULL,
  city text,
  region text,
  postal_code text,
  country text,
  latitude double precision CHECK (abs(latitude) <= 90),
  longitude double precision CHECK (abs(longitude) <= 180),
  notes text,
  deleted_at timestamptz(3),
  search text GENERATED ALWAYS AS (search_text(name, other_names)) STORED,
  CONSTRAINT both_coordinates CHECK ((latitude IS NULL) = (longitude IS NULL))
);
CREATE INDEX ON facilities (organization_id);

CREATE TABLE exchanges (
  id serial PRIMARY KEY,
  key text NOT NULL UNIQUE,
  organization_id integer NOT NULL REFERENCES organizations,
  name text NOT NULL,
  other_names text,
  website text,
  city text,
  country text,
  region text,
  notes text,
  lan_key text UNIQUE,
  mtu integer,
  route_server_asn bigint CHECK (route_server_asn BETWEEN 1 AND 4294967295),
  ixf_url text,
  ixf_url_visibility visibility NOT NULL,
  deleted_at timestamptz(3),
  search text GENERATED ALWAYS AS (search_text(name, other_names)) STORED
);
CREATE INDEX ON exchanges (organization_id);

CREATE TABLE prefixes (
  id serial PRIMARY KEY,
  key text NOT NULL UNIQUE,
  exchange_id integer NOT NULL REFERENCES exchanges,
  prefix inet NOT NULL CHECK (prefix = network(prefix)),
  deleted_at timestamptz(3),
  CONSTRAINT prefixes_apart EXCLUDE USING gist (prefix inet_ops WITH &&, exchange_id WITH <>) WHERE (deleted_at IS NULL)
);
CREATE UNIQUE INDEX one_prefix ON prefixes (prefix) WHERE deleted_at IS NULL;
CREATE INDEX ON prefixes (exchange_id);

-- Unlike a unique index, these are checked when a statement ends, so that two rows can swap addresses.
CREATE TABLE connections (
  id serial PRIMARY KEY,
  key text NOT NULL UNIQUE,
  network_id integer NOT NULL REFERENCES networks,
  exchange_id integer NOT NULL REFERENCES exchanges,
  ipv4 inet CHECK (family(ipv4) = 4 AND masklen(ipv4) = 32),
  ipv6 inet CHECK (family(ipv6) = 6 AND masklen(ipv6) = 128),
  speed integer NOT NULL CHECK (speed >= 0),
  route_server_peer boolean NOT NULL,
  operational boolean NOT NULL,
  deleted_at timestamptz(3),
  CONSTRAINT one_ipv4 EXCLUDE (ipv4 WITH =) WHERE (deleted_at IS NULL) DEFERRABLE,
  CONSTRAINT one_ipv6 EXCLUDE (ipv6 WITH =) WHERE (deleted_at IS NULL) DEFERRABLE
);
CREATE INDEX ON connections (network_id);
CREATE INDEX ON connections (exchange_id);

CREATE TABLE network_presences (
  id serial PRIMARY KEY,
  key text NOT NULL UNIQUE,
  network_id integer NOT NULL REFERENCES networks,
  facility_id integer NOT NULL REFERENCES facilities,
  deleted_at timestamptz(3)
);
CREATE UNIQUE INDEX one_network_presence ON network_presences (network_id, facility_id) WHERE deleted_at IS NULL;
CREATE INDEX ON network_presences (facility_id);

CREATE TABLE exchange_presences (
  id serial PRIMARY KEY,
  key text NOT NULL UNIQUE,
  exchange_id integer NOT NULL REFERENCES exchanges,
  facility_id integer NOT NULL REFERENCES facilities,
  deleted_at timestamptz(3)
);
CREATE UNIQUE INDEX one_exchange_presence ON exchange_presences (exchange_id, facility_id) WHERE deleted_at IS NULL;
CREATE INDEX ON exchange_presences (facility_id);

-- Arguments: pairs of a column and the table it refers to. The lock makes a deletion of the parent wait.
CREATE FUNCTION require_live_parents() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  new_row jsonb := to_jsonb(NEW);
  is_deleted boolean;
BEGIN
  IF new_row ->> 'deleted_at' IS NOT NULL THEN RETURN NEW; END IF;
  FOR i IN 0 .. TG_NARGS - 1 BY 2 LOOP
    EXECUTE format('SELECT deleted_at IS NOT NULL FROM %I WHERE id = $1 FOR SHARE', TG_ARGV[i + 1])
      INTO is_deleted USING (new_row ->> TG_ARGV[i])::integer;
    IF is_deleted THEN RAISE check_violation USING MESSAGE = format('violates "live_%s"', TG_ARGV[i]); END IF;
  END LOOP;
  RETURN NEW;
END $$;

CREATE TRIGGER live BEFORE INSERT OR UPDATE OF owner_id ON registrars
  FOR EACH ROW EXECUTE FUNCTION require_live_parents('owner_id', 'organizations');

DO $$
DECLARE rule text[];
BEGIN
  FOREACH rule SLICE 1 IN ARRAY ARRAY[
    ['networks', 'organization_id, organizations'],
    ['facilities', 'organization_id, organizations'],
    ['exchanges', 'organization_id, organizations'],
    ['contact_points', 'network_id, networks'],
    ['prefixes', 'exchange_id, exchanges'],
    ['connections', 'network_id, networks, exchange_id, exchanges'],
    ['network_presences', 'network_id, networks, facility_id, facilities'],
    ['exchange_presences', 'exchange_id, exchanges, facility_id, facilities']
  ] LOOP
    EXECUTE format('CREATE TRIGGER live BEFORE INSERT OR UPDATE ON %I FOR EACH ROW EXECUTE FUNCTION require_live_parents(%s)',
                   rule[1], rule[2]);
    EXECUTE format('CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON %I FOR EACH ROW EXECUTE FUNCTION record_change(id, search)',
                   rule[1]);
  END LOOP;
END $$;

CREATE OR REPLACE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON organizations
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'search');

CREATE FUNCTION is_inside(address inet, exchange integer) RETURNS boolean LANGUAGE sql STABLE RETURN
  address IS NULL OR EXISTS (SELECT FROM prefixes WHERE exchange_id = exchange AND deleted_at IS NULL AND prefix >>= address);

CREATE FUNCTION require_inside_prefixes() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NOT is_inside(NEW.ipv4, NEW.exchange_id) THEN RAISE check_violation USING MESSAGE = 'violates "ipv4_inside"'; END IF;
  IF NOT is_inside(NEW.ipv6, NEW.exchange_id) THEN RAISE check_violation USING MESSAGE = 'violates "ipv6_inside"'; END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER inside AFTER INSERT OR UPDATE ON connections
  FOR EACH ROW WHEN (NEW.deleted_at IS NULL) EXECUTE FUNCTION require_inside_prefixes();

CREATE FUNCTION require_no_stranded_connection() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  -- A connection that is being written holds its exchange for share, so this waits until it can be seen.
  PERFORM FROM exchanges WHERE id = OLD.exchange_id FOR NO KEY UPDATE;
  IF EXISTS (SELECT FROM connections WHERE exchange_id = OLD.exchange_id AND deleted_at IS NULL
             AND NOT (is_inside(ipv4, exchange_id) AND is_inside(ipv6, exchange_id))) THEN
    RAISE check_violation USING MESSAGE = 'violates "prefix_in_use"';
  END IF;
  RETURN NULL;
END $$;

-- A load defers it, to renumber a LAN.
CREATE CONSTRAINT TRIGGER in_use AFTER UPDATE OR DELETE ON prefixes DEFERRABLE
  FOR EACH ROW EXECUTE FUNCTION require_no_stranded_connection();

CREATE FUNCTION refuse_new_asn() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE check_violation USING MESSAGE = 'violates "fixed_asn"';
END $$;

CREATE TRIGGER fixed_asn BEFORE UPDATE ON networks FOR EACH ROW WHEN (NEW.asn <> OLD.asn) EXECUTE FUNCTION refuse_new_asn();

CREATE TABLE ixf_imports (
  id serial PRIMARY KEY,
  exchange_id integer NOT NULL REFERENCES exchanges,
  user_id integer NOT NULL REFERENCES users,
  state ixf_state NOT NULL,
  error text,
  problems text[] NOT NULL DEFAULT '{}',
  rows integer NOT NULL DEFAULT 0,
  applied integer NOT NULL DEFAULT 0,
  proposed integer NOT NULL DEFAULT 0,
  feed jsonb,
  created_at timestamptz(3) NOT NULL DEFAULT now()
);
CREATE INDEX ON ixf_imports (exchange_id, id);

CREATE TABLE ixf_changes (
  id serial PRIMARY KEY,
  import_id integer NOT NULL REFERENCES ixf_imports,
  network_id integer NOT NULL REFERENCES networks,
  connection_id integer NOT NULL REFERENCES connections,
  action ixf_action NOT NULL,
  before jsonb,
  after jsonb,
  rolled_back boolean NOT NULL DEFAULT false
);
CREATE INDEX ON ixf_changes (import_id);
CREATE INDEX ON ixf_changes (network_id, id);

CREATE TABLE ixf_proposals (
  id serial PRIMARY KEY,
  exchange_id integer NOT NULL REFERENCES exchanges,
  network_id integer NOT NULL REFERENCES networks,
  connection_id integer REFERENCES connections,
  action ixf_action NOT NULL,
  after jsonb,
  reason text NOT NULL,
  fingerprint text NOT NULL,
  dismissed boolean NOT NULL DEFAULT false,
  notified boolean NOT NULL DEFAULT false,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (exchange_id, fingerprint)
);
CREATE INDEX ON ixf_proposals (network_id);

CREATE TABLE merges (
  id serial PRIMARY KEY,
  source_id integer NOT NULL REFERENCES organizations,
  target_id integer NOT NULL REFERENCES organizations,
  user_id integer NOT NULL REFERENCES users,
  moves jsonb NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  undone_at timestamptz(3)
);

ALTER TABLE schedules DISABLE TRIGGER history;
INSERT INTO schedules (name, cron, time_zone, document, owner_id, next_run_at)
SELECT 'Import IX-F members', '0 3 * * *', 'UTC', 'mutation {
  importIxf(input: {}) {
    imports { exchange { name } state error applied proposed }
    errors { code message }
  }
}', id, date_trunc('day', now() - interval '3 hours', 'UTC') + interval '27 hours'
FROM users WHERE kind = 'SYSTEM'
ON CONFLICT DO NOTHING;
ALTER TABLE schedules ENABLE TRIGGER history;
