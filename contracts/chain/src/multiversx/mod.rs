//! [`Chain`] on MultiversX.

pub mod payouts;
pub mod share_token;

pub use multiversx_sc as framework;

use core::mem::ManuallyDrop;

use crate::{Chain, Received, errors, require};
use framework::imports::*;

const MAX_TERM_BYTES: usize = 32;

/// The id of any token, the native one included.
pub type Token<M> = TokenId<M>;

impl<M: ManagedTypeApi> Received<M> for ManuallyDrop<Ref<'_, Payment<M>>> {
    fn token(&self) -> &Token<M> {
        &self.token_identifier
    }

    fn nonce(&self) -> u64 {
        self.token_nonce
    }

    fn amount(&self) -> &BigUint<M> {
        self.amount.as_big_uint()
    }
}

impl<C: ContractBase> Chain for C {
    fn now_ms(&self) -> u64 {
        self.blockchain().get_block_timestamp_millis().as_u64_millis()
    }

    fn checked_token(&self, token: Token<Self::Api>) -> Token<Self::Api> {
        // Decoding has already turned `EGLD` and the empty id into `EGLD-000000`.
        require!(token.is_valid(), errors::INVALID_TOKEN);
        token
    }

    fn native_token(&self) -> Token<Self::Api> {
        TokenId::native()
    }

    fn fits_ledger(&self, _amount: &BigUint<Self::Api>) -> bool {
        true
    }

    fn require_term_fits(&self, amount: &BigUint<Self::Api>) {
        require!(
            amount.to_bytes_be_buffer().len() <= MAX_TERM_BYTES,
            errors::OVER_256_BITS
        );
    }

    fn single_payment(&self) -> impl Received<Self::Api> {
        // The protocol refuses a transfer of zero, and a plain value of zero counts as no payment.
        // Dropping a `Ref` frees nothing, but compiles to code that encodes the payment all over again.
        ManuallyDrop::new(self.call_value().single())
    }

    fn has_payment(&self) -> bool {
        !self.call_value().all().is_empty()
    }

    fn require_same_shard(&self, contract: &ManagedAddress<Self::Api>) {
        let chain = self.blockchain();
        require!(
            chain.get_shard_of_address(contract) == chain.get_shard_of_address(&chain.get_sc_address()),
            errors::OTHER_SHARD
        );
        require!(chain.is_smart_contract(contract), errors::NOT_A_CONTRACT);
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
        let call = self.tx().to(contract).raw_call(endpoint).arguments_raw(arguments);
        call.egld_or_single_esdt(token.as_legacy(), 0, amount).sync_call();
    }

    fn pay(&self, to: &ManagedAddress<Self::Api>, token: &Token<Self::Api>, amount: &BigUint<Self::Api>) {
        self.tx()
            .to(to)
            .egld_or_single_esdt(token.as_legacy(), 0, amount)
            .transfer();
    }
}
