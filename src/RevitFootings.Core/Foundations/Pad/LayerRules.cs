using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Sections;

namespace RevitFootings.Core.Foundations.Pad;

/// <summary>The rules that a layer of main bars must meet: the same for choosing it and for reporting it.</summary>
internal sealed class LayerRules(FaceDemand demand, double thickness)
{
    private const LimitState Persistent = LimitState.Ultimate;

    public FaceDemand Demand => demand;

    private CodeRules Rules => demand.Method.Rules;

    private bool PoorBond => demand.IsTop && Anchorage.BondsPoorly(thickness);

    /// <summary>Whichever of the least and the greatest spacing is nearer to being broken.</summary>
    public static Ratio Spacing(CodeRules rules, double thickness, Layer layer, bool isMain, Trace? trace)
    {
        var (closest, widest) = (BarPreference.ClosestSpacing(layer.Diameter), MatSpacing.Widest(rules, thickness, isMain));
        var spacing = trace.Found("s", layer.Spacing, Unit.Millimetre, "source.geometry");
        return closest * widest > layer.Spacing * layer.Spacing
            ? new(trace.Found("s_min", closest, Unit.Millimetre, "source.code"), Math.Max(0, spacing.Value))
            : new(spacing, trace.Found("s_max", widest, Unit.Millimetre, "source.code"));
    }

    /// <summary>A bar is no thicker than its cover: EN 1992-1-1 4.4.1.2(3), BAEL A.7.2,4.</summary>
    public static Ratio Covered(Layer layer, Trace? trace) => new(
        trace.Found("Ø", layer.Diameter, Unit.Millimetre, "source.geometry"),
        trace.Found("c", Math.Min(layer.Slot.Cover, layer.Slot.EdgeCover), Unit.Millimetre, "source.geometry"));

    /// <summary>A main bar is <see cref="Covered"/>, and under the Eurocodes no thinner than 8 mm (9.8.2.1).</summary>
    public Ratio BarSize(Layer layer, Trace? trace) => !Rules.IsBael && layer.Diameter < 0.008 - 1e-9
        ? new(trace.Found("Ø_min", 0.008, Unit.Millimetre, "source.code"), trace.Found("Ø", layer.Diameter, Unit.Millimetre, "source.geometry"))
        : Covered(layer, trace);

    /// <summary>DTU 13.12: the edge must be thick enough for the bars' ends.</summary>
    public Ratio EdgeThickness(Layer layer, Trace? trace)
    {
        var diameter = trace.Given("Ø", layer.Diameter);
        return !Rules.IsBael ? default
            : new(trace.Step("h_min", Term.Max(((layer.Ends == BarEnds.Hooked ? 12 : 6) * diameter) + 0.06, 0.15), Unit.Metre), thickness);
    }

    public Term Minimum(double depth, Trace? trace) =>
        demand.Method.NeedsMinimum ? Bending.Minimum(Rules, trace.Given("C", demand.Axis.Width), trace.Given("d", depth), trace) : 0;

    /// <summary>lbd at As,required/As,provided of the design strength; under BAEL, ls.</summary>
    public Term StraightAnchorage(Layer layer, Trace? trace)
    {
        var stress = Rules.Fyd(Persistent, trace);
        stress = Rules.IsBael ? stress : stress * trace.Given("A_s,req", layer.Required) / trace.Given("A_s,prov", layer.Provided);
        return Anchorage.Design(Rules, Persistent, layer.Diameter, stress, Shape(layer, BarEnds.Straight), PoorBond, trace);
    }

    /// <summary>The anchorage that straight bars may have: λ/2, or B/4 with struts. Staggered bars may have half of it.</summary>
    public Term StraightLimit(bool byStruts, Trace? trace)
    {
        var (axis, side) = (demand.Axis, trace.Given("B", demand.Axis.Side));
        return demand.Method.HasNode && !demand.IsTop ? 0
            : byStruts ? side / 4
            : trace.Step("λ", (side / 2) - trace.Given("e_0", Math.Abs(axis.Offset)) - (PadMethod.Inset * trace.Given("b", axis.SupportSide)), Unit.Metre) / 2;
    }

    /// <summary>A hook against the height left for it; other ends against the anchorage that they may have.</summary>
    public Ratio Ends(Layer layer, bool byStruts, Trace? trace)
    {
        if (layer.Ends == BarEnds.Hooked)
        {
            var far = trace.Given("c′", layer.Slot.FarCover);
            var height = trace.Step(
                "l_max", trace.Given("h", thickness) - trace.Given("c", layer.Slot.Cover) - (trace.Given("Ø", layer.Diameter) / 2) - far, Unit.Millimetre);
            var bends = new Ratio(layer.Hook.Mandrel + (2 * layer.Diameter), Math.Max(0, demand.Axis.Side - (2 * layer.Slot.EndCover)));
            return bends.Passes ? new(trace.Found("l_leg", layer.Hook.Leg, Unit.Millimetre, "source.hook-leg"), Math.Max(0, height.Value)) : bends;
        }

        var (anchorage, limit) = (StraightAnchorage(layer, trace), StraightLimit(byStruts, trace));
        return new(anchorage, Math.Max(0, trace.Step("l_max", layer.Ends == BarEnds.Staggered ? limit / 2 : limit, Unit.Millimetre).Value));
    }

    /// <summary>The station whose anchorage is most used, and the most that any lacks without a hook. BAEL asks only for the peak.</summary>
    public (int Station, double Shortfall) Survey(Layer layer, ReadOnlySpan<TieStation> stations)
    {
        var shape = Shape(layer, layer.Ends);
        var least = Anchorage.Design(Rules, Persistent, layer.Diameter, 0, shape, PoorBond, null).Value;
        var perPull = (Rules.IsBael ? 1 : shape) * Anchorage.Basic(Rules, Persistent, layer.Diameter, 1 / (0.9 * layer.Depth * layer.Provided), PoorBond, null).Value;
        var (worst, most, shortfall, gain) = (-1, -1.0, double.MinValue, layer.Hook.Gain(layer.Diameter));
        for (var i = 0; i < stations.Length; i++)
        {
            ref readonly var station = ref stations[i];
            if (station.Pull > 0 && (station.IsPeak || !Rules.IsBael))
            {
                var (needed, room) = (Math.Max(least, perPull * station.Pull), Straight(layer, station, null).Value);
                var use = room + gain > 0 ? needed / (room + gain) : double.MaxValue;
                (worst, most) = use > most ? (i, use) : (worst, most);
                shortfall = Math.Max(shortfall, needed - room);
            }
        }

        return (worst, shortfall);
    }

    /// <summary>The force at a station, anchored on the centre line up to the end of the bar.</summary>
    public Ratio Anchored(Layer layer, in TieStation station, in PadLoading loading, Trace? trace)
    {
        var moment = station.Moment(new Cantilever(demand.Axis, loading, station.Sense), demand.Axis.Span(station.Sense, PadMethod.Inset), trace);
        var force = trace.Step("F_s", (demand.IsTop ? -moment : moment) / (0.9 * trace.Given("d", layer.Depth)), Unit.KiloNewton);
        var stress = trace.Step("σ_sd", force / trace.Given("A_s,prov", layer.Provided), Unit.MegaPascal);
        var needed = Anchorage.Design(Rules, loading.State, layer.Diameter, stress, Shape(layer, layer.Ends), PoorBond, trace);
        var room = Straight(layer, station, trace);
        room = layer.Ends == BarEnds.Hooked ? room + trace.Found("l_h", layer.Hook.Gain(layer.Diameter), Unit.Millimetre, "source.hook-gain") : room;
        return new(needed, Math.Max(0, trace.Step("l_b", room, Unit.Millimetre).Value));
    }

    /// <summary>The force at each station against what the long bars, and the short ones as bond takes hold, can carry at the station before.</summary>
    public Ratio Stagger(Layer layer, ReadOnlySpan<TieStation> stations, Trace? trace)
    {
        var (strength, full) = (layer.Provided * Rules.Fyd(Persistent, null).Value, Anchorage.Full(Rules, layer.Diameter, PoorBond));
        double Carried(double length) => strength / 2 * Math.Clamp(length / full, 0, 1);
        var worst = default(Ratio);
        for (var i = 0; i < stations.Length && layer.Ends == BarEnds.Staggered; i++)
        {
            var x = i > 0 && stations[i - 1].Sense == stations[i].Sense ? stations[i - 1].Loaded : stations[i].Loaded;
            var ratio = new Ratio(Math.Min(strength, stations[i].Pull / (0.9 * layer.Depth)), Carried(x - layer.Slot.EndCover) + Carried(x - layer.Cut));
            worst = ratio.Utilisation > worst.Utilisation ? ratio : worst;
        }

        return new(
            trace.Found("F_s", worst.Demand, Unit.KiloNewton, "source.stagger-force"),
            trace.Found("F_Rd", worst.Capacity, Unit.KiloNewton, "source.stagger-capacity"));
    }

    public CrackWidth Section(Layer layer) => new(demand.Axis.Width, thickness, layer.Depth, layer.Provided, layer.Diameter, layer.Spacing);

    private static Term Straight(Layer layer, in TieStation station, Trace? trace) =>
        trace.Given("x_0", station.Room) - trace.Given("c_end", layer.Slot.EndCover + (layer.Ends == BarEnds.Hooked ? layer.Diameter / 2 : 0));

    private double Shape(Layer layer, BarEnds ends)
    {
        var beside = Math.Min((layer.Spacing - layer.Diameter) / 2, Rules.Covers.Side);
        var straight = Math.Min(beside, demand.IsTop ? Rules.Covers.Top : Rules.Covers.Bottom);
        return ends == BarEnds.Hooked ? Anchorage.BentFactor(layer.Diameter, beside, straight) : Anchorage.StraightFactor(layer.Diameter, straight);
    }
}
