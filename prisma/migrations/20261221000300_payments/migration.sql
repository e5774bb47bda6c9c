CREATE TYPE payment_state AS ENUM ('IMPORTED', 'DEFERRED', 'PROCESSED');
CREATE TYPE attempt_outcome AS ENUM ('ACCEPTED', 'DECLINED', 'HELD', 'FAILED');

CREATE TABLE bank_accounts (
  id serial PRIMARY KEY,
  number text NOT NULL,
  key text NOT NULL UNIQUE,
  name text NOT NULL,
  currency text NOT NULL,
  zone_id integer REFERENCES zones
);

CREATE TABLE statement_imports (
  id serial PRIMARY KEY,
  file_name text NOT NULL,
  size integer NOT NULL,
  format text,
  refusal text,
  imported integer NOT NULL DEFAULT 0,
  duplicates integer NOT NULL DEFAULT 0,
  warnings text[] NOT NULL DEFAULT '{}',
  totals jsonb NOT NULL DEFAULT '[]',
  user_id integer NOT NULL REFERENCES users,
  created_at timestamptz(3) NOT NULL DEFAULT now()
);

CREATE TABLE statement_chunks (
  import_id integer NOT NULL REFERENCES statement_imports,
  position integer NOT NULL,
  bytes bytea NOT NULL,
  PRIMARY KEY (import_id, position)
);
ALTER TABLE statement_chunks ALTER bytes SET STORAGE EXTERNAL;

CREATE TABLE statement_documents (
  id serial PRIMARY KEY,
  import_id integer NOT NULL REFERENCES statement_imports,
  name text NOT NULL,
  format text NOT NULL,
  dialect text
);

CREATE TABLE closing_balances (
  id serial PRIMARY KEY,
  account_id integer NOT NULL REFERENCES bank_accounts,
  currency text NOT NULL,
  date date NOT NULL,
  amount text NOT NULL
);
CREATE INDEX ON closing_balances (account_id, currency, date);

CREATE TABLE csv_profiles (
  id serial PRIMARY KEY,
  name text NOT NULL UNIQUE,
  definition jsonb NOT NULL
);

CREATE TABLE bank_entries (
  id bigserial PRIMARY KEY,
  uuid uuid NOT NULL UNIQUE DEFAULT gen_random_uuid(),
  fingerprint uuid NOT NULL,
  occurrence integer NOT NULL,
  part integer NOT NULL,
  document_id integer NOT NULL REFERENCES statement_documents,
  reversal boolean NOT NULL,
  bank_reference text,
  counterparty_name text,
  counterparty_account text,
  variable_symbol text,
  constant_symbol text,
  specific_symbol text,
  message text,
  search_text text NOT NULL,
  UNIQUE (fingerprint, occurrence, part)
);

CREATE TABLE payments (
  id bigint PRIMARY KEY REFERENCES bank_entries,
  amount bigint NOT NULL,
  account_id integer NOT NULL REFERENCES bank_accounts,
  date date NOT NULL,
  state payment_state NOT NULL DEFAULT 'IMPORTED',
  round integer NOT NULL DEFAULT 0,
  released boolean NOT NULL DEFAULT false,
  by_hand boolean NOT NULL DEFAULT false,
  currency text NOT NULL,
  processor text,
  objective text,
  offered_to text,
  note text,
  possible_duplicate_of bigint REFERENCES bank_entries,
  CONSTRAINT processed_has_objective CHECK ((state = 'PROCESSED') = (objective IS NOT NULL)),
  CONSTRAINT processed_is_not_offered CHECK (state <> 'PROCESSED' OR offered_to IS NULL)
);
CREATE INDEX ON payments (date, id);
CREATE INDEX payments_waiting ON payments (state, date, id) WHERE state <> 'PROCESSED';

CREATE TABLE offers (
  payment_id bigint PRIMARY KEY REFERENCES payments,
  token uuid NOT NULL DEFAULT gen_random_uuid(),
  tries integer NOT NULL DEFAULT 1,
  retry_at timestamptz(3) NOT NULL,
  assignment jsonb
);

CREATE TABLE attempts (
  id bigserial,
  payment_id bigint NOT NULL REFERENCES payments,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  outcome attempt_outcome NOT NULL,
  user_id integer REFERENCES users,
  processor text,
  code text NOT NULL,
  message text NOT NULL,
  PRIMARY KEY (payment_id, id)
);

CREATE TABLE processing_runs (
  id serial PRIMARY KEY,
  user_id integer NOT NULL REFERENCES users,
  date_from date,
  date_to date,
  include_deferred boolean NOT NULL,
  dry_run boolean NOT NULL,
  processed integer NOT NULL DEFAULT 0,
  deferred integer NOT NULL DEFAULT 0,
  failed integer NOT NULL DEFAULT 0,
  reports jsonb NOT NULL DEFAULT '[]',
  started_at timestamptz(3) NOT NULL DEFAULT now(),
  finished_at timestamptz(3)
);

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON bank_entries EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON statement_chunks EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON attempts EXECUTE FUNCTION refuse_change();
CREATE TRIGGER facts_stay BEFORE UPDATE OF id, amount, account_id, date, currency OR DELETE OR TRUNCATE ON payments
  EXECUTE FUNCTION refuse_change();

CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON bank_accounts
  FOR EACH ROW EXECUTE FUNCTION record_change('id', 'key');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON csv_profiles
  FOR EACH ROW EXECUTE FUNCTION record_change('id');
-- In bulk work the import record, the attempts and the ledger are the history.
CREATE TRIGGER history AFTER INSERT OR UPDATE ON payments
  FOR EACH ROW WHEN (current_setting('regdesk.bulk', true) IS DISTINCT FROM 'on')
  EXECUTE FUNCTION record_change('id');
