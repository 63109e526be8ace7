use super::payouts;
use crate::{bounced, errors, imports::*, issued};

/// A semi-fungible token that this contract owns. It cannot be frozen, wiped or paused, and only this contract mints it.
#[crate::module]
pub trait ShareToken: issued::Issued + payouts::Payouts + bounced::Bounced {
    /// Issues the share token. On MultiversX the call carries the network's fee, which comes back if issuing fails.
    #[only_owner]
    #[endpoint(issueShareToken)]
    #[payable("*")]
    fn issue_share_token(&self, name: ManagedBuffer, ticker: ManagedBuffer) {
        // No pending flag is stored, so the owner can try again even if the callback never runs.
        self.require_not_issued();
        let fee = self.amount_paid(&self.native_token());
        let owner = self.blockchain().get_caller();
        self.send()
            .esdt_system_sc_proxy()
            .issue_and_set_all_roles(fee, name, ticker, EsdtTokenType::SemiFungible, 0)
            .callback(ShareToken::callbacks(self).issue_answered(&owner))
            .async_call_and_exit();
    }

    #[callback]
    fn issue_answered(
        &self,
        owner: &ManagedAddress,
        #[call_result] answer: ManagedAsyncCallResult<Token<Self::Api>>,
    ) {
        match answer {
            ManagedAsyncCallResult::Ok(token) => self.store_share_token(&token),
            ManagedAsyncCallResult::Err(error) => {
                let native = self.native_token();
                let fee = self.amount_paid_if_any(&native);
                self.issue_failed_event(&fee, &error.err_msg);
                // A contract might refuse the transfer, and the fee would then belong to nobody.
                if self.is_user(owner) {
                    self.pay_out(owner, &native, 0, &fee);
                } else {
                    self.record_bounce(owner, native, 0, fee);
                }
            }
        }
    }

    /// Creates the token's next nonce, which must be `nonce`.
    fn mint_shares(&self, nonce: u64, amount: &BigUint, name: &ManagedBuffer, uri: &ManagedBuffer) {
        let created = self.send().esdt_nft_create(
            &self.share_token().into_legacy().unwrap_esdt(),
            amount,
            name,
            &BigUint::zero(),
            &ManagedBuffer::new(),
            &Empty,
            &ManagedVec::from_single_item(uri.clone()),
        );
        require!(created == nonce, errors::WRONG_NONCE);
    }

    fn burn_shares(&self, nonce: u64, amount: &BigUint) {
        self.send()
            .esdt_local_burn(&self.share_token().into_legacy().unwrap_esdt(), nonce, amount);
    }
}
