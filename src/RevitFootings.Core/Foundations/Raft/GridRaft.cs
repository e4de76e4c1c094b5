using RevitFootings.Core.Geometry;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Sections;
using RevitFootings.Core.Soil;

namespace RevitFootings.Core.Foundations;

/// <summary>A rectangular raft of known size under a full grid of supports, flat or with a rib on every line.</summary>
internal sealed class GridRaft
{
    /// <summary>Span over thickness, of a slab on columns and of one between ribs or walls.</summary>
    public const double FlatSlenderness = 10;
    public const double PanelSlenderness = 20;

    private static readonly bool[] Directions = [true, false];

    private readonly DesignContext context;
    private readonly RaftGrid grid;
    private readonly (double Width, double Height)? section;
    private readonly List<BeamShape> ribs = [];

    public GridRaft(DesignContext context, RaftGrid grid, SlabShape slab, (double Width, double Height)? section)
    {
        (this.context, this.grid, Slab, this.section) = (context, grid, slab, section);
        if (section is var (width, height))
        {
            ribs.AddRange(Directions.SelectMany(alongX => grid.Lines(!alongX).Select(line =>
                new BeamShape(alongX, slab.Low(alongX), slab.High(alongX), BeamShape.LineOn(slab, alongX, line, width), width, height))));
        }

        var ribArea = ribs.Sum(rib => rib.Width * (rib.To - rib.From)) - (Crossings * Math.Pow(section?.Width ?? 0, 2));
        Bedding = new(context, Footprint.Rectangle(slab.X, slab.Y, slab.Centre), slab.Thickness, context.Areas.Sum(area => area.Area), ribArea, section?.Height ?? 0);
    }

    public SlabShape Slab { get; }

    public Bedding Bedding { get; }

    private int Crossings => Ribs(true).Count() * Ribs(false).Count();

    /// <summary>The span that the slab's thickness is judged by, and the slenderness that goes with it.</summary>
    public static (double Span, double Slenderness) SlabSpan(RaftGrid grid, bool hasRibs) =>
        hasRibs || grid.IsCellular ? (Math.Min(grid.LongestSpan(true), grid.LongestSpan(false)), PanelSlenderness)
        : grid.IsWalled(true) || grid.IsWalled(false) ? (grid.LongestSpan(grid.IsWalled(false)), PanelSlenderness)
        : (Math.Max(grid.LongestSpan(true), grid.LongestSpan(false)), FlatSlenderness);

    /// <summary>The same raft in a context whose origin has moved by <paramref name="shift"/>.</summary>
    public GridRaft In(DesignContext moved, Point2 shift) => new(moved, new(moved), Slab with { Centre = Slab.Centre - shift }, section);

    public FoundationDesign Design()
    {
        var foundation = context.Foundation;
        var size = foundation.Outline is null ? Slab.Built(context) : foundation.Size with { H = Slab.Thickness };
        var built = foundation with { Size = size, Beam = ribs.Count == 0 ? null : ribs[0].Section };
        return Assemble(new()).Finish(built, section is not null ? "raft-ribs" : grid.IsWalled(true) || grid.IsWalled(false) ? "raft-walls" : "raft-strips");
    }

    public MemberDraft Assemble(SupportDetails details)
    {
        var draft = new MemberDraft(context, details);
        var loadings = Bedding.Loadings();
        Bedding.AddConcrete(draft.Draft, SolidRole.Footing, ribs.Sum(rib => 2 * (rib.To - rib.From + rib.Width)) - (4 * Crossings * (section?.Width ?? 0)));
        RaftSoil.AddChecks(draft.Draft, context, Bedding, loadings);

        var (x, y) = (new RaftSpan(context, grid, Slab, Bedding, true, section is not null), new RaftSpan(context, grid, Slab, Bedding, false, section is not null));
        var panels = section is not null || grid.IsCellular ? new RaftPanels(context.Rules, grid) : null;
        var greatest = 0.0;
        foreach (var loading in loadings)
        {
            if (context.LoadsSteel(loading.State) && loading.Pressure() is { } plane)
            {
                var pressures = RaftPressures.Of(grid, Bedding, loading, plane);
                x.Offer(loading, plane, pressures, panels);
                y.Offer(loading, plane, pressures, panels);
                greatest = Math.Max(greatest, pressures.Even[0]);
            }
        }

        draft.Draft.Values.Add(new("slabPressure", greatest, Unit.KiloPascal));
        var mats = new SlabSteel(context, Slab, x.Demand, y.Demand, isRaft: true);
        mats.AddTo(draft);
        if (section is null)
        {
            AddFlat(draft, mats, loadings);
        }
        else
        {
            AddRibs(draft, mats, x, y);
        }

        draft.Messages.Add(Message.Note("raft.chairs"));
        return draft;
    }

    private IEnumerable<BeamShape> Ribs(bool alongX) => ribs.Where(rib => rib.AlongX == alongX);

    private void AddFlat(MemberDraft draft, SlabSteel mats, List<BaseLoading> loadings)
    {
        var (span, slenderness) = SlabSpan(grid, false);
        var overhang = Directions.Max(way => Math.Max(grid.Lines(way)[0] - Slab.Low(way), Slab.High(way) - grid.Lines(way)[^1]));
        new Stiffness(1, Slab.Thickness, 1, Slab.Thickness).AddCheck(
            draft.Draft, context, Math.Max(span, 2 * overhang), slenderness, context.Foundation.Size.H is not null);
        var (punching, supports) = (new SlabPunching(context, Slab, Bedding, loadings), Enumerable.Range(0, context.Areas.Count).ToList());
        supports.ForEach(i => draft.AddSupport(i, Slab, (mats.BottomInside, Slab.Thickness - mats.TopInside)));
        punching.AddChecks(draft.Checks, supports.FindAll(i => !grid.Spans(i)), mats.Bottom(true), mats.Bottom(false));

        // A long perimeter is not evenly stressed, and BAEL's punching knows no moment: a wall of over three depths is also checked along its sides.
        bool IsWall(LoadedArea area) => Array.Exists(Directions, way => area.IsLong(way) && area.Side(way) > 3 * mats.LeastDepth(!way));
        foreach (var wall in supports.Where(i => grid.Spans(i) || IsWall(context.Areas[i])))
        {
            var area = context.Areas[wall];
            var across = area.IsLong(false);
            var shear = new WallShear(context.Rules, area, Slab.Edges(area), grid.IsOuter(wall, across), mats.Bottom(across).Depth, mats.LeastRatio(across));
            (grid.Spans(wall) ? shear : shear.Alone()).AddCheck(draft.Checks, punching.Loads([wall], area.At));
        }
    }

    private void AddRibs(MemberDraft draft, SlabSteel mats, RaftSpan alongX, RaftSpan alongY)
    {
        var first = ribs[0];
        var outer = new BeamSteel(context, first, new(mats.BottomInside, Ribs(true).Max(mats.SideCoverOf), mats.TopCoverOf(first)), alongX.Ribs, alongX.Line);
        var inner = new BeamSteel(context, ribs[^1], outer.Within with { Side = Ribs(false).Max(mats.SideCoverOf) }, alongY.Ribs, alongY.Line);
        outer.AddChecks(draft);
        inner.AddChecks(draft);
        foreach (var rib in ribs)
        {
            draft.Draft.Solids.Add(rib.Solid);
            (rib.AlongX ? outer : inner).Lay(draft, rib.Line, SolidRole.Beam, Ribs(!rib.AlongX));
            MemberSizes.AddBeamFit(draft.Checks, Slab, rib);
        }

        foreach (var (way, span) in (ReadOnlySpan<(bool, RaftSpan)>)[(true, alongX), (false, alongY)])
        {
            var stiffness = new Stiffness(span.WidestStrip, Slab.Thickness, first.Width, first.Height);
            stiffness.AddCheck(draft.Draft, context, span.Line.LongestSpan, MemberSizes.BeamSlenderness, context.Foundation.Beam?.Height is not null);
            var lines = Ribs(way).Select(rib => rib.Line).ToList();
            MemberSizes.AddAtMost(draft.Checks, "rib-spacing", first.Width, lines.Zip(lines.Skip(1), (a, b) => b - a).Min());
        }

        for (var i = 0; i < context.Areas.Count; i++)
        {
            var area = context.Areas[i];
            List<BeamShape> under = [.. Directions.Where(way => !area.IsLong(!way)).Select(way => Ribs(way).ElementAt(grid.NodeOf(i, !way)))];
            under.ForEach(rib => MemberSizes.AddAtMost(draft.Checks, "on-rib", Math.Abs(area.Place(!rib.AlongX) - rib.Line), rib.Width / 2));
            draft.AddSupport(i, Slab, under[0], inner.Clear);
        }
    }
}
