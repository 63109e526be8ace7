package main

import (
	"encoding/json"
	"errors"
	"math/big"
	"net/http"
	"strconv"
	"strings"

	"github.com/multiversx/mx-chain-core-go/core"
	"github.com/multiversx/mx-chain-go/process"
)

func (c *chain) networkRoutes() map[string]route {
	routes := map[string]route{
		"GET /network/status/{shard}":         c.networkStatus,
		"GET /network/esdt/supply/{token}":    c.tokenSupply,
		"GET /block/{shard}/by-nonce/{block}": c.block("/block/by-nonce/"),
		"GET /block/{shard}/by-hash/{block}":  c.block("/block/by-hash/"),
	}
	for _, name := range []string{
		"config", "enable-epochs", "gas-configs",
		"esdts", "esdt/fungible-tokens", "esdt/semi-fungible-tokens", "esdt/non-fungible-tokens",
	} {
		path := "/network/" + name
		routes["GET "+path] = func(*http.Request) (any, error) { return relay(c.shards[metachain], path) }
	}
	return routes
}

func relay(shard *observer, target string) (any, error) {
	data, err := get[json.RawMessage](shard, target)
	return data, unanswered(err)
}

func (c *chain) namedShard(r *http.Request, complaint string) (*observer, error) {
	id, err := strconv.ParseUint(r.PathValue("shard"), 10, 32)
	if err != nil {
		return nil, badRequest(complaint)
	}
	if shard, known := c.shards[uint32(id)]; known {
		return shard, nil
	}
	return nil, errors.New("the specified shard ID does not exist in proxy's configuration")
}

func (c *chain) networkStatus(r *http.Request) (any, error) {
	shard, err := c.namedShard(r, "invalid shard ID parameter")
	if err != nil {
		return nil, err
	}
	return relay(shard, "/network/status")
}

func (c *chain) block(path string) route {
	return func(r *http.Request) (any, error) {
		shard, err := c.namedShard(r, "cannot parse shard ID")
		if err != nil {
			return nil, err
		}
		return relay(shard, withQuery(path+r.PathValue("block"), r))
	}
}

// tokenSupply adds what each shard has minted and burned to what the metachain issued.
func (c *chain) tokenSupply(r *http.Request) (any, error) {
	token := r.PathValue("token")
	initial, err := c.initialSupply(token)
	if err != nil {
		return nil, err
	}
	minted, burned := new(big.Int), new(big.Int)
	for id := range uint32(shardCount) {
		part, err := c.shards[id].GetFacadeHandler().GetTokenSupply(token)
		if err != nil {
			return nil, unanswered(err)
		}
		minted.Add(minted, decimal(part.Minted))
		burned.Add(burned, decimal(part.Burned))
	}
	supply := new(big.Int).Add(initial, minted)
	return object{
		"supply":           supply.Sub(supply, burned).String(),
		"minted":           minted.String(),
		"burned":           burned.String(),
		"initialMinted":    initial.String(),
		"recomputedSupply": false,
	}, nil
}

func (c *chain) initialSupply(token string) (*big.Int, error) {
	const mintedProperty = 3
	if hasNonce := strings.Count(token, "-") > 1; hasNonce {
		return new(big.Int), nil
	}
	output, _, err := c.shards[metachain].GetFacadeHandler().ExecuteSCQuery(&process.SCQuery{
		ScAddress: core.ESDTSCAddress,
		FuncName:  "getTokenProperties",
		Arguments: [][]byte{[]byte(token)},
	})
	if err != nil || len(output.ReturnData) <= mintedProperty {
		return new(big.Int), err
	}
	return decimal(string(output.ReturnData[mintedProperty])), nil
}

// decimal reads a number that the node wrote, where nothing means zero.
func decimal(text string) *big.Int {
	if value, ok := new(big.Int).SetString(text, 10); ok {
		return value
	}
	return new(big.Int)
}
