package main

import (
	logger "github.com/multiversx/mx-chain-logger-go"
	scenexec "github.com/multiversx/mx-chain-scenario-go/scenario/executor"
	parse "github.com/multiversx/mx-chain-scenario-go/scenario/json/parse"
	model "github.com/multiversx/mx-chain-scenario-go/scenario/model"
	vmscenario "github.com/multiversx/mx-chain-vm-go/scenario"
)

// run is one scenario in a world of its own. It follows externalSteps itself, since the executor
// would read those files from disk and not say which of their steps failed.
type run struct {
	caller   *caller
	executor *scenexec.ScenarioExecutor
	meter    *meter
	request  request
	// checkGas is the setting of the file that was opened last, even once that file has ended.
	// That is how the executor treats it.
	checkGas bool
	steps    int
	verdict  verdict
}

func runScenario(request request, caller *caller) verdict {
	// A step with displayLogs changes the level for the whole process.
	_ = logger.SetLogLevel("*:INFO")
	meter := &meter{VMBuilder: vmscenario.NewScenarioVMHostBuilder()}
	r := run{caller: caller, executor: scenexec.NewScenarioExecutor(meter), meter: meter, request: request}

	if err := r.runFile(request.File, func(own bool) bool { return own }); err != nil {
		r.verdict.Message = err.Error()
	} else {
		r.verdict.Passed = true
	}
	r.executor.Close()
	return r.verdict
}

// runFile runs a file's steps. Given the file's own traceGas, tracing tells whether to trace them.
func (r *run) runFile(path string, tracing func(own bool) bool) error {
	files := newFileResolver(path, r.caller)
	parser := parse.NewParser(files, r.executor.GetVMType())
	scenario, err := parser.ParseScenarioFile(r.caller.read(path))
	if err != nil {
		r.verdict.Unparsed = path
		return err
	}
	// Only the first call has an effect, so the outermost file picks the schedule.
	if err := r.executor.InitVM(scenario.GasSchedule); err != nil {
		return err
	}
	r.checkGas = scenario.CheckGas
	traceGas := tracing(scenario.TraceGas)

	for _, step := range scenario.Steps {
		if external, ok := step.(*model.ExternalStepsStep); ok {
			traceInside := external.TraceGas == model.TrueValue || external.TraceGas == model.Undefined && traceGas
			err = r.runFile(files.ResolveAbsolutePath(external.Path), func(bool) bool { return traceInside })
		} else {
			err = r.runStep(step, traceGas, files)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *run) runStep(step model.Step, traceGas bool, files fileResolver) error {
	r.caller.report(report{Step: new(r.steps)})
	r.steps++

	tx, isTx := step.(*model.TxStep)
	impliedNoRefund := false
	if isTx && r.request.IgnoreGas && tx.ExpectedResult != nil {
		impliedNoRefund = r.setGasAside(tx.ExpectedResult)
	}
	r.meter.output = nil
	// The executor takes its settings only from a scenario, so each step goes in one of its own.
	alone := model.Scenario{Steps: []model.Step{step}, CheckGas: r.checkGas, TraceGas: traceGas, IsNewTest: true}
	err := r.executor.RunScenario(&alone, files)
	if impliedNoRefund && r.meter.earnedRefund() {
		r.verdict.GasIgnored = true
	}
	if isTx {
		if use := r.meter.gasUse(tx.Tx); use != nil {
			r.caller.report(report{Gas: use})
		}
	}
	if r.request.Outcomes && r.meter.output != nil {
		r.caller.report(report{Outcome: outcomeOf(r.meter.output)})
	}
	return err
}

// setGasAside drops the gas figures that the executor would compare. A refund that is left out is
// expected to be zero, and counts as a figure only once the step turns out to earn one.
func (r *run) setGasAside(expected *model.TransactionResult) (impliedNoRefund bool) {
	statesGas := r.checkGas && !expected.Gas.IsUnspecified() && !expected.Gas.IsStar
	statesRefund := !expected.Refund.IsUnspecified() && !expected.Refund.IsStar
	if statesGas || statesRefund {
		r.verdict.GasIgnored = true
	}
	expected.Gas.IsStar, expected.Refund.IsStar = true, true
	return expected.Refund.IsUnspecified()
}
