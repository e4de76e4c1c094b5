using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.Footings;
using static RevitFootings.Core.Tests.Frames;

namespace RevitFootings.Core.Tests;

public sealed class StrapTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_lever_moves_load_from_the_inner_footing_to_the_edge_one(int side)
    {
        var design = Strap([Uls(700)], [Uls(1100)], side).Designed();

        design.Passes();
        design.ValueOf("edgeReaction").Is(795.455);
        design.ValueOf("innerReaction").Is(1004.545);
        design.MomentOf(BarRoles.BeamTop).Is(357);
    }

    [Fact]
    public void Moments_and_thrusts_along_the_strap_enter_the_lever() =>
        // R1 × 4.4 = 700 × 5 − 60 + 25 − 20 × 0.9
        Strap([Uls(700, my: 60, hx: 20)], [Uls(1100, my: -25)]).Beamed(0.5, 0.9).Designed().ValueOf("edgeReaction").Is(3447 / 4.4);

    [Fact]
    public void The_strap_s_own_weight_is_shared_by_the_footings()
    {
        var design = (Strap([Uls(700)], [Uls(1100)]).Beamed(0.5, 0.8) with { InnerSize = new() { X = 2, Y = 2, H = 0.6 } })
            .Heavy().On(new() { DesignBearing = 1 }).Designed();

        // 2.65 m lie between the footings.
        (design.ValueOf("edgeReaction") + design.ValueOf("innerReaction")).Is(1800 + (1.35 * 25 * 0.4 * 2.65));

        // Two slabs, the beam above them and the beam between them.
        design.Quantities.Concrete.Is((7.3 * 0.6) + (0.5 * 0.2 * (1.5 + 1.25)) + (0.4 * 2.65));
    }

    [Fact]
    public void Only_the_inner_column_s_permanent_load_holds_the_lever_down()
    {
        static Load[] Loads(double g, double q) => [Of("G", ActionType.Permanent, g), Of("Q", ActionType.Imposed, q)];
        var design = Strap(Loads(400, 200), Loads(120, 500)).Designed();

        design.CheckOf("lever").Is(840 * 0.6 / 4.4, 0.9 * 120);
        design.FailsOn("lever");
    }

    [Fact]
    public void Under_a_finished_combination_the_inner_footing_carries_its_reaction()
    {
        var design = (Strap([Uls(700)], [Uls(1100)]) with { InnerSize = new() { X = 2, Y = 2, H = 0.6 } }).Beamed(0.5, 0.9).Designed();

        design.CheckOf("bearing-uls").Is(1004.545 / 4, 2000);
        design.MomentOf("innerX").Is(1004.545 * Math.Pow(2 - 0.28, 2) / 16);
        design.MomentOf(BarRoles.Y).Is(795.455 * Math.Pow(2.2 - (0.7 * 0.5), 2) / (8 * 2.2));
    }

    [Fact]
    public void Only_the_edge_column_s_permanent_load_relieves_the_inner_footing()
    {
        static Load[] Loads(double g, double q) => [Of("G", ActionType.Permanent, g), Of("Q", ActionType.Imposed, q)];
        var design = (Strap(Loads(300, 200), Loads(600, 200)) with { InnerSize = new() { X = 2, Y = 2, H = 0.6 } }).Designed();

        design.CheckOf("bearing-uls").Is((1110 - (300 * 0.6 / 4.4)) / 4, 2000);
    }

    [Fact]
    public void Under_a_wide_low_strap_the_edge_footing_spans_from_where_the_column_s_load_reaches() =>
        // 0.3 m of column and 0.1 m of upstand on each side.
        Strap([Uls(700)], [Uls(1100)]).Beamed(1.5, 0.7).Designed().MomentOf(BarRoles.Y).Is(795.455 * Math.Pow(2.2 - (0.7 * 0.5), 2) / (8 * 2.2));

    [Fact]
    public void A_designed_edge_footing_stops_at_the_column_s_face()
    {
        var design = (Strap([Uls(700)], [Uls(1100)]).On(Rock with { DesignBearing = 0.25 }) with { Size = new() }).Designed();

        design.Passes();
        Assert.Equal(design.Built.Supports[0].At.X - 0.15, design.Solids[0].Outline.Min.X, 1e-9);
        Assert.InRange((Assert.Single(design.Solids, solid => solid.Role == SolidRole.InnerFooting).Outline.Centroid - design.Built.Supports[1].At).Length, 0, 1e-9);
    }

    [Fact]
    public void A_shallow_strap_and_footings_that_overlap_fail()
    {
        (Strap([Uls(300)], [Uls(500)]).Beamed(0.5, 0.45) with { Size = new() { X = 1.5, Y = 1.2, H = 0.4 } }).Designed().FailsOn("stiffness");
        (Strap([Uls(700)], [Uls(1100)]) with { InnerSize = new() { X = 7.5, Y = 2 } }).Designed().FailsOn("footing-gap");
    }

    private static Foundation Strap(Load[] edge, Load[] inner, int side = 1) =>
        Under(FoundationKind.Strap, 1.5, 2.2, 0.6, Wall(-0.6 * side, 0, 0.3, 0.3, edge), Column(4.4 * side, 0, inner));
}
