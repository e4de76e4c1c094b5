using RevitFootings.Core.Codes;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Soil;

namespace RevitFootings.Core.Foundations;

/// <summary>A slab on the soil, with the beams that stand on it.</summary>
internal sealed class Bedding
{
    private readonly DesignContext context;
    private readonly double thickness;
    private readonly double beamArea;
    private readonly IReadOnlyList<Situation> situations;
    private readonly (Burden All, double Beams) heavy;
    private readonly (Burden All, double Beams) light;

    /// <param name="context">The foundation.</param>
    /// <param name="footprint">The slab's plan.</param>
    /// <param name="thickness">The slab's.</param>
    /// <param name="supportArea">Where no backfill lies.</param>
    /// <param name="beamArea">The beams' plan, crossings counted once.</param>
    /// <param name="beamHeight">From the underside.</param>
    public Bedding(DesignContext context, Footprint footprint, double thickness, double supportArea, double beamArea = 0, double beamHeight = 0)
    {
        (this.context, Footprint, this.thickness, this.beamArea, Top) = (context, footprint, thickness, beamArea, Math.Max(thickness, beamHeight));
        var (soil, concrete, rise) = (context.Settings.Soil, context.Settings.Code.ConcreteWeight, Top - thickness);
        (Burden, double) Weigh(SoilSettings ground)
        {
            var slab = Burden.OfSlab(ground, concrete, footprint.Area, thickness, supportArea);
            var beams = (concrete * beamArea * rise) - (ground.UnitWeight * Math.Max(0, beamArea - supportArea) * Math.Clamp(slab.Depth - thickness, 0, rise));
            return (slab with { Weight = slab.Weight + beams }, beams);
        }

        // A raft below ground may floor a basement, so its backfill is never counted on to hold it down.
        MayBeHollow = context.Foundation.Kind == FoundationKind.Raft && soil.Depth > thickness;
        heavy = Weigh(soil);
        light = MayBeHollow ? Weigh(soil with { UnitWeight = 0 }) : heavy;
        situations = MayBeHollow
            ? [.. context.Combinations.SelectMany(combination => (Situation[])[new(combination, false), new(combination, true)])]
            : context.Situations;
    }

    public Footprint Footprint { get; }

    public double Buoyancy => light.All.Buoyancy;

    /// <summary>It is checked both with and without the ground above it.</summary>
    public bool MayBeHollow { get; }

    /// <summary>The level at which the supports' forces act.</summary>
    public double Top { get; }

    /// <summary>Under forces given at the centroid of its underside.</summary>
    public BaseLoading Under(Situation situation, Forces applied) => new(situation, Footprint, Weights(situation).All, applied, context.Settings.Soil.Basis);

    /// <summary>Under all the supports.</summary>
    public BaseLoading Under(Situation situation)
    {
        Forces sum = default;
        for (var i = 0; i < context.Areas.Count; i++)
        {
            sum += situation.Combination.Forces[i].ToOrigin((context.Areas[i].At - Footprint.Centre).At(Top));
        }

        // Loads that balance leave rounding, which is no moment.
        static double Clean(double moment) => Math.Abs(moment) < 1e-11 ? 0 : moment;
        return Under(situation, sum with { Mx = Clean(sum.Mx), My = Clean(sum.My) });
    }

    public List<BaseLoading> Loadings() => [.. situations.Select(Under)];

    public bool SoilPasses() => situations.All(situation => context.Soil.Passes(Under(situation)));

    /// <summary>The part of the pressure that the slab's own weights take back. The beams' weight is not among them: it bends the slab.</summary>
    public double SlabBurden(in BaseLoading loading) =>
        loading.CountsBurden ? (loading.CountedBurden - (loading.Situation.Combination.WeightFactor * Weights(loading.Situation).Beams)) / Footprint.Area : 0;

    /// <summary>The soil's push less all the weights, on a slice of a rectangular slab; and that push's moment about the line <paramref name="across"/> = 0.</summary>
    public (SpreadLoad Load, double Twist) Slice(in BaseLoading loading, PressurePlane plane, bool alongX, double from, double to, double across = 0)
    {
        var (centre, half) = (Footprint.Centre, new Point2(Footprint.X / 2, Footprint.Y / 2));
        var (min, max) = alongX
            ? (new Point2(from, centre.Y - half.Y), new Point2(to, centre.Y + half.Y))
            : (new Point2(centre.X - half.X, from), new Point2(centre.X + half.X, to));
        var (force, x, y) = ContactPressure.Resultant(plane, [min, new(max.X, min.Y), max, new(min.X, max.Y)]);
        var weight = loading.CountedBurden * (to - from) / (alongX ? Footprint.X : Footprint.Y);
        var (along, sideways) = alongX ? (x, y - (weight * centre.Y)) : (y, x - (weight * centre.X));
        return (new(force - weight, along - (weight * (from + to) / 2)), sideways - ((force - weight) * across));
    }

    /// <summary>Adds the slab and its works; <paramref name="beamSides"/> is the length of beam face to form above it.</summary>
    public void AddConcrete(DesignDraft draft, SolidRole role, double beamSides = 0)
    {
        var outline = Footprint.Outline;
        draft.Solids.Add(new(role, outline, 0, thickness));
        var upstand = new Quantities(beamArea * (Top - thickness), 0, beamSides * (Top - thickness), 0, 0);
        draft.Works += TakeOff.Slab(context.Settings, outline.Area, outline.Perimeter, thickness) + upstand;
    }

    /// <summary>Reports how far the lasting load is from the centroid, and holds it within the kern.</summary>
    public void AddCentring(DesignDraft draft, IReadOnlyList<BaseLoading> loadings, bool binding)
    {
        var borne = loadings.Where(loading => loading.State != LimitState.Equilibrium && loading.Applied.N > 0 && loading.Pressure() is not null).ToList();
        if (borne.Count == 0)
        {
            return;
        }

        // The service combination with the least eccentricity is the one without wind.
        var lasting = borne.OrderBy(loading => !loading.Situation.Combination.IsService)
            .ThenBy(loading => new Point2(loading.Applied.Mx, loading.Applied.My).Length / loading.Applied.N)
            .ThenBy(loading => loading.Vertical(false, null).Value).First();
        draft.Values.Add(new("resultantOffsetX", lasting.Applied.My / lasting.Applied.N, Unit.Metre));
        draft.Values.Add(new("resultantOffsetY", -lasting.Applied.Mx / lasting.Applied.N, Unit.Metre));
        var (mean, least) = (lasting.Vertical(false, null).Value / Footprint.Area, ContactPressure.Extremes(Footprint, lasting.Pressure() ?? default).Min);
        AddCentring(draft.Checks, lasting.Name, mean, least, binding && lasting.Situation.Combination.IsService);
    }

    private (Burden All, double Beams) Weights(Situation situation) => situation.IsLight ? light : heavy;

    private static void AddCentring(CheckList checks, string name, double mean, double least, bool binding) => checks.Add("centroid", "e ≤ B/6", Unit.None, name, trace => new(
        trace.Step("η", 1 - (trace.Found("σ_min", least, Unit.KiloPascal, "source.contact") / trace.Given("σ_m", mean)), Unit.None), 1), binding);
}
