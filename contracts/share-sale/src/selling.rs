use chain::imports::*;
use chain::time::DAY_MS;

use crate::sale::{AssetId, Sale, Status, Texts};
use crate::{errors, events, state};

const MAX_SALES_PER_CALL: usize = 20;
const MAX_SHARES: u64 = 1_000_000_000;
const MAX_NAME_BYTES: usize = 64;
const MAX_URI_BYTES: usize = 256;
const MIN_REFUND_WINDOW_MS: u64 = 14 * DAY_MS;
/// Catches a time given in the wrong unit.
pub const MAX_DURATION_MS: u64 = 3_650 * DAY_MS;

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Offer<M: ManagedTypeApi> {
    pub shares: BigUint<M>,
    pub token: Token<M>,
    pub price: BigUint<M>,
    /// Unix milliseconds.
    pub deadline: u64,
    /// Milliseconds after the deadline.
    pub refund_window: u64,
    pub texts: Texts<M>,
}

/// What the owner does.
#[chain::module]
pub trait Selling:
    state::State
    + events::Events
    + chain::share_token::ShareToken
    + chain::issued::Issued
    + chain::payouts::Payouts
    + chain::bounced::Bounced
{
    /// Mints each offer's shares and puts them on sale. Each `saleStarted` event has a new asset's number.
    #[only_owner]
    #[endpoint(startSales)]
    fn start_sales(&self, offers: MultiValueEncoded<Offer<Self::Api>>) {
        self.require_sale_count(offers.raw_len());
        for offer in offers {
            self.start_sale(offer);
        }
    }

    fn require_sale_count(&self, count: usize) {
        require!((1..=MAX_SALES_PER_CALL).contains(&count), errors::BAD_SALE_COUNT);
    }

    fn start_sale(&self, offer: Offer<Self::Api>) -> AssetId {
        let Offer {
            shares,
            token,
            price,
            deadline,
            refund_window,
            texts,
        } = offer;
        let now = self.now_ms();
        let token = self.checked_token(token);
        require!(shares > 0 && shares <= MAX_SHARES, errors::BAD_SHARE_COUNT);
        require!(price > 0, errors::ZERO_PRICE);
        self.require_term_fits(&(&shares * &price));
        require!(
            deadline > now && deadline - now <= MAX_DURATION_MS,
            errors::BAD_DEADLINE
        );
        require!(
            (MIN_REFUND_WINDOW_MS..=MAX_DURATION_MS).contains(&refund_window),
            errors::BAD_REFUND_WINDOW
        );
        require!((1..=MAX_NAME_BYTES).contains(&texts.name.len()), errors::BAD_NAME);
        require!(texts.uri.len() <= MAX_URI_BYTES, errors::URI_TOO_LONG);

        let count = self.sale_count().get() + 1;
        let asset = count as AssetId;
        let sale = Sale {
            token,
            price,
            shares,
            deadline,
            refund_window,
            sweep_from: deadline + refund_window,
            sold: BigUint::zero(),
            refunded: BigUint::zero(),
            finalized: false,
            swept: false,
            status: Status::Active,
        };
        self.sale_count().set(count);
        self.sale(asset).set(&sale);
        self.texts(asset).set(&texts);

        self.sale_started_event(asset, &sale.shares);
        self.mint_shares(asset, &sale.shares, &texts.name, &texts.uri);
        asset
    }

    /// Changes where an asset is described. Before the withdrawal, that voids a trustee's approval.
    #[only_owner]
    #[endpoint(setUri)]
    fn set_uri(&self, asset: AssetId, uri: ManagedBuffer) {
        let sale = self.existing_sale(asset);
        require!(uri.len() <= MAX_URI_BYTES, errors::URI_TOO_LONG);

        let mut texts = self.texts(asset).get();
        if sale.status == Status::Sold && uri != texts.uri {
            self.void_approval(asset);
        }
        texts.uri = uri;
        self.texts(asset).set(&texts);
        self.uri_changed_event(asset, &texts.uri);
    }

    fn void_approval(&self, asset: AssetId) {
        if let Some(mut escrow) = self.escrow_of(asset) {
            escrow.approved = false;
            self.escrow(asset).set(&escrow);
        }
    }

    /// Opens refunds, for good. Investors always get the whole window, also when a sold-out sale is cancelled late.
    #[only_owner]
    #[endpoint(cancelSale)]
    fn cancel_sale(&self, asset: AssetId) {
        self.open_refunds(asset, self.existing_sale(asset));
    }

    fn open_refunds(&self, asset: AssetId, mut sale: Sale<Self::Api>) {
        require!(
            matches!(sale.status, Status::Active | Status::Sold),
            errors::CANNOT_CANCEL
        );

        sale.status = Status::Refund;
        sale.sweep_from = sale.deadline.max(self.now_ms()) + sale.refund_window;
        self.sale(asset).set(&sale);

        self.cancelled_event(asset, sale.sweep_from);
    }

    /// Pays the owner the proceeds of a sale that has sold out. If it has a trustee, they must have approved it.
    #[only_owner]
    #[endpoint(withdrawProceeds)]
    fn withdraw_proceeds(&self, asset: AssetId) {
        let mut sale = self.existing_sale(asset);
        require!(sale.status == Status::Sold, errors::NOT_SOLD);
        require!(
            self.escrow_of(asset).is_none_or(|escrow| escrow.approved),
            errors::NOT_APPROVED
        );

        sale.status = Status::Withdrawn;
        let amount = self.release_proceeds(asset, &sale);

        self.withdrawn_event(asset, &amount);
        self.pay_out(&self.blockchain().get_caller(), &sale.token, 0, &amount);
    }

    /// After the refund window, pays the owner what nobody has taken back from this sale, and closes its refunds.
    #[only_owner]
    #[endpoint]
    fn sweep(&self, asset: AssetId) {
        let mut sale = self.existing_sale(asset);
        require!(sale.status == Status::Refund, errors::NOT_REFUNDING);
        require!(self.escrow(asset).is_empty(), errors::REFUNDS_NEVER_EXPIRE);
        require!(self.now_ms() >= sale.sweep_from, errors::WINDOW_OPEN);
        require!(!sale.swept && sale.sold > sale.refunded, errors::NOTHING_TO_SWEEP);

        sale.swept = true;
        let amount = self.release_proceeds(asset, &sale);

        self.swept_event(asset, &amount);
        self.pay_out(&self.blockchain().get_caller(), &sale.token, 0, &amount);
    }

    /// Stores a sale whose proceeds the owner is about to get, and returns them.
    fn release_proceeds(&self, asset: AssetId, sale: &Sale<Self::Api>) -> BigUint {
        let amount = sale.proceeds();
        self.sale(asset).set(sale);
        self.held(&sale.token).update(|held| *held -= &amount);
        amount
    }
}
