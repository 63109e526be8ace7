use chain::imports::*;

use crate::sale::{AssetId, Status, WindUp};
use crate::{errors, events, state};

/// Pays the shareholders out when their asset has been sold.
#[chain::module]
pub trait WindingUp:
    state::State
    + events::Events
    + chain::share_token::ShareToken
    + chain::issued::Issued
    + chain::payouts::Payouts
    + chain::bounced::Bounced
{
    /// The owner pays in what the asset was sold for, once, in the sale's token. That sets the price of a share,
    /// rounded down, and the change is sent back.
    #[only_owner]
    #[endpoint(windUp)]
    #[payable("*")]
    fn start_wind_up(&self, asset: AssetId) {
        let sale = self.existing_sale(asset);
        require!(sale.status == Status::Withdrawn, errors::NOT_WITHDRAWN);
        require!(self.wind_up(asset).is_empty(), errors::ALREADY_WOUND_UP);
        let paid = self.amount_paid(&sale.token);
        let price = &paid / &sale.shares;
        require!(price > 0, errors::PAYS_NOTHING);

        let total = &price * &sale.shares;
        let wind_up = WindUp {
            price,
            redeemed: BigUint::zero(),
        };
        self.wind_up(asset).set(&wind_up);
        self.held(&sale.token).update(|held| *held += &total);

        self.wound_up_event(asset, &wind_up.price, &total);
        self.pay_out(&self.blockchain().get_caller(), &sale.token, 0, &(paid - total));
    }

    /// Takes shares of a wound-up asset from whoever holds them, burns them and pays their price. There is no deadline.
    #[endpoint]
    #[payable("*")]
    fn redeem(&self) {
        let payment = self.single_payment();
        require!(*payment.token() == self.share_token(), errors::WRONG_TOKEN);
        let (asset, shares) = (payment.nonce(), payment.amount());
        let sale = self.existing_sale(asset);
        require!(!self.wind_up(asset).is_empty(), errors::NOT_WOUND_UP);

        let mut wind_up = self.wind_up(asset).get();
        let amount = shares * &wind_up.price;
        wind_up.redeemed += shares;
        self.wind_up(asset).set(&wind_up);
        self.held(&sale.token).update(|held| *held -= &amount);

        let holder = self.blockchain().get_caller();
        self.redeemed_event(asset, &holder, shares, &amount);
        self.burn_shares(asset, shares);
        self.pay_out(&holder, &sale.token, 0, &amount);
    }
}
