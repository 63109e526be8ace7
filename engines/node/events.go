package main

import (
	"cmp"
	"fmt"
	"math"
	"net/http"
	"net/url"
	"slices"
	"strconv"
)

const (
	defaultPageSize = 25
	resultWindow    = 10_000
)

// eventFilter is a request for events. As in the API, a zero or an empty text filters nothing.
type eventFilter struct {
	url.Values
	from, size, shard, order, before, after uint64
}

// serveEvents answers as MultiversX's API does, which has no envelope.
func (c *chain) serveEvents(w http.ResponseWriter, r *http.Request) {
	filter, err := c.parseFilter(r.URL.Query())
	if err != nil {
		writeJSON(w, http.StatusBadRequest, object{"statusCode": http.StatusBadRequest, "message": err.Error()})
		return
	}
	found := []event{}
	c.state.RLock()
	for _, logged := range c.events {
		if filter.accepts(logged) {
			found = append(found, logged)
		}
	}
	c.state.RUnlock()

	// The API sorts by time alone, so the events of one block are not reversed.
	slices.SortStableFunc(found, func(a, b event) int { return cmp.Compare(b.Timestamp, a.Timestamp) })
	count := uint64(len(found))
	writeJSON(w, http.StatusOK, found[min(filter.from, count):min(filter.from+filter.size, count)])
}

func (c *chain) parseFilter(query url.Values) (eventFilter, error) {
	f := eventFilter{Values: query, size: defaultPageSize}
	for name, number := range map[string]*uint64{
		"from": &f.from, "size": &f.size, "shard": &f.shard, "order": &f.order, "before": &f.before, "after": &f.after,
	} {
		if text := query.Get(name); text != "" {
			var err error
			if *number, err = strconv.ParseUint(text, 10, 63); err != nil {
				return f, fmt.Errorf("Validation failed for argument '%s' (optional number is expected)", name)
			}
		}
	}
	for _, name := range []string{"address", "logAddress"} {
		if _, err := c.shardOf(query.Get(name)); err != nil && query.Get(name) != "" {
			return f, fmt.Errorf("Validation failed for argument '%s' (a bech32 address is expected)", name)
		}
	}
	if end := f.from + f.size; end > resultWindow {
		const complaint = "Result window is too large, from + size must be less than or equal to: [%d] but was [%d]"
		return f, fmt.Errorf(complaint, resultWindow, end)
	}
	return f, nil
}

func (f eventFilter) accepts(e event) bool {
	lacks := func(topic string) bool { return !slices.Contains(e.Topics, topic) }
	return matches(f.Get("address"), e.Address) &&
		matches(f.Get("logAddress"), e.LogAddress) &&
		matches(f.Get("identifier"), e.Identifier) &&
		matches(f.Get("txHash"), e.hash) &&
		matches(f.shard, uint64(e.Shard)) &&
		matches(f.order, uint64(e.Order)) &&
		f.after <= e.Timestamp && e.Timestamp <= cmp.Or(f.before, math.MaxUint64) &&
		!slices.ContainsFunc(f.Values["topics"], lacks)
}

func matches[Value comparable](wanted, found Value) bool {
	return cmp.Or(wanted, found) == found
}
