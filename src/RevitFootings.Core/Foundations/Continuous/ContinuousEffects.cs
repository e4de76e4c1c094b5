using RevitFootings.Core.Codes;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Soil;

namespace RevitFootings.Core.Foundations;

/// <summary>What the combinations do to a continuous footing, along it and across it.</summary>
internal sealed class ContinuousEffects
{
    private readonly DesignContext context;
    private readonly ColumnRow row;
    private readonly ContinuousFooting footing;
    private readonly bool hasBeam;
    private readonly Shares shares;
    private readonly BeamLine effective;
    private readonly BeamEffects? inverted;

    public ContinuousEffects(DesignContext context, ColumnRow row, ContinuousFooting footing, bool hasBeam, IReadOnlyList<BaseLoading> loadings)
    {
        (this.context, this.row, this.footing, this.hasBeam) = (context, row, footing, hasBeam);
        var beam = footing.Beam;
        Line = new(beam.From, beam.To, row.Supports);
        Across = hasBeam ? Cantilevers.Flanges(context, footing.Slab, beam, row.Root) : new(context, footing.Slab, false, row.Line, row.Root);
        shares = Shares.Of(context, beam.Height, hasBeam);
        effective = ThreeMoments.Effective(Line, beam.Height);
        inverted = row.Order.Count > 2 ? ThreeMoments.Solve(effective).Effects() : null;

        // With no service combination the ultimate ones stand in for the deflection, on the safe side.
        var deflects = context.Combinations.Any(combination => combination.IsService)
            ? (LimitState[])[LimitState.Service, LimitState.QuasiPermanent]
            : [context.Ultimate[0].State];
        foreach (var loading in loadings)
        {
            var (combination, loadsSteel) = (loading.Situation.Combination, context.LoadsSteel(loading.State));
            if ((loadsSteel || deflects.Contains(loading.State)) && loading.Pressure() is { } plane)
            {
                var fromColumns = Forces(combination, forces => (forces.N, forces.My + (forces.Hx * Top)));
                var diagram = Line.Solve((from, to) => footing.Bedding.Slice(loading, plane, true, from, to).Load, fromColumns);
                if (deflects.Contains(loading.State) && diagram.Mohr() is var mohr && !(Deflection?.Mohr.Integral >= mohr.Integral))
                {
                    Deflection = (combination, mohr);
                }

                if (loadsSteel)
                {
                    OfferAlong(loading, plane, diagram);
                    OfferAcross(loading, plane);
                }
            }
        }
    }

    public BeamLine Line { get; }

    public Envelope Along { get; } = new();

    /// <summary>What the distribution bars beside a stiffening beam carry.</summary>
    public Envelope Flanges { get; } = new();

    public Cantilevers Across { get; }

    public (Combination Combination, (double Integral, double At) Mohr)? Deflection { get; }

    public IEnumerable<NamedValue> Values =>
    [
        new("effectiveSpan", effective.Supports.Zip(effective.Supports.Skip(1), (left, right) => right.At - left.At).Max(), Unit.Metre),
        new("beamShear", Along.Of(Effect.Shear).Select(shear => shear.Moment).DefaultIfEmpty().Max(), Unit.KiloNewton),
        .. Along.Has(Effect.Torque) ? (NamedValue[])[new("beamTorque", Along.Of(Effect.Torque).Max(torque => torque.Moment), Unit.KiloNewtonMetre)] : [],
    ];

    private double Top => footing.Bedding.Top;

    /// <summary>The line load three quarters of the way up the linear diagram.</summary>
    private static Func<Trace?, Term> EvenLoad(double load, double moment, double length) => trace =>
    {
        var l = trace.Given("L", length);
        var tilt = 3 * trace.Given("M_y,0", Math.Abs(moment)) / Term.Square(l);
        return trace.Step("q", load < 0 ? (trace.Given("ΣN", load) / l) - tilt : (trace.Given("ΣN", load) / l) + tilt, Unit.KiloNewtonPerMetre);
    };

    private BeamForce[] Forces(Combination combination, Func<Forces, (double Down, double Couple)> part) =>
        [.. row.Order.Select(i => part(combination.Forces[i]) is var (down, couple) ? new BeamForce(context.Areas[i].At.X, down, couple) : default)];

    private void OfferAlong(BaseLoading loading, PressurePlane plane, BeamDiagram diagram)
    {
        var (combination, slab, beam) = (loading.Situation.Combination, footing.Slab, footing.Beam);
        Along.OfferStatics(combination, diagram.Effects(), shares);
        if (inverted is { } unit)
        {
            Along.OfferInverted(combination, unit, EvenLoad(loading.Applied.N, loading.Applied.My, slab.X), effective.LongestSpan, shares);
        }

        // Loads across the row bend it in plan, and friction under the base turns that shear into a torque about mid-depth.
        var (pull, torque) = (Line.AxialForce(Forces(combination, forces => (forces.Hx, 0))), 0.0);
        if (combination.Forces.Any(forces => forces.Hy != 0))
        {
            var plan = Line.Balance(Forces(combination, forces => (forces.Hy, 0)));
            var sideways = plan.Effects() is var peaks ? 4 * Math.Max(peaks.Bottom.Value, peaks.Top.Value) / slab.Y : 0;
            Flanges.Offer(Effect.Pull, combination, sideways, "source.face-pull");
            (pull, torque) = (pull + (hasBeam ? 0 : sideways / 2), plan.GreatestShear * Top / 2);
        }

        double Torque(int i) => -combination.Forces[i].ToOrigin(new(0, context.Areas[i].At.Y - beam.Line, Top)).Mx;
        BeamForce[] twists = [.. row.Order.Select(i => new BeamForce(context.Areas[i].At.X, Torque(i)))];
        if (Array.Exists(twists, twist => Math.Abs(twist.Down) > 1e-9) || Math.Abs(beam.Line - slab.Centre.Y) > 1e-9)
        {
            torque += Line.Solve((from, to) => new(footing.Bedding.Slice(loading, plane, true, from, to, beam.Line).Twist, 0), twists).GreatestShear;
        }

        Along.Offer(Effect.Pull, combination, pull, "source.face-pull");
        Along.Offer(Effect.Torque, combination, torque, "source.torque");
    }

    private void OfferAcross(in BaseLoading loading, PressurePlane plane)
    {
        var (combination, burden, slab) = (loading.Situation.Combination, footing.Bedding.SlabBurden(loading), footing.Slab);
        Across.OfferPerMetre(combination, plane, burden);
        if (hasBeam)
        {
            return;
        }

        // With no beam to spread it, each column's share of the transverse bending gathers in a band under it.
        var (pressing, gathered) = (combination.Forces.Sum(forces => Math.Max(0, forces.N)), 1.0);
        for (var i = 0; i < row.Order.Count; i++)
        {
            var (forces, spread) = (combination.Forces[row.Order[i]], slab.X / Band(i));
            gathered = Math.Max(gathered, pressing > 0 ? spread * forces.N / pressing : 0);
            var couple = Math.Abs(forces.Mx - (forces.Hy * Top)) / 2;
            var bending = forces.N * (slab.Y - row.Root) / 8;
            Across.Envelope.Offer(Effect.Top, combination, spread * (couple - bending), "source.band-moment");
            Across.Envelope.Offer(Effect.Bottom, combination, couple > 0 ? spread * (couple + bending) : 0, "source.band-moment");
        }

        Across.OfferWhole(combination, plane, burden, gathered);
    }

    /// <summary>The column and one effective depth on each side, within its own stretch of footing.</summary>
    private double Band(int i)
    {
        var (at, width) = row.Supports[i];
        var reach = (width / 2) + footing.Slab.LeastDepth(context, false);
        return Math.Min(reach, i == 0 ? at - Line.From : (at - row.Supports[i - 1].At) / 2)
            + Math.Min(reach, i == row.Supports.Count - 1 ? Line.To - at : (row.Supports[i + 1].At - at) / 2);
    }
}
