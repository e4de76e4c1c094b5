using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests;

/// <summary>Builds foundations under several supports, in m and kN, with no weights.</summary>
internal static class Frames
{
    public static Support Column(double x, double y, params Load[] loads) => new() { X = 0.4, Y = 0.4, At = new(x, y), Loads = loads };

    public static Support Wall(double x, double y, double sizeX, double sizeY, params Load[] loads) => Column(x, y, loads) with { X = sizeX, Y = sizeY };

    public static Foundation Under(FoundationKind kind, double? x, double? y, double? h, params Support[] supports) =>
        (Pad(x, y, h, 0, 0) with { Kind = kind, Supports = supports }).Coded(code => code with { Code = Codes.DesignCode.Eurocode, ConcreteWeight = 0 });

    public static Foundation Beamed(this Foundation foundation, double? width = null, double? height = null) => foundation with { Beam = new() { Width = width, Height = height } };
}
