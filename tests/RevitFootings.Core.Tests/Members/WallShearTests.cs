using RevitFootings.Core.Codes;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;
using RevitFootings.Core.Reporting;
using RevitFootings.Core.Sections;

namespace RevitFootings.Core.Tests;

/// <summary>A wall of 4 × 0.2 m, 0.3 m from the edge of a raft 0.4 m deep that 80 kPa push up and 20 kPa weigh down.</summary>
public sealed class WallShearTests
{
    [Theory]
    [InlineData(false, 1200, 0, 0, (300 - 60) / 2.0)]
    [InlineData(true, 1200, 0, 0, 300 - (60 * 0.9))]
    [InlineData(false, 1200, 400, -200, (300 + 150 - 60) / 2.0)]
    [InlineData(false, 1200, 400, 200, (300 + 180 - 60) / 2.0)]
    [InlineData(false, -200, 0, 0, (50 + 20) / 2.0)]
    public void Its_more_loaded_end_shears_the_slab_on_both_sides_or_on_the_inner_one(bool isOuter, double load, double moment, double thrust, double shear)
    {
        var along = new WallShear(Rules(DesignCode.Eurocode), new(4, 0.2, default), new(1, 1, 0.3, 5), isOuter, 0.4, 0.01);
        var across = along with { Wall = new(0.2, 4, default), Edges = new(5, 0.3, 1, 1) };

        Checked(along, new(load, Hx: thrust, My: moment)).Is(shear, Hand.Shear(1, 0.4, 40));
        Checked(across, new(load, Hy: thrust, Mx: -moment)).Is(shear, Hand.Shear(1, 0.4, 40));
    }

    [Theory]
    [InlineData(DesignCode.Eurocode, 1, 1.6, 1)]
    [InlineData(DesignCode.Eurocode, 0.5, 1, 1)]
    [InlineData(DesignCode.Bael, 1, 0.8, 0.2)]
    public void Alone_it_spreads_past_its_ends_as_far_as_the_cone_or_the_nearer_edge(DesignCode code, double edge, double spread, double relieved)
    {
        var shear = ((1200 / (4 + spread)) - (60 * relieved)) / 2e3;

        Checked(new WallShear(Rules(code), new(4, 0.2, default), new(edge, 3, 0.1, 5), false, 0.4, 0).Alone(), new(1200)).Demand.Is(shear);
        Checked(new WallShear(Rules(code), new(0.2, 4, default), new(0.1, 5, 3, edge), false, 0.4, 0).Alone(), new(1200)).Demand.Is(shear);
    }

    private static CodeRules Rules(DesignCode code) => new(new() { Code = code });

    private static Check Checked(WallShear wall, Forces kiloNewtons)
    {
        var checks = new CheckList();
        wall.AddCheck(checks, [new PunchingLoad("U", LimitState.Ultimate, kiloNewtons * 1e-3, new(0.08, 0, 0), 0.02)]);
        return Assert.Single(checks.Items);
    }
}
