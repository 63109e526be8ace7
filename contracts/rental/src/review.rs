//! The review of a closed booking's charge, and what follows from it at any moment. Nothing here reads storage or the
//! clock.

use chain::imports::*;
use chain::time::DAY_MS;

/// How long the client has, at least, to dispute a charge that the manager has changed.
const REPLY_MS: u64 = 7 * DAY_MS;
const RULING_MS: u64 = 30 * DAY_MS;

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode, Clone, Copy, PartialEq, Eq, Debug)]
pub enum ReviewStage {
    /// The manager can confirm or change the proposal. The client can already accept or dispute.
    ManagersTurn,
    /// The client can accept or dispute.
    AwaitingClient,
    /// The arbiter can rule. The client can still accept.
    AwaitingRuling,
    /// The charge is known, and anyone can settle it.
    Decided,
    Settled,
}

#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Review<M: ManagedTypeApi> {
    pub arbiter: ManagedAddress<M>,
    /// The bill without its late charge, and at most the locked amount. Silence never agrees to more.
    pub base: BigUint<M>,
    /// What the manager asks for. It starts as the whole bill, and is at most the locked amount.
    pub proposal: BigUint<M>,
    /// The end of the review window, or the moment at which the manager used their turn.
    pub turn_ends_at: u64,
    pub disputes_close_at: u64,
    /// The client agrees to any proposal up to this amount.
    pub accepted: Option<BigUint<M>>,
    pub disputed_at: Option<u64>,
    pub ruling: Option<BigUint<M>>,
    /// What the booking costs. The views also set it as soon as time has decided it.
    pub charge: Option<BigUint<M>>,
    pub settled: bool,
}

/// What the two sides have said. Only the lengths are checked.
#[type_abi]
#[derive(TopEncode, TopDecode, NestedEncode, NestedDecode)]
pub struct Statements<M: ManagedTypeApi> {
    pub manager_reason: ManagedBuffer<M>,
    /// A link to the manager's evidence.
    pub evidence: ManagedBuffer<M>,
    pub client_reason: ManagedBuffer<M>,
}

impl<M: ManagedTypeApi> Review<M> {
    pub fn stage_at(&self, now_ms: u64) -> ReviewStage {
        if self.settled {
            ReviewStage::Settled
        } else if self.charge_at(now_ms).is_some() {
            ReviewStage::Decided
        } else if now_ms < self.turn_ends_at {
            ReviewStage::ManagersTurn
        } else if now_ms < self.ruling_opens_at() {
            ReviewStage::AwaitingClient
        } else {
            ReviewStage::AwaitingRuling
        }
    }

    /// The charge, once it is decided.
    pub fn charge_at(&self, now_ms: u64) -> Option<BigUint<M>> {
        if self.charge.is_some() || now_ms < self.turn_ends_at {
            return self.charge.clone();
        }
        let undisputed = self.disputed_at.is_none() && now_ms >= self.disputes_close_at;
        if self.is_accepted() || (undisputed && self.proposal <= self.base) {
            return Some(self.proposal.clone());
        }
        (now_ms >= self.ruling_closes_at()).then(|| self.base.clone().min(self.proposal.clone()))
    }

    pub fn is_accepted(&self) -> bool {
        self.accepted
            .as_ref()
            .is_some_and(|accepted| *accepted >= self.proposal)
    }

    /// When the manager's turn is over, and the client has disputed or run out of time.
    pub fn ruling_opens_at(&self) -> u64 {
        self.turn_ends_at
            .max(self.disputed_at.unwrap_or(self.disputes_close_at))
    }

    pub fn ruling_closes_at(&self) -> u64 {
        self.ruling_opens_at() + RULING_MS
    }

    /// Ends the manager's turn. A changed proposal gives the client time to reply.
    pub fn propose(&mut self, amount: BigUint<M>, now_ms: u64) {
        if amount != self.proposal {
            self.disputes_close_at = self.disputes_close_at.max(now_ms + REPLY_MS);
        }
        self.proposal = amount;
        self.turn_ends_at = now_ms;
    }

    /// A charge that is already decided is recorded first. Otherwise the lower proposal could come under an earlier
    /// acceptance, and so raise the charge.
    pub fn lower(&mut self, amount: BigUint<M>, now_ms: u64) {
        self.charge = self.charge_at(now_ms).map(|charge| charge.min(amount.clone()));
        self.proposal = amount;
    }
}
