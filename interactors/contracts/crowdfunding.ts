import type { Chain } from "../chains/chain.ts";
import { findFungibleToken } from "../chains/find-token.ts";
import { type Address, type AddressLike, parseAddress } from "../values/address.ts";
import { type Moment, toMilliseconds } from "../values/time.ts";
import type { TokenId } from "../values/token.ts";
import { checkFields } from "../values/untyped.ts";
import type { SignerLike } from "../wallets/signer.ts";
import { checkAmount, checkCanReceive, checkInFuture } from "./checks.ts";
import { Deployment, type DeployOptions } from "./deployment.ts";
import { type Campaign, definition, type Event, type Status, type Types } from "./generated/crowdfunding.ts";
import { Interactor } from "./interactor.ts";
import { type Sent, sentOf } from "./typed-contract.ts";

/** A campaign's state. Amounts are in the token's smallest unit, and `deadline` is in Unix milliseconds. */
export type CrowdfundingSummary = Campaign;
/** An event of a crowdfunding contract. `event` holds its name. */
export type CrowdfundingEvent = Event;
/** A campaign's status, which is final once the deadline has passed. */
export type CrowdfundingStatus = Status;

/** A campaign's token, target and deadline. */
export interface CrowdfundingTerms {
  readonly token: TokenId;
  /** In the token's smallest unit. */
  readonly target: bigint;
  readonly deadline: Moment;
}

/** The result of a claim. `amount` is in the token's smallest unit. */
export type ClaimResult =
  | ({ readonly outcome: "claimed" | "refunded"; readonly amount: bigint } & Sent)
  /** `hash` and `fee` are set only if another claim took the funds while this one was being sent. */
  | ({ readonly outcome: "nothing"; readonly amount: 0n } & Partial<Sent>);

const BACKERS_PER_QUERY = 100;

class NothingToCollect extends Error {}

/** One all-or-nothing campaign, owned by its deployer. Amounts are in the token's smallest unit. */
export class Crowdfunding extends Interactor<Types> {
  /**
   * Deploys a campaign. Throws `InputError` for an unknown token, a target of zero or a past deadline.
   * @example
   * const terms = { token: chain.testToken, target: 5_000_000000n, deadline: (await chain.now()) + 30n * DAY };
   * const campaign = await Crowdfunding.deploy(chain, owner, terms);
   */
  static async deploy(
    chain: Chain,
    owner: SignerLike,
    terms: CrowdfundingTerms,
    options: DeployOptions = {},
  ): Promise<Crowdfunding> {
    checkFields("the terms", terms, ["token", "target", "deadline"]);
    const token = await findFungibleToken(chain, terms.token);
    const deadline = toMilliseconds(terms.deadline);
    checkAmount(chain, "the target", terms.target, token);
    const guard = (): Promise<void> => checkInFuture(chain, "the deadline", deadline);
    const args = [token.id, terms.target, deadline] as const;
    return new Crowdfunding(await Deployment.deploy(definition, chain, owner, args, { ...options, guard }));
  }

  /** Connects to a campaign. `view` only saves queries. Throws `InputError` if `address` is not a campaign. */
  static async at(
    chain: Chain,
    address: AddressLike,
    view?: AddressLike,
    deployTx?: string,
  ): Promise<Crowdfunding> {
    return new Crowdfunding(
      await Deployment.attach(definition, chain, { address, view, deployTx }, "getCrowdfundingTokenId"),
    );
  }

  /**
   * Adds `amount` to the backer's deposit. Reverts once the deadline has passed.
   * @example
   * await campaign.fund(alice, 5_250_000000n);
   */
  async fund(backer: SignerLike, amount: bigint): Promise<Sent> {
    const token = await findFungibleToken(this.chain, await this.token());
    checkAmount(this.chain, "the amount", amount, token);
    return sentOf(await this.contract.call(backer, "fund", [], { payments: [{ token: token.id, amount }] }));
  }

  /**
   * Pays the owner of a successful campaign, or refunds a backer of a failed one. Reverts before the deadline. Throws
   * `RefusedError` for a frozen account, because the contract could not recover a bounced payment.
   * @example
   * await chain.advance(30n * DAY);
   * console.log((await campaign.claim(owner)).outcome); // claimed
   */
  async claim(account: SignerLike): Promise<ClaimResult> {
    try {
      const guard = (): Promise<void> => this.#checkClaim(parseAddress(account.address));
      const { events, ...sent } = await this.contract.call(account, "claim", [], { guard });
      const [paid] = events;
      if (!paid || paid.event === "funded") return { outcome: "nothing", amount: 0n, ...sentOf(sent) };
      return { outcome: paid.event, amount: paid.amount, ...sentOf(sent) };
    } catch (error) {
      if (error instanceof NothingToCollect) return { outcome: "nothing", amount: 0n };
      throw error;
    }
  }

  /** Lets early and unauthorized claims through, so that the caller sees the contract's own error. */
  async #checkClaim(account: Address): Promise<void> {
    const { status, held, token } = await this.summary();
    if (status === "FundingPeriod") return;
    if (status === "Successful" && account !== (await this.owner())) return;
    if ((status === "Successful" ? held : await this.depositOf(account)) === 0n) throw new NothingToCollect();
    await checkCanReceive(this.chain, "claim", account, token);
  }

  /** Returns the campaign's terms, totals and status. */
  async summary(): Promise<CrowdfundingSummary> {
    if (this.contract.view) return await this.contract.query("getCampaign");
    // Read the status first, so that a final status is never paired with an outdated total.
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

  /** Returns the campaign's status as of the latest block. */
  status(): Promise<CrowdfundingStatus> {
    return this.contract.query("status");
  }

  /** Returns the token that the campaign accepts. */
  token(): Promise<TokenId> {
    return this.contract.query("getCrowdfundingTokenId");
  }

  /** Returns the amount that the campaign must raise. */
  target(): Promise<bigint> {
    return this.contract.query("getTarget");
  }

  /** Returns the deadline, in Unix milliseconds. */
  deadline(): Promise<bigint> {
    return this.contract.query("getDeadline");
  }

  /** Returns the total ever deposited. */
  raised(): Promise<bigint> {
    return this.contract.query("getTotalRaised");
  }

  /** Returns the amount that has not been claimed or refunded. */
  held(): Promise<bigint> {
    return this.contract.query("getCurrentFunds");
  }

  /** Returns a backer's deposit, or zero. */
  depositOf(backer: AddressLike): Promise<bigint> {
    return this.contract.query("getDeposit", backer);
  }

  /** Returns the deposits of any number of backers, in the same order. */
  async depositsOf(backers: readonly AddressLike[]): Promise<bigint[]> {
    const amounts: bigint[] = [];
    for (let start = 0; start < backers.length; start += BACKERS_PER_QUERY) {
      const page = backers.slice(start, start + BACKERS_PER_QUERY).map((backer) => parseAddress(backer));
      if (this.contract.view) amounts.push(...(await this.contract.query("getDeposits", page)));
      else for (const backer of page) amounts.push(await this.depositOf(backer));
    }
    return amounts;
  }

  protected override get canReadDebts(): boolean {
    return true;
  }

  protected async totalOwed(token: TokenId): Promise<bigint> {
    return token === (await this.token()) ? await this.held() : 0n;
  }

  protected async tokensInUse(): Promise<TokenId[]> {
    return [await this.token()];
  }
}
