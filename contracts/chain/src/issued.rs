use crate::{errors, imports::*};

/// Which token [`crate::share_token`] has issued.
#[crate::module]
pub trait Issued {
    /// Nothing until it is issued. It never changes after that.
    #[view(getShareToken)]
    fn share_token_if_issued(&self) -> OptionalValue<Token<Self::Api>> {
        let token = self.stored_share_token();
        (!token.is_empty()).then(|| token.get()).into()
    }

    fn share_token(&self) -> Token<Self::Api> {
        let token = self.stored_share_token();
        require!(!token.is_empty(), errors::NOT_ISSUED);
        token.get()
    }

    fn require_not_issued(&self) {
        require!(self.stored_share_token().is_empty(), errors::ALREADY_ISSUED);
    }

    /// If two requests to issue were pending at once, the token of the first to finish is kept.
    fn store_share_token(&self, token: &Token<Self::Api>) {
        let stored = self.stored_share_token();
        if stored.is_empty() {
            stored.set(token);
            self.share_token_issued_event(token);
        }
    }

    #[storage_mapper("shareToken")]
    fn stored_share_token(&self) -> SingleValueMapper<Token<Self::Api>>;

    #[event("shareTokenIssued")]
    fn share_token_issued_event(&self, #[indexed] token: &Token<Self::Api>);

    /// MultiversX refused to issue the token, and its fee went back to the owner.
    #[event("issueFailed")]
    fn issue_failed_event(&self, #[indexed] fee: &BigUint, reason: &ManagedBuffer);
}
