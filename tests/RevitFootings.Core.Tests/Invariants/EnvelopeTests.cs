using RevitFootings.Core.Foundations;
using RevitFootings.Core.Loads;

namespace RevitFootings.Core.Tests.Invariants;

/// <summary>Every check stands for all the combinations, and shows its own workings.</summary>
public sealed class EnvelopeTests
{
    [Theory]
    [MemberData(nameof(SymmetryTests.Every), MemberType = typeof(SymmetryTests))]
    public void No_combination_asks_more_alone_than_among_the_others(string kind, int index)
    {
        var design = SkewFoundations.Of(kind, index).Designed();
        foreach (var name in (string[])["A", "B", "C"])
        {
            var alone = (design.Built with { Supports = [.. design.Built.Supports.Select(support => Under(support, name))] }).Designed();
            Assert.NotEmpty(alone.Checks);

            // Starters are chosen afresh, and a hook is cut to what it must anchor.
            var shared = alone.Checks.Where(check => check.Binding && check.Combination == name && !check.Id.StartsWith("starter", StringComparison.Ordinal) && check.Id != "bar-anchorage");
            Assert.All(shared.Join(design.Checks, check => check.Id, check => check.Id, (one, all) => (One: one, All: all)), pair =>
                Assert.True(pair.All.Binding && pair.One.Utilisation <= pair.All.Utilisation + 1e-9, $"{pair.One.Id} under {name}: {pair.One.Utilisation} alone, {pair.All.Utilisation} among all"));
            Assert.All(alone.Steel.Where(steel => steel.Role != "starters"), steel =>
                Assert.True(steel.Required <= design.SteelOf(steel.Role).Required + 1e-9, $"{steel.Role} under {name}"));
        }
    }

    [Theory]
    [MemberData(nameof(SymmetryTests.Every), MemberType = typeof(SymmetryTests))]
    public void The_workings_of_every_check_add_up_to_its_demand(string kind, int index)
    {
        var design = SkewFoundations.Of(kind, index).Designed();
        CageAssert.Explains(design);
        Assert.All(design.Checks.Where(check => check is { IsRule: false, Demand: > 0, Utilisation: < Reporting.Ratio.Ceiling, Id: not ("uplift" or "pad-uplift") }), check =>
            Assert.True(check.Explain().Any(step => Math.Abs(step.Value - check.Demand) <= 1e-8 * check.Demand), check.Id));
    }

    private static Support Under(Support support, string name) => support with { Loads = [.. support.Loads.Where(load => load.Case == name || load.Type == ActionType.Sls)] };
}
