CREATE TYPE auction_status AS ENUM ('announced', 'open', 'closed', 'confirmed', 'cancelled');
CREATE TYPE custody AS ENUM ('GS', 'WR');
CREATE TYPE decision AS ENUM ('proposed', 'approved', 'rejected');

CREATE TABLE rulebook_version (
  version integer PRIMARY KEY,
  rules jsonb NOT NULL,
  note text NOT NULL,
  created_by text,
  created_at timestamptz(3) NOT NULL DEFAULT app_now()
);
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON rulebook_version EXECUTE FUNCTION refuse_change();

CREATE TABLE closing_day (
  date date PRIMARY KEY,
  reason text NOT NULL
);

CREATE SEQUENCE auction_number START 100001;
CREATE TABLE auction (
  id text PRIMARY KEY DEFAULT 'BI-' || nextval('auction_number'),
  status auction_status NOT NULL DEFAULT 'announced',
  isin text NOT NULL,
  name text NOT NULL,
  currency text NOT NULL,
  custody custody NOT NULL,
  quantity bigint NOT NULL CHECK (quantity BETWEEN 1 AND 999999999999),
  reference_price numeric(14, 5) NOT NULL CHECK (reference_price > 0),
  min_quantity bigint NOT NULL,
  max_price numeric(14, 5) NOT NULL CHECK (max_price > 0),
  starts_at timestamptz(3) NOT NULL,
  ends_at timestamptz(3) NOT NULL,
  rulebook_version integer NOT NULL REFERENCES rulebook_version,
  revision integer NOT NULL DEFAULT 0,
  digest text,
  wanted_quantity bigint,
  filled_quantity bigint,
  confirmed_at timestamptz(3),
  cancel_reason text,
  CHECK (min_quantity BETWEEN 1 AND quantity),
  CHECK (starts_at < ends_at),
  CHECK (filled_quantity <= wanted_quantity AND wanted_quantity <= quantity),
  CHECK (status NOT IN ('closed', 'confirmed') OR digest IS NOT NULL),
  CHECK ((status = 'confirmed') = (confirmed_at IS NOT NULL)),
  CHECK ((status = 'cancelled') = (cancel_reason IS NOT NULL))
);
CREATE INDEX ON auction (starts_at, id);
CREATE INDEX ON auction (status, ends_at);
CREATE TRIGGER permanent_terms
  BEFORE UPDATE OF id, isin, name, currency, custody, quantity, reference_price, min_quantity, max_price
  OR DELETE OR TRUNCATE ON auction EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent_outcome BEFORE UPDATE ON auction FOR EACH ROW
  WHEN (OLD.status IN ('confirmed', 'cancelled') OR NEW.status < OLD.status OR NEW.ends_at < OLD.ends_at
    OR (OLD.digest IS NOT NULL AND NEW.digest IS DISTINCT FROM OLD.digest))
  EXECUTE FUNCTION refuse_change();

CREATE TABLE auction_proposal (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  request jsonb NOT NULL,
  reason text NOT NULL,
  status decision NOT NULL DEFAULT 'proposed',
  proposed_by text NOT NULL,
  proposed_at timestamptz(3) NOT NULL DEFAULT app_now(),
  decided_by text,
  CHECK (status <> 'approved' OR decided_by <> proposed_by)
);

CREATE TABLE auction_bar (
  auction_id text NOT NULL REFERENCES auction,
  member_id text NOT NULL REFERENCES member,
  PRIMARY KEY (auction_id, member_id)
);

CREATE TABLE offer_limit (
  member_id text NOT NULL REFERENCES member,
  currency text NOT NULL,
  amount numeric(30, 3) NOT NULL CHECK (amount > 0),
  PRIMARY KEY (member_id, currency)
);

CREATE TABLE offer (
  order_number text PRIMARY KEY CHECK (order_number ~ '^[1-9][0-9]{11}$'),
  sequence bigserial NOT NULL,
  auction_id text NOT NULL REFERENCES auction,
  member_id text NOT NULL REFERENCES member,
  quantity bigint NOT NULL CHECK (quantity > 0),
  price numeric(14, 5) NOT NULL CHECK (price > 0),
  salt text NOT NULL,
  entered_by uuid NOT NULL REFERENCES user_account,
  entered_at timestamptz(3) NOT NULL,
  deleted_at timestamptz(3),
  deletion_salt text,
  deletion_sequence bigint,
  CHECK (num_nulls(deleted_at, deletion_salt, deletion_sequence) IN (0, 3))
);
CREATE INDEX ON offer (auction_id, member_id);
CREATE INDEX ON offer (member_id, sequence);
CREATE TRIGGER permanent_content
  BEFORE UPDATE OF order_number, sequence, auction_id, member_id, quantity, price, salt, entered_by, entered_at
  OR DELETE OR TRUNCATE ON offer EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent_deletion BEFORE UPDATE ON offer FOR EACH ROW
  WHEN (OLD.deleted_at IS NOT NULL) EXECUTE FUNCTION refuse_change();

-- CASCADE wants a buy-in's instruction number below 7,000,000.
CREATE SEQUENCE instruction_number MAXVALUE 6999999 CYCLE;
CREATE TABLE buy_in_trade (
  order_number text PRIMARY KEY,
  auction_id text NOT NULL REFERENCES auction,
  member_id text NOT NULL REFERENCES member,
  rank integer NOT NULL,
  quantity bigint NOT NULL CHECK (quantity > 0),
  price numeric(14, 5) NOT NULL,
  amount numeric(30, 3) NOT NULL,
  trade_date date NOT NULL,
  settlement_date date NOT NULL,
  instruction_number integer NOT NULL DEFAULT nextval('instruction_number'),
  account text
);
CREATE INDEX ON buy_in_trade (auction_id, rank);
CREATE INDEX ON buy_in_trade (member_id, trade_date);
CREATE TRIGGER permanent_terms
  BEFORE UPDATE OF order_number, auction_id, member_id, quantity, price, amount, trade_date, settlement_date
  OR DELETE OR TRUNCATE ON buy_in_trade EXECUTE FUNCTION refuse_change();
