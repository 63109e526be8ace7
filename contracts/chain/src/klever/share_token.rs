use crate::{errors, imports::*, issued};

/// A semi-fungible token that this contract owns. It cannot be frozen, wiped or paused, and only this contract mints it.
#[crate::module]
pub trait ShareToken: issued::Issued {
    /// Issues the share token. On MultiversX the call carries the network's fee, which comes back if issuing fails.
    #[only_owner]
    #[endpoint(issueShareToken)]
    #[payable("*")]
    fn issue_share_token(&self, name: ManagedBuffer, ticker: ManagedBuffer) {
        self.require_not_issued();
        require!(!self.has_payment(), errors::NO_ISSUE_FEE);
        let properties = PropertiesInfo {
            can_freeze: false,
            can_wipe: false,
            can_pause: false,
            can_mint: true,
            can_burn: true,
            can_change_owner: false,
            can_add_roles: false,
            limit_transfer: false,
        };
        let attributes = AttributesInfo {
            is_paused: false,
            is_nft_mint_stopped: false,
            is_nft_metadata_change_stopped: false,
            is_royalties_change_stopped: true,
        };
        let token = self.send().kda_system_sc_proxy().issue_semi_fungible(
            &name,
            &ticker,
            0,
            &properties,
            &attributes,
            &ManagedVec::new(),
        );
        self.store_share_token(&token);
    }

    /// Creates the token's next nonce, which must be `nonce`. Name and URI stay in the contract's storage alone.
    fn mint_shares(&self, nonce: u64, amount: &BigUint, _name: &ManagedBuffer, _uri: &ManagedBuffer) {
        let token = self.share_token();
        // The debugger makes a new nonce only for an amount of one.
        let one = BigUint::from(1u32);
        self.send().kda_mint(&token, 0, &one);
        if *amount > one {
            self.send().kda_mint(&token, nonce, &(amount - &one));
        }
        // The node returns the nonce as decimal text and the debugger as a number, so the balance is checked instead.
        require!(
            self.blockchain().get_sc_balance(&token, nonce) == *amount,
            errors::WRONG_NONCE
        );
    }

    fn burn_shares(&self, nonce: u64, amount: &BigUint) {
        self.send().kda_burn(&self.share_token(), nonce, amount);
    }
}
