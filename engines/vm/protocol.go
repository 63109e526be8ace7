package main

import (
	"encoding/json"
	"io"
	"log"
)

// request asks for one scenario to be run.
type request struct {
	File      string `json:"file"`
	IgnoreGas bool   `json:"ignoreGas"`
	// Outcomes asks for the VM's whole answer to each step.
	Outcomes bool `json:"outcomes"`
}

// report is one line of output. Exactly one field is set.
type report struct {
	// Read asks for the text of a file, to be answered with a JSON string. The caller decodes
	// files, so that every engine reads an encoding alike.
	Read string `json:"read,omitempty"`
	// Step comes before a step runs, so that even a crash has a place. Steps count from 0, with
	// those of external files in the place of the step that names them.
	Step    *int     `json:"step,omitempty"`
	Gas     *gasUse  `json:"gas,omitempty"`
	Outcome *outcome `json:"outcome,omitempty"`
	Verdict *verdict `json:"verdict,omitempty"`
}

// gasUse is the cost of the step that was reported last.
type gasUse struct {
	Receiver  string `json:"receiver"`
	Function  string `json:"function"`
	Used      uint64 `json:"used,string"`
	Succeeded bool   `json:"succeeded"`
}

type verdict struct {
	Passed bool `json:"passed"`
	// Message is the parser's or the executor's own.
	Message string `json:"message"`
	// Unparsed is the file that the parser refused. Without it, the step reported last has failed.
	Unparsed   string `json:"unparsed,omitempty"`
	GasIgnored bool   `json:"gasIgnored"`
	Output     string `json:"output"`
}

// caller is the process that started this one.
type caller struct {
	in  *json.Decoder
	out *json.Encoder
}

func newCaller(in io.Reader, out io.Writer) *caller {
	return &caller{in: json.NewDecoder(in), out: json.NewEncoder(out)}
}

func (c *caller) nextRequest() (next request, err error) {
	err = c.in.Decode(&next)
	return next, err
}

func (c *caller) report(line report) {
	if err := c.out.Encode(line); err != nil {
		log.Fatalf("cannot report: %v", err)
	}
}

func (c *caller) read(path string) []byte {
	c.report(report{Read: path})
	var text string
	if err := c.in.Decode(&text); err != nil {
		log.Fatalf("got no text for %s: %v", path, err)
	}
	return []byte(text)
}
