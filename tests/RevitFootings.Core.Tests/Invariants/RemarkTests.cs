using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Soil;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests.Invariants;

/// <summary>What a design leaves to the engineer is said when it holds, and only then.</summary>
public sealed class RemarkTests
{
    private static readonly Load Lifting = Uls(300, my: 200) with { Case = "W" };

    private static readonly Dictionary<string, Func<Foundation, Foundation>> Causes = new()
    {
        ["loads.no-permanent"] = footing => Loaded(footing, Of("Q", ActionType.Imposed, 300), Of("S", ActionType.Snow, 50)),
        ["bars.longer-than-stock"] = footing => footing.With(settings => settings with { Detailing = new() { StockLength = 3 } }) with { Size = footing.Size with { Diameter = 3.4 } },
        ["kinds.own-method"] = footing => footing.By(BendingMethod.Face),
        ["kinds.depth-imposed"] = footing => footing with { Size = footing.Size with { DepthY = 0.5 } },
        ["kinds.no-staggering"] = footing => footing.Barred(BarRoles.X, new(0.012, Ends: BarEnds.Staggered)),
        ["pad.net-basis-lifted"] = footing => Loaded(footing, Uls(500), Lifting),
        ["pad.struts-gave-way"] = footing => Loaded(footing, Uls(500), Uls(500, mx: 100) with { Case = "W" }),
        ["pad.imposed-depth"] = footing => footing.Barred(BarRoles.X, new(0.012)).Barred(BarRoles.Y, new(0.012)).Depths(0.646, 0.6),
        ["soil.net-includes-inclination"] = footing => Loaded(footing, Uls(500), Uls(500, hy: 10) with { Case = "W" }).On(new() { NetResistance = 1 }),
        ["soil.settlement-needs-service"] = footing => footing.On(Rock with { Modulus = 20 }),
    };

    [Theory]
    [InlineData("loads.no-permanent", FoundationKind.Pad)]
    [InlineData("bars.longer-than-stock", FoundationKind.Circular)]
    [InlineData("kinds.own-method", FoundationKind.Circular)]
    [InlineData("kinds.depth-imposed", FoundationKind.Circular)]
    [InlineData("kinds.no-staggering", FoundationKind.Circular)]
    [InlineData("pad.net-basis-lifted", FoundationKind.Circular)]
    [InlineData("pad.net-basis-lifted", FoundationKind.Pad)]
    [InlineData("pad.struts-gave-way", FoundationKind.Pad)]
    [InlineData("pad.imposed-depth", FoundationKind.Pad)]
    [InlineData("soil.net-includes-inclination", FoundationKind.Pad)]
    [InlineData("soil.settlement-needs-service", FoundationKind.Pad)]
    public void A_remark_follows_its_cause(string id, FoundationKind kind)
    {
        Causes[id](Plain(kind)).Designed().Says(id);
        Assert.Equal(["starters.match-support"], Ids(Plain(kind)));
    }

    [Fact]
    public void Near_misses_bring_no_remark()
    {
        var pad = Plain(FoundationKind.Pad);

        Assert.DoesNotContain("loads.no-permanent", Ids(Loaded(pad, Of("G", ActionType.Permanent, 300), Of("Q", ActionType.Imposed, 50))));
        Assert.DoesNotContain("pad.net-basis-lifted", Ids(Loaded(Plain(FoundationKind.Circular), Lifting).On(Rock with { Basis = SoilBasis.Gross })));
        Assert.DoesNotContain("pad.imposed-depth", Ids(pad.Barred(BarRoles.X, new(0.012)).Barred(BarRoles.Y, new(0.012)).Depths(0.644, 0.6)));
        Assert.DoesNotContain("soil.net-includes-inclination", Ids(pad.On(new() { NetResistance = 1 })).Concat(Ids(Loaded(pad, Uls(500, hx: 10)))));
        Assert.DoesNotContain("soil.settlement-needs-service", Ids(Loaded(pad, Uls(500), Sls(300)).On(Rock with { Modulus = 20 })));
    }

    [Fact]
    public void A_support_without_loads_is_named_by_its_place() => Assert.Equal(
        [Reporting.Message.Error("loads.none-on-support", 2)],
        Frames.Under(FoundationKind.Continuous, 6, 2, 0.8, Frames.Column(-2, 0, Uls(500), Sls(0)), Frames.Column(2, 0)).Designed().Messages);

    [Theory]
    [InlineData(FoundationKind.Pad, 1.2)]
    [InlineData(FoundationKind.Circular, 1.2)]
    [InlineData(FoundationKind.Well, 1.8)]
    public void Each_property_line_is_measured_from_the_support(FoundationKind kind, double half)
    {
        var footing = Plain(kind).Supported(support => support with { At = new(0.1, -0.2) }) with { Shaft = kind == FoundationKind.Well ? new(2) { X = 3.6, Y = 3.6 } : null };
        var far = new SizeLimits { BoundaryMinusX = 9, BoundaryPlusX = 9, BoundaryMinusY = 9, BoundaryPlusY = 9 };
        Reporting.Check Line(SizeLimits limits) => (footing with { Limits = limits }).Designed().CheckOf("boundary");

        Line(far with { BoundaryMinusX = 2 }).Is(half + 0.1, 2);
        Line(far with { BoundaryPlusX = 2 }).Is(half - 0.1, 2);
        Line(far with { BoundaryMinusY = 2 }).Is(half - 0.2, 2);
        Line(far with { BoundaryPlusY = 2 }).Is(half + 0.2, 2);
    }

    private static IEnumerable<string> Ids(Foundation foundation) => foundation.Designed().Messages.Select(message => message.Id);

    private static Foundation Loaded(Foundation footing, params Load[] loads) => footing.Supported(support => support with { Loads = loads });

    private static Foundation Plain(FoundationKind kind) => Pad(2.4, 2.4, 0.7, 0.4, 0.4, Uls(500)).Under(Codes.DesignCode.Bael) is var pad && kind == FoundationKind.Circular
        ? pad with { Kind = kind, Size = new() { Diameter = 2.4, H = 0.7 } }
        : pad with { Kind = kind };
}
