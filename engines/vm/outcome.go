package main

import (
	"encoding/hex"

	vmcommon "github.com/multiversx/mx-chain-vm-common-go"
)

// outcome is the VM's answer to the step that was reported last. Bytes are in hex.
type outcome struct {
	Status  int        `json:"status"`
	Message string     `json:"message"`
	Results []string   `json:"results"`
	Logs    []logEntry `json:"logs"`
	GasLeft uint64     `json:"gasLeft,string"`
	Refund  string     `json:"refund"`
}

type logEntry struct {
	Address    string   `json:"address"`
	Identifier string   `json:"identifier"`
	Topics     []string `json:"topics"`
	Data       []string `json:"data"`
}

func outcomeOf(output *vmcommon.VMOutput) *outcome {
	logs := make([]logEntry, len(output.Logs))
	for index, entry := range output.Logs {
		logs[index] = logEntry{
			Address:    hex.EncodeToString(entry.Address),
			Identifier: string(entry.Identifier),
			Topics:     hexList(entry.Topics),
			Data:       hexList(entry.Data),
		}
	}
	return &outcome{
		Status:  int(output.ReturnCode),
		Message: output.ReturnMessage,
		Results: hexList(output.ReturnData),
		Logs:    logs,
		GasLeft: output.GasRemaining,
		Refund:  output.GasRefund.String(),
	}
}

func hexList(values [][]byte) []string {
	list := make([]string, len(values))
	for index, value := range values {
		list[index] = hex.EncodeToString(value)
	}
	return list
}
