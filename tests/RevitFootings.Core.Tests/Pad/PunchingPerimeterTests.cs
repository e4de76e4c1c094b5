using RevitFootings.Core.Codes;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Sections;
using RevitFootings.Core.Soil;

namespace RevitFootings.Core.Tests;

/// <summary>A column of 0.3 × 0.4 m under 1 MN, on a slab 0.6 m thick with d = 0.5 m.</summary>
public sealed class PunchingPerimeterTests
{
    private static readonly LoadedArea Column = new(0.3, 0.4, default);
    private static readonly Overhangs Wide = new(2, 2, 2, 2);

    [Theory]
    [InlineData(2, 2, 1.4)]
    [InlineData(0.6, 2, 1.4)]
    [InlineData(0.1, 2, 0.4 + 0.6)]
    [InlineData(2, 0.1, 0.3 + 0.8)]
    [InlineData(0.1, 0.1, 0.7)]
    public void The_face_loses_the_sides_that_stand_by_an_edge(double x, double y, double length) =>
        Slab(Column, Wide with { MinusX = x, PlusY = y }).VerifyFace(Load(new(1)), null).Demand.Is(1 / (length * 0.5));

    [Theory]
    [InlineData(0.2, 0.4 + 0.6)]
    [InlineData(0.15, 0.4 + 0.45)]
    public void By_an_edge_the_face_counts_no_more_than_three_depths(double depth, double length) =>
        new EurocodePunching(new(new()), Column, Wide with { MinusX = 0.1 }, 0.3, depth, 0).VerifyFace(Load(new(1)), null).Demand.Is(1 / (length * depth));

    [Theory]
    [InlineData(2, 2, 1.4 + (2 * Math.PI))]
    [InlineData(0.1, 2, 0.4 + (2 * 0.4) + Math.PI)]
    [InlineData(2, 0.1, 0.3 + (2 * 0.5) + Math.PI)]
    [InlineData(0.1, 0.1, 0.4 + 0.5 + (Math.PI / 2))]
    [InlineData(1.5, 2, 0.4 + (2 * 1.8) + Math.PI)]
    [InlineData(1.9, 2, 1.4 + (2 * Math.PI))]
    public void The_shortest_perimeter_at_twice_the_depth_is_among_those_tried(double x, double y, double length) =>
        Slab(Column, Wide with { MinusX = x, PlusY = y }).Perimeters().Where(perimeter => perimeter.Distance > 0.999).Min(perimeter => perimeter.Length).Is(length, 0.2);

    [Fact]
    public void Under_a_centred_support_no_perimeter_leaves_the_footing() =>
        Slab(Column, new(0.3, 0.3, 2, 2)).Perimeters().Max(perimeter => perimeter.Distance).Is(0.3);

    [Theory]
    [InlineData(0.1, 0, 0, 0, 0.1, 0)]
    [InlineData(0.1, 0.2, 0, 0, 0.16, 0)]
    [InlineData(0.1, -0.2, 0, 0, 0.1, 0)]
    [InlineData(0, 0, 0.1, -0.2, 0, 0.16)]
    [InlineData(0.1, 0, 0.1, 0.2, 0.1, 0.1)]
    public void A_shear_adds_to_the_moment_at_mid_depth_and_never_relieves_it(double my, double hx, double mx, double hy, double alongX, double alongY)
    {
        var perimeter = ControlPerimeter.Closed(Column, 0.5);
        Slab(Column, Wide).Verify(Load(new(1, hx, hy, mx, my)), perimeter, null).Demand
            .Is(((1 / perimeter.Length) + (0.525 * alongX / perimeter.ModulusX) + (0.6333 * alongY / perimeter.ModulusY)) / 0.5);
    }

    /// <summary>Expression 6.42.</summary>
    [Fact]
    public void A_round_column_takes_the_resultant_of_its_moments()
    {
        var round = new LoadedArea(0.5, 0.5, default, IsRound: true);
        Slab(round, Wide).Verify(Load(new(1, 0, 0, 0.3, 0.4)), ControlPerimeter.Closed(round, 1), null).Demand.Is((1 + (0.6 * Math.PI * 0.5 / 2.5)) / (Math.PI * 2.5 * 0.5));
    }

    [Fact]
    public void Only_the_pressure_in_contact_is_deducted_and_the_weights_take_some_back()
    {
        // The plane is nil along the axis of a round column at (1, 2): half a disc of radius R carries 2 R³/3 times the slope.
        var round = new LoadedArea(0.5, 0.5, new(1, 2), IsRound: true);
        var (slab, load) = (Slab(round, Wide), Load(new(1), new(-1.1, 0.3, 0.4), 0.02));
        double Stress(double radius) => (1 - (0.5 * 2 * Math.Pow(radius, 3) / 3) + (0.02 * Math.PI * radius * radius)) / (2 * Math.PI * radius * 0.5);
        slab.Verify(load, ControlPerimeter.Closed(round, 0.75), null).Demand.Is(Stress(1), 0.6);
        slab.Worst(load, slab.Perimeters()).Distance.Is(Enumerable.Range(1, 100).MaxBy(i => Stress(0.25 + (i * 0.01)) * i) * 0.01, 8);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_cut_perimeter_carries_the_moment_of_all_that_it_encloses(bool alongX)
    {
        var square = new LoadedArea(0.4, 0.4, default);
        var edges = alongX ? Wide with { MinusX = 0 } : Wide with { MinusY = 0 };
        var cut = ControlPerimeter.Cut(square, 0.5, edges, alongX, !alongX);
        double Along(Point2 point) => alongX ? point.X : point.Y;

        // About the perimeter's centroid: the column behind it, less the net pressure of 0.2 MPa at the centroid of the inside.
        var inside = Along(new Polygon(cut.Region ?? []).Centroid);
        var moment = Along(cut.Centroid) - (0.2 * cut.Area * (Along(cut.Centroid) - inside));
        Slab(square, edges).Verify(Load(new(1), new(0.25, 0, 0), 0.05), cut, null).Demand
            .Is((((1 - (0.2 * cut.Area)) / cut.Length) + (0.6 * moment / (alongX ? cut.ModulusX : cut.ModulusY))) / 0.5);
    }

    [Fact]
    public void A_column_that_pulls_gets_no_help_from_the_bottom_bars() =>
        Slab(Column, Wide).Verify(Load(new(-1)), ControlPerimeter.Closed(Column, 1), null).Capacity.Is(0.035 * Math.Pow(1 + Math.Sqrt(0.4), 1.5) * 5);

    /// <summary>The cone covers 1.5 × 1.6 m of a footing of 4.3 × 4.4 m, whose mean pressure is 52.85 kPa.</summary>
    [Theory]
    [InlineData(true, 0.10, 0.05285)]
    [InlineData(true, 0.05, 0.03)]
    [InlineData(false, 0.10, 0.08)]
    public void BAEL_deducts_the_true_net_pressure_but_under_a_lone_column_no_more_than_the_mean(bool alone, double pressure, double deducted) =>
        Cone(Column, Wide, alone).Verify(Load(new(1), new(pressure, 0, 0), 0.02), null).Demand.Is(1 - (deducted * 2.4));

    [Theory]
    [InlineData(0.2, 1 + (2 * 0.8))]
    [InlineData(0.5, 1 + (2 * 1.1))]
    [InlineData(1.0, 2 * (0.9 + 1))]
    public void BAEL_s_perimeter_runs_to_an_edge_when_that_is_shorter(double overhang, double length) =>
        Cone(Column, Wide with { MinusX = overhang }, true).Verify(Load(new(1)), null).Capacity.Is(0.045 * length * 0.6 * 25 / 1.5);

    [Fact]
    public void Under_BAEL_a_round_column_punches_as_the_square_of_its_area()
    {
        var side = 0.25 * Math.Sqrt(Math.PI);
        Cone(new(0.5, 0.5, default, IsRound: true), new(1, 1, 1, 1), true).Verify(Load(new(1), new(1, 0, 0)), null).Demand.Is(1 - (Math.Pow(side + 1.2, 2) / 6.25));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(-1, 1)]
    [InlineData(1, -1)]
    public void A_corner_perimeter_has_the_centroid_and_moduli_of_its_line(int right, int up)
    {
        // A column of 0.6 × 0.4 m, 0.2 m and 0.1 m from the edges, at 0.5 m: two straight runs and a quarter circle, summed in small steps.
        static (double Near, double Far) Sides(int sense, double near) => sense > 0 ? (5, near) : (near, 5);
        var ((minusX, plusX), (minusY, plusY)) = (Sides(right, 0.2), Sides(up, 0.1));
        var line = Enumerable.Range(0, 500).Select(i => (i + 0.5) / 500).SelectMany(t => ((double X, double Y, double Length)[])
        [
            (0.5 - (0.8 * t), -0.7, 0.8 / 500),
            (-0.8, 0.3 - (0.5 * t), 0.5 / 500),
            (-0.3 - (0.5 * Math.Cos(t * Math.PI / 2)), -0.2 - (0.5 * Math.Sin(t * Math.PI / 2)), Math.PI / 4 / 500),
        ]).ToList();
        var length = line.Sum(step => step.Length);
        var (x, y) = (line.Sum(step => step.X * step.Length) / length, line.Sum(step => step.Y * step.Length) / length);

        var cut = ControlPerimeter.Cut(new(0.6, 0.4, default), 0.5, new(minusX, plusX, minusY, plusY), openX: true, openY: true);

        cut.Length.Is(length, 0.2);
        cut.Centroid.X.Is(right * x, 0.3);
        cut.Centroid.Y.Is(up * y, 0.3);
        cut.ModulusX.Is(line.Sum(step => Math.Abs(step.X - x) * step.Length), 0.3);
        cut.ModulusY.Is(line.Sum(step => Math.Abs(step.Y - y) * step.Length), 0.3);
    }

    [Theory]
    [InlineData(false, 0.5, 0.6 / Math.PI)]
    [InlineData(true, 0.5, (1.4 / Math.PI) - 0.2)]
    public void A_perimeter_runs_to_an_edge_from_where_that_is_shorter(bool isRound, double edge, double from)
    {
        var perimeters = new EurocodePunching(new(new()), new(0.4, 0.4, default, isRound), new(edge, 3, 3, 3), 0.5, 0.4, 0).Perimeters();

        Assert.InRange(perimeters.Where(perimeter => perimeter.Region is not null).Min(perimeter => perimeter.Distance), from, from + (0.8 / 32));
        perimeters.Where(perimeter => perimeter.Region is null).Max(perimeter => perimeter.Distance).Is(edge);
    }

    [Fact]
    public void In_a_corner_the_face_counts_no_more_than_three_depths_and_equal_moments_both_ways_still_raise_it()
    {
        var load = new PunchingLoad("U", LimitState.Ultimate, new(1), default, 0);
        var corner = new EurocodePunching(new(new()), new(0.8, 0.8, default), new(0, 3, 0, 3), 0.5, 0.4, 0);
        var modulus = 0.96 + 1.28 + 2.56 + (0.64 * Math.PI);

        corner.VerifyFace(load, null).Demand.Is(1 / (1.2 * 0.4));
        corner.VerifyFace(load with { Forces = new(1, Mx: 0.1, My: 0.1) }, null).Demand.Is((1 + (2 * 0.06 * (3.2 + (1.6 * Math.PI)) / modulus)) / (1.2 * 0.4));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void A_perimeter_whose_side_has_just_lifted_deducts_no_suction(int x, int y)
    {
        // The pressure vanishes 0.5 m from the column's axis, inside a perimeter that reaches 0.8 m: the plane's 0.3 m below zero count for nothing.
        var (punching, area) = (new EurocodePunching(new(new()), new(0.8, 0.8, default), new(3, 3, 3, 3), 0.5, 0.4, 0), new LoadedArea(0.8, 0.8, default));
        var (load, perimeter) = (new PunchingLoad("U", LimitState.Ultimate, new(1), new(0.1, 0.2 * x, 0.2 * y), 0), ControlPerimeter.Closed(area, 0.4));
        var suction = Enumerable.Range(0, 300).Select(i => 0.1 + ((i + 0.5) / 1000)).Sum(at => 0.2 * (at - 0.1) * (0.8 + (2 * Math.Sqrt(0.16 - (at * at)))) / 1000);

        punching.Verify(load, perimeter, null).Demand.Is((1 - (0.1 * perimeter.Area) - suction) / (perimeter.Length * 0.4), 0.2);
    }

    private static EurocodePunching Slab(LoadedArea area, Overhangs edges) => new(new(new()), area, edges, 0.6, 0.5, 0.015);

    private static BaelPunching Cone(LoadedArea area, Overhangs edges, bool alone) => new(new(new() { Code = DesignCode.Bael }), area, edges, 0.6, alone);

    private static PunchingLoad Load(Forces forces, PressurePlane pressure = default, double burden = 0) => new("U", LimitState.Ultimate, forces, pressure, burden);
}
