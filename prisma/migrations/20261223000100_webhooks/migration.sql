CREATE TYPE delivery_state AS ENUM ('PENDING', 'DELIVERED', 'FAILED');

CREATE TABLE webhooks (
  id serial PRIMARY KEY,
  name text NOT NULL,
  url text NOT NULL,
  events text[] NOT NULL,
  entity_types text[] NOT NULL,
  paused boolean NOT NULL DEFAULT false,
  secret bytea NOT NULL,
  old_secret bytea,
  rotated_at timestamptz(3)
);
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON webhooks
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'secret', 'old_secret');

CREATE TABLE webhook_deliveries (
  id bigserial PRIMARY KEY,
  webhook_id integer NOT NULL REFERENCES webhooks ON DELETE CASCADE,
  message_id uuid NOT NULL UNIQUE,
  event text NOT NULL,
  data jsonb NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  state delivery_state NOT NULL DEFAULT 'PENDING',
  due_at timestamptz(3) NOT NULL DEFAULT now(),
  tries integer NOT NULL DEFAULT 0,
  attempts jsonb NOT NULL DEFAULT '[]'
);
CREATE INDEX ON webhook_deliveries (webhook_id, id);
CREATE INDEX webhook_deliveries_open ON webhook_deliveries (webhook_id, state, due_at, id) WHERE state <> 'DELIVERED';

-- A transaction notes at its start which events have a subscriber. One that has not is taken to have them all.
CREATE FUNCTION is_heard(family text) RETURNS boolean LANGUAGE sql STABLE
  RETURN strpos(coalesce(nullif(current_setting('regdesk.events', true), ''), family), family) > 0;

-- A transaction announces each subject once.
CREATE FUNCTION announce(event_name text, subject text, facts jsonb) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO webhook_deliveries (webhook_id, message_id, event, data)
  SELECT id, left(encode(sha256(convert_to(concat_ws(' ', id, pg_current_xact_id(), now(), subject), 'UTF8')), 'hex'), 32)::uuid,
         event_name, facts
  FROM webhooks
  WHERE event_name = ANY (events)
    AND (event_name NOT LIKE 'entity.%' OR entity_types = '{}' OR facts ->> 'type' = ANY (entity_types))
  -- A webhook that is being deleted is skipped, rather than failing the work with its foreign key.
  FOR KEY SHARE
  ON CONFLICT (message_id) DO NOTHING;
END $$;

CREATE FUNCTION announce_payment() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  event text := 'payment.' || CASE
    WHEN OLD.state = 'PROCESSED' THEN 'reopened'
    WHEN NEW.state = 'PROCESSED' AND NEW.processor IS NULL THEN 'superseded'
    ELSE lower(NEW.state::text)
  END;
BEGIN
  PERFORM announce(event, concat_ws(' ', event, NEW.id, NEW.round),
                   jsonb_build_object('uuid', uuid, 'state', NEW.state, 'processor', NEW.processor))
  FROM bank_entries WHERE id = NEW.id;
  RETURN NULL;
END $$;

CREATE TRIGGER announce_new AFTER INSERT ON payments
  FOR EACH ROW WHEN (is_heard('payment')) EXECUTE FUNCTION announce_payment();
CREATE TRIGGER announce_state AFTER UPDATE OF state ON payments
  FOR EACH ROW WHEN (is_heard('payment') AND OLD.state <> NEW.state) EXECUTE FUNCTION announce_payment();

CREATE FUNCTION announce_invoice() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM announce('invoice.issued', 'invoice ' || NEW.id,
                   jsonb_build_object('number', NEW.number, 'type', NEW.type, 'registrar', handle, 'payment', uuid))
  FROM postings
  JOIN credits ON credits.id = credit_id
  JOIN registrars ON registrars.id = registrar_id
  LEFT JOIN bank_entries ON bank_entries.id = payment_id
  WHERE postings.id = NEW.id;
  RETURN NULL;
END $$;

CREATE TRIGGER announce AFTER INSERT ON invoices
  FOR EACH ROW WHEN (is_heard('invoice')) EXECUTE FUNCTION announce_invoice();

CREATE FUNCTION announce_request() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  facts jsonb := jsonb_build_object('id', NEW.id::text, 'type', NEW.type, 'state', NEW.state);
BEGIN
  IF TG_OP = 'INSERT' THEN
    PERFORM announce('request.submitted', 'submitted ' || NEW.id, facts);
  END IF;
  IF NEW.state <> 'OPEN' THEN
    PERFORM announce('request.resolved', 'resolved ' || NEW.id, facts);
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER announce AFTER INSERT OR UPDATE OF state ON public_requests
  FOR EACH ROW WHEN (is_heard('request')) EXECUTE FUNCTION announce_request();

CREATE FUNCTION announce_script() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM announce(CASE WHEN NEW.committed THEN 'script.succeeded' ELSE 'script.failed' END, 'run ' || NEW.id,
                   jsonb_build_object('id', NEW.id::text, 'script', NEW.script, 'status', NEW.status));
  RETURN NULL;
END $$;

-- A dry run announces nothing, not even itself.
CREATE TRIGGER announce AFTER UPDATE OF status ON script_runs
  FOR EACH ROW WHEN (NEW.commit AND NEW.status NOT IN ('QUEUED', 'RUNNING')) EXECUTE FUNCTION announce_script();

-- Names the record as the API's `entity(type, id)` takes it. A change of a link is a change of its owner.
CREATE FUNCTION announce_entity(changed_table text, row_id text, old_row jsonb, new_row jsonb) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  kind record;
  key text;
  event text;
BEGIN
  SELECT * INTO kind FROM (VALUES
    ('ORGANIZATION', 'organizations', 'id', NULL),
    ('REGISTRAR', 'registrars', 'handle', 'zone_access'),
    ('DOMAIN', 'domains', 'name', 'domain_admins'),
    ('CONTACT', 'contacts', 'handle', NULL),
    ('NSSET', 'nssets', 'handle', 'nsset_contacts'),
    ('KEYSET', 'keysets', 'handle', 'keyset_contacts'),
    ('ZONE', 'zones', 'name', NULL),
    ('BANK_ACCOUNT', 'bank_accounts', 'number', NULL),
    ('VAT_RATE', 'vat_rates', 'valid_from', NULL),
    ('REGISTRAR_GROUP', 'registrar_groups', 'name', 'group_members'),
    ('CERTIFICATION', 'certifications', 'id', NULL),
    ('NETWORK', 'networks', 'id', NULL),
    ('EXCHANGE', 'exchanges', 'id', NULL),
    ('FACILITY', 'facilities', 'id', NULL),
    ('CONNECTION', 'connections', 'id', NULL),
    ('CONTACT_POINT', 'contact_points', 'id', NULL),
    ('PREFIX', 'prefixes', 'id', NULL),
    ('NETWORK_PRESENCE', 'network_presences', 'id', NULL),
    ('EXCHANGE_PRESENCE', 'exchange_presences', 'id', NULL),
    ('USER', 'users', 'id', NULL)
  ) kinds (type, own_table, key_column, link_table) WHERE changed_table IN (own_table, link_table);
  IF NOT FOUND OR (old_row ->> 'deleted_at' IS NOT NULL AND new_row ->> 'deleted_at' IS NOT NULL) THEN RETURN; END IF;

  IF changed_table = kind.own_table THEN
    key := coalesce(new_row, old_row) ->> kind.key_column;
  ELSE
    EXECUTE format('SELECT %I FROM %I WHERE id = $1', kind.key_column, kind.own_table) INTO key USING row_id::integer;
  END IF;
  IF key IS NULL THEN RETURN; END IF;

  -- To a receiver, a record that is renamed goes and comes.
  IF changed_table = kind.own_table AND old_row ->> kind.key_column <> key THEN
    PERFORM announce_entity(changed_table, row_id, old_row, NULL);
    old_row := NULL;
  END IF;

  event := CASE
    WHEN changed_table = kind.link_table THEN 'updated'
    WHEN new_row IS NULL OR new_row ->> 'deleted_at' IS NOT NULL THEN 'deleted'
    WHEN old_row IS NULL THEN 'created'
    WHEN old_row ->> 'deleted_at' IS NOT NULL THEN 'restored'
    ELSE 'updated'
  END;
  -- What a transaction does to a record after creating it is part of creating it.
  PERFORM announce('entity.' || event, concat_ws(' ', kind.type, row_id, key, nullif(nullif(event, 'created'), 'updated')),
                   jsonb_build_object('type', kind.type, 'id', key));
END $$;

CREATE OR REPLACE FUNCTION record_change() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  old_row jsonb := to_jsonb(OLD) - TG_ARGV[1:];
  new_row jsonb := to_jsonb(NEW) - TG_ARGV[1:];
  row_id text := coalesce(new_row, old_row) ->> TG_ARGV[0];
BEGIN
  IF old_row = new_row THEN RETURN NULL; END IF;
  IF is_heard('entity') THEN
    PERFORM announce_entity(TG_TABLE_NAME, row_id, old_row, new_row);
  END IF;
  IF TG_OP = 'UPDATE' THEN
    SELECT jsonb_object_agg(key, old_row -> key), jsonb_object_agg(key, value) INTO old_row, new_row
    FROM jsonb_each(new_row) WHERE value IS DISTINCT FROM old_row -> key;
  END IF;
  INSERT INTO changes (actor_id, via, entity, entity_id, action, before, after) VALUES (
    nullif(current_setting('regdesk.actor', true), '')::integer,
    nullif(current_setting('regdesk.via', true), ''),
    TG_TABLE_NAME, row_id, replace(TG_OP, 'INSERT', 'CREATE')::change_action, old_row, new_row);
  RETURN NULL;
END $$;
