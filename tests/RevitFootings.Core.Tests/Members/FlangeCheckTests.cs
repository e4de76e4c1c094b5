using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.Footings;
using static RevitFootings.Core.Tests.Frames;

namespace RevitFootings.Core.Tests;

/// <summary>Each check across a continuous footing of 6 × 2 m on columns 4 m apart; 600 kN on each gives 100 kPa.</summary>
public sealed class FlangeCheckTests
{
    [Theory]
    [InlineData(BendingMethod.Auto, 0.21, 0)]
    [InlineData(BendingMethod.Face, 0.3, Hand.LeastSteel)]
    [InlineData(BendingMethod.Quarter, 0.15, Hand.LeastSteel)]
    public void The_method_places_the_section_and_only_the_french_inset_goes_without_a_minimum(BendingMethod method, double section, double least)
    {
        var design = Beamed(Uls(600)).Under(DesignCode.EurocodeFrance).By(method).Designed();

        design.MomentOf(BarRoles.Y).Is(600 * (1 - section) * (1 - section) / 2);
        design.SteelOf(BarRoles.Y).Minimum.Is(least * 6 * 0.36 / 1e4);
        Assert.Equal(least > 0, design.CheckOf("shear-y").Binding);
    }

    [Fact]
    public void Every_metre_is_given_the_pressure_of_the_more_loaded_end_and_side()
    {
        // The pressure is 100 + 5 x + 30 y.
        var design = Beamed(Uls(600, my: 90, mx: -60)).Barred(BarRoles.Y, new(0.02, 40)).Designed();

        design.MomentOf(BarRoles.Y).Is(6 * (((115 + 6.3) * 0.79 * 0.79 / 2) + (30 * Math.Pow(0.79, 3) / 3)));
        design.CheckOf("shear-y").Is(6 * (115 + (30 * 0.83)) * 0.34, Hand.Shear(6, 0.36, Hand.Area(40, 20)));
    }

    [Fact]
    public void Under_bael_the_tie_holds_up_to_an_eighteenth_of_the_width_and_the_moment_beyond()
    {
        var (tie, bent) = (Beamed(Uls(600, mx: 60)).Under(DesignCode.Bael).Designed(), Beamed(Uls(600, mx: 80)).Under(DesignCode.Bael).Designed());

        tie.Needs(BarRoles.Y).Is(1200 * 1.15 * 1.4 / (8 * 0.36 * Hand.Fyd));
        bent.MomentOf(BarRoles.Y).Is(6 * ((108.4 * 0.79 * 0.79 / 2) + (40 * Math.Pow(0.79, 3) / 3)));
        Assert.Equal((0, false), (bent.SteelOf(BarRoles.Y).Minimum, bent.CheckOf("shear-y").Binding));
    }

    [Fact]
    public void Under_bael_a_flexible_offset_or_lifting_flange_is_held_to_its_shear()
    {
        var flexible = Beamed(Uls(600)).Depths(0.34).Under(DesignCode.Bael).Designed();
        var offset = Beamed(Uls(600)) with { Supports = [Column(-2, 0.01, Uls(600)), Column(2, 0.01, Uls(600))] };

        flexible.CheckOf("shear-y").Is(420, Hand.BaelShearStress * 6 * 0.34);
        flexible.SteelOf(BarRoles.Y).Minimum.Is(Hand.BaelLeastSteel * 6 * 0.34 / 1e4);
        Assert.True(flexible.CheckOf("shear-y").Binding);
        Assert.True(offset.Under(DesignCode.Bael).Designed().CheckOf("shear-y").Binding);
        Assert.True(Beamed(Uls(600, my: 330, mx: 100)).Under(DesignCode.Bael).Designed().CheckOf("shear-y").Binding);
        Assert.False(Beamed(Uls(600, my: 270, mx: 100)).Under(DesignCode.Bael).Designed().CheckOf("shear-y").Binding);
    }

    [Fact]
    public void Straight_bars_anchor_the_tie_of_the_outer_half_thickness() =>
        // 9.8.2.2: the push on 225 mm acts 0.6775 m from the section.
        Beamed(Uls(1800)).Barred(BarRoles.Y, new(0.016, 35, Ends: BarEnds.Straight)).Designed().CheckOf("bar-anchorage")
            .Is(Hand.Anchorage(16, Hand.Steel(1800 * 0.225 * 0.6775, 6, 0.36) / Hand.Area(35, 16)), 150);

    [Theory]
    [InlineData(DesignCode.Eurocode, 0.2)]
    [InlineData(DesignCode.Bael, 0.25)]
    public void Bars_along_the_flanges_are_a_share_of_those_across(DesignCode code, double share) =>
        Beamed(Uls(600)).Under(code).Barred(BarRoles.Y, new(0.016, 30)).Designed().CheckOf("steel-x").Demand.Is(share * Hand.Area(30, 16) / 3e4);

    [Fact]
    public void Under_bael_they_are_at_least_the_tie_of_a_strip() =>
        Beamed(Uls(100)).Under(DesignCode.Bael).Barred(BarRoles.Y, new(0.008, 25)).Designed().CheckOf("steel-x").Demand.Is(1.6e-4);

    [Fact]
    public void The_beam_displaces_backfill_and_its_weight_bends_the_flanges()
    {
        var design = Beamed(Uls(600)).Heavy().On(new() { DesignBearing = 1, Depth = 0.7 }).Designed();
        var (slab, beam) = ((25 * 12 * 0.45) + (18 * 11.68 * 0.25), (25 * 3.6 * 0.45) - (18 * 3.28 * 0.25));

        design.CheckOf("bearing-uls").Demand.Is((1200 + (1.35 * (slab + beam))) / 12e3);
        design.MomentOf(BarRoles.Y).Is((1200 + (1.35 * beam)) / 2 * 0.79 * 0.79 / 2);
        design.MomentOf(BarRoles.BeamTop).Is(300);
        design.Quantities.Formwork.Is((16 + 13.2) * 0.45);
    }

    [Fact]
    public void Without_a_beam_half_a_column_s_moment_acts_on_each_side_of_its_band()
    {
        // Each band is 0.4 + 2 × 0.6 m wide, and H·h adds 40 kN·m.
        var design = Plain(Column(-2, 0, Uls(600, mx: 360, hy: -50)), Column(2, 0, Uls(600, mx: -360, hy: 50))).Designed();

        design.MomentOf(BarRoles.Y).Is((200 + (600 * 1.6 / 8)) * 6 / 1.6);
        design.MomentOf(BarRoles.TopY).Is((200 - (600 * 1.6 / 8)) * 6 / 1.6);
    }

    [Theory]
    [InlineData(2.7, 0.3 + 0.8)]
    [InlineData(0.5, 0.5 + 0.8)]
    public void A_band_stops_at_the_end_of_the_footing_and_halfway_to_the_next_column(double x, double band) =>
        Plain(Column(-x, 0, Uls(600)), Column(x, 0, Uls(600))).Designed().MomentOf(BarRoles.Y).Is(600 * 1.72 * 1.72 / 16 * 6 / band);

    [Fact]
    public void A_base_plate_or_a_column_off_the_line_narrows_the_root()
    {
        Plain(Column(-2, 0, Uls(600)) with { Material = SupportMaterial.Steel }, Column(2, 0, Uls(600))).Designed().MomentOf(BarRoles.Y).Is(600 * 1.86 * 1.86 / 16 * 6 / 1.4);
        Plain(Column(-2, 0.05, Uls(600)), Column(2, -0.05, Uls(600))).Designed().MomentOf(BarRoles.Y).Is(600 * 1.79 * 1.79 / 16 * 6 / 1.6);
    }

    [Fact]
    public void Without_a_beam_each_column_punches_and_shear_across_is_never_waived()
    {
        var footing = Plain(Column(-1.5, 0, Uls(900)), Column(1.5, 0, Uls(900))) with { Size = new() { X = 6, Y = 2, H = 0.6, DepthX = 0.54, DepthY = 0.5 } };
        var bael = footing.Under(DesignCode.Bael).Designed();

        bael.CheckOf("punching").Is(900 - (150 * 1.6 * 1.6), Hand.BaelPunchingStress * 4 * 0.6);
        bael.CheckOf("shear-y").Is(150 * 6 * 0.8, Hand.BaelShearStress * 6 * 0.5);
        Assert.True(bael.CheckOf("shear-y").Binding);
        footing.Designed().CheckOf("punching-face").Demand.Is(0.9 / (1.6 * 0.52));
    }

    [Fact]
    public void Columns_within_three_thicknesses_punch_as_one() =>
        // Round 1.6 × 0.4 m. A third column balances them, so that the pressure is an even 100 kPa.
        (Plain(Column(-3.2, 0, Uls(900)), Column(1, 0, Uls(900)), Column(2.2, 0, Uls(900))) with { Size = new() { X = 12, Y = 2.25, H = 0.5 } }).Under(DesignCode.Bael).Designed()
            .CheckOf("punching").Is(1800 - (100 * 2.6 * 1.4), Hand.BaelPunchingStress * 6 * 0.5);

    [Theory]
    [InlineData(0.9, null, null, 1, 0.9)]
    [InlineData(null, 4.5, null, 5, 4.5)]
    [InlineData(1.5, 6.0, 0.8, 1, 0.8)]
    public void The_nearest_property_line_is_measured_from_the_first_column(double? minusX, double? plusX, double? minusY, double reach, double line) =>
        (Beamed(Uls(600)) with { Limits = new() { BoundaryMinusX = minusX, BoundaryPlusX = plusX, BoundaryMinusY = minusY } }).Designed().CheckOf("boundary").Is(reach, line);

    [Fact]
    public void An_imposed_depth_that_the_bars_do_not_reach_is_pointed_out()
    {
        Beamed(Uls(600)).Depths(0.42).Designed().Says("members.depth-not-reached");
        Assert.DoesNotContain(Beamed(Uls(600)).Designed().Messages, message => message.Id is "members.depth-not-reached" or "members.method-not-used" or "members.bends");
        Beamed(Uls(600)).By(BendingMethod.Clipped).Designed().Says("members.method-not-used");
    }

    [Fact]
    public void Punching_counts_on_the_mean_of_the_bottom_bars_both_ways()
    {
        var check = Plain(Column(-1.5, 0, Uls(900)), Column(1.5, 0, Uls(900))).Barred(BarRoles.BeamBottom, new(0.025, 16)).Barred(BarRoles.Y, new(0.02, 50)).Designed().CheckOf("punching");

        Assert.Single(check.Explain(), step => step.Symbol == "v_Rd,c").Value.Is(Hand.ShearStress(0.6, Math.Sqrt(Hand.Area(16, 25) / 1.2 * Hand.Area(50, 20) / 3.6)) / 1e3);
    }

    [Theory]
    [InlineData(0, 1 - 0.21, true)]
    [InlineData(0.8, 0.2 + 0.21, false)]
    [InlineData(-0.8, 0.2 + 0.21, false)]
    public void Beside_an_edge_the_short_end_of_the_bars_anchors_the_long_flange_s_whole_moment(double line, double run, bool isRigid)
    {
        var flanges = new Cantilevers(new(Beamed(Uls(600))), new(default, 6, 2, 0.45), AlongX: false, line, Root: 0.6);

        Assert.Equal((0.225, 0.225, isRigid), (flanges.Demand.BottomRun, flanges.Demand.TopRun, flanges.IsRigid));
        Assert.Equal(run, flanges.Demand.PeakRun ?? 0, 1e-9);
    }

    [Fact]
    public void The_band_of_an_inner_column_stops_halfway_to_each_neighbour() =>
        Plain(Column(-1, 0, Uls(200)), Column(0, 0, Uls(600)), Column(1.2, 0, Uls(500 / 3.0))).Designed().MomentOf(BarRoles.Y).Is(600 * 1.72 * 1.72 / 16 * 6 / 1.1);

    [Fact]
    public void The_weights_take_their_own_push_out_of_the_shear_of_a_flange() =>
        Plain(Column(-2, 0, Uls(600)), Column(2, 0, Uls(600))).Heavy().On(new() { DesignBearing = 1 }).Designed()
            .CheckOf("shear-y").Demand.Is(0.6 * 0.2);

    [Fact]
    public void Under_bael_a_tie_counts_its_depth_only_up_to_both_overhangs() =>
        (Beamed(Uls(600)) with { Size = new() { X = 6, Y = 1, H = 0.7 } }).Under(DesignCode.Bael).Designed().SteelOf(BarRoles.Y).Required.Is(1.2 / (8 * 434.78));

    [Fact]
    public void A_hanging_flange_anchors_its_top_bars()
    {
        // 5 kPa hang from the outer 225 mm, and the beam's weight pushes none back.
        var design = Beamed(Uls(-30)).Beamed(0.6, 0.45).Heavy().Barred(BarRoles.TopY, new(0.008, 2)).Designed();

        design.MomentOf(BarRoles.TopY).Is(30 * 0.86 * 0.86 / 2);
        design.SteelOf(BarRoles.TopY).Anchorage.Is(Hand.Anchorage(8, Hand.Steel(30 * 0.86 * 0.86 / 2, 6, 0.406) / Hand.Area(2, 8)) / 0.7e3);
    }

    private static Foundation Beamed(params Load[] loads) => Under(FoundationKind.Continuous, 6, 2, 0.45, Column(-2, 0, loads), Column(2, 0, loads)).Beamed(0.6, 0.9).Depths(0.36);

    private static Foundation Plain(params Support[] columns) => Under(FoundationKind.Continuous, 6, 2, 0.8, columns).Depths(0.6);
}
