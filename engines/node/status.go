package main

import (
	"net/http"
	"slices"

	"github.com/multiversx/mx-chain-core-go/core"
	"github.com/multiversx/mx-chain-core-go/data/transaction"
)

const statusUnknown transaction.TxStatus = "unknown"

func (c *chain) processStatus(r *http.Request) (any, error) {
	tx, err := c.lookUp(r.PathValue("hash"), true)
	if err != nil {
		return nil, err
	}
	status, reason := c.judge(tx)
	return object{"status": status, "reason": reason}, nil
}

// judge applies the gateway's rules, in its order. An observer calls even a reverted call a success.
func (c *chain) judge(tx *record) (status transaction.TxStatus, reason string) {
	if tx.Status == transaction.TxStatusInvalid {
		return transaction.TxStatusFail, ""
	}
	if tx.Status != transaction.TxStatusSuccess || notarizedAs(tx, "MoveBalance") {
		return tx.Status, ""
	}

	var results []*record
	everyEvent := slices.Clone(eventsOf(tx.Logs))
	for _, sent := range tx.SmartContractResults {
		found, err := c.lookUp(sent.Hash, true)
		if err != nil {
			return statusUnknown, ""
		}
		results = append(results, found)
		everyEvent = append(everyEvent, eventsOf(found.Logs)...)
	}
	if slices.ContainsFunc(results, func(sent *record) bool { return sent.Status == transaction.TxStatusPending }) {
		return transaction.TxStatusPending, ""
	}

	for _, events := range [][]*transaction.Events{eventsOf(tx.Logs), everyEvent} {
		if failed := firstOf(events, "internalVMErrors", core.SignalErrorOperation); failed != nil {
			return transaction.TxStatusFail, string(failed.Data)
		}
	}
	switch {
	case returnsError(tx), slices.ContainsFunc(results, returnsError):
		return transaction.TxStatusFail, ""
	case firstOf(everyEvent, core.CompletedTxEventIdentifier, core.SCDeployIdentifier) != nil,
		tx.Type == string(transaction.TxTypeUnsigned),
		isRelayedAndDone(tx, results):
		return transaction.TxStatusSuccess, ""
	default:
		return transaction.TxStatusPending, ""
	}
}

// firstOf prefers the identifier that is named first.
func firstOf(events []*transaction.Events, identifiers ...string) *transaction.Events {
	for _, identifier := range identifiers {
		for _, logged := range events {
			if logged.Identifier == identifier {
				return logged
			}
		}
	}
	return nil
}

func returnsError(tx *record) bool {
	return tx.ReturnMessage != "" && tx.ReturnMessage != core.GasRefundForRelayerMessage && decimal(tx.Value).Sign() == 0
}

// isRelayedAndDone covers the relayed transactions that log no completion.
func isRelayedAndDone(tx *record, results []*record) bool {
	wrapsPayment := len(results) > 0 && processedAs(results[0], "MoveBalance")
	return notarizedAs(tx, "RelayedTxV3") || wrapsPayment && (notarizedAs(tx, "RelayedTx") || notarizedAs(tx, "RelayedTxV2"))
}

func notarizedAs(tx *record, kind string) bool {
	return tx.NotarizedAtSourceInMetaNonce > 0 && tx.NotarizedAtDestinationInMetaNonce > 0 && processedAs(tx, kind)
}

func processedAs(tx *record, kind string) bool {
	return tx.ProcessingTypeOnSource == kind && tx.ProcessingTypeOnDestination == kind
}
