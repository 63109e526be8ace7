use chain::imports::*;

use crate::sale::{AssetId, Status};
use crate::{errors, events, state};

/// What anyone does.
#[chain::module]
pub trait Investing:
    state::State
    + events::Events
    + chain::share_token::ShareToken
    + chain::issued::Issued
    + chain::payouts::Payouts
    + chain::bounced::Bounced
{
    /// Buys as many whole shares as the payment covers and as remain, and returns the change.
    #[endpoint]
    #[payable("*")]
    fn invest(&self, asset: AssetId) {
        let mut sale = self.existing_sale(asset);
        require!(sale.status == Status::Active, errors::NOT_ACTIVE);
        let quote = sale.quote(&self.amount_paid(&sale.token));
        require!(quote.shares > 0, errors::BUYS_NO_SHARE);

        sale.sold += &quote.shares;
        if sale.sold == sale.shares {
            sale.status = Status::Sold;
            if let Some(mut escrow) = self.escrow_of(asset) {
                escrow.release_by = self.now_ms() + escrow.release_window;
                self.escrow(asset).set(&escrow);
            }
        }
        self.sale(asset).set(&sale);
        self.held(&sale.token).update(|held| *held += &quote.cost);

        let investor = self.blockchain().get_caller();
        self.invested_event(asset, &investor, &quote.shares, &quote.cost);
        self.pay_out(&investor, &self.share_token(), asset, &quote.shares);
        self.pay_out(&investor, &sale.token, 0, &quote.change);
    }

    /// Takes shares of a refunding sale from whoever holds them, burns them and pays their price.
    #[endpoint]
    #[payable("*")]
    fn refund(&self) {
        let payment = self.single_payment();
        require!(*payment.token() == self.share_token(), errors::WRONG_TOKEN);
        let (asset, shares) = (payment.nonce(), payment.amount());
        let mut sale = self.existing_sale(asset);
        require!(sale.status == Status::Refund, errors::NOT_REFUNDING);
        require!(!sale.swept, errors::SWEPT);

        let amount = shares * &sale.price;
        sale.refunded += shares;
        self.sale(asset).set(&sale);
        self.held(&sale.token).update(|held| *held -= &amount);

        let holder = self.blockchain().get_caller();
        self.refunded_event(asset, &holder, shares, &amount);
        self.burn_shares(asset, shares);
        self.pay_out(&holder, &sale.token, 0, &amount);
    }

    /// Burns the unsold shares of a refunding sale. Refunds work without it.
    #[endpoint]
    fn finalize(&self, asset: AssetId) {
        let mut sale = self.existing_sale(asset);
        require!(sale.status == Status::Refund, errors::NOT_REFUNDING);
        let unsold = sale.unsold();
        require!(!sale.finalized && unsold > 0, errors::NOTHING_TO_BURN);

        sale.finalized = true;
        self.sale(asset).set(&sale);

        self.finalized_event(asset, &unsold);
        self.burn_shares(asset, &unsold);
    }
}
