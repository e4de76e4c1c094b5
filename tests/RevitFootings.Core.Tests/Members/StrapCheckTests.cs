using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.Footings;
using static RevitFootings.Core.Tests.Frames;

namespace RevitFootings.Core.Tests;

/// <summary>Columns 5 m apart, the first 0.6 m off the centre of its footing; a strap of 0.5 × 0.9 m spans 2.65 m between the footings.</summary>
public sealed class StrapCheckTests
{
    private const double Edge = 700 * 5 / 4.4;
    private const double Inner = 1800 - Edge;

    [Fact]
    public void The_strap_is_sheared_at_the_face_of_the_edge_column_and_held_to_a_tenth_of_its_span()
    {
        var design = Strap([Uls(700)], [Uls(1100)]).Designed();

        design.ValueOf("beamShear").Is(700 - (Edge / 1.5 * 0.3));
        design.CheckOf("stiffness").Is(0.5, 0.9);
        design.CheckOf("footing-gap").Is(1.75, 4.4);
        design.CheckOf("lever").Is(Edge - 700, 1100);
        design.CheckOf("beam-width").Is(0.5, 2);
        design.Quantities.Formwork.Is((15.4 * 0.6) + ((3.5 + 3) * 0.3) + (5.3 * 0.9) - 0.6);
        var pressure = Assert.IsType<Soil.PressureEnvelope>(design.UltimatePressure);
        pressure.Max.Is(Inner / 4e3);
        pressure.Min.Is(Edge / 3.3e3);
        Assert.Equal(2, pressure.Fields.Count);
    }

    [Fact]
    public void A_moment_on_the_inner_column_is_carried_by_the_strap_and_not_by_its_footing()
    {
        var design = Strap([Uls(700)], [Uls(1100, my: 220)]).Designed();

        design.ValueOf("edgeReaction").Is(Edge - 50);
        design.MomentOf(BarRoles.BeamTop).Is((700 * 700 / (2 * (Edge - 50) / 1.5)) - 105);
        design.MomentOf("innerX").Is((Inner + 50) * 1.72 * 1.72 / 16);
    }

    [Fact]
    public void The_edge_column_s_thrust_pulls_the_strap_and_its_moment_across_twists_it()
    {
        var design = Strap([Uls(700, my: -27, mx: 68, hx: 30, hy: 20)], [Uls(1100)]).Barred(BarRoles.BeamTop, new(0.02, 5)).Barred(BarRoles.Links, new(0.01, 2)).Designed();

        // Nine tenths of the footing lie on one side of the column. The wall in torsion is 0.45/2.8 m thick.
        var torsion = 50 * 0.9 / (2 * (0.5 - 0.160714) * (0.9 - 0.160714)) * 1.4;
        design.Needs(BarRoles.BeamTop).Is(Hand.Steel(357, 0.5, 0.84) + ((30 + torsion) / Hand.Fyd));
        design.CheckOf("bearing-uls").Demand.Is(Edge / (1.5e3 * (2.2 - (100 / Edge))));
    }

    [Fact]
    public void A_row_off_the_edge_footing_s_centre_brings_its_whole_reaction_there() =>
        (Strap([Uls(700)], [Uls(1100)]) with { Supports = [Wall(-0.6, 0.2, 0.3, 0.3, Uls(700)), Column(4.4, 0.2, Uls(1100))] }).Designed()
            .CheckOf("bearing-uls").Demand.Is(Edge / (1.5e3 * 1.8));

    [Fact]
    public void The_ground_and_surcharge_on_the_strap_load_both_footings_by_their_levers_and_bend_it()
    {
        var design = Strap([Uls(700)], [Uls(1100)]).Heavy().On(new() { DesignBearing = 1, Depth = 1.5, Surcharge = 0.01 }).Designed();
        var weight = 2.65 * 0.5 * ((1.35 * ((25 * 0.9) + (18 * 0.6))) + 15);

        // Its middle is 2.075 m from the edge footing's.
        design.ValueOf("edgeReaction").Is(Edge + (weight * 2.325 / 4.4));
        design.ValueOf("innerReaction").Is(Inner + (weight * 2.075 / 4.4));
    }

    [Fact]
    public void Water_under_the_strap_and_the_footing_lessens_what_holds_it_from_sliding()
    {
        var design = Strap([Uls(700, my: -90, hx: 100)], [Uls(1100)]).Under(DesignCode.Bael).On(new() { DesignBearing = 1, Depth = 0.6, WaterDepth = 0.1 }).Designed();

        design.CheckOf("sliding").Is(100, 0.5 * (Edge - (5 * 3.3) - (5 * 2.65 * 0.5 * 2.325 / 4.4)));
    }

    [Fact]
    public void In_an_earthquake_bael_lets_the_inner_column_hold_with_what_is_left_of_its_load()
    {
        var design = Strap([Of("G", ActionType.Permanent, 400)], [Of("G", ActionType.Permanent, 300), Of("E", ActionType.Seismic, 180)]).Under(DesignCode.Bael).Designed();

        design.CheckOf("lever").Is(0.8 * 400 * 0.6 / 4.4, 240 - 180);
    }

    [Fact]
    public void Under_bael_the_inner_footing_is_a_pad_on_struts_that_feel_its_eccentricity_both_ways()
    {
        var design = Strap([Uls(700)], [Uls(1100, mx: 50)]).Under(DesignCode.Bael).Designed();

        Assert.All(["innerX", "innerY"], role => design.Needs(role).Is((Inner + 75) * 1.6 / (8 * 0.5 * Hand.Fyd)));
        design.CheckOf("punching").Is(1100 - (Inner / 4 * 1.6 * 1.6), Hand.BaelPunchingStress * 4 * 0.6);
        Assert.False(design.CheckOf("shear-x").Binding);
    }

    [Fact]
    public void An_inner_footing_that_is_flexible_one_way_is_held_to_its_shear_both_ways()
    {
        var design = (Strap([Uls(700)], [Uls(1100)]) with { InnerSize = new() { X = 2, Y = 2.8, H = 0.6, DepthX = 0.5 } }).Under(DesignCode.Bael).Designed();

        design.CheckOf("shear-x").Is(Inner * 0.4, Hand.BaelShearStress * 2.8 * 0.5);
        Assert.True(design.CheckOf("shear-x").Binding);
    }

    [Fact]
    public void Property_lines_hold_both_footings()
    {
        (Strap([Uls(700)], [Uls(1100)]) with { Limits = new() { BoundaryPlusX = 5.5 } }).Designed().CheckOf("boundary").Is(6, 5.5);
        (Strap([Uls(700)], [Uls(1100)]) with { Limits = new() { BoundaryMinusY = 1 } }).Designed().CheckOf("boundary").Is(1.1, 1);
    }

    [Fact]
    public void The_strap_s_weight_balances_and_leaves_only_the_overhang_to_stretch_its_underside()
    {
        var design = Strap([Uls(700)], [Uls(1100)]).Heavy().On(new() { DesignBearing = 1 }).Designed();

        design.MomentOf(BarRoles.BeamBottom).Is(design.ValueOf("edgeReaction") / 1.5 * 0.15 * 0.15 / 2);
        Strap([Uls(700)], [Uls(1100)]).Heavy().Designed().ValueOf("edgeReaction").Is(Edge);
    }

    [Fact]
    public void Four_fifths_of_all_the_permanent_loads_hold_the_lever_in_an_earthquake_under_bael() =>
        Strap([Of("G", ActionType.Permanent, 400), Of("E", ActionType.Seismic, 100)], [Of("G", ActionType.Permanent, 200), Of("G2", ActionType.Permanent, 100)])
            .Under(DesignCode.Bael).Designed().CheckOf("lever").Is(500 * 0.6 / 4.4, 240);

    [Fact]
    public void Drawn_anywhere_along_x_the_lever_is_the_same()
    {
        var lever = new StrapLever(EdgeColumn: 9, EdgeFooting: 8.4, InnerColumn: 4, Height: 0.9);
        var context = new DesignContext(Strap([Of("G", ActionType.Permanent, 440)], [Of("G", ActionType.Permanent, 500)]));

        lever.LastingLift(context).Is(0.06);
        lever.Lift(context.Combinations.First(combination => combination.IsService), null).Value.Is(0.06);
    }

    [Fact]
    public void Base_plates_count_for_half_their_width_on_both_footings()
    {
        var strap = Strap([Uls(700)], [Uls(1100)]).Beamed(1.5, 0.7);
        var design = (strap with { Supports = [.. strap.Supports.Select(support => support with { Material = SupportMaterial.Steel })] }).Designed();

        design.MomentOf(BarRoles.Y).Is(Edge * Math.Pow(2.2 - (0.7 * 0.35), 2) / (8 * 2.2));
        Assert.All(["innerX", "innerY"], role => design.MomentOf(role).Is(Inner * 1.86 * 1.86 / 16));
    }

    [Fact]
    public void The_strap_lies_on_the_thicker_mat_and_is_no_lower_than_either_footing()
    {
        var strap = Strap([Uls(700)], [Uls(1100)]).Barred(BarRoles.X, new(0.01, 10)).Barred(BarRoles.Y, new(0.012, 10))
            .Barred("innerX", new(0.016, 10)).Barred("innerY", new(0.016, 10)).Barred(BarRoles.Links, new(0.01, 4)).Barred(BarRoles.BeamBottom, new(0.016, 4));

        strap.Designed().SteelOf(BarRoles.BeamBottom).EffectiveDepth.Is(0.9 - 0.072 - 0.018);
        (strap with { Size = strap.Size with { H = 1 } }).Designed().CheckOf("beam-height").Is(1, 0.9);
    }

    [Fact]
    public void The_inner_footing_is_checked_for_eccentricity_with_all_the_lever_s_relief()
    {
        Load[] edge = [Of("G", ActionType.Permanent, 300), Of("Q", ActionType.Imposed, 400)];
        var design = Strap(edge, [Of("G", ActionType.Permanent, 300, mx: 60)]).Designed();

        design.CheckOf("eccentricity").Demand.Is(60 / (300 - (900 * 0.6 / 4.4)) / 2);
        design.ValueOf("innerReaction").Is(1.35 * (300 - (300 * 0.6 / 4.4)));
    }

    private static Foundation Strap(Load[] edge, Load[] inner) =>
        Under(FoundationKind.Strap, 1.5, 2.2, 0.6, Wall(-0.6, 0, 0.3, 0.3, edge), Column(4.4, 0, inner)).Beamed(0.5, 0.9) with { InnerSize = new() { X = 2, Y = 2, H = 0.6, DepthX = 0.5 } };
}
