package main

import (
	"io"
	"os"
	"strings"

	"golang.org/x/sys/unix"
)

// takeStandardOutput keeps standard output for reports. The executor, its logger and the VM's native
// library all print to descriptor 1, and text that a contract chose must not pass for a report.
func takeStandardOutput() (*os.File, error) {
	descriptor, err := unix.Dup(unix.Stdout)
	if err != nil {
		return nil, err
	}
	return os.NewFile(uintptr(descriptor), "reports"), unix.Dup2(unix.Stderr, unix.Stdout)
}

// captureOutput returns what is printed to descriptor 1 while work runs.
func captureOutput(work func()) (string, error) {
	reader, writer, err := os.Pipe()
	if err != nil {
		return "", err
	}
	defer reader.Close()
	err = unix.Dup2(int(writer.Fd()), unix.Stdout)
	writer.Close()
	if err != nil {
		return "", err
	}

	var text strings.Builder
	copied := make(chan error, 1)
	go func() {
		_, err := io.Copy(&text, reader)
		copied <- err
	}()
	work()
	// This closes the pipe's last writing end, which ends the copy.
	if err := unix.Dup2(unix.Stderr, unix.Stdout); err != nil {
		return "", err
	}
	err = <-copied
	return text.String(), err
}
