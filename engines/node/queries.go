package main

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/multiversx/mx-chain-core-go/data/vm"
)

type query struct {
	Contract  string   `json:"scAddress"`
	Function  string   `json:"funcName"`
	Caller    string   `json:"caller"`
	Value     string   `json:"value"`
	Arguments []string `json:"args"`
}

type queryAnswer struct {
	Output    *vm.VMOutputApi `json:"data"`
	BlockInfo json.RawMessage `json:"blockInfo"`
}

func (c *chain) queryRoutes() map[string]route {
	return map[string]route{
		"POST /vm-values/query":  c.wholeOutput,
		"POST /vm-values/hex":    c.firstValue(vm.AsHex),
		"POST /vm-values/string": c.firstValue(vm.AsString),
		"POST /vm-values/int":    c.firstValue(vm.AsBigIntString),
	}
}

func (c *chain) wholeOutput(r *http.Request) (any, error) {
	answer, err := c.runQuery(r)
	if err != nil {
		return nil, badRequest("executeQuery: " + err.Error())
	}
	return answer, nil
}

func (c *chain) firstValue(form vm.ReturnDataKind) route {
	return func(r *http.Request) (any, error) {
		var value any
		answer, err := c.runQuery(r)
		if err == nil {
			value, err = answer.Output.GetFirstReturnData(form)
		}
		if err != nil {
			return nil, badRequest("doGetVMValue: " + err.Error())
		}
		return object{"data": value, "blockInfo": answer.BlockInfo}, nil
	}
}

func (c *chain) runQuery(r *http.Request) (answer queryAnswer, err error) {
	var asked query
	if json.NewDecoder(r.Body).Decode(&asked) != nil {
		return answer, errors.New("invalid json request")
	}
	for _, argument := range asked.Arguments {
		if _, err := hex.DecodeString(argument); err != nil {
			return answer, fmt.Errorf("'%s' is not a valid hex string: %w", argument, err)
		}
	}
	shard, err := c.observerOf(asked.Contract)
	if err != nil {
		return answer, err
	}
	return post[queryAnswer](shard, withQuery("/vm-values/query", r), asked)
}
