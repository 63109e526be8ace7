import { connect, HOUR, type NewCar, Rental, type RentalTerms } from "../../../index.ts";
import { Deployment } from "../../deployment.ts";
import { definition } from "../../generated/rental.ts";
import { openPools } from "./pools.ts";

/**
 * A rental with no car, at which alice and bob have registered with no funds and hold 10,000 USD each.
 * `addCar` adds a metered one at 10 an hour. `hours` counts from the start of the sandbox's clock.
 */
export async function rentalOn(
  network: "sandbox" | "klever-sandbox",
  { pool = false, ...terms }: Partial<RentalTerms> & { pool?: boolean } = {},
) {
  const chain = await connect(network);
  const { owner, alice, bob, carol } = chain.accounts;
  const { id: token } = await chain.issue({
    ticker: "USD",
    decimals: 0,
    freezable: chain.kind === "multiversx",
  });
  const rewards = pool ? await openPools(chain, carol, token) : undefined;
  const rental = await Rental.deploy(chain, owner, { token, rewards: rewards?.address, ...terms });
  for (const client of [alice, bob]) {
    await chain.mint(client.address, token, 10_000n);
    await rental.register(client, "A client");
  }
  const [van, now] = [chain.account("van"), await chain.now()];
  const car = { name: "A van", billing: "Metered", period: HOUR, price: 10n, wallet: van.address } as const;
  const addCar = async (changes: Partial<NewCar> = {}) =>
    (await rental.addCar(owner, { ...car, ...changes })).id;
  const hours = (from: number, to: number) => ({
    start: now + BigInt(from) * HOUR,
    end: now + BigInt(to) * HOUR,
  });
  const contract = await Deployment.attach(definition, chain, rental.location, "getPaymentToken");
  return { chain, rental, contract, rewards, token, van, now, addCar, hours, ...chain.accounts };
}
