package main

import (
	"encoding/json"
	"fmt"
	"net/http"
)

const tokenDataComplaint = "cannot get ESDT token data"

func (c *chain) accountRoutes() map[string]route {
	const account = "GET /address/{address}"
	inMetachain := func(string) (*observer, error) { return c.shards[metachain], nil }
	return map[string]route{
		account:                                c.account(""),
		account + "/balance":                   c.account("balance"),
		account + "/nonce":                     c.account("nonce"),
		account + "/username":                  c.account("username"),
		account + "/shard":                     c.accountShard,
		account + "/code-hash":                 accountPart(c.observerOf, "cannot get code hash"),
		account + "/keys":                      accountPart(c.observerOf, "get key value pairs error"),
		account + "/key/{key}":                 accountPart(c.observerOf, "get value for key error"),
		account + "/guardian-data":             accountPart(c.observerOf, "cannot get guardian data"),
		account + "/esdt":                      accountPart(c.observerOf, tokenDataComplaint),
		account + "/esdt/{token}":              accountPart(c.observerOf, tokenDataComplaint),
		account + "/nft/{token}/nonce/{nonce}": accountPart(c.observerOf, tokenDataComplaint),
		account + "/esdts/roles":               accountPart(inMetachain, "token identifier is empty"),
		account + "/esdts-with-role/{role}":    accountPart(inMetachain, "cannot get ESDTs with role"),
		account + "/registered-nfts":           accountPart(inMetachain, "cannot get owned NFTs for account"),
	}
}

// account answers with one field of an account, or with all of it.
func (c *chain) account(field string) route {
	type answer struct {
		Account   map[string]json.RawMessage `json:"account"`
		BlockInfo json.RawMessage            `json:"blockInfo"`
	}
	return func(r *http.Request) (any, error) {
		address := r.PathValue("address")
		shard, err := c.observerOf(address)
		if err != nil {
			return nil, fmt.Errorf("cannot get account: %w", err)
		}
		found, err := get[answer](shard, withQuery("/address/"+address, r))
		if err != nil {
			return nil, fmt.Errorf("cannot get account: %w", unanswered(err))
		}
		if field == "" {
			return found, nil
		}
		return object{field: found.Account[field], "blockInfo": found.BlockInfo}, nil
	}
}

func (c *chain) accountShard(r *http.Request) (any, error) {
	id, err := c.shardOf(r.PathValue("address"))
	if err != nil {
		return nil, fmt.Errorf("compute shard ID for address error: %w", err)
	}
	return object{"shardID": id}, nil
}

// accountPart serves a route that an observer has under the same path.
func accountPart(choose func(address string) (*observer, error), complaint string) route {
	return func(r *http.Request) (any, error) {
		shard, err := choose(r.PathValue("address"))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", complaint, err)
		}
		data, err := get[json.RawMessage](shard, withQuery(r.URL.EscapedPath(), r))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", complaint, err)
		}
		return data, nil
	}
}
