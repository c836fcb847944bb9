import { expect, test } from "vitest";
import { failedTradesOf } from "@/e2e/support/failed-trades";
import { openHouse } from "@/e2e/support/house";

const house = await openHouse();
const { alpha, seller } = house;
const { security, hold, nextDay } = failedTradesOf(house);

test("a short result blocks the oldest trade first, whatever the order of import", async () => {
  const share = await security();
  const trades = await share.trades({ late: 5 }, { late: 7 }, { late: 6 });
  await hold(await share.announce(), [alpha, 130, "51"]);
  expect(await share.states(...trades)).toEqual(["100/0 LATE", "100/100 BI", "100/30 BI"]);
});

test("the clearing member may not bid for a trade that its trading member failed", async () => {
  await nextDay();
  const share = await security();
  await share.trades({ trading_member: "BETFR" });
  const auction = await share.announce();
  await house.moveClock(auction.startsAt);
  const offer = ["POST", `/auctions/${auction.id}/offers`, { quantity: 100, price: "51" }];
  expect([await seller.outcome(...offer), await alpha.outcome(...offer)]).toEqual([
    "403 barred_from_auction",
    "201",
  ]);
});
