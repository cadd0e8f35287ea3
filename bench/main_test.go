package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/workload"
)

func TestPeersAgreeWithOgive(t *testing.T) {
	timed := make(map[string]bool)
	for _, w := range workload.All() {
		timed[w.Function.Name] = true
		_, err := workload.Compare(w, allPeers(), workload.Schedule{})
		assert.NoError(t, err)
	}
	for _, peer := range allPeers() {
		t.Logf("%s (%v) has %d functions", peer.Name, peer.Path, len(peer.Kernels))
		for name := range peer.Kernels {
			assert.True(t, timed[name], "%s has %s, which no workload times", peer.Name, name)
		}
	}
}

func TestSelectWorkloads(t *testing.T) {
	selected, err := selectWorkloads("^Erfc?$")
	require.NoError(t, err)
	require.Len(t, selected, 2)
	assert.Equal(t, "Erfc", selected[1].Name())

	_, err = selectWorkloads("(")
	assert.ErrorContains(t, err, "-only: ")
	_, err = selectWorkloads("Sine")
	assert.EqualError(t, err, `no timed function matches "Sine"`)
}

func TestTableShowsAVectorPeerOnlyBesideItsOwnPath(t *testing.T) {
	paths := ogive.Available()
	fastest := paths[len(paths)-1]
	peers := workload.GoPeers()
	peers = append(peers, workload.Peer{Name: "vector", Path: fastest, Kernels: peers[0].Kernels})
	workloads, err := selectWorkloads("^Erf$")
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
