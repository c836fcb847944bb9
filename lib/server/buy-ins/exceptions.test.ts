import { expect, test } from "vitest";
import { dayAfter, failedTradesOf } from "@/e2e/support/failed-trades";
import { openHouse } from "@/e2e/support/house";
import { berlinInstant } from "@/lib/domain/berlin-time";

const house = await openHouse();
const { supervisor, supervisor2 } = house;
const { security, today, goTo, load } = failedTradesOf(house);

test("a candidate's different maximum price needs a second supervisor, and still covers its trades", async () => {
  const share = await security();
  const [trade] = await share.trades({});
  expect(
    await supervisor.outcome("POST", "/candidates/announce", { ...share.position, maxPrice: "150" }),
  ).toBe("422 unknown_field");
  const proposal = await supervisor.post("/candidates/propose", {
    ...share.position,
    maxPrice: "150",
    reason: "Takeover bid",
  });
  expect(proposal).toMatchObject({ maxPrice: "150.00", rulebookMaxPrice: "100.00" });
  expect(await supervisor.outcome("POST", `/auction-proposals/${proposal.id}/approve`)).toBe(
    "403 second_supervisor_needed",
  );
  await share.reimport(trade, { settled_quantity: 30 });
  const auction = await supervisor2.post(`/auction-proposals/${proposal.id}/approve`);
  expect(auction).toMatchObject({ maxPrice: "150.00", quantity: 70 });
  expect(await share.read(trade)).toMatchObject({ heldBy: auction.id });
});

test("no auction is set for, or postponed to, a record date", async () => {
  const share = await security();
  await share.trades({});
  const [recordDate, dayAfterIt] = [dayAfter(await today(), 1), dayAfter(await today(), 2)];
  await load("corporate-actions", [{ isin: share.isin, record_date: recordDate }]);
  const startsAt = berlinInstant(recordDate, "16:00").toISOString();
  expect(await supervisor.outcome("POST", "/candidates/announce", { ...share.position, startsAt })).toBe(
    "409 on_record_date",
  );
  const auction = await share.announce();
  expect(
    await supervisor.outcome("POST", `/auctions/${auction.id}/postpone`, { startsAt, reason: "Outage" }),
  ).toBe("409 on_record_date");
  await supervisor.post(`/auctions/${auction.id}/cancel`, { reason: "Outage" });
  await goTo(await today(), "17:00");
  expect((await share.announce()).startsAt).toBe(berlinInstant(dayAfterIt, "16:00").toISOString());
});
