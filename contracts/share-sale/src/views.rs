use chain::imports::*;
use chain::paging::{Page, Window, look_up};

use crate::sale::{AssetId, Escrow, Quote, Sale, Status, Texts, WindUp};
use crate::{errors, state};

#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Listing<M: ManagedTypeApi> {
    pub asset: AssetId,
    pub sale: Sale<M>,
    pub texts: Texts<M>,
}

/// The parts of a sale that not every sale has.
#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct SaleDetails<M: ManagedTypeApi> {
    pub escrow: Option<Escrow<M>>,
    pub wind_up: Option<WindUp<M>>,
}

/// All that the contract owes in one fungible token is the sum of these.
#[type_abi]
#[derive(TopEncode, TopDecode)]
pub struct Owed<M: ManagedTypeApi> {
    /// To the owner and to investors.
    pub sales: BigUint<M>,
    pub bounced: BigUint<M>,
}

/// The endpoints of the view variant.
#[chain::module]
pub trait Views: state::State + chain::bounced::Bounced {
    #[view(getSale)]
    #[label("view")]
    fn listing(&self, asset: AssetId) -> Listing<Self::Api> {
        Listing {
            asset,
            sale: self.existing_sale(asset),
            texts: self.texts(asset).get(),
        }
    }

    #[view(getSales)]
    #[label("view")]
    fn listings(&self, cursor: usize, limit: usize) -> Page<Self::Api, Listing<Self::Api>> {
        Window::new(cursor, limit).page(self.sale_count().get(), |position| {
            self.listing(position as AssetId)
        })
    }

    /// The escrow and wind-up of at most 100 sales, in the order asked.
    #[view(getSaleDetails)]
    #[label("view")]
    fn sale_details(&self, assets: MultiValueEncoded<AssetId>) -> MultiValueEncoded<SaleDetails<Self::Api>> {
        look_up(assets, |asset| {
            self.existing_sale(asset);
            let wind_up = self.wind_up(asset);
            SaleDetails {
                escrow: self.escrow_of(asset),
                wind_up: (!wind_up.is_empty()).then(|| wind_up.get()),
            }
        })
    }

    /// What `invest` would do with this payment. It reverts if the payment buys no share.
    #[view(getQuote)]
    #[label("view")]
    fn quote(&self, asset: AssetId, payment: BigUint) -> Quote<Self::Api> {
        let sale = self.existing_sale(asset);
        require!(sale.status == Status::Active, errors::NOT_ACTIVE);
        sale.quote(&payment)
    }

    #[view(getOwed)]
    #[label("view")]
    fn owed(&self, token: Token<Self::Api>) -> Owed<Self::Api> {
        let token = self.checked_token(token);
        Owed {
            sales: self.held(&token).get(),
            bounced: self.bounced_total(&token, 0).get(),
        }
    }
}
