using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using static RevitFootings.Core.Tests.CapsAndWells.Kinds;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests.CapsAndWells;

public sealed class CapPunchingTests
{
    /// <summary>√(ρx ρy) of the bars of <see cref="Six"/>, in cm² per m².</summary>
    private static readonly double Steel = Math.Sqrt(Hand.Area(20, 32) / (2.7 * 1.3) * Hand.Area(30, 25) / (4.5 * 1.2));

    [Fact]
    public void The_eurocodes_find_the_perimeter_that_the_piles_relieve_least()
    {
        // The two middle piles, 0.5 m from the face, are deducted from 0.32 m to 0.80 m; the cap's edge is at 0.95 m.
        static double Stress(double a) =>
            (((6000 - (2000 * Math.Clamp((a - 0.32) / 0.48, 0, 1))) / (3.2 + (2 * Math.PI * a))) + (0.6 * 540 / Modulus(a))) / 1.25;
        var design = Six().Under(DesignCode.Eurocode).Designed();

        design.CheckOf("punching").Utilisation.Is(Enumerable.Range(1, 95).Max(i => Stress(i / 100.0) * i / 250) / Hand.ShearStress(1.25, Steel), 0.2);
        design.CheckOf("punching-face").Is((6 + (0.6 * 0.54 * (3.2 + (5 * Math.PI)) / Modulus(2.5))) / (3.2 * 1.25), 3.6);
    }

    [Fact]
    public void A_corner_pile_punches_as_far_as_the_column_and_bears_on_its_own_section()
    {
        var (design, reach) = (Six().Under(DesignCode.Eurocode).Designed(), double.Hypot(1.4, 0.5) - 0.18);

        design.CheckOf("pile-punching").Is(1075, Hand.ShearStress(1.25, Steel) * 2.5 / reach * ((Math.PI * (0.3 + reach) / 2) + 0.9) * 1.25);
        design.CheckOf("pile-head").Is(1075, Math.PI * 0.09 * Hand.Fcd);
    }

    [Theory]
    [InlineData(8, 2.7, Math.PI + 0.9)]
    [InlineData(4.6, 7, Math.PI + 1)]
    [InlineData(5, 3, (Math.PI / 2) + 1.3)]
    [InlineData(8, 7, 2 * Math.PI)]
    public void A_pile_takes_the_shortest_of_the_closed_edge_and_corner_perimeters(double x, double y, double perimeter) =>
        (Six() with { Size = new() { X = x, Y = y, H = 1.4 } }).Designed().CheckOf("pile-punching").Is(1075, Hand.BaelPunchingStress * perimeter * 1.4);

    [Fact]
    public void The_piles_inside_the_perimeter_relieve_the_column_only_of_what_the_cap_s_weight_leaves()
    {
        var weight = 1.35 * 25 * 4.5 * 2.7 * 1.4;

        Six().Heavy().Designed().CheckOf("punching").Demand.Is((6000 - (((6000 + weight) / 3 * 0.38 / 0.48) - weight)) / 1e3);
    }

    [Fact]
    public void The_gap_to_a_round_column_is_measured_on_its_radius() =>
        // 0.9 − 0.35 m from the middle piles, at a perimeter 0.7 m out.
        Six().Supported(support => support with { X = null, Y = null, Diameter = 0.7 }).Designed().CheckOf("punching").Demand.Is(6 - (2 * 0.33 / 0.48));

    [Fact]
    public void Columns_that_share_a_cap_get_no_relief_and_a_pile_under_one_does_not_punch()
    {
        var cap = CapOn(2, 2.4, 0.6, 0.5, 1, Uls(900));
        Foundation At(double x) => cap with { Size = new() { X = 5, Y = 3, H = 1 }, Supports = [cap.Supports[0] with { At = new(-x, 0) }, cap.Supports[0] with { At = new(x, 0) }] };

        At(0.7).Designed().CheckOf("punching").Is(900, Hand.BaelPunchingStress * 6);
        At(0.7).Designed().Says("cap.several-supports");
        At(0.7).Designed().CheckOf("pile-punching").Demand.Is(0.9);
        Assert.DoesNotContain(At(0.8).Designed().Checks, check => check.Id == "pile-punching");
    }

    [Fact]
    public void Pulled_piles_hang_from_the_top_mat_without_the_help_of_any_steel()
    {
        var design = (CapOn(4, 1.8, 0.6, 0.6, 1.3, Uls(-400)) with { Size = new() { X = 2.7, Y = 2.7, H = 1.3 } }).Under(DesignCode.Eurocode)
            .With(settings => settings with { PileTensionResistance = 0.15 }).Barred(BarRoles.TopX, new(0.032, 20)).Barred(BarRoles.TopY, new(0.025, 14)).Designed();

        // The top bars are 1.244 and 1.2155 m deep.
        var depth = 1.22975;
        design.CheckOf("pile-tension").Is(100, 150);
        design.CheckOf("pile-punching").Is(100, Hand.ShearStress(depth, 0) * ((Math.PI * (0.3 + (2 * depth)) / 2) + 0.9) * depth);
        design.CheckOf("cap-pull-shear").Is(200, Hand.Shear(2.7, 1.2155, Hand.Area(14, 25)));
        design.CheckOf("punching-face").Demand.Is(0.4 / (2.4 * depth));
    }

    [Fact]
    public void Where_struts_carry_the_pushed_piles_only_the_pulled_ones_are_punched()
    {
        var design = CapOn(4, 1.8, 0.6, 0.6, 1.3, Uls(400, my: 1440)).Designed();

        design.CheckOf("pile-punching").Demand.Is(0.3);
        Assert.DoesNotContain(design.Checks, check => check.Id == "punching");
    }

    private static double Modulus(double a) => 0.96 + (1.6 * a) + (4 * a * a) + (0.8 * Math.PI * a);

    /// <summary>Three rows of two piles; the outer ones take 1000 ± 75 kN.</summary>
    private static Foundation Six() => (CapOn(6, 1.8, 0.6, 0.8, null, Uls(6000, my: 540)) with { Size = new() { X = 4.5, Y = 2.7, H = 1.4, DepthX = 1.3, DepthY = 1.2 } })
        .Barred(BarRoles.X, new(0.032, 20)).Barred(BarRoles.Y, new(0.025, 30));
}
