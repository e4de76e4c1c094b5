using RevitFootings.Core.Detailing;
using RevitFootings.Core.Foundations;
using RevitFootings.Core.Soil;

namespace RevitFootings.Core.Tests;

public sealed class MemberPropertyTests
{
    private static readonly Lazy<List<FoundationDesign>> Designs = new(() =>
        [.. RandomFrames.Continuous.Draw(12).Concat(RandomFrames.Straps.Draw(8)).Concat(RandomFrames.Rafts.Draw(10)).Select(Footings.Designed)]);

    [Fact]
    public void Every_believable_foundation_finds_a_size() => Assert.All(Designs.Value, Verdicts.Passes);

    [Fact]
    public void Every_design_passes_when_checked_again() => Assert.All(Designs.Value, CageAssert.PassesAgain);

    [Fact]
    public void Every_bar_keeps_its_cover() => Assert.All(Designs.Value, CageAssert.KeepsCover);

    [Fact]
    public void Every_bar_that_is_checked_is_drawn() => Assert.All(Designs.Value, CageAssert.DrawsWhatItChecks);

    [Fact]
    public void Every_set_can_be_placed() => Assert.All(Designs.Value, CageAssert.IsBuildable);

    [Fact]
    public void Every_check_is_explained_and_appears_once() => Assert.All(Designs.Value, design =>
    {
        CageAssert.Explains(design);
        Assert.Distinct(design.Checks.Select(check => check.Id));
    });

    [Fact]
    public void No_bar_is_longer_than_the_stock() => Assert.All(Designs.Value.SelectMany(design => design.Bars), set => Assert.InRange(set.Length, 0, 12));

    [Fact]
    public void Bars_meet_only_where_the_design_says_so() => Assert.All(Designs.Value, design =>
        Assert.True(Clashes(design.Bars).FirstOrDefault() is var clash && (clash is null || design.Messages.Any(message => message.Id == "members.crowded")), clash));

    [Fact]
    public void No_two_main_bars_meet() => Assert.All(Designs.Value, design =>
        Assert.Empty(Clashes([.. design.Bars.Where(set => !set.IsLink && set.Hoop is null && set.Role != BarRoles.Starters)])));

    [Fact]
    public void The_soil_balances_the_loads_and_the_weights() => Assert.All(Designs.Value.Where(design => design.Built.Settings.Soil is { Basis: SoilBasis.Gross, Depth: null }), design =>
    {
        // With no backfill, the only weight is that of the concrete in the quantities, where pedestals already count as load.
        var envelope = Assert.IsType<PressureEnvelope>(design.ServicePressure);
        var pedestals = design.Built.Supports.Sum(support => support.Pedestal is { } pedestal ? pedestal.X * pedestal.Y * pedestal.Height : 0);
        var load = design.Combinations.First(combination => combination.IsService && combination.Name == envelope.Combination).Forces.Sum(forces => forces.N);
        var pushed = envelope.Fields.Sum(field => field.Contact.Area * field.Plane.At(field.Contact.Centroid));
        var total = load + (0.025 * (design.Quantities.Concrete - pedestals));

        // A strap's inner footing is shown without the lever's relief.
        Assert.InRange(pushed / total, 1 - 1e-6, design.Built.Kind == FoundationKind.Strap ? 1.2 : 1 + 1e-6);
    });

    /// <summary>Easing works on straight legs, and leaves them within half a millimetre.</summary>
    private static IEnumerable<string> Clashes(IEnumerable<BarSet> sets) => BarClashes.Of(sets.Where(set => set.Hoop is null), slack: 0.0005);
}
