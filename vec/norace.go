//go:build !race

package vec

func raceRead[T float]([]T)  {}
func raceWrite[T float]([]T) {}
