package main

import (
	"context"
	"fmt"
	"mime"
	"net/http"
	"net/url"
)

// maxYears keeps the clock well inside the working epoch.
const maxYears = 30

// controls are the routes that no network has.
func (c *chain) controls() http.Handler {
	routes := http.NewServeMux()
	routes.Handle("POST /simulator/advance", enveloped(notFromWebPages(c.advance)))
	routes.Handle("POST /simulator/next-epoch", enveloped(notFromWebPages(c.nextEpoch)))
	return routes
}

// notFromWebPages refuses what a foreign page can send. A browser needs leave to post JSON to another
// origin, and gets none; a page that points its own name at this address shows in the Host header.
func notFromWebPages(answer route) route {
	return func(r *http.Request) (any, error) {
		host := (&url.URL{Host: r.Host}).Hostname()
		if r.Header.Get("Origin") != "" || host != "127.0.0.1" && host != "localhost" {
			return nil, &failure{http.StatusForbidden, codeBadRequest, "a web page cannot control the node"}
		}
		if kind, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); kind != "application/json" {
			return nil, &failure{http.StatusUnsupportedMediaType, codeBadRequest, "the content type must be application/json"}
		}
		return answer(r)
	}
}

// advance moves the clock by skipping rounds, and answers with the time of the newest block.
func (c *chain) advance(r *http.Request) (any, error) {
	asked, err := readBody[struct{ Milliseconds *uint64 }](r)
	if err != nil || asked.Milliseconds == nil {
		return nil, badRequest(`the body must be like {"milliseconds": 60000}, with a whole number that is not negative`)
	}
	roundMs := uint64(roundDuration.Milliseconds())
	rounds := *asked.Milliseconds/roundMs + min(*asked.Milliseconds%roundMs, 1)

	c.state.Lock()
	defer c.state.Unlock()
	meta := c.shards[metachain]
	if uint64(meta.GetCoreComponents().RoundHandler().Index())+rounds > maxYears*roundsPerYear {
		return nil, badRequest(fmt.Sprintf("the clock cannot go more than %d years past the chain's start", maxYears))
	}
	// What was sent before runs before. The pools would also drop it as stale after the jump.
	if err := c.settle(context.Background()); err != nil {
		return nil, err
	}
	for _, shard := range c.shards {
		clock := shard.GetCoreComponents().RoundHandler().(interface{ IncrementIndex() })
		for range rounds {
			clock.IncrementIndex()
		}
	}
	if err := c.settle(context.Background()); err != nil {
		return nil, err
	}
	return object{"timestampMs": meta.GetChainHandler().GetCurrentBlockHeader().GetTimeStamp() * 1000}, nil
}

// nextEpoch ends the epoch at once, which time alone never does here. A new guardian becomes active after two.
func (c *chain) nextEpoch(*http.Request) (any, error) {
	c.state.Lock()
	defer c.state.Unlock()
	if err := c.settle(context.Background()); err != nil {
		return nil, err
	}
	if err := c.simulator.ForceChangeOfEpoch(); err != nil {
		return nil, err
	}
	if err := c.settle(context.Background()); err != nil {
		return nil, err
	}
	return object{"timestampMs": c.shards[metachain].GetChainHandler().GetCurrentBlockHeader().GetTimeStamp() * 1000}, nil
}
