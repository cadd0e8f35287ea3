module github.com/ogive-go/ogive

go 1.24.0

require (
	github.com/biogo/hts v1.4.5
	github.com/klauspost/compress v1.19.1
	github.com/klauspost/cpuid/v2 v2.3.0 // later ones import x/sys/unix, which adds a tenth to the first build
	github.com/klauspost/pgzip v1.2.6
	github.com/stretchr/testify v1.12.1
	golang.org/x/sys v0.41.0
	golang.org/x/term v0.40.0
	golang.org/x/text v0.34.0
	gonum.org/v1/gonum v0.17.0
)

require go.yaml.in/yaml/v3 v3.0.5 // indirect
