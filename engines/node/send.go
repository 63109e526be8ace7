package main

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/multiversx/mx-chain-core-go/data/transaction"
)

// submission is a transaction whose fields the gateway would accept.
type submission struct {
	*transaction.FrontendTransaction
	from, to uint32
}

// simulation is the part of an observer's simulation that the gateway passes on. Logs are not in it.
type simulation struct {
	Status     string          `json:"status,omitempty"`
	FailReason string          `json:"failReason,omitempty"`
	Results    json.RawMessage `json:"scResults,omitempty"`
	Receipts   json.RawMessage `json:"receipts,omitempty"`
	Hash       string          `json:"hash,omitempty"`
}

func (c *chain) sendRoutes() map[string]route {
	return map[string]route{
		"POST /transaction/send":          c.send,
		"POST /transaction/send-multiple": c.sendMultiple,
		"POST /transaction/simulate":      c.simulate,
		"POST /transaction/cost":          c.cost,
	}
}

func readBody[Body any](r *http.Request) (body Body, err error) {
	if err := json.NewDecoder(r.Body).Decode(&body); err != nil {
		return body, badRequest("validation error: " + err.Error())
	}
	return body, nil
}

func (c *chain) checkFields(tx transaction.FrontendTransaction) (submission, error) {
	from, senderErr := c.shardOf(tx.Sender)
	to, receiverErr := c.shardOf(tx.Receiver)
	_, signatureErr := hex.DecodeString(tx.Signature)
	_, guardianSignatureErr := hex.DecodeString(tx.GuardianSignature)
	_, guardianErr := c.shardOf(tx.GuardianAddr)

	var err error
	switch {
	case senderErr != nil:
		err = fmt.Errorf("invalid sender address : %w", senderErr)
	case receiverErr != nil:
		err = fmt.Errorf("invalid receiver address : %w", receiverErr)
	case tx.ChainID == "":
		err = errors.New("transaction must contain chainID : no chainID")
	case tx.Version == 0:
		err = errors.New("transaction must contain version : no version")
	case signatureErr != nil:
		err = fmt.Errorf("invalid signature, could not decode hex value : %w", signatureErr)
	case guardianSignatureErr != nil:
		err = fmt.Errorf("invalid guardian signature, could not decode hex value : %w", guardianSignatureErr)
	case tx.GuardianAddr != "" && guardianErr != nil:
		err = fmt.Errorf("invalid guardian address : %w", guardianErr)
	}
	return submission{&tx, from, to}, err
}

func (c *chain) send(r *http.Request) (any, error) {
	body, err := readBody[transaction.FrontendTransaction](r)
	if err != nil {
		return nil, err
	}
	tx, err := c.checkFields(body)
	if err != nil {
		return nil, &failure{http.StatusBadRequest, codeInternal, err.Error()}
	}
	sent, err := post[json.RawMessage](c.shards[tx.from], "/transaction/send", tx)
	if refused, is := errors.AsType[*refusal](err); is {
		return nil, &failure{refused.status, codeInternal, refused.message}
	}
	c.wake()
	return sent, err
}

// sendMultiple leaves out a refused transaction in silence, and numbers the hashes among the
// transactions whose fields are well formed, as the gateway does.
func (c *chain) sendMultiple(r *http.Request) (any, error) {
	bodies, err := readBody[[]transaction.FrontendTransaction](r)
	if err != nil {
		return nil, err
	}
	var wellFormed []submission
	for _, body := range bodies {
		if tx, err := c.checkFields(body); err == nil {
			wellFormed = append(wellFormed, tx)
		}
	}
	if len(wellFormed) == 0 {
		return nil, errors.New("transaction generation failed: no valid transaction to send")
	}
	hashes := map[int]string{}
	for index, tx := range wellFormed {
		if sent, err := post[struct{ TxHash string }](c.shards[tx.from], "/transaction/send", tx); err == nil {
			hashes[index] = sent.TxHash
		}
	}
	c.wake()
	return object{"numOfSentTxs": len(hashes), "txsHashes": hashes}, nil
}

// simulate runs the transaction in the sender's shard and in the receiver's, each by itself.
func (c *chain) simulate(r *http.Request) (any, error) {
	body, err := readBody[transaction.FrontendTransaction](r)
	if err != nil {
		return nil, err
	}
	checkSignature, err := boolParameter(r, "checkSignature", true)
	if err != nil {
		return nil, err
	}
	tx, err := c.checkFields(body)
	if err != nil {
		return nil, err
	}
	target := fmt.Sprintf("/transaction/simulate?checkSignature=%t", checkSignature)
	runIn := func(shard uint32, side string) (simulation, error) {
		answer, err := post[struct{ Result simulation }](c.shards[shard], target, tx)
		if err != nil {
			err = fmt.Errorf("%w while trying to simulate on %s shard (shard %d)", err, side, shard)
		}
		return answer.Result, err
	}

	atSender, err := runIn(tx.from, "sender")
	if err != nil || tx.from == tx.to {
		return object{"result": atSender}, err
	}
	atReceiver, err := runIn(tx.to, "receiver")
	return object{"result": object{"senderShard": atSender, "receiverShard": atReceiver}}, err
}
