package page

import (
	"bytes"
	"image/color"
	"os"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"

	"github.com/ogive-go/ogive"
	"github.com/ogive-go/ogive/bench/internal/processor"
)

// The colours are Okabe and Ito's, which colour-blind readers can tell apart.
var (
	ogiveGlyph = draw.GlyphStyle{Color: color.RGBA{0, 114, 178, 255}, Radius: 4, Shape: draw.CircleGlyph{}}
	peerGlyph  = draw.GlyphStyle{Color: color.RGBA{213, 94, 0, 255}, Radius: 4, Shape: draw.PyramidGlyph{}}
)

var panelTitles = map[ogive.Path]string{
	ogive.AVX512: "AVX-512", ogive.AVX2: "AVX2", ogive.NEON: "NEON", ogive.Generic: "Generic (plain Go)",
}

// saveChart draws a panel for each path, since each has a fastest peer of its own. The
// background is opaque, so the chart reads the same on light and dark pages.
func saveChart(file string, comparisons []comparison) error {
	comparisons = onlyMainRows(comparisons)
	slices.Reverse(comparisons)
	paths := fastestFirst()
	var panels []*plot.Plot
	for i, path := range paths {
		p := newPanel(comparisons, i == 0)
		if err := plotPath(p, path, comparisons); err != nil {
			return err
		}
		panels = append(panels, p)
	}
	panels[0].Legend.Add("Ogive", &plotter.Scatter{GlyphStyle: ogiveGlyph})
	panels[0].Legend.Add("fastest peer", &plotter.Scatter{GlyphStyle: peerGlyph})

	const margin, titleHeight = 6, 22
	picture := vgimg.New(11*vg.Inch, vg.Inch*vg.Length(1.4+0.28*float64(len(comparisons))))
	canvas := draw.New(picture)
	heading := panels[0].Title.TextStyle
	canvas.FillText(heading, vg.Point{X: canvas.Center().X, Y: canvas.Max.Y - margin},
		"One thread of "+processor.Name()+". Further left is faster, and each figure is the peer's time over Ogive's.")
	tiles := draw.Tiles{Rows: 1, Cols: len(panels), PadTop: margin + 2*titleHeight, PadBottom: margin, PadLeft: margin, PadRight: margin, PadX: margin}
	for i, tile := range plot.Align([][]*plot.Plot{panels}, tiles, canvas)[0] {
		panels[i].Draw(tile)
		// A plot's own title would be centred over the rows' names too.
		data := panels[i].DataCanvas(tile)
		canvas.FillText(heading, vg.Point{X: data.Center().X, Y: canvas.Max.Y - margin - titleHeight}, panelTitles[paths[i]])
	}

	var encoded bytes.Buffer
	if _, err := (vgimg.PngCanvas{Canvas: picture}).WriteTo(&encoded); err != nil {
		return err
	}
	return os.WriteFile(file, encoded.Bytes(), 0o666)
}

// plotPath joins each of a path's times to that of its fastest peer, and writes the lead beside them.
func plotPath(p *plot.Plot, path ogive.Path, comparisons []comparison) error {
	for i, c := range comparisons {
		ours := plotter.XY{X: c.Ogive[path], Y: float64(i)}
		if lead, over := c.Lead(path); over != "" {
			theirs := plotter.XY{X: c.Peers(path)[over], Y: ours.Y}
			label, err := leadLabel(lead, plotter.XY{X: max(ours.X, theirs.X), Y: ours.Y})
			if err != nil {
				return err
			}
			p.Add(&plotter.Line{XYs: plotter.XYs{ours, theirs}, LineStyle: draw.LineStyle{Color: color.Gray{150}, Width: 1.5}},
				&plotter.Scatter{XYs: plotter.XYs{theirs}, GlyphStyle: peerGlyph}, label)
		}
		p.Add(&plotter.Scatter{XYs: plotter.XYs{ours}, GlyphStyle: ogiveGlyph})
	}
	return nil
}

// leadLabel shows a loss in the peer's colour.
func leadLabel(lead float64, at plotter.XY) (*plotter.Labels, error) {
	label, err := plotter.NewLabels(plotter.XYLabels{XYs: plotter.XYs{at}, Labels: []string{figure(lead) + "×"}})
	if err != nil {
		return nil, err
	}
	style := &label.TextStyle[0]
	style.Font.Variant, style.Font.Size, style.YAlign, label.Offset.X = "Sans", 11, -0.35, 7
	if lead < 1 {
		style.Color = peerGlyph.Color
	}
	return label, nil
}

// newPanel lays out the axes, with a line for each comparison.
func newPanel(comparisons []comparison, namesRows bool) *plot.Plot {
	p := plot.New()
	p.X.Label.Text = "ns per element"
	p.X.Scale, p.X.Min, p.X.Max = plot.LogScale{}, 0.1, 20_000
	var decades plot.ConstantTicks
	for _, ns := range []float64{0.1, 1, 10, 100, 1000} {
		decades = append(decades, plot.Tick{Value: ns, Label: strconv.FormatFloat(ns, 'f', -1, 64)})
	}
	p.X.Tick.Marker = decades

	names := slices.Repeat([]string{" "}, len(comparisons)) // an empty name would have no grid line
	if namesRows {
		for i, c := range comparisons {
			names[i] = workloadNamed(c.name).Function.Name + " "
		}
	}
	p.NominalY(names...)
	p.Y.Min, p.Y.Max = -0.5, float64(len(names))-0.5
	p.Legend.Top, p.Legend.XOffs, p.Legend.Padding = true, -4, 4
	for _, style := range []*draw.TextStyle{&p.Title.TextStyle, &p.X.Label.TextStyle, &p.X.Tick.Label, &p.Y.Tick.Label, &p.Legend.TextStyle} {
		style.Font.Variant, style.Font.Size = "Sans", 12
	}
	p.Title.TextStyle.Font.Size = 13
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{200}, color.Gray{225}
	p.Add(grid)
	return p
}
