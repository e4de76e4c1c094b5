using RevitFootings.Core.Codes;
using RevitFootings.Core.Detailing;
using RevitFootings.Core.Sections;

namespace RevitFootings.Core.Tests;

public sealed class MaterialTests
{
    private static readonly CodeRules French = new(new());
    private static readonly CodeRules Bael = new(new() { Code = DesignCode.Bael });

    [Theory]
    [InlineData(DesignCode.EurocodeFrance, 25 / 1.5, 25 / 1.2, 25 / 1.3, 31_476)]
    [InlineData(DesignCode.Eurocode, 25 / 1.5, 25 / 1.2, 25 / 1.5, 31_476)]
    [InlineData(DesignCode.Bael, 21.25 / 1.5, 21.25 / 1.15, 21.25 / 1.15, 32_164)]
    public void Concrete_has_each_code_s_strengths_and_modulus(DesignCode code, double persistent, double accidental, double seismic, double modulus)
    {
        var rules = new CodeRules(new() { Code = code });
        rules.Fcd(LimitState.Ultimate, null).Value.Is(persistent);
        rules.Fcd(LimitState.Accidental, null).Value.Is(accidental);
        rules.Fcd(LimitState.Seismic, null).Value.Is(seismic);
        rules.ConcreteModulus.Is(modulus);
    }

    [Fact]
    public void Unconfirmed_factors_and_covers_can_be_set()
    {
        var rules = new CodeRules(new() { GammaCAccidental = 1.25, GammaSAccidental = 1.05, GammaCSeismic = 1.4, GammaSSeismic = 1.1, Cover = 0.05, SideCover = 0.07, TopCover = 0.04 });
        Assert.Equal(
            (1.25, 1.05, 1.4, 1.1),
            (rules.GammaC(LimitState.Accidental), rules.GammaS(LimitState.Accidental), rules.GammaC(LimitState.Seismic), rules.GammaS(LimitState.Seismic)));
        Assert.Equal(new(0.05, 0.07, 0.04), rules.Covers);
        Assert.Equal(new(0.045, 0.045, 0.045), new CodeSettings { Cover = 0.045 }.Covers());
    }

    /// <summary>110 √(1.6 × 2.1) = 201.6 MPa, within fe/2 and 2 fe/3.</summary>
    [Theory]
    [InlineData(400, 201.63)]
    [InlineData(235, 156.67)]
    public void Harmful_cracking_limits_the_service_stress(double fe, double stress) =>
        new CodeRules(Bael.Settings with { Fyk = fe, Cracking = Cracking.Harmful }).TieStress(LimitState.Service, null).Value.Is(stress);

    [Theory]
    [InlineData(DesignCode.Eurocode, Cracking.Harmful)]
    [InlineData(DesignCode.Bael, Cracking.Low)]
    public void The_cracking_factor_is_BAEL_s_and_needs_a_cracking_class(DesignCode code, Cracking cracking) =>
        new CodeRules(new() { Code = code, Cracking = cracking, CrackingByFactor = true }).TieStress(LimitState.Ultimate, null).Value.Is(500 / 1.15);

    [Theory]
    [InlineData(0.020, false, 2.693)]
    [InlineData(0.020, true, 0.7 * 2.693)]
    [InlineData(0.040, false, 0.92 * 2.693)]
    public void Bond_is_less_high_in_a_pour_and_on_very_thick_bars(double diameter, bool poor, double stress) =>
        Anchorage.BondStress(French, LimitState.Ultimate, diameter, poor, null).Value.Is(stress);

    [Fact]
    public void Anchorages_and_laps_have_their_floors_and_factors()
    {
        Anchorage.Design(French, LimitState.Ultimate, 0.016, 10, 1, false, null).Value.Is(0.16);
        Anchorage.Design(French, LimitState.Ultimate, 0.008, 10, 1, false, null).Value.Is(0.10);
        Assert.Equal((0.65, 0.5), (Anchorage.Lap(French, 0.010), Anchorage.Lap(Bael, 0.010)));
        Assert.Equal((1, 0.85), (Anchorage.BentFactor(0.02, 0.05, 0.04), Math.Round(Anchorage.BentFactor(0.02, 0.07, 0.04), 9)));
    }

    [Fact]
    public void A_hook_of_middling_length_bears_only_the_force_that_its_bond_brings()
    {
        var hook = Hook.For(French, 0.016, 0.16, 0.05);
        var bonded = hook.Leg + (((Math.PI / 2) - 1) * (hook.Mandrel + 0.016) / 2);
        Assert.InRange(hook.Mandrel / (Math.PI * 0.016 * bonded * 2.693 / 0.7 * 51.25 / (25 / 1.5)), 0.95, 1.15);
    }

    /// <summary>At μ = 0.3, ξ = 0.4594: the steel is at 4.12 ‰, far short of its limit, and the true arm is under 0.9 d.</summary>
    [Fact]
    public void A_deep_compression_block_shortens_the_arm_and_limits_the_hardening()
    {
        var arm = 0.5 * (1 - (0.4 * 0.4594));
        Bending.Steel(Bael, LimitState.Ultimate, 0.3 * 0.25 * 14.167, 1, 0.5, null).Value.Is(0.3 * 0.25 * 14.167 / (arm * 434.78));
        Bending.Steel(new(new() { SteelDiagram = SteelDiagram.Inclined }), LimitState.Ultimate, 1.25, 1, 0.5, null).Value
            .Is(1.25 / (arm * 434.78 * (1 + (0.08 * (4.118 - 2.174) / (50 - 2.174)))), 0.02);
    }

    [Theory]
    [InlineData(400, 0.372)]
    [InlineData(600, 0.3533)]
    public void The_reduced_moment_stops_where_the_steel_would_not_yield(double fyk, double limit)
    {
        var ratio = Bending.Compression(new(new() { Fyk = fyk }), LimitState.Ultimate, 1.25, 1, 0.5, null);
        ratio.Demand.Is(0.3);
        ratio.Capacity.Is(limit);
    }

    /// <summary>With 1 % of steel and n = 15, the cracked section has z = 0.861 d.</summary>
    [Fact]
    public void In_service_BAEL_takes_the_elastic_arm_and_limits_the_concrete()
    {
        var rules = new CodeRules(Bael.Settings with { Cracking = Cracking.Harmful });
        Bending.Steel(rules, LimitState.Service, 0.01 * 2 * 0.5 * 250 * 0.861 * 0.5, 2, 0.5, null).Value.Is(0.01, 0.2);
        Bending.Steel(rules, LimitState.Service, 0.1, 2, 0.5, null).Value.Is(0.1 / (0.45 * 250));
        var ratio = Bending.Compression(rules, LimitState.Service, 0.75, 2, 0.5, null);
        ratio.Demand.Is(0.1);
        ratio.Capacity.Is(225.0 / 475 * (1 - (75.0 / 475)) / 2);
    }

    /// <summary>In 2 m × 0.6 m with 40 cm² of Ø20 at d = 0.55 m: x = 154.1 mm, hc,ef = 125 mm and ρ = 0.016.</summary>
    [Theory]
    [InlineData(DesignCode.Eurocode, 0.24, (3.4 * 0.04) + 0.2125)]
    [InlineData(DesignCode.EurocodeFrance, 0.24, (2.4854 * 0.04) + 0.2125)]
    [InlineData(DesignCode.Eurocode, 0.26, 1.3 * (0.6 - 0.1541))]
    public void Crack_spacing_follows_the_annex_and_opens_between_distant_bars(DesignCode code, double spacing, double apart) =>
        new CrackWidth(2, 0.6, 0.55, 0.004, 0.02, spacing).Under(new(new() { Code = code }), 300, null).Value
            .Is(apart * (300 - (0.4 * 2.565 / 0.016 * (1 + (0.016 * 200 / 31.476)))) / 200_000);

    [Fact]
    public void The_least_shear_resistance_is_the_annex_s_or_the_recommended_one()
    {
        Shear.Resistance(French, LimitState.Accidental, 1, 0.2, 0, null).Value.Is(0.053 / 1.2 * Math.Sqrt(8 * 25) * 0.2);
        Shear.Resistance(new(new() { Code = DesignCode.Eurocode }), LimitState.Accidental, 1, 0.2, 0, null).Value.Is(0.035 * Math.Sqrt(8 * 25) * 0.2);
    }

    [Fact]
    public void A_given_alpha_cc_replaces_the_code_s() => new CodeRules(new() { Code = DesignCode.Bael, AlphaCc = 0.9 }).Fcd(LimitState.Ultimate, null).Value.Is(15);
}
