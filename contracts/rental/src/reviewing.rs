use chain::imports::*;

use crate::car::RentalId;
use crate::review::{Review, ReviewStage, Statements};
use crate::{errors, events, settling, state};

const MAX_REASON_BYTES: usize = 500;

/// What the manager, the client and the arbiter do while a charge is in review.
#[chain::module]
pub trait Reviewing: settling::Settling + state::State + events::Events {
    /// The manager confirms the proposal, or changes it to any amount up to what is locked. This works once, within the
    /// review window. `evidence` is a link, and may be empty.
    #[endpoint(proposeCharge)]
    fn propose_charge(&self, id: RentalId, amount: BigUint, reason: ManagedBuffer, evidence: ManagedBuffer) {
        self.require_manager();
        let mut review = self.open_review(id);
        // Otherwise an arbiter could be manager for one transaction, and then rule on their own proposal.
        require!(!self.is_manager(&review.arbiter), errors::ARBITER_IS_MANAGER);
        require!(
            self.stage_of(&review) == ReviewStage::ManagersTurn,
            errors::TURN_OVER
        );
        self.require_within_lock(id, &amount);
        self.require_reason(&reason);
        self.require_uri(&evidence);

        review.propose(amount, self.now_ms());
        self.review(id).set(&review);
        self.statements(id).set(Statements {
            manager_reason: reason.clone(),
            evidence,
            ..self.statements_of(id)
        });
        self.charge_proposed_event(id, &review.proposal, &reason);
    }

    /// The manager lowers the proposal, at any time before it is settled. No deadline moves.
    #[endpoint(lowerCharge)]
    fn lower_charge(&self, id: RentalId, amount: BigUint, reason: ManagedBuffer) {
        self.require_manager();
        let mut review = self.open_review(id);
        require!(amount < review.proposal, errors::NOT_LOWER);
        self.require_reason(&reason);

        review.lower(amount, self.now_ms());
        self.review(id).set(&review);
        self.charge_lowered_event(id, &review.proposal, &reason);
    }

    /// The client agrees to any proposal up to `amount`. An acceptance can be raised, but not taken back.
    #[endpoint(acceptCharge)]
    fn accept_charge(&self, id: RentalId, amount: BigUint) {
        let mut review = self.own_undecided_review(id);
        self.require_within_lock(id, &amount);
        require!(
            review.accepted.is_none_or(|accepted| amount > accepted),
            errors::ALREADY_ACCEPTED
        );

        review.accepted = Some(amount.clone());
        self.review(id).set(&review);
        self.charge_accepted_event(id, &amount);
    }

    /// The client asks for the arbiter's ruling.
    #[endpoint(disputeCharge)]
    fn dispute_charge(&self, id: RentalId, reason: ManagedBuffer) {
        let mut review = self.own_undecided_review(id);
        require!(!review.is_accepted(), errors::ALREADY_ACCEPTED);
        require!(review.disputed_at.is_none(), errors::ALREADY_DISPUTED);
        require!(self.now_ms() < review.disputes_close_at, errors::DISPUTES_CLOSED);
        self.require_reason(&reason);

        review.disputed_at = Some(self.now_ms());
        self.review(id).set(&review);
        self.statements(id).set(Statements {
            client_reason: reason.clone(),
            ..self.statements_of(id)
        });
        self.charge_disputed_event(id, &reason);
    }

    /// The arbiter decides, within their 30 days. The charge is the lower of the ruling and the proposal.
    #[endpoint(ruleOnCharge)]
    fn rule_on_charge(&self, id: RentalId, amount: BigUint) {
        let mut review = self.open_review(id);
        require!(
            self.blockchain().get_caller() == review.arbiter,
            errors::NOT_ARBITER
        );
        require!(!self.is_manager(&review.arbiter), errors::ARBITER_IS_MANAGER);
        require!(
            self.stage_of(&review) == ReviewStage::AwaitingRuling,
            errors::NO_RULING_AWAITED
        );
        self.require_within_lock(id, &amount);

        review.charge = Some(amount.clone().min(review.proposal.clone()));
        review.ruling = Some(amount.clone());
        self.review(id).set(&review);
        self.charge_ruled_event(id, &amount);
    }

    /// Moves a decided charge to the car, and the rest of what was locked to the client's balance. Anyone may call.
    #[endpoint(settleCharge)]
    fn settle_charge(&self, id: RentalId) {
        let mut review = self.open_review(id);
        let Some(charge) = review.charge_at(self.now_ms()) else {
            sc_panic!(errors::NOT_DECIDED);
        };

        review.charge = Some(charge.clone());
        review.settled = true;
        self.review(id).set(&review);
        self.settle_reviewed(id, &charge);
    }

    fn open_review(&self, id: RentalId) -> Review<Self::Api> {
        require!(self.open_reviews().contains(&id), errors::NOT_IN_REVIEW);
        self.review(id).get()
    }

    fn own_undecided_review(&self, id: RentalId) -> Review<Self::Api> {
        let review = self.open_review(id);
        require!(
            self.blockchain().get_caller() == self.rental(id).get().client,
            errors::NOT_CLIENT
        );
        require!(
            self.stage_of(&review) != ReviewStage::Decided,
            errors::ALREADY_DECIDED
        );
        review
    }

    fn stage_of(&self, review: &Review<Self::Api>) -> ReviewStage {
        review.stage_at(self.now_ms())
    }

    fn require_within_lock(&self, id: RentalId, amount: &BigUint) {
        require!(*amount <= self.rental(id).get().locked, errors::ABOVE_LOCK);
    }

    fn require_reason(&self, reason: &ManagedBuffer) {
        require!((1..=MAX_REASON_BYTES).contains(&reason.len()), errors::BAD_REASON);
    }
}
