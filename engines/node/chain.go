package main

import (
	"context"
	"os"
	"sync"
	"time"

	"github.com/multiversx/mx-chain-core-go/core"
	"github.com/multiversx/mx-chain-core-go/core/sharding"
	"github.com/multiversx/mx-chain-go/node/chainSimulator"
	"github.com/multiversx/mx-chain-go/node/chainSimulator/components/api"
	"github.com/multiversx/mx-chain-go/node/chainSimulator/dtos"
	logger "github.com/multiversx/mx-chain-logger-go"
)

const (
	shardCount    = 3
	metachain     = core.MetachainShardId
	roundDuration = 6 * time.Second
	// The first epoch with all of today's VM hooks. The chain stays in it until it is told to move on.
	workingEpoch  = 2
	roundsPerYear = uint64(365 * 24 * time.Hour / roundDuration)
	// Close to the longest epoch for which the node accepts its own inflation settings.
	roundsPerEpoch = 40 * roundsPerYear
)

var shardIDs = []uint32{0, 1, 2, metachain}

type simulator interface {
	GenerateBlocks(count int) error
	ForceChangeOfEpoch() error
	GetInitialWalletKeys() *dtos.InitialWalletKeys
}

type chain struct {
	// state is held for writing while blocks are made, and for reading while a request is answered.
	state     sync.RWMutex
	simulator simulator
	shards    map[uint32]*observer
	addresses core.PubkeyConverter
	events    []event
	// sent wakes the producer.
	sent chan struct{}
}

// startChain opens no socket: the simulator joins the shards in memory and has no NTP client.
func startChain(ctx context.Context, folder string) (*chain, error) {
	if err := logErrorsOnly(); err != nil {
		return nil, err
	}
	config, err := copyConfig(folder)
	if err != nil {
		return nil, err
	}
	args := chainSimulator.ArgsChainSimulator{
		TempDir:               folder,
		PathToInitialConfig:   config,
		NumOfShards:           shardCount,
		MinNodesPerShard:      1,
		MetaChainMinNodes:     1,
		GenesisTimestamp:      time.Now().Unix(),
		RoundDurationInMillis: uint64(roundDuration.Milliseconds()),
		RoundsPerEpoch:        core.OptionalUint64{HasValue: true, Value: roundsPerEpoch},
		ApiInterface:          api.NewNoApiInterface(),
	}
	nodes, err := chainSimulator.NewChainSimulator(args)
	if err != nil {
		return nil, err
	}
	c := &chain{
		simulator: nodes,
		shards:    map[uint32]*observer{},
		addresses: nodes.GetNodeHandler(metachain).GetCoreComponents().AddressPubKeyConverter(),
		sent:      make(chan struct{}, 1),
	}
	for _, id := range shardIDs {
		if c.shards[id], err = newObserver(nodes.GetNodeHandler(id), config); err != nil {
			return nil, err
		}
	}
	return c, c.reachWorkingEpoch(ctx)
}

func (c *chain) reachWorkingEpoch(ctx context.Context) error {
	for range workingEpoch {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := c.simulator.GenerateBlocks(2); err != nil {
			return err
		}
		if err := c.simulator.ForceChangeOfEpoch(); err != nil {
			return err
		}
	}
	return nil
}

// logErrorsOnly also moves the node's log off standard output, which the caller reads.
func logErrorsOnly() error {
	logger.ClearLogObservers()
	if err := logger.AddLogObserver(os.Stderr, &logger.PlainFormatter{}); err != nil {
		return err
	}
	return logger.SetLogLevel("*:ERROR")
}

func (c *chain) shardOf(address string) (uint32, error) {
	key, err := c.addresses.Decode(address)
	if err != nil {
		return 0, err
	}
	return sharding.ComputeShardID(key, shardCount), nil
}

func (c *chain) observerOf(address string) (*observer, error) {
	id, err := c.shardOf(address)
	if err != nil {
		return nil, err
	}
	return c.shards[id], nil
}
