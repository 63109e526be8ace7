import type { Chain } from "../chains/chain.ts";
import { findFungibleToken } from "../chains/find-token.ts";
import type { Address } from "../values/address.ts";
import { type Moment, toMilliseconds } from "../values/time.ts";
import type { TokenId } from "../values/token.ts";
import type { Signer } from "../wallets/signer.ts";
import { checkAhead, checkAmount, checkCanReceive } from "./checks.ts";
import { Deployment, type DeployOptions, type Sent, sentOf } from "./deployment.ts";
import { blueprint, type Campaign, type Event, type Status, type Types } from "./generated/crowdfunding.ts";
import { Interactor } from "./interactor.ts";

/** A whole campaign, as of one block. */
export type CrowdfundingSummary = Campaign;
/** Any event of a crowdfunding contract. Its `event` says which. */
export type CrowdfundingEvent = Event;
/** Where a campaign stands. It is final from the deadline on. */
export type CrowdfundingStatus = Status;

/** What a campaign asks for, and by when. */
export interface CrowdfundingTerms {
  readonly token: TokenId;
  /** In the token's smallest unit. */
  readonly target: bigint;
  readonly deadline: Moment;
}

/** What a claim collected. */
export type ClaimResult =
  | ({ readonly outcome: "claimed" | "refunded"; readonly amount: bigint } & Sent)
  /** With nothing to collect no transaction is sent, unless the money left just as one was on its way. */
  | ({ readonly outcome: "nothing"; readonly amount: 0n } & Partial<Sent>);

const BACKERS_PER_QUERY = 100;

class NothingToCollect extends Error {}

/** One all-or-nothing campaign, owned by whoever deploys it. */
export class Crowdfunding extends Interactor<Types> {
  static async deploy(
    chain: Chain,
    owner: Signer,
    terms: CrowdfundingTerms,
    options: DeployOptions = {},
  ): Promise<Crowdfunding> {
    const token = await findFungibleToken(chain, terms.token);
    const deadline = toMilliseconds(terms.deadline);
    checkAmount(chain, "the target", terms.target, token);
    const guard = (): Promise<void> => checkAhead(chain, "the deadline", deadline);
    const args = [token.id, terms.target, deadline] as const;
    return new Crowdfunding(await Deployment.deploy(blueprint, chain, owner, args, { ...options, guard }));
  }

  /** A campaign that is already deployed. Without its view's address all works the same, in more queries. */
  static async at(chain: Chain, address: Address, view?: Address): Promise<Crowdfunding> {
    return new Crowdfunding(
      await Deployment.attach(blueprint, chain, { address, view }, "getCrowdfundingTokenId"),
    );
  }

  /** Adds `amount` of the campaign's token, in its smallest unit, to the backer's deposit. */
  async fund(backer: Signer, amount: bigint): Promise<Sent> {
    const token = await findFungibleToken(this.chain, await this.token());
    checkAmount(this.chain, "the amount", amount, token);
    return sentOf(
      await this.contract.call(backer, "fund", [], {
        payments: [{ token: token.id, amount }],
      }),
    );
  }

  /**
   * Collects everything for the owner of a successful campaign, or a backer's deposit from a failed one.
   * It refuses a frozen account, whose money the contract could not get back if the payment bounced.
   */
  async claim(account: Signer): Promise<ClaimResult> {
    try {
      const guard = (): Promise<void> => this.#checkClaim(account.address);
      const { hash, fee, events } = await this.contract.call(account, "claim", [], { guard });
      const [paid] = events;
      if (!paid || paid.event === "funded") return { outcome: "nothing", amount: 0n, hash, fee };
      return { outcome: paid.event, amount: paid.amount, hash, fee };
    } catch (error) {
      if (error instanceof NothingToCollect) return { outcome: "nothing", amount: 0n };
      throw error;
    }
  }

  /** A claim that is early, or not the owner's to make, passes: the contract refuses it in its own words. */
  async #checkClaim(account: Address): Promise<void> {
    const { status, held, token } = await this.summary();
    if (status === "FundingPeriod") return;
    if (status === "Successful" && account !== (await this.trust()).owner) return;
    if ((status === "Successful" ? held : await this.depositOf(account)) === 0n) throw new NothingToCollect();
    await checkCanReceive(this.chain, "claim", account, token);
  }

  async summary(): Promise<Campaign> {
    if (this.contract.view) return await this.contract.query("getCampaign");
    // The status comes first: once it is final, so is the total that is read after it.
    const status = await this.status();
    const [token, target, deadline, raised, held] = await Promise.all([
      this.token(),
      this.target(),
      this.deadline(),
      this.raised(),
      this.held(),
    ]);
    return { token, target, deadline, raised, held, status };
  }

  status(): Promise<Status> {
    return this.contract.query("status");
  }

  token(): Promise<TokenId> {
    return this.contract.query("getCrowdfundingTokenId");
  }

  target(): Promise<bigint> {
    return this.contract.query("getTarget");
  }

  deadline(): Promise<bigint> {
    return this.contract.query("getDeadline");
  }

  /** All that was ever funded. */
  raised(): Promise<bigint> {
    return this.contract.query("getTotalRaised");
  }

  /** What is not yet claimed or refunded. */
  held(): Promise<bigint> {
    return this.contract.query("getCurrentFunds");
  }

  depositOf(backer: Address): Promise<bigint> {
    return this.contract.query("getDeposit", backer);
  }

  /** The deposits of any number of backers, in the order asked. */
  async depositsOf(backers: readonly Address[]): Promise<bigint[]> {
    const amounts: bigint[] = [];
    for (let start = 0; start < backers.length; start += BACKERS_PER_QUERY) {
      const page = backers.slice(start, start + BACKERS_PER_QUERY);
      if (this.contract.view) amounts.push(...(await this.contract.query("getDeposits", page)));
      else for (const backer of page) amounts.push(await this.depositOf(backer));
    }
    return amounts;
  }
}
