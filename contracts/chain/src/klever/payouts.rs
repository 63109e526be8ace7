use crate::{bounced, imports::*};

/// Pays so that nothing is lost if the receiver cannot take it. On Klever that always reverts the call.
#[crate::module]
pub trait Payouts: bounced::Bounced {
    /// Pays the caller their bounced payments in this token.
    #[endpoint(collectBounced)]
    fn collect_bounced(&self, _token: Token<Self::Api>, _nonce: u64) {
        sc_panic!(crate::errors::NOTHING_BOUNCED);
    }

    /// An amount of zero sends nothing.
    fn pay_out(&self, to: &ManagedAddress, token: &Token<Self::Api>, nonce: u64, amount: &BigUint) {
        if *amount > 0 {
            self.tx().to(to).single_kda(token, nonce, amount).transfer();
        }
    }
}
