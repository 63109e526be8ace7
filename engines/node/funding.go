package main

import (
	"context"
	"crypto/ed25519"
	"encoding/hex"
	"fmt"
	"math/big"
	"strings"
	"time"

	"github.com/multiversx/mx-chain-core-go/core"
	"github.com/multiversx/mx-chain-core-go/data/api"
	"github.com/multiversx/mx-chain-core-go/data/transaction"
	"github.com/multiversx/mx-chain-go/node/chainSimulator/configs"
	"github.com/multiversx/mx-chain-go/node/chainSimulator/dtos"
)

const (
	startingAmount = 1_000_000
	egldDecimals   = 18
	testDecimals   = 6
	testTicker     = "TEST"
	issueFeeEgld   = 5
)

// treasury signs for an account that the genesis block funded. Its key ends with the process.
type treasury struct {
	*observer
	wallet *dtos.WalletKey
	nonce  uint64
}

// fund gives each account EGLD and a newly issued token by ordinary transactions, so that no state
// is written behind the node's back. It returns the token's identifier.
func (c *chain) fund(ctx context.Context, accounts []string) (string, error) {
	payer := &treasury{observer: c.shards[0], wallet: c.simulator.GetInitialWalletKeys().BalanceWallets[0]}
	supply := units(startingAmount*int64(len(accounts)), testDecimals)
	issue := callData("issue", []byte("Test"), []byte(testTicker), supply.Bytes(), []byte{testDecimals},
		[]byte("canFreeze"), []byte("false"), []byte("canUpgrade"), []byte("false"),
		[]byte("canAddSpecialRoles"), []byte("false"))
	if err := payer.send(core.ESDTSCAddress, units(issueFeeEgld, egldDecimals), issue, 60_000_000); err != nil {
		return "", err
	}
	if err := c.settle(ctx); err != nil {
		return "", err
	}
	issued, err := c.shards[metachain].GetFacadeHandler().GetAllIssuedESDTs(core.FungibleESDT)
	if err != nil || len(issued) != 1 {
		return "", fmt.Errorf("issuing %s left the tokens %v (%v)", testTicker, issued, err)
	}

	token := issued[0]
	transfer := callData(core.BuiltInFunctionESDTTransfer, []byte(token), units(startingAmount, testDecimals).Bytes())
	for _, account := range accounts {
		receiver, err := c.addresses.Decode(account)
		if err != nil {
			return "", err
		}
		if err := payer.send(receiver, units(startingAmount, egldDecimals), "", 50_000); err != nil {
			return "", err
		}
		if err := payer.send(receiver, new(big.Int), transfer, 500_000); err != nil {
			return "", err
		}
	}
	if err := c.settle(ctx); err != nil {
		return "", err
	}
	return token, c.checkFunded(accounts, token)
}

func (c *chain) checkFunded(accounts []string, token string) error {
	for _, account := range accounts {
		shard, err := c.observerOf(account)
		if err != nil {
			return err
		}
		held, _, err := shard.GetFacadeHandler().GetESDTData(account, token, 0, api.AccountQueryOptions{})
		if err != nil {
			return err
		}
		// Its EGLD was sent first.
		if held.Value.Sign() == 0 {
			return fmt.Errorf("%s received no %s", account, token)
		}
	}
	return nil
}

// send returns once the transaction is in the pool.
func (t *treasury) send(receiver []byte, value *big.Int, data string, gasLimit uint64) error {
	tools, facade := t.GetCoreComponents(), t.GetFacadeHandler()
	tx := &transaction.Transaction{
		Nonce:    t.nonce,
		Value:    value,
		SndAddr:  t.wallet.Address.Bytes,
		RcvAddr:  receiver,
		GasPrice: tools.EconomicsData().MinGasPrice(),
		GasLimit: gasLimit,
		Data:     []byte(data),
		ChainID:  []byte(configs.ChainID),
		Version:  1,
	}
	message, err := tx.GetDataForSigning(tools.AddressPubKeyConverter(), tools.TxMarshalizer(), tools.TxSignHasher())
	if err != nil {
		return err
	}
	key, err := hex.DecodeString(t.wallet.PrivateKeyHex)
	if err != nil {
		return err
	}
	tx.Signature = ed25519.Sign(ed25519.NewKeyFromSeed(key[:ed25519.SeedSize]), message)
	if err := facade.ValidateTransaction(tx); err != nil {
		return err
	}
	hash, err := core.CalculateHash(tools.InternalMarshalizer(), tools.Hasher(), tx)
	if err != nil {
		return err
	}
	if _, err := facade.SendBulkTransactions([]*transaction.Transaction{tx}); err != nil {
		return err
	}
	t.nonce++
	return t.awaitPool(hex.EncodeToString(hash))
}

// awaitPool waits for the goroutine in which the node takes a transaction in.
func (o *observer) awaitPool(hash string) (err error) {
	for range 1000 {
		if _, err = o.GetFacadeHandler().GetTransaction(hash, false); err == nil {
			return nil
		}
		time.Sleep(2 * time.Millisecond)
	}
	return err
}

func callData(function string, arguments ...[]byte) string {
	parts := []string{function}
	for _, argument := range arguments {
		parts = append(parts, hex.EncodeToString(argument))
	}
	return strings.Join(parts, "@")
}

func units(whole, decimals int64) *big.Int {
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(decimals), nil)
	return scale.Mul(scale, big.NewInt(whole))
}
