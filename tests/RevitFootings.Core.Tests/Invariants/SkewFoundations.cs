using CsCheck;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.Footings;
using static RevitFootings.Core.Tests.Frames;

namespace RevitFootings.Core.Tests.Invariants;

/// <summary>Foundations of given size with no symmetry of their own, under loads that press, tip and pull. Many of them fail, as users' do.</summary>
internal sealed class SkewFoundations(double[] draws)
{
    public const int PerKind = 9;

    private int next;

    public static TheoryData<string, int> Cases(params string[] kinds) => kinds.SelectMany(kind => Enumerable.Range(0, PerKind).Select(i => (kind, i)))
        .Aggregate(new TheoryData<string, int>(), (data, row) =>
        {
            data.Add(row.kind, row.i);
            return data;
        });

    /// <summary>The index runs through the three codes, each with a lighter, a tipping and a pulling third combination.</summary>
    public static Foundation Of(string kind, int index)
    {
        var foundation = new SkewFoundations(Gen.Double[-1, 1].Array[400].Draw(PerKind).ElementAt(index)).Make(kind, index / 3);
        return foundation.Under((Codes.DesignCode)(index % 3))
            .Coded(code => code with { ConcreteWeight = 0.025, CrackWidthLimit = index % 2 == 0 ? 0.0003 : null, Cracking = (Codes.Cracking)(index / 3) })
            .On(new() { DesignBearing = 0.5, AllowableBearing = 0.35, BaseFriction = 0.5, Depth = 1.6, Surcharge = 0.005, WaterDepth = index % 2 == 0 ? 1.2 : null });
    }

    private Foundation Make(string kind, int level)
    {
        Support Post(double x, double y, double n) => Wall(x + Near(0, 0.06), y + Near(0, 0.06), Near(0.45, 0.1), Near(0.45, 0.1), Loads(n, level));
        Support Long(double x, double y, double sizeX, double sizeY, double n) => Wall(x, y, sizeX, sizeY, Loads(n, level));
        Support[] Row() => [Post(-4.2, 0.1, 500), Post(-0.4, 0.1, 900), Post(3.9, 0.1, 650)];
        Support[] Grid() => [.. from x in (double[])[-4.6, -0.5, 4.4] from y in (double[])[-2.2, 2.5] select Post(x, y, x == -0.5 ? 900 : 550)];
        Foundation Cap(double x, double y, double h, Support[] supports, params Point2[] piles) =>
            Under(FoundationKind.PileCap, x, y, h, supports) with { Piles = new() { Diameter = 0.5, Positions = piles, DesignResistance = 1, TensionResistance = 0.3 } };
        return kind switch
        {
            "pad" => Under(FoundationKind.Pad, 2.6, 2.1, 0.6, Post(0.2, -0.3, 700)),
            "circular" => Under(FoundationKind.Circular, null, null, null, Post(0.2, -0.15, 700)) with { Size = new() { Diameter = 2.8, H = 0.65 } },
            "well" => Under(FoundationKind.Well, 1, 1.1, 0.5, Post(0, 0, 600)) with { Shaft = new(2.5) { X = 1.5, Y = 1.8 } },
            "ribbed" => Under(FoundationKind.Ribbed, 3.2, 2, 0.35, Post(0, 0, 800) with { At = new(0.2, 0) }).Beamed(0.7, 1.1),
            "ribbed wall" => Under(FoundationKind.Ribbed, 2.2, 4.35, 0.3, Long(0.1, 0, 0.2, 1, 250) with { Y = null }) with { Beam = new() { Width = 0.35, Height = 0.7, Spacing = 2 } },
            "four piles" => Cap(2.5, 2.6, 1.2, [Post(0, 0, 1600) with { At = new(0.03, -0.02) }], new(-0.75, -0.75), new(0.75, -0.75), new(0.75, 0.75), new(-0.75, 0.75)),
            "five piles" => Cap(4.2, 3, 1.1, [Post(0.1, -0.1, 2000)], new(-1.5, -0.9), new(1.6, -1), new(1.4, 0.9), new(-1.6, 1), new(0.3, 0.2)),
            "shared cap" => Cap(4.2, 2.6, 1, [Post(-0.9, 0.1, 900), Post(0.7, -0.1, 1200)], new(-1.5, -0.8), new(1.6, -0.8), new(1.6, 0.75), new(-1.5, 0.75)),
            "continuous" => Under(FoundationKind.Continuous, 10, 2, 0.7, Row()),
            "stiffened" => Under(FoundationKind.Continuous, 10, 2, 0.4, Row()).Beamed(0.75, 1),
            "strap" => Under(FoundationKind.Strap, 1.6, 2.4, 0.55, Post(-0.4, 0.1, 500), Post(4.4, 0.1, 900)).Beamed(0.75, 1) with { InnerSize = new() { X = 2.2, Y = 2, H = 0.55 } },
            "flat raft" => Under(FoundationKind.Raft, 11, 6.4, 0.6, Grid()),
            "ribbed raft" => Under(FoundationKind.Raft, 11, 6.4, 0.3, Grid()).Beamed(0.75, 1),
            "walled raft" => Under(FoundationKind.Raft, 9, 6, 0.45, Long(-3.7, 0.1, 0.2, 5, 900), Long(-0.4, 0.1, 0.25, 5, 1400), Long(3.9, 0.1, 0.2, 5, 1000)),
            "mixed raft" => Under(FoundationKind.Raft, 11, 9.6, 0.55, [Long(-0.1, -4, 9.2, 0.2, 1800), .. Row(), Post(-4.2, 3.8, 500), Long(-0.5, 3.8, 2, 0.2, 900), Post(3.9, 3.8, 500)]),
            "cellular raft" => Under(FoundationKind.Raft, 6, 5, 0.35, Long(-2.5, 0.1, 0.2, 4, 500), Long(2.3, 0.1, 0.2, 4, 600), Long(-0.1, -1.8, 4.6, 0.2, 550), Long(-0.1, 2, 4.6, 0.2, 700)),
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, null),
        };
    }

    private Load[] Loads(double n, int level)
    {
        Load Skewed(string name, ActionType type, double share, double arm) =>
            Footings.Of(name, type, n * share * Near(1, 0.15), n * Near(0, arm), n * Near(0, arm), n * Near(0, arm / 3), n * Near(0, arm / 3));
        return
        [
            Skewed("A", ActionType.Uls, 1, 0.03),
            Skewed("B", ActionType.Uls, 0.9, 0.1),
            level == 0 ? Skewed("C", ActionType.Uls, 0.6, 0.15) : level == 1 ? Skewed("C", ActionType.Uls, 0.3, 0.3) : Skewed("C", ActionType.Uls, -0.08, 0.01),
            Skewed("S", ActionType.Sls, 0.7, 0.02),
        ];
    }

    private double Near(double middle, double spread) => middle + Math.Round(spread * draws[next++], 3);
}
