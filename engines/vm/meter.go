package main

import (
	"encoding/hex"

	scenexec "github.com/multiversx/mx-chain-scenario-go/scenario/executor"
	model "github.com/multiversx/mx-chain-scenario-go/scenario/model"
	"github.com/multiversx/mx-chain-scenario-go/worldmock"
	vmcommon "github.com/multiversx/mx-chain-vm-common-go"
)

// meter builds the official VM and keeps its latest answer, which the executor does not pass on.
type meter struct {
	scenexec.VMBuilder
	output *vmcommon.VMOutput
}

type meteredVM struct {
	scenexec.VMInterface
	meter *meter
}

func (m *meter) NewVM(world *worldmock.MockWorld, schedule worldmock.GasScheduleMap) (scenexec.VMInterface, error) {
	vm, err := m.VMBuilder.NewVM(world, schedule)
	if err != nil {
		return nil, err
	}
	return meteredVM{VMInterface: vm, meter: m}, nil
}

func (vm meteredVM) RunSmartContractCreate(input *vmcommon.ContractCreateInput) (*vmcommon.VMOutput, error) {
	output, err := vm.VMInterface.RunSmartContractCreate(input)
	vm.meter.output = output
	return output, err
}

func (vm meteredVM) RunSmartContractCall(input *vmcommon.ContractCallInput) (*vmcommon.VMOutput, error) {
	output, err := vm.VMInterface.RunSmartContractCall(input)
	vm.meter.output = output
	return output, err
}

// gasUse is nil where there is no true figure: for a transaction that never reached the VM, such as
// a plain transfer, and for a failed query, which uses up a limit that is as good as endless.
func (m *meter) gasUse(tx *model.Transaction) *gasUse {
	if m.output == nil {
		return nil
	}
	succeeded := m.output.ReturnCode == vmcommon.Ok
	if tx.Type == model.ScQuery && !succeeded {
		return nil
	}
	use := gasUse{Receiver: tx.To.Original, Function: tx.Function, Succeeded: succeeded}
	use.Used = tx.GasLimit.Value - m.output.GasRemaining
	if tx.Type == model.ScDeploy {
		use.Receiver, use.Function = m.deployedBy(tx.From.Value), "init"
	}
	return &use
}

func (m *meter) earnedRefund() bool {
	return m.output != nil && m.output.GasRefund != nil && m.output.GasRefund.Sign() != 0
}

// deployedBy is, in hex, the contract that the sender has just deployed, or is empty if none was.
func (m *meter) deployedBy(sender []byte) string {
	for _, account := range m.output.OutputAccounts {
		if len(account.Code) > 0 && string(account.CodeDeployerAddress) == string(sender) {
			return hex.EncodeToString(account.Address)
		}
	}
	return ""
}
