using RevitFootings.Core.Detailing;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Sections;

namespace RevitFootings.Core.Foundations;

/// <summary>The mats of a ribbed footing's slab: main bars along y, outermost, and distribution bars along x.</summary>
internal sealed class RibbedSlab(RibbedShape shape, IReadOnlyList<BasePush> pushes, DesignDraft draft, Dictionary<string, BarChoice> choices)
{
    /// <summary>Keeps the top bars inside the hooks of the ribs and of the bottom bars.</summary>
    private const double TopMargin = 0.05;

    private readonly SlabForces forces = new(shape, pushes);
    private readonly List<(PlanMat Mat, bool IsLapped)> mats = [];

    /// <summary>The top of the bottom mat.</summary>
    public double Floor { get; private set; } = shape.Context.Covers.Bottom;

    /// <summary>The underside of the top mat; null without one.</summary>
    public double? Ceiling { get; private set; }

    private DesignContext Context => shape.Context;

    public void Design()
    {
        var bottom = AddMat(forces.Moments(underside: true), false);
        var hogging = forces.Moments(underside: false);
        var needsTop = shape.IsUnderWall || hogging.Exists(moment => moment.Moment > 1e-6) || choices.ContainsKey(BarRoles.TopX) || choices.ContainsKey(BarRoles.TopY);
        var top = needsTop ? AddMat(hogging, true) : bottom;
        var (rules, slab, width, depth, ratio) = (Context.Rules, forces, shape.X, Math.Min(bottom.Depth, top.Depth), Math.Min(bottom.Ratio, top.Ratio));
        draft.Checks.Add("shear-y", Shear.Clause(rules), Unit.KiloNewton, pushes.Where(push => push.IsUltimate), (push, trace) =>
            new(slab.ShearForce(push, depth, trace), Shear.Resistance(rules, push.State, trace.Given("B", width), trace.Given("d", depth), ratio, trace)));
    }

    /// <summary>The bars, the top ones eased past what rises through them.</summary>
    /// <param name="uprights">The legs of links and the starters, in plan.</param>
    /// <param name="diameter">The thickest of those.</param>
    public IEnumerable<BarSet> Sets(IReadOnlyList<Point2> uprights, double diameter) => mats.SelectMany(entry =>
    {
        var (mat, aside) = (entry.Mat, entry.Mat.Plan.Along.Across() * entry.Mat.Row.Diameter);
        IEnumerable<Point2> obstacles = mat.Level < Floor ? [] : entry.IsLapped ? uprights.Concat(uprights.Select(place => place - aside)) : uprights;
        return mat.Sets(1, obstacles, diameter).SelectMany(set =>
            BarPaths.Lapped(set, Context.Settings.Detailing.StockLength, Anchorage.Lap(Context.Rules, set.Diameter, Anchorage.BondsPoorly(mat.Level)), aside.At(0)));
    });

    private PlanMat AddMat(List<SectionMoment> moments, bool isTop)
    {
        var inset = Context.Covers.Side + (isTop && !shape.IsUnderWall ? 0.035 : 0);
        var main = AddLayer(isTop ? BarRoles.TopY : BarRoles.Y, isTop ? "steel-top-y" : "steel-y", new(shape.Outline, new(0, 1), inset), isTop, moments, 0);

        // EN 1992-1-1 9.3.1.1(2), BAEL A.8.2,41.
        var share = (Context.Rules.IsBael ? 0.25 : 0.2) * shape.Y / shape.X;
        var endCover = Context.Covers.Side + (isTop ? 2 * TopMargin : 0);
        AddLayer(isTop ? BarRoles.TopX : BarRoles.X, isTop ? "steel-top-x" : "steel-x", new(shape.Outline, new(1, 0), endCover), isTop, [], share * main.Row.Area);
        return main;
    }

    private PlanMat AddLayer(string role, string id, PlanBars plan, bool isTop, List<SectionMoment> moments, double leastArea)
    {
        var (isMain, covers, detailing) = (moments.Count > 0, Context.Covers, Context.Settings.Detailing);
        var (breadth, run) = isMain ? (shape.X, shape.Y) : (shape.Y, shape.X);
        var margin = isTop ? 2 * TopMargin : isMain || shape.IsUnderWall ? 0 : TopMargin;
        var level = isTop ? Ceiling ?? shape.Thickness - covers.Top : Floor;
        var room = Math.Max(0.05, breadth - (2 * (covers.Side + margin)));
        var zone = BarZone.Mat(Context.Rules, detailing, room, shape.Thickness) with { IsLapped = run > detailing.StockLength };
        var face = new SteelFace(Context.Rules, moments, breadth, shape.Thickness, isTop ? shape.Thickness - level : level, zone)
        {
            ImposedDepth = isMain && !isTop ? shape.SlabDepth : null,
            MinimumWidth = isMain && (!isTop || shape.IsUnderWall) ? breadth : 0,
            LeastArea = leastArea,
            CrackState = isMain ? Context.CrackState : null,
        };
        var imposed = Context.Imposed(role);
        var row = face.Pick(Context.StockUnder(isTop ? shape.Thickness - level : level), imposed, bars =>
            isMain ? Ending(face, bars, isTop, plan.Inset, imposed).Usage : 0);
        var ending = isMain ? Ending(face, row, isTop, plan.Inset, imposed) : new(Context.Rules, row, 0, 0, 0);
        face.AddChecks(draft.Checks, id, row);
        if (isMain)
        {
            ending.AddChecks(draft.Checks);
        }

        var result = face.Result(role, row, isMain ? ending.Length(null).Value : 0, ending.Ends);
        draft.Steel.Add(shape.IsUnderWall && !isMain ? result with { Minimum = result.Minimum / shape.Y, Provided = result.Provided / shape.Y } : result);
        choices[role] = imposed.Filled(row);
        (Floor, Ceiling) = isTop ? (Floor, level - row.Diameter) : (level + row.Diameter, Ceiling);
        var axes = level + ((isTop ? -1 : 1) * row.Diameter / 2);
        var mat = new PlanMat(role, plan, row, zone.IsLapped ? -row.Diameter / 2 : 0, axes, ending.Hook, face.Depth(row), row.Area / (breadth * face.Depth(row)));
        mats.Add((mat, zone.IsLapped));
        return mat;
    }

    /// <summary>A cantilever's bottom bars are hooked where straight ones would not hold. Between ribs, the end rib anchors the shear (EN 1992-1-1 9.2.1.4).</summary>
    private BarEnding Ending(SteelFace face, BarRow row, bool isTop, double inset, BarChoice? imposed)
    {
        var (rules, end) = (Context.Rules, inset + (row.Diameter / 2));
        if (shape.IsUnderWall)
        {
            var pull = !isTop ? 0 : pushes.Where(push => push.IsUltimate).Max(push => forces.ShearForce(push, 0, null).Value / rules.Fyd(push.State, null).Value);
            return new(rules, row, pull, shape.Width - inset, 0) { PoorBond = isTop && shape.Thickness > 0.3 };
        }

        var straight = new BarEnding(rules, row, face.Required(row), forces.Overhang + (0.15 * shape.Width), 0)
        {
            Imposed = imposed,
            PoorBond = isTop && Anchorage.BondsPoorly(shape.Thickness),
            BendRoom = Math.Max(0.001, forces.Overhang),
            Taper = (shape.Thickness / 2, end, pushes.Any(push => push.IsEccentric) ? 1.5 : 1),
        };
        return isTop || (straight.Usage <= 1 && imposed?.Ends != BarEnds.Hooked) ? straight
            : straight with { LegRoom = Math.Max(0.001, shape.Thickness - rules.Covers.Top - rules.Covers.Bottom - row.Diameter) };
    }
}
