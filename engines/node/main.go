// Command node runs MultiversX's node software, three shards and the metachain, behind one gateway
// address on loopback, for engines/local-node.ts.
//
// Everything that happens on the chain is the node's own doing. This program asks for blocks, and
// stands in for the gateway and for the indexer's list of events. It never sees an account's key.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// exitBadPort tells the caller that another port may work.
const exitBadPort = 3

// ready is the line on standard output that ends the start-up.
type ready struct {
	URL       string            `json:"url"`
	TestToken string            `json:"testToken"`
	Shards    map[string]uint32 `json:"shards"`
}

func main() {
	port := flag.Int("port", 0, "the port on 127.0.0.1, or 0 for a free one")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: node [--port N] ADDRESS...")
		fmt.Fprintln(os.Stderr, "Runs a fresh chain on which the addresses are funded, until standard input closes.")
		flag.PrintDefaults()
	}
	flag.Parse()

	listener, err := net.Listen("tcp4", fmt.Sprintf("127.0.0.1:%d", *port))
	if err != nil {
		fmt.Fprintln(os.Stderr, errors.Unwrap(err))
		os.Exit(exitBadPort)
	}
	if err := run(untilInputCloses(), listener, flag.Args()); err != nil && !errors.Is(err, context.Canceled) {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// untilInputCloses ends with the parent, however that dies.
func untilInputCloses() context.Context {
	ctx, stop := context.WithCancel(context.Background())
	go func() {
		_, _ = io.Copy(io.Discard, os.Stdin)
		stop()
	}()
	return ctx
}

func run(ctx context.Context, listener net.Listener, accounts []string) error {
	folder, err := os.MkdirTemp("", "commonwheel-node-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)

	chain, err := startChain(ctx, folder)
	if err != nil {
		return fmt.Errorf("starting the shards: %w", err)
	}
	// No sooner than this, since each VM that the node creates resets the handling of every signal.
	signal.Ignore(syscall.SIGPIPE)
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()

	started := ready{URL: "http://" + listener.Addr().String(), Shards: map[string]uint32{}}
	for _, account := range accounts {
		if started.Shards[account], err = chain.shardOf(account); err != nil {
			return fmt.Errorf("%q is not an address: %w", account, err)
		}
	}
	if started.TestToken, err = chain.fund(ctx, accounts); err != nil {
		return fmt.Errorf("funding the accounts: %w", err)
	}

	failed := make(chan error, 2)
	server := http.Server{Handler: newFront(chain), ReadHeaderTimeout: time.Minute}
	go func() { failed <- server.Serve(listener) }()
	go func() { failed <- chain.produce(ctx) }()
	if err := json.NewEncoder(os.Stdout).Encode(started); err != nil {
		return err
	}
	return <-failed
}
