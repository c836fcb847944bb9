CREATE TYPE pair_off_status AS ENUM ('requested', 'accepted', 'rejected', 'lapsed', 'obsolete', 'processed');
CREATE TYPE disclosure_status AS ENUM ('open', 'settled', 'lapsed', 'obsolete');

CREATE SEQUENCE cash_settlement_number START 100001;
CREATE TABLE cash_settlement (
  id text PRIMARY KEY DEFAULT 'CS-' || nextval('cash_settlement_number'),
  status decision NOT NULL DEFAULT 'proposed',
  member_id text NOT NULL REFERENCES member,
  isin text NOT NULL REFERENCES instrument,
  currency text NOT NULL,
  buyers text[] NOT NULL,
  pairs jsonb NOT NULL,
  open_quantities jsonb NOT NULL,
  early_reason text,
  proposed_by text NOT NULL,
  proposed_at timestamptz(3) NOT NULL,
  decided_by text,
  rejection_reason text,
  value_date date,
  CONSTRAINT four_eyes CHECK (status <> 'approved' OR decided_by <> proposed_by),
  CHECK ((status = 'proposed') = (decided_by IS NULL))
);
CREATE INDEX ON cash_settlement (status);
CREATE TRIGGER permanent_outcome BEFORE UPDATE OR DELETE ON cash_settlement FOR EACH ROW
  WHEN (OLD.status <> 'proposed') EXECUTE FUNCTION refuse_change();

CREATE SEQUENCE pair_off_number START 100001;
CREATE TABLE pair_off (
  id text PRIMARY KEY DEFAULT 'PO-' || nextval('pair_off_number'),
  status pair_off_status NOT NULL DEFAULT 'requested',
  member_id text NOT NULL REFERENCES member,
  trading_member text NOT NULL REFERENCES member,
  isin text NOT NULL REFERENCES instrument,
  currency text NOT NULL,
  date date NOT NULL,
  requested_at timestamptz(3) NOT NULL,
  due_at timestamptz(3),
  result jsonb NOT NULL,
  rejection_reason text,
  CHECK ((status IN ('requested', 'accepted')) = (due_at IS NOT NULL))
);
CREATE INDEX ON pair_off (due_at) WHERE due_at IS NOT NULL;
CREATE INDEX ON pair_off (trading_member, date);
CREATE TRIGGER permanent_outcome BEFORE UPDATE OR DELETE ON pair_off FOR EACH ROW
  WHEN (OLD.due_at IS NULL) EXECUTE FUNCTION refuse_change();

CREATE TABLE pair_off_notice (
  member_id text NOT NULL REFERENCES member,
  date date NOT NULL,
  PRIMARY KEY (date, member_id)
);

CREATE SEQUENCE disclosure_number START 100001;
CREATE TABLE disclosure (
  id text PRIMARY KEY DEFAULT 'DI-' || nextval('disclosure_number'),
  status disclosure_status NOT NULL DEFAULT 'open',
  sell_id integer NOT NULL REFERENCES trade,
  buy_id integer NOT NULL REFERENCES trade,
  quantity bigint NOT NULL CHECK (quantity > 0),
  deadline timestamptz(3) NOT NULL,
  seller_declared_at timestamptz(3),
  buyer_declared_at timestamptz(3),
  CHECK (status <> 'settled' OR num_nulls(seller_declared_at, buyer_declared_at) = 0)
);
CREATE INDEX ON disclosure (deadline) WHERE status = 'open';
CREATE INDEX ON disclosure (sell_id);
CREATE INDEX ON disclosure (buy_id);

-- One business day's fine and interest. A figure whose price or rate is missing is filled in once it is known.
CREATE TABLE late_charge (
  id serial PRIMARY KEY,
  date date NOT NULL,
  member_id text NOT NULL,
  isin text NOT NULL,
  currency text NOT NULL,
  settlement_date date NOT NULL,
  trade_id integer NOT NULL,
  side side NOT NULL,
  quantity bigint NOT NULL CHECK (quantity > 0),
  interest_days integer NOT NULL,
  rulebook_version integer NOT NULL,
  price numeric(14, 5),
  fine numeric(30, 3),
  fine_booked_on date,
  rate numeric,
  interest numeric(30, 3),
  interest_booked_on date,
  UNIQUE (member_id, isin, currency, settlement_date, date),
  CHECK (num_nulls(price, fine, fine_booked_on) IN (0, 3)),
  CHECK (num_nulls(rate, interest, interest_booked_on) IN (0, 3))
);
CREATE INDEX ON late_charge (date);
CREATE INDEX ON late_charge (id) WHERE interest IS NULL;
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON late_charge EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent_figures BEFORE UPDATE ON late_charge FOR EACH ROW
  WHEN (OLD.interest IS NOT NULL OR OLD.fine <> NEW.fine) EXECUTE FUNCTION refuse_change();
