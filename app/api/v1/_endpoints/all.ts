import { type Endpoint, endpoint } from "@/lib/server/http/endpoint";
import { openApiDocument } from "@/lib/server/http/openapi";
import { accountEndpoints } from "./account";
import { auctionEndpoints } from "./auctions";
import { candidateEndpoints } from "./candidates";
import { cashSettlementEndpoints } from "./cash-settlements";
import { deliveryEndpoints } from "./deliveries";
import { importEndpoints } from "./imports";
import { instrumentEndpoints } from "./instruments";
import { memberEndpoints } from "./members";
import { moneyEndpoints } from "./money";
import { offerEndpoints } from "./offers";
import { oversightEndpoints } from "./oversight";
import { pairOffEndpoints } from "./pair-offs";
import { reportEndpoints } from "./reports";
import { resultEndpoints } from "./results";
import { rightEndpoints } from "./rights";
import { ruleEndpoints } from "./rules";
import { simulationEndpoints } from "./simulation";
import { tradeEndpoints } from "./trades";
import { userEndpoints } from "./users";

export const ENDPOINTS: readonly Endpoint[] = [
  ...auctionEndpoints,
  ...offerEndpoints,
  ...resultEndpoints,
  ...importEndpoints,
  ...instrumentEndpoints,
  ...tradeEndpoints,
  ...candidateEndpoints,
  ...deliveryEndpoints,
  ...cashSettlementEndpoints,
  ...pairOffEndpoints,
  ...rightEndpoints,
  ...moneyEndpoints,
  ...reportEndpoints,
  ...memberEndpoints,
  ...userEndpoints,
  ...accountEndpoints,
  ...ruleEndpoints,
  ...oversightEndpoints,
  ...simulationEndpoints,
  endpoint({
    method: "GET",
    path: "/openapi.json",
    summary: "This document",
    access: "anyone",
    answer: ["application/json"],
    run: (): Response => Response.json(openApiDocument(ENDPOINTS)),
  }),
];
