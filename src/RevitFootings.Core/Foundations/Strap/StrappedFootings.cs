using RevitFootings.Core.Codes;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Soil;

namespace RevitFootings.Core.Foundations;

/// <summary>Two footings and their strap, of known size. The strap runs the edge footing's length, so that footing spans across it; the inner one is a pad.</summary>
internal sealed class StrappedFootings
{
    /// <summary>The strap ends this far past the inner column.</summary>
    private const double Nib = 0.05;

    /// <summary>The shallowest strap that counts as rigid is a tenth of its span.</summary>
    private const double Slenderness = 10;

    private readonly DesignContext context;
    private readonly ColumnRow row;
    private readonly SlabShape inner;
    private readonly BeamShape beam;
    private readonly StrapLever lever;
    private readonly Bedding edgeBed;
    private readonly Bedding innerBed;

    /// <summary>The length of strap between the footings, negative when they overlap, and its middle.</summary>
    private readonly (double Length, double Middle) gap;

    public StrappedFootings(DesignContext context, ColumnRow row, SlabShape edge, SlabShape inner, double width, double height)
    {
        (this.context, this.row, Edge, this.inner) = (context, row, edge, inner);
        var inwards = Math.Sign(context.Areas[1].At.X - context.Areas[0].At.X);
        var past = Math.Min(inner.X / 2, (context.Areas[1].X / 2) + Nib);
        var (outer, end) = (edge.Centre.X - (inwards * edge.X / 2), inner.Centre.X + (inwards * past));
        beam = new(true, Math.Min(outer, end), Math.Max(outer, end), BeamShape.LineOn(edge, true, row.Line, width), width, height);
        lever = new(context.Areas[0].At.X, edge.Centre.X, inner.Centre.X, Math.Max(height, Math.Max(edge.Thickness, inner.Thickness)));
        var clear = (inwards * (inner.Centre.X - edge.Centre.X)) - ((edge.X + inner.X) / 2);
        gap = (clear, edge.Centre.X + (inwards * (edge.X + clear) / 2));
        edgeBed = new(context, Footprint.Rectangle(edge.X, edge.Y, edge.Centre), edge.Thickness, context.Areas[0].Area, edge.X * width, height);
        innerBed = new(context, Footprint.Rectangle(inner.X, inner.Y, inner.Centre), inner.Thickness, context.Areas[1].Area, ((inner.X / 2) + past) * width, height);
    }

    public SlabShape Edge { get; }

    private double Clear => Math.Max(0, gap.Length);

    /// <summary>The same footings in a context whose origin is the edge footing's centre.</summary>
    public StrappedFootings Centred(DesignContext moved) =>
        new(moved, new(moved), Edge with { Centre = default }, inner with { Centre = moved.Areas[1].At }, beam.Width, beam.Height);

    public bool EdgePasses() => context.Situations.All(situation => context.Soil.Passes(EdgeLoading(situation)));

    public bool InnerPasses() =>
        context.Situations.All(situation => context.Soil.Passes(InnerLoading(situation, true)) && context.Soil.Passes(InnerLoading(situation, false)));

    public FoundationDesign Design() =>
        Assemble(new()).Finish(context.Foundation with { Size = Edge.Built(context), InnerSize = inner.Built(context), Beam = beam.Section }, "strap-lever");

    public MemberDraft Assemble(SupportDetails details)
    {
        var draft = new MemberDraft(context, details);
        List<BaseLoading> onEdge = [.. context.Situations.Select(EdgeLoading)];
        List<BaseLoading> onInner = [.. context.Situations.SelectMany(situation => (BaseLoading[])[InnerLoading(situation, true), InnerLoading(situation, false)])];
        AddConcrete(draft.Draft);
        AddSoil(draft.Draft, onEdge, onInner);
        lever.AddCheck(draft.Checks, context);

        var across = Cantilevers.Flanges(context, Edge, beam, context.Areas[0].SideY * ColumnRow.Rigidity(context, 0));
        var (column, rigidity) = (context.Areas[1], ColumnRow.Rigidity(context, 1));
        var padX = new Cantilevers(context, inner, true, column.At.X, column.SideX * rigidity);
        var padY = new Cantilevers(context, inner, false, column.At.Y, column.SideY * rigidity);
        Load(onEdge, edgeBed, across.OfferPerMetre);
        Load(onInner, innerBed, (combination, plane, burden) =>
        {
            padX.OfferWhole(combination, plane, burden);
            padY.OfferWhole(combination, plane, burden);
        });

        var waived = padX.Demand.WaivesShear && padY.Demand.WaivesShear;
        var edgeMat = new SlabSteel(context, Edge, new(new()) { IsSecondary = true }, across.Demand);
        var innerMat = new SlabSteel(context, inner, padX.Demand with { WaivesShear = waived }, padY.Demand with { WaivesShear = waived });
        var line = new BeamLine(beam.From, beam.To, row.Supports, others: [Edge.Low(true), Edge.High(true), gap.Middle - (Clear / 2), gap.Middle + (Clear / 2)]);
        var envelope = BeamEnvelope(line);
        SlabSteel[] mats = [edgeMat, innerMat];
        var cage = new BeamSteel(
            context,
            beam,
            new(mats.Max(mat => mat.BottomInside), mats.Max(mat => mat.SideCoverOf(beam)), mats.Max(mat => mat.TopCoverOf(beam))),
            envelope,
            line);
        cage.AddChecks(draft);
        cage.Lay(draft, beam.Line, SolidRole.Beam);
        edgeMat.AddTo(draft);
        innerMat.AddTo(draft);
        draft.AddSupport(0, Edge, beam, cage.Clear);
        draft.AddSupport(1, inner, beam, cage.Clear);

        new SlabPunching(context, inner, innerBed, onInner).AddChecks(draft.Checks, [1], innerMat.Bottom(true), innerMat.Bottom(false));
        AddRules(draft.Draft);
        draft.Draft.Values.Add(new("beamShear", envelope.Of(Effect.Shear).Select(shear => shear.Moment).DefaultIfEmpty().Max(), Unit.KiloNewton));
        draft.Messages.AddRange([Message.Note("strap.keep-clear"), .. MemberSizes.MethodRemarks(context)]);
        return draft;
    }

    private static PressureEnvelope? Both(PressureEnvelope? first, PressureEnvelope? second) => first is null || second is null ? first ?? second
        : (first.Max >= second.Max ? first : second) with { Min = Math.Min(first.Min, second.Min), Fields = [.. first.Fields, .. second.Fields] };

    /// <summary>The strap between the footings bears on nothing, so its weight and that of the ground on it load the beam.</summary>
    private double StrapWeight(Situation situation)
    {
        var (soil, combination) = (context.Settings.Soil, situation.Combination);
        var burden = Burden.OfSlab(soil, context.Settings.Code.ConcreteWeight, Clear * beam.Width, beam.Height, 0);
        var water = Burden.WaterPressure(soil, soil.Depth ?? Edge.Thickness) * Clear * beam.Width;
        return soil.Basis == SoilBasis.Net ? 0
            : (combination.WeightFactor * burden.Weight) + (situation.IsLight ? -water : (situation.State == LimitState.Ultimate ? 1.5 : 1) * burden.Surcharge);
    }

    /// <summary>The share of <see cref="StrapWeight"/> that reaches the edge footing.</summary>
    private double EdgeShare => Math.Clamp((inner.Centre.X - gap.Middle) / (inner.Centre.X - Edge.Centre.X), 0, 1) is var share && double.IsFinite(share) ? share : 0;

    private BaseLoading EdgeLoading(Situation situation) =>
        Loading(edgeBed, situation, 0, lever.Lift(situation.Combination, null).Value + (EdgeShare * StrapWeight(situation)));

    /// <summary>With all the lever's relief, or with no more than is always there: the edge column's variable loads may be absent.</summary>
    private BaseLoading InnerLoading(Situation situation, bool isRelieved)
    {
        var lift = lever.Lift(situation.Combination, null).Value;
        return Loading(innerBed, situation, 1, ((1 - EdgeShare) * StrapWeight(situation)) - (isRelieved ? lift : Math.Min(lever.LastingLift(context), lift)));
    }

    /// <summary>Each footing takes its own column's horizontal loads and its moment about x.</summary>
    private BaseLoading Loading(Bedding bed, Situation situation, int support, double added)
    {
        var centre = bed.Footprint.Centre.Y;
        var forces = situation.Combination.Forces[support].ToOrigin(new(0, context.Areas[support].At.Y - centre, lever.Height));
        return bed.Under(situation, forces with { N = forces.N + added, Mx = forces.Mx - (added * (beam.Line - centre)), My = 0 });
    }

    private void Load(List<BaseLoading> loadings, Bedding bed, Action<Combination, PressurePlane, double> offer)
    {
        foreach (var loading in loadings)
        {
            if (context.LoadsSteel(loading.State) && loading.Pressure() is { } plane)
            {
                offer(loading.Situation.Combination, plane, bed.SlabBurden(loading));
            }
        }
    }

    private Envelope BeamEnvelope(BeamLine line)
    {
        var (envelope, shares) = (new Envelope(), Shares.Of(context, beam.Height, true));
        foreach (var situation in context.Situations.Where(situation => context.LoadsSteel(situation.State)))
        {
            var (forces, weight) = (situation.Combination.Forces, StrapWeight(situation));
            var (pushed, held) = (EdgeLoading(situation).Applied.N, InnerLoading(situation, true).Applied.N);
            var diagram = line.Solve(
                (from, to) => SpreadLoad.Linear(pushed, 0, Edge.Centre.X, Edge.X, from, to) + SpreadLoad.Linear(-weight, 0, gap.Middle, Clear, from, to),
                [.. row.Order.Select(i => new BeamForce(context.Areas[i].At.X, forces[i].N - (i == 1 ? held : 0), lever.Couple(forces[i])))]);
            envelope.OfferStatics(situation.Combination, diagram.Effects(), shares);

            // The edge column's own loads spread along its footing through the beam.
            var twist = forces[0].ToOrigin(new(0, context.Areas[0].At.Y - beam.Line, lever.Height)).Mx;
            envelope.Offer(Effect.Pull, situation.Combination, Math.Abs(forces[0].Hx), "source.face-pull");
            envelope.Offer(Effect.Torque, situation.Combination, Math.Abs(twist) * (0.5 + (Math.Abs(lever.EdgeColumn - lever.EdgeFooting) / Edge.X)), "source.torque");
        }

        return envelope;
    }

    private void AddConcrete(DesignDraft draft)
    {
        edgeBed.AddConcrete(draft, SolidRole.Footing, (2 * Edge.X) + beam.Width);
        innerBed.AddConcrete(draft, SolidRole.InnerFooting, (2 * (beam.To - beam.From - Edge.X - Clear)) + beam.Width);
        draft.Solids.Add(beam.Solid);
        var trench = TakeOff.Slab(context.Settings, Clear * beam.Width, 2 * Clear, beam.Height);
        draft.Works += trench with { Formwork = trench.Formwork - (beam.Width * (Edge.Thickness + inner.Thickness)) };
    }

    private void AddSoil(DesignDraft draft, List<BaseLoading> onEdge, List<BaseLoading> onInner)
    {
        draft.AddSoil(onEdge);
        var (ultimate, service) = (draft.UltimatePressure, draft.ServicePressure);
        draft.AddSoil(onInner);
        (draft.UltimatePressure, draft.ServicePressure) = (Both(ultimate, draft.UltimatePressure), Both(service, draft.ServicePressure));

        var ultimates = context.Situations.Where(situation => situation.Combination.IsUltimate).ToList();
        draft.Values.Add(new("edgeReaction", ultimates.Max(situation => EdgeLoading(situation).Applied.N), Unit.KiloNewton));
        draft.Values.Add(new("innerReaction", ultimates.Max(situation => InnerLoading(situation, true).Applied.N), Unit.KiloNewton));
    }

    private void AddRules(DesignDraft draft)
    {
        Stiffness.AddProportion(draft, row.LongestSpan, Slenderness, beam.Height);
        MemberSizes.AddBeamFit(draft.Checks, Edge, beam);
        MemberSizes.AddBeamFit(draft.Checks, inner, beam);
        MemberSizes.AddAtMost(draft.Checks, "footing-gap", (Edge.X + inner.X) / 2, ((Edge.X + inner.X) / 2) + gap.Length);
        foreach (var alongX in (bool[])[true, false])
        {
            new PlanAxis(context, alongX, context.Areas).AddChecks(
                draft.Checks, Math.Min(Edge.Low(alongX), inner.Low(alongX)), Math.Max(Edge.High(alongX), inner.High(alongX)));
        }
    }
}
