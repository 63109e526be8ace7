package main

import (
	"encoding/json"
	"strings"

	resolver "github.com/multiversx/mx-chain-scenario-go/scenario/expression/fileresolver"
)

// fileResolver finds the files that values name. A built contract that an editor has saved with a
// byte-order mark or as UTF-16 is decoded by the caller, as scenarios are.
type fileResolver struct {
	resolver.FileResolver
	caller *caller
}

func newFileResolver(scenarioPath string, caller *caller) fileResolver {
	return fileResolver{resolver.NewDefaultFileResolver().WithContext(scenarioPath), caller}
}

func (f fileResolver) ResolveFileValue(name string) ([]byte, error) {
	content, err := f.FileResolver.ResolveFileValue(name)
	if err == nil && strings.HasSuffix(name, ".mxsc.json") && !json.Valid(content) {
		return f.caller.read(f.ResolveAbsolutePath(name)), nil
	}
	return content, err
}
