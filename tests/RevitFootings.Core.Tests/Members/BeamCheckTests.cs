using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.Footings;
using static RevitFootings.Core.Tests.Frames;

namespace RevitFootings.Core.Tests;

/// <summary>Each check along a continuous footing 1.6 m wide, with its bars imposed.</summary>
public sealed class BeamCheckTests
{
    /// <summary>Of the bottom bars of the beam: under them lie the cover, the mat and the links.</summary>
    private const double Depth = 0.8 - 0.04 - 0.022 - 0.01 - 0.01;

    [Theory]
    [InlineData(600, 600, 600 - (200 * 0.7))]
    [InlineData(500, 800, 360 + (362.5 / 4))]
    public void The_web_takes_the_worse_shear_at_the_faces_of_statics_and_of_three_moments(double outer, double middle, double shear)
    {
        var design = Row(outer, middle, outer).Designed();

        design.ValueOf("beamShear").Is(shear);
        design.CheckOf("shear-web").Is(shear / (600 * 0.9 * Depth), 4.5);
        design.CheckOf("steel-links").Is(shear / (0.9 * Depth * Hand.Fyd), Hand.Area(4, 10) / 0.15);
    }

    [Fact]
    public void An_eccentric_row_loads_the_inverted_beam_with_its_three_quarter_pressure() =>
        Row(400, 800, 600).Designed().MomentOf(BarRoles.BeamBottom).Is(1.9375 * (200 + (3 * 800 / 81.0)));

    [Fact]
    public void Columns_that_pull_turn_both_diagrams_over()
    {
        var design = Row(-20, -40, -30).Heavy().Designed();

        design.MomentOf(BarRoles.BeamTop).Is(1.9375 * (10 + (3 * 40 / 81.0)));

        // The soil's reaction to the beam's weight still pushes the flanges up.
        design.MomentOf(BarRoles.TopY).Is((10 + (6 * 40 / 81.0) - (25 * 0.6 * 0.4)) / 1.6 * 0.59 * 0.59 / 2 * 9, 0.2);
    }

    [Fact]
    public void A_support_counts_for_no_more_than_the_beam_s_depth_in_the_effective_span() =>
        (Row(600, 600, 600) with { Supports = [Column(-4, 0, Uls(600)), Wall(0, 0, 1.4, 0.4, Uls(600)), Column(3.5, 0, Uls(600))] }).Designed().ValueOf("effectiveSpan").Is(3.7);

    [Fact]
    public void Loads_across_the_row_bend_the_footing_in_plan_and_twist_it()
    {
        // Friction spreads 200 kN over the 6 m: 50 kN·m at mid-span, on a lever of a quarter of the width. The moments cancel H·h.
        var load = Uls(600, mx: 80, hy: 100);
        var (beamed, plain) = (Beam(6, load).Designed(), Slab(load).Designed());

        beamed.SteelOf(BarRoles.X).Required.Is(0.125 / 434.78);
        beamed.ValueOf("beamTorque").Is(200 / 3.0 * 0.4);
        var torsion = 26.667 / (2 * (1.6 - 0.26667) * (0.8 - 0.26667)) * 2.4;
        plain.Needs(BarRoles.BeamTop).Is(Hand.Steel(300, 1.6, 0.7) + ((62.5 + torsion) / Hand.Fyd));
    }

    [Fact]
    public void Like_moments_across_the_row_twist_the_beam_by_what_the_soil_has_not_yet_returned()
    {
        var design = Beam(6, Uls(600, mx: 60)).Designed();
        var torsion = 40 / (2 * (0.6 - 0.171429) * (0.8 - 0.171429) * Hand.Fyd);

        design.ValueOf("beamTorque").Is(40);
        design.CheckOf("steel-links").Demand.Is(((360 / (0.9 * Depth * Hand.Fyd)) + (4 * torsion)) / 1e4);
    }

    [Fact]
    public void Under_bael_a_pull_takes_the_concrete_s_share_from_the_links()
    {
        static double Links(double h) => Beam(6, Uls(600, my: -0.8 * h, hx: h)).Under(DesignCode.Bael).Designed().SteelOf(BarRoles.Links).Required;

        Links(0).Is((0.36 - (0.63 * 0.6 * 0.708)) / (0.9 * 0.708 * 434.78));
        Links(30).Is(0.36 / (0.9 * 0.708 * 434.78));
    }

    [Fact]
    public void A_wide_footing_keeps_nominal_links_while_its_concrete_carries_the_shear()
    {
        var resistance = Hand.Shear(1.6, 0.7, Hand.Area(12, 20));
        var (plain, pulled, twisted) = (Slab(Uls(500)).Designed(), Slab(Uls(500, my: -48, hx: 60)).Designed(), Slab(Uls(400, mx: 60)).Designed());

        plain.CheckOf("shear-x").Is(300, resistance);
        plain.CheckOf("links-legs").Capacity.Is(1);
        Assert.Equal((0, 0), (plain.SteelOf(BarRoles.Links).Required, plain.SteelOf(BarRoles.Links).Minimum));
        pulled.CheckOf("shear-x").Demand.Is(0.3 + (0.15 * 0.04));
        twisted.CheckOf("shear-x").Is(240, resistance * (1 - (0.04 / (2 * 1.33333 * 0.53333 * 0.26667) / (0.7 * 2.565 / 1.5))));
        Slab(Uls(800)).Designed().CheckOf("steel-links").Demand.Is(0.48 / (0.63 * 434.78));
        (Slab(Uls(200)) with { Size = new() { X = 6, Y = 1.5, H = 0.8 } }).Designed().CheckOf("steel-links").Demand.Is(0.4 * 1.5 / 500);
    }

    [Theory]
    [InlineData(DesignCode.Eurocode, 0.45, 525)]
    [InlineData(DesignCode.Bael, 0.8, 550)]
    public void Top_bars_anchor_the_shifted_moment_past_the_inner_face_of_the_end_column(DesignCode code, double shift, double room)
    {
        // At that face the moment is 75 kN·m; the shear is 500 kN at the axis.
        var (design, moment) = (Beam(4.8, Uls(600)).Under(code).Barred(BarRoles.BeamTop, new(0.025, 4, Ends: BarEnds.Straight)).Designed(), 75 + (500 * shift * 0.8));

        design.CheckOf("bar-anchorage").Is(
            code == DesignCode.Bael ? Hand.BaelAnchorage(25, moment / (0.9 * 0.7275 * Hand.Fyd) / Hand.Area(4, 25)) : Hand.Anchorage(25, Hand.Steel(moment, 0.6, 0.7375) / Hand.Area(4, 25)) / 0.7,
            room);
    }

    [Fact]
    public void A_hook_reaches_no_further_than_the_far_bars_and_turns_inside_an_end_column_s_links()
    {
        // The leg has 0.8 − 0.06 − 0.016 − 0.082 m, rounded down; the bar's corner is 60 + 16 mm from the end.
        var footing = Beam(4.4, Uls(900)).Under(DesignCode.Bael).Barred(BarRoles.BeamTop, new(0.032, 2));
        var design = footing.Designed();

        design.CheckOf("bar-anchorage").Capacity.Is((400 - 76 + Hand.HookGain(640, 32, 320)) / 1e3);
        design.CheckOf("hook-fit").Is(176 + 160, 640);
        footing.Barred(BarRoles.BeamTop, new(0.032, 2) { Leg = 0.7 }).Designed().CheckOf("hook-fit").Is(700, 640);
    }

    [Fact]
    public void Links_and_bars_must_fit_the_web()
    {
        var design = Beam(6, Uls(600)).Designed();

        design.CheckOf("links-widest").Is(150, 400);
        design.CheckOf("links-legs").Is(440 / 3.0, 750 * Depth);
        design.CheckOf("links-closest").Is(125, 440 / 3.0);
        Beam(6, Uls(600)).Barred(BarRoles.Links, new(0.01, 2, 0.04)).Designed().CheckOf("links-closest").Is(45, 40);
        (Beam(6, Uls(100)) with { Beam = new() { Width = 0.6, Height = 0.4 } }).Designed().CheckOf("cage-fit").Is(70 + 92 + 25, 400);
    }

    [Theory]
    [InlineData(Cracking.Low, 0.008, 6, 50.27 / 0.3)]
    [InlineData(Cracking.VeryHarmful, 0.008, 6, 50.27 / 0.5)]
    [InlineData(Cracking.Low, 0.016, 2, 350)]
    [InlineData(Cracking.Low, 0.016, 0, 350)]
    public void The_sides_of_a_deep_web_need_bars(Cracking cracking, double diameter, int count, double widest) =>
        // 618 mm lie between the top and bottom bars.
        Beam(6, Uls(600), Sls(400)).Coded(code => code with { Code = DesignCode.Bael, Cracking = cracking }).Barred("beamSkin", new(diameter, count)).Designed()
            .CheckOf("skin-bars").Is(618.0 / ((count / 2) + 1), widest);

    [Fact]
    public void Side_bars_are_proposed_only_where_needed_and_may_not_crowd()
    {
        Assert.Equal(4, Beam(6, Uls(600)).Designed().SteelOf("beamSkin").Count);
        Assert.DoesNotContain(Beam(6, Uls(200)).Beamed(0.6, 0.5).Designed().Steel, steel => steel.Role == "beamSkin");
        Beam(6, Uls(600)).Barred("beamSkin", new(0.012, 38)).Designed().CheckOf("skin-bars").Is(37, 638 / 20.0);
    }

    [Fact]
    public void A_stiffening_beam_works_as_an_inverted_tee()
    {
        // 0.64 m² of slab and 0.24 m² of web, their centroids 0.4 m apart.
        const double Stiffness = 31476 / 3.0 * ((0.88 * 0.16 / 12) + (0.64 * 0.24 * 0.16 / 0.88));
        var footing = Beam(6, Uls(900), Sls(600)).On(Rock with { SubgradeModulus = 30 });

        // Uniform load up, columns down: q L⁴ (5/384) less P a (3L² − 4a²)/24.
        const double Deflection = ((5 * 0.2 * 1296 / 384) - (0.6 * 104 / 24)) / Stiffness;
        footing.Designed().CheckOf("stiffness").Is(4, Math.PI / 2 * Math.Pow(4 * Stiffness / (30 * 1.6), 0.25));
        footing.Designed().CheckOf("deflection").Is(1e3 * Deflection, 12);
        Beam(6, Uls(900)).Designed().CheckOf("deflection").Is(1.5e3 * Deflection, 12);
        Assert.True(footing.Designed().CheckOf("deflection").Binding);
    }

    [Fact]
    public void An_overhang_counts_as_a_span_twice_as_long() => Beam(9, Uls(300)).Designed().CheckOf("stiffness").Is(5 / 9.0, 0.8);

    [Fact]
    public void A_column_on_a_beam_bears_on_the_beam_s_width()
    {
        var design = Beam(6, Uls(600)).Designed();

        design.CheckOf("support-bearing").Is(600, 0.16 * Hand.Fcd * 1.5);
        design.CheckOf("beam-width").Is(0.6, 1.6);
        Assert.DoesNotContain(design.Checks, check => check.Id == "punching");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Bottom_bars_anchor_the_longer_overhang_s_moment_within_the_shorter(int side)
    {
        // 200 kN/m on overhangs of 0.8 and 1.2 m. The bars stop inside the hooks of the top ones.
        var design = (Beam(6) with { Supports = [Column(-2.2 * side, 0, Uls(540)), Column(1.8 * side, 0, Uls(660))] })
            .Barred(BarRoles.BeamBottom, new(0.025, 2, Ends: BarEnds.Straight)).Barred(BarRoles.BeamTop, new(0.025, 7)).Designed();

        design.CheckOf("bar-anchorage").Is(Hand.Anchorage(25, Hand.Steel(144, 0.6, 0.7155) / Hand.Area(2, 25)), 800 - 100);
    }

    [Fact]
    public void A_row_off_the_footing_s_centre_is_not_twisted_by_that_nor_by_the_weights()
    {
        Foundation Offset(double mx) => (Beam(6) with { Supports = [Column(-2, 0.2, Uls(600, mx: mx)), Column(2, 0.2, Uls(600, mx: mx))] })
            .Heavy().On(new() { DesignBearing = 1 });

        // The soil returns the row's own eccentricity under each metre.
        Assert.DoesNotContain(Offset(0).Designed().Values, value => value.Id == "beamTorque");
        Offset(60).Designed().ValueOf("beamTorque").Is(40);
    }

    [Fact]
    public void A_thrust_across_one_column_is_enough_to_twist_the_beam() =>
        // The friction is 16.7 − 11.1 x kN/m, so 44.4 kN lie beyond the column.
        (Beam(6) with { Supports = [Column(-2, 0, Uls(600, mx: 80, hy: 100)), Column(2, 0, Uls(600))] }).Designed().ValueOf("beamTorque").Is((100 - 44.444) * 0.4);

    [Fact]
    public void The_worst_of_several_service_combinations_deflects_it_and_the_worst_ultimate_one_shears_it()
    {
        var both = Beam(6, Uls(600), Sls(200), Sls(400) with { Case = "T" }, Sls(300) with { Case = "V" }).Coded(code => code with { CrackWidthLimit = 0.0003 }).Designed();

        Assert.Equal("T", both.CheckOf("deflection").Combination);
        both.ValueOf("beamShear").Is(360);
    }

    [Fact]
    public void A_long_hook_near_the_side_of_the_web_widens_its_mandrel_and_an_imposed_one_is_kept()
    {
        // Expression 8.1 at full strength, with ab = 75 + 25 mm: 213 kN × (10 + 20)/16.7 MPa = 384 mm, so 16 diameters.
        var footing = Beam(4.4, Uls(900));

        footing.Barred(BarRoles.BeamTop, new(0.025, 3)).Designed().CheckOf("hook-fit").Demand.Is(((0.4 + 0.025) / 2) + 0.125);
        footing.Barred(BarRoles.BeamTop, new(0.025, 3) { Mandrel = 0.5 }).Designed().CheckOf("hook-fit").Demand.Is(((0.5 + 0.025) / 2) + 0.125);
    }

    private static Foundation Caged(Foundation footing) => footing.Beamed(0.6, 0.8).Barred(BarRoles.Y, new(0.012, 40)).Barred(BarRoles.X, new(0.01, 8))
        .Barred(BarRoles.Links, new(0.01, 4, 0.15)).Barred(BarRoles.BeamBottom, new(0.02, 5)).Barred(BarRoles.BeamTop, new(0.02, 7));

    private static Foundation Row(params double[] loads) =>
        Caged(Under(FoundationKind.Continuous, 9, 1.6, 0.4, [.. loads.Select((load, i) => Column(4 * (i - 1), 0, Uls(load)))]));

    private static Foundation Beam(double length, params Load[] loads) => Caged(Under(FoundationKind.Continuous, length, 1.6, 0.4, Column(-2, 0, loads), Column(2, 0, loads)));

    private static Foundation Slab(params Load[] loads) => Under(FoundationKind.Continuous, 6, 1.6, 0.8, Column(-2, 0, loads), Column(2, 0, loads))
        .Depths(0.7).Barred(BarRoles.BeamBottom, new(0.02, 12)).Barred(BarRoles.BeamTop, new(0.025, 12));
}
