CREATE TABLE zones (
  id serial PRIMARY KEY,
  name text NOT NULL UNIQUE
);

CREATE TABLE registrars (
  id serial PRIMARY KEY,
  handle text NOT NULL UNIQUE CHECK (handle = upper(handle)),
  name text NOT NULL,
  organization text,
  company_id text,
  vat_id text,
  email text,
  phone text,
  url text,
  street text[] NOT NULL DEFAULT '{}',
  city text,
  region text,
  postal_code text,
  country text,
  variable_symbol text UNIQUE CHECK (variable_symbol ~ '^[1-9][0-9]*$'),
  message_pattern text,
  charge_vat boolean NOT NULL DEFAULT true
);

CREATE TABLE zone_access (
  registrar_id integer NOT NULL REFERENCES registrars ON DELETE CASCADE,
  zone_id integer NOT NULL REFERENCES zones,
  PRIMARY KEY (registrar_id, zone_id)
);

CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON zones
  FOR EACH ROW EXECUTE FUNCTION record_change('id');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON registrars
  FOR EACH ROW EXECUTE FUNCTION record_change('id');
CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON zone_access
  FOR EACH ROW EXECUTE FUNCTION record_change('registrar_id');
