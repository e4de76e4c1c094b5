using RevitFootings.Core.Foundations;
using RevitFootings.Core.Reporting;
using static RevitFootings.Core.Tests.Footings;

namespace RevitFootings.Core.Tests;

public sealed class VerdictTests
{
    private static readonly FoundationDesign Empty = FoundationDesign.Refused(Pad(1, 1, 1, 0.3, 0.3));

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(1.000001, 1, 1.000001)]
    [InlineData(500, 2, 250)]
    [InlineData(0, 0, 0)]
    [InlineData(1, 0, 999)]
    [InlineData(0, -1, 999)]
    [InlineData(double.NaN, 1, 999)]
    [InlineData(0, double.NaN, 999)]
    [InlineData(double.PositiveInfinity, 2, 999)]
    public void A_check_passes_up_to_one_and_never_on_a_figure_that_is_no_number(double demand, double capacity, double utilisation)
    {
        var check = Make(demand, capacity);
        Assert.Equal((utilisation, utilisation > 1, utilisation <= 1), (check.Utilisation, check.Fails, new Ratio(demand, capacity).Passes));
        Assert.True(double.IsFinite(check.Demand + check.Capacity));
    }

    [Fact]
    public void A_design_passes_only_with_checks_and_without_an_error()
    {
        Assert.Equal(DesignStatus.NotDesigned, Empty.Status);
        Assert.Equal(DesignStatus.Ok, (Empty with { Checks = [Make(1, 2), Make(3, 2) with { Binding = false }], Messages = [Message.Warning("w")] }).Status);
        Assert.Equal(DesignStatus.NotDesigned, (Empty with { Checks = [Make(1, 2)], Messages = [Message.Note("n"), Message.Error("e")] }).Status);
    }

    [Theory]
    [InlineData(0.9, 0.5)]
    [InlineData(1.1, 1.1)]
    public void A_rule_governs_only_when_it_fails_and_a_waived_check_never(double rule, double governing)
    {
        var checks = new CheckList();
        checks.AddRule("rule", "", Unit.None, _ => new(rule, 1.0));
        checks.AddRange([Make(0.2, 1), Make(0.5, 1), Make(3, 1) with { Binding = false }]);
        Assert.Equal(governing, (Empty with { Checks = checks.Items }).Governing?.Utilisation);
    }

    /// <summary>The formulas that only a trace evaluates must come to what the check used.</summary>
    [Fact]
    public void The_workings_of_a_check_arrive_at_its_demand()
    {
        var designs = RandomFootings.Any.Draw(40, 7).Select(Footings.Designed).Concat(
            from code in Enum.GetValues<Codes.DesignCode>()
            from load in (Loads.Load[])[Uls(300, 500), Uls(300, 0, -300), Uls(300, -380, 260), Uls(-40, 20)]
            select Pad(3, 2, 0.6, 0.5, 0.4, load, Sls(300, 260 * load.Forces.My / 0.5, 150 * load.Forces.Mx / 0.3)).Under(code).On(new() { DesignBearing = 0.5, AllowableBearing = 0.3 }).Designed());
        Assert.All(designs.SelectMany(design => design.Checks).Where(check => check is { IsRule: false, Demand: > 0, Utilisation: < Ratio.Ceiling, Id: not "uplift" }), check =>
            Assert.True(check.Explain().Any(step => Math.Abs(step.Value - check.Demand) <= 1e-8 * check.Demand), $"{check.Id} under {check.Combination}"));
    }

    private static Check Make(double demand, double capacity)
    {
        var checks = new CheckList();
        checks.Add("check", "", Unit.None, "", _ => new(demand, capacity));
        return checks.Items[0];
    }
}
