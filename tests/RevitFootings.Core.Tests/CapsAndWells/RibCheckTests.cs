using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.CapsAndWells.Kinds;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests.CapsAndWells;

/// <summary>Each check of a slab of 3 × 2 × 0.35 m with a rib of 0.5 × 1 m, and of one 2 m wide with ribs 2 m apart.</summary>
public sealed class RibCheckTests
{
    /// <summary>The rib above the slab, in m³.</summary>
    private const double Upstand = 3 * 0.5 * 0.65;

    [Fact]
    public void A_moment_along_the_rib_loads_one_arm_and_the_slab_s_end_strip()
    {
        // The pressure is 250 + 66.7 x.
        var design = UnderColumn(Uls(1500, my: 300)).Designed();

        design.MomentOf(BarRoles.BeamBottom).Is(2 * ((263.333 * 1.69 / 2) + (66.667 * 2.197 / 3)));
        design.MomentOf(BarRoles.Y).Is(333.333 * 0.75 * 0.75 / 2 * 3);
        design.CheckOf("shear-y").Demand.Is(0.333333 * 0.75 * 3);
    }

    [Fact]
    public void A_base_plate_does_not_hold_the_rib_at_its_face() =>
        UnderColumn(Uls(1500)).Supported(support => support with { Material = SupportMaterial.Steel }).Designed().MomentOf(BarRoles.BeamBottom).Is(500 * 1.4 * 1.4 / 2);

    [Fact]
    public void An_offset_column_lengthens_one_arm() =>
        UnderColumn(Uls(500)).Supported(support => support with { At = new(-0.2, 0) }).Designed().CheckOf("rib-height").Is(0.75 + 0.05, 1);

    [Fact]
    public void The_rib_s_weight_bears_on_the_soil_and_bends_the_slab()
    {
        var design = UnderColumn(Uls(1500)).Heavy().On(new() { DesignBearing = 1, Depth = 0.8 }).Designed();

        design.CheckOf("bearing-uls").Demand.Is((1500 + (1.35 * ((25 * (2.1 + Upstand)) + (18 * 0.45 * (6 - 0.16 - 1.5))))) / 6e3);
        design.MomentOf(BarRoles.Y).Is((1500 + (1.35 * 25 * Upstand)) / 6 * 0.75 * 0.75 / 2 * 3);
        design.MomentOf(BarRoles.BeamBottom).Is(500 * 1.69 / 2);
        design.Quantities.Formwork.Is((10 * 0.35) + (7 * 0.65));
    }

    [Fact]
    public void A_pull_hangs_the_rib_and_the_slab_from_their_top_bars()
    {
        var design = Caged(UnderColumn(Uls(-48))).Heavy().Under(DesignCode.Eurocode).Barred(BarRoles.TopY, new(0.012, 15)).Designed();

        design.MomentOf(BarRoles.BeamTop).Is(16 * 1.69 / 2);
        design.CheckOf("rib-top").Is(Hand.LeastSteel * 0.5 * 0.944, Hand.Area(4, 12));
        design.MomentOf(BarRoles.TopY).Is(8 * 0.8 * 0.8 / 2 * 3);
        design.SteelOf(BarRoles.Links).Required.Is(0.4 * 0.5 / 500);
        design.CheckOf("slab-thickness").Demand.Is(0.04 + 0.012 + design.SteelOf(BarRoles.TopX).Diameter + 0.04 + 0.016 + 0.01 + 0.01 + 0.02 + 0.02 + 0.025);
    }

    [Fact]
    public void Links_take_the_shear_half_the_height_from_the_face_and_the_torque_in_every_leg()
    {
        // The wall is 0.2 m thick, round 0.3 × 0.8 m.
        var footing = Caged(UnderColumn(Uls(1500))).Depths(0.9, 0.29).Under(DesignCode.Eurocode);
        var (shear, torsion) = (400 / (0.81 * Hand.Fyd), 43.333 / (2 * 0.24 * Hand.Fyd));

        footing.Designed().CheckOf("rib-links").Is(shear, Hand.Area(4, 10) / 0.2);
        var twisted = footing.Supported(support => support with { Loads = [Uls(1500, mx: 100)] }).Designed();
        twisted.CheckOf("rib-links").Demand.Is((shear + (4 * torsion)) / 1e4);
        twisted.Needs(BarRoles.BeamBottom).Is(Hand.Steel(422.5, 0.5, 0.9) + (1.5 * torsion));
    }

    [Fact]
    public void Links_are_held_to_their_spacing_along_and_across_the_rib()
    {
        var footing = Caged(UnderColumn(Uls(600))).Depths(0.9, 0.29);

        footing.Barred(BarRoles.Links, new(0.01, 4, 0.45)).Designed().CheckOf("rib-link-spacing").Is(450, 400);
        (footing with { Beam = new() { Width = 0.9, Height = 1 } }).Barred(BarRoles.Links, new(0.01, 2, 0.2)).Designed().CheckOf("rib-link-spacing").Is(790, 600);
        footing.Barred(BarRoles.Links, new(0.01, 2, 0.04)).Designed().CheckOf("bars-closest").Is(75, 40);
    }

    [Fact]
    public void The_rib_stands_on_the_slab_s_mat_whose_cross_bars_are_a_share_of_the_main_ones()
    {
        var (bael, eurocode) = (Caged(UnderColumn(Uls(1500))).Designed(), Caged(UnderColumn(Uls(1500))).Under(DesignCode.Eurocode).Designed());

        bael.SteelOf(BarRoles.BeamBottom).EffectiveDepth.Is(1 - 0.05 - 0.016 - 0.01 - 0.01 - 0.01);
        bael.CheckOf("slab-thickness").Is(0.05 + 0.026 + 0.025 + 0.05, 0.35);
        bael.CheckOf("steel-x").Is(Hand.Area(20, 16) / 4 * 2 / 3, Hand.Area(10, 10));
        bael.SteelOf(BarRoles.Y).Minimum.Is(Hand.BaelLeastSteel * 3 * 0.292 / 1e4);
        eurocode.CheckOf("steel-x").Demand.Is(Hand.Area(20, 16) / 5 * 2 / 3e4);
        eurocode.CheckOf("shear-y").Is(250 * (0.75 - 0.302) * 3, Hand.Shear(3, 0.302, Hand.Area(20, 16)));
        Assert.DoesNotContain(bael.Steel, steel => steel.Role == BarRoles.TopY || steel is { Role: BarRoles.BeamTop, Minimum: > 0 });
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 1.5)]
    public void Straight_bars_anchor_the_force_that_grows_from_the_tip_of_each_cantilever(double moment, double peak)
    {
        var footing = Caged(UnderColumn(Uls(1500, moment))).Depths(0.9, 0.29);
        var (rib, slab) = (422.5 / (0.81 * Hand.Fyd) / Hand.Area(2, 32), 210.94 / (0.261 * Hand.Fyd) / Hand.Area(10, 20));

        footing.Barred(BarRoles.BeamBottom, new(0.032, 2, Ends: BarEnds.Straight)).Designed().CheckOf("bar-anchorage")
            .Is(peak * 0.5 * 2.1 / 1.69 * Hand.BaelAnchorage(32, rib), 500 - 82, 0.2);
        footing.Barred(BarRoles.Y, new(0.02, 10, Ends: BarEnds.Straight)).Designed().CheckOf("bar-anchorage")
            .Is(peak * 0.175 * 1.475 / (0.825 * 0.825) * Hand.BaelAnchorage(20, slab), 175 - 60, 0.2);
    }

    [Theory]
    [InlineData(2.35, 8, 24, 0.5, 1.175)]
    [InlineData(4.35, 10, 8, 0.625, 2.5)]
    [InlineData(6.35, 10, 10, 0.6, 2.3)]
    public void Under_a_wall_the_coefficients_follow_the_number_of_bays(double length, double span, double support, double shear, double tributary)
    {
        // The pressure is 200 + 60 x, so the edge strip carries 260 kPa.
        var design = UnderWall(length, Uls(400, my: 40)).Designed();

        design.MomentOf(BarRoles.TopY).Is(260 * 2 * 4 / span);
        design.MomentOf(BarRoles.Y).Is(260 * 2 * 4 / support);
        design.CheckOf("shear-y").Demand.Is(shear * 0.26 * 2 * 1.65);
        design.MomentOf(BarRoles.BeamBottom).Is(tributary * ((206 * 0.81 / 2) + (60 * 0.729 / 3)));
        design.CheckOf("slab-slenderness").Is(0.165, 0.35);
    }

    [Fact]
    public void Under_a_wall_that_pulls_the_faces_of_the_slab_change_roles()
    {
        var design = UnderWall(2.35, Uls(-10)).Heavy().Designed();

        design.MomentOf(BarRoles.Y).Is(5 * 2 * 4 / 8.0);
        design.MomentOf(BarRoles.TopY).Is(5 * 2 * 4 / 24.0);
        design.CheckOf("shear-y").Demand.Is(0.005 * 1.65);
    }

    [Fact]
    public void Under_a_wall_the_ribs_weight_bends_the_slab_and_the_end_rib_anchors_its_shear()
    {
        var design = UnderWall(6.35, Uls(400)).Heavy().On(new() { DesignBearing = 1 }).Barred(BarRoles.TopY, new(0.025, 10)).Barred(BarRoles.TopX, new(0.012, 40)).Designed();
        var pressure = 200 + (1.35 * 25 * 4 * 1.8 * 0.35 * 0.35 / (2 * 6.35));

        design.CheckOf("bearing-uls").Demand.Is((pressure + (1.35 * 25 * 0.35)) / 1e3);
        design.MomentOf(BarRoles.TopY).Is(pressure * 2 * 4 / 10);
        design.SteelOf(BarRoles.TopY).Anchorage.Is(Hand.BaelAnchorage(25, 0.6 * pressure * 2 * 1.65 / Hand.Fyd / Hand.Area(10, 25)) / 1e3);
        design.SteelOf(BarRoles.TopY).Minimum.Is(Hand.BaelLeastSteel * 2 * 0.2875 / 1e4);
        design.SteelOf(BarRoles.TopX).Provided.Is(Hand.Area(40, 12) / 6.35e4);
        design.SteelOf(BarRoles.TopX).Minimum.Is(Hand.Area(10, 25) / 8e4);
    }

    [Fact]
    public void Loads_along_a_wall_are_left_to_it_and_the_design_says_so()
    {
        UnderWall(4.35, Uls(400), Uls(300, mx: 50) with { Case = "W" }).Designed().Says("ribbed.along-wall");
        Assert.DoesNotContain(UnderWall(4.35, Uls(400)).Designed().Messages, message => message.Id == "ribbed.along-wall");
    }

    [Fact]
    public void Between_ribs_shear_counts_on_the_shallower_and_the_lighter_mat_and_the_end_rib_holds_the_top_bars()
    {
        var footing = UnderWall(6.35, Uls(400)).Under(DesignCode.Eurocode).Barred(BarRoles.Y, new(0.02, 16));

        footing.Barred(BarRoles.TopY, new(0.032, 16)).Designed().CheckOf("shear-y").Capacity.Is(Hand.ShearStress(0.294, Hand.Area(16, 20) / 0.6) * 2 * 0.294 / 1e3);
        footing.Barred(BarRoles.TopY, new(0.025, 4)).Designed().CheckOf("bar-anchorage").Is(0.91 * Hand.Anchorage(25, 396 / Hand.Fyd / Hand.Area(4, 25)) / 0.7, 275);
    }

    [Fact]
    public void A_horizontal_load_acts_on_top_of_a_column_s_rib_and_of_a_wall_s_slab()
    {
        UnderColumn(Uls(1500, hx: 60)).Designed().CheckOf("bearing-uls").Demand.Is((250 + (60 / 3.0 / 2)) / 1e3);
        UnderWall(4.35, Uls(400, hx: 40)).Designed().CheckOf("bearing-uls").Demand.Is((200 + (14 * 1.5 / 2)) / 1e3);
    }

    [Fact]
    public void A_depth_along_x_alone_is_the_slab_s_when_it_lies_within_it()
    {
        var (slab, rib) = (Caged(UnderColumn(Uls(1500))).Depths(0.28).Designed(), Caged(UnderColumn(Uls(1500))).Depths(0.85).Designed());

        Assert.Equal((0.28, 0.85), (slab.SteelOf(BarRoles.Y).EffectiveDepth, rib.SteelOf(BarRoles.BeamBottom).EffectiveDepth));
        slab.SteelOf(BarRoles.BeamBottom).EffectiveDepth.Is(0.904);
        rib.SteelOf(BarRoles.Y).EffectiveDepth.Is(0.292);
        rib.SteelOf(BarRoles.BeamTop).EffectiveDepth.Is(0.934);
    }

    [Fact]
    public void The_slab_s_hooks_and_the_rib_s_must_fit_their_depths()
    {
        var footing = Caged(UnderColumn(Uls(1500)));

        footing.Barred(BarRoles.Y, new(0.025, 12, Ends: BarEnds.Hooked)).Designed().CheckOf("hook-room").Is(137.5 + 125, 350 - 100 - 25);
        footing.Barred(BarRoles.BeamBottom, new(0.02, 5) { Leg = 0.9 }).Designed().CheckOf("hook-room").Is(900, 928 - 86 - 40);
    }

    [Fact]
    public void The_slab_s_main_bars_are_held_to_the_crack_width()
    {
        var design = Caged(UnderColumn(Uls(1500), Sls(1000))).Under(DesignCode.Eurocode).Coded(code => code with { CrackWidthLimit = 0.0003 })
            .Barred(BarRoles.BeamBottom, new(0.032, 5)).Designed();
        var section = new Sections.CrackWidth(3, 0.35, 0.302, Hand.Area(20, 16) / 1e4, 0.016, 2.834 / 19);

        design.CheckOf("cracks").Is(Hand.Crack(section, section.Stress(0.140625, null).Value), 0.3);
    }

    [Fact]
    public void Property_lines_hold_a_ribbed_footing_all_round_and_under_a_wall_only_across_it()
    {
        var limits = new SizeLimits { BoundaryPlusX = 2, BoundaryPlusY = 1.1 };

        (UnderColumn(Uls(500)) with { Limits = limits }).Designed().CheckOf("boundary").Is(1, 1.1);
        (UnderWall(4.35, Uls(400)) with { Limits = limits }).Designed().CheckOf("boundary").Is(1, 2);
    }

    [Fact]
    public void The_worst_of_the_two_arms_and_of_the_combinations_sizes_the_links_and_the_torsion_bars()
    {
        // The column is 0.2 m off centre, and its moment recentres the load: the arms are 1.5 m and 1.1 m long.
        var design = Caged(UnderColumn(Uls(500), Uls(1500, my: 300, mx: 100) with { Case = "W" })).Supported(support => support with { At = new(-0.2, 0) })
            .Depths(0.9, 0.29).Under(DesignCode.Eurocode).Designed();
        var torsion = 50 / (2 * 0.24 * Hand.Fyd);

        design.Needs(BarRoles.Links).Is((500 / (0.81 * Hand.Fyd)) + (4 * torsion));
        design.Needs(BarRoles.BeamTop).Is(1.5 * torsion);
    }

    [Fact]
    public void Ribs_wider_than_the_slab_is_thick_add_only_that_thickness_to_its_span() =>
        (UnderWall(6.5, Uls(400)) with { Beam = new() { Width = 0.5, Height = 0.7, Spacing = 2 } }).Designed().MomentOf(BarRoles.TopY).Is(400 * 1.85 * 1.85 / 10);

    [Fact]
    public void Under_a_base_plate_the_slab_also_spans_from_its_quarter_point() =>
        RibbedOf(2, 2, 0.35, new() { Width = 0.8, Height = 0.5 }, new() { X = 0.4, Y = 0.4, Material = SupportMaterial.Steel, Loads = [Uls(1000)] }).Designed()
            .MomentOf(BarRoles.Y).Is(500 * 0.81 / 2 * 0.30 / 0.45);

    private static Foundation Caged(Foundation footing) => footing.Barred(BarRoles.Y, new(0.016, 20)).Barred(BarRoles.X, new(0.01, 10))
        .Barred(BarRoles.Links, new(0.01, 4, 0.2)).Barred(BarRoles.BeamBottom, new(0.02, 5)).Barred(BarRoles.BeamTop, new(0.012, 4));

    private static Foundation UnderColumn(params Load[] loads) => RibbedOf(3, 2, 0.35, new() { Width = 0.5, Height = 1 }, new() { X = 0.4, Y = 0.4, Loads = loads });

    private static Foundation UnderWall(double length, params Load[] loads) =>
        RibbedOf(2, length, 0.35, new() { Width = 0.35, Height = 0.7, Spacing = 2 }, new() { X = 0.2, Loads = loads });
}
