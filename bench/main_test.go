package main

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/catalog"
	"github.com/ogive-go/ogive/internal/workload"
)

func TestPeersAgreeWithOgive(t *testing.T) {
	timed := make(map[string]bool)
	for _, w := range workload.All() {
		timed[w.Function.Name] = true
		_, err := workload.Compare(w, allPeers(), workload.Schedule{})
		assert.NoError(t, err)
	}
	for _, d := range catalog.Distributions() {
		for _, method := range []string{"CDF", "Survival", "Prob", "Quantile"} {
			timed[d.Name+"."+method] = true // by the map, whose own test checks the peers
		}
	}
	for _, peer := range allPeers() {
		t.Logf("%s (%v) has %d functions", peer.Name, peer.Path, len(peer.Kernels))
		for name := range peer.Kernels {
			assert.True(t, timed[name], "%s has %s, which nothing times", peer.Name, name)
		}
	}
}

func TestSelectWorkloads(t *testing.T) {
	selected, err := selectWorkloads(regexp.MustCompile("^Erfc?$"))
	require.NoError(t, err)
	require.Len(t, selected, 2)
	assert.Equal(t, "Erfc", selected[1].Name())

	_, err = selectWorkloads(regexp.MustCompile("Sine"))
	assert.EqualError(t, err, `no timed function matches "Sine"`)
}

func TestFlagsThatDoNotGoTogether(t *testing.T) {
	for args, want := range map[string]string{
		"-only (":            "-only: ",
		"-rounds 0":          "-rounds must be at least 1",
		"-map -cliffs":       "-cliffs and -map do not go together",
		"-publish -only Erf": "-publish takes no -only",
		"Erf":                `unexpected argument "Erf"`,
	} {
		_, err := parse(strings.Fields(args))
		assert.ErrorContains(t, err, want)
	}
}

func TestTableShowsAVectorPeerOnlyBesideItsOwnPath(t *testing.T) {
	paths := ogive.Available()
	fastest := paths[len(paths)-1]
	peers := workload.GoPeers()
	peers = append(peers, workload.Peer{Name: "vector", Path: fastest, Kernels: peers[0].Kernels})
	workloads, err := selectWorkloads(regexp.MustCompile("^Erf$"))
	require.NoError(t, err)

	var table strings.Builder
	require.NoError(t, writeTable(&table, workloads, peers, workload.Schedule{Rounds: 1}))
	assert.Regexp(t, `\nfunction +path +Ogive +math +gonum +vector +lead\n`, table.String())
	for _, path := range paths {
		vector := "-"
		if path == fastest {
			vector = `[\d.]+`
		}
		assert.Regexp(t, fmt.Sprintf(`\nErf +%v +[\d.]+ +[\d.]+ +- +%s +[\d.]+x over \w+\n`, path, vector), table.String())
	}
}
