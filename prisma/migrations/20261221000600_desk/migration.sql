-- Words, not trigrams: those would find the middle of a word too, but cost four times as much to import.
CREATE INDEX bank_entries_search ON bank_entries USING gin (array_to_tsvector(string_to_array(search_text, ' ')));
CREATE INDEX ON payments (amount);

CREATE TABLE payment_rules (
  id serial PRIMARY KEY,
  name text NOT NULL,
  payer_account text,
  payer_name text,
  variable_symbol text,
  message text,
  min_amount text,
  max_amount text,
  processor text NOT NULL,
  client_id text,
  objective text,
  author_id integer NOT NULL REFERENCES users,
  CONSTRAINT has_a_condition CHECK (num_nonnulls(payer_account, payer_name, variable_symbol, message, min_amount, max_amount) > 0)
);
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON payment_rules
  FOR EACH ROW EXECUTE FUNCTION record_change('id');

CREATE TABLE payer_accounts (
  account_key text NOT NULL,
  registrar_id integer NOT NULL REFERENCES registrars ON DELETE CASCADE,
  payments integer NOT NULL,
  PRIMARY KEY (account_key, registrar_id)
);

CREATE TABLE payment_totals (
  id bigserial PRIMARY KEY,
  date date NOT NULL,
  account_id integer NOT NULL,
  currency text NOT NULL,
  state payment_state NOT NULL,
  processor text,
  objective text,
  by_hand boolean NOT NULL,
  incoming boolean NOT NULL,
  payments integer NOT NULL,
  amount numeric NOT NULL
);
CREATE INDEX ON payment_totals (date);

-- A possible duplicate is money in only once staff have given it to someone.
CREATE FUNCTION is_money_in(amount bigint, duplicate_of bigint, processor text) RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN amount > 0 AND (duplicate_of IS NULL OR coalesce(processor, 'ignore') <> 'ignore');

-- Each statement appends what it changed. Updating shared counters would make unrelated transactions wait.
CREATE FUNCTION total_new_payments() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO payment_totals (date, account_id, currency, state, processor, objective, by_hand, incoming, payments, amount)
  SELECT date, account_id, currency, state, processor, objective, by_hand,
         is_money_in(amount, possible_duplicate_of, processor), count(*), sum(amount)
  FROM added GROUP BY 1, 2, 3, 4, 5, 6, 7, 8;
  RETURN NULL;
END $$;

CREATE FUNCTION total_changed_payments() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO payment_totals (date, account_id, currency, state, processor, objective, by_hand, incoming, payments, amount)
  SELECT date, account_id, currency, state, processor, objective, by_hand,
         is_money_in(amount, possible_duplicate_of, processor), sum(sign), sum(sign * amount)
  FROM (SELECT 1 AS sign, * FROM added UNION ALL SELECT -1, * FROM removed) change
  GROUP BY 1, 2, 3, 4, 5, 6, 7, 8 HAVING sum(sign) <> 0 OR sum(sign * amount) <> 0;
  RETURN NULL;
END $$;

CREATE TRIGGER total_new AFTER INSERT ON payments REFERENCING NEW TABLE AS added
  EXECUTE FUNCTION total_new_payments();
CREATE TRIGGER total_changed AFTER UPDATE ON payments REFERENCING OLD TABLE AS removed NEW TABLE AS added
  EXECUTE FUNCTION total_changed_payments();
