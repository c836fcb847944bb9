CREATE TYPE buy_in_source AS ENUM ('auction', 'exchange', 'syndicate');
CREATE TYPE early_reason AS ENUM ('risk', 'corporateAction', 'sellerRequest');
CREATE TYPE step_in_status AS ENUM ('invited', 'accepted', 'declined', 'withdrawn');
CREATE TYPE direction AS ENUM ('debit', 'credit');

-- An auction's ID, or that of a purchase of subscription rights.
CREATE SEQUENCE purchase_number START 100001;
CREATE TABLE buy_in (
  id text PRIMARY KEY DEFAULT 'RP-' || nextval('purchase_number'),
  source buy_in_source NOT NULL,
  member_id text REFERENCES member,
  isin text NOT NULL,
  currency text NOT NULL,
  attempt integer,
  round integer NOT NULL DEFAULT 1,
  early_reason early_reason,
  bought_on date,
  purchase_price numeric(14, 5),
  finished_at timestamptz(3),
  CHECK ((source = 'auction') = (purchase_price IS NULL))
);
CREATE INDEX ON buy_in (bought_on) WHERE finished_at IS NULL;

CREATE TABLE cover (
  buy_in_id text NOT NULL REFERENCES buy_in,
  trade_id integer NOT NULL REFERENCES trade,
  quantity bigint NOT NULL,
  counts_as_attempt boolean NOT NULL,
  bought bigint NOT NULL DEFAULT 0,
  settled bigint NOT NULL DEFAULT 0,
  PRIMARY KEY (buy_in_id, trade_id),
  CHECK (0 <= settled AND settled <= bought AND bought <= quantity)
);
CREATE INDEX ON cover (trade_id);

ALTER TABLE buy_in_trade
  ADD stepped_in boolean NOT NULL DEFAULT false,
  ADD delivered_quantity bigint NOT NULL DEFAULT 0 CHECK (delivered_quantity BETWEEN 0 AND quantity),
  ADD given_up boolean NOT NULL DEFAULT false,
  ADD delay_reason text;

CREATE TABLE step_in (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  auction_id text NOT NULL REFERENCES auction,
  order_number text NOT NULL REFERENCES offer,
  member_id text NOT NULL REFERENCES member,
  rank integer NOT NULL,
  quantity bigint NOT NULL CHECK (quantity > 0),
  status step_in_status NOT NULL DEFAULT 'invited'
);
CREATE INDEX ON step_in (auction_id);
CREATE UNIQUE INDEX ON step_in (order_number) WHERE status = 'invited';

CREATE TABLE next_auction_bar (
  trade_id integer NOT NULL REFERENCES trade,
  member_id text NOT NULL REFERENCES member,
  PRIMARY KEY (trade_id, member_id)
);

CREATE TABLE buy_in_suspension (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  member_id text REFERENCES member,
  isin text REFERENCES instrument,
  reason text NOT NULL,
  since timestamptz(3) NOT NULL DEFAULT app_now()
);

CREATE TABLE cash_transaction (
  id serial PRIMARY KEY,
  member_id text NOT NULL REFERENCES member,
  trade_id integer NOT NULL REFERENCES trade,
  process_id text NOT NULL,
  type integer NOT NULL CHECK (type IN (450, 452, 454)),
  description text NOT NULL,
  direction direction NOT NULL,
  amount numeric(30, 3) NOT NULL CHECK (amount > 0),
  currency text NOT NULL,
  value_date date NOT NULL,
  reverses integer UNIQUE REFERENCES cash_transaction,
  at timestamptz(3) NOT NULL,
  booked_on date NOT NULL DEFAULT open_day()
);
CREATE INDEX ON cash_transaction (member_id, id);
CREATE INDEX ON cash_transaction (process_id);
CREATE INDEX ON cash_transaction (booked_on);
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON cash_transaction EXECUTE FUNCTION refuse_change();

CREATE TABLE fee (
  id serial PRIMARY KEY,
  member_id text NOT NULL REFERENCES member,
  trade_id integer NOT NULL REFERENCES trade,
  process_id text NOT NULL,
  service text NOT NULL,
  amount numeric(30, 3) NOT NULL,
  currency text NOT NULL,
  booked_on date NOT NULL DEFAULT open_day(),
  UNIQUE (process_id, service)
);
CREATE INDEX ON fee (member_id, id);
CREATE INDEX ON fee (booked_on);
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON fee EXECUTE FUNCTION refuse_change();

CREATE TABLE reserve_entry (
  id serial PRIMARY KEY,
  process_id text NOT NULL,
  amount numeric(30, 3) NOT NULL CHECK (amount <> 0),
  currency text NOT NULL,
  booked_on date NOT NULL DEFAULT open_day()
);
CREATE INDEX ON reserve_entry (process_id);
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON reserve_entry EXECUTE FUNCTION refuse_change();
