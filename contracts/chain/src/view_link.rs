use crate::{errors, imports::*};

/// Where both frameworks keep the address of the contract that an external view reads.
const TARGET_KEY: &str = "external-view-target-address";

/// Lets a client that knows only the main contract find its view variant.
///
/// The contract checks that the view reads this contract and no other. Clients must check the view's code
/// themselves. Nothing in the contract depends on the view.
#[crate::module]
pub trait ViewLink {
    /// Names the view variant, which must have been deployed readable.
    #[only_owner]
    #[endpoint(setView)]
    fn set_view(&self, view: ManagedAddress) {
        let target: ManagedBuffer = self.storage_raw().read_from_address(&view, TARGET_KEY);
        require!(
            target == *self.blockchain().get_sc_address().as_managed_buffer(),
            errors::NOT_OUR_VIEW
        );
        self.view_address().set(&view);

        self.view_set_event(&view);
    }

    /// The view variant, if the owner has named one.
    #[view(getView)]
    fn linked_view(&self) -> OptionalValue<ManagedAddress> {
        let view = self.view_address();
        (!view.is_empty()).then(|| view.get()).into()
    }

    #[storage_mapper("view")]
    fn view_address(&self) -> SingleValueMapper<ManagedAddress>;

    #[event("viewSet")]
    fn view_set_event(&self, #[indexed] view: &ManagedAddress);
}
