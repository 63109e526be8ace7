// Command go-vm runs scenarios on MultiversX's production VM, for scenario-runner/go-vm.
//
// Parsing, execution and every check are the official libraries' own. This program adds what their
// stock runner does not tell: which step failed, and what each call cost.
//
// The node pins an older VM, and cannot share a module with this one.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
)

func main() {
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "Runs the scenarios named on standard input, and reports in JSON lines.")
	}
	flag.Parse()
	if err := serve(); err != nil {
		log.Fatal(err)
	}
}

// serve does not recover from a panic, as the VM keeps state outside Go that the next scenario
// could not trust. The caller starts another process.
func serve() error {
	reports, err := takeStandardOutput()
	if err != nil {
		return err
	}
	caller := newCaller(os.Stdin, reports)
	for {
		request, err := caller.nextRequest()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		var result verdict
		output, err := captureOutput(func() { result = runScenario(request, caller) })
		if err != nil {
			return err
		}
		result.Output = output
		caller.report(report{Verdict: &result})
	}
}
