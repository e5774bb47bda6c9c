CREATE TYPE posting_kind AS ENUM ('PAYMENT', 'CHARGE', 'REVERSAL');
CREATE TYPE ledger_account AS ENUM ('BANK', 'CREDIT', 'VAT', 'VAT_RECEIVABLE', 'REVENUE');
CREATE TYPE invoice_type AS ENUM ('ADVANCE', 'ACCOUNT', 'CREDIT_NOTE');

CREATE TABLE vat_rates (
  id serial PRIMARY KEY,
  valid_from date NOT NULL UNIQUE,
  basis_points integer NOT NULL CHECK (basis_points BETWEEN 0 AND 10000)
);

CREATE TABLE credits (
  id serial PRIMARY KEY,
  registrar_id integer NOT NULL REFERENCES registrars,
  zone_id integer NOT NULL REFERENCES zones,
  currency text NOT NULL,
  balance bigint NOT NULL DEFAULT 0,
  UNIQUE (registrar_id, zone_id, currency)
);

CREATE TABLE postings (
  id bigserial PRIMARY KEY,
  credit_id integer NOT NULL REFERENCES credits,
  kind posting_kind NOT NULL,
  tax_date date NOT NULL,
  payment_id bigint REFERENCES payments,
  round integer,
  note text,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  UNIQUE (credit_id, id),
  UNIQUE (payment_id, round, kind),
  CONSTRAINT only_charges_lack_a_payment CHECK (num_nulls(payment_id, round) = CASE kind WHEN 'CHARGE' THEN 2 ELSE 0 END)
);

CREATE TABLE invoice_series (
  id serial PRIMARY KEY,
  zone_id integer NOT NULL REFERENCES zones,
  type invoice_type NOT NULL,
  year integer NOT NULL,
  last_sequence integer NOT NULL,
  UNIQUE (zone_id, type, year)
);

CREATE TABLE invoice_parties (
  id serial PRIMARY KEY,
  digest text NOT NULL UNIQUE,
  supplier jsonb NOT NULL,
  customer jsonb NOT NULL
);

CREATE TABLE invoices (
  id bigint PRIMARY KEY REFERENCES postings,
  net bigint NOT NULL,
  vat bigint NOT NULL,
  series_id integer NOT NULL REFERENCES invoice_series,
  sequence integer NOT NULL CHECK (sequence > 0),
  parties_id integer NOT NULL REFERENCES invoice_parties,
  type invoice_type NOT NULL,
  vat_basis_points integer NOT NULL,
  number text COLLATE "C" NOT NULL UNIQUE,
  vat_exemption text
);
CREATE INDEX invoices_of_charges ON invoices (id) WHERE type = 'ACCOUNT';

CREATE TABLE ledger_entries (
  posting_id bigint NOT NULL,
  amount bigint NOT NULL CHECK (amount <> 0),
  settles_id bigint REFERENCES invoices,
  credit_id integer NOT NULL,
  line integer NOT NULL,
  account ledger_account NOT NULL,
  PRIMARY KEY (posting_id, line),
  FOREIGN KEY (credit_id, posting_id) REFERENCES postings (credit_id, id)
);
CREATE INDEX ledger_entries_settling ON ledger_entries (settles_id) WHERE settles_id IS NOT NULL;

-- Runs once per statement, so a posting's lines must be inserted together.
CREATE FUNCTION apply_ledger_entries() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  unbalanced bigint;
BEGIN
  SELECT posting_id INTO unbalanced FROM added GROUP BY posting_id HAVING sum(amount) <> 0 LIMIT 1;
  IF FOUND THEN
    RAISE EXCEPTION 'posting % does not balance', unbalanced USING ERRCODE = 'check_violation';
  END IF;
  UPDATE credits SET balance = balance - moved.amount
  FROM (SELECT credit_id, sum(amount) AS amount FROM added WHERE account = 'CREDIT' GROUP BY credit_id) moved
  WHERE credits.id = moved.credit_id;
  RETURN NULL;
END $$;

CREATE TRIGGER apply AFTER INSERT ON ledger_entries REFERENCING NEW TABLE AS added
  EXECUTE FUNCTION apply_ledger_entries();
CREATE TRIGGER only_the_ledger_moves_credit BEFORE UPDATE OR DELETE OR TRUNCATE ON credits
  FOR EACH STATEMENT WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER credit_starts_at_zero BEFORE INSERT ON credits
  FOR EACH ROW WHEN (NEW.balance <> 0) EXECUTE FUNCTION refuse_change();

-- A payment gets a new round, and with it the chance of another credit, only once the last one is reversed.
CREATE FUNCTION check_round() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF (SELECT count(*) FROM postings WHERE payment_id = NEW.payment_id AND kind = 'PAYMENT')
     > 1 + (SELECT count(*) FROM postings WHERE payment_id = NEW.payment_id AND kind = 'REVERSAL')
     OR NEW.round <> (SELECT round FROM payments WHERE id = NEW.payment_id) THEN
    RAISE EXCEPTION 'payment % is already credited', NEW.payment_id USING ERRCODE = 'check_violation';
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER later_round AFTER INSERT ON postings
  FOR EACH ROW WHEN (NEW.round <> 0) EXECUTE FUNCTION check_round();

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON postings EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_entries EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON invoices EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON invoice_parties EXECUTE FUNCTION refuse_change();

CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON vat_rates
  FOR EACH ROW EXECUTE FUNCTION record_change('id');
