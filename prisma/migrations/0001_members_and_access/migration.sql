CREATE TYPE mode AS ENUM ('simulation', 'production');
CREATE TYPE member_kind AS ENUM ('clearing', 'trading', 'settlement');
CREATE TYPE admission AS ENUM ('none', 'admitted', 'suspended');
CREATE TYPE user_role AS ENUM ('admin', 'supervisor', 'coordinator', 'trader', 'backoffice');
CREATE TYPE locale AS ENUM ('en', 'de');
CREATE TYPE link_purpose AS ENUM ('setup', 'invitation', 'reset');
CREATE TYPE email_state AS ENUM ('queued', 'sent', 'failed');

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is not allowed: the record is permanent', TG_OP, TG_TABLE_NAME;
END $$;

CREATE TABLE installation (
  id text PRIMARY KEY,
  mode mode NOT NULL,
  clock_offset_ms bigint NOT NULL DEFAULT 0,
  CHECK (mode = 'simulation' OR clock_offset_ms = 0)
);
CREATE UNIQUE INDEX installation_only_one ON installation ((true));
CREATE TRIGGER permanent BEFORE UPDATE OF id, mode OR DELETE OR TRUNCATE ON installation
  EXECUTE FUNCTION refuse_change();

-- The only clock. It is volatile, so a statement that waited for a lock reads the time after the wait.
-- Milliseconds, so that the database and JavaScript compare the same instants.
CREATE FUNCTION app_now() RETURNS timestamptz LANGUAGE plpgsql VOLATILE AS $$
BEGIN
  RETURN date_trunc('milliseconds', clock_timestamp())
    + (SELECT clock_offset_ms FROM installation) * interval '1 millisecond';
END $$;

CREATE TABLE member (
  id text PRIMARY KEY CHECK (id ~ '^[A-Z0-9]{5}$'),
  name text NOT NULL,
  kind member_kind NOT NULL,
  clearer_id text REFERENCES member,
  settler_id text REFERENCES member,
  gs_account text,
  wr_account text,
  admission admission NOT NULL DEFAULT 'none',
  contract_date date,
  consent_date date,
  suspension_reason text,
  CHECK (kind = 'settlement' OR clearer_id IS NOT NULL),
  CHECK ((kind = 'clearing') = (clearer_id IS NOT DISTINCT FROM id)),
  CHECK (admission = 'none' OR contract_date IS NOT NULL),
  CHECK (admission <> 'admitted' OR kind <> 'trading' OR consent_date IS NOT NULL)
);

CREATE TABLE user_account (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  email text NOT NULL UNIQUE,
  name text NOT NULL,
  role user_role NOT NULL,
  member_id text REFERENCES member,
  locale locale NOT NULL DEFAULT 'en',
  active boolean NOT NULL DEFAULT true,
  password_hash text,
  totp_secret text,
  totp_step integer NOT NULL DEFAULT 0,
  recovery_codes text[] NOT NULL DEFAULT '{}',
  oidc_subject text,
  CHECK ((role IN ('admin', 'supervisor')) = (member_id IS NULL))
);
CREATE INDEX ON user_account (member_id);

CREATE TABLE sign_in (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  user_id uuid NOT NULL REFERENCES user_account,
  awaits_code boolean NOT NULL,
  last_seen_at timestamptz(3) NOT NULL DEFAULT now()
);
CREATE INDEX ON sign_in (user_id);

CREATE TABLE api_token (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  user_id uuid NOT NULL REFERENCES user_account,
  name text NOT NULL,
  hash text NOT NULL UNIQUE,
  read_only boolean NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT app_now()
);
CREATE INDEX ON api_token (user_id);

CREATE TABLE account_link (
  hash text PRIMARY KEY,
  purpose link_purpose NOT NULL,
  user_id uuid REFERENCES user_account,
  expires_at timestamptz(3) NOT NULL,
  CHECK ((purpose = 'setup') = (user_id IS NULL))
);

CREATE TABLE throttle (
  key text PRIMARY KEY,
  attempts integer NOT NULL,
  resets_at timestamptz(3) NOT NULL
);

CREATE TABLE idempotent_answer (
  user_id uuid NOT NULL,
  key text NOT NULL,
  fingerprint text NOT NULL,
  answer text,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  PRIMARY KEY (user_id, key)
);

-- No foreign keys: each would take a row lock on the path of every offer, and nothing here is ever deleted.
CREATE TABLE audit_event (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  sequence bigserial NOT NULL UNIQUE,
  at timestamptz(3) NOT NULL DEFAULT app_now(),
  actor_id uuid,
  topic text NOT NULL,
  action text NOT NULL,
  subject text NOT NULL,
  member_id text,
  auction_id text,
  details jsonb NOT NULL DEFAULT '{}'
);
CREATE INDEX ON audit_event (member_id, sequence) WHERE member_id IS NOT NULL;
CREATE INDEX ON audit_event (auction_id) WHERE auction_id IS NOT NULL;
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_event EXECUTE FUNCTION refuse_change();

CREATE TABLE email (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  sequence bigserial NOT NULL UNIQUE,
  kind text NOT NULL,
  recipient text NOT NULL,
  member_id text,
  auction_ids text[] NOT NULL DEFAULT '{}',
  locale locale NOT NULL,
  subject text NOT NULL,
  content jsonb,
  state email_state NOT NULL DEFAULT 'queued',
  attempts integer NOT NULL DEFAULT 0,
  resends integer NOT NULL DEFAULT 0,
  last_error text,
  created_at timestamptz(3) NOT NULL DEFAULT app_now(),
  sent_at timestamptz(3),
  queued_at timestamptz(3) NOT NULL DEFAULT now(),
  next_attempt_at timestamptz(3) NOT NULL DEFAULT date_trunc('milliseconds', now())
);
CREATE INDEX ON email (next_attempt_at, sequence) WHERE state = 'queued';
CREATE INDEX ON email (state) WHERE state <> 'sent';
CREATE INDEX ON email USING gin (auction_ids);

CREATE TABLE inbox_message (
  id serial PRIMARY KEY,
  recipient text NOT NULL,
  subject text NOT NULL,
  source bytea NOT NULL,
  received_at timestamptz(3) NOT NULL DEFAULT app_now()
);
