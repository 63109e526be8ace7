use multiversx_sc::api::ESDT_MULTI_TRANSFER_FUNC_NAME;

use crate::{bounced, imports::*};

/// For the receiver's shard to credit the payment.
const DELIVERY_GAS: u64 = 2_000_000;
/// For [`bounced::Bounced::record_bounce`], beyond what the VM sets aside to start the callback.
const CALLBACK_GAS: u64 = 4_000_000;

/// A contract's address starts with this many zero bytes. It is all that one shard can know of another's accounts.
const CONTRACT_PREFIX: usize = 8;

/// Pays so that nothing is lost if the receiver cannot take it.
///
/// Within the contract's shard, a failed payment reverts the call. A payment to another shard bounces after the call
/// has succeeded, so it is sent as a promise, whose callback records it as owed again. The gas for both is fixed. If
/// the caller provides too little, the whole call reverts, so the callback cannot run out.
#[crate::module]
pub trait Payouts: bounced::Bounced {
    /// Pays the caller their bounced payments in this token.
    #[endpoint(collectBounced)]
    fn collect_bounced(&self, token: Token<Self::Api>, nonce: u64) {
        let receiver = self.blockchain().get_caller();
        let amount = self.take_bounced(&receiver, &token, nonce);
        self.pay_out(&receiver, &token, nonce, &amount);
    }

    /// An amount of zero sends nothing.
    fn pay_out(&self, to: &ManagedAddress, token: &Token<Self::Api>, nonce: u64, amount: &BigUint) {
        if *amount == 0 {
            return;
        }
        if !self.can_bounce(to, token) {
            let transfer = self.tx().to(to);
            return transfer
                .egld_or_single_esdt(token.as_legacy(), nonce, amount)
                .transfer();
        }
        // The VM cannot parse a promise that has EGLD as its plain value and names no function, so this is a
        // multi-transfer of one payment. It is built by hand, because the framework's helper costs more gas.
        self.tx()
            .to(ToSelf)
            .raw_call(ESDT_MULTI_TRANSFER_FUNC_NAME)
            .argument(to)
            .argument(&1u64)
            .argument(token)
            .argument(&nonce)
            .argument(amount)
            .gas(DELIVERY_GAS)
            .callback(self.callbacks().payout_answered(to, token, nonce, amount))
            .gas_for_callback(CALLBACK_GAS)
            .register_promise();
    }

    fn can_bounce(&self, to: &ManagedAddress, token: &Token<Self::Api>) -> bool {
        let chain = self.blockchain();
        !(self.is_user(to) && token.is_native())
            && chain.get_shard_of_address(to) != chain.get_shard_of_address(&chain.get_sc_address())
    }

    fn is_user(&self, address: &ManagedAddress) -> bool {
        address.to_byte_array()[..CONTRACT_PREFIX] != [0; CONTRACT_PREFIX]
    }

    /// Only the protocol can run this, because its arguments come from the promise. It may not run after a success.
    #[promises_callback]
    fn payout_answered(
        &self,
        receiver: &ManagedAddress,
        token: &Token<Self::Api>,
        nonce: u64,
        amount: &BigUint,
        #[call_result] answer: ManagedAsyncCallResult<IgnoreValue>,
    ) {
        if answer.is_err() {
            self.record_bounce(receiver, token.clone(), nonce, amount.clone());
        }
    }
}
