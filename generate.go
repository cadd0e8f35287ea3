package ogive

// "go generate" in this folder rewrites all that follows from the descriptions and the catalogue.

//go:generate go run -C avo .
//go:generate go run ./internal/generate
//go:generate go run -C capi ./generate
//go:generate go generate -C capi ./python/internal/generate
//go:generate go run -C bench ./reference
