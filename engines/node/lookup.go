package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"maps"
	"net/http"
	"slices"

	"github.com/multiversx/mx-chain-core-go/core"
	"github.com/multiversx/mx-chain-core-go/data/transaction"
	"github.com/multiversx/mx-chain-core-go/hashing/blake2b"
)

// record is a transaction, or a result, as an observer reports it.
type record = transaction.ApiTransactionResult

var errNotFound = errors.New("transaction not found")

func (c *chain) lookupRoutes() map[string]route {
	return map[string]route{
		"GET /transaction/{hash}":                c.transaction,
		"GET /transaction/{hash}/status":         c.plainStatus,
		"GET /transaction/{hash}/process-status": c.processStatus,
	}
}

func (c *chain) transaction(r *http.Request) (any, error) {
	withResults, err := boolParameter(r, "withResults", false)
	if err != nil {
		return nil, err
	}
	tx, err := c.lookUp(r.PathValue("hash"), withResults)
	if err != nil && r.URL.Query().Get("sender") != "" {
		return nil, &failure{http.StatusNotFound, codeInternal, err.Error()}
	}
	return object{"transaction": tx}, err
}

func (c *chain) plainStatus(r *http.Request) (any, error) {
	tx, err := c.lookUp(r.PathValue("hash"), false)
	if err != nil {
		return nil, err
	}
	return object{"status": tx.Status}, nil
}

// lookUp gives the receiver's view of a transaction once that shard knows of it, and the sender's
// until then. Results come from every shard, but the transaction's own log only from that view.
func (c *chain) lookUp(hash string, withResults bool) (*record, error) {
	in := func(shard uint32) *record {
		tx, err := c.shards[shard].GetFacadeHandler().GetTransaction(hash, withResults)
		if err != nil {
			return nil
		}
		return tx
	}
	var tx *record
	for _, id := range shardIDs {
		if tx = in(id); tx != nil {
			break
		}
	}
	if tx == nil {
		return nil, errNotFound
	}

	source, destination := tx, tx
	if from, err := c.shardOf(tx.Sender); err == nil {
		source = cmp.Or(in(from), tx)
	}
	if to, err := c.shardOf(tx.Receiver); err == nil {
		destination = cmp.Or(in(to), tx)
	}
	if refundedAtSource(source, destination) {
		destination.GasUsed, destination.Fee = source.GasUsed, source.Fee
	}
	destination.SmartContractResults = c.gatherResults(hash, source, destination)
	destination.HyperblockNonce = destination.NotarizedAtDestinationInMetaNonce
	destination.HyperblockHash = destination.NotarizedAtDestinationInMetaHash
	return destination, nil
}

// refundedAtSource is true of a plain token transfer whose true fee only the sender's shard knows.
func refundedAtSource(source, destination *record) bool {
	return destination.Operation == core.BuiltInFunctionESDTTransfer && destination.Function == "" &&
		slices.ContainsFunc(source.SmartContractResults, func(sent *result) bool { return sent.IsRefund })
}

// gatherResults asks each shard that a result touches for the further results that it holds. They
// come back in the order of their hashes, which says nothing of the order in which they ran.
func (c *chain) gatherResults(hash string, source, destination *record) []*result {
	queue := slices.Concat(source.SmartContractResults, destination.SmartContractResults)
	byHash := map[string]*result{}
	asked := map[uint32]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		next := queue[0]
		if earlier, seen := byHash[next.Hash]; seen {
			earlier.Logs = mergeLogs(earlier.Logs, next.Logs)
			continue
		}
		byHash[next.Hash] = next
		for _, address := range []string{next.SndAddr, next.RcvAddr} {
			shard, err := c.shardOf(address)
			if err != nil || asked[shard] {
				continue
			}
			// A shard that the result has not reached yet has nothing to add.
			if further, err := c.shards[shard].GetFacadeHandler().GetSCRsByTxHash(hash, next.Hash); err == nil {
				asked[shard] = true
				queue = append(queue, further...)
			}
		}
	}
	return inKeyOrder(byHash)
}

// mergeLogs keeps one of each event, in the order of their hashes, as the gateway does.
func mergeLogs(first, second *transaction.ApiLogs) *transaction.ApiLogs {
	if first == nil || second == nil {
		return cmp.Or(first, second)
	}
	byHash := map[string]*transaction.Events{}
	for _, logged := range slices.Concat(first.Events, second.Events) {
		// Text and bytes always encode.
		encoded, _ := json.Marshal(logged)
		byHash[string(blake2b.NewBlake2b().Compute(string(encoded)))] = logged
	}
	return &transaction.ApiLogs{Address: first.Address, Events: inKeyOrder(byHash)}
}

func inKeyOrder[Value any](values map[string]Value) (ordered []Value) {
	for _, key := range slices.Sorted(maps.Keys(values)) {
		ordered = append(ordered, values[key])
	}
	return ordered
}

func eventsOf(logs *transaction.ApiLogs) []*transaction.Events {
	if logs == nil {
		return nil
	}
	return logs.Events
}
