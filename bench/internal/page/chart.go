package page

import (
	"image/color"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/internal/workload"
)

// charted names a workload or two of each kind.
var charted = []string{
	"Erf", "Erfc", "Erfinv", "Ndtr", "Ndtri", "Ndtr32", "Lgam",
	"Igam (mixed)", "Igaminv (mixed)", "Poisson.Quantile (mixed)",
	"Incbet (mixed)", "Incbi (mixed)", "StudentsT.Survival (mixed)", "Binomial.CDF (mixed)",
	"NoncentralChiSquared.CDF (mixed)", "NoncentralT.CDF (mixed)", "Gdtrib (mixed)",
}

// The colours are Okabe and Ito's, which colour-blind readers can tell apart.
var (
	peerGlyph  = draw.GlyphStyle{Color: color.RGBA{213, 94, 0, 255}, Radius: 5, Shape: draw.PyramidGlyph{}}
	pathGlyphs = map[ogive.Path]draw.GlyphStyle{
		ogive.AVX512:  {Color: color.RGBA{0, 114, 178, 255}, Radius: 4.5, Shape: draw.CircleGlyph{}},
		ogive.NEON:    {Color: color.RGBA{0, 114, 178, 255}, Radius: 4.5, Shape: draw.CircleGlyph{}},
		ogive.AVX2:    {Color: color.RGBA{86, 180, 233, 255}, Radius: 4, Shape: draw.BoxGlyph{}},
		ogive.Generic: {Color: color.Gray{70}, Radius: 4, Shape: draw.RingGlyph{}},
	}
)

// saveChart plots each path's time and the fastest peer's. The background is
// opaque, so the chart reads the same on light and dark pages.
func saveChart(file string, comparisons []comparison) error {
	comparisons = slices.DeleteFunc(slices.Clone(comparisons), func(c comparison) bool { return !slices.Contains(charted, c.name) })
	slices.Reverse(comparisons)
	p := newChart(comparisons)

	series := func(name string, glyph draw.GlyphStyle, ns func(comparison) float64) {
		dots := &plotter.Scatter{GlyphStyle: glyph}
		for i, c := range comparisons {
			if x := ns(c); x > 0 {
				dots.XYs = append(dots.XYs, plotter.XY{X: x, Y: float64(i)})
			}
		}
		p.Add(dots)
		p.Legend.Add(name, dots)
	}
	paths := fastestFirst()
	for _, path := range paths {
		series("Ogive, "+path.String(), pathGlyphs[path], func(c comparison) float64 { return c.Ogive[path] })
	}
	series("fastest peer", peerGlyph, func(c comparison) float64 {
		_, over := c.Lead(paths[0])
		return c.Peers(paths[0])[over]
	})
	return p.Save(9*vg.Inch, 5.5*vg.Inch, file)
}

// newChart lays out the axes, with a line for each comparison.
func newChart(comparisons []comparison) *plot.Plot {
	p := plot.New()
	p.Title.Text = "One thread of " + workload.Processor()
	p.Title.Padding = 8
	p.X.Label.Text = "ns per element (further left is faster)"
	p.X.Scale, p.X.Min, p.X.Max = plot.LogScale{}, 0.1, 10_000
	var decades plot.ConstantTicks
	for _, ns := range []float64{0.1, 1, 10, 100, 1000, 10_000} {
		decades = append(decades, plot.Tick{Value: ns, Label: strconv.FormatFloat(ns, 'f', -1, 64)})
	}
	p.X.Tick.Marker = decades

	var names []string
	for _, c := range comparisons {
		names = append(names, " "+workloadNamed(c.name).Function.Name+" ")
	}
	p.NominalY(names...)
	p.Y.Min, p.Y.Max = -0.5, float64(len(names))-0.5
	p.Legend.Top, p.Legend.XOffs, p.Legend.Padding = true, -8, 4
	for _, style := range []*draw.TextStyle{&p.Title.TextStyle, &p.X.Label.TextStyle, &p.X.Tick.Label, &p.Y.Tick.Label, &p.Legend.TextStyle} {
		style.Font.Variant, style.Font.Size = "Sans", 12
	}
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{200}, color.Gray{225}
	p.Add(grid)
	return p
}
