module commonwheel/engines/vm

go 1.26.8

tool github.com/multiversx/mx-chain-vm-go/cmd/scenariostest

require (
	github.com/TwiN/go-color v1.4.1 // indirect
	github.com/btcsuite/btcd/btcec/v2 v2.5.0 // indirect
	github.com/btcsuite/btcd/btcutil v1.2.0 // indirect
	github.com/btcsuite/btcd/chaincfg/chainhash v1.2.0 // indirect
	github.com/cpuguy83/go-md2man/v2 v2.0.7 // indirect
	github.com/decred/dcrd/dcrec/secp256k1/v4 v4.4.1 // indirect
	github.com/denisbrodbeck/machineid v1.0.1 // indirect
	github.com/gogo/protobuf v1.3.2 // indirect
	github.com/golang/protobuf v1.5.2 // indirect
	github.com/hashicorp/golang-lru v1.0.2 // indirect
	github.com/herumi/bls-go-binary v1.37.0 // indirect
	github.com/mitchellh/mapstructure v1.5.0 // indirect
	github.com/mr-tron/base58 v1.3.0 // indirect
	github.com/multiversx/mx-chain-core-go v1.5.1 // indirect
	github.com/multiversx/mx-chain-crypto-go v1.3.2 // indirect
	github.com/multiversx/mx-chain-logger-go v1.2.0
	github.com/multiversx/mx-chain-scenario-go v1.8.0
	github.com/multiversx/mx-chain-storage-go v1.2.0 // indirect
	github.com/multiversx/mx-chain-vm-common-go v1.7.4
	github.com/multiversx/mx-chain-vm-go v1.5.54
	github.com/multiversx/mx-components-big-int v1.2.0 // indirect
	github.com/pelletier/go-toml v1.9.5 // indirect
	github.com/russross/blackfriday/v2 v2.1.0 // indirect
	github.com/urfave/cli/v2 v2.27.7 // indirect
	github.com/xrash/smetrics v0.0.0-20240521201337-686a1a2994c1 // indirect
	golang.org/x/crypto v0.54.0 // indirect
	golang.org/x/sys v0.47.0
	google.golang.org/protobuf v1.28.0 // indirect
)
