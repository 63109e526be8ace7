package main

import (
	"encoding/hex"
	"fmt"

	"github.com/multiversx/mx-chain-core-go/data"
	"github.com/multiversx/mx-chain-core-go/data/api"
)

// event has the form that MultiversX's API gives it, with bytes as hex.
type event struct {
	// ID is what the API calls txHash: the hash, the shard and the order, joined by dashes.
	ID             string   `json:"txHash"`
	LogAddress     string   `json:"logAddress"`
	Identifier     string   `json:"identifier"`
	Address        string   `json:"address"`
	Data           string   `json:"data"`
	Topics         []string `json:"topics"`
	Shard          uint32   `json:"shardID"`
	AdditionalData []string `json:"additionalData,omitempty"`
	TxOrder        int      `json:"txOrder"`
	Order          int      `json:"order"`
	Timestamp      uint64   `json:"timestamp"`
	// hash is of the transaction or the result that logged the event.
	hash string
}

// indexEvents appends the events of a new block.
func (c *chain) indexEvents(header data.HeaderHandler) error {
	shard := header.GetShardID()
	whole := api.BlockQueryOptions{WithTransactions: true, WithLogs: true}
	block, err := c.shards[shard].GetFacadeHandler().GetBlockByNonce(header.GetNonce(), whole)
	if err != nil {
		return err
	}
	// A failed transaction can be listed in two miniblocks.
	seen := map[string]bool{}
	for _, miniblock := range block.MiniBlocks {
		for _, tx := range miniblock.Transactions {
			if seen[tx.Hash] {
				continue
			}
			for order, logged := range eventsOf(tx.Logs) {
				c.events = append(c.events, event{
					ID:             fmt.Sprintf("%s-%d-%d", tx.Hash, shard, order),
					LogAddress:     tx.Logs.Address,
					Identifier:     logged.Identifier,
					Address:        logged.Address,
					Data:           hex.EncodeToString(logged.Data),
					Topics:         inHex(logged.Topics),
					Shard:          shard,
					AdditionalData: inHex(logged.AdditionalData),
					TxOrder:        len(seen),
					Order:          order,
					Timestamp:      header.GetTimeStamp(),
					hash:           tx.Hash,
				})
			}
			seen[tx.Hash] = true
		}
	}
	return nil
}

func inHex(values [][]byte) (encoded []string) {
	for _, value := range values {
		encoded = append(encoded, hex.EncodeToString(value))
	}
	return encoded
}
