using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Sections;

namespace RevitFootings.Core.Foundations;

/// <summary>One support on its footing: its stub or pedestal, its starters and their checks. Its bars do not depend on the footing's size.</summary>
internal sealed class SupportDetail
{
    private const double SupportCover = 0.03;
    private const double ShortestFoot = 0.15;
    private const double ThinnestColumnBar = 0.008;
    private const double Stub = 0.4;
    private const double ClosestLinks = LinkRow.ClosestSpacing;

    private readonly CodeRules rules;
    private readonly IReadOnlyList<Combination> ultimate;
    private readonly int index;
    private readonly Support support;
    private readonly LoadedArea area;
    private readonly bool isWanted;
    private readonly double linkDiameter;
    private readonly double greatestLoad;
    private readonly StarterPattern? pattern;
    private readonly double tensionLength;
    private readonly double lap;

    /// <param name="context">The foundation.</param>
    /// <param name="index">Which support.</param>
    /// <param name="nearestEdge">The least overhang: close to an edge the starters move in to keep the footing's cover.</param>
    public SupportDetail(DesignContext context, int index, double nearestEdge)
    {
        (rules, this.index) = (context.Rules, index);
        (support, area) = (context.Foundation.Supports[index], context.Areas[index]);
        ultimate = area.IsWall ? [.. context.Ultimate.SelectMany(combination => AtTheEnds(combination, context.Foundation.Size.Y ?? 1))] : context.Ultimate;
        var stock = context.Settings.Detailing.BarDiameters;
        isWanted = support.Pedestal is not null || (support.Material == SupportMaterial.Concrete && context.Settings.Detailing.Starters);
        linkDiameter = area.IsWall ? 0 : context.BarOf(0.008);
        greatestLoad = ultimate.Max(combination => combination.Forces[index].N);
        var cover = Math.Max(support.Pedestal is null ? SupportCover : Math.Max(SupportCover, rules.Covers.Top), rules.Covers.Side - nearestEdge);
        pattern = isWanted ? Choose(stock, context.Foundation.Bars.GetValueOrDefault(BarRoles.Starters), cover) : null;
        if (pattern is { } chosen)
        {
            tensionLength = ultimate.Max(combination => AnchorageFor(combination, chosen.Tension(combination.Forces[index], null), chosen.Diameter, null).Value);

            // The support's own bars are not known, so the lap develops the whole bar at least.
            var needed = rules.IsBael ? Anchorage.Lap(rules, chosen.Diameter) : Math.Max(Anchorage.Full(rules, chosen.Diameter), 1.5 * tensionLength);
            lap = Rounding.Up(needed, 0.05);
        }
    }

    /// <summary>The pedestal's concrete and formwork.</summary>
    public Quantities Works => support.Pedestal is { } pedestal
        ? new(pedestal.Volume, 0, 2 * (pedestal.X + pedestal.Y) * pedestal.Height, 0, 0)
        : default;

    /// <summary>False when the pedestal or the imposed starters fail, which no size of footing can mend.</summary>
    public bool IsSound => pattern is { } chosen ? Carries(chosen) : support.Pedestal is null;

    private double Rise => support.Pedestal is { } pedestal ? pedestal.Height - Math.Max(SupportCover, rules.Covers.Top) : lap;

    /// <summary>No more than the mass of <see cref="Bars"/>, for starters that go <paramref name="embedded"/> into the footing.</summary>
    public double LeastMass(double embedded, double wallLength) => pattern is not { } chosen ? 0
        : chosen.Count * (area.IsWall ? wallLength : 1) * Detailing.Bars.MassPerMetre(chosen.Diameter) * (Rise + Math.Max(0, embedded));

    public IEnumerable<BarSet> Bars(StarterSeat seat)
    {
        if (pattern is not { } chosen)
        {
            return [];
        }

        var cage = Cage(chosen, seat);
        return [.. cage.Uprights(), .. cage.Links(linkDiameter, LinkSpacing(chosen), support.Pedestal is null ? seat.Top - rules.Covers.Top : seat.Top + Rise)];
    }

    /// <summary>Adds its solids, bars, works, checks and remarks, with the bearing of the concrete under it over <paramref name="thickness"/>.</summary>
    public void AddTo(DesignDraft draft, StarterSeat seat, double thickness)
    {
        draft.Solids.AddRange(Solids(seat));
        draft.Bars.AddRange(Bars(seat));
        draft.Works += Works;
        draft.Checks.Add(LocalBearing.Id, LocalBearing.Clause, Unit.KiloNewton, ultimate, (combination, trace) =>
            LocalBearing.Verify(rules, combination.State, combination.Forces[index].N, area, seat.Edges, thickness, trace));
        if (pattern is { } chosen)
        {
            AddStarterChecks(draft, chosen, seat);
        }
        else if (isWanted)
        {
            draft.Messages.Add(support.Pedestal is null ? Message.Warning("starters.left-out") : Message.Error("pedestal.too-small"));
        }
        else if (UntiedJoint.Remark(support.Material, area, ultimate, index) is { } remark)
        {
            draft.Messages.Add(remark);
        }
    }

    /// <summary>A moment in the plane of a wall loads one end and relieves the other.</summary>
    private static IEnumerable<Combination> AtTheEnds(Combination combination, double length) => combination.Forces is [{ Mx: not 0 } forces]
        ? ((int[])[-1, 1]).Select(end => combination with { Forces = [forces with { N = forces.N + (end * 6 * forces.Mx / length), Mx = 0 }] })
        : [combination];

    private StarterPattern? Choose(IReadOnlyList<double> stock, BarChoice? imposed, double cover)
    {
        var thinnest = Math.Min(area.IsWall ? 0.010 : 0.012, stock.Max());
        var patterns = (imposed is null ? stock.Where(diameter => diameter >= thinnest) : [imposed.Diameter])
            .SelectMany(diameter => StarterPattern.All(area, diameter, cover + linkDiameter + (diameter / 2), imposed?.Spacing ?? 0.3))
            .Where(candidate => candidate.Count >= (imposed?.Count ?? 0))
            .OrderBy(candidate => candidate.Steel * (1 + (50 * candidate.Diameter))).ThenBy(candidate => candidate.Diameter)
            .Cast<StarterPattern?>().ToList();

        // Starters that could not carry the support are left out rather than drawn; a pedestal or an imposed bar is shown failing.
        return patterns.Find(candidate => candidate is { } bars && Carries(bars)) ?? (support.Pedestal is null && imposed is null ? null : patterns.LastOrDefault());
    }

    /// <summary>EN 1992-1-1 9.5.2(1).</summary>
    private bool IsTooThin(StarterPattern bars) => !rules.IsBael && !area.IsWall && bars.Diameter < ThinnestColumnBar - 1e-9;

    private bool Carries(StarterPattern bars) =>
        !IsTooThin(bars) && bars.Steel >= bars.Minimum(rules, greatestLoad) && ultimate.All(combination => Carries(bars, combination));

    private bool Carries(StarterPattern bars, Combination combination)
    {
        var (state, forces) = (combination.State, combination.Forces[index]);
        var jointHolds = bars.Required(rules, combination, index, null).Value <= bars.Steel && JointSection.Verify(rules, bars, state, forces, null).Passes;
        return support.Pedestal is { } pedestal
            ? jointHolds && PedestalRules.Compression(rules, pedestal, bars, state, forces, null).Passes && TakesShear(bars, ClosestLinks, combination)
            : jointHolds;
    }

    private bool TakesShear(StarterPattern bars, double spacing, Combination combination) =>
        PedestalRules.Shear(rules, bars, linkDiameter, spacing, combination.State, combination.Forces[index], null).Passes;

    /// <summary>EN 1992-1-1 9.5.3(3) and BAEL A.8.1,3, closer where a pedestal's shear asks for it.</summary>
    private double LinkSpacing(StarterPattern bars)
    {
        var widest = Math.Min(Math.Min(0.3, (rules.IsBael ? 15 : 20) * bars.Diameter), Math.Min(area.X, area.Y));
        if (support.Pedestal is null)
        {
            return widest;
        }

        double[] spacings = [widest, 0.15, 0.1];
        return spacings.FirstOrDefault(spacing => spacing <= widest && ultimate.All(combination => TakesShear(bars, spacing, combination)), ClosestLinks);
    }

    private Term AnchorageFor(Combination combination, Term force, double diameter, Trace? trace)
    {
        if (force.Value <= 0)
        {
            return 0;
        }

        var stress = trace.Step("σ_sd", force / trace.Given("A_Ø", Detailing.Bars.Area(diameter)), Unit.MegaPascal);
        return Anchorage.Design(rules, combination.State, diameter, stress, 1, false, trace);
    }

    private Hook Foot(StarterPattern bars, StarterSeat seat) =>
        Hook.For(rules, bars.Diameter, tensionLength - (seat.Top - seat.Rest - (bars.Diameter / 2)), 1.5 * bars.Diameter, new(ShortestFoot, 0));

    private StarterCage Cage(StarterPattern bars, StarterSeat seat) => new(bars, seat, rules.Covers, Foot(bars, seat), seat.Top + Rise);

    private IEnumerable<ConcreteSolid> Solids(StarterSeat seat)
    {
        var level = seat.Top;
        if (support.Pedestal is { } pedestal)
        {
            yield return ConcreteSolid.Box(SolidRole.Pedestal, seat.At, pedestal.X, pedestal.Y, level, level + pedestal.Height);
            level += pedestal.Height;
        }

        var top = level + Math.Max(Stub, support.Pedestal is null ? lap + 0.05 : 0);
        yield return support.Diameter is { } diameter
            ? ConcreteSolid.Cylinder(SolidRole.Support, seat.At, diameter, level, top)
            : ConcreteSolid.Box(SolidRole.Support, seat.At, support.X ?? area.X, support.Y ?? seat.WallLength, level, top);
    }

    private void AddStarterChecks(DesignDraft draft, StarterPattern bars, StarterSeat seat)
    {
        var minimum = bars.Minimum(rules, greatestLoad);
        var clause = rules.Clause(area.IsWall ? "EN 1992-1-1 9.6.2" : "EN 1992-1-1 9.5.2", "BAEL A.8.1,2");
        draft.Checks.Add("starters", clause, Unit.SquareCentimetre, ultimate, (combination, trace) => new(
            trace.Step("A_s", Term.Max(bars.Required(rules, combination, index, trace), trace.Given("A_s,min", minimum)), Unit.SquareCentimetre),
            Detailing.Bars.Provided(bars.Count, bars.Diameter, trace)), rule: true);
        draft.Checks.Add("starter-joint", rules.Clause("EN 1992-1-1 6.1, 5.8.9", "BAEL A.4.3"), Unit.None, ultimate, (combination, trace) =>
            JointSection.Verify(rules, bars, combination.State, combination.Forces[index], trace), rule: true);

        if (IsTooThin(bars))
        {
            draft.Checks.AddRule("starter-diameter", clause, Unit.Millimetre, trace => new(
                trace.Found("Ø_min", ThinnestColumnBar, Unit.Millimetre, "source.code"), trace.Found("Ø", bars.Diameter, Unit.Millimetre, "source.geometry")));
        }

        // A bend adds nothing in compression, 8.4.1(3).
        var (embedded, foot) = (seat.Top - seat.Rest - (bars.Diameter / 2), Foot(bars, seat));
        Ratio Depth(Combination combination, Trace? trace)
        {
            var anchorage = AnchorageFor(combination, bars.Compression(rules, combination, index, trace), bars.Diameter, trace);
            var bend = trace.Given("r", (foot.Mandrel / 2) + bars.Diameter);
            return new(trace.Step("l_min", Term.Max(anchorage, bend), Unit.Millimetre), embedded);
        }

        draft.Checks.Add("starter-depth", Anchorage.Clause(rules), Unit.Millimetre, ultimate, Depth, rule: true);
        var room = Cage(bars, seat).Room;
        draft.Checks.AddRule("starter-feet", Anchorage.Clause(rules), Unit.Millimetre, trace => new(
            trace.Found("l_f", foot.Leg, Unit.Millimetre, "source.starter-foot"), trace.Found("l_max", room, Unit.Millimetre, "source.geometry")));
        if (support.Pedestal is { } pedestal)
        {
            var spacing = LinkSpacing(bars);
            draft.Checks.Add("pedestal", PedestalRules.Clause, Unit.KiloNewton, ultimate, (combination, trace) =>
                PedestalRules.Compression(rules, pedestal, bars, combination.State, combination.Forces[index], trace));
            draft.Checks.Add("pedestal-shear", "EN 1992-1-1 6.2.3", Unit.KiloNewton, ultimate, (combination, trace) =>
                PedestalRules.Shear(rules, bars, linkDiameter, spacing, combination.State, combination.Forces[index], trace));
        }

        draft.Messages.Add(support.Pedestal is null ? Message.Note("starters.match-support") : Message.NotChecked("pedestal.head"));
        draft.Steel.Add(new()
        {
            Role = BarRoles.Starters,
            Required = ultimate.Max(combination => bars.Required(rules, combination, index, null).Value),
            Minimum = minimum,
            Provided = bars.Steel,
            Anchorage = tensionLength,
            Ends = BarEnds.Hooked,
            Diameter = bars.Diameter,
            Count = area.IsWall ? Cage(bars, seat).Uprights().Sum(set => set.Count) : (int)bars.Count,
            Spacing = area.IsWall ? 1 / bars.AlongY : 0,
        });
    }
}
