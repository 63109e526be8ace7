package main

import (
	"context"
	"fmt"
	"time"
)

const (
	// roundPause leaves a client time to see that a transaction is pending.
	roundPause = 100 * time.Millisecond
	// Work that travels between shards shows in a block at least every third round, so after this many
	// empty rounds nothing is on its way and the metachain has notarized everything.
	quietRounds = 4
)

// produce makes blocks while anything is in flight, and sleeps otherwise. A transaction that waits
// for an earlier nonce is not in flight: sending the missing one wakes the producer.
func (c *chain) produce(ctx context.Context) error {
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-c.sent:
			if err := untilQuiet(ctx, c.pacedRound); err != nil {
				return err
			}
		}
	}
}

func (c *chain) wake() {
	select {
	case c.sent <- struct{}{}:
	default:
	}
}

// settle makes blocks without a pause until nothing is in flight. The caller holds the state.
func (c *chain) settle(ctx context.Context) error {
	return untilQuiet(ctx, c.round)
}

func untilQuiet(ctx context.Context, round func() (busy bool, err error)) error {
	for quiet := 0; quiet < quietRounds && ctx.Err() == nil; quiet++ {
		busy, err := round()
		if err != nil {
			return err
		}
		if busy {
			quiet = -1
		}
	}
	return ctx.Err()
}

func (c *chain) pacedRound() (busy bool, err error) {
	time.Sleep(roundPause)
	c.state.Lock()
	defer c.state.Unlock()
	// This round takes up whatever has been sent so far.
	select {
	case <-c.sent:
		busy = true
	default:
	}
	held, err := c.round()
	return busy || held, err
}

// round makes one block in each shard, and reports whether any of them held something.
func (c *chain) round() (busy bool, err error) {
	if err := c.simulator.GenerateBlocks(1); err != nil {
		return false, fmt.Errorf("making a block: %w", err)
	}
	for _, id := range shardIDs {
		header := c.shards[id].GetChainHandler().GetCurrentBlockHeader()
		if len(header.GetMiniBlockHeaderHandlers()) == 0 {
			continue
		}
		busy = true
		if err := c.indexEvents(header); err != nil {
			return false, fmt.Errorf("reading the events of block %d in shard %d: %w", header.GetNonce(), id, err)
		}
	}
	return busy, nil
}
