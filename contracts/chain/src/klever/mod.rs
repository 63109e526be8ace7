//! [`Chain`] on Klever.

pub mod payouts;
pub mod share_token;

pub use klever_sc as framework;

use crate::{Chain, Received, errors, require};
use framework::imports::*;

/// The id of any token, the native one included.
pub type Token<M> = TokenIdentifier<M>;

const MS_PER_SECOND: u64 = 1_000;

impl<M: ManagedTypeApi> Received<M> for KdaTokenPayment<M> {
    fn token(&self) -> &Token<M> {
        &self.token_identifier
    }

    fn nonce(&self) -> u64 {
        self.token_nonce
    }

    fn amount(&self) -> &BigUint<M> {
        &self.amount
    }
}

impl<C: ContractBase> Chain for C {
    fn now_ms(&self) -> u64 {
        self.blockchain().get_block_timestamp() * MS_PER_SECOND
    }

    fn checked_token(&self, token: Token<Self::Api>) -> Token<Self::Api> {
        // The VM's check takes only ids with a dash, though the debugger's also takes KFI.
        require!(token.is_valid() || token == "KFI".into(), errors::INVALID_TOKEN);
        // The empty id equals `KLV`, but would be stored and returned as different bytes.
        token.into_name().into()
    }

    fn native_token(&self) -> Token<Self::Api> {
        "KLV".into()
    }

    fn fits_ledger(&self, amount: &BigUint<Self::Api>) -> bool {
        *amount <= i64::MAX
    }

    fn require_term_fits(&self, amount: &BigUint<Self::Api>) {
        require!(self.fits_ledger(amount), errors::OVER_63_BITS);
    }

    fn single_payment(&self) -> impl Received<Self::Api> {
        // The framework's `single_kda` and `klv_or_single_kda` overlook KLV that is sent beside a
        // token, which would then be stuck in the contract. This list includes it.
        let payments = self.call_value().all_kda_transfers();
        require!(payments.len() == 1, errors::NOT_ONE_PAYMENT);
        let payment = payments.get(0);
        require!(payment.amount > 0, errors::ZERO_PAYMENT);
        payment
    }

    fn has_payment(&self) -> bool {
        !self.call_value().all_kda_transfers().is_empty()
    }

    fn require_same_shard(&self, contract: &ManagedAddress<Self::Api>) {
        require!(
            self.blockchain().is_smart_contract(contract),
            errors::NOT_A_CONTRACT
        );
    }

    fn query(
        &self,
        contract: &ManagedAddress<Self::Api>,
        endpoint: &str,
        arguments: ManagedArgBuffer<Self::Api>,
    ) -> Option<ManagedBuffer<Self::Api>> {
        let call = self.tx().to(contract).raw_call(endpoint).arguments_raw(arguments);
        call.returns(ReturnsRawResult).sync_call().into_iter().next()
    }

    fn call_paying(
        &self,
        contract: &ManagedAddress<Self::Api>,
        endpoint: &str,
        arguments: ManagedArgBuffer<Self::Api>,
        token: &Token<Self::Api>,
        amount: &BigUint<Self::Api>,
    ) {
        // Given one payment, the framework builds this same call on the heap, which works in its debugger and traps in wasm.
        let payments = ManagedVec::from_single_item(KdaTokenPayment::new(token.clone(), 0, amount.clone()));
        let call = FunctionCall::new(endpoint).arguments_raw(arguments);
        let transfer = call.convert_to_multi_transfer_kda_call(contract, &payments);
        self.tx()
            .to(&self.blockchain().get_sc_address())
            .raw_call(transfer.function_name)
            .arguments_raw(transfer.arg_buffer)
            .sync_call();
    }

    fn pay(&self, to: &ManagedAddress<Self::Api>, token: &Token<Self::Api>, amount: &BigUint<Self::Api>) {
        self.tx().to(to).single_kda(token, 0, amount).transfer();
    }
}
