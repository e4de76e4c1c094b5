using RevitFootings.Core.Geometry;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Sections;

namespace RevitFootings.Core.Foundations;

/// <summary>The moments and shears of a cap in one direction, from the balance of all that lies beyond each section.</summary>
internal sealed class CapSections(Cap cap, Point2 along)
{
    private readonly double breadth = cap.Outline.Extent(along.Across()) is var extent ? extent.To - extent.From : 0;

    /// <summary>The whole width of the cap. Each moment is scaled to it from the width that works, since the bars are evenly spread.</summary>
    public double Breadth => breadth;

    /// <summary>The worst moment of each limit state, on the underside or on the top.</summary>
    public List<SectionMoment> Moments(bool sagging)
    {
        var areas = cap.Context.Areas;
        double Inset(int i) => (cap.Context.MaterialOf(i) == SupportMaterial.Concrete ? 0.35 : 0.25) * Cap.Side(areas[i], along);
        var inside = areas.SelectMany((area, i) => (double[])[area.At.Dot(along) - Inset(i), area.At.Dot(along) + Inset(i)]).ToList();
        var overPiles = cap.Piles.Positions.Select(pile => pile.Dot(along)).Where(at => !areas.Where((area, i) => Math.Abs(area.At.Dot(along) - at) < Inset(i)).Any());
        var cuts = Cuts(inside.Concat(overPiles));
        return
        [
            .. cap.SteelLoads.GroupBy(load => load.State).Select(loads =>
            {
                var (load, cut) = loads.SelectMany(load => cuts.Select(cut => (load, cut))).MaxBy(pair => Moment(pair.load, pair.cut, sagging, null).Value);
                return new SectionMoment(load.Name, load.State, Moment(load, cut, sagging, null).Value, trace => Moment(load, cut, sagging, trace));
            }),
        ];
    }

    /// <summary>Adds the one-way shear at the faces of the supports and piles.</summary>
    /// <param name="checks">Where to.</param>
    /// <param name="id">Of the check.</param>
    /// <param name="loads">Ultimate ones.</param>
    /// <param name="bottom">The depth and steel ratio for an upward shear; null where struts carry it.</param>
    /// <param name="top">The same for a downward one.</param>
    public void AddShear(CheckList checks, string id, IEnumerable<CapLoad> loads, (double Depth, double Ratio)? bottom, (double Depth, double Ratio) top)
    {
        var areas = cap.Context.Areas;
        var faces = areas.SelectMany(area => (double[])[area.At.Dot(along) - (Cap.Side(area, along) / 2), area.At.Dot(along) + (Cap.Side(area, along) / 2)])
            .Concat(cap.Piles.Positions.SelectMany(pile => (double[])[pile.Dot(along) - (cap.Piles.Diameter / 2), pile.Dot(along) + (cap.Piles.Diameter / 2)])
                .Where(at => areas.All(area => Math.Abs(area.At.Dot(along) - at) >= Cap.Side(area, along) / 2)));
        foreach (var cut in Cuts(faces))
        {
            checks.Add(id, Shear.Clause(cap.Rules), Unit.KiloNewton, loads, (load, trace) =>
            {
                var shear = ShearAt(load, cut, (bottom ?? top).Depth);

                // Between several supports either face may be in tension.
                var (depth, ratio) = areas.Count > 1 && bottom is { } under ? (Math.Min(under.Depth, top.Depth), Math.Min(under.Ratio, top.Ratio))
                    : shear > 0 ? bottom ?? top
                    : top;
                return new(
                    trace.Found("V_Ed", shear > 0 && bottom is null ? 0 : Math.Abs(shear), Unit.KiloNewton, "source.cap-shear"),
                    Shear.Resistance(cap.Rules, load.State, trace.Found("b_eff", cut.Width, Unit.Metre, "source.cap-width"), trace.Given("d", depth), ratio, trace));
            });
        }
    }

    /// <summary>Each faces away from the supports. Between two it faces both ways, since the piles of either side may draw on the lesser width.</summary>
    private List<Cut> Cuts(IEnumerable<double> places)
    {
        var (first, last) = (cap.Context.Areas.Min(area => area.At.Dot(along)), cap.Context.Areas.Max(area => area.At.Dot(along)));
        var distinct = places.DistinctBy(at => Math.Round(at, 4)).ToList();
        return [.. distinct.Where(at => at >= first).Select(at => CutAt(along, at)), .. distinct.Where(at => at < last).Select(at => CutAt(along * -1, -at))];
    }

    private Cut CutAt(Point2 outward, double at)
    {
        var part = cap.Outline.Beyond(outward, at).Moments;
        var sideways = outward.Across() * -1;
        var (from, to) = cap.Outline.Chord(sideways, at);

        // A pile draws on no more than three diameters of the section, or on what a 45° spread reaches.
        var half = Math.Max(1.5 * cap.Piles.Diameter, (cap.Piles.Diameter / 2) + cap.Thickness);
        var (width, reached) = (0.0, from);
        foreach (var place in cap.Piles.Positions.Where(pile => pile.Dot(outward) > at).Select(pile => pile.Dot(sideways)).Order())
        {
            var (start, end) = (Math.Max(reached, place - half), Math.Min(to, place + half));
            (width, reached) = (width + Math.Max(0, end - start), Math.Max(reached, end));
        }

        var lever = (part.X * outward.X) + (part.Y * outward.Y) - (part.Area * at);
        return new(outward, at, Math.Max(0.01, width > 0 ? width : to - from), part.Area / cap.Outline.Area, lever / cap.Outline.Area);
    }

    /// <summary>About the compressed face, so that horizontal forces count.</summary>
    private Term Moment(CapLoad load, Cut cut, bool sagging, Trace? trace)
    {
        var (piles, others) = (0.0, load.Weight * cut.WeightLever);
        for (var i = 0; i < load.Reactions.Length; i++)
        {
            if (cap.Piles.Positions[i].Dot(cut.Outward) - cut.At is > 1e-9 and var arm)
            {
                piles += (load.Reactions[i] * arm) + (sagging ? Math.Max(0, -load.Horizontal.Dot(cut.Outward)) * cap.Thickness / load.Reactions.Length : 0);
            }
        }

        for (var i = 0; i < cap.Context.Areas.Count; i++)
        {
            if (cap.Context.Areas[i].At.Dot(cut.Outward) - cut.At is > 0 and var arm)
            {
                var forces = load.Combination.Forces[i].ToOrigin((cut.Outward * arm).At(sagging ? 0 : cap.Thickness));
                others += new Point2(forces.My, -forces.Mx).Dot(cut.Outward);
            }
        }

        trace.Found("s", cut.At * cut.Outward.Dot(along), Unit.Metre, "source.cap-section");
        var up = trace.Found("M_p", piles, Unit.KiloNewtonMetre, "source.piles-beyond");
        var down = trace.Found("M_w", others, Unit.KiloNewtonMetre, "source.loads-beyond");
        var moment = Term.Max(0, sagging ? up - down : down - up);
        return trace.Step("M_Ed", moment * trace.Given("B", breadth) / trace.Found("b_eff", cut.Width, Unit.Metre, "source.cap-width"), Unit.KiloNewtonMetre);
    }

    /// <summary>Upwards. Under the Eurocodes, piles near a lone support count for av/2d (6.2.2(6)), and the weights then bring no relief.</summary>
    private double ShearAt(CapLoad load, Cut cut, double depth)
    {
        var (areas, diameter) = (cap.Context.Areas, cap.Piles.Diameter);
        var face = areas[0].At.Dot(cut.Outward) + (Cap.Side(areas[0], along) / 2);
        var (whole, reduced) = (-load.Weight * cut.WeightShare, 0.0);
        for (var i = 0; i < load.Reactions.Length; i++)
        {
            var at = cap.Piles.Positions[i].Dot(cut.Outward);
            var part = load.Reactions[i] * Math.Clamp(0.5 + ((at - cut.At) / diameter), 0, 1);
            (whole, reduced) = (whole + part, reduced + (Math.Max(0, part) * Math.Clamp((at - (0.3 * diameter) - face) / (2 * depth), 0.25, 1)));
        }

        for (var i = 0; i < areas.Count; i++)
        {
            whole -= load.Combination.Forces[i].N * Math.Clamp(0.5 + ((areas[i].At.Dot(cut.Outward) - cut.At) / Cap.Side(areas[i], along)), 0, 1);
        }

        return whole > 0 && areas.Count == 1 && !cap.Rules.IsBael ? Math.Min(whole, reduced) : whole;
    }

    /// <summary>A section; the weight beyond it and that weight's moment are per unit of the whole weight.</summary>
    private sealed record Cut(Point2 Outward, double At, double Width, double WeightShare, double WeightLever);
}
