using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Reporting;
using static RevitFootings.Core.Tests.CapsAndWells.Kinds;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests.CapsAndWells;

public sealed class PileTests
{
    /// <summary>Of the cap of <see cref="Four"/>.</summary>
    private const double Weight = 25 * 2.8 * 2.8 * 1.3;

    [Fact]
    public void The_most_loaded_pile_of_any_combination_is_held_to_its_resistance()
    {
        var design = Four(Uls(3000), Uls(2400, 360, 180, 50, -20) with { Case = "W" }).Piled(group => group with { DesignResistance = 0.77 }).Designed();
        var swing = (360 + 65 + 180 + 26) / 3.6;

        design.CheckOf("pile").Is(600 + swing, 770);
        design.FailsOn("pile");
        design.ValueOf("pileReactionMin").Is(600 - swing);
        design.ValueOf("pileReactionMax").Is(600 + swing);
        design.CheckOf("pile-edge").Is(100, 200, 0.3);
        Assert.Equal(double.Hypot(50, 20) / 4, Figure(design, "cap.pile-shear"), 1e-6);
    }

    [Fact]
    public void Against_a_pull_the_cap_counts_for_nine_tenths_of_its_weight_less_the_water()
    {
        var cap = Four(Uls(2000), Uls(-500) with { Case = "W" }).Heavy().Piled(group => group with { TensionResistance = 0.2 }).With(settings => settings with { PileTensionResistance = 1 });

        cap.Designed().CheckOf("pile-tension").Is((500 - (0.9 * Weight)) / 4, 200);
        var wet = cap.On(new() { WaterDepth = 0.3 }).Designed();
        wet.CheckOf("pile-tension").Demand.Is((500 - (0.9 * Weight) + (10 * 2.8 * 2.8)) / 4e3);
        Figure(wet, "cap.pile-anchorage").Is(1e3 * wet.CheckOf("pile-tension").Demand);
    }

    [Fact]
    public void Backfill_surcharge_and_an_overhang_on_one_side_load_the_piles()
    {
        var open = (2.8 * 2.8) - 0.36;
        Four(Uls(2000)).Heavy().On(new() { Depth = 2, Surcharge = 0.01 }).Designed().ValueOf("pileReactionMax").Is((2000 + (1.35 * (Weight + (18 * open * 0.7))) + (15 * open)) / 4);

        var lopsided = Four(Uls(2000)).Heavy() with { Size = new() { H = 1.3 }, Outline = Polygon.Rectangle(new(0.3, 0), 3.4, 2.8) };
        lopsided.Designed().ValueOf("pileReactionMax").Is(500 + (1.35 * 25 * 3.4 * 2.8 * 1.3 * (0.25 + (0.3 / 3.6))));
    }

    [Fact]
    public void Piles_in_a_line_take_twenty_millimetres_of_eccentricity_across_it_and_no_more()
    {
        static FoundationDesign Tipped(double mx) => CapOn(2, 1.5, 0.5, 0.4, 0.85, Uls(1600), Uls(1500, mx: mx) with { Case = "W" }).Designed();

        Tipped(29).Passes();
        Figure(Tipped(29), "cap.pile-moment").Is(14.5);
        Tipped(31).IsRefused("cap.unbalanced");
        Assert.Equal(["cap.piles-not-designed"], Tipped(0).Messages.Select(message => message.Id).Where(id => id.StartsWith("cap.", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(1.7, "cap.group-effect")]
    [InlineData(1.8, null)]
    [InlineData(1.9, "cap.hanging-steel")]
    public void Three_diameters_apart_piles_need_neither_remark(double spacing, string? remark) => Assert.Equal(
        remark,
        Four(Uls(2000)).Piled(group => group with { Spacing = spacing }).Designed().Messages.SingleOrDefault(message => message.Id is "cap.group-effect" or "cap.hanging-steel")?.Id);

    [Theory]
    [InlineData(0.9, 0.9, 0.085, "struts")]
    [InlineData(0.9, 0.9, 0.095, "cap-bending")]
    [InlineData(0.905, 0.9, 0, "struts")]
    [InlineData(0.915, 0.9, 0, "cap-bending")]
    public void Struts_need_a_square_within_one_percent_and_a_column_within_five(double x, double y, double offset, string method) => Assert.Equal(
        method,
        Four(Uls(2000)).Piled(group => group with { Count = null, Spacing = null, Positions = [new(-x, -y), new(x, -y), new(x, y), new(-x, y)] })
            .Supported(support => support with { At = new(offset, 0) }).Designed().Method);

    [Fact]
    public void A_rhombus_is_no_square() => Assert.Null(new PileLayout([new(-1.2, 0), new(0, -1), new(1.2, 0), new(0, 1)], 0.4).RegularSpacing);

    [Theory]
    [InlineData(5)]
    [InlineData(7)]
    [InlineData(8)]
    [InlineData(9)]
    public void The_usual_arrangements_are_centred_and_keep_their_spacing(int count)
    {
        var piles = new PileLayout(PileLayout.Arrange(count, 1.5) ?? [], 0.5);

        Assert.Equal((count, 0), (piles.Count, Math.Round(piles.Centre.Length, 9)));
        piles.LeastSpacing.Is(1.5);
    }

    [Theory]
    [InlineData(0.3, 0.5, 0.3 / 0.70898)]
    [InlineData(0.6, 0.9, 0.6 / 0.9)]
    [InlineData(0.8, 0.9, 0.70898 / 0.9)]
    public void A_lone_pile_splits_its_cap_between_the_narrowest_and_the_widest_of_the_two_sections(double x, double y, double ratio) =>
        CapOn(1, 1, 0.8, x, 0.9, Uls(1500)).Supported(support => support with { Y = y }).Under(DesignCode.Eurocode).Barred(CapFrames.Role, new(0.012, 5)).Designed()
            .CheckOf("splitting").Is(1500 * (1 - ratio) / 8 / Hand.Fyd, Hand.Area(5, 12));

    [Fact]
    public void A_cap_drawn_away_from_the_origin_has_the_same_checks()
    {
        var shift = new Point2(7, -3);
        Foundation At(Point2 origin, params Point2[] piles) =>
            (Four(Uls(2000, 100, 60, 90, -40)).Heavy().Under(DesignCode.Eurocode) with { Size = new() { H = 1.3 }, Outline = Polygon.Rectangle(origin + new Point2(0.1, 0), 3.6, 2.8) })
            .Supported(support => support with { At = origin }).Piled(group => group with { Count = null, Spacing = null, Positions = [.. piles.Select(pile => pile + origin)] });

        Assert.All(
            [[new(-0.9, -0.9), new(0.9, -0.9), new(0.9, 0.9), new(-0.9, 0.9)], [new(-1.2, -0.9), new(1.3, -0.8), new(1.1, 0.9), new(-1, 0.7)], [new(-1, 0), new(1, 0)]],
            (Point2[] piles) => Assert.Equal(Uses(At(default, piles)), Uses(At(shift, piles))));
        static IEnumerable<(string, double)> Uses(Foundation cap) => cap.Designed().Checks.Where(check => !check.IsRule || check.Id.StartsWith("cap-", StringComparison.Ordinal))
            .Select(check => (check.Id, Math.Round(check.Utilisation, 5)));
    }

    [Fact]
    public void The_nearest_edge_of_any_pile_counts_and_one_pile_or_column_outside_is_refused()
    {
        var cap = Four(Uls(2000)) with { Size = new() { H = 1.3 } };

        (cap with { Outline = Polygon.Rectangle(new(0.12, 0), 2.8, 2.8) }).Designed().CheckOf("pile-edge").Is(100, 80, 1);
        (cap with { Outline = Polygon.Rectangle(new(0.25, 0), 2.8, 2.8) }).Designed().IsRefused("cap.pile-outside");
    }

    [Fact]
    public void The_group_s_own_resistance_goes_before_the_setting() =>
        Four(Uls(2000)).With(settings => settings with { PileResistance = 0.3 }).Designed().CheckOf("pile").Is(500, 5000);

    [Fact]
    public void A_pull_in_an_earthquake_keeps_the_earthquake_s_factors_and_one_at_equilibrium_takes_the_ultimate_ones()
    {
        static FoundationDesign Pulled(ActionType type) => Four(Of("G", ActionType.Permanent, 100), Of("E", type, -600)).Under(DesignCode.EurocodeFrance).Designed();
        static double Steel(FoundationDesign design) => design.MomentOf(BarRoles.TopX) / design.SteelOf(BarRoles.TopX).EffectiveDepth / design.Needs(BarRoles.TopX);

        Steel(Pulled(ActionType.Seismic)).Is(50, 1);
        Steel(Pulled(ActionType.Wind)).Is(Hand.Fyd, 1);
        Pulled(ActionType.Wind).CheckOf("pile-tension").Demand.Is((0.9 - 0.09) / 4);
    }

    private static double Figure(FoundationDesign design, string id) =>
        Assert.IsType<Measure>(Assert.Single(design.Messages, message => message.Id == id).Arguments[^1]) is var figure ? figure.Unit.Show(figure.Value) : 0;

    private static Foundation Four(params Load[] loads) => CapOn(4, 1.8, 0.6, 0.6, null, loads) with { Size = new() { X = 2.8, Y = 2.8, H = 1.3 } };
}
