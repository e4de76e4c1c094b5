using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.Footings;
using static RevitFootings.Core.Tests.Frames;

namespace RevitFootings.Core.Tests;

/// <summary>Each check of a raft of 8 × 6 m on four columns at (±3, ±2); 600 kN on each gives 50 kPa.</summary>
public sealed class RaftCheckTests
{
    [Theory]
    [InlineData(DesignCode.Bael, 0.75 / 2, 0)]
    [InlineData(DesignCode.Eurocode, 0.5 / 1, 0.47)]
    public void Each_line_of_a_flat_raft_gathers_its_moments_in_the_column_strip(DesignCode code, double underColumns, double gap)
    {
        // A line carries 150 kN/m: 75 kN·m over its columns and 600 between them. 60 % of that on the 2 m of its column strip is less than an even share of its 3 m.
        var design = Four(Uls(600)).Depths(0.5).Under(code).Designed();

        design.MomentOf(BarRoles.X).Is(75 * underColumns * 6);
        design.MomentOf(BarRoles.TopX).Is(600 * 2);
        design.CheckOf("shear-x").Demand.Is(0.3 * (2.8 - gap));
        design.CheckOf("stiffness").Is(0.6, 0.6);
        design.ValueOf("slabPressure").Is(50);
        Assert.Equal("raft-strips", design.Method);
    }

    [Fact]
    public void An_edge_column_s_moment_enters_the_slab_over_the_width_of_figure_9_9()
    {
        // 0.4 m of column and 0.6 m on each side. Opposite moments leave the pressure even.
        var design = Raft((x, y) => Column(x, y, Uls(100, my: 150 * Math.Sign(x * y), hx: 50 * Math.Sign(x * y)))).Designed();

        design.MomentOf(BarRoles.X).Is(180 * 6 / 1.6);
        design.MomentOf(BarRoles.TopX).Is(180 * 6 / 1.6);
    }

    [Fact]
    public void Half_an_inner_column_s_moment_acts_on_each_side_over_three_thicknesses()
    {
        var raft = Four(Uls(20));

        (raft with { Supports = [.. raft.Supports, Column(0, -2, Uls(20, my: 400)), Column(0, 2, Uls(20, my: -400))] }).Under(DesignCode.Bael).Designed()
            .MomentOf(BarRoles.TopX).Is(200 * 6 / (0.4 + 0.9 + 0.8));
    }

    [Fact]
    public void Columns_that_push_apart_share_their_tie_between_both_mats_and_add_to_the_shear()
    {
        var design = Raft((x, y) => Column(x, y, Uls(600, my: -60 * Math.Sign(x), hx: 100 * Math.Sign(x)))).Depths(0.5).Designed();

        design.Needs(BarRoles.TopX).Is(Hand.Steel(1200, 6, 0.5) + (100 / Hand.Fyd));
        design.CheckOf("shear-x").Demand.Is((0.3 * 2.33) + 0.015);
    }

    [Fact]
    public void Ribs_carry_their_lines_whole_and_the_slab_its_overhang_under_the_peak_pressure()
    {
        // The pressure is 50 + 3.125 x, so 56.25 kPa at three quarters and 62.5 at the edge.
        var design = (Four(Uls(600, my: 200)) with { Size = new() { X = 8, Y = 6, H = 0.3 } }).Beamed(0.6, 1).Designed();

        design.ValueOf("slabPressure").Is(56.25);
        design.MomentOf(BarRoles.X).Is(62.5 / 2 * 6);
        design.MomentOf("beamTopY").Is(56.25 * 4 * 1.5);
        design.CheckOf("stiffness").Is(6 / 9.0, 1);
        design.CheckOf("rib-spacing").Is(0.6, 4);
        design.CheckOf("centroid").Demand.Is(0.25);
        Assert.Equal(("raft-ribs", false), (design.Method, design.CheckOf("centroid").Binding));
    }

    [Fact]
    public void A_rib_is_stiff_with_the_slab_that_it_carries_and_the_ribs_across_lie_inside_it()
    {
        var design = (Four(Uls(600)) with { Size = new() { X = 8, Y = 6, H = 0.3 } }).Beamed(0.6, 1).On(Rock with { SubgradeModulus = 20 })
            .Barred(BarRoles.Links, new(0.01, 4)).Barred("linksY", new(0.01, 4)).Barred(BarRoles.BeamTop, new(0.02, 6)).Barred("beamTopY", new(0.016, 6)).Designed();

        // 0.9 m² of slab and 0.42 m² of web, their centroids 0.5 m apart.
        var inertia = (0.9 * 0.09 / 12) + (0.42 * 0.49 / 12) + (0.9 * 0.42 * 0.25 / 1.32);
        design.CheckOf("stiffness").Is(6, Math.PI / 2 * Math.Pow(4 * 31476 / 3.0 * inertia / 60, 0.25));
        design.SteelOf("beamTopY").EffectiveDepth.Is(1 - 0.07 - 0.01 - 0.008);
    }

    [Fact]
    public void A_line_that_is_loaded_past_its_share_carries_its_own_loads()
    {
        // An edge line has 1800 kN on 11 m, which is more than its 3 m of 32.2 kPa.
        Support[] columns = [.. from x in (double[])[-5, 0, 5] from y in (double[])[-5, 0, 5] select Column(x, y, Uls(y == 0 ? 100 : 600))];
        var design = Under(FoundationKind.Raft, 11, 11, 0.6, columns).Designed();

        design.MomentOf(BarRoles.X).Is(1800 / 11.0 * 3.0625 * 0.5 / 1.125 * 11);
    }

    [Fact]
    public void The_most_loaded_panel_sets_the_pressure_where_it_lies_past_three_quarters()
    {
        // 10 + 0.3 x at the centre of the last panel.
        Support[] columns = [.. from x in (double[])[-9, -3, 3, 9] from y in (double[])[-2, 2] select Column(x, y, Uls(150, my: 150))];

        Under(FoundationKind.Raft, 20, 6, 0.6, columns).Designed().ValueOf("slabPressure").Is(10 + (0.3 * 6));
    }

    [Fact]
    public void Where_the_slab_hangs_from_its_columns_the_reversed_load_is_designed_for()
    {
        var design = Four(Uls(-120)).Heavy().Under(DesignCode.Bael).Designed();

        // The top is now stretched over the columns, and takes their share of the strip.
        design.MomentOf(BarRoles.X).Is(120 * 0.75 / 2 * 6);
        design.MomentOf(BarRoles.TopX).Is(15 * 0.75 / 2 * 6);
    }

    [Fact]
    public void The_mats_are_anchored_past_the_outer_columns()
    {
        // Top bars: 12 kN·m at the inner face and 450 kN at the axis, shifted by 0.9 h. The hooks of the bottom bars lie outside them.
        var design = Four(Uls(600)).Depths(0.5).Barred(BarRoles.X, new(0.016, 30)).Barred(BarRoles.TopX, new(0.032, 6, Ends: BarEnds.Straight)).Designed();
        var moment = (12 + (450 * 0.54)) * 2;

        design.CheckOf("bar-anchorage").Is(Hand.Anchorage(32, Hand.Steel(moment, 6, 0.5) / Hand.Area(6, 32)) / 0.7, 1200 - 91);
    }

    [Fact]
    public void Shear_counts_on_the_lesser_mat_and_the_layers_stack_with_the_longer_side_outermost()
    {
        var design = Four(Uls(600)).Barred(BarRoles.X, new(0.025, 40)).Barred(BarRoles.Y, new(0.02, 50)).Barred(BarRoles.TopX, new(0.032, 40)).Barred(BarRoles.TopY, new(0.016, 50)).Designed();

        design.CheckOf("shear-x").Capacity.Is(Hand.ShearStress(0.544, Hand.Area(40, 25) / (6 * 0.5475)) * 6 * 0.544 / 1e3);
        design.SteelOf(BarRoles.Y).EffectiveDepth.Is(0.525);
        design.CheckOf("cage-fit").Is(85 + 88 + 25, 600);
        Four(Uls(600)).Barred(BarRoles.Y, new(0.02, 50) { Outermost = true }).Designed().SteelOf(BarRoles.Y).EffectiveDepth.Is(0.55);
    }

    [Theory]
    [InlineData(true, false, 6 / 20.0)]
    [InlineData(false, true, 4 / 20.0)]
    [InlineData(true, true, 4 / 20.0)]
    public void Between_walls_the_slab_is_held_to_a_twentieth_of_its_span(bool across, bool along, double thickness)
    {
        Support[] walls = [.. across ? [Wall(-3, 0, 0.2, 4.2, Uls(600)), Wall(3, 0, 0.2, 4.2, Uls(600))] : Array.Empty<Support>(), .. along ? [Wall(0, -2, 5.8, 0.2, Uls(600)), Wall(0, 2, 5.8, 0.2, Uls(600))] : Array.Empty<Support>()];
        var design = Under(FoundationKind.Raft, 7, 5, 0.4, walls).Designed();

        design.CheckOf("stiffness").Is(thickness, 0.4);
        Assert.Equal("raft-walls", design.Method);
        Assert.DoesNotContain(design.Checks, check => check.Id == "punching");
    }

    [Fact]
    public void A_deepoverhang_counts_twice_and_a_raft_is_held_to_its_property_lines()
    {
        var design = (Four(Uls(600)) with { Size = new() { X = 8, Y = 12, H = 0.6 }, Limits = new() { BoundaryMinusY = 3.5 } }).Designed();

        design.CheckOf("stiffness").Is(0.8, 0.6);
        design.CheckOf("boundary").Is(4, 3.5);
        (Four(Uls(600)) with { Limits = new() { BoundaryPlusX = 6.5 } }).Designed().CheckOf("boundary").Is(7, 6.5);
    }

    [Fact]
    public void The_centroid_is_judged_without_the_wind()
    {
        var design = Four(Of("G", ActionType.Permanent, 500, mx: -50), Of("W", ActionType.Wind, 0, my: 400)).Designed();

        design.CheckOf("centroid").Is(0.1, 1);
        design.ValueOf("resultantOffsetY").Is(0.1);
        Assert.True(design.CheckOf("centroid").Binding);
    }

    [Theory]
    [InlineData(50, BarRoles.X, 1)]
    [InlineData(-5, BarRoles.TopX, 0.7)]
    public void The_longer_overhang_is_a_cantilever_in_bending_shear_and_anchorage(double pressure, string role, double bond)
    {
        // The columns stand 2 m and 3.5 m from the ends, and their loads are centred on the raft.
        var raft = Raft((x, y) => Column(x < 0 ? -2 : 0.5, y, Uls(24 * pressure * (x < 0 ? 0.2 : 0.8)))) with { Size = new() { X = 8, Y = 6, H = 0.4, DepthX = 0.3 } };
        var design = raft.Beamed(0.6, 0.4).Heavy().Barred(role, new(0.012, pressure > 0 ? 200 : 30)).Designed();
        var moment = Math.Abs(pressure) * 3.5 * 3.5 / 2 * 6;

        design.MomentOf(role).Is(moment);
        design.CheckOf("shear-x").Demand.Is(Math.Abs(pressure) * 3.5 * 6 / 1e3);
        design.SteelOf(role).Anchorage.Is(Hand.Anchorage(12, Hand.Steel(moment, 6, 0.3) / (1e4 * design.SteelOf(role).Provided)) / bond / 1e3);
    }

    [Fact]
    public void Adeepits_walls_a_raft_is_bent_by_what_they_do_not_cover_and_not_by_their_own_moments()
    {
        static Foundation Walled(double length, double mx) =>
            Under(FoundationKind.Raft, 5, 8, 0.4, Wall(-2, 0, 0.2, length, Uls(1200, mx: mx)), Wall(2, 0, 0.2, length, Uls(1200, mx: mx)));

        Walled(6, 0).Designed().MomentOf(BarRoles.Y).Is((300 * 8) - (400 * 4.5));
        var tipped = Walled(8, 400).Designed();
        tipped.MomentOf(BarRoles.Y).Is((60 + 15) * 0.01 / 2 * 5);
        Assert.Equal(0, tipped.MomentOf(BarRoles.TopY), 0.01);
    }

    [Fact]
    public void A_wide_line_takes_its_share_of_the_whole_raft_s_statics()
    {
        // An edge line alone has 1895 kN·m; the middle one half of that, but five elevenths of the raft.
        Support[] columns = [.. from x in (double[])[-5, 0, 5] from y in (double[])[-5, 0, 5] select Column(x, y, Uls((x == 0 ? 100 : 900) * (y == 0 ? 0.5 : 1)))];

        Under(FoundationKind.Raft, 11, 11, 0.4, columns).Beamed(0.6, 1.2).Designed().MomentOf(BarRoles.BeamTop).Is(2.5 * ((900 * 900 / (2 * 1900 / 11.0)) - 450) * 5 / 11);
    }

    [Fact]
    public void A_column_strip_is_a_quarter_of_the_shorter_side_of_the_panel_each_way()
    {
        var (wide, deep) = (Four(Uls(600)) with { Size = new() { X = 10, Y = 6, H = 0.6 } }, Four(Uls(600)) with { Size = new() { X = 8, Y = 8, H = 0.6 } });

        wide.Designed().MomentOf(BarRoles.TopY).Is(300 * 0.6 / 2 * 10);
        deep.Designed().MomentOf(BarRoles.TopX).Is(600 * 0.6 / 2 * 8);
    }

    [Fact]
    public void An_obdeepedge_column_s_moment_across_is_anchored_on_both_faces()
    {
        // 0.6 m of column; 0.55 m inwards, half of the way from the edge to its inner face; and the 0.45 m that remain outwards.
        var raft = Raft((x, y) => Wall(x, y, 0.6, 0.2, Uls(100, mx: 150 * Math.Sign(x * y)))) with { Size = new() { X = 7.5, Y = 6, H = 0.6, DepthX = 0.5 } };
        var design = raft.Barred(BarRoles.Y, new(0.02, 30)).Barred(BarRoles.TopY, new(0.02, 30)).Designed();
        var moment = 150 * 7.5 / 1.6;

        design.MomentOf(BarRoles.TopY).Is(moment);
        design.SteelOf(BarRoles.Y).Anchorage.Is(Hand.Anchorage(20, Hand.Steel(moment, 7.5, 0.5) / Hand.Area(30, 20)) / 1e3);
        design.SteelOf(BarRoles.TopY).Anchorage.Is(design.SteelOf(BarRoles.Y).Anchorage / 0.7);
    }

    [Fact]
    public void A_line_with_a_gap_between_its_walls_is_no_wall()
    {
        Support[] Line(double y, double gap) => [Wall(-1.55 - (gap / 4), y, 3.1 - (gap / 2), 0.2, Uls(300)), Wall(1.55 + (gap / 4), y, 3.1 - (gap / 2), 0.2, Uls(300))];
        bool IsWalled(double gap) => new RaftGrid(new(Four() with { Supports = [.. Four(Uls(100)).Supports, .. Line(-2, 0.1), .. Line(2, gap)] })).IsWalled(true);

        Assert.True(IsWalled(0.25));
        Assert.False(IsWalled(0.35));
    }

    [Fact]
    public void A_column_beside_its_line_counts_only_for_the_width_that_surely_stands_on_it()
    {
        var grid = new RaftGrid(new(Raft((x, y) => Column(x + (y > 0 ? 0.1 : 0), y, Uls(100)) with { Material = x > 0 ? SupportMaterial.Steel : SupportMaterial.Concrete })));

        Assert.Equal([(-2.95, 0.3), (3.05, 0.15)], grid.Supports(true, 1).Select(support => (Math.Round(support.At, 9), Math.Round(support.Width, 9))));
        grid.WidestSupport().Is(0.5);
    }

    [Fact]
    public void A_given_depth_of_raft_or_rib_a_little_short_of_its_proportion_is_a_warning()
    {
        (Four(Uls(300)) with { Size = new() { X = 8, Y = 6, H = 0.5 } }).Designed().Says("members.slender");
        (Four(Uls(300)) with { Size = new() { X = 8, Y = 6, H = 0.3 } }).Beamed(0.6, 0.6).Designed().Says("members.slender");
        Four(Uls(300)).Beamed(0.6, 0.5).Designed().FailsOn("beam-height");
        Assert.DoesNotContain(Four(Uls(300)).Designed().Messages, message => message.Id is "members.slender" or "raft.backfill");
    }

    [Fact]
    public void An_edge_that_lifts_adds_a_downward_pressure_to_design_for()
    {
        // 480 + 720 kN at 2 m touch the soil over 6 m, so the edge at −x carries its own 15 kPa.
        var raft = Raft((x, y) => Column(x, y, Uls(120, my: 600))).Heavy().On(new() { DesignBearing = 1 });
        var (context, grid) = (new DesignContext(raft), new RaftGrid(new(raft)));
        var bedding = new Bedding(context, Soil.Footprint.Rectangle(8, 6), 0.6, 0);
        var loading = bedding.Loadings().Single(one => one.Situation.Combination.WeightFactor == 1);

        var pressures = RaftPressures.Of(grid, bedding, loading, loading.Pressure() ?? default);

        pressures.Peak.Is((2 * 1.2 / 36) - 0.015);
        Assert.Equal([0.035, -0.015], pressures.Even.Select(pressure => Math.Round(pressure, 6)));
    }

    [Fact]
    public void The_resultant_reported_is_that_of_the_least_eccentric_service_combination()
    {
        var design = Four(Uls(600), Sls(100, my: 40), Sls(400, my: 80) with { Case = "T" }).Designed();

        design.ValueOf("resultantOffsetX").Is(0.2);
        Assert.Equal("T", design.CheckOf("centroid").Combination);
    }

    private static Foundation Four(params Load[] loads) => Raft((x, y) => Column(x, y, loads));

    private static Foundation Raft(Func<double, double, Support> column) => Under(FoundationKind.Raft, 8, 6, 0.6, column(-3, -2), column(3, -2), column(-3, 2), column(3, 2));
}
