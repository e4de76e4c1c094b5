using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Sizing;

namespace RevitFootings.Core.Tests;

/// <summary>What must hold of any design, whatever its kind.</summary>
internal static class CageAssert
{
    private const double Slack = 0.0006;

    /// <summary>Every bar lies in the foundation's concrete at its cover; a starter, below the top of it.</summary>
    public static void KeepsCover(FoundationDesign design)
    {
        var concrete = design.Solids.Where(solid => solid.Role is not (SolidRole.Support or SolidRole.Pile)).ToList();
        var all = design.Solids.Where(solid => solid.Role != SolidRole.Pile).ToList();
        foreach (var set in design.Bars.Where(set => set.Role != BarRoles.Corner))
        {
            foreach (var point in Points(set))
            {
                var radius = set.Diameter / 2;
                var inPedestal = concrete.Any(solid => solid.Role == SolidRole.Pedestal && point.Z > solid.Bottom - design.Covers.Top - radius && point.Z <= solid.Top && solid.Outline.Depth(point.Plan) >= 0.03 + radius - Slack);
                var rises = set.Role == BarRoles.Starters && all.Any(solid => solid.Role == SolidRole.Support && point.Z > solid.Bottom - design.Covers.Top - radius && solid.Outline.Depth(point.Plan) >= 0.029 + radius - Slack);
                Assert.True(
                    inPedestal || rises || concrete.Any(solid => solid.Outline.Depth(point.Plan) >= design.Covers.Side + radius - Slack - (solid.Diameter * 0.0003 ?? 0)
                        && point.Z >= solid.Bottom + design.Covers.Bottom + radius - Slack && point.Z <= solid.Top - design.Covers.Top - radius + Slack),
                    $"{design.Mark}: a bar of role {set.Role} lacks cover at {point}");
            }
        }
    }

    /// <summary>Every set is planar and steps square to its plane, as Revit requires.</summary>
    public static void IsBuildable(FoundationDesign design) => Assert.All(design.Bars, set =>
    {
        Assert.True(set.Count >= 1 && set.Length > 0 && set.Mark.Length > 0);
        Assert.True(set.Count == 1 || set.Step.Length >= set.Diameter, $"{set.Role}: the bars of a set run through each other");
        Assert.All(set.Path.Skip(1), point => Assert.Equal(0, (point - set.Path[0]).Dot(set.Step), 1e-9));
    });

    /// <summary>Each role has all the bars that were counted, once for each rib, band or lapped length. Links are counted by their legs.</summary>
    public static void DrawsWhatItChecks(FoundationDesign design) => Assert.All(design.Steel.Where(steel => steel.Count > 0), steel =>
    {
        var drawn = design.Bars.Where(set => set.Role == steel.Role && set.Diameter == steel.Diameter).Sum(set => set.Count);
        var isShared = steel.Role == BarRoles.Starters || steel.Role.StartsWith(BarRoles.Links, StringComparison.Ordinal);
        Assert.True(drawn > 0 && (isShared || drawn % steel.Count == 0), $"{design.Mark}: {drawn} bars of role {steel.Role} are drawn for {steel.Count}");
    });

    /// <summary>Designed again from its size and bars alone, it passes with the same bars.</summary>
    public static void PassesAgain(FoundationDesign design)
    {
        var again = Designer.Design(design.Built);
        Assert.True(again.Status == DesignStatus.Ok, Describe(again));
        Assert.Equal(design.Quantities.Concrete, again.Quantities.Concrete, 1e-9);
        Assert.Equal(design.Quantities.Steel, again.Quantities.Steel, 1e-6);
    }

    /// <summary>Each check has finite figures, and lines whose formulas give their results.</summary>
    public static void Explains(FoundationDesign design) => Assert.All(design.Checks, check =>
    {
        Assert.True(double.IsFinite(check.Demand + check.Capacity + check.Utilisation), check.Id);
        Assert.NotEmpty(check.Explain());
        Assert.All(check.Explain(), step => Assert.Equal(step.Value, step.Formula is { } formula ? Evaluate(formula) : step.Value, 1e-9 * (1 + Math.Abs(step.Value))));
    });

    public static string Describe(FoundationDesign design) =>
        $"{design.Status} {design.Built.Size}: {string.Join(", ", design.Checks.Where(check => check.Fails).Select(check => $"{check.Id} {check.Utilisation}"))} {string.Join(", ", design.Messages)}";

    /// <summary>The corners of the first and last bars. A cut end is flat, so it is drawn back by the radius that the test then adds.</summary>
    private static IEnumerable<Point3> Points(BarSet set)
    {
        var path = set.Path.ToArray();
        path[0] += (path[1] - path[0]).Normalised() * (set.Diameter / 2);
        path[^1] += (path[^2] - path[^1]).Normalised() * (set.Diameter / 2);
        return ((int[])[0, set.Count - 1]).SelectMany(i => path.Select(point => point + (set.Step * i)));
    }

    private static double Evaluate(Formula formula) => (formula.Operation, formula.Operands.Select(Evaluate).ToArray()) switch
    {
        (_, []) => formula.Value,
        (Operation.Add, [var a, var b]) => a + b,
        (Operation.Subtract, [var a, var b]) => a - b,
        (Operation.Multiply, [var a, var b]) => a * b,
        (Operation.Divide, [var a, var b]) => a / b,
        (Operation.Power, [var a, var b]) => Math.Pow(a, b),
        (Operation.Minimum, [var a, var b]) => Math.Min(a, b),
        (Operation.Maximum, [var a, var b]) => Math.Max(a, b),
        (Operation.Negate, [var a]) => -a,
        (Operation.SquareRoot, [var a]) => Math.Sqrt(a),
        (Operation.Absolute, [var a]) => Math.Abs(a),
        (Operation.Sine, [var a]) => Math.Sin(a),
        (Operation.Cosine, [var a]) => Math.Cos(a),
        (Operation.Tangent, [var a]) => Math.Tan(a),
        (Operation.ArcTangent, [var a]) => Math.Atan(a),
        (Operation.Exponential, [var a]) => Math.Exp(a),
        (Operation.Logarithm, [var a]) => Math.Log(a),
        _ => double.NaN,
    };
}
