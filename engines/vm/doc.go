// Package vm pins MultiversX's production VM. Its scenario runner is the tool that go.mod names,
// so this module needs no code of its own.
//
// The node pins an older VM, and cannot share a module with this one.
package vm
