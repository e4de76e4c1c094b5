using RevitFootings.Core.Foundations;
using RevitFootings.Core.Geometry;
using RevitFootings.Core.Loads;

namespace RevitFootings.Core.Tests.Invariants;

/// <summary>How a foundation is drawn and listed changes nothing in what it must carry.</summary>
public sealed class SymmetryTests
{
    public static TheoryData<string, int> Every => SkewFoundations.Cases(
        "pad", "circular", "well", "ribbed", "ribbed wall", "four piles", "five piles", "shared cap", "continuous", "stiffened", "strap",
        "flat raft", "ribbed raft", "walled raft", "mixed raft", "cellular raft");

    public static TheoryData<string, int> TwoWay => SkewFoundations.Cases("pad", "flat raft", "walled raft", "mixed raft", "cellular raft");

    public static TheoryData<string, int> Shared => SkewFoundations.Cases("shared cap", "continuous", "stiffened", "flat raft", "ribbed raft", "walled raft", "mixed raft", "cellular raft");

    [Theory]
    [MemberData(nameof(Every))]
    public void A_mirror_image_has_the_same_checks_and_steel(string kind, int index)
    {
        var design = SkewFoundations.Of(kind, index).Designed();
        AreAlike(design, Mapped(design.Built, at => at with { X = -at.X }, forces => forces with { Hx = -forces.Hx, My = -forces.My }).Designed());
        AreAlike(design, Mapped(design.Built, at => at with { Y = -at.Y }, forces => forces with { Hy = -forces.Hy, Mx = -forces.Mx }).Designed());
    }

    [Theory]
    [MemberData(nameof(TwoWay))]
    public void Swapping_the_axes_swaps_the_checks_and_steel(string kind, int index)
    {
        var foundation = SkewFoundations.Of(kind, index);
        var swapped = Mapped(foundation, at => new(at.Y, at.X), forces => new(forces.N, forces.Hy, forces.Hx, -forces.My, -forces.Mx));
        swapped = swapped with
        {
            Size = foundation.Size with { X = foundation.Size.Y, Y = foundation.Size.X },
            Supports = [.. swapped.Supports.Select(support => support with { X = support.Y, Y = support.X })],
        };

        AreAlike(foundation.Designed(), swapped.Designed(), id => id switch
        {
            "x" or [.., '-', 'x'] => id[..^1] + 'y',
            "y" or [.., '-', 'y'] => id[..^1] + 'x',
            "topX" => "topY",
            "topY" => "topX",
            _ => id,
        });
    }

    [Theory]
    [MemberData(nameof(Shared))]
    public void The_order_of_the_supports_changes_nothing(string kind, int index)
    {
        var foundation = SkewFoundations.Of(kind, index);
        AreAlike(foundation.Designed(), (foundation with { Supports = [.. foundation.Supports.Reverse()] }).Designed());
    }

    private static Foundation Mapped(Foundation foundation, Func<Point2, Point2> place, Func<Forces, Forces> forces) => foundation with
    {
        Supports = [.. foundation.Supports.Select(support => support with { At = place(support.At), Loads = [.. support.Loads.Select(load => load with { Forces = forces(load.Forces) })] })],
        Piles = foundation.Piles is { Positions: { } piles } group ? group with { Positions = [.. piles.Select(place)] } : null,
    };

    private static void AreAlike(FoundationDesign design, FoundationDesign image, Func<string, string>? renamed = null)
    {
        renamed ??= id => id;
        Assert.NotEmpty(design.Steel);
        Assert.Equal(design.Checks.Select(check => renamed(check.Id)).Order(), image.Checks.Select(check => check.Id).Order());

        // Starters' feet point along x where they could point either way. The peak of a span is interpolated from its start, to a few parts in a thousand.
        Assert.All(design.Checks.Where(check => !check.Id.StartsWith("starter-", StringComparison.Ordinal)), check => Assert.True(
            image.CheckOf(renamed(check.Id)) is var twin && twin.Binding == check.Binding && Math.Abs(twin.Utilisation - check.Utilisation) < 2e-3 * (1 + check.Utilisation),
            $"{check.Id}: {check.Utilisation} became {twin.Utilisation}"));
        Assert.All(design.Steel.Where(steel => steel.Role != "starters"), steel =>
        {
            var twin = image.SteelOf(renamed(steel.Role));
            Assert.Equal(steel.Moment, twin.Moment, 1e-5 + (0.003 * steel.Moment));
            Assert.Equal(steel.Required, twin.Required, 1e-7 + (0.004 * steel.Required));
        });
    }
}
