package page

import (
	"bytes"
	"fmt"
	"image/color"
	"strconv"
	"strings"
	"unicode/utf8"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
)

// A band colours the leads from its own up to the next band's.
type band struct {
	from      float64
	fill, ink color.Color
}

// Orange against blue suits colour-blind readers.
var (
	bands = []band{
		{0, color.RGBA{200, 70, 0, 255}, color.White},
		{1, color.RGBA{250, 175, 110, 255}, color.Black},
		{3, color.RGBA{253, 232, 200, 255}, color.Black},
		{5, color.RGBA{210, 228, 243, 255}, color.Black},
		{10, color.RGBA{145, 192, 225, 255}, color.Black},
		{30, color.RGBA{45, 120, 185, 255}, color.White},
		{100, color.RGBA{10, 65, 130, 255}, color.White},
	}
	noPeer = band{0, color.Gray{225}, color.Black}
)

func bandOf(lead float64) band {
	found := noPeer
	for _, b := range bands {
		if lead > 0 && lead >= b.from {
			found = b
		}
	}
	return found
}

var pathTitles = map[string]string{"avx512": "AVX-512", "avx2": "AVX2", "neon": "NEON", "generic": "Plain Go"}

// The layout, in points.
const (
	rowHeight, cellWidth, labelWidth vg.Length = 14, 37, 160
	gap, margin, headHeight          vg.Length = 8, 10, 5 * rowHeight
)

// heatMap draws the map as a PNG, with the distributions in two panels side by side. The
// background is opaque, so it reads the same on light and dark pages.
func heatMap(cells []record, processor string) ([]byte, error) {
	paths, tasks, distributions := distinct(cells, "Path"), distinct(cells, "Task"), distinct(cells, "Distribution")
	rowsOf := func(distribution string) int {
		return 1 + len(distinct(where(cells, "Distribution", distribution), "Region"))
	}
	var left, right, split int
	for _, d := range distributions {
		right += rowsOf(d)
	}
	for ; left+rowsOf(distributions[split]) < right; split++ {
		left, right = left+rowsOf(distributions[split]), right-rowsOf(distributions[split])
	}

	pathWidth := vg.Length(len(tasks))*cellWidth + gap
	panelWidth := labelWidth + vg.Length(len(paths))*pathWidth + gap
	picture := vgimg.NewWith(vgimg.UseDPI(108), vgimg.UseWH(2*(panelWidth+margin-gap), headHeight+vg.Length(max(left, right))*rowHeight+2*margin))
	s := sheet{draw.New(picture)}
	s.write(margin, margin, 12, color.Black, text.XLeft,
		"Ogive's lead over the faster of Boost.Math and Rmath that is right to four digits, on one thread of "+processor)
	s.legend(margin, margin+1.4*rowHeight)

	for i, panel := range [][]string{distributions[:split], distributions[split:]} {
		x, y := margin+vg.Length(i)*panelWidth, margin+headHeight
		column := func(path, task int) vg.Length {
			return x + labelWidth + vg.Length(path)*pathWidth + vg.Length(task)*cellWidth
		}
		for p, path := range paths {
			s.write(column(p, 0)+(pathWidth-gap)/2, y-2*rowHeight, 11, color.Black, text.XCenter, pathTitles[path])
			for t, task := range tasks {
				s.write(column(p, t)+cellWidth/2, y-rowHeight, 9, color.Black, text.XCenter, task)
			}
		}
		for _, distribution := range panel {
			s.write(x, y, 11, color.Black, text.XLeft, distribution)
			y += rowHeight
			own := where(cells, "Distribution", distribution)
			for _, region := range distinct(own, "Region") {
				s.write(x+gap, y, 9, color.Gray{70}, text.XLeft, shortLabel(region))
				for p, path := range paths {
					for t, cell := range where(where(own, "Region", region), "Path", path) {
						lead := cell.number("Lead")
						s.box(column(p, t), y, cellWidth, bandOf(lead), shortLead(lead))
					}
				}
				y += rowHeight
			}
		}
	}
	var encoded bytes.Buffer
	_, err := vgimg.PngCanvas{Canvas: picture}.WriteTo(&encoded)
	return encoded.Bytes(), err
}

// shortLabel keeps only the first field of a region's name that would not fit.
func shortLabel(region string) string {
	if first, _, _ := strings.Cut(region, ", "); utf8.RuneCountInString(region) > 32 {
		return first + ", …"
	}
	return region
}

func shortLead(lead float64) string {
	switch {
	case lead == 0:
		return "–"
	case lead < 10:
		return strconv.FormatFloat(lead, 'f', 1, 64)
	}
	return strconv.FormatFloat(lead, 'f', 0, 64)
}

// A sheet is drawn on in rows, which are placed by their distance from its top.
type sheet struct{ draw.Canvas }

func (s sheet) write(x, y, size vg.Length, ink color.Color, align text.XAlignment, words string) {
	style := text.Style{
		Color: ink, Font: font.Font{Typeface: "Liberation", Variant: "Sans", Size: size},
		XAlign: align, YAlign: text.YCenter, Handler: plot.DefaultTextHandler,
	}
	s.FillText(style, vg.Point{X: x, Y: s.Max.Y - y - rowHeight/2}, words)
}

func (s sheet) box(x, y, width vg.Length, b band, words string) {
	top, bottom, end := s.Max.Y-y, s.Max.Y-y-rowHeight+1, x+width-1
	s.FillPolygon(b.fill, []vg.Point{{X: x, Y: top}, {X: end, Y: top}, {X: end, Y: bottom}, {X: x, Y: bottom}})
	s.write(x+width/2, y, 9, b.ink, text.XCenter, words)
}

func (s sheet) legend(x, y vg.Length) {
	const width = 2 * cellWidth
	for i, b := range bands {
		words := fmt.Sprintf("from %v×", b.from)
		if i == 0 {
			words = "a loss"
		}
		s.box(x, y, width, b, words)
		x += width
	}
	s.box(x+gap, y, width, noPeer, "no peer is right")
}
