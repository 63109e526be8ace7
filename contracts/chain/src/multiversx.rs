//! [`Chain`] on MultiversX.

pub use multiversx_sc as framework;

use crate::{Chain, Received, errors, require};
use framework::imports::*;

/// The id of any token, the native one included.
pub type Token<M> = TokenId<M>;

impl<C: ContractBase> Chain for C {
    fn now_ms(&self) -> u64 {
        self.blockchain().get_block_timestamp_millis().as_u64_millis()
    }

    fn checked_token(&self, token: Token<Self::Api>) -> Token<Self::Api> {
        // Decoding has already turned `EGLD` and the empty id into `EGLD-000000`.
        require!(token.is_valid(), errors::INVALID_TOKEN);
        token
    }

    fn fits_ledger(&self, _amount: &BigUint<Self::Api>) -> bool {
        true
    }

    fn single_payment(&self) -> Received<Self::Api> {
        let payments = self.call_value().all();
        require!(payments.len() == 1, errors::NOT_ONE_PAYMENT);
        let payment = payments.get(0);
        let amount = payment.amount.as_big_uint().clone();
        require!(amount > 0, errors::ZERO_PAYMENT);
        Received {
            token: payment.token_identifier.clone(),
            nonce: payment.token_nonce,
            amount,
        }
    }

    fn pay(&self, to: &ManagedAddress<Self::Api>, token: &Token<Self::Api>, amount: &BigUint<Self::Api>) {
        self.tx().to(to).egld_or_single_esdt(token.as_legacy(), 0, amount).transfer();
    }
}
