import type { Define } from "../../context.ts";
import { openRental } from "../../session/open-contract.ts";
import { contractGroup } from "../shared/contract-group.ts";
import { account, register, topUp, withdraw } from "./account.ts";
import { book, quote } from "./book.ts";
import { cancel, close, end, show, start } from "./bookings.ts";
import { calendar } from "./calendar.ts";
import { addCar, inService, outOfService, payCharges, removeCar, setPrices } from "./manager.ts";
import { deploy, settings } from "./owner.ts";
import { pause, resume, setPolicy, setUri, setWallet } from "./policy.ts";
import { accept, dispute, propose, rule, settle } from "./review.ts";
import { revoke, verify } from "./verifier.ts";
import { cars, clients, history, showCar } from "./visitor.ts";

export const define: Define = contractGroup({
  examples: [
    "rental deploy --token TEST",
    "rental add-car Van --billing flat --price 1000 --per day",
    "rental register Alice --wallet alice",
    "rental book Van --from 2d --for 5d --wallet alice",
  ],
  roles: {
    "The owner": [deploy, settings],
    "The manager": [
      addCar,
      setPrices,
      setPolicy,
      setUri,
      setWallet,
      pause,
      resume,
      outOfService,
      inService,
      removeCar,
      clients,
      propose,
    ],
    "The verifier": [verify, revoke],
    "A client": [register, topUp, withdraw, account, quote, book, cancel, accept, dispute],
    "The arbiter": [rule],
    "A metered car's wallet": [start, end],
    Anyone: [cars, showCar, calendar, history, show, close, settle, payCharges],
  },
  open: openRental,
});
