using RevitFootings.Core.Codes;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Soil;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests;

/// <summary>Which load each soil check takes, on a pad of 3 × 2 × 0.6 m that weighs 90 kN.</summary>
public sealed class GroundLoadTests
{
    public static TheoryData<string> Soils => ["drained", "undrained", "pressuremeter", "cone"];

    [Theory]
    [MemberData(nameof(Soils))]
    public void A_resistance_from_the_soil_s_strength_takes_the_weights_on_either_basis(string name)
    {
        var soil = name switch
        {
            "drained" => new SoilSettings { FrictionAngle = 0.55, Cohesion = 0.005 },
            "undrained" => new() { UndrainedStrength = 0.03 },
            "pressuremeter" => new() { PressuremeterFactor = 1, LimitPressure = 1, BaseFriction = 0.5 },
            _ => new() { PenetrometerFactor = 0.2, ConeResistance = 5, BaseFriction = 0.5 },
        } with
        { Depth = 1.5, Modulus = 20 };
        var footing = Footing(Uls(600, my: 100, hx: 40), Sls(400));
        var (gross, net) = (footing.On(soil).Designed(), footing.On(soil with { Basis = SoilBasis.Net }).Designed());

        Assert.All(["bearing-uls", "sliding", "settlement"], id => net.CheckOf(id).Utilisation.Is(gross.CheckOf(id).Utilisation, 1e-6));
    }

    [Theory]
    [InlineData(60, 40, 100 + 20 + 20, 100)]
    [InlineData(600, 0, 2 * 600 / (3 * 2 * 0.5), 0)]
    [InlineData(0, 300, 2 * 600 / (3 * 3 * 0.5), 0)]
    public void The_note_derives_the_peak_in_closed_form(double my, double mx, double peak, double mean)
    {
        var check = Footing(Uls(600, my, mx)).Under(DesignCode.Bael).On(Rock).Designed().CheckOf("bearing-uls");
        var step = Assert.Single(check.Explain(), step => step.Symbol == "σ_max");

        Assert.NotNull(step.Formula);
        step.Value.Is(peak / 1e3);
        check.Demand.Is((peak + mean) / (mean > 0 ? 2e3 : 1e3));
        Assert.Contains(check.Explain(), line => Math.Abs(line.Value - check.Demand) < 1e-9);
    }

    [Fact]
    public void Water_at_ground_level_lessens_the_overburden_that_clay_counts_on()
    {
        // The light case governs only by its overburden, 18 − 10 kPa.
        var loading = new BaseLoading(new(new DesignContext(Footing(Uls(600))).Ultimate[0], IsLight: true), Footprint.Rectangle(3, 2), new(0, 0, 0.06, 1), new(0.6), SoilBasis.Gross);
        var soil = new SoilSettings { WaterDepth = 0 };

        AnalyticalBearing.Undrained(new(new() { Code = DesignCode.Eurocode }), loading, soil, 0.05, null).Capacity.Is((((Math.PI + 2) * 0.05 * (1 + (0.4 / 3))) + 0.008) / 1.4);
        Settlement.Verify(loading, soil, 20, null).Demand.Is(Settlement.Verify(loading with { Burden = new(0, 0, 0, 1) }, new(), 20, null).Demand, 1e-6);
    }

    [Fact]
    public void A_pad_tips_about_the_edge_that_its_moment_comes_nearest()
    {
        Footing(Uls(600, my: 140, mx: 100)).On(Rock).Designed().CheckOf("overturning").Is(100, 600 + 81);
        Footing(Uls(600, my: 160, mx: 100)).On(Rock).Designed().CheckOf("overturning").Is(160, (600 + 81) * 1.5);
    }

    [Fact]
    public void Checks_with_nothing_to_resist_are_left_out() => Assert.DoesNotContain(
        Footing(Uls(600)).On(new() { UndrainedStrength = 0.1, BaseFriction = 0.5 }).Designed().Checks, check => check.Id is "sliding" or "overturning" or "uplift");

    [Fact]
    public void A_given_base_friction_goes_before_the_friction_angle() =>
        Footing(Uls(600, hx: 50)).Under(DesignCode.Eurocode).On(Rock with { FrictionAngle = 0.6, BaseFriction = 0.4 }).Designed().CheckOf("sliding").Is(50, 690 * Math.Tan(0.4) / 1.1);

    [Fact]
    public void A_surcharge_loads_the_soil_and_is_not_counted_on_against_sliding()
    {
        var design = Footing(Uls(600, hx: 50, my: -30)).Under(DesignCode.Bael).On(new() { DesignBearing = 1, Surcharge = 0.02 }).Designed();

        design.CheckOf("bearing-uls").Demand.Is((600 + 121.5 + (30 * 5.84)) / 6e3);
        design.CheckOf("sliding").Is(50, 345);
    }

    [Fact]
    public void Settlement_is_that_of_the_lasting_load_where_one_is_known()
    {
        var soil = Rock with { Modulus = 20, SettlementLimit = 0.025 };

        Footing(Of("G", ActionType.Permanent, 400), Of("Q", ActionType.Imposed, 200)).On(soil).Designed().CheckOf("settlement").Demand
            .Is(Footing(Uls(600), Sls(460)).On(soil).Designed().CheckOf("settlement").Demand);
        Footing(Uls(600)).On(soil).Designed().IsRefused("soil.settlement-needs-service");
    }

    [Fact]
    public void The_inclination_factor_of_sand_takes_the_shorter_side_of_a_pad()
    {
        var tilt = 2 * Math.Atan(100 / 690.0) / Math.PI;
        var soil = new SoilSettings { PressuremeterFactor = 1, LimitPressure = 1, Behaviour = SoilBehaviour.Frictional, EquivalentEmbedment = 1 };
        var loading = new BaseLoading(new(new DesignContext(Footing(Uls(600))).Ultimate[0], false), Footprint.Rectangle(3, 2), default, new(0.69, 0.1), SoilBasis.Gross);

        NetBearing.FromTest(loading, soil, 1, null).Capacity.Is((Math.Pow(1 - tilt, 2) - (tilt * (2 - (3 * tilt)) * Math.Exp(-0.5))) / 1.68);
    }

    [Fact]
    public void The_effective_base_of_a_circle_is_narrow_towards_its_moment()
    {
        var loading = new BaseLoading(new(new DesignContext(Footing(Uls(600))).Ultimate[0], false), Footprint.Circle(2), default, new(1, Mx: 0.4), SoilBasis.Gross);
        var (alongY, alongX) = (EffectiveBase.Of(loading, true, null), EffectiveBase.Of(loading with { Applied = new(1, My: 0.4) }, true, null));

        (alongY.Y / alongY.X).Is(0.6 / Math.Sqrt(0.84));
        (alongY.X * alongY.Y).Is(alongY.Area.Value);
        Assert.Equal((alongY.Y, alongY.X), (alongX.X, alongX.Y));
    }

    [Fact]
    public void An_inclined_load_lowers_drained_bearing_alike_whichever_axis_is_the_width()
    {
        var soil = new SoilSettings { FrictionAngle = 0.55, Cohesion = 0.005 };
        static double Bearing(Foundation footing) => footing.Designed().CheckOf("bearing-uls").Capacity;

        Bearing(Footing(Uls(600, mx: 48, hy: 80)).On(soil)).Is(Bearing(Pad(2, 3, 0.6, 0.4, 0.4, Uls(600, my: -48, hx: 80)).On(soil)), 1e-6);
        Bearing(Strip(2, 0.6, 0.2, Uls(300, my: -24, hx: 40)).On(soil)).Is(Bearing(Pad(2, 50, 0.6, 0.2, 14, Uls(15_000, my: -1200, hx: 2000)).On(soil)), 2);
    }

    [Fact]
    public void A_resultant_past_one_edge_has_no_effective_base_and_loses_more_than_all_of_it()
    {
        var design = Footing(Uls(600, my: 1080, mx: 60)).On(Rock).Designed();

        design.CheckOf("eccentricity").Is(1.2, 14 / 15.0);
        design.FailsOn("bearing-uls");
    }

    [Fact]
    public void The_envelope_holds_the_least_and_greatest_pressure_and_a_checked_sliding_brings_no_remark()
    {
        var design = Footing(Uls(600, my: 90, hx: 50), Uls(720) with { Case = "W" }).On(Rock with { BaseFriction = 0.5 }).Designed();
        var envelope = Assert.IsType<PressureEnvelope>(design.UltimatePressure);

        envelope.Max.Is(0.14);
        envelope.Min.Is(0.06);
        Assert.DoesNotContain(design.Messages, message => message.Id == "soil.sliding-not-checked");
    }

    [Fact]
    public void The_extremes_of_an_outline_are_at_its_own_corners()
    {
        var (max, min) = ContactPressure.Extremes(Footprint.Of(new Geometry.Polygon([new(0, 0), new(3, 0), new(0, 3)])), new(1, 2, 0));

        max.Is(7);
        min.Is(1);
    }

    private static Foundation Footing(params Load[] loads) => Pad(3, 2, 0.6, 0.4, 0.4, loads);
}
