using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.CapsAndWells.Kinds;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests.CapsAndWells;

/// <summary>The ties and links of caps on struts, with their bars imposed.</summary>
public sealed class CapTieTests
{
    [Theory]
    [InlineData(DesignCode.Bael, 1.1, 220)]
    [InlineData(DesignCode.Eurocode, 1, 470)]
    public void A_tie_is_anchored_from_the_pile_s_outer_face_or_from_its_axis(DesignCode code, double factor, double length)
    {
        // 550 mm from the pile's axis to the edge, less the cover, the links, the frames and half a bar.
        var design = Two(Uls(1600)).Under(code).Barred(BarRoles.Tie, new(0.02, 6, Ends: BarEnds.Straight)).Designed();
        var share = factor * 800 * 0.65 / 0.75 / Hand.Fyd / Hand.Area(6, 20);

        design.CheckOf("tie-reach").Is(250, 470);
        design.CheckOf("bar-anchorage").Is(code == DesignCode.Bael ? Hand.BaelAnchorage(20, share) : 0.775 * Hand.Anchorage(20, share), length);
        design.MomentOf(BarRoles.Tie).Is(factor * 800 * 0.65);
    }

    [Theory]
    [InlineData(6, 0.782)]
    [InlineData(16, 0.782 - (0.045 / 2))]
    public void A_tie_acts_at_the_centroid_of_its_layers_inside_the_links(int count, double depth) =>
        (Two(Uls(1600)) with { Size = new() { X = 2.6, Y = 0.9, H = 0.85 } }).Barred(BarRoles.Tie, new(0.02, count)).Designed().SteelOf(BarRoles.Tie).EffectiveDepth.Is(depth);

    [Theory]
    [InlineData(3, BarLayout.Sides, BarRoles.Side, 2.5)]
    [InlineData(4, BarLayout.Sides, BarRoles.Side, 1.5)]
    [InlineData(4, BarLayout.Diagonals, BarRoles.Diagonal, 1.5)]
    public void Bands_that_cross_are_sized_at_the_highest(int piles, BarLayout layout, string role, double bars) =>
        Grid(CapOn(piles, 1.8, 0.6, 0.6, 1.3, Uls(800 * piles))).Laid(layout).Barred(role, new(0.02, 4)).Designed()
            .SteelOf(role).EffectiveDepth.Is(1.3 - 0.05 - 0.024 - (bars * 0.02));

    [Fact]
    public void Diagonals_lie_on_the_side_ties_and_set_the_angle_of_the_struts()
    {
        var design = Grid(CapOn(4, 1.8, 0.6, 0.6, 1.3, Uls(3200))).Laid(BarLayout.Mixed).With(settings => settings with { MixedShare = 0.6 })
            .Barred(BarRoles.Side, new(0.02, 4)).Barred(BarRoles.Diagonal, new(0.016, 4)).Designed();
        var (depth, run) = (1.3 - 0.05 - 0.024 - 0.04 - 0.024, 1.5 / Math.Sqrt(2));

        design.CheckOf("cap-diagonal").Is(0.4 * 800 * run / depth / Hand.Fyd, Hand.Area(4, 16));
        design.ValueOf("strutAngle").Is(double.RadiansToDegrees(Math.Atan(depth / run)));
    }

    [Fact]
    public void A_grid_that_shares_the_thrust_is_checked_at_its_own_depth() =>
        Grid(CapOn(4, 1.8, 0.6, 0.6, 1.3, Uls(3200))).Laid(BarLayout.SidesGrid).Designed().CheckOf("steel-y").Is(0.4 * 800 * 0.75 / 1.232 / Hand.Fyd, Hand.Area(12, 12));

    [Fact]
    public void Only_the_recommended_values_ask_a_tie_for_the_minimum_of_the_concrete_over_its_pile()
    {
        var four = CapOn(4, 1.8, 0.6, 0.6, null, Uls(400)) with { Size = new() { X = 2.8, Y = 3, H = 1.3, DepthX = 1.2 } };

        Two(Uls(200)).Under(DesignCode.Eurocode).Barred(BarRoles.Tie, new(0.012, 6)).Designed().CheckOf("cap-tie").Is(Hand.LeastSteel * 0.9 * 0.75, Hand.Area(6, 12));
        four.Under(DesignCode.Eurocode).Designed().SteelOf(BarRoles.Side).Minimum.Is(Hand.LeastSteel * 1.2 / 1e4);
        Assert.Equal(0, four.Under(DesignCode.EurocodeFrance).Designed().SteelOf(BarRoles.Side).Minimum);
    }

    [Fact]
    public void A_tie_cracks_under_its_service_force()
    {
        var design = Two(Uls(1600), Sls(1150)).Under(DesignCode.Eurocode).Coded(code => code with { CrackWidthLimit = 0.0003 }).Barred(BarRoles.Tie, new(0.02, 6)).Designed();

        // The band is 0.7 m wide, so its bars are 136 mm apart.
        design.CheckOf("cracks").Is(Hand.Crack(new(0.816, 0.85, 0.782, Hand.Area(6, 20) / 1e4, 0.02, 0.136), 10 * 575 * 0.65 / 0.75 / Hand.Area(6, 20)), 0.3);
    }

    [Theory]
    [InlineData(0.9, 0.9)]
    [InlineData(3, 0.5 + 1.7)]
    public void The_web_over_two_piles_is_no_wider_than_their_spread(double width, double web)
    {
        var cap = Two(Uls(1600, my: 150)) with { Size = new() { X = 2.6, Y = width, H = 0.85, DepthX = 0.75 } };

        cap.Designed().CheckOf("shear-x").Is(900, 2500 * web * 0.75);
        cap.Under(DesignCode.Eurocode).Designed().CheckOf("cap-crushing").Is(900, 4500 * web * 0.75);
    }

    [Fact]
    public void Under_the_eurocodes_the_links_or_the_concrete_carry_the_shear_whichever_is_stronger()
    {
        var cap = Two(Uls(1600)).Under(DesignCode.Eurocode).Barred(BarRoles.Tie, new(0.02, 6));
        var (light, heavy) = (cap.Designed(), cap.Barred(BarRoles.Links, new(0.016, Spacing: 0.1)).Designed());

        light.CheckOf("shear-x").Is(800 * 0.4 / 1.5, Hand.Shear(0.9, 0.75, Hand.Area(6, 20)));
        Assert.Equal(0, light.SteelOf(BarRoles.Links).Required);
        heavy.CheckOf("shear-x").Capacity.Is(0.75 * 0.4 * Hand.Area(20, 16) * Hand.Fyd / 1e3);
        cap.Barred(BarRoles.Links, new(0.008, Spacing: 0.3)).Designed().CheckOf("bars-widest").Is(300, 200);
        cap.Barred(BarRoles.Links, new(0.008, Spacing: 0.05)).Designed().CheckOf("bars-closest").Is(75, 50);
    }

    [Fact]
    public void The_shear_span_counts_for_half_the_depth_at_least() =>
        Two(Uls(1600)).Supported(support => support with { X = 0.6 }).Under(DesignCode.Eurocode).Designed().CheckOf("shear-x").Demand.Is(0.8 / 4);

    [Fact]
    public void An_oblong_column_counts_by_its_side_along_two_piles_and_by_its_smaller_side_on_four()
    {
        var two = Two(Uls(1600)).Supported(support => support with { X = 0.6 }).Designed();
        var four = CapOn(4, 1.8, 0.6, 0.6, 1.45, Uls(4500)).Depths(1.35).Supported(support => support with { Y = 0.9 }).Designed();

        // tan θ = 0.75/0.60.
        two.CheckOf("strut-column").Demand.Is(1.6 / 0.24 * (1 + 0.64));
        four.CheckOf("strut-column").Demand.Is(20.216);
    }

    [Fact]
    public void A_lightly_squeezed_node_follows_expression_3_24() =>
        // σ2 = √2 × 0.2/1.2728/0.36 = 0.617 MPa.
        CapOn(4, 1.8, 0.6, 0.6, 1.45, Uls(800)).Depths(1.35).Under(DesignCode.Eurocode).Designed().CheckOf("strut-column").Capacity.Is(15 * (1 + (5 * 0.617 / 25)));

    [Fact]
    public void Two_piles_along_y_or_on_a_skew_take_the_column_s_side_that_way_or_its_smaller_one()
    {
        Foundation Turned(double angle) => CapOn(2, 1.5, 0.5, 0.4, 0.85, Uls(1600)).Depths(0.75).Supported(support => support with { Y = 0.6 })
            .Piled(group => group with { Count = null, Spacing = null, Positions = [new Geometry.Point2(0.75, 0).Turned(angle), new Geometry.Point2(-0.75, 0).Turned(angle)] });

        Turned(Math.PI / 2).Designed().MomentOf(BarRoles.Tie).Is(1.1 * 800 * 0.6);
        Turned(1).Designed().MomentOf(BarRoles.Tie).Is(1.1 * 800 * 0.65);
    }

    [Fact]
    public void On_two_piles_a_thrust_across_them_pulls_no_tie_and_a_pulled_pile_hangs_from_the_top_bars()
    {
        Two(Uls(1600, mx: 17, hy: 20)).Designed().MomentOf(BarRoles.Tie).Is(1.1 * 800 * 0.65);

        // A mat's bars are given only the least distance from a pile to any edge.
        var pulled = Two(Uls(200, my: 600)).Barred(BarRoles.TopX, new(0.025, 3, Ends: BarEnds.Straight)).Designed();
        pulled.CheckOf("cap-pull-shear").Is(300, Hand.BaelShearStress * 0.9 * 0.7795);
        pulled.CheckOf("bar-anchorage").Is(Hand.BaelAnchorage(25, 300 * 0.61 / (0.9 * 0.7795 * Hand.Fyd) / Hand.Area(3, 25)), 450 - 68 - 12.5);
    }

    [Fact]
    public void The_top_bars_over_two_piles_are_an_eighth_of_the_tie() => Two(Uls(1600)).Designed().CheckOf("steel-top-x").Demand.Is(17.541 / 8e4);

    [Fact]
    public void The_note_derives_the_thrust_of_the_worst_pile_with_its_share_of_a_shear()
    {
        var check = Two(Uls(1600, my: -85, hx: 100)).Designed().CheckOf("cap-tie");

        Assert.Single(check.Explain(), step => step.Symbol == "F").Value.Is(((0.8 * 0.65) / 0.75) + 0.05);
    }

    [Fact]
    public void A_column_off_centre_sets_the_shear_span_by_the_further_pile() =>
        Two(Uls(1600, my: -80)).Supported(support => support with { At = new(0.05, 0) }).Under(DesignCode.Eurocode).Designed().CheckOf("shear-x").Demand.Is(0.8 * 0.45 / 1.5);

    [Fact]
    public void Links_are_sized_for_the_worst_combination_and_never_by_bael()
    {
        var cap = Two(Uls(500), Uls(2400) with { Case = "W" });

        cap.Under(DesignCode.Eurocode).Barred(BarRoles.Tie, new(0.02, 6)).Designed().SteelOf(BarRoles.Links).Required.Is(1.2 / (2 * 0.75 * 0.75 * 434.78));
        Assert.Equal(0, cap.Designed().SteelOf(BarRoles.Links).Required);
    }

    private static Foundation Grid(Foundation cap) => cap.Barred(BarRoles.X, new(0.012, 12)).Barred(BarRoles.Y, new(0.012, 12));

    private static Foundation Two(params Load[] loads) => (CapOn(2, 1.5, 0.5, 0.4, null, loads) with { Size = new() { X = 2.6, Y = 0.9, H = 0.85, DepthX = 0.75 } })
        .Coded(code => code with { Cover = 0.05 }).Barred(BarRoles.Links, new(0.008, Spacing: 0.2)).Barred(CapFrames.Role, new(0.01, 5));
}
