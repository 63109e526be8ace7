package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"path/filepath"

	"github.com/gin-gonic/gin"
	"github.com/multiversx/mx-chain-go/api/groups"
	"github.com/multiversx/mx-chain-go/api/shared"
	"github.com/multiversx/mx-chain-go/common"
	"github.com/multiversx/mx-chain-go/node/chainSimulator/process"
)

// observer is one shard's node with its own HTTP API, which is called in memory and has no port.
type observer struct {
	process.NodeHandler
	api http.Handler
}

// refusal is an observer's answer other than 200.
type refusal struct {
	status  int
	message string
}

func (r *refusal) Error() string { return r.message }

func newObserver(node process.NodeHandler, config string) (*observer, error) {
	facade := node.GetFacadeHandler()
	open, configErr := common.LoadApiConfig(filepath.Join(config, "api.toml"))
	address, addressErr := groups.NewAddressGroup(facade)
	block, blockErr := groups.NewBlockGroup(facade)
	network, networkErr := groups.NewNetworkGroup(facade)
	transaction, transactionErr := groups.NewTransactionGroup(facade)
	values, valuesErr := groups.NewVmValuesGroup(facade)
	if err := errors.Join(configErr, addressErr, blockErr, networkErr, transactionErr, valuesErr); err != nil {
		return nil, err
	}

	gin.SetMode(gin.ReleaseMode)
	engine := gin.New()
	for path, group := range map[string]shared.GroupHandler{
		"/address":     address,
		"/block":       block,
		"/network":     network,
		"/transaction": transaction,
		"/vm-values":   values,
	} {
		group.RegisterRoutes(engine.Group(path), *open)
	}
	return &observer{node, engine}, nil
}

func get[Data any](o *observer, target string) (Data, error) {
	return exchange[Data](o, http.MethodGet, target, nil)
}

func post[Data any](o *observer, target string, body any) (data Data, err error) {
	encoded, err := json.Marshal(body)
	if err != nil {
		return data, err
	}
	return exchange[Data](o, http.MethodPost, target, encoded)
}

func exchange[Data any](o *observer, method, target string, body []byte) (data Data, err error) {
	request, err := http.NewRequest(method, target, bytes.NewReader(body))
	if err != nil {
		return data, err
	}
	recorder := httptest.NewRecorder()
	o.api.ServeHTTP(recorder, request)

	var answer envelope[Data]
	if err := json.Unmarshal(recorder.Body.Bytes(), &answer); err != nil {
		return data, fmt.Errorf("the observer answered %d without JSON: %w", recorder.Code, err)
	}
	if recorder.Code != http.StatusOK {
		return data, &refusal{recorder.Code, answer.Error}
	}
	return answer.Data, nil
}
