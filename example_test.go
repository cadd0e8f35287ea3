package ogive_test

import (
	"fmt"
	"log"

	"github.com/ogive-go/ogive"
)

func ExampleUse() {
	defer ogive.Use(ogive.Active()) // the present path comes back on return

	if err := ogive.Use(ogive.Generic); err != nil {
		log.Fatal(err)
	}
	fmt.Println(ogive.Active())
	// Output: generic
}
