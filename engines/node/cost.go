package main

import (
	"bytes"
	"encoding/hex"
	"maps"
	"net/http"
	"slices"

	"github.com/multiversx/mx-chain-core-go/core"
	"github.com/multiversx/mx-chain-core-go/data/smartContractResult"
	"github.com/multiversx/mx-chain-core-go/data/transaction"
	"github.com/multiversx/mx-chain-core-go/data/vm"
)

type (
	cost   = transaction.CostResponse
	result = transaction.ApiSmartContractResult
)

// estimate follows a transaction from shard to shard, as the gateway does to price it.
type estimate struct {
	*chain
	// legs has every observer's answer, in the order of asking.
	legs []*cost
	// forwarded has the gas limit of each result that became a leg.
	forwarded []uint64
}

func (c *chain) cost(r *http.Request) (any, error) {
	body, err := readBody[transaction.FrontendTransaction](r)
	if err != nil {
		return nil, &failure{http.StatusBadRequest, codeInternal, err.Error()}
	}
	tx, err := c.checkFields(body)
	if err != nil {
		return nil, err
	}

	e := &estimate{chain: c}
	if tx.from != tx.to {
		atSender, err := e.leg(tx.from, "/transaction/cost", tx, tx.from, tx.to)
		if err != nil || atSender.ReturnMessage != "" {
			return atSender, err
		}
	}
	atReceiver, err := e.leg(tx.to, "/transaction/cost", tx, tx.from, tx.to)
	if err != nil {
		return nil, err
	}
	if len(e.forwarded) > 0 {
		atReceiver.GasUnits, atReceiver.ReturnMessage = e.total()
		return atReceiver, nil
	}
	for _, leg := range e.legs {
		if settlesGas(leg, tx.Sender) {
			return leg, nil
		}
	}
	return atReceiver, nil
}

// leg prices a transaction or a result in one shard, and then whatever that sends on.
func (e *estimate) leg(shard uint32, path string, body any, from, to uint32) (*cost, error) {
	leg, err := post[*cost](e.shards[shard], path, body)
	if err != nil {
		return nil, err
	}
	e.legs = append(e.legs, leg)
	if leg.ReturnMessage != "" {
		return leg, nil
	}
	for _, hash := range slices.Sorted(maps.Keys(leg.SmartContractResults)) {
		if next := e.follow(leg.SmartContractResults[hash], from, to); next != nil {
			maps.Copy(leg.SmartContractResults, next.SmartContractResults)
		}
	}
	return leg, nil
}

// follow prices a result that runs code in a further shard. Like the gateway, it passes over one
// that an observer cannot price.
func (e *estimate) follow(sent *result, from, to uint32) *cost {
	source, sourceErr := e.shardOf(sent.SndAddr)
	target, targetErr := e.shardOf(sent.RcvAddr)
	goesHome := target == from && sent.CallType == vm.DirectCall
	onlyPays := sent.Function == "" && len(sent.Tokens) > 0
	if sourceErr != nil || targetErr != nil || target == to || source == metachain || goesHome || onlyPays {
		return nil
	}
	known := len(e.forwarded)
	e.forwarded = append(e.forwarded, sent.GasLimit)
	next, err := e.leg(target, "/transaction/cost-scr", e.protocolForm(sent), source, target)
	if err != nil {
		e.forwarded = e.forwarded[:known]
	}
	return next
}

// total counts of each leg what it did not hand on. The sender's leg of a cross-shard transaction is
// left out, as the receiver's includes it.
func (e *estimate) total() (gas uint64, failure string) {
	for _, leg := range e.legs {
		if leg.ReturnMessage != "" {
			return 0, leg.ReturnMessage
		}
	}
	for _, leg := range e.legs[len(e.legs)-len(e.forwarded)-1:] {
		gas += leg.GasUnits
	}
	for _, limit := range e.forwarded {
		gas -= limit
	}
	return gas, ""
}

// settlesGas reports whether this leg is the one that refunds unused gas, or keeps it as a penalty.
func settlesGas(leg *cost, sender string) bool {
	for _, sent := range leg.SmartContractResults {
		if sent.IsRefund && sent.RcvAddr == sender {
			return true
		}
	}
	penalty := func(topic []byte) bool { return bytes.Contains(topic, []byte("@too much gas provided")) }
	return slices.ContainsFunc(eventsOf(leg.Logs), func(logged *transaction.Events) bool {
		return logged.Identifier == core.WriteLogIdentifier && slices.ContainsFunc(logged.Topics, penalty)
	})
}

// protocolForm undoes the encoding that an observer gave a result. Only an absent field fails to decode.
func (c *chain) protocolForm(sent *result) *smartContractResult.SmartContractResult {
	address := func(text string) []byte {
		key, _ := c.addresses.Decode(text)
		return key
	}
	hash := func(text string) []byte {
		digest, _ := hex.DecodeString(text)
		return digest
	}
	return &smartContractResult.SmartContractResult{
		SndAddr:        address(sent.SndAddr),
		RcvAddr:        address(sent.RcvAddr),
		OriginalSender: address(sent.OriginalSender),
		RelayerAddr:    address(sent.RelayerAddr),
		OriginalTxHash: hash(sent.OriginalTxHash),
		PrevTxHash:     hash(sent.PrevTxHash),
		Data:           []byte(sent.Data),
		Code:           []byte(sent.Code),
		CodeMetadata:   []byte(sent.CodeMetadata),
		ReturnMessage:  []byte(sent.ReturnMessage),
		Nonce:          sent.Nonce,
		Value:          sent.Value,
		RelayedValue:   sent.RelayedValue,
		GasLimit:       sent.GasLimit,
		GasPrice:       sent.GasPrice,
		CallType:       sent.CallType,
	}
}
