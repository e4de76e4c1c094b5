using RevitFootings.Core.Codes;
using RevitFootings.Core.Sections;

namespace RevitFootings.Core.Tests;

/// <summary>A web of 0.50 × 0.80 m, under 500 kN and 60 kN·m of torque.</summary>
public sealed class BeamShearTests
{
    private const LimitState Uls = LimitState.Ultimate;

    [Theory]
    [InlineData(0.74, 0.4 / 2.6)]
    [InlineData(0.70, 0.2)]
    [InlineData(0.60, 0.25)]
    public void The_wall_in_torsion_is_area_over_perimeter_or_twice_the_cover_and_at_most_half_the_web(double depth, double wall)
    {
        var (web, core) = (Web(new() { Code = DesignCode.Eurocode }, depth), (0.5 - wall) * (0.8 - wall));

        var struts = web.Struts(Uls, 0.5, 0.06, null);
        struts.Demand.Is((0.5 / (0.5 * 0.9 * depth)) + (0.06 / (2 * core * wall)));
        struts.Capacity.Is(0.5 * 0.54 * 25 / 1.5);
        web.TorsionSteel(Uls, 0.06, null).Value.Is(0.06 / (2 * core * 434.78));
    }

    [Theory]
    [InlineData(Cracking.Low, 25, 0.2 * 25 / 1.5)]
    [InlineData(Cracking.Harmful, 25, 0.15 * 25 / 1.5)]
    [InlineData(Cracking.Low, 45, 5)]
    [InlineData(Cracking.VeryHarmful, 45, 4)]
    public void Bael_limits_the_web_by_its_cracking_class(Cracking cracking, double strength, double limit)
    {
        var struts = Web(new() { Code = DesignCode.Bael, Cracking = cracking, Fck = strength }).Struts(Uls, 0.5, 0, null);

        struts.Demand.Is(0.5 / (0.5 * 0.74));
        struts.Capacity.Is(limit);
    }

    [Theory]
    [InlineData(DesignCode.Eurocode, Cracking.Low, Uls, false, 25, 0)]
    [InlineData(DesignCode.Bael, Cracking.Harmful, Uls, false, 25, 0.63)]
    [InlineData(DesignCode.Bael, Cracking.Low, Uls, false, 50, 0.99)]
    [InlineData(DesignCode.Bael, Cracking.VeryHarmful, Uls, false, 25, 0)]
    [InlineData(DesignCode.Bael, Cracking.Low, Uls, true, 25, 0)]
    [InlineData(DesignCode.Bael, Cracking.Low, LimitState.Seismic, false, 25, 0)]
    public void Links_carry_what_the_concrete_may_not_be_trusted_with(DesignCode code, Cracking cracking, LimitState state, bool isPulled, double strength, double concrete) =>
        Web(new() { Code = code, Cracking = cracking, Fck = strength }).Links(state, 0.5, null, isPulled).Value
            .Is((0.5 - (concrete * 0.5 * 0.74)) / (0.9 * 0.74 * (state == Uls ? 434.78 : 500)));

    [Theory]
    [InlineData(DesignCode.Eurocode, 30, 0.4, 0.43818, 0.3, 0.3)]
    [InlineData(DesignCode.Bael, 30, 0.4, 0.4, 0.36, 0.3)]
    [InlineData(DesignCode.Eurocode, 25, 0.9, 0.4, 0.4, 0.6)]
    public void Links_have_a_least_area_and_a_widest_spacing_both_ways(DesignCode code, double strength, double depth, double stress, double along, double across)
    {
        var web = Web(new() { Code = code, Fck = strength }, depth);

        web.LeastLinks(null).Value.Is(stress * 0.5 / 500);
        web.WidestSpacing.Is(along);
        web.WidestLegs.Is(across);
    }

    private static BeamShear Web(CodeSettings code, double depth = 0.74) => new(new(code), 0.5, 0.8, depth);
}
