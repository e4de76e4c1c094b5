using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.CapsAndWells.Kinds;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests.CapsAndWells;

/// <summary>Each check of a circular footing 2.4 m across, under a column of 0.4 m square.</summary>
public sealed class DiscCheckTests
{
    private const double Plan = Math.PI * 1.44;

    /// <summary>N (D − Dp)/3πd, for 1500 kN and 0.55 m.</summary>
    private const double Tie = 1500 * 2 / (3 * Math.PI * 0.55);

    [Theory]
    [InlineData(SupportMaterial.Concrete, 0.35, "inset")]
    [InlineData(SupportMaterial.Steel, 0.25, "quarter")]
    public void A_flexible_footing_bends_about_a_section_inside_the_column_s_shorter_side(SupportMaterial material, double inset, string method)
    {
        var design = Disc(0.4, Uls(600)).Depths(0.3).Supported(support => support with { Material = material, X = 0.6 }).Designed();
        var (_, lever, chord) = Segment(inset * 0.4);
        var moment = 600 / Plan * lever * 2.4 / chord;

        design.Needs(BarRoles.X).Is(moment / (0.9 * 0.3 * Hand.Fyd), 0.3);
        design.CheckOf("bending-concrete").Is(moment / (2.4 * 0.09 * 0.85 * Hand.Fcd), 0.18, 0.3);
        design.CheckOf("rigidity").Is(0.5, 0.3);
        design.Says("pad.flexible");
        Assert.Equal(method, design.Method);
    }

    [Fact]
    public void An_offset_column_needs_more_depth_to_be_rigid_and_gets_neither_struts_nor_a_waiver()
    {
        var design = Disc(0.9, Uls(1500)).Depths(0.8).Supported(support => support with { At = new(0.12, -0.16) }).Designed();

        design.CheckOf("rigidity").Is(0.5 + 0.1, 0.8);
        Assert.Equal(("inset", true, false), (design.Method, design.CheckOf("shear-x").Binding, design.CheckOf("rigidity").Binding));
    }

    [Fact]
    public void Depth_past_the_spread_of_the_struts_saves_no_steel() =>
        (Disc(1, Uls(600)) with { Size = new() { Diameter = 1, H = 1 } }).Designed().Needs(BarRoles.X).Is(600 / (3 * Math.PI * Hand.Fyd));

    [Fact]
    public void Only_the_eurocodes_check_the_node_and_only_their_recommended_values_bind_shear_and_minimum_steel()
    {
        var (plain, french, bael) = (Rigid().Under(DesignCode.Eurocode).Designed(), Rigid().Under(DesignCode.EurocodeFrance).Designed(), Rigid().Designed());

        plain.CheckOf("node").Is(1.5 / 0.16, 15);
        plain.CheckOf("steel-y").Demand.Is(Hand.LeastSteel * 2.4 * 0.55 / 1e4);
        Assert.Equal((true, false, 0), (plain.CheckOf("shear-y").Binding, french.CheckOf("shear-y").Binding, french.SteelOf(BarRoles.X).Minimum));
        Assert.DoesNotContain(bael.Checks, check => check.Id is "node" or "bending-concrete" or "steel-top-x");
        Assert.DoesNotContain(bael.Messages, message => message.Id is "pad.flexible" or "disc.struts-gave-way");
    }

    [Fact]
    public void Shear_is_that_of_the_segment_a_depth_from_each_face_on_the_lesser_grid()
    {
        var design = Rigid().Depths(0.6, 0.55).Under(DesignCode.Eurocode).Supported(support => support with { Y = 0.6 })
            .Barred(BarRoles.X, new(0.025, 20)).Barred(BarRoles.Y, new(0.02, 20)).Designed();
        var stress = Hand.ShearStress(0.55, Hand.Area(20, 20) / (2.4 * 0.55));

        design.CheckOf("shear-x").Is(1500 / Plan * Segment(0.75).Area, stress * Segment(0.75).Chord * 0.55, 0.4);
        design.CheckOf("shear-y").Is(1500 / Plan * Segment(0.85).Area, stress * Segment(0.85).Chord * 0.55, 0.4);
    }

    [Fact]
    public void It_punches_as_the_square_of_the_same_area() =>
        Disc(0.6, Uls(1500)).Designed().CheckOf("punching").Is(1500 * (1 - (1.6 * 1.6 / Plan)), Hand.BaelPunchingStress * 4 * 0.6, 0.2);

    [Fact]
    public void The_grid_counts_for_what_its_poorest_band_stands_for()
    {
        // Seven bars in the middle third and three on each side: the sides stand for twelve.
        var design = Gridded(Rigid()).Designed();

        design.CheckOf("steel-x").Is(Tie / Hand.Fyd, Hand.Area(12, 16));
        design.CheckOf("bars-closest").Capacity.Is(0.8 / 7);
        design.CheckOf("bars-widest").Demand.Is((1.142 - 0.4) / 3);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(30, 1.5)]
    public void A_straight_grid_must_anchor_its_tie_half_the_thickness_from_the_rim(double moment, double peak)
    {
        // The force grows as a parabola over three quarters of the radius. The upper layer stops 75 mm from the rim.
        var share = Tie * (1 + (4 * moment / 1500 / 2.4)) / Hand.Fyd / Hand.Area(12, 16);

        Gridded(Disc(0.7, Uls(1500, moment)).Depths(0.55)).Designed().CheckOf("bar-anchorage").Is(peak * 0.35 * 1.45 / 0.81 * Hand.BaelAnchorage(16, share), 275);
    }

    [Fact]
    public void Hoops_must_fit_the_thickness_and_the_radius_and_keep_a_small_eccentricity()
    {
        var hooped = Disc(0.7, Uls(1500, 45, 60)).Depths(0.55).Laid(BarLayout.Hoops).Barred(BarRoles.Hoops, new(0.016, 5));
        var design = hooped.Barred(DiscHoops.Uprights, new(0.012, 16)).Designed();

        design.CheckOf("strut-eccentricity").Is(0.05, 0.1);
        design.CheckOf("hoops-fit").Is((4 * 46) + 16, 600);
        design.CheckOf("hook-room").Is(160, 1142, 0.2);
        design.CheckOf("bars-widest").Is(2 * Math.PI * 1128 / 16, 350, 0.2);
    }

    [Fact]
    public void The_grid_and_the_hoops_crack_under_their_shares_of_the_service_tie()
    {
        var footing = Disc(0.7, Uls(1500), Sls(1000)).Depths(0.55).Under(DesignCode.Eurocode).Coded(code => code with { CrackWidthLimit = 0.0003, Cover = 0.05 });

        // Of the two layers, the upper one cracks more.
        Gridded(footing).Designed().CheckOf("cracks")
            .Is(Hand.Crack(new(2.4, 0.7, 0.626, Hand.Area(12, 16) / 1e4, 0.016, 0.725 / 3), 10 * Tie / 1.5 / Hand.Area(12, 16)), 0.3);
        footing.Laid(BarLayout.Hoops).Barred(BarRoles.Hoops, new(0.016, 5)).Designed().CheckOf("cracks")
            .Is(Hand.Crack(new(0.23, 1.2, 1.142, Hand.Area(5, 16) / 1e4, 0.016, 0.046), 10 * Tie / 3 / Hand.Area(5, 16)), 0.3);
    }

    [Fact]
    public void A_pull_hangs_the_disc_from_a_top_mat_of_at_least_the_minimum()
    {
        var design = Disc(0.7, Uls(-50)).Heavy().Under(DesignCode.Eurocode).Barred(BarRoles.TopX, new(0.012, 12)).Barred(BarRoles.TopY, new(0.012, 12))
            .Barred(BarRoles.X, new(0.025, 20)).Barred(BarRoles.Y, new(0.025, 20)).Depths(0.55).Designed();

        design.MomentOf(BarRoles.TopY).Is(50 / Plan * Segment(0.14).Lever * 2.4 / Segment(0.14).Chord, 0.3);
        design.CheckOf("steel-top-y").Is(Hand.LeastSteel * 2.4 * 0.642, Hand.Area(12, 12));
        design.CheckOf("shear-x").Is(50 / Plan * Segment(0.75).Area, Hand.ShearStress(0.55, 0) * Segment(0.75).Chord * 0.55, 0.4);
    }

    [Fact]
    public void Its_works_are_those_of_a_cylinder()
    {
        var works = Rigid().Designed().Quantities;

        works.Concrete.Is(Plan * 0.7);
        works.Formwork.Is(Math.PI * 2.4 * 0.7);
    }

    [Fact]
    public void A_node_is_checked_only_where_struts_hold_and_a_skew_moment_takes_the_column_s_smaller_side()
    {
        var (skew, straight) = (Disc(0.7, Uls(1500, my: 225, mx: -300)).Under(DesignCode.Eurocode), Disc(0.7, Uls(1500, my: 375)).Under(DesignCode.Eurocode).Designed());

        skew.Supported(support => support with { X = 0.8 }).Designed().MomentOf(BarRoles.X).Is(straight.MomentOf(BarRoles.X), 0.2);
        Assert.DoesNotContain(straight.Checks, check => check.Id == "node");
    }

    [Fact]
    public void Top_bars_are_anchored_over_the_longest_overhang_in_poor_bond()
    {
        var design = Disc(0.7, Uls(-50)).Heavy().Under(DesignCode.Eurocode).Supported(support => support with { X = 0.6, At = new(0.1, 0) })
            .Barred(BarRoles.X, new(0.01, 30)).Barred(BarRoles.Y, new(0.01, 30)).Barred(BarRoles.TopX, new(0.04, 10)).Barred(BarRoles.TopY, new(0.04, 10)).Designed();

        design.CheckOf("bar-anchorage").Is(400, 1100 - 75 - 22);
    }

    /// <summary>Of the segment beyond a chord: its area, that area's moment about the chord, and the chord.</summary>
    private static (double Area, double Lever, double Chord) Segment(double at)
    {
        var half = Math.Sqrt(1.44 - (at * at));
        var area = (1.44 * Math.Acos(at / 1.2)) - (at * half);
        return (area, (2 * half * half * half / 3) - (at * area), 2 * half);
    }

    private static Foundation Disc(double thickness, params Load[] loads) => Round(2.4, thickness, 0.4, loads).Supported(support => support with { Diameter = null, X = 0.4, Y = 0.4 });

    private static Foundation Rigid() => Disc(0.7, Uls(1500)).Depths(0.55);

    private static Foundation Gridded(Foundation footing) => footing.Barred(BarRoles.X, new(0.016, 13, Ends: BarEnds.Straight)).Barred(BarRoles.Y, new(0.016, 13, Ends: BarEnds.Straight));
}
