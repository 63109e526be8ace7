use crowdfunding::{AbiProvider, ContractBuilder};
use klever_sc_scenario::imports::*;

use crate::proxy::{Campaign, CrowdfundingProxy};

// The debugger runs the source. It reads these files only to tell one variant from the other.
const MAIN_CODE: KleverscPath = KleverscPath::new("../../../artifacts/klever/crowdfunding.kleversc.json");
const VIEW_CODE: KleverscPath =
    KleverscPath::new("../../../artifacts/klever/crowdfunding-view.kleversc.json");

pub const MAIN: TestSCAddress = TestSCAddress::new("crowdfunding");
const VIEW: TestSCAddress = TestSCAddress::new("view");
pub const OWNER: TestAddress = TestAddress::new("owner");
pub const ALICE: TestAddress = TestAddress::new("alice");
pub const BOB: TestAddress = TestAddress::new("bob");

pub const KLV: &str = "KLV";
pub const USD: &str = "USD-1A2B";
/// A semi-fungible token, of which the backers hold nonce 1.
pub const TICKET: &str = "TICKET-3C4D";

pub const DEADLINE_SECONDS: u64 = 1_000;
pub const DEADLINE_MS: u64 = 1_000_000;

/// Done, or refused with this message.
pub type Outcome = Result<(), String>;

pub fn refused(message: &str) -> Outcome {
    Err(message.to_owned())
}

fn outcome((status, message): (u64, String)) -> Outcome {
    if status == 0 { Ok(()) } else { Err(message) }
}

pub struct World(ScenarioWorld);

impl World {
    /// Alice and Bob have `balance` of every token, and the owner has nothing.
    pub fn new(balance: u64) -> Self {
        let mut world = ScenarioWorld::new();
        world.register_partial_contract::<AbiProvider, _>(MAIN_CODE, ContractBuilder, "main");
        world.register_partial_contract::<AbiProvider, _>(VIEW_CODE, ContractBuilder, "view");
        world.account(OWNER);
        for backer in [ALICE, BOB] {
            world
                .account(backer)
                .balance(balance)
                .kda_balance(TestTokenIdentifier::new(USD), balance)
                .kda_nft_balance(TestTokenIdentifier::new(TICKET), 1, balance, ());
        }
        Self(world)
    }

    /// An open campaign for 100 of `token`, whose backers have 1,000 each.
    pub fn with_campaign(token: &str) -> Self {
        let mut world = Self::new(1_000);
        world.deploy(token, 100, DEADLINE_MS).unwrap();
        world
    }

    pub fn deploy(&mut self, token: &str, target: u64, deadline_ms: u64) -> Outcome {
        let deploy = self.0.tx().from(OWNER).typed(CrowdfundingProxy);
        let deploy = deploy.init(TokenIdentifier::from(token), amount(target), deadline_ms);
        let deploy = deploy
            .code(MAIN_CODE)
            .code_metadata(CodeMetadata::READABLE)
            .new_address(MAIN);
        outcome(deploy.returns(ReturnsStatus).returns(ReturnsMessage).run())?;

        let deploy = self.0.tx().from(OWNER).raw_deploy().argument(&MAIN.to_address());
        deploy.code(VIEW_CODE).new_address(VIEW).run();
        Ok(())
    }

    pub fn set_clock(&mut self, seconds: u64) {
        self.0.current_block().block_timestamp(seconds);
    }

    pub fn fund(&mut self, backer: TestAddress, token: &str, value: u64) -> Outcome {
        self.fund_with(backer, &[(token, 0, value)])
    }

    /// Each payment is a token, a nonce and an amount.
    pub fn fund_with(&mut self, backer: TestAddress, payments: &[(&str, u64, u64)]) -> Outcome {
        let payments: MultiKdaPayment<StaticApi> = payments
            .iter()
            .map(|&(token, nonce, value)| KdaTokenPayment::new(token.into(), nonce, amount(value)))
            .collect();
        let call = self.0.tx().from(backer).to(MAIN).typed(CrowdfundingProxy);
        outcome(
            call.fund()
                .payment(payments)
                .returns(ReturnsStatus)
                .returns(ReturnsMessage)
                .run(),
        )
    }

    pub fn claim(&mut self, caller: TestAddress) -> Outcome {
        let call = self.0.tx().from(caller).to(MAIN).typed(CrowdfundingProxy);
        outcome(call.claim().returns(ReturnsStatus).returns(ReturnsMessage).run())
    }

    pub fn campaign(&mut self) -> Campaign<StaticApi> {
        let query = self.0.query().to(VIEW).typed(CrowdfundingProxy);
        query.campaign().returns(ReturnsResult).run()
    }

    pub fn deposits(&mut self, backers: &[TestAddress]) -> Vec<u64> {
        let backers: MultiValueEncoded<_, _> = backers
            .iter()
            .map(|backer| ManagedAddress::from(backer.eval_to_array()))
            .collect();
        let query = self.0.query().to(VIEW).typed(CrowdfundingProxy);
        let deposits = query.deposits(backers).returns(ReturnsResult).run();
        deposits
            .into_iter()
            .map(|deposit| deposit.to_u64().unwrap())
            .collect()
    }

    /// Asserts the balances in `token` of the owner, Alice, Bob and the contract, in that order.
    pub fn assert_balances(&mut self, token: &str, balances: [u64; 4]) {
        let accounts = [
            OWNER.eval_to_array(),
            ALICE.eval_to_array(),
            BOB.eval_to_array(),
            MAIN.eval_to_array(),
        ];
        for (account, balance) in accounts.map(Address::from).iter().zip(balances) {
            let check = self.0.check_account(account);
            if token == KLV {
                check.balance(amount(balance));
            } else {
                check.kda_balance(TestTokenIdentifier::new(token), amount(balance));
            }
        }
    }
}

/// The framework's own conversion from `u64` stops at 63 bits.
fn amount(value: u64) -> BigUint<StaticApi> {
    BigUint::from_bytes_be(&value.to_be_bytes())
}
