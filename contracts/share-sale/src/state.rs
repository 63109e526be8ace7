use chain::imports::*;

use crate::errors;
use crate::sale::{AssetId, Escrow, Sale, Status, Texts, WindUp};

/// What is stored. The view variant runs this code too, so nothing here may read a balance or the owner.
#[chain::module]
pub trait State {
    /// With the status that it has now.
    fn existing_sale(&self, asset: AssetId) -> Sale<Self::Api> {
        let stored = self.sale(asset);
        require!(!stored.is_empty(), errors::NO_SUCH_SALE);
        let mut sale = stored.get();
        sale.status = sale.status_at(self.now_ms());
        if sale.status == Status::Sold
            && self
                .escrow_of(asset)
                .is_some_and(|escrow| self.now_ms() >= escrow.release_by)
        {
            sale.status = Status::Refund;
        }
        sale
    }

    fn escrow_of(&self, asset: AssetId) -> Option<Escrow<Self::Api>> {
        let escrow = self.escrow(asset);
        (!escrow.is_empty()).then(|| escrow.get())
    }

    /// Whether the asset was sold and its proceeds taken, after which its shares can never be refunded.
    #[view(isWithdrawn)]
    fn is_withdrawn(&self, asset: AssetId) -> bool {
        !self.sale(asset).is_empty() && self.existing_sale(asset).status == Status::Withdrawn
    }

    /// Also the number of the newest sale.
    #[view(getSaleCount)]
    #[storage_mapper("saleCount")]
    fn sale_count(&self) -> SingleValueMapper<usize>;

    #[storage_mapper("sale")]
    fn sale(&self, asset: AssetId) -> SingleValueMapper<Sale<Self::Api>>;

    #[storage_mapper("texts")]
    fn texts(&self, asset: AssetId) -> SingleValueMapper<Texts<Self::Api>>;

    /// Empty for a sale without a trustee.
    #[storage_mapper("escrow")]
    fn escrow(&self, asset: AssetId) -> SingleValueMapper<Escrow<Self::Api>>;

    #[storage_mapper("windUp")]
    fn wind_up(&self, asset: AssetId) -> SingleValueMapper<WindUp<Self::Api>>;

    /// Over all sales in a token: proceeds that are not yet withdrawn, refunded or swept, and wind-up payments that
    /// are not yet redeemed.
    #[storage_mapper("held")]
    fn held(&self, token: &Token<Self::Api>) -> SingleValueMapper<BigUint>;
}
