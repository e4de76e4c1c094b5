using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using static RevitFootings.Core.Tests.Footings;
using static RevitFootings.Core.Tests.Frames;

namespace RevitFootings.Core.Tests;

public sealed class RaftTests
{
    /// <summary>Nine columns 5 m apart, each with the load that 50 kPa brings to its own area.</summary>
    private static Foundation Grid => Under(FoundationKind.Raft, 11, 11, 0.6, [.. Nodes().Select(node => Column(node.X, node.Y, Uls(50 * Area(node))))]);

    [Theory]
    [InlineData(1, 0.0479, 0.0479)]
    [InlineData(1.5, 0.0812, 0.0498)]
    [InlineData(2, 0.1017, 0.0464)]
    [InlineData(3, 0.1189, 0.0406)]
    public void Span_coefficients_match_timoshenko(double sides, double alongX, double alongY)
    {
        var (x, y) = PlateCoefficients.Span(1 / sides, 0.3);

        x.Is(alongX, 0.2);
        y.Is(alongY, 0.2);
    }

    [Theory]
    [InlineData(0.5, 0.0966, 0.250)]
    [InlineData(0.8, 0.0561, 0.596)]
    [InlineData(1, 0.0368, 1)]
    public void Span_coefficients_match_the_bael_table(double ratio, double alongX, double share)
    {
        var (x, y) = PlateCoefficients.Span(ratio, 0);

        x.Is(alongX, 0.3);
        Math.Max(0.25, y / x).Is(share, 0.3);
    }

    [Theory]
    [InlineData(1, 0.084)]
    [InlineData(0.5, 0.122)]
    [InlineData(2, 0.122 / 4)]
    public void The_moment_on_a_built_in_side_matches_timoshenko(double ratio, double moment) => PlateCoefficients.BuiltIn(ratio).Is(moment, 1);

    [Fact]
    public void A_flat_raft_on_columns_carries_the_whole_load_each_way_in_its_column_strips()
    {
        var design = Grid.Under(DesignCode.Bael).Designed();

        // Per metre 50 × (25/8 − 0.125/2); an edge strip, 3 m wide, puts 75 % of it within 1.75 m, and the middle one 75 % of 5 m within 2.5 m.
        design.MomentOf(BarRoles.X).Is(153.125 * 1.5 * 11);
        design.MomentOf(BarRoles.Y).Is(153.125 * 1.5 * 11);
        Grid.Designed().MomentOf(BarRoles.X).Is(153.125 * 2 * 11);
    }

    [Fact]
    public void Loads_that_the_panels_do_not_return_are_carried_by_statics()
    {
        var design = (Grid with { Supports = [.. Nodes().Select(node => Column(node.X, node.Y, Uls(node.X == 0 ? 100 : 900)))] }).Under(DesignCode.Bael).Designed();

        // Each line has 1900 kN over 11 m, and its shear vanishes 900/172.7 m from the edge; an edge line's 60 % lies within 1.75 m.
        design.MomentOf(BarRoles.TopX).Is(((900 * 900 / (2 * 1900 / 11.0)) - 450) * 0.6 / 1.75 * 11);
    }

    [Fact]
    public void A_raft_between_two_walls_is_a_simple_span()
    {
        var design = Under(FoundationKind.Raft, 5, 8, 0.4, Wall(-2, 0, 0.2, 8, Uls(1200)), Wall(2, 0, 0.2, 8, Uls(1200))).Depths(0.3).Designed();

        design.Passes();
        design.MomentOf(BarRoles.TopX).Is(60 * (2 - 0.125) * 8);
        Assert.Equal(150 - (60 * (0.2 + 0.4 + 0.3)), 1e3 * design.CheckOf("wall-shear").Demand, 0.01);
    }

    [Fact]
    public void Ribs_carry_half_fixed_panels_under_bael()
    {
        var design = Grid.Beamed(0.6, 1).Under(DesignCode.Bael).Designed();

        design.MomentOf(BarRoles.TopX).Is(0.85 * 0.0368 * 50 * 25 * 11, 0.2);
        design.MomentOf(BarRoles.X).Is(0.5 * 0.0368 * 50 * 25 * 11, 0.2);
        design.MomentOf(BarRoles.BeamBottom).Is(153.125 * 5);
        design.MomentOf("beamBottomY").Is(153.125 * 5);
    }

    [Fact]
    public void Panels_keep_their_elastic_support_moment_under_the_eurocodes() => Grid.Beamed(0.6, 1).Designed().MomentOf(BarRoles.X).Is(0.084 * 50 * 25 * 11, 0.5);

    [Fact]
    public void A_wall_s_moment_about_its_own_line_adds_to_the_panels()
    {
        static Foundation Box(double moment) => Under(
            FoundationKind.Raft, 5, 5, 0.4, Wall(-2, 0, 0.2, 4.2, Uls(300, my: moment)), Wall(2, 0, 0.2, 4.2, Uls(300, my: -moment)), Wall(0, -2, 3.8, 0.2, Uls(300)), Wall(0, 2, 3.8, 0.2, Uls(300))).Beamed(0.4, 0.8);

        (Box(84).Designed().MomentOf(BarRoles.TopX) - Box(0).Designed().MomentOf(BarRoles.TopX)).Is(20 * 5);
    }

    [Fact]
    public void Ribs_are_counted_once_where_they_cross()
    {
        var works = Grid.Beamed(0.6, 1).Designed().Quantities;

        works.Concrete.Is((121 * 0.6) + ((121 - Math.Pow(11 - 1.8, 2)) * 0.4));

        // The slab's edge; then the ribs' ends, and their sides between the crossings.
        works.Formwork.Is((44 * 0.6) + (((12 * 0.6) + (12 * (11 - 1.8))) * 0.4));
    }

    [Fact]
    public void A_column_beside_its_rib_fails() =>
        (Grid with { Supports = [.. Grid.Supports.Select(support => support.At == default ? support with { At = new(0.29, 0) } : support)] }).Beamed(0.25, 1.5).Designed().FailsOn("on-rib");

    [Fact]
    public void A_thin_flat_raft_punches() =>
        (Grid with { Size = Grid.Size with { H = 0.3 } }).On(Rock with { SubgradeModulus = 1 }).Designed().FailsOn("punching");

    [Fact]
    public void Twin_columns_punch_together()
    {
        var others = Grid.Supports.Where(support => support.At != default).ToList();
        Reporting.Check Punching(params Support[] middle) => (Grid with { Supports = [.. others, .. middle] }).Under(DesignCode.Bael).Designed().CheckOf("punching");
        var (twins, single) = (Punching(Wall(-0.1, 0, 0.2, 0.4, Uls(1500)), Wall(0.1, 0, 0.2, 0.4, Uls(1500))), Punching(Column(0, 0, Uls(3000))));

        twins.Utilisation.Is(single.Utilisation);
    }

    [Fact]
    public void A_wall_that_stands_as_a_column_is_sheared_along_its_sides()
    {
        Support[] supports = [.. Grid.Supports.Where(support => support.At != default), Wall(0, 0, 3, 0.2, Uls(1250, my: 3000))];
        var design = (Grid with { Supports = supports }).Depths(0.5).Under(DesignCode.Bael).Designed();

        // It spreads over 3 + 2 × 0.5 m, on 50 kPa.
        design.CheckOf("wall-shear").Is(((1250 / 4.0) + (6 * 3000 / 16.0) - (50 * 0.2)) / 2, 0.07 * 25 / 1.5 * 500);
        design.FailsOn("wall-shear");
    }

    [Fact]
    public void A_narrow_panel_has_the_shear_of_a_one_way_slab()
    {
        var design = Under(FoundationKind.Raft, 4, 10, 0.3, [.. Enumerable.Range(0, 4).Select(i => Column((3 * (i % 2)) - 1.5, (9 * (i / 2)) - 4.5, Uls(500)))]).Beamed(0.5, 1.2).Designed();

        Assert.Equal(1.15 * 50 * 3 / 2 * 10, 1e3 * design.CheckOf("shear-x").Demand, 0.01);
    }

    [Fact]
    public void The_mats_of_a_large_raft_stay_regular()
    {
        var design = Under(FoundationKind.Raft, 26, 26, 0.7, [.. Enumerable.Range(0, 36).Select(i => Column((5 * (i % 6)) - 12.5, (5 * (i / 6)) - 12.5, Uls(800)))]).Designed();

        // Bars of 26 m come in three lapped lengths of at most 12 m.
        Assert.All((string[])[BarRoles.X, BarRoles.Y, BarRoles.TopX, BarRoles.TopY], role => Assert.Equal(3, design.Bars.Count(set => set.Role == role)));
    }

    [Fact]
    public void A_flat_raft_whose_edge_columns_punch_is_widened_rather_than_thickened()
    {
        var asked = Under(FoundationKind.Raft, null, null, null, [.. Enumerable.Range(0, 6).Select(i => Column((5 * (i % 2)) - 2.5, 4.4 * ((i / 2) - 1), Uls(i / 2 == 1 ? 1300 : 900)))]);
        var others = from extra in (double[])[1, 2, 3] from h in (double[])[0.6, 0.7, 0.8] select (asked with { Size = new() { X = 5.4 + extra, Y = 9.2 + extra, H = h } }).Designed();

        Assert.InRange(asked.Designed().Cost, 0, 1.02 * others.Where(other => other.Status == DesignStatus.Ok).Min(other => other.Cost));
    }

    [Fact]
    public void A_light_raft_floats_since_a_basement_holds_no_backfill()
    {
        var design = (Grid with { Supports = [.. Nodes().Select(node => Column(node.X, node.Y, Of("G", ActionType.Permanent, 100)))] })
            .Heavy().On(new() { DesignBearing = 0.3, Depth = 4, WaterDepth = 0 }).Designed();

        design.ValueOf("buoyancy").Is(40 * 121);
        design.CheckOf("uplift").Is(40 * 121, 0.9 * (900 + (15 * 121)));
        design.Input.On(new() { DesignBearing = 0.3, Depth = 4 }).Designed().CheckOf("bearing-uls").Demand.Is(1.35 * (900 + (15 * 121) + (18 * 3.4 * (121 - 1.44))) / 121e3);
        design.FailsOn("uplift");
        design.Says("raft.backfill");
    }

    [Fact]
    public void A_lasting_resultant_outside_the_kern_fails()
    {
        var design = (Grid with { Supports = [.. Nodes().Select(node => Column(node.X, node.Y, Of("G", ActionType.Permanent, node.X > 0 ? 600 : 150)))] }).Designed();

        design.ValueOf("resultantOffsetX").Is(2.5);
        design.FailsOn("centroid");
    }

    [Fact]
    public void Any_outline_has_its_pressure_but_no_steel()
    {
        // An L of 75 m², whose centroid is at 25/6 each way.
        var outline = new Polygon([new(0, 0), new(10, 0), new(10, 5), new(5, 5), new(5, 10), new(0, 10)]);
        var design = (Under(FoundationKind.Raft, null, null, 0.5, Column(25.0 / 6, 25.0 / 6, Uls(3000))) with { Outline = outline }).Designed();

        design.IsRefused("raft.not-rectangular");
        design.CheckOf("bearing-uls").Is(40, 2000);
        Assert.Empty(design.Bars);
    }

    [Fact]
    public void A_rectangular_outline_away_from_the_origin_is_designed_in_place()
    {
        var shift = new Point2(20, 7);
        var design = (Grid with
        {
            Size = new() { H = 1 },
            Outline = Polygon.Rectangle(shift, 11, 11),
            Supports = [.. Grid.Supports.Select(support => support with { At = support.At + shift })],
        }).Designed();

        design.MomentOf(BarRoles.X).Is(Grid.Designed().MomentOf(BarRoles.X));
        CageAssert.KeepsCover(design);
        CageAssert.PassesAgain(design);
    }

    [Fact]
    public void Layouts_that_the_method_cannot_take_keep_their_soil_checks() => Assert.All(
        ((Support[] Supports, string Reason)[])
        [
            ([.. Grid.Supports.Where(support => support.At != default)], "raft.empty-node"),
            ([.. Grid.Supports.Where(support => support.At.Y == 0)], "raft.no-panel"),
            ([.. Grid.Supports, Wall(2.5, 0, 2, 0.2, Uls(100))], "raft.wall-off-grid"),
        ],
        layout =>
        {
            var design = (Grid with { Supports = layout.Supports }).Designed();
            design.IsRefused(layout.Reason);
            Assert.True(design.CheckOf("bearing-uls").Demand > 0);
        });

    [Fact]
    public void The_nodes_loads_balance_those_of_the_columns_and_walls()
    {
        var context = new DesignContext(Grid with
        {
            Supports = [Wall(0.2, -4, 9, 0.2, Uls(900, 300, 40, 50, 20)), Column(-4, 4.1, Uls(300, 10, -20)), Column(0, 4, Uls(500, hx: 30)), Wall(4.1, 3.5, 0.2, 1.6, Uls(400, 15, 80))],
        });
        var (grid, combination) = (new RaftGrid(context), context.Ultimate[0]);
        var total = combination.Forces.Select((forces, i) => forces.ToOrigin(context.Areas[i].At.At(0.6))).Aggregate((a, b) => a + b);

        foreach (var alongX in (bool[])[true, false])
        {
            var nodes = grid.Forces(combination, alongX, 0.6).SelectMany(line => line).ToList();
            nodes.Sum(node => node.Down).Is(2.1, 1e-6);
            nodes.Sum(node => (node.Down * node.At) + node.Couple).Is(alongX ? total.My : -total.Mx, 1e-6);
        }
    }

    private static IEnumerable<Point2> Nodes() => Enumerable.Range(0, 9).Select(i => new Point2(5 * ((i % 3) - 1), 5 * ((i / 3) - 1)));

    private static double Area(Point2 node) => (node.X == 0 ? 5 : 3) * (node.Y == 0 ? 5 : 3);
}
