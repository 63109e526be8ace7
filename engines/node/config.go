package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"

	"github.com/multiversx/mx-chain-go/node/chainSimulator"
)

// copyConfig copies the configuration that comes with the node's module, since the node rewrites
// some of it and Go's module cache is read-only.
func copyConfig(folder string) (string, error) {
	module, err := nodeModule()
	if err != nil {
		return "", err
	}
	original, copied := filepath.Join(module, "cmd", "node", "config"), filepath.Join(folder, "stock")
	if err := os.CopyFS(copied, os.DirFS(original)); err != nil {
		return "", fmt.Errorf("copying the node's configuration from %s: %w", original, err)
	}
	return copied, nil
}

// nodeModule is the folder that the node was compiled from, as the program itself records it.
func nodeModule() (string, error) {
	entry := reflect.ValueOf(chainSimulator.NewChainSimulator).Pointer()
	source, _ := runtime.FuncForPC(entry).FileLine(entry)
	module := filepath.Join(filepath.Dir(source), "..", "..")
	if filepath.IsAbs(module) {
		return module, nil
	}
	// A build with -trimpath records paths from the root of the cache.
	cache, err := exec.Command("go", "env", "GOMODCACHE").Output()
	if err != nil {
		return "", fmt.Errorf("asking Go for its module cache: %w", err)
	}
	return filepath.Join(strings.TrimSpace(string(cache)), module), nil
}
