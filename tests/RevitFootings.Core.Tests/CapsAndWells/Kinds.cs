using RevitFootings.Core.Codes;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;

namespace RevitFootings.Core.Tests.CapsAndWells;

/// <summary>Builds caps, wells, and circular and ribbed footings for hand calculations: weightless, under BAEL, on a soil that never governs.</summary>
internal static class Kinds
{
    public static Foundation CapOn(int count, double spacing, double pile, double column, double? h, params Load[] loads) =>
        Bare(FoundationKind.PileCap, column, column, h, loads) with { Piles = new() { Count = count, Spacing = spacing, Diameter = pile, DesignResistance = 5 } };

    public static Foundation Round(double? diameter, double? h, double column, params Load[] loads) =>
        Bare(FoundationKind.Circular, column, column, h, loads) with { Size = new() { Diameter = diameter, H = h }, Supports = [new() { Diameter = column, Loads = loads }] };

    public static Foundation WellOf(Shaft shaft, params Load[] loads) => Bare(FoundationKind.Well, 0.3, 0.3, null, loads) with { Shaft = shaft };

    public static Foundation RibbedOf(double x, double y, double h, BeamSection beam, Support support) =>
        Bare(FoundationKind.Ribbed, 1, 1, h, []) with { Size = new() { X = x, Y = y, H = h }, Beam = beam, Supports = [support] };

    public static Foundation Laid(this Foundation foundation, BarLayout layout) => foundation.With(settings => settings with { Layout = layout });

    public static Foundation Piled(this Foundation foundation, Func<PileGroup, PileGroup> change) => foundation with { Piles = change(foundation.Piles ?? new()) };

    private static Foundation Bare(FoundationKind kind, double b, double c, double? h, Load[] loads) =>
        (Footings.Pad(null, null, h, b, c, loads) with { Kind = kind }).Coded(code => code with { Code = DesignCode.Bael, ConcreteWeight = 0 });
}
