module github.com/ogive-go/ogive/capi

go 1.24.0

require (
	github.com/ogive-go/ogive v0.0.0
	github.com/stretchr/testify v1.12.1
	golang.org/x/sys v0.41.0
)

require (
	github.com/klauspost/cpuid/v2 v2.3.0 // indirect
	go.yaml.in/yaml/v3 v3.0.5 // indirect
	gonum.org/v1/gonum v0.17.0 // indirect
)

replace github.com/ogive-go/ogive => ../
