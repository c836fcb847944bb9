CREATE TYPE instrument_type AS ENUM ('share', 'etf', 'right', 'other');
CREATE TYPE side AS ENUM ('B', 'S');
CREATE TYPE processing AS ENUM ('NET', 'GROSS', 'OFFSET');
CREATE TYPE restriction AS ENUM ('SP', 'IG', 'TB');
CREATE TYPE movement_kind AS ENUM ('delivered', 'passedOn', 'boughtIn', 'cashSettled', 'pairedOff', 'external');

-- Everything is booked on the open day. Earlier days are closed, and their reports never change.
CREATE TABLE books (
  first_day date PRIMARY KEY,
  open_day date NOT NULL CHECK (open_day >= first_day),
  pair_offs_told_on date
);
CREATE UNIQUE INDEX books_only_one ON books ((true));

CREATE FUNCTION open_day() RETURNS date LANGUAGE sql STABLE AS $$
  SELECT coalesce((SELECT open_day FROM books), '2002-01-01')
$$;

-- A row as it stood from `since` to the day before `until`. Reports of closed days read it.
CREATE TABLE past_version (
  id bigserial PRIMARY KEY,
  entity text NOT NULL,
  since date NOT NULL,
  until date NOT NULL,
  content jsonb NOT NULL
);
CREATE INDEX ON past_version (entity, until, since);
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON past_version EXECUTE FUNCTION refuse_change();

CREATE FUNCTION keep_past_version() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.changed_on := coalesce((SELECT open_day FROM books), OLD.changed_on);
  IF OLD.changed_on < NEW.changed_on THEN
    INSERT INTO past_version (entity, since, until, content)
      VALUES (TG_TABLE_NAME, OLD.changed_on, NEW.changed_on, to_jsonb(OLD));
  END IF;
  RETURN NEW;
END $$;

-- A member counts as known from the start, so that it has an empty report for the days before it joined.
ALTER TABLE member ADD changed_on date NOT NULL DEFAULT '2002-01-01';
CREATE TRIGGER versioned BEFORE UPDATE OF name, kind, clearer_id, settler_id, gs_account, wr_account ON member
  FOR EACH ROW EXECUTE FUNCTION keep_past_version();

CREATE TABLE instrument (
  isin text PRIMARY KEY,
  name text NOT NULL,
  currency text NOT NULL,
  type instrument_type NOT NULL,
  custody custody NOT NULL,
  ssr boolean NOT NULL,
  subscription_end date,
  last_trading_day date CHECK (last_trading_day <= subscription_end),
  tradable boolean,
  changed_on date NOT NULL DEFAULT open_day()
);
CREATE INDEX ON instrument (isin) WHERE type = 'right';
CREATE TRIGGER versioned BEFORE UPDATE ON instrument FOR EACH ROW EXECUTE FUNCTION keep_past_version();

CREATE TABLE settlement_price (
  isin text NOT NULL REFERENCES instrument,
  currency text NOT NULL,
  date date NOT NULL,
  price numeric(14, 5) NOT NULL CHECK (price >= 0),
  PRIMARY KEY (isin, currency, date)
);

CREATE TABLE corporate_action (
  isin text NOT NULL REFERENCES instrument,
  record_date date NOT NULL,
  description text,
  PRIMARY KEY (isin, record_date)
);
CREATE INDEX ON corporate_action (record_date);

CREATE TABLE lending_rate (
  date date PRIMARY KEY,
  rate numeric NOT NULL
);

CREATE TABLE trade (
  id serial PRIMARY KEY,
  venue text NOT NULL,
  trade_number text NOT NULL,
  trade_date date NOT NULL,
  settlement_date date NOT NULL CHECK (settlement_date >= trade_date),
  side side NOT NULL,
  isin text NOT NULL REFERENCES instrument,
  quantity bigint NOT NULL CHECK (quantity BETWEEN 1 AND 999999999999),
  price numeric(14, 5) NOT NULL CHECK (price > 0),
  amount numeric(30, 3) NOT NULL,
  currency text NOT NULL,
  -- No foreign keys to member: each row of an import would lock the row that the firm's offers lock.
  clearing_member text NOT NULL,
  trading_member text NOT NULL,
  account text NOT NULL,
  settlement_location text NOT NULL,
  settlement_account text NOT NULL,
  processing processing NOT NULL,
  moved_quantity bigint NOT NULL DEFAULT 0,
  delivered_quantity bigint NOT NULL DEFAULT 0,
  open_quantity bigint NOT NULL GENERATED ALWAYS AS (quantity - moved_quantity) STORED,
  blocked_quantity bigint NOT NULL DEFAULT 0,
  restriction restriction,
  held_by text,
  attempts_held integer NOT NULL DEFAULT 0,
  last_attempt_on date,
  last_round integer NOT NULL DEFAULT 0,
  reinstructions integer NOT NULL DEFAULT 0,
  entered_on date NOT NULL DEFAULT open_day(),
  changed_on date NOT NULL DEFAULT open_day(),
  UNIQUE (trade_number, trade_date, side, trading_member, venue),
  CONSTRAINT quantity_is_conserved
    CHECK (delivered_quantity BETWEEN 0 AND moved_quantity AND blocked_quantity BETWEEN 0 AND quantity - moved_quantity),
  CONSTRAINT one_process_at_a_time CHECK (blocked_quantity = 0 OR held_by IS NULL OR held_by !~ '^(PO|CS)-')
);
CREATE INDEX ON trade (settlement_date, id);
CREATE INDEX ON trade (settlement_date, id) WHERE open_quantity > 0;
CREATE INDEX ON trade (isin, settlement_date);
CREATE INDEX ON trade (clearing_member, settlement_date);
CREATE INDEX ON trade (trading_member, settlement_date) WHERE trading_member <> clearing_member;
CREATE INDEX ON trade (held_by) WHERE held_by IS NOT NULL;
CREATE TRIGGER versioned BEFORE UPDATE ON trade FOR EACH ROW EXECUTE FUNCTION keep_past_version();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON trade EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_by_movements BEFORE UPDATE OF moved_quantity, delivered_quantity ON trade
  WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER one_holder BEFORE UPDATE OF held_by ON trade FOR EACH ROW
  WHEN (OLD.held_by <> NEW.held_by) EXECUTE FUNCTION refuse_change();

CREATE FUNCTION member_on(day date) RETURNS SETOF member LANGUAGE sql STABLE AS $$
  SELECT * FROM member WHERE changed_on <= day
  UNION ALL SELECT past.* FROM past_version, jsonb_populate_record(NULL::member, content) AS past
  WHERE entity = 'member' AND since <= day AND until > day
$$;
CREATE FUNCTION instrument_on(day date) RETURNS SETOF instrument LANGUAGE sql STABLE AS $$
  SELECT * FROM instrument WHERE changed_on <= day
  UNION ALL SELECT past.* FROM past_version, jsonb_populate_record(NULL::instrument, content) AS past
  WHERE entity = 'instrument' AND since <= day AND until > day
$$;
CREATE FUNCTION trade_on(day date) RETURNS SETOF trade LANGUAGE sql STABLE AS $$
  SELECT * FROM trade WHERE changed_on <= day
  UNION ALL SELECT past.* FROM past_version, jsonb_populate_record(NULL::trade, content) AS past
  WHERE entity = 'trade' AND since <= day AND until > day
$$;

-- A negative quantity reverses an earlier movement.
CREATE TABLE movement (
  id serial PRIMARY KEY,
  trade_id integer NOT NULL REFERENCES trade,
  kind movement_kind NOT NULL,
  quantity bigint NOT NULL CHECK (quantity <> 0),
  process_id text,
  at timestamptz(3) NOT NULL,
  booked_on date NOT NULL DEFAULT open_day()
);
CREATE INDEX ON movement (trade_id);
CREATE INDEX ON movement (process_id) WHERE process_id IS NOT NULL;
CREATE INDEX ON movement (booked_on);
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON movement EXECUTE FUNCTION refuse_change();

CREATE FUNCTION apply_movements() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  -- Planned each time, because a statement brings one movement or a million.
  EXECUTE $update$
    UPDATE trade SET moved_quantity = moved_quantity + moved, delivered_quantity = delivered_quantity + delivered
    FROM (
      SELECT trade_id, sum(quantity) AS moved, coalesce(sum(quantity) FILTER (WHERE kind = 'delivered'), 0) AS delivered
      FROM added GROUP BY trade_id
    ) AS sums WHERE id = trade_id $update$;
  RETURN NULL;
END $$;
CREATE TRIGGER applied AFTER INSERT ON movement REFERENCING NEW TABLE AS added EXECUTE FUNCTION apply_movements();

-- What happened to a trade without moving its quantity: blocks, releases and the steps of each process.
CREATE TABLE trade_event (
  id serial PRIMARY KEY,
  trade_id integer NOT NULL REFERENCES trade,
  kind text NOT NULL,
  quantity bigint NOT NULL,
  process_id text,
  automatic boolean NOT NULL,
  at timestamptz(3) NOT NULL,
  booked_on date NOT NULL DEFAULT open_day()
);
CREATE INDEX ON trade_event (trade_id);
CREATE INDEX ON trade_event (booked_on);
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON trade_event EXECUTE FUNCTION refuse_change();
