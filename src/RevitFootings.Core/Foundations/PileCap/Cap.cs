using RevitFootings.Core.Codes;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Sections;

namespace RevitFootings.Core.Foundations;

/// <summary>A cap of one size under its loads.</summary>
/// <param name="Context">The foundation.</param>
/// <param name="Piles">Under it.</param>
/// <param name="Outline">Convex.</param>
/// <param name="Along">The direction of the bars named x.</param>
/// <param name="Thickness">From the pile heads.</param>
internal sealed record Cap(DesignContext Context, PileLayout Piles, Polygon Outline, Point2 Along, double Thickness)
{
    public IReadOnlyList<CapLoad> Loads { get; } = CapLoad.All(Context, Piles, Outline, Thickness);

    public CodeRules Rules => Context.Rules;

    public IEnumerable<CapLoad> Ultimate => Loads.Where(load => load.IsUltimate);

    /// <summary>Those that size steel or open cracks.</summary>
    public IEnumerable<CapLoad> SteelLoads => Loads.Where(load => Context.LoadsSteel(load.State));

    public double? ImposedDepth => Context.Foundation.Size.DepthX ?? Context.Foundation.Size.DepthY;

    /// <summary>From the axis of a pile to the nearest edge, at the least.</summary>
    public double PileEdge { get; } = Piles.Positions.Min(Outline.Depth);

    /// <summary>How far past a pile's axis the anchorage of a tie starts: at the outer face under BAEL. EN 1992-1-1 6.5.4(7) would allow the inner one.</summary>
    public double AnchorStart => Rules.IsBael ? Piles.Diameter / 2 : 0;

    /// <summary>A support's side in a direction: the smaller one when it is skew.</summary>
    public static double Side(LoadedArea area, Point2 along) =>
        Math.Abs(along.Y) < 0.02 ? area.SideX : Math.Abs(along.X) < 0.02 ? area.SideY : Math.Min(area.SideX, area.SideY);
}
