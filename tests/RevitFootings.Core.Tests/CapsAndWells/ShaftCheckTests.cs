using RevitFootings.Core.Codes;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Soil;
using static RevitFootings.Core.Tests.CapsAndWells.Kinds;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests.CapsAndWells;

/// <summary>A shaft 1.2 m across and 3 m high, with a bell of 2 m that is 0.8 m high, under a pad 1.4 m down.</summary>
public sealed class ShaftCheckTests
{
    private const double Section = Math.PI * 0.36;
    private const double Volume = (2.2 * Section) + (Math.PI * 0.8 * (1 + 0.6 + 0.36) / 3);

    /// <summary>The pad of 0.8 × 0.8 × 0.4 m and the metre of backfill on it.</summary>
    private const double Pad = (25 * 0.64 * 0.4) + (18 * (0.64 - 0.09));

    /// <summary>With the ground that stands on the bell.</summary>
    private const double Weight = Pad + (18 * (Math.PI - 0.64) * 1.4) + (18 * ((3 * Math.PI) - Volume)) + (25 * Volume);

    private static readonly Shaft Belled = new(3) { Diameter = 1.2, BellDiameter = 2, BellHeight = 0.8 };

    private static readonly SoilSettings Ground = new() { AllowableBearing = 3, DesignBearing = 4, Depth = 1.4, Surcharge = 0.01 };

    [Fact]
    public void The_soil_bears_the_bell_with_the_ground_and_surcharge_on_it()
    {
        var design = Well(Belled, Uls(840), Sls(600)).Designed();

        design.CheckOf("bearing-sls").Is((600 + Weight + (10 * (Math.PI - 0.09))) / Math.PI, 3000);
        design.ValueOf("wellDepth").Is(4.4);
        design.Quantities.Excavation.Is(Volume + (Section * 1.4));
        Well(Belled, Uls(840)).On(Ground with { Basis = SoilBasis.Net }).Designed().CheckOf("bearing-uls").Is((840 + (1.35 * 25 * Volume)) / Math.PI, 4000);
    }

    [Fact]
    public void The_mass_concrete_is_checked_at_the_neck_of_the_bell()
    {
        var (weight, surcharge) = (Pad + (18 * (Section - 0.64) * 1.4) + (25 * Section * 2.2), 10 * (Section - 0.09));
        var design = Well(Belled, Uls(840), Sls(600)).Designed();

        design.CheckOf("shaft-sls").Is((600 + weight + surcharge) / Section, 16_000 / 6.0);
        design.CheckOf("shaft-uls").Is((840 + (1.35 * weight) + (1.5 * surcharge)) / Section, 4000);
        design.CheckOf("shaft-head-uls").Is((840 + (1.35 * Pad) + (15 * 0.55)) / 0.64, 4000);
        Assert.Contains(design.CheckOf("shaft-uls").Explain(), step => step.Source == "source.mass-concrete");
    }

    [Fact]
    public void A_horizontal_load_tips_the_neck_and_slides_the_joint()
    {
        var design = Well(Belled, Uls(840, hx: 50)).Coded(code => code with { Code = DesignCode.Eurocode, ConcreteWeight = 0 }).On(new() { DesignBearing = 4, UnitWeight = 0 }).Designed();

        design.CheckOf("shaft-eccentricity").Utilisation.Is(50 * 2.6 / 840 / (0.3 * 1.2));
        design.CheckOf("pad-sliding").Is(50, 840 * 0.6 / 1.1);
        design.Says("well.no-lateral-support");
    }

    [Theory]
    [InlineData(false, Weight - (10 * 3.4 * Math.PI))]
    [InlineData(true, Weight - (25 * Volume) - (10 * 0.4 * Math.PI))]
    public void Water_lifts_the_whole_shaft_unless_friction_carries_it(bool credited, double weight) =>
        Well(Belled with { CreditFriction = credited }, Uls(840, hx: 50)).On(Ground with { WaterDepth = 1 }).Designed().CheckOf("sliding").Is(50, 0.5 * (840 + weight));

    [Fact]
    public void A_high_pressure_steepens_the_bell_and_three_shafts_is_its_widest()
    {
        // fctd,pl = 0.8 × 0.7 × 1.905/1.5, and the service combination does not count.
        var design = Well(Belled, Uls(3000), Sls(4000)).Designed();
        var pressure = (3000 + (1.35 * Weight) + (15 * (Math.PI - 0.09))) / Math.PI;

        design.CheckOf("bell").Is(0.4 * Math.Sqrt(3 * pressure / 711.2) / 0.85, 0.8);
        design.CheckOf("bell-width").Is(2, 3.6);
    }

    [Theory]
    [InlineData(0.75, 1.2)]
    [InlineData(1.2, 0.75)]
    public void A_pad_must_fit_a_rectangular_shaft_both_ways(double x, double y) =>
        Well(new(3) { X = x, Y = y }, Uls(300)).Designed().CheckOf("pad-on-shaft").Is(0.8, 0.75, 0.2);

    [Theory]
    [InlineData(1.2, 5.9, new string[0])]
    [InlineData(1.2, 6.1, new[] { "well.slender" })]
    [InlineData(0.9, 3, new[] { "well.bored" })]
    [InlineData(0.7, 3.6, new[] { "well.narrow", "well.slender" })]
    public void A_narrow_or_slender_shaft_is_pointed_out(double width, double height, string[] remarks) => Assert.All(
        [new(height) { Diameter = width }, new(height) { X = 2, Y = width }],
        (Shaft shaft) => Assert.Equal(remarks, Well(shaft, Uls(300), Sls(200)).Designed().Messages.Select(message => message.Id).Where(id => id.StartsWith("well.", StringComparison.Ordinal))));

    [Fact]
    public void The_checks_of_the_pad_on_its_shaft_keep_apart_from_those_of_the_ground()
    {
        var design = Well(Belled, Uls(840, my: 30, hx: 10)).Under(DesignCode.Eurocode).Designed();

        Assert.Distinct(design.Checks.Select(check => check.Id));
        Assert.True(design.CheckOf("pad-eccentricity").Utilisation != design.CheckOf("eccentricity").Utilisation);
        design.Says("well.service-not-checked");
    }

    [Fact]
    public void A_bell_is_sized_for_the_peak_of_the_gross_pressure_whatever_the_basis()
    {
        var design = Well(Belled, Uls(3000, my: 200)).On(Ground with { Basis = SoilBasis.Net }).Designed();
        var gross = Well(Belled, Uls(3000, my: 200)).Designed();
        var peak = ((3000 + (1.35 * Weight) + (15 * (Math.PI - 0.09))) / Math.PI) + (200 / (Math.PI / 4));

        gross.CheckOf("bell").Is(0.4 * Math.Sqrt(3 * peak / 711.2) / 0.85, 0.8, 0.2);
        design.CheckOf("bell").Demand.Is(gross.CheckOf("bell").Demand);
        Well(Belled with { BellHeight = 0 }, Uls(840)).Designed().FailsOn("bell");
    }

    [Fact]
    public void A_round_pad_weighs_its_own_area_and_a_square_shaft_is_dug_to_its_own()
    {
        var round = (Well(new(3) { Diameter = 1.2 }, Uls(840), Sls(600)) with { Size = new() { Diameter = 1, H = 0.4 } }).On(Ground with { Surcharge = 0 }).Designed();

        round.CheckOf("bearing-sls").Demand.Is(((600 + (10 * Math.PI / 4) + (18 * ((Math.PI / 4) - 0.09)) + (18 * 1.4 * (Section - (Math.PI / 4)))) / Section / 1e3) + 0.075);
        Well(new(3) { X = 1, Y = 1.5 }, Uls(840)).Designed().Quantities.Excavation.Is(1.5 * 4.4);
    }

    [Fact]
    public void Water_lifts_the_neck_over_its_whole_depth()
    {
        var design = Well(Belled, Uls(100, my: 50)).Under(DesignCode.Eurocode).On(Ground with { WaterDepth = 1 }).Designed();
        var held = 100 + Pad + (18 * (Section - 0.64) * 1.4) + (25 * Section * 2.2) - (10 * 2.6 * Section);

        design.CheckOf("shaft-eccentricity").Is(50 / held / 1.2, 0.3);
    }

    private static Foundation Well(Shaft shaft, params Load[] loads) => WellOf(shaft, loads).Heavy().On(Ground) with { Size = new() { X = 0.8, Y = 0.8, H = 0.4 } };
}
