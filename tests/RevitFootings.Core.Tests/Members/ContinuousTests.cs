using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.Footings;
using static RevitFootings.Core.Tests.Frames;

namespace RevitFootings.Core.Tests;

public sealed class ContinuousTests
{
    private static Foundation TwoColumns => Under(FoundationKind.Continuous, 6, 1.8, 0.7, Column(-2.3, 0, Uls(900)), Column(2, 0, Uls(1200)));

    [Fact]
    public void Two_columns_are_designed_by_statics_alone()
    {
        var design = TwoColumns.Designed();

        design.Passes();
        design.MomentOf(BarRoles.BeamTop).Is(666.531);

        // The line load is 350 + 18.33 x, so 386.67 to 405 over the last metre.
        design.MomentOf(BarRoles.BeamBottom).Is((386.667 / 2) + (18.333 / 3));
    }

    [Fact]
    public void Three_columns_take_the_worse_of_statics_and_three_moments()
    {
        var design = Row(600, 600, 600).Designed();

        // q = 200 on overhangs of 0.5 and spans of 4: M = 200 × (2 − 0.125/2) over the middle column.
        design.MomentOf(BarRoles.BeamBottom).Is(387.5);

        // By statics the shear vanishes 3 m from the end: 600 × 2.5 − 200 × 4.5.
        design.MomentOf(BarRoles.BeamTop).Is(600);
    }

    [Fact]
    public void A_heavy_middle_column_is_carried_by_statics() => Row(200, 1400, 200).Designed().MomentOf(BarRoles.BeamBottom).Is((200 * 4.5 * 4.5 / 2) - (200 * 4));

    [Fact]
    public void The_flanges_are_ties_under_bael() =>
        Row(600, 600, 600).Depths(0.3).Under(DesignCode.Bael).Designed().SteelOf(BarRoles.Y).Required.Is(1.8 * (1.6 - 0.6) / (8 * 0.3 * 434.78));

    [Fact]
    public void The_flanges_are_cantilevers_under_the_eurocodes() => Row(600, 600, 600).Designed().MomentOf(BarRoles.Y).Is(1800 * Math.Pow(1.6 - (0.7 * 0.6), 2) / (8 * 1.6));

    [Fact]
    public void Without_a_beam_the_transverse_bending_gathers_under_the_columns() =>
        // The heavier column's moment, over 0.4 + 2 × 0.6 m, extended to the 6 m.
        TwoColumns.Depths(0.6).Designed().MomentOf(BarRoles.Y).Is(1200 * Math.Pow(1.8 - 0.28, 2) / (8 * 1.8) * 6 / 1.6);

    [Fact]
    public void Stiffness_is_held_against_the_elastic_length()
    {
        var design = TwoColumns.On(Rock with { SubgradeModulus = 100 }).Designed();

        design.CheckOf("stiffness").Is(4.3, Math.PI / 2 * Math.Pow(4 * 31476 / 3.0 * Math.Pow(0.7, 3) / 12 / 100, 0.25));
        design.FailsOn("stiffness");
    }

    [Fact]
    public void The_deflection_of_a_beam_loaded_at_its_ends_is_that_of_a_simple_span()
    {
        var design = Under(FoundationKind.Continuous, 6.03, 1.5, 0.8, Wall(-3, 0, 0.03, 0.4, Uls(420), Sls(300)), Wall(3, 0, 0.03, 0.4, Uls(420), Sls(300))).Designed();

        design.CheckOf("deflection").Is(5 * 0.6 * Math.Pow(6.03, 3) / (384 * 31476 / 3.0 * 1.5 * 0.512 / 12) * 1e3, 12.06, 1.5);
    }

    [Fact]
    public void Opposite_transverse_moments_twist_the_beam()
    {
        Foundation Twisted(double moment) => Under(FoundationKind.Continuous, 6, 1.6, 0.4, Column(-2, 0, Uls(600, mx: moment)), Column(2, 0, Uls(600, mx: -moment))).Beamed(0.6, 0.8);
        var (plain, twisted) = (Twisted(0).Designed(), Twisted(80).Designed());

        twisted.ValueOf("beamTorque").Is(80);
        Assert.True(twisted.SteelOf(BarRoles.Links).Required > plain.SteelOf(BarRoles.Links).Required);
        Assert.True(twisted.SteelOf(BarRoles.BeamTop).Required > plain.SteelOf(BarRoles.BeamTop).Required);
    }

    [Fact]
    public void Columns_that_push_apart_add_their_tie_to_the_bars()
    {
        // The moments cancel H·h, so that only the pull differs.
        Foundation Pushed(double h) => Under(FoundationKind.Continuous, 6, 1.6, 0.8, Column(-2, 0, Uls(600, my: 0.8 * h, hx: -h)), Column(2, 0, Uls(600, my: -0.8 * h, hx: h))).Depths(0.7);

        (Pushed(100).Designed().SteelOf(BarRoles.BeamTop).Required - Pushed(0).Designed().SteelOf(BarRoles.BeamTop).Required).Is(0.1 / 434.78);
    }

    [Fact]
    public void A_flange_that_lifts_gets_top_steel()
    {
        var design = Under(FoundationKind.Continuous, 6, 2.4, 0.6, Column(-2, 0, Uls(200, mx: 260)), Column(2, 0, Uls(200, mx: 260))).Beamed(0.6, 1)
            .Heavy().On(new() { DesignBearing = 1 }).Designed();

        Assert.True(design.SteelOf(BarRoles.TopY).Moment > 0);
    }

    [Fact]
    public void A_designed_footing_is_centred_under_the_resultant_and_moves_its_placement()
    {
        var asked = Under(FoundationKind.Continuous, null, null, null, Column(0, 0, Uls(600)), Column(4, 0, Uls(1000))).On(Rock with { DesignBearing = 0.2 });
        var design = (asked with { Placement = new(new(10, 20, -1), Math.PI / 2) }).Designed();

        design.Passes();
        Assert.Equal(0, design.ValueOf("resultantOffsetX"), 0.1);
        var placement = Assert.IsType<Placement>(design.Built.Placement);
        Assert.InRange((placement.ToModel(design.Built.Supports[1].At) - new Point2(10, 24)).Length, 0, 1e-6);
    }

    [Fact]
    public void A_designed_footing_stays_behind_a_property_line_and_a_given_one_is_held_to_it()
    {
        var limited = TwoColumns.On(Rock with { DesignBearing = 0.25 }) with { Limits = new() { BoundaryMinusX = 0.3, BoundaryPlusY = 0.8 } };
        var design = (limited with { Size = new() }).Designed();

        design.Passes();
        Assert.InRange(design.Built.Supports[0].At.X - design.Solids[0].Outline.Min.X, 0.2, 0.3 + 1e-9);
        limited.Designed().FailsOn("boundary");
    }

    [Fact]
    public void No_size_on_a_coarse_grid_is_much_cheaper_than_the_designed_one()
    {
        var asked = TwoColumns.On(Rock with { DesignBearing = 0.25 }) with { Size = new() };
        var design = asked.Designed();
        var others = from x in (double[])[5.4, 5.8, 6.2, 6.6] from h in (double[])[0.5, 0.6, 0.7, 0.8] select (asked with { Size = new() { X = x, H = h } }).Designed();

        design.Passes();
        Assert.InRange(design.Cost, 0, 1.02 * others.Where(other => other.Status == DesignStatus.Ok).Min(other => other.Cost));
    }

    [Fact]
    public void The_check_that_blocks_every_size_is_named()
    {
        var design = (TwoColumns.On(Rock with { DesignBearing = 0.1 }) with { Size = new(), Limits = new() { MaxX = 6, MaxY = 1.5 } }).Designed();

        design.FailsOn("bearing-uls");
        Assert.Contains(Reporting.Message.Error("least-cost.blocked", Reporting.Message.Note("check.bearing-uls")), design.Messages);
    }

    [Theory]
    [InlineData(BarRoles.BeamTop, 0.012, 8, null, "steel-beam-top")]
    [InlineData(BarRoles.BeamTop, 0.012, 90, null, "bars-closest")]
    [InlineData(BarRoles.BeamTop, 0.040, 3, null, "bars-widest")]
    [InlineData(BarRoles.BeamBottom, 0.012, 0, null, "steel-beam-bottom")]
    [InlineData(BarRoles.Y, 0.008, null, 0.25, "steel-y")]
    [InlineData(BarRoles.Links, 0.008, 4, 0.3, "steel-links")]
    [InlineData(BarRoles.Links, 0.020, 6, 0.6, "links-widest")]
    [InlineData(BarRoles.Links, 0.020, 2, 0.1, "links-legs")]
    public void Imposed_bars_are_checked(string role, double diameter, int? count, double? spacing, string check) =>
        TwoColumns.Barred(role, new(diameter, count, spacing)).Designed().FailsOn(check);

    [Fact]
    public void Straight_bars_do_not_anchor_under_a_column_at_the_very_end() =>
        Under(FoundationKind.Continuous, 4.4, 1.2, 0.7, Column(-2, 0, Uls(900)), Column(2, 0, Uls(900))).Barred(BarRoles.BeamTop, new(0.025, 8, Ends: BarEnds.Straight)).Designed().FailsOn("bar-anchorage");

    [Fact]
    public void Harmful_cracking_sizes_the_beam_in_service()
    {
        Load[] loads = [Of("G", ActionType.Permanent, 450)];
        var bael = Under(FoundationKind.Continuous, 6, 1.6, 0.4, Column(-2.5, 0, loads), Column(2.5, 0, loads)).Beamed(0.6, 0.9).Under(DesignCode.Bael);
        var steel = bael.Coded(code => code with { Cracking = Cracking.Harmful }).Designed().SteelOf(BarRoles.BeamTop);

        // 450 × 2.5 − 150 × 4.5 at 250 MPa, on an arm of about 0.88 d.
        steel.Required.Is(0.45 / (0.88 * steel.EffectiveDepth * 250), 2);
    }

    [Fact]
    public void A_crack_width_limit_adds_steel()
    {
        Load[] loads = [Of("G", ActionType.Permanent, 600)];
        var free = Under(FoundationKind.Continuous, 6, 1.6, 0.4, Column(-2.5, 0, loads), Column(2.5, 0, loads)).Beamed(0.6, 0.9);
        var limited = free.Coded(code => code with { CrackWidthLimit = 0.0002 }).Designed();

        limited.Passes();
        Assert.InRange(limited.CheckOf("cracks").Utilisation, 0.7, 1);
        Assert.True(limited.SteelOf(BarRoles.BeamTop).Provided > free.Designed().SteelOf(BarRoles.BeamTop).Provided);
    }

    [Fact]
    public void Columns_out_of_line_or_on_top_of_each_other_are_refused()
    {
        (TwoColumns with { Supports = [Column(-2, -0.3, Uls(500)), Column(2, 0.3, Uls(500))] }).Designed().IsRefused("members.not-in-a-row");
        (TwoColumns with { Supports = [Column(-2, -0.15, Uls(500)), Column(0, 0, Uls(500)), Column(2, 0.15, Uls(500))] }).Beamed(0.25).Designed().IsRefused("members.not-in-a-row");
        (TwoColumns with { Supports = [Column(-2, 0, Uls(500)), Column(0, 0, Uls(500)), Column(0.2, 0, Uls(500))] }).Designed().IsRefused("members.columns-overlap");
        (TwoColumns with { Size = new(), Limits = new() { MaxX = 4 } }).Designed().IsRefused("members.limits-too-tight");
    }

    [Fact]
    public void A_beam_lower_than_its_footing_fails() => TwoColumns.Beamed(0.6, 0.6).Designed().FailsOn("beam-height");

    [Fact]
    public void A_wide_low_beam_does_not_shorten_the_flanges() =>
        Row(600, 600, 600).Beamed(1.4, 0.5).Designed().MomentOf(BarRoles.Y).Is(1800 * Math.Pow(1.6 - (0.7 * (0.4 + 0.2)), 2) / (8 * 1.6));

    [Fact]
    public void Cross_bars_also_span_from_the_column_at_the_beam_s_depth() =>
        (Row(600, 600, 600) with { Size = new() { X = 9, Y = 0.9, H = 0.4, DepthX = 0.3 } }).Beamed(0.8, 0.6).Designed()
            .MomentOf(BarRoles.Y).Is(1800 * Math.Pow(0.9 - (0.7 * 0.4), 2) / (8 * 0.9) * 0.3 / 0.5);

    [Fact]
    public void A_beam_wider_than_the_load_spreads_fails()
    {
        var design = Row(600, 600, 600).Beamed(1.5, 0.5).Designed();

        design.CheckOf("beam-spread").Is(1.5, 0.4 + (2 * 0.5));
        design.FailsOn("beam-spread");
    }

    [Fact]
    public void A_given_depth_a_little_short_of_the_proportion_is_a_warning()
    {
        static FoundationDesign Thick(double h) => Under(FoundationKind.Continuous, 7.6, 2, h, Column(-2.7, 0, Uls(400)), Column(2.7, 0, Uls(400))).Designed();
        var design = Thick(0.5);

        design.CheckOf("stiffness").Is(5.4 / 9, 0.5);
        design.Passes();
        design.Says("members.slender");
        Thick(0.39).FailsOn("stiffness");
    }

    [Fact]
    public void A_long_given_footing_that_bends_under_a_linear_pressure_is_a_warning()
    {
        // In service 300 × 18 − 85.7 × 10.5²/2 = 675 kN·m bends the middle: about M L²/10EI = 66 mm, against 42.
        var design = Under(FoundationKind.Continuous, 21, 1.5, 0.7, [.. Enumerable.Range(0, 6).Select(i => Column((4 * i) - 10, 0, Uls(400), Sls(300)))]).Designed();

        design.Passes();
        design.Says("members.bends");
    }

    [Fact]
    public void French_practice_waives_shear_and_minimum_steel_in_rigid_flanges()
    {
        var (french, plain) = (Row(600, 600, 600).Under(DesignCode.EurocodeFrance).Designed(), Row(600, 600, 600).Designed());

        Assert.False(french.CheckOf("shear-y").Binding);
        Assert.Equal(0, french.SteelOf(BarRoles.Y).Minimum);
        Assert.True(plain.CheckOf("shear-y").Binding);
        plain.SteelOf(BarRoles.Y).Minimum.Is(0.26 * 2.565 / 500 * 9 * plain.SteelOf(BarRoles.Y).EffectiveDepth);
    }

    [Fact]
    public void A_narrow_web_gets_close_or_thick_links_rather_than_fail()
    {
        // Two legs of 14 mm at 100 mm give 30.8 cm² a metre, and 650 kN on z = 0.9 × 0.5 m asks for 33.
        var links = LinkRow.Pick([0.008, 0.014, 0.016], null, 0.27, 0.375, 0.375, _ => 0.65 / (0.45 * 434.78));

        Assert.InRange(links.Rate, 33.2e-4, 42e-4);
    }

    [Fact]
    public void A_bar_thicker_than_its_cover_fails()
    {
        var design = TwoColumns.Under(DesignCode.EurocodeFrance).Barred(BarRoles.Y, new(0.032, 30)).Designed();

        design.CheckOf("bar-cover").Is(32, 30);
        design.FailsOn("bar-cover");
    }

    [Fact]
    public void Of_an_imposed_count_and_spacing_the_fewer_bars_are_checked() =>
        // 6 m less covers of 75 mm and edge insets of 65 mm leaves 23 gaps of up to 250 mm.
        Assert.Equal(24, TwoColumns.Barred(BarRoles.Y, new(0.016, 50, 0.25)).Designed().SteelOf(BarRoles.Y).Count);

    private static Foundation Row(params double[] loads) =>
        Under(FoundationKind.Continuous, 9, 1.6, 0.4, [.. loads.Select((load, i) => Column(4 * (i - 1), 0, Uls(load)))]).Beamed(0.6, 0.8);
}
