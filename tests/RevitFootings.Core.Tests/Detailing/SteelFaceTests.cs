using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Sections;

namespace RevitFootings.Core.Tests;

/// <summary>A section of 1 × 0.5 m with six Ø20 at 180 mm, 0.45 m deep.</summary>
public sealed class SteelFaceTests
{
    private static readonly BarRow Row = new(0.02, 6, 0.9);

    [Fact]
    public void The_worst_ultimate_moment_sizes_the_bars_and_the_compressed_zone_and_the_service_one_cracks_them()
    {
        var face = Face(Moment(LimitState.Ultimate, 300), Moment(LimitState.Accidental, 100), Moment(LimitState.Service, 400) with { Pull = 0.05 });
        var section = new CrackWidth(1, 0.5, 0.45, Row.Area, 0.02, 0.18);
        var checks = Checks(face);

        checks["steel"].Is(Hand.Steel(300, 1, 0.45), Hand.Area(6, 20));
        checks["bending-concrete"].Is(300 / (0.2025 * Hand.Fcd), 0.3717);
        checks["cracks"].Is(Hand.Crack(section, section.Stress(0.4, null).Value + (0.05 / Row.Area)), 0.3);
        var result = face.Result("x", Row, 0, BarEnds.Straight);
        Assert.Equal((0.3, 0.18), (result.Moment, result.Spacing));
        result.Required.Is(Hand.Steel(300, 1, 0.45) / 1e4);
    }

    [Fact]
    public void A_pull_alone_or_no_load_at_all_still_has_its_check()
    {
        Checks(Face(Moment(LimitState.Ultimate, 0) with { Pull = 0.5 }))["steel"].Demand.Is(0.5 / 434.78);
        Checks(Face())["steel"].Is(Hand.LeastSteel * 0.45, Hand.Area(6, 20));
    }

    [Theory]
    [InlineData(DesignCode.Eurocode, Cracking.Low, true, 0.1, 0.2)]
    [InlineData(DesignCode.Eurocode, Cracking.Low, false, 0.1, 0.3)]
    [InlineData(DesignCode.Eurocode, Cracking.Low, false, 0.5, 0.4)]
    [InlineData(DesignCode.Bael, Cracking.Low, true, 0.1, 0.3)]
    [InlineData(DesignCode.Bael, Cracking.Harmful, true, 0.1, 0.2)]
    [InlineData(DesignCode.Bael, Cracking.VeryHarmful, true, 0.1, 0.15)]
    public void In_a_thin_slab_the_widest_spacing_follows_the_thickness(DesignCode code, Cracking cracking, bool isMain, double thickness, double widest) =>
        MatSpacing.Widest(new(new() { Code = code, Cracking = cracking }), thickness, isMain).Is(widest);

    [Theory]
    [InlineData(0.2, 0.2)]
    [InlineData(0.4, 0.25)]
    public void A_mat_keeps_the_closer_of_the_office_s_spacing_and_the_code_s(double office, double widest) =>
        BarZone.Mat(new(new()), new() { MaxSpacing = office }, 2, 0.5).Widest.Is(widest);

    [Fact]
    public void A_bar_thicker_than_the_side_cover_is_measured_from_the_nearest_side()
    {
        var context = new DesignContext(Footings.Pad(2, 2, 0.5, 0.4, 0.4, Footings.Uls(100)).Coded(code => code with { SideCover = 0.02 }));
        var draft = new DesignDraft(context);
        draft.Solids.Add(Geometry.ConcreteSolid.Box(Geometry.SolidRole.Footing, default, 2, 2, 0, 0.5));
        draft.Bars.Add(new(BarRoles.X, 0.032, [new(-0.9, -0.5, 0.1), new(0.9, -0.5, 0.1)], 0, 3, new(0, 0.73, 0)));
        BarCover.AddCheck(draft, context.Rules);

        Assert.Single(draft.Checks.Items).Is(32, 40 - 16);
    }

    private static SectionMoment Moment(LimitState state, double moment) => new($"{state}", state, moment / 1e3, trace => trace.Given("M", moment / 1e3));

    private static SteelFace Face(params SectionMoment[] moments) =>
        new(new(new() { Code = DesignCode.Eurocode, CrackWidthLimit = 0.0003 }), moments, 1, 0.5, 0.04, new(0.92, 0, 0.25)) { CrackState = LimitState.Service };

    private static Dictionary<string, Check> Checks(SteelFace face)
    {
        var checks = new CheckList();
        face.AddChecks(checks, "steel", Row);
        return checks.Items.ToDictionary(check => check.Id);
    }
}
