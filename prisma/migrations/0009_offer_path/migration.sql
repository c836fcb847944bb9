-- The offer statement keeps its plan. One made while the table was small would scan it all through a rush.
CREATE FUNCTION order_number_is_free(wanted text) RETURNS boolean
LANGUAGE plpgsql STABLE SET enable_seqscan = off AS $$
BEGIN
  RETURN NOT EXISTS (SELECT FROM offer WHERE order_number = wanted);
END $$;
