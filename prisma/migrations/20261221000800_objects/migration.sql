ALTER TABLE zones
  ADD labels integer NOT NULL DEFAULT 1 CHECK (labels >= 1),
  ADD outzone_days integer NOT NULL DEFAULT 30,
  ADD delete_days integer NOT NULL DEFAULT 61,
  ADD CONSTRAINT life_cycle_in_order CHECK (0 <= outzone_days AND outzone_days <= delete_days);

ALTER TABLE registrars ADD fax text, ADD system boolean NOT NULL DEFAULT false;

CREATE TABLE registrar_groups (
  id serial PRIMARY KEY,
  name text NOT NULL UNIQUE CHECK (name = lower(name))
);

CREATE TABLE group_members (
  group_id integer NOT NULL REFERENCES registrar_groups ON DELETE CASCADE,
  registrar_id integer NOT NULL REFERENCES registrars ON DELETE CASCADE,
  valid_from date NOT NULL,
  valid_until date CHECK (valid_until >= valid_from),
  PRIMARY KEY (group_id, registrar_id, valid_from)
);

CREATE TABLE certifications (
  id serial PRIMARY KEY,
  registrar_id integer NOT NULL REFERENCES registrars ON DELETE CASCADE,
  score integer NOT NULL CHECK (score BETWEEN 0 AND 5),
  valid_from date NOT NULL,
  valid_until date CHECK (valid_until >= valid_from),
  evaluation bytea,
  -- Stands for the file in lists and in the history.
  evaluation_sha256 text CHECK (evaluation_sha256 IS NOT DISTINCT FROM encode(sha256(evaluation), 'hex')),
  UNIQUE (registrar_id, valid_from)
);

CREATE TYPE object_state AS ENUM (
  'serverDeleteProhibited', 'serverRenewProhibited', 'serverTransferProhibited', 'serverUpdateProhibited',
  'serverRegistrantChangeProhibited', 'clientDeleteProhibited', 'clientRenewProhibited',
  'clientTransferProhibited', 'clientUpdateProhibited', 'serverBlocked', 'serverOutzoneManual',
  'serverInzoneManual', 'conditionallyIdentifiedContact', 'identifiedContact', 'validatedContact',
  'contactInManualVerification', 'contactPassedManualVerification', 'contactFailedManualVerification'
);

-- Keys are collated bytewise, so that one index serves lookups, prefixes and paging.
-- A registrar or time that is null is unknown: zone files and deposits need not give them.
CREATE TABLE contacts (
  id serial PRIMARY KEY,
  handle text COLLATE "C" NOT NULL UNIQUE CHECK (handle = upper(handle)),
  name text NOT NULL,
  organization text,
  street text[] NOT NULL DEFAULT '{}',
  city text,
  region text,
  postal_code text,
  country text,
  phone text,
  fax text,
  email text,
  notify_email text,
  vat_id text,
  identification jsonb CHECK (jsonb_typeof(identification) = 'object'),
  disclose jsonb CHECK (jsonb_typeof(disclose) = 'array'),
  unlinked_at timestamptz(3) NOT NULL DEFAULT now(),
  registrar_id integer REFERENCES registrars,
  creator_id integer REFERENCES registrars,
  created_at timestamptz(3) DEFAULT now(),
  updated_at timestamptz(3),
  transferred_at timestamptz(3),
  states object_state[] NOT NULL DEFAULT '{}'
);
CREATE INDEX ON contacts (registrar_id, handle);

CREATE TABLE nssets (
  id serial PRIMARY KEY,
  handle text COLLATE "C" NOT NULL UNIQUE CHECK (handle = upper(handle)),
  hosts jsonb NOT NULL CHECK (jsonb_typeof(hosts) = 'array'),
  unlinked_at timestamptz(3) NOT NULL DEFAULT now(),
  registrar_id integer REFERENCES registrars,
  creator_id integer REFERENCES registrars,
  created_at timestamptz(3) DEFAULT now(),
  updated_at timestamptz(3),
  transferred_at timestamptz(3),
  states object_state[] NOT NULL DEFAULT '{}'
);
CREATE INDEX ON nssets (registrar_id, handle);
CREATE INDEX nssets_by_host ON nssets USING gin (hosts jsonb_path_ops);

CREATE TABLE keysets (
  id serial PRIMARY KEY,
  handle text COLLATE "C" NOT NULL UNIQUE CHECK (handle = upper(handle)),
  dnskeys jsonb NOT NULL CHECK (jsonb_typeof(dnskeys) = 'array'),
  unlinked_at timestamptz(3) NOT NULL DEFAULT now(),
  registrar_id integer REFERENCES registrars,
  creator_id integer REFERENCES registrars,
  created_at timestamptz(3) DEFAULT now(),
  updated_at timestamptz(3),
  transferred_at timestamptz(3),
  states object_state[] NOT NULL DEFAULT '{}'
);
CREATE INDEX ON keysets (registrar_id, handle);

CREATE TABLE domains (
  id serial PRIMARY KEY,
  name text COLLATE "C" NOT NULL UNIQUE CHECK (name ~ '^[a-z0-9.-]+$'),
  zone_id integer NOT NULL REFERENCES zones,
  registrant_id integer REFERENCES contacts,
  nsset_id integer REFERENCES nssets,
  keyset_id integer REFERENCES keysets,
  ds jsonb NOT NULL DEFAULT '[]' CHECK (jsonb_typeof(ds) = 'array'),
  expires date,
  registrar_id integer REFERENCES registrars,
  creator_id integer REFERENCES registrars,
  created_at timestamptz(3) DEFAULT now(),
  updated_at timestamptz(3),
  transferred_at timestamptz(3),
  states object_state[] NOT NULL DEFAULT '{}'
);
CREATE INDEX ON domains (registrar_id, name);
CREATE INDEX ON domains (zone_id);
CREATE INDEX ON domains (registrant_id);
CREATE INDEX ON domains (nsset_id);
CREATE INDEX ON domains (keyset_id);

CREATE TABLE domain_admins (
  domain_id integer NOT NULL REFERENCES domains ON DELETE CASCADE,
  contact_id integer NOT NULL REFERENCES contacts,
  PRIMARY KEY (domain_id, contact_id)
);
CREATE INDEX ON domain_admins (contact_id);

CREATE TABLE nsset_contacts (
  nsset_id integer NOT NULL REFERENCES nssets ON DELETE CASCADE,
  contact_id integer NOT NULL REFERENCES contacts,
  PRIMARY KEY (nsset_id, contact_id)
);
CREATE INDEX ON nsset_contacts (contact_id);

CREATE TABLE keyset_contacts (
  keyset_id integer NOT NULL REFERENCES keysets ON DELETE CASCADE,
  contact_id integer NOT NULL REFERENCES contacts,
  PRIMARY KEY (keyset_id, contact_id)
);
CREATE INDEX ON keyset_contacts (contact_id);

CREATE TABLE transfer_passwords (
  id serial PRIMARY KEY,
  domain_id integer REFERENCES domains ON DELETE CASCADE,
  contact_id integer REFERENCES contacts ON DELETE CASCADE,
  nsset_id integer REFERENCES nssets ON DELETE CASCADE,
  keyset_id integer REFERENCES keysets ON DELETE CASCADE,
  hash text NOT NULL UNIQUE,
  expires_at timestamptz(3) NOT NULL,
  CONSTRAINT for_one_object CHECK (num_nonnulls(domain_id, contact_id, nsset_id, keyset_id) = 1)
);
CREATE INDEX ON transfer_passwords (domain_id);
CREATE INDEX ON transfer_passwords (contact_id);
CREATE INDEX ON transfer_passwords (nsset_id);
CREATE INDEX ON transfer_passwords (keyset_id);

CREATE TABLE escrow_deposits (
  zone text NOT NULL,
  id text NOT NULL,
  PRIMARY KEY (zone, id)
);

CREATE TABLE glue (
  host text NOT NULL,
  zone text NOT NULL,
  address text NOT NULL,
  PRIMARY KEY (host, zone, address)
);

-- Arguments: pairs of a column and the table it refers to. Notes when an object last lost a link.
CREATE FUNCTION note_unlinking() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  lost text;
BEGIN
  FOR i IN 0 .. TG_NARGS - 1 BY 2 LOOP
    lost := to_jsonb(OLD) ->> TG_ARGV[i];
    IF lost IS NOT NULL AND lost IS DISTINCT FROM to_jsonb(NEW) ->> TG_ARGV[i] THEN
      EXECUTE format('UPDATE %I SET unlinked_at = now() WHERE id = $1 AND unlinked_at <> now()::timestamptz(3)',
                     TG_ARGV[i + 1]) USING lost::integer;
    END IF;
  END LOOP;
  RETURN NULL;
END $$;

CREATE TRIGGER unlinking AFTER UPDATE OR DELETE ON domains FOR EACH ROW
  EXECUTE FUNCTION note_unlinking('registrant_id', 'contacts', 'nsset_id', 'nssets', 'keyset_id', 'keysets');
CREATE TRIGGER unlinking AFTER UPDATE OR DELETE ON domain_admins FOR EACH ROW
  EXECUTE FUNCTION note_unlinking('contact_id', 'contacts');
CREATE TRIGGER unlinking AFTER UPDATE OR DELETE ON nsset_contacts FOR EACH ROW
  EXECUTE FUNCTION note_unlinking('contact_id', 'contacts');
CREATE TRIGGER unlinking AFTER UPDATE OR DELETE ON keyset_contacts FOR EACH ROW
  EXECUTE FUNCTION note_unlinking('contact_id', 'contacts');

CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON registrar_groups
  FOR EACH ROW EXECUTE FUNCTION record_change('id');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON group_members
  FOR EACH ROW EXECUTE FUNCTION record_change('group_id');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON certifications
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'evaluation');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON contacts
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'unlinked_at');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON nssets
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'unlinked_at');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON keysets
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'unlinked_at');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON domains
  FOR EACH ROW EXECUTE FUNCTION record_change('id');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON domain_admins
  FOR EACH ROW EXECUTE FUNCTION record_change('domain_id');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON nsset_contacts
  FOR EACH ROW EXECUTE FUNCTION record_change('nsset_id');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON keyset_contacts
  FOR EACH ROW EXECUTE FUNCTION record_change('keyset_id');
