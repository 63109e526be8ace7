use chain::imports::*;
use chain::time::DAY_MS;

use crate::sale::{AssetId, Escrow, Status};
use crate::selling::{self, MAX_DURATION_MS, Offer};
use crate::{errors, events, state};

const MIN_RELEASE_WINDOW_MS: u64 = 7 * DAY_MS;
const MAX_RELEASE_WINDOW_MS: u64 = 365 * DAY_MS;

/// Sales whose proceeds the owner can withdraw only with a trustee's approval.
#[chain::module]
pub trait Escrowing:
    selling::Selling
    + state::State
    + events::Events
    + chain::share_token::ShareToken
    + chain::issued::Issued
    + chain::payouts::Payouts
    + chain::bounced::Bounced
{
    /// Like `startSales`, with a trustee. `release_window` is the milliseconds after selling out in which the proceeds
    /// must be approved and withdrawn, or else the sale refunds. Refunds never expire, so each offer's refund window is
    /// replaced by the longest that is allowed.
    #[only_owner]
    #[endpoint(startEscrowedSales)]
    fn start_escrowed_sales(
        &self,
        trustee: ManagedAddress,
        release_window: u64,
        offers: MultiValueEncoded<Offer<Self::Api>>,
    ) {
        self.require_receiver(&trustee);
        self.require_not_owner(&trustee);
        require!(
            (MIN_RELEASE_WINDOW_MS..=MAX_RELEASE_WINDOW_MS).contains(&release_window),
            errors::BAD_RELEASE_WINDOW
        );
        self.require_sale_count(offers.raw_len());

        let escrow = Escrow {
            trustee,
            release_window,
            release_by: 0,
            approved: false,
        };
        for mut offer in offers {
            offer.refund_window = MAX_DURATION_MS;
            let asset = self.start_sale(offer);
            self.escrow(asset).set(&escrow);
            self.escrowed_event(asset, &escrow.trustee, release_window);
        }
    }

    /// The trustee lets the owner withdraw the proceeds of a sold-out sale. `uri` is the one that the trustee has read,
    /// and the approval is void if the owner changes it.
    #[endpoint]
    fn approve(&self, asset: AssetId, uri: ManagedBuffer) {
        let sale = self.existing_sale(asset);
        let mut escrow = self.own_escrow(asset);
        // The contract may have been handed to its trustee since the sale started.
        self.require_not_owner(&escrow.trustee);
        require!(sale.status == Status::Sold, errors::CANNOT_APPROVE);
        require!(uri == self.texts(asset).get().uri, errors::URI_CHANGED);
        require!(!escrow.approved, errors::ALREADY_APPROVED);

        escrow.approved = true;
        self.escrow(asset).set(&escrow);
        self.approved_event(asset, &uri);
    }

    /// The trustee cancels the sale and opens refunds, at any time before the proceeds are withdrawn.
    #[endpoint]
    fn reject(&self, asset: AssetId) {
        let sale = self.existing_sale(asset);
        self.own_escrow(asset);

        self.open_refunds(asset, sale);
        self.rejected_event(asset);
    }

    fn own_escrow(&self, asset: AssetId) -> Escrow<Self::Api> {
        let Some(escrow) = self.escrow_of(asset) else {
            sc_panic!(errors::NO_TRUSTEE);
        };
        require!(
            self.blockchain().get_caller() == escrow.trustee,
            errors::NOT_TRUSTEE
        );
        escrow
    }

    fn require_not_owner(&self, trustee: &ManagedAddress) {
        require!(
            *trustee != self.blockchain().get_owner_address(),
            errors::TRUSTEE_IS_OWNER
        );
    }
}
