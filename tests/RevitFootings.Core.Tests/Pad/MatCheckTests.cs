using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests;

/// <summary>Each check of the mats of a pad of 3 × 2 × 0.6 m, and of a strip 1.6 m wide, with their bars imposed.</summary>
public sealed class MatCheckTests
{
    [Theory]
    [InlineData(300)]
    [InlineData(2000)]
    public void The_steel_is_held_to_the_greater_of_strength_and_the_minimum_and_the_concrete_to_its_block(double load)
    {
        var (design, moment) = (Footing(Uls(load)).Designed(), load * 2.72 * 2.72 / 24);

        design.CheckOf("steel-x").Is(Math.Max(Hand.Steel(moment, 2, 0.552), Hand.LeastSteel * 2 * 0.552), Hand.Area(16, 16));
        design.CheckOf("bending-x").Is(moment / (2 * 0.552 * 0.552 * Hand.Fcd), 0.3717);
        design.CheckOf("mats-fit").Is(0.04 + 0.028 + 0.04, 0.6);
    }

    [Fact]
    public void An_offset_asks_for_more_depth_in_the_worse_direction()
    {
        Footing(Uls(300)).Supported(support => support with { At = new(0.1, 0) }).Designed().CheckOf("rigidity").Is(0.7, 0.552);
        Footing(Uls(300)).Supported(support => support with { At = new(0, -0.48) }).Designed().CheckOf("rigidity").Is(0.64, 0.538);
    }

    [Fact]
    public void Staggered_bars_bring_half_their_area_to_shear()
    {
        var design = Footing(Uls(600)).Barred(BarRoles.X, new(0.025, 20, Ends: BarEnds.Staggered)).Depths(0.5).Designed();

        design.CheckOf("shear-x").Is(200 * 0.8, Hand.Shear(2, 0.5, Hand.Area(10, 25)));
    }

    [Fact]
    public void A_hanging_pad_is_sheared_downwards_with_no_help_from_its_bottom_bars_and_has_its_own_top_cover()
    {
        var design = Footing(Uls(-60)).Coded(code => code with { TopCover = 0.06 }).Barred(BarRoles.X, new(0.025, 20)).Depths(0.5)
            .Barred(BarRoles.TopX, new(0.012, 12)).Barred(BarRoles.TopY, new(0.01, 20)).Designed();

        design.CheckOf("shear-x").Is(20 * 0.8, Hand.Shear(2, 0.5, 0));
        design.SteelOf(BarRoles.TopX).EffectiveDepth.Is(0.534);
        design.CheckOf("mats-fit").Is(0.077 + 0.082 + 0.025, 0.6);
    }

    [Fact]
    public void A_pad_pulled_off_the_ground_still_hangs_from_its_column() =>
        Footing(Uls(-300)).Designed().MomentOf(BarRoles.TopX).Is(1.35 * 25 * 0.6 * 2 * 1.36 * 1.36 / 2);

    [Fact]
    public void Under_the_face_method_the_top_is_sized_at_the_face_too() =>
        Footing(Uls(-60)).By(BendingMethod.Face).Designed().MomentOf(BarRoles.TopX).Is(20 * 1.3 * 1.3 / 2);

    [Fact]
    public void A_tie_cracks_under_its_whole_force()
    {
        var design = Footing(Uls(900), Sls(600)).By(BendingMethod.Struts).Coded(code => code with { CrackWidthLimit = 0.0003 }) with { Size = new() { X = 2.4, Y = 2, H = 0.6 } };

        design.Designed().CheckOf("crack-x").Is(Hand.Crack(new(2, 0.6, 0.552, Hand.Area(16, 16) / 1e4, 0.016, 1.834 / 15), 10 * 600 * 2 / (8 * 0.552) / Hand.Area(16, 16)), 0.3);
    }

    [Theory]
    [InlineData(DesignCode.Eurocode, 500, 600, 0.2, 0, 400)]
    [InlineData(DesignCode.Bael, 500, 600, 0.25, 0, 330)]
    [InlineData(DesignCode.Bael, 500, 50, 0, 1.6, 330)]
    [InlineData(DesignCode.Bael, 400, 50, 0, 2, 330)]
    [InlineData(DesignCode.Bael, 235, 20, 0, 2 * 400 / 235.0, 330)]
    public void Bars_along_a_strip_are_a_share_of_the_main_steel_or_the_least_tie(DesignCode code, double steel, double load, double share, double tie, double widest)
    {
        var design = Strip(1.6, 0.45, 0.2, Uls(load)).Coded(settings => settings with { Code = code, Fyk = steel, Cover = 0.05 })
            .Barred(BarRoles.X, new(0.012, Spacing: 0.1, Ends: BarEnds.Straight)).Barred(BarRoles.Y, new(0.01, 5)).Designed();

        design.CheckOf("steel-y").Is(tie + (share * 1.6e4 * design.SteelOf(BarRoles.X).Required), Hand.Area(5, 10));
        design.CheckOf("spacing-y").Is(1490 / 4.0, widest);
    }

    [Fact]
    public void A_count_of_bars_across_a_strip_is_spread_over_its_length() =>
        Strip(1.6, 0.45, 0.2, Uls(300)).Barred(BarRoles.X, new(0.012, 30)).Designed().CheckOf("steel-x").Capacity.Is(Hand.Area(5, 12) / 1e4);

    [Fact]
    public void A_thrust_along_a_wall_adds_its_moment_to_the_wall_s_own()
    {
        var design = Strip(1.6, 0.5, 0.2, Uls(300, mx: 40, hy: -40), Sls(200)).Designed();

        design.CheckOf("bearing-uls").Demand.Is((300 + 60) / 1.6e3);
        design.Says("pad.forces-along-wall");
    }

    [Fact]
    public void Two_hooks_must_fit_between_the_end_covers() =>
        Pad(0.5, 2, 0.9, 0.3, 0.3, Uls(300)).Under(DesignCode.Bael).Barred(BarRoles.X, new(0.04, 8, Ends: BarEnds.Hooked)).Designed().CheckOf("ends-x").Is(480, 400);

    [Fact]
    public void Under_a_column_by_the_edge_the_short_end_of_the_bars_anchors_the_long_side_s_whole_force()
    {
        // The moment centres the load. The section is 0.44 m from the near edge, and 2.56 m of base lie beyond it.
        var design = Footing(Uls(420, my: -504)).Supported(support => support with { At = new(1.2, 0) }).Barred(BarRoles.X, new(0.016, 16, Ends: BarEnds.Straight)).Designed();

        design.CheckOf("anchorage-x").Is(0.775 * Hand.Anchorage(16, 140 * 2.56 * 2.56 / 2 / (0.9 * 0.552 * Hand.Fyd) / Hand.Area(16, 16)), 440 - 75);
    }

    [Fact]
    public void Bael_anchors_only_the_peak_of_the_tie_and_for_the_combination_that_presses_that_side_most()
    {
        // The lighter combination gives 60 + 55 kPa at the edge and 60 + 7.7 at the section.
        var design = Footing(Uls(500), Uls(360, mx: -110) with { Case = "W" }).Under(DesignCode.Bael).Barred(BarRoles.Y, new(0.012, 20, Ends: BarEnds.Straight)).Depths(0.5).Designed();
        var moment = 3 * ((2 * 115) + 67.7) * 0.86 * 0.86 / 6;

        design.CheckOf("anchorage-y").Is(Hand.BaelAnchorage(12, moment / (0.9 * 0.5 * Hand.Fyd) / Hand.Area(20, 12)), 860 - 50);

        // The footing is flexible, so its steel is sized at the face.
        design.MomentOf(BarRoles.Y).Is(3 * ((2 * 115) + 71) * 0.64 / 6);
    }

    [Fact]
    public void A_lifted_base_is_sheared_by_its_triangle_less_the_weights()
    {
        // 600 + 90 kN at 0.9 m touch the soil over 1.8 m. The section is 0.8 m from the edge.
        var design = Footing(Uls(600, my: 621)).On(new() { DesignBearing = 1 }).Depths(0.5).Designed();
        var peak = 2 * 690 / (2 * 1.8);

        design.CheckOf("shear-x").Demand.Is(((peak * (1 + (1 / 1.8)) / 2) - 15) * 2 * 0.8 / 1e3);
    }

    [Fact]
    public void A_lifted_combination_is_held_to_its_shear_although_a_waived_one_is_heavier()
    {
        var design = Pad(2.4, 1.55, 0.55, 0.5, 0.5, Uls(6000), Uls(1500, my: 1200) with { Case = "W" }).Under(DesignCode.Bael).Designed();

        design.FailsOn("shear-x");
        Assert.Equal("W", design.CheckOf("shear-x").Combination);
    }

    [Fact]
    public void Staggered_bars_carry_each_station_s_force_with_what_bond_has_given_them_at_the_one_before()
    {
        // The short bars stop 0.39 m from the edge, so the first two stations, at 0.30 m and 0.388 m, have only the long ones.
        var design = Footing(Uls(900)).Barred(BarRoles.X, new(0.016, 16, Ends: BarEnds.Staggered)).Designed();
        var (station, strength) = (0.3 + (1.06 / 12), Hand.Area(16, 16) * Hand.Fyd);

        design.CheckOf("stagger-x").Is(300 * station * (1.36 - (station / 2)) / (0.9 * 0.552), strength / 2 * 225 / Hand.Anchorage(16));
    }

    [Fact]
    public void Each_face_earns_the_credit_of_its_own_cover()
    {
        var design = Footing(Uls(2000), Uls(-80) with { Case = "W" }).Coded(code => code with { Cover = 0.024, TopCover = 0.06, SideCover = 0.075 })
            .Barred(BarRoles.TopX, new(0.008, 5)).Designed();
        static double Share(SteelResult steel) => steel.Required / steel.Provided;

        design.SteelOf(BarRoles.X).Anchorage.Is(0.925 * Hand.Anchorage(16, Share(design.SteelOf(BarRoles.X))) / 1e3);
        design.SteelOf(BarRoles.TopX).Anchorage.Is(Hand.Anchorage(8, Share(design.SteelOf(BarRoles.TopX))) / 1e3);
    }

    [Fact]
    public void A_bar_along_a_strip_is_no_thicker_than_its_cover()
    {
        var strip = Strip(1.6, 0.45, 0.2, Uls(100)).Coded(code => code with { Cover = 0.025, SideCover = 0.065 }).Barred(BarRoles.X, new(0.01));

        strip.Barred(BarRoles.Y, new(0.032)).Designed().Passes();
        var thick = strip.Barred(BarRoles.Y, new(0.04)).Designed();
        thick.CheckOf("diameter-y").Is(40, 25 + 10);
        thick.FailsOn("diameter-y");
    }

    private static Foundation Footing(params Load[] loads) =>
        Pad(3, 2, 0.6, 0.4, 0.4, loads).Under(DesignCode.Eurocode).Barred(BarRoles.X, new(0.016, 16)).Barred(BarRoles.Y, new(0.012, 20));
}
