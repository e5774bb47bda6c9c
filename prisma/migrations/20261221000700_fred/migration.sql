CREATE TABLE fred_bookings (
  payment_id bigint NOT NULL REFERENCES payments,
  registrar text NOT NULL,
  zone text NOT NULL,
  by_hand boolean NOT NULL,
  tax_date date,
  sends integer NOT NULL DEFAULT 1,
  sent_at timestamptz(3) NOT NULL DEFAULT now(),
  booked boolean NOT NULL DEFAULT false,
  invoices jsonb,
  credit text,
  PRIMARY KEY (payment_id, registrar)
);
