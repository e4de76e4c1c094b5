using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.CapsAndWells.Kinds;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests.CapsAndWells;

/// <summary>A slab of 4 × 2.4 × 1 m on four piles at (±1.5, ±0.7), under a column of 0.6 × 0.4 m.</summary>
public sealed class CapSectionTests
{
    [Theory]
    [InlineData(SupportMaterial.Concrete, 0.35)]
    [InlineData(SupportMaterial.Steel, 0.25)]
    public void The_weight_beyond_a_section_relieves_it(SupportMaterial material, double inset)
    {
        var design = Slab(Uls(2000)).Heavy().Supported(support => support with { Material = material }).Designed();
        var (weight, x, y) = (1.35 * 25 * 9.6, inset * 0.6, inset * 0.4);

        design.MomentOf(BarRoles.X).Is(((2000 + weight) / 2 * (1.5 - x)) - (weight / 4 * (2 - x) * (2 - x) / 2));

        // That way the piles draw on 3.5 m of the 4.
        design.MomentOf(BarRoles.Y).Is((((2000 + weight) / 2 * (0.7 - y)) - (weight / 2.4 * (1.2 - y) * (1.2 - y) / 2)) * 4 / 3.5);

        // Greatest at the piles' inner faces, 0.75 m from the edge.
        design.CheckOf("shear-x").Demand.Is((((2000 + weight) / 2) - (weight * 0.75 / 4)) / 1e3);
    }

    [Fact]
    public void Piles_that_push_outwards_add_their_shear_times_the_thickness() =>
        // The moment cancels H·h, so the reactions stay even.
        Slab(Uls(2000, my: -200, hx: 200)).Designed().MomentOf(BarRoles.X).Is((1000 * 1.29) + 100);

    [Theory]
    [InlineData(1, 1.25)]
    [InlineData(0.4, 0.75)]
    public void Piles_far_apart_draw_on_three_diameters_or_on_a_spread_at_45_degrees(double thickness, double half)
    {
        var design = (Slab(Uls(400)) with { Size = new() { X = 4, Y = 7, H = thickness, DepthX = 0.3 } }).Piled(group => group with { Positions = Corners(1.5, 3) }).Designed();

        design.MomentOf(BarRoles.X).Is(200 * 1.29 * 7 / (2 * (half + 0.5)));
        design.CheckOf("shear-x").Is(200, Hand.BaelShearStress * 2 * (half + 0.5) * 0.3);
    }

    [Fact]
    public void Between_two_columns_the_side_with_fewer_piles_sets_the_width_in_either_order()
    {
        // The lone pile takes 800 kN, 2 m from the nearer column, and draws on 2.5 m of the 7.
        var cap = (Slab(Uls(800)) with { Size = new() { X = 7, Y = 7, H = 1 } }).Piled(group => group with { Positions = [new(-3, 0), new(3, -2), new(3, 2)] });
        Support[] columns = [cap.Supports[0] with { At = new(-1, 0) }, cap.Supports[0] with { At = new(1, 0) }];

        Assert.All([columns, [columns[1], columns[0]]], (Support[] supports) =>
            (cap with { Supports = supports }).Designed().MomentOf(BarRoles.X).Is(800 * 2 * 7 / 2.5));
    }

    [Theory]
    [InlineData(1.5, 1.05 / 1.8)]
    [InlineData(0.85, 0.25)]
    [InlineData(2.5, 1)]
    public void The_eurocodes_count_a_pile_for_a_quarter_of_its_load_at_least_and_all_of_it_past_two_depths(double x, double share) =>
        (Slab(Uls(2000)) with { Size = new() { X = 6, Y = 2.4, H = 1, DepthX = 0.9 } }).Piled(group => group with { Positions = Corners(x, 0.7) })
            .Under(DesignCode.Eurocode).Barred(BarRoles.X, new(0.025, 20)).Designed().CheckOf("shear-x").Is(1000 * share, Hand.Shear(2.4, 0.9, Hand.Area(20, 25)));

    [Fact]
    public void A_pile_partly_under_the_column_shears_the_cap_with_the_part_beyond_its_face() =>
        Slab(Uls(2000)).Piled(group => group with { Positions = Corners(1.5, 0.3) }).Designed().CheckOf("shear-y").Demand.Is(0.7);

    [Fact]
    public void A_pulled_side_is_sheared_against_the_top_bars()
    {
        var design = Slab(Uls(-400)).Under(DesignCode.Eurocode).Barred(BarRoles.TopX, new(0.025, 20)).Designed();

        design.CheckOf("shear-x").Is(200, Hand.Shear(2.4, 0.9475, Hand.Area(20, 25)));
        design.CheckOf("steel-top-x").Is(Hand.LeastSteel * 2.4 * 0.9475, Hand.Area(20, 25));
        Assert.Equal((BarEnds.Hooked, 0), (design.SteelOf(BarRoles.TopX).Ends, design.SteelOf(BarRoles.X).Minimum));
    }

    [Fact]
    public void Between_columns_shear_counts_on_the_weaker_face_and_a_hogging_moment_on_their_thrusts()
    {
        var cap = Slab(Uls(800)).Under(DesignCode.Eurocode).Piled(group => group with { Positions = Corners(0.6, 0.7) })
            .Barred(BarRoles.X, new(0.032, 20)).Barred(BarRoles.TopX, new(0.02, 20));
        Support Column(int side) => cap.Supports[0] with { At = new(1.5 * side, 0), Loads = [Uls(800, my: 30 * side, hx: 50 * side)] };
        var design = (cap with { Supports = [Column(-1), Column(1)] }).Designed();

        design.MomentOf(BarRoles.TopX).Is((800 * 0.9) + 30 + 50);
        design.CheckOf("shear-x").Is(800, Hand.ShearStress(0.944, Hand.Area(20, 20) / (2.4 * 0.95)) * 2.4 * 0.944);
    }

    [Fact]
    public void The_layers_lie_one_on_the_other_and_are_anchored_past_the_piles()
    {
        var design = Slab(Uls(2000)).Barred(BarRoles.X, new(0.02, 12, Ends: BarEnds.Straight)).Barred(BarRoles.Y, new(0.016, 25)).Barred(CapFrames.Role, new(0.01, 4)).Designed();

        design.SteelOf(BarRoles.X).EffectiveDepth.Is(0.94);
        design.CheckOf("steel-y").Is(Hand.BaelLeastSteel * 4 * 0.922, Hand.Area(25, 16));

        // From the pile's face: 250 mm, less the cover, the frames and half a bar.
        design.CheckOf("bar-anchorage").Is(Hand.BaelAnchorage(20, 1290 / (0.9 * 0.94 * Hand.Fyd) / Hand.Area(12, 20)), 180);
        Assert.Equal((0, BarEnds.Straight), (design.SteelOf(BarRoles.TopX).Minimum, design.SteelOf(BarRoles.TopX).Ends));
    }

    [Fact]
    public void Only_more_than_two_piles_need_a_rigid_cap()
    {
        var thin = Slab(Uls(200)) with { Size = new() { X = 4, Y = 2.4, H = 0.5 } };

        thin.Designed().FailsOn("cap-rigidity");
        Assert.False(thin.Piled(group => group with { Positions = [new(-1.5, 0), new(1.5, 0)] }).Designed().CheckOf("cap-rigidity").Binding);
    }

    [Theory]
    [InlineData(200, 100)]
    [InlineData(-200, 0)]
    public void Only_piles_that_are_pushed_outwards_add_to_the_moment_on_their_side(double thrust, double added) =>
        // The piles at −x govern, with 1100 kN, and resist a thrust towards +x by pushing outwards.
        Slab(Uls(2000, my: -300 - thrust, hx: thrust)).Designed().MomentOf(BarRoles.X).Is((1100 * 1.29) + added);

    [Fact]
    public void A_column_s_moment_about_x_hogs_the_cap_that_it_overhangs()
    {
        var cap = Slab(Uls(400)) with { Size = new() { X = 4, Y = 4, H = 1 } };
        Support Column(int side) => cap.Supports[0] with { At = new(0, 1.5 * side), Loads = [Uls(400, mx: -60 * side)] };

        (cap with { Supports = [Column(-1), Column(1)] }).Designed().MomentOf(BarRoles.TopY).Is(((400 * 0.8) + 60) * 4 / 3.5);
    }

    private static Point2[] Corners(double x, double y) => [new(-x, -y), new(x, -y), new(x, y), new(-x, y)];

    private static Foundation Slab(params Load[] loads) => (CapOn(4, 1, 0.5, 0.6, null, loads) with { Size = new() { X = 4, Y = 2.4, H = 1 } })
        .Supported(support => support with { Y = 0.4 }).Piled(_ => new() { Diameter = 0.5, Positions = Corners(1.5, 0.7), DesignResistance = 5, TensionResistance = 1 });
}
